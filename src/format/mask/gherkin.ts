// Finds and masks secrets in Gherkin: in the text of steps, in data tables and in examples.
import type { Redactor } from './redactor'
import { REDACTED } from './secrets'

export type Table = readonly (readonly string[])[]

/** Splits `Then "user.token" should be 42` into the text before `be`, the path, and `be 42`. */
const SENTENCE = /^(.*?["'“‘](.+?)["'”’] (?:should|must) )(.*)$/s
/** Matches a reference, a quoted text, JSON, a regular expression or a number in a sentence. */
const OPERAND = /the value of \S+|"(?:[^"\\]|\\.)*"|'[^']*'|“[^”]*”|[[{/].*|-?\d[\d.,]*/g

/** Collects the secrets of a table: the cells below or next to a cell that has a secret name. */
export function collectFromTable(table: Table, redactor: Redactor): void {
  const [header = []] = table
  const columns = header.map((cell) => cell.toLowerCase())
  const hasFieldColumn = columns.includes('field')
  const nameIndex = hasFieldColumn ? columns.indexOf('field') : 0
  const valueIndex = hasFieldColumn ? columns.indexOf('expected') : 1
  const addSecret = (cell = ''): void => {
    for (const text of [cell, cell.replace(/^["'“](.*)["'”]$/, '$1')]) redactor.secrets.add(text)
  }
  for (const row of table) {
    const isNameAndValue = hasFieldColumn || row.length === 2
    if (isNameAndValue && redactor.names.matches(row[nameIndex])) addSecret(row[valueIndex])
    if (row === header) continue
    row.forEach((cell, index) => {
      if (redactor.names.matches(header[index])) addSecret(cell)
    })
  }
}

/**
 * Masks a line that may be a step or a row of a data table. There we know a secret by its position,
 * so even a secret of one character is masked.
 */
export function maskLine(
  line: string,
  redactor: Redactor,
  header: readonly string[],
  isSecretField: boolean,
): string {
  if (line.startsWith('|')) {
    const cells = line.split(/(?<!\\)\|/).map((cell, index) => {
      // The first part is the empty text before the first `|`.
      const column = header[index - 1] ?? ''
      const isSecret =
        redactor.names.matches(column) ||
        (/^expected$/i.test(column) && (isSecretField || redactor.secrets.has(cell.trim())))
      return isSecret && cell.trim() !== '' ? ` ${REDACTED} ` : cell
    })
    return cells.map((cell) => redactor.maskText(cell)).join('|')
  }
  const match = line.length < 5000 ? SENTENCE.exec(line) : null
  const [, start = '', path, rest = ''] = match ?? []
  if (!redactor.names.matches(path)) return redactor.maskText(line)
  return redactor.maskText(start) + maskOperands(rest, redactor)
}

/** Masks the values in the part of a sentence after its path. It keeps `the value of x`. */
export function maskOperands(text: string, redactor: Redactor): string {
  const masked = text.replace(OPERAND, (match) => (match.startsWith('the') ? match : REDACTED))
  return redactor.maskText(masked)
}
