import { isPlainObject } from '../values/kinds'
import type { Decimal } from '../values/numeral'
import type { Tolerance } from '../values/tolerance'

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
   * If this is true, text is read as a number, with all its digits. A tolerance does that too.
   *
   * @example `{ asNumber: true }` accepts `'10.50'` where `'10.5'` or 10.5 is expected.
   */
  readonly asNumber?: boolean
  /**
   * If this is true, an empty cell of a table or a CSV file means only null, and `""` means only
   * empty text. Without it, each of the two cells matches both values.
   *
   * @example `{ nullIsNotEmpty: true }` refuses `''` where the cell of the table is empty.
   */
  readonly nullIsNotEmpty?: boolean
  /**
   * The column has this name in the actual rows.
   *
   * @example `{ total: { named: 'amount' } }` compares the expected `total` with `amount`.
   */
  readonly named?: string
}

/**
 * This object maps a column of the expected rows to its rule. A column with the rule `'ignore'` is
 * not compared. A name such as `meta.updatedAt` gives a rule to a field inside a column.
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
    asNumber: isBoolean,
    nullIsNotEmpty: isBoolean,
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

/** Returns true if the rule changes which cells pass, so that they cannot be paired by equality. */
export function isLenient(rule: ExactRule | 'ignore' | undefined): boolean {
  return rule === 'ignore' || Object.keys(rule ?? {}).some((option) => option !== 'named')
}

/**
 * Returns what is wrong with the first rule that cannot be applied. Such a rule is usually a typo.
 * If we ignored it, a column that the user meant to check could stay unchecked.
 */
export function findRuleError(
  { rules, key }: { rules: ReadonlyMap<string, ExactRule | 'ignore'>; key?: readonly string[] },
  actual: ColumnFinder,
  expected: ColumnFinder,
): string | undefined {
  const has = (side: ColumnFinder, name: string): boolean =>
    side.hasColumn(name) || side.hasField(name)
  for (const [name, rule] of rules) {
    if (!has(expected, name) && !(rule === 'ignore' && has(actual, name))) {
      return `there is a rule for "${name}", but the expected rows have no such column`
    }
    const column = expected.hasColumn(name) ? name : (name.split('.')[0] as string)
    if (key?.includes(column) && isLenient(rule)) {
      return `"${column}" is a key, which must be the same on both sides. The only rule that a key can have is "named"`
    }
    if (column !== name && rule !== 'ignore' && (rule.named !== undefined || rule.nullIsNotEmpty)) {
      return `"${name}" is inside the column "${column}", and this rule is only for a whole column`
    }
    if (rule !== 'ignore' && rule.named !== undefined && !has(actual, rule.named)) {
      return `"${name}" is named "${rule.named}", but the actual rows have no such column`
    }
  }
  return undefined
}

/** Tells which names the rows of one side have. */
export interface ColumnFinder {
  hasColumn(name: string): boolean
  /** Returns true if a path such as `meta.updatedAt` leads to a field inside a column. */
  hasField(path: string): boolean
}
