import { InputError, withLocation } from '../data/input-error'
import { parseDuration } from '../data/parse-duration'
import { isQuoted, plainName, unquote } from '../data/quotes'
import type { ColumnRule } from './column-rule'

const KNOWN =
  'ignored, within 0.01, within 1%, within 5 seconds, ignoring case, ignoring spaces, named "other"'

/** The table after `comparing:`. A column may have several rules, in rows of their own or with commas between. */
export function parseRules(
  [header = [], ...body]: string[][],
  parseMargin: (text: string) => ColumnRule,
): Map<string, ColumnRule | 'ignore'> {
  const names = header.map(plainName)
  if (names.toSorted().join() !== 'column,rule') {
    throw new InputError(
      `the table starts with | ${header.join(' | ')} |. Its header must be | column | rule |.`,
    )
  }
  const rules = new Map<string, ColumnRule | 'ignore'>()
  body.forEach((cells, at) => {
    const [written = '', text = ''] = names[0] === 'column' ? cells : cells.toReversed()
    const column = isQuoted(written) ? unquote(written) : written
    withLocation(`row ${at + 2} of the table, | ${cells.join(' | ')} |`, () => {
      for (const part of text.split(/(?:,| and|, and) (?=(?:ignor|within|named))/i)) {
        const [earlier, rule] = [rules.get(column), parseRule(part.trim(), parseMargin)]
        const clashes =
          earlier === 'ignore' ||
          rule === 'ignore' ||
          Object.keys(rule).some((name) => name in (earlier ?? {}))
        if (earlier && clashes)
          throw new InputError(`"${column}" has another rule that this one does not go with.`)
        rules.set(column, rule === 'ignore' ? rule : { ...(earlier as ColumnRule), ...rule })
      }
    })
  })
  return rules
}

function parseRule(text: string, parseMargin: (text: string) => ColumnRule): ColumnRule | 'ignore' {
  if (/^ignored?$/i.test(text)) return 'ignore'
  if (/^ignoring case$/i.test(text)) return { ignoreCase: true }
  if (/^ignoring spaces$/i.test(text)) return { ignoreSpaces: true }
  const [, word, rest = ''] = /^(within|named)\s+(.+)$/i.exec(text) ?? []
  if (word?.toLowerCase() === 'named') return { named: isQuoted(rest) ? unquote(rest) : rest }
  if (word) return /\p{L}$/u.test(rest) ? { ms: parseDuration(rest) } : parseMargin(rest)
  throw new InputError(`unknown rule "${text}". The rules are like: ${KNOWN}.`)
}
