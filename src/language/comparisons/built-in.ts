import { onFirstUse } from '../../format/on-first-use'
import type { Comparison, OperandType } from './comparison'

type Runs = typeof import('./runs')

/** Defining the steps takes only the words below. A step that runs loads the code behind them. */
const loadRuns = onFirstUse(() => require('./runs') as Runs)

/** Creates a comparison. `example` is a path and an optional operand, such as `order.total 42`. */
function comparison(
  phrase: string,
  takes: OperandType,
  meaning: string,
  example: string,
  pick: (runs: Runs) => Comparison['run'],
): Comparison {
  const [subject, ...operand] = example.split(' ')
  let run: Comparison['run'] | undefined
  return {
    phrase,
    takes,
    meaning,
    example: [`"${subject}" should ${phrase}`, ...operand].join(' '),
    run(input) {
      run ??= loadRuns().withSharedRules(phrase, pick(loadRuns()))
      return run(input)
    },
  }
}

/** Creates a comparison that takes no operand, such as `be a uuid`. */
function predicate(phrase: keyof Runs['PREDICATES'], meaning: string, subject: string): Comparison {
  return comparison(phrase, 'nothing', meaning, subject, (runs) => runs.runOfPredicate(phrase))
}

function elementState(name: Parameters<Runs['haveState']>[0], meaning: string): Comparison {
  const base = comparison(`be ${name}`, 'nothing', meaning, 'giftBox', (runs) =>
    runs.haveState(name),
  )
  return { ...base, isAboutElement: true }
}

export const EQUAL = comparison(
  'equal',
  'value',
  'it has the same content as the value',
  'order.total 42',
  (runs) => runs.beEqual,
)
export const EXIST = comparison(
  'exist',
  'nothing',
  'the path leads to a value, even if that is `null`',
  'order.coupon',
  (runs) => runs.exist,
)
export const EQUAL_IGNORING_CASE: Comparison = {
  ...comparison(
    'equal',
    'value',
    'it is the same text, except for letter case',
    'order.state "PAID" ignoring case',
    (runs) => runs.beEqualIgnoringCase,
  ),
  after: ' ignoring case',
}

/** All built-in comparisons. Sentences, tables, placeholders and the docs all use this list. */
// prettier-ignore
export const BUILT_IN: readonly Comparison[] = [
  EQUAL,
  EQUAL_IGNORING_CASE,
  comparison('be one of', 'list', 'it equals an item of the list', 'order.state ["paid", "sent"]', (runs) => runs.beOneOf),
  EXIST,
  predicate('be null', 'it is `null`, and not missing', 'order.coupon'),
  predicate('be true', 'it is the boolean `true`', 'order.isGift'),
  predicate('be false', 'it is the boolean `false`', 'order.isLate'),
  predicate('be a boolean', 'it is `true` or `false`', 'order.isGift'),
  predicate('be a string', 'it is text', 'order.state'),
  predicate('be a number', 'it is a number or a bigint, and not `NaN`', 'order.total'),
  predicate('be an integer', 'it is a whole number', 'order.total'),
  predicate('be a list', 'it is an array or a Set', 'order.items'),
  predicate('be an object', 'it is an object, and not a list, a date or `null`', 'order'),
  predicate('be a date', 'it is a valid `Date`, or a date as ISO 8601 text', 'order.created'),
  predicate('be a uuid', 'it is text of 8-4-4-4-12 hexadecimal digits', 'order.id'),
  predicate('be an email address', 'it is text like `name@example.com`', 'order.email'),
  predicate('be a url', 'it is an address with a scheme and a host', 'order.link'),
  comparison('start with', 'value', 'it is text that starts with the value', 'order.link "https:"', (runs) => runs.startWith),
  comparison('end with', 'value', 'it is text that ends with the value', 'order.email ".com"', (runs) => runs.endWith),
  comparison('match', 'pattern', 'it is text in which the regular expression is found', 'order.state /^pa/', (runs) => runs.matchWith(String)),
  comparison('be greater than', 'value', 'it is a larger number, or a later date or text', 'order.total 5', (runs) => runs.inequality('greater', 'lessEqual')),
  comparison('be less than', 'value', 'it is a smaller number, or an earlier date or text', 'order.total 100', (runs) => runs.inequality('less', 'greaterEqual')),
  comparison('be at least', 'value', 'it is greater than or equal to the value', 'order.total 42', (runs) => runs.inequality('greaterEqual', 'less')),
  comparison('be at most', 'value', 'it is less than or equal to the value', 'order.total 50', (runs) => runs.inequality('lessEqual', 'greater')),
  comparison('be between', 'range', 'it is in the range, which includes both ends', 'order.total 1 and 100', (runs) => runs.beBetween),
  comparison('be about', 'tolerance', 'it differs by at most `T`, or by a millionth if there is no `T`', 'order.total 42.1 within 1%', (runs) => runs.beAbout),
  comparison('be before', 'time', 'it is an earlier time', 'order.created "2100-01-01"', (runs) => runs.beBeforeOrAfter(-1)),
  comparison('be after', 'time', 'it is a later time', 'order.due now', (runs) => runs.beBeforeOrAfter(1)),
  comparison('be within', 'span', 'it is a time at most that much earlier or later', 'order.created 5 minutes of now', (runs) => runs.beWithin),
  predicate('be empty', 'it is text, a list or an object with nothing in it', 'order.notes'),
  comparison('have length', 'length', 'it is text or a list of that length', 'order.items 2', (runs) => runs.haveLength),
  comparison('contain', 'value', 'it is text with that part, a list with that item, or an object with that key', 'order.tags "gift"', (runs) => runs.contain),
  comparison('contain all of', 'list', 'it contains every item of the list', 'order.tags ["gift", "new"]', (runs) => runs.containItems(true)),
  comparison('contain any of', 'list', 'it contains at least one item of the list', 'order.tags ["gift", "sale"]', (runs) => runs.containItems(false)),
  comparison('have the same items as', 'list', 'it has each item as often as the list does, in any order', 'order.tags ["gift", "new"]', (runs) => runs.haveSameItems),
  comparison('be sorted', 'order', 'it is a list whose items are in order', 'order.items descending by "price"', (runs) => runs.beSorted),
  comparison('be sorted alphabetically', 'order', 'it is a list of texts in the order of a dictionary', 'order.items by "sku"', (runs) => runs.beSortedAlphabetically),
  comparison('have no duplicates', 'key', 'it is a list in which no two items are equal', 'order.items by "sku"', (runs) => runs.haveNoDuplicates),
  elementState('visible', 'it is an element that the page shows'),
  elementState('enabled', 'it is a button, a field or another control that is not disabled'),
  elementState('checked', 'it is a checkbox, a radio button or a switch that is on'),
  comparison('conform to the schema in', 'schema', 'the JSON Schema or OpenAPI schema accepts it', 'order "openapi.yaml#/components/schemas/Order"', (runs) => runs.conformToFile),
]
