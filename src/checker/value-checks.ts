import type { Note, NoteOptions } from '../collector/note'
import type { ColumnRules } from '../rows/column-rule'

/** Any class, even an abstract one, or a built-in function such as `BigInt`. */
export interface AnyClass {
  readonly prototype: unknown
  [Symbol.hasInstance](value: unknown): boolean
}

/**
 * A value that can be put in order. The type allows `null` and `undefined`, so that a missing value
 * is reported as a failure and does not stop the test from compiling.
 */
export type Ordered = number | bigint | string | Date | null | undefined

/** The options of `almostEqual`. */
export interface Tolerance {
  /**
   * The allowed difference, as a fraction of the expected value. The default is 1e-6, but it does
   * not apply if you give only `abs`.
   *
   * @example
   * ```ts
   * this.check.almostEqual(weight, 500, { rel: 0.01 }) // within 1%
   * ```
   */
  readonly rel?: number
  /**
   * The allowed difference, as a number. The default is 1e-12.
   *
   * @example
   * ```ts
   * this.check.almostEqual(total, 42, { abs: 0.005 })
   * ```
   */
  readonly abs?: number
}

/** The options of `equal`, `fields` and `equalFile`. */
export interface Ignoring {
  /**
   * The fields to leave out of the comparison. Such a field may differ, be missing or be extra. A
   * bare name is ignored at every depth, and a longer path starts at the compared value. If nothing
   * is left to compare, the check raises a doubt.
   *
   * @example
   * ```ts
   * this.check.equal(order, expected, { ignore: ['etag', 'items[*].updatedAt'] })
   * ```
   */
  readonly ignore?: string | readonly string[]
}

/** The options of `rows`. */
export type RowsOptions = RowsSettings &
  (
    | {
        /**
         * The field or fields that identify a row. Rows with the same key are compared.
         *
         * @example
         * ```ts
         * this.check.rows(actual, expected, { key: ['order', 'line'] })
         * ```
         */
        readonly key: string | readonly string[]
        readonly order?: undefined
      }
    | {
        /**
         * How to pair rows that have no key: by their content (`any`), or by their position
         * (`same`).
         *
         * @example
         * ```ts
         * this.check.rows(actual, expected, { order: 'any' })
         * ```
         */
        readonly order: 'any' | 'same'
        readonly key?: undefined
      }
  )

/** The options of `rows` that apply however the rows are paired. */
export interface RowsSettings {
  /**
   * Allows the actual list to have more rows than the expected one.
   *
   * @example
   * ```ts
   * this.check.rows(users, [{ id: 1 }], { key: 'id', allowExtra: true })
   * ```
   */
  readonly allowExtra?: boolean
  /**
   * Rules for single columns, by the names that the expected rows use.
   *
   * @example
   * ```ts
   * this.check.rows(actual, expected, { key: 'id', columns: { price: { abs: 0.01 } } })
   * ```
   */
  readonly columns?: ColumnRules
  /**
   * Allows both lists to be empty. Without it, that raises a doubt.
   *
   * @example
   * ```ts
   * this.check.rows(refunds, expected, { key: 'id', allowEmpty: true })
   * ```
   */
  readonly allowEmpty?: boolean

  /**
   * Converts two cells before they are compared. If it throws, that cell fails.
   *
   * @param actual - The cell of the actual row.
   * @param expected - The cell of the expected row.
   * @param column - The name of the column.
   * @param index - The position of the expected row, from 0.
   * @returns The two values to compare.
   * @example
   * ```ts
   * this.check.rows(actual, expected, { key: 'id', convert: (a, b) => [String(a), String(b)] })
   * ```
   */
  convert?(
    actual: unknown,
    expected: unknown,
    column: string,
    index: number,
  ): readonly [actual: unknown, expected: unknown]
}

/** A schema of zod, valibot, arktype or another library that follows Standard Schema. */
export interface StandardSchema {
  readonly '~standard': { validate(value: unknown): unknown }
}

/** The result of `conforms`. It is a promise if the schema is always async, as yup's are. */
export type Conformance<Schema> = 0 extends 1 & Schema
  ? boolean
  : Schema extends
        | { validateSync: unknown }
        | { async: true }
        | { '~standard': { validate(value: unknown): PromiseLike<unknown> } }
    ? Promise<boolean>
    : boolean

/**
 * The checks of values. Each one returns whether it passed, and does not throw.
 *
 * @example
 * ```ts
 * if (this.check.isNotNone(order)) this.check.between(order.total, 0, 100, { le: true })
 * ```
 */
export interface ValueChecks {
  /**
   * Checks that two values are deeply and strictly equal. For class instances it also compares
   * their getters, `toJSON()` and `toString()`.
   *
   * @param actual - The value that the program under test gave.
   * @param expected - The value that it should have. It may contain patterns such as `like.uuid`.
   * @param note - A message for the failure, or options such as `severity`.
   * @returns Whether the check passed.
   * @example
   * ```ts
   * this.check.equal(cart.items, ['tea', 'milk'])
   * ```
   */
  equal(actual: unknown, expected: unknown, note?: Note<Ignoring>): boolean

  /**
   * Checks that two values are not equal, in the sense of `equal`.
   *
   * @param actual - The value that the program under test gave.
   * @param other - A value that it should not have.
   * @param note - A message for the failure, or options such as `severity`.
   * @returns Whether the check passed.
   * @example
   * ```ts
   * this.check.notEqual(order.state, 'cancelled')
   * ```
   */
  notEqual(actual: unknown, other: unknown, note?: Note): boolean

  /**
   * Checks that two values are the very same one, as `Object.is` decides.
   *
   * @param actual - The value that the program under test gave.
   * @param expected - The object or value that it should be.
   * @param note - A message for the failure, or options such as `severity`.
   * @returns Whether the check passed.
   * @example
   * ```ts
   * this.check.is(cache.get('tea'), tea)
   * ```
   */
  is(actual: unknown, expected: unknown, note?: Note): boolean

  /**
   * Checks that two values are not the very same one, as `Object.is` decides.
   *
   * @param actual - The value that the program under test gave.
   * @param other - An object or value that it should not be.
   * @param note - A message for the failure, or options such as `severity`.
   * @returns Whether the check passed.
   * @example
   * ```ts
   * this.check.isNot(copy, original)
   * ```
   */
  isNot(actual: unknown, other: unknown, note?: Note): boolean

  /**
   * Checks that a value is truthy.
   *
   * @param value - The value to check.
   * @param note - A message for the failure, or options such as `severity`.
   * @returns Whether the check passed.
   * @example
   * ```ts
   * this.check.isTrue(order.isPaid, 'the order is paid')
   * ```
   */
  isTrue(value: unknown, note?: Note): boolean

  /**
   * Checks that a value is falsy.
   *
   * @param value - The value to check.
   * @param note - A message for the failure, or options such as `severity`.
   * @returns Whether the check passed.
   * @example
   * ```ts
   * this.check.isFalse(user.isLocked)
   * ```
   */
  isFalse(value: unknown, note?: Note): boolean

  /**
   * Checks that a value is `null` or `undefined`.
   *
   * @param value - The value to check.
   * @param note - A message for the failure, or options such as `severity`.
   * @returns Whether the check passed.
   * @example
   * ```ts
   * this.check.isNone(order.coupon)
   * ```
   */
  isNone(value: unknown, note?: Note): boolean

  /**
   * Checks that a value is neither `null` nor `undefined`.
   *
   * @param value - The value to check.
   * @param note - A message for the failure, or options such as `severity`.
   * @returns Whether the check passed.
   * @example
   * ```ts
   * this.check.isNotNone(order.invoice)
   * ```
   */
  isNotNone(value: unknown, note?: Note): boolean

  /**
   * Checks that a string contains some text, that a list contains an item, or that a Map or an
   * object has a key.
   *
   * @param member - The text, item or key to look for.
   * @param container - A string, an iterable, a Map or an object.
   * @param note - A message for the failure, or options such as `severity`.
   * @returns Whether the check passed.
   * @example
   * ```ts
   * this.check.isIn(order.country, ['NL', 'BE'])
   * ```
   */
  isIn(member: unknown, container: unknown, note?: Note): boolean

  /**
   * Checks that a string, a list, a Map or an object does not contain something.
   *
   * @param member - The text, item or key to look for.
   * @param container - A string, an iterable, a Map or an object.
   * @param note - A message for the failure, or options such as `severity`.
   * @returns Whether the check passed.
   * @example
   * ```ts
   * this.check.isNotIn('password', response.body)
   * ```
   */
  isNotIn(member: unknown, container: unknown, note?: Note): boolean

  /**
   * Checks that a value is an instance of a class, or of one of several. `String`, `Number`,
   * `Boolean`, `BigInt` and `Symbol` accept their primitive values too.
   *
   * @param value - The value to check.
   * @param classes - A class, or a list of classes.
   * @param note - A message for the failure, or options such as `severity`.
   * @returns Whether the check passed.
   * @example
   * ```ts
   * this.check.isInstance(order.created, Date)
   * ```
   */
  isInstance(value: unknown, classes: AnyClass | readonly AnyClass[], note?: Note): boolean

  /**
   * Checks that a value is not an instance of any of the classes.
   *
   * @param value - The value to check.
   * @param classes - A class, or a list of classes.
   * @param note - A message for the failure, or options such as `severity`.
   * @returns Whether the check passed.
   * @example
   * ```ts
   * this.check.isNotInstance(result, Error)
   * ```
   */
  isNotInstance(value: unknown, classes: AnyClass | readonly AnyClass[], note?: Note): boolean

  /**
   * Checks that a value is the number `NaN`.
   *
   * @param value - The value to check.
   * @param note - A message for the failure, or options such as `severity`.
   * @returns Whether the check passed.
   * @example
   * ```ts
   * this.check.isNaN(average([]))
   * ```
   */
  isNaN(value: unknown, note?: Note): boolean

  /**
   * Checks that a value is a number other than `NaN`.
   *
   * @param value - The value to check.
   * @param note - A message for the failure, or options such as `severity`.
   * @returns Whether the check passed.
   * @example
   * ```ts
   * this.check.isNotNaN(order.total)
   * ```
   */
  isNotNaN(value: unknown, note?: Note): boolean

  /**
   * Checks that a number is close to the expected one. Arrays and objects are compared member by
   * member.
   *
   * @param actual - The value that the program under test gave.
   * @param expected - The value that it should have.
   * @param note - A message, or options. `rel` and `abs` set the tolerance.
   * @returns Whether the check passed.
   * @example
   * ```ts
   * this.check.almostEqual(order.vat, 8.72, { abs: 0.01 })
   * ```
   */
  almostEqual(actual: unknown, expected: unknown, note?: Note<Tolerance>): boolean

  /**
   * Checks that a number is further from another than the tolerance allows.
   *
   * @param actual - The value that the program under test gave.
   * @param other - A value that it should not have.
   * @param note - A message, or options. `rel` and `abs` set the tolerance.
   * @returns Whether the check passed.
   * @example
   * ```ts
   * this.check.notAlmostEqual(price.after, price.before, { rel: 0.05 })
   * ```
   */
  notAlmostEqual(actual: unknown, other: unknown, note?: Note<Tolerance>): boolean

  /**
   * Checks that `actual > limit`, for two numbers, two strings or two dates.
   *
   * @param actual - The value that the program under test gave.
   * @param limit - The value that it should be above.
   * @param note - A message for the failure, or options such as `severity`.
   * @returns Whether the check passed.
   * @example
   * ```ts
   * this.check.greater(order.total, 0)
   * ```
   */
  greater(actual: Ordered, limit: Ordered, note?: Note): boolean

  /**
   * Checks that `actual >= limit`, for two numbers, two strings or two dates.
   *
   * @param actual - The value that the program under test gave.
   * @param limit - The lowest value that is allowed.
   * @param note - A message for the failure, or options such as `severity`.
   * @returns Whether the check passed.
   * @example
   * ```ts
   * this.check.greaterEqual(user.age, 18)
   * ```
   */
  greaterEqual(actual: Ordered, limit: Ordered, note?: Note): boolean

  /**
   * Checks that `actual < limit`, for two numbers, two strings or two dates.
   *
   * @param actual - The value that the program under test gave.
   * @param limit - The value that it should be below.
   * @param note - A message for the failure, or options such as `severity`.
   * @returns Whether the check passed.
   * @example
   * ```ts
   * this.check.less(response.milliseconds, 500)
   * ```
   */
  less(actual: Ordered, limit: Ordered, note?: Note): boolean

  /**
   * Checks that `actual <= limit`, for two numbers, two strings or two dates.
   *
   * @param actual - The value that the program under test gave.
   * @param limit - The highest value that is allowed.
   * @param note - A message for the failure, or options such as `severity`.
   * @returns Whether the check passed.
   * @example
   * ```ts
   * this.check.lessEqual(page.items.length, 20)
   * ```
   */
  lessEqual(actual: Ordered, limit: Ordered, note?: Note): boolean

  /**
   * Checks that `low < actual < high`.
   *
   * @param actual - The value that the program under test gave.
   * @param low - The low end of the range.
   * @param high - The high end of the range.
   * @param note - A message, or options. `ge` allows the low end itself, and `le` the high end.
   * @returns Whether the check passed.
   * @example
   * ```ts
   * this.check.between(discount, 0, 100, { ge: true })
   * ```
   */
  between(
    actual: Ordered,
    low: Ordered,
    high: Ordered,
    note?: Note<{ readonly ge?: boolean; readonly le?: boolean }>,
  ): boolean

  /**
   * Checks that `low <= actual <= high`.
   *
   * @param actual - The value that the program under test gave.
   * @param low - The low end of the range.
   * @param high - The high end of the range.
   * @param note - A message for the failure, or options such as `severity`.
   * @returns Whether the check passed.
   * @example
   * ```ts
   * this.check.betweenEqual(response.status, 200, 299)
   * ```
   */
  betweenEqual(actual: Ordered, low: Ordered, high: Ordered, note?: Note): boolean

  /**
   * Checks that a regular expression is found in a text.
   *
   * @param text - The text to search.
   * @param pattern - The regular expression to look for.
   * @param note - A message for the failure, or options such as `severity`.
   * @returns Whether the check passed.
   * @example
   * ```ts
   * this.check.matches(order.number, /^ORD-\d+$/)
   * ```
   */
  matches(text: string | null | undefined, pattern: RegExp, note?: Note): boolean

  /**
   * Checks that a regular expression is not found in a text.
   *
   * @param text - The text to search.
   * @param pattern - The regular expression to look for.
   * @param note - A message for the failure, or options such as `severity`.
   * @returns Whether the check passed.
   * @example
   * ```ts
   * this.check.notMatches(page.text, /error/i)
   * ```
   */
  notMatches(text: string | null | undefined, pattern: RegExp, note?: Note): boolean

  /**
   * Checks the fields that `expected` names, at any depth, and ignores the others. Each field that
   * differs is a failure of its own.
   *
   * @param actual - The value that the program under test gave.
   * @param expected - The fields to check, with their expected values.
   * @param note - A message for the failure, or options such as `severity`.
   * @returns Whether the check passed.
   * @example
   * ```ts
   * this.check.fields(order, { total: 42, customer: { country: 'NL' } })
   * ```
   */
  fields(actual: unknown, expected: object, note?: Note<Ignoring>): boolean

  /**
   * Checks that two lists of records agree. Each missing row, extra row and differing cell is a
   * failure of its own.
   *
   * @param actual - The list that the program under test gave.
   * @param expected - The rows that it should have. Only their columns are compared.
   * @param note - Options. Either `key` or `order` must say how the rows are paired.
   * @returns Whether the check passed.
   * @example
   * ```ts
   * this.check.rows(products, [{ sku: 'A1', price: 30 }], { key: 'sku' })
   * ```
   */
  rows(actual: unknown, expected: Iterable<object>, note: NoteOptions & RowsOptions): boolean

  /**
   * Checks a value against a schema. Each issue that the schema reports is a failure of its own.
   *
   * @param value - The value to check.
   * @param schema - A schema of zod, valibot or another library that follows Standard Schema.
   * @param note - A message for the failure, or options such as `severity`.
   * @returns Whether the check passed. With an async schema this is a promise, which you must
   * await.
   * @example
   * ```ts
   * this.check.conforms(order, z.object({ total: z.number() }))
   * ```
   */
  conforms<Schema extends StandardSchema>(
    value: unknown,
    schema: Schema,
    note?: Note,
  ): Conformance<Schema>
}
