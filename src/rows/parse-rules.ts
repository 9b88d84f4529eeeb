import { InputError, withLocation } from '../data/input-error'
import { parseDuration } from '../data/parse-duration'
import { isQuoted, normalizeName, unquote } from '../data/quotes'
import type { ExactRule } from './column-rule'

const EXAMPLE_RULES =
  'ignored, within 0.01, within 1%, within 5 seconds, ignoring case, ignoring spaces, named "other"'

/**
 * Parses the `| column | rule |` table of a step that ends in `comparing:`. A column may have
 * several rules, either in separate rows or in one cell: `ignoring case, ignoring spaces`.
 */
export function parseRules(
  [header = [], ...body]: string[][],
  parseMargin: (text: string) => ExactRule,
): Map<string, ExactRule | 'ignore'> {
  const names = header.map(normalizeName)
  if (names.toSorted().join() !== 'column,rule') {
    throw new InputError(
      `the table starts with | ${header.join(' | ')} |. Its header must be | column | rule |.`,
    )
  }
  const rules = new Map<string, ExactRule | 'ignore'>()
  body.forEach((cells, index) => {
    const [columnCell = '', ruleCell = ''] = names[0] === 'column' ? cells : cells.toReversed()
    const column = isQuoted(columnCell) ? unquote(columnCell) : columnCell
    withLocation(`row ${index + 2} of the table, | ${cells.join(' | ')} |`, () => {
      for (const text of ruleCell.split(/(?:,| and|, and) (?=(?:ignor|within|named))/i)) {
        const earlier = rules.get(column)
        const rule = parseRule(text.trim(), parseMargin)
        const conflicts =
          earlier === 'ignore' ||
          rule === 'ignore' ||
          Object.keys(rule).some((option) => option in (earlier ?? {}))
        if (earlier && conflicts) {
          throw new InputError(`"${column}" has another rule that this one does not go with.`)
        }
        rules.set(column, rule === 'ignore' ? rule : { ...(earlier as ExactRule), ...rule })
      }
    })
  })
  return rules
}

function parseRule(text: string, parseMargin: (text: string) => ExactRule): ExactRule | 'ignore' {
  if (/^ignored?$/i.test(text)) return 'ignore'
  if (/^ignoring case$/i.test(text)) return { ignoreCase: true }
  if (/^ignoring spaces$/i.test(text)) return { ignoreSpaces: true }
  const [, keyword, rest = ''] = /^(within|named)\s+(.+)$/i.exec(text) ?? []
  if (keyword?.toLowerCase() === 'named') return { named: isQuoted(rest) ? unquote(rest) : rest }
  // A tolerance that ends in a letter has a unit of time, as in `within 5 seconds`.
  if (keyword) return /\p{L}$/u.test(rest) ? { ms: parseDuration(rest) } : parseMargin(rest)
  throw new InputError(`unknown rule "${text}". The rules are like: ${EXAMPLE_RULES}.`)
}
