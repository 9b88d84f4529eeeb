import { types } from 'node:util'
import { patternOfCheck } from '../checks/as-pattern'
import { almostEqual } from '../checks/closeness'
import { conforms } from '../checks/conforms'
import { mismatch, misuse } from '../checks/mismatch'
import { matches } from '../checks/regex'
import { marginAround } from '../values/closeness'
import { instantOf } from '../values/instant'
import { type Answer, type Fields, isIterable, isObject, isRecord } from '../values/kinds'
import { ABSENT_PATTERN } from '../values/patterns/absent'
import {
  anyOf,
  eachOf,
  inAnyOrder,
  includingAll,
  optionalOf,
  withFields,
} from '../values/patterns/composite'
import { isPattern } from '../values/patterns/find-pattern'
import { Pattern } from '../values/patterns/pattern'
import {
  isDate,
  isEmailAddress,
  isInteger,
  isNearInTime,
  isNumber,
  isUrl,
  isUuid,
} from '../values/predicates'
import { makePatternsAsymmetricMatchers } from './like-in-libraries'
import type { StandardSchema, Tolerance } from './value-checks'

makePatternsAsymmetricMatchers()

declare const brand: unique symbol

/**
 * A pattern stands for a kind of value. Use it on the expected side of `equal`, `notEqual`,
 * `fields`, `rows` and `isIn`.
 */
export interface Like {
  readonly [brand]: true
}

/** The patterns. All of them fail at a missing field, except `optional` and `absent`. */
export interface Likes {
  /**
   * Matches any value, even `null`.
   *
   * @example
   * ```ts
   * this.check.fields(order, { note: like.anything })
   * ```
   */
  readonly anything: Like

  /**
   * Matches any text.
   *
   * @example
   * ```ts
   * this.check.fields(order, { state: like.string })
   * ```
   */
  readonly string: Like

  /**
   * Matches a number or a bigint, but not `NaN`.
   *
   * @example
   * ```ts
   * this.check.fields(order, { total: like.number })
   * ```
   */
  readonly number: Like

  /**
   * Matches a whole number.
   *
   * @example
   * ```ts
   * this.check.fields(order, { quantity: like.integer })
   * ```
   */
  readonly integer: Like

  /**
   * Matches `true` and `false`.
   *
   * @example
   * ```ts
   * this.check.fields(order, { isGift: like.boolean })
   * ```
   */
  readonly boolean: Like

  /**
   * Matches a valid `Date`, or a date as ISO 8601 text.
   *
   * @example
   * ```ts
   * this.check.fields(order, { created: like.date })
   * ```
   */
  readonly date: Like

  /**
   * Matches a UUID as text.
   *
   * @example
   * ```ts
   * this.check.fields(order, { id: like.uuid })
   * ```
   */
  readonly uuid: Like

  /**
   * Matches an email address.
   *
   * @example
   * ```ts
   * this.check.fields(order, { email: like.email })
   * ```
   */
  readonly email: Like

  /**
   * Matches an address with a scheme and a host.
   *
   * @example
   * ```ts
   * this.check.fields(order, { link: like.url })
   * ```
   */
  readonly url: Like

  /**
   * Matches a field that is missing or `undefined`.
   *
   * @example
   * ```ts
   * this.check.fields(order, { password: like.absent })
   * ```
   */
  readonly absent: Like

  /**
   * Matches a `Date` or ISO 8601 text that is close to a time.
   *
   * @param time - The time that it should be close to.
   * @param milliseconds - How much earlier or later it may be.
   * @returns The pattern.
   * @example
   * ```ts
   * this.check.fields(order, { created: like.near(new Date(), 5000) })
   * ```
   */
  near(time: Date | string, milliseconds: number): Like

  /**
   * Matches a number that is close to another, as `almostEqual` does.
   *
   * @param expected - The number that it should be close to.
   * @param tolerance - How far from it the number may be.
   * @returns The pattern.
   * @example
   * ```ts
   * this.check.fields(order, { vat: like.about(8.72, { abs: 0.01 }) })
   * ```
   */
  about(expected: number, tolerance?: Tolerance): Like

  /**
   * Matches text in which a regular expression is found.
   *
   * @param pattern - The regular expression.
   * @returns The pattern.
   * @example
   * ```ts
   * this.check.fields(order, { number: like.text(/^ORD-/) })
   * ```
   */
  text(pattern: RegExp): Like

  /**
   * Matches a field that is either missing or as expected.
   *
   * @param expected - The value or pattern for a field that is there.
   * @returns The pattern.
   * @example
   * ```ts
   * this.check.fields(order, { coupon: like.optional(like.string) })
   * ```
   */
  optional(expected: unknown): Like

  /**
   * Matches any one of several values.
   *
   * @param choices - The values or patterns that are allowed.
   * @returns The pattern.
   * @example
   * ```ts
   * this.check.fields(order, { state: like.oneOf('paid', 'sent') })
   * ```
   */
  oneOf(...choices: readonly [unknown, ...unknown[]]): Like

  /**
   * Matches a list that has exactly these items, in any order. Duplicates count.
   *
   * @param items - The expected values or patterns.
   * @returns The pattern.
   * @example
   * ```ts
   * this.check.fields(order, { tags: like.anyOrder(['new', 'gift']) })
   * ```
   */
  anyOrder(items: Iterable<unknown> & object): Like

  /**
   * Matches a list that has these items, and perhaps others. Duplicates count.
   *
   * @param items - The expected values or patterns.
   * @returns The pattern.
   * @example
   * ```ts
   * this.check.fields(order, { tags: like.including(['gift']) })
   * ```
   */
  including(items: Iterable<unknown> & object): Like

  /**
   * Matches a list in which every item is as expected.
   *
   * @param expected - The value or pattern for each item.
   * @returns The pattern.
   * @example
   * ```ts
   * this.check.fields(order, { prices: like.each(like.number) })
   * ```
   */
  each(expected: unknown): Like

  /**
   * Matches an object that has these fields, and perhaps others.
   *
   * @param expected - The fields, with their expected values.
   * @returns The pattern.
   * @example
   * ```ts
   * this.check.fields(order, { items: like.each(like.fields({ sku: like.string })) })
   * ```
   */
  fields(expected: object): Like

  /**
   * Matches a value that a schema accepts.
   *
   * @param schema - A synchronous Standard Schema, such as one of zod.
   * @returns The pattern.
   * @example
   * ```ts
   * this.check.fields(order, { email: like.schema(z.email()) })
   * ```
   */
  schema(schema: StandardSchema): Like
  /**
   * Matches a value that passes a test of your own. If the test throws, the check fails, even if it
   * is negated.
   *
   * @param test - A function that returns `true` or `false`.
   * @param description - The words that a failure shows for this pattern.
   * @returns The pattern.
   * @example
   * ```ts
   * this.check.fields(order, { total: like.that((n: number) => n > 0, 'is positive') })
   * ```
   */
  // eslint-disable-next-line @typescript-eslint/no-explicit-any -- so that users can name their types
  that<Value = any>(test: (actual: Value) => boolean, description?: string): Like
}

function requireArgument(name: string, what: string, isValid: boolean): void {
  if (!isValid) throw new TypeError(`cucumber-check: like.${name} needs ${what}.`)
}

function requireList(name: string, items: unknown): unknown[] {
  requireArgument(name, 'a list', isIterable(items))
  return [...(items as Iterable<unknown>)]
}

const is = (words: string, holds: (actual: unknown) => Answer): Pattern =>
  Pattern.fromPredicate(`is ${words}`, [], holds)
const isMargin = (value: unknown): boolean => Number.isFinite(value) && (value as number) >= 0

const patterns: {
  [Name in keyof Likes]: Likes[Name] extends (...given: infer Given) => Like
    ? (...given: Given) => Pattern
    : Pattern
} = {
  anything: is('anything', () => true),
  string: is('a string', (actual) => typeof actual === 'string'),
  number: is('a number', isNumber),
  integer: is('an integer', isInteger),
  boolean: is('a boolean', (actual) => typeof actual === 'boolean'),
  date: is('a date', isDate),
  uuid: is('a uuid', isUuid),
  email: is('an email address', isEmailAddress),
  url: is('a url', isUrl),
  absent: ABSENT_PATTERN,
  near(time, milliseconds) {
    requireArgument(
      'near',
      'a date, and a number of milliseconds',
      instantOf(time) !== undefined && isMargin(milliseconds),
    )
    return Pattern.fromPredicate(`is within ${milliseconds} ms of`, [time], (actual) =>
      isNearInTime(actual, time, milliseconds),
    )
  },
  about(expected, tolerance = {}) {
    const isValidTolerance =
      isObject(tolerance) &&
      Object.entries(tolerance).every(
        ([key, margin]) => /^(rel|abs)$/.test(key) && (margin === undefined || isMargin(margin)),
      )
    requireArgument(
      'about',
      'a number, and perhaps { rel } or { abs }',
      Number.isFinite(expected) && isValidTolerance,
    )
    const margin = Number(marginAround(expected, tolerance).toPrecision(6))
    return patternOfCheck(`is within ${margin} of`, [expected], (actual) =>
      almostEqual(actual, expected, tolerance),
    )
  },
  text(pattern) {
    requireArgument('text', 'a regular expression', types.isRegExp(pattern))
    return patternOfCheck('matches', [pattern], (actual) => matches(actual, pattern))
  },
  optional: optionalOf,
  oneOf(...choices) {
    requireArgument('oneOf', 'at least one value', choices.length > 0)
    return anyOf(choices)
  },
  anyOrder: (items) => inAnyOrder(requireList('anyOrder', items)),
  including: (items) => includingAll(requireList('including', items)),
  each: eachOf,
  fields(expected) {
    requireArgument('fields', 'an object of fields', isRecord(expected) && !isPattern(expected))
    return withFields(expected as Fields)
  },
  schema(schema) {
    requireArgument(
      'schema',
      'a Standard Schema',
      typeof (schema as Partial<StandardSchema> | undefined)?.['~standard']?.validate ===
        'function',
    )
    return patternOfCheck('conforms to the schema', [], (actual) => {
      const result = conforms(actual, schema)
      if (Array.isArray(result)) return result
      result.then(undefined, () => undefined)
      return misuse('like.schema()', 'the schema is asynchronous: await check.conforms instead')
    })
  },
  that(test, description = `passes ${test?.name || 'the test'}`) {
    requireArgument('that', 'a function', typeof test === 'function')
    return patternOfCheck(description, [], (actual) => {
      const answer: unknown = test(actual as never)
      if (types.isPromise(answer)) answer.catch(() => undefined)
      if (typeof answer !== 'boolean')
        return misuse('like.that()', 'the test must return true or false')
      return answer ? undefined : mismatch`${actual}`
    })
  },
}

/**
 * Patterns for values that you cannot know in advance, such as ids and times.
 *
 * @example
 * ```ts
 * this.check.fields(order, { id: like.uuid, tags: like.anyOrder(['new', 'gift']) })
 * ```
 */
export const like: Likes = new Proxy(Object.freeze(patterns) as unknown as Likes, {
  // A misspelled name must throw. If it gave `undefined`, a missing field would equal it.
  get(target, name) {
    if (
      typeof name === 'symbol' ||
      name in target ||
      /^(then|toJSON|__esModule|asymmetricMatch)$/.test(name)
    )
      return Reflect.get(target, name) as unknown
    throw new TypeError(
      `cucumber-check: there is no like.${name}. There are: ${Object.keys(target).join(', ')}.`,
    )
  },
})
