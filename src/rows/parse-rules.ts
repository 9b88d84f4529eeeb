import { InputError, withLocation } from '../data/input-error'
import { parseDuration } from '../data/parse-duration'
import { isQuoted, normalizeName, unquote } from '../data/quotes'
import type { ExactRule } from './column-rule'

const EXAMPLE_RULES =
  'ignored, within 0.01, within 1%, within 5 seconds, ignoring case, ignoring spaces, as number, null is not empty, named "other"'
const RULE_START = String.raw`ignor|within|named|as number|null is`
const SEPARATOR = new RegExp(`(?:,| and|, and) (?=${RULE_START})`, 'i')
const HEADER_WITH_RULES = new RegExp(String.raw`^(.*?\S) *\(((?:${RULE_START}).*)\)$`, 'i')

type Rule = ExactRule | 'ignore'
type ParseMargin = (text: string) => ExactRule

/**
 * Parses the `| column | rule |` table of a step that ends in `comparing:`. A column may have
 * several rules, either in separate rows or in one cell: `ignoring case, ignoring spaces`.
 */
export function parseRules(
  [header = [], ...body]: string[][],
  parseMargin: ParseMargin,
): Map<string, Rule> {
  const names = header.map(normalizeName)
  if (names.toSorted().join() !== 'column,rule') {
    throw new InputError(
      `the table starts with | ${header.join(' | ')} |. Its header must be | column | rule |.`,
    )
  }
  const rules = new Map<string, Rule>()
  body.forEach((cells, index) => {
    const [columnCell = '', ruleCell = ''] = names[0] === 'column' ? cells : cells.toReversed()
    const column = isQuoted(columnCell) ? unquote(columnCell) : columnCell
    withLocation(`row ${index + 2} of the table, | ${cells.join(' | ')} |`, () => {
      for (const rule of parseRuleList(ruleCell, parseMargin)) addRule(rules, column, rule)
    })
  })
  return rules
}

/** Splits a header such as `balance (within 0.01)`. Returns undefined if it has no rule. */
export function splitHeader(header: string): [column: string, rules: string] | undefined {
  const [, column, rules] = HEADER_WITH_RULES.exec(header) ?? []
  return column === undefined ? undefined : [column, rules as string]
}

/**
 * Takes the rules out of a table's header, and adds them to the `given` ones. `isColumn` tells if
 * the actual rows really have a column with such a name, which then is no rule.
 */
export function parseHeaderRules(
  header: readonly string[],
  given: ReadonlyMap<string, Rule> | undefined,
  isColumn: (name: string) => boolean,
  parseMargin: ParseMargin,
): { names: string[]; rules: Map<string, Rule> } {
  const rules = new Map(given)
  const names = header.map((cell) => {
    const [column, text = ''] = splitHeader(cell) ?? []
    if (column === undefined || isColumn(cell)) return cell
    withLocation(`the header "${cell}"`, () => {
      for (const rule of parseRuleList(text, parseMargin)) addRule(rules, column, rule)
    })
    return column
  })
  return { names, rules }
}

function addRule(rules: Map<string, Rule>, column: string, rule: Rule): void {
  const earlier = rules.get(column)
  const conflicts =
    earlier === 'ignore' ||
    rule === 'ignore' ||
    Object.keys(rule).some((option) => option in (earlier ?? {}))
  if (earlier && conflicts) {
    throw new InputError(`"${column}" already has a rule that cannot be combined with this one.`)
  }
  rules.set(column, rule === 'ignore' ? rule : { ...(earlier as ExactRule), ...rule })
}

function parseRuleList(text: string, parseMargin: ParseMargin): Rule[] {
  return text.split(SEPARATOR).map((part) => parseRule(part.trim(), parseMargin))
}

function parseRule(text: string, parseMargin: ParseMargin): Rule {
  if (/^ignored?$/i.test(text)) return 'ignore'
  if (/^ignoring case$/i.test(text)) return { ignoreCase: true }
  if (/^ignoring spaces$/i.test(text)) return { ignoreSpaces: true }
  if (/^as numbers?$/i.test(text)) return { asNumber: true }
  if (/^null is not empty$/i.test(text)) return { nullIsNotEmpty: true }
  const [, keyword, rest = ''] = /^(within|named)\s+(.+)$/i.exec(text) ?? []
  if (keyword?.toLowerCase() === 'named') return { named: isQuoted(rest) ? unquote(rest) : rest }
  // A tolerance that ends in a letter has a unit of time, as in `within 5 seconds`.
  if (keyword) return /\p{L}$/u.test(rest) ? { ms: parseDuration(rest) } : parseMargin(rest)
  throw new InputError(`unknown rule "${text}". Examples of rules are: ${EXAMPLE_RULES}.`)
}
