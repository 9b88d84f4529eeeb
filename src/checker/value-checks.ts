import type { Note, NoteOptions } from '../collector/note'
import type { ColumnRules } from '../rows/column-rule'

/** Any class, abstract or not, and the likes of `BigInt`. */
export interface AnyClass {
  readonly prototype: unknown
  [Symbol.hasInstance](value: unknown): boolean
}

/** What has an order. `null` and `undefined` compile, since a missing value is a failure to report. */
export type Ordered = number | bigint | string | Date | null | undefined

/** The options of `almostEqual`. */
export interface Tolerance {
  /** A share of the expected value. 1e-6 by default, and off when `abs` is given alone. */
  readonly rel?: number
  /** 1e-12 by default. */
  readonly abs?: number
}

/** The options of `rows`. */
export type RowsOptions = RowsSettings &
  (
    | {
        /** The field, or fields, by which a row finds its partner. */
        readonly key: string | readonly string[]
        readonly order?: undefined
      }
    | {
        /** Without a key, rows are paired in `any` order by their content, or in the `same` order. */
        readonly order: 'any' | 'same'
        readonly key?: undefined
      }
  )

export interface RowsSettings {
  /** The actual list may have further rows. */
  readonly allowExtra?: boolean
  /** Rules, by the names of the expected columns. */
  readonly columns?: ColumnRules
  /** Two empty lists raise no doubt. */
  readonly allowEmpty?: boolean
  /**
   * Turns two cells into the two values to compare. What it throws becomes that cell's failure.
   * `index` is the position of the expected row.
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

/** A promise for a schema that always validates asynchronously, as one of yup does. */
export type Conformance<Schema> = 0 extends 1 & Schema
  ? boolean
  : Schema extends
        | { validateSync: unknown }
        | { async: true }
        | { '~standard': { validate(value: unknown): PromiseLike<unknown> } }
    ? Promise<boolean>
    : boolean

/**
 * The checks of values. Each returns whether it passed, and does not throw.
 *
 * @example
 * ```ts
 * if (this.check.isNotNone(order)) this.check.between(order.total, 0, 100, { le: true })
 * ```
 */
export interface ValueChecks {
  /** Deeply and strictly equal, also in what an instance shows of its private state. */
  equal(actual: unknown, expected: unknown, note?: Note): boolean
  /** The opposite of `equal`. */
  notEqual(actual: unknown, other: unknown, note?: Note): boolean
  /** `Object.is(actual, expected)` */
  is(actual: unknown, expected: unknown, note?: Note): boolean
  /** The opposite of `is`. */
  isNot(actual: unknown, other: unknown, note?: Note): boolean
  /** The value is truthy. */
  isTrue(value: unknown, note?: Note): boolean
  /** The value is falsy. */
  isFalse(value: unknown, note?: Note): boolean
  /** The value is `null` or `undefined`. */
  isNone(value: unknown, note?: Note): boolean
  /** The value is neither `null` nor `undefined`. */
  isNotNone(value: unknown, note?: Note): boolean
  /** A substring of a string, a member of an iterable, or a key of a Map or an object. */
  isIn(member: unknown, container: unknown, note?: Note): boolean
  /** The opposite of `isIn`. */
  isNotIn(member: unknown, container: unknown, note?: Note): boolean
  /** `instanceof`. `String`, `Number`, `Boolean`, `BigInt` and `Symbol` take their primitives too. */
  isInstance(value: unknown, classes: AnyClass | readonly AnyClass[], note?: Note): boolean
  /** The opposite of `isInstance`. */
  isNotInstance(value: unknown, classes: AnyClass | readonly AnyClass[], note?: Note): boolean
  /** The value is the number `NaN`. */
  isNaN(value: unknown, note?: Note): boolean
  /** The value is a number, and not `NaN`. */
  isNotNaN(value: unknown, note?: Note): boolean
  /** Numbers within a tolerance; arrays and objects member by member. */
  almostEqual(actual: unknown, expected: unknown, note?: Note<Tolerance>): boolean
  /** The opposite of `almostEqual`. */
  notAlmostEqual(actual: unknown, other: unknown, note?: Note<Tolerance>): boolean
  /** `actual > limit` */
  greater(actual: Ordered, limit: Ordered, note?: Note): boolean
  /** `actual >= limit` */
  greaterEqual(actual: Ordered, limit: Ordered, note?: Note): boolean
  /** `actual < limit` */
  less(actual: Ordered, limit: Ordered, note?: Note): boolean
  /** `actual <= limit` */
  lessEqual(actual: Ordered, limit: Ordered, note?: Note): boolean
  /** `low < actual < high`. `ge` admits the low end, and `le` the high one. */
  between(
    actual: Ordered,
    low: Ordered,
    high: Ordered,
    note?: Note<{ readonly ge?: boolean; readonly le?: boolean }>,
  ): boolean
  /** `low <= actual <= high` */
  betweenEqual(actual: Ordered, low: Ordered, high: Ordered, note?: Note): boolean
  /** The pattern is found in the text. */
  matches(text: string | null | undefined, pattern: RegExp, note?: Note): boolean
  /** The opposite of `matches`. */
  notMatches(text: string | null | undefined, pattern: RegExp, note?: Note): boolean
  /** Each field that `expected` names is equal, at any depth. One failure per differing path. */
  fields(actual: unknown, expected: object, note?: Note): boolean
  /** Two lists of records agree, in any order. One failure per wrong row and per differing cell. */
  rows(actual: unknown, expected: Iterable<object>, note: NoteOptions & RowsOptions): boolean
  /** The schema accepts the value. One failure per issue. With an async schema, `await` the result. */
  conforms<Schema extends StandardSchema>(
    value: unknown,
    schema: Schema,
    note?: Note,
  ): Conformance<Schema>
}
