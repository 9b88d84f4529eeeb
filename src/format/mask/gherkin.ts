import type { Redactor } from './redactor'
import { REDACTED } from './secrets'

export type Table = readonly (readonly string[])[]

const SENTENCE = /^(.*?["'“‘](.+?)["'”’] (?:should|must) )(.*)$/s
const OPERAND = /the value of \S+|"(?:[^"\\]|\\.)*"|'[^']*'|“[^”]*”|[[{/].*|-?\d[\d.,]*/g

/** Takes in the cells under a masked header, and those beside a masked field. */
export function learnTable(table: Table, redactor: Redactor): void {
  const [header = []] = table
  const names = header.map((cell) => cell.toLowerCase())
  const isOfFields = names.includes('field')
  const [field, value] = isOfFields ? [names.indexOf('field'), names.indexOf('expected')] : [0, 1]
  const learn = (cell = ''): void => {
    for (const text of [cell, cell.replace(/^["'“](.*)["'”]$/, '$1')]) redactor.secrets.add(text)
  }
  for (const row of table) {
    if ((isOfFields || row.length === 2) && redactor.names.hides(row[field])) learn(row[value])
    if (row !== header) row.forEach((cell, at) => redactor.names.hides(header[at]) && learn(cell))
  }
}

/** A step, or a row of its table. There even a secret of one character is known by its place. */
export function maskLine(
  line: string,
  redactor: Redactor,
  header: readonly string[],
  isHidden: boolean,
): string {
  if (line.startsWith('|')) {
    const cells = line.split(/(?<!\\)\|/).map((cell, at) => {
      const name = header[at - 1] ?? ''
      const isSecret = redactor.names.hides(name) || (isHidden && /^expected$/i.test(name))
      const isKnown = redactor.secrets.has(cell.trim()) && /^expected$/i.test(name)
      return (isSecret || isKnown) && cell.trim() !== '' ? ` ${REDACTED} ` : cell
    })
    return cells.map((cell) => redactor.text(cell)).join('|')
  }
  const [, start = '', path, rest = ''] = (line.length < 5000 && SENTENCE.exec(line)) || []
  if (!redactor.names.hides(path)) return redactor.text(line)
  return redactor.text(start) + maskOperands(rest, redactor)
}

/** Masks the values that a sentence holds after its path. */
export function maskOperands(text: string, redactor: Redactor): string {
  return redactor.text(text.replace(OPERAND, (one) => (one.startsWith('the') ? one : REDACTED)))
}
