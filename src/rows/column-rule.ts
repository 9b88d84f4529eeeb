import { isPlainObject } from '../values/kinds'
import { type Decimal, isDecimal, multiply } from '../values/numeral'
import { foldCase, isNearInTime } from '../values/predicates'
import { exactMargin, isWithin, type Tolerance } from '../values/tolerance'

/**
 * A rule says how `check.rows` compares the cells of one column. Equal cells always pass.
 *
 * @example
 * ```js
 * check.rows(actual, expected, { key: 'id', columns: { price: { abs: 0.01 } } })
 * ```
 */
export interface ColumnRule {
  /**
   * Numbers may differ by this amount. If `rel` is also set, the larger tolerance applies.
   *
   * @example `{ abs: 0.01 }` accepts 9.99 where 10 is expected.
   */
  readonly abs?: number
  /**
   * Numbers may differ by this fraction of the expected number.
   *
   * @example `{ rel: 0.01 }` allows 1%, so it accepts 198 where 200 is expected.
   */
  readonly rel?: number
  /**
   * Times may differ by this many milliseconds. A time is a `Date` or ISO 8601 text.
   *
   * @example `{ ms: 5000 }` allows a difference of five seconds.
   */
  readonly ms?: number
  /**
   * If this is true, upper-case and lower-case letters count as the same.
   *
   * @example `{ ignoreCase: true }` accepts `'PAID'` where `'paid'` is expected.
   */
  readonly ignoreCase?: boolean
  /**
   * If this is true, all white space is removed from both texts before they are compared.
   *
   * @example `{ ignoreSpaces: true }` accepts `'1234 AB'` where `'1234AB'` is expected.
   */
  readonly ignoreSpaces?: boolean
  /**
   * The column has this name in the actual rows.
   *
   * @example `{ total: { named: 'amount' } }` compares the expected `total` with `amount`.
   */
  readonly named?: string
}

/**
 * This object maps a column of the expected rows to its rule. A column with the rule `'ignore'` is
 * not compared.
 *
 * @example
 * ```js
 * check.rows(actual, expected, {
 *   key: 'id',
 *   columns: { name: { ignoreCase: true }, updatedAt: 'ignore' },
 * })
 * ```
 */
export type ColumnRules = Readonly<Record<string, ColumnRule | 'ignore'>>

/** This is a `ColumnRule` whose tolerances may have more digits than a number can hold. */
export interface ExactRule extends Omit<ColumnRule, 'abs' | 'rel' | 'ms'>, Tolerance {
  readonly ms?: Decimal
}

const isTolerance = (value: unknown): boolean => Number.isFinite(value) && (value as number) >= 0
const isBoolean = (value: unknown): boolean => typeof value === 'boolean'
const VALIDATORS = new Map(
  Object.entries({
    abs: isTolerance,
    rel: isTolerance,
    ms: isTolerance,
    ignoreCase: isBoolean,
    ignoreSpaces: isBoolean,
    named: (value: unknown) => typeof value === 'string',
  }),
)

export function areColumnRules(rules: unknown): boolean {
  const isRule = (rule: unknown): boolean =>
    rule === 'ignore' ||
    (isPlainObject(rule) &&
      Object.entries(rule).every(([name, value]) => VALIDATORS.get(name)?.(value)))
  return isPlainObject(rules) && Object.values(rules).every(isRule)
}

/** Returns true if the rule may let cells pass that are not equal. */
export function isLenient(rule: ExactRule | 'ignore' | undefined): boolean {
  return rule === 'ignore' || Object.keys(rule ?? {}).some((option) => option !== 'named')
}

/**
 * Applies a rule to two cells that are not equal, and returns true if they pass. If they fail, it
 * returns a reason such as `not within 0.01`, or undefined if it has nothing to add.
 */
export function applyRule(
  rule: ExactRule,
  actual: unknown,
  expected: unknown,
): true | string | undefined {
  if ((rule.abs ?? rule.rel) !== undefined && isAmount(actual) && isAmount(expected)) {
    return isWithin(actual, expected, rule) || `not within ${exactMargin(expected, rule).text}`
  }
  const isNear = rule.ms !== undefined && isNearInTime(actual, expected, rule.ms)
  if (isNear === true) return true
  if (rule.ms !== undefined && isNear === false)
    return `not within ${String(multiply(rule.ms, 0.001))} s`
  if (typeof actual !== 'string' || typeof expected !== 'string') return undefined
  const normalise = (text: string): string => {
    const stripped = rule.ignoreSpaces ? text.replace(/\s+/g, '') : text
    return rule.ignoreCase ? foldCase(stripped) : stripped
  }
  return normalise(actual) === normalise(expected) ? true : undefined
}

function isAmount(value: unknown): value is Decimal {
  return isDecimal(value) && !Number.isNaN(value)
}

/**
 * Returns what is wrong with the first rule that cannot be applied. Such a rule is usually a typo.
 * If we ignored it, a column that the user meant to check could stay unchecked.
 */
export function findRuleError(
  { rules, key }: { rules: ReadonlyMap<string, ExactRule | 'ignore'>; key?: readonly string[] },
  inActual: (name: string) => boolean,
  inExpected: (name: string) => boolean,
): string | undefined {
  for (const [column, rule] of rules) {
    if (!inExpected(column) && !(rule === 'ignore' && inActual(column))) {
      return `there is a rule for "${column}", but the expected rows have no such column`
    }
    if (key?.includes(column) && isLenient(rule)) {
      return `"${column}" is a key, which must be the same on both sides. It can only be named`
    }
    if (rule !== 'ignore' && rule.named !== undefined && !inActual(rule.named)) {
      return `"${column}" is named "${rule.named}", but the actual rows have no such column`
    }
  }
  return undefined
}
