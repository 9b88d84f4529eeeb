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
import type { StandardSchema, Tolerance } from './value-checks'

declare const brand: unique symbol

/** Stands for a kind of value, on the expected side of `equal`, `notEqual`, `fields`, `rows` and `isIn`. */
export interface Like {
  readonly [brand]: true
}

/** The patterns. But for `optional` and `absent`, each fails at a field that is missing. */
export interface Likes {
  /** Any value, `null` too. */
  readonly anything: Like
  readonly string: Like
  /** A number or a bigint, and not `NaN`. */
  readonly number: Like
  readonly integer: Like
  readonly boolean: Like
  /** A valid `Date`, or a date as ISO 8601 text. */
  readonly date: Like
  readonly uuid: Like
  readonly email: Like
  readonly url: Like
  /** The field is missing, or `undefined`. */
  readonly absent: Like
  /** A `Date` or ISO 8601 text, at most that many milliseconds before or after `time`. */
  near(time: Date | string, milliseconds: number): Like
  /** A number as close as `almostEqual` asks. */
  about(expected: number, tolerance?: Tolerance): Like
  /** Text in which the regular expression is found. */
  text(pattern: RegExp): Like
  /** The field is missing, or else as expected. */
  optional(expected: unknown): Like
  oneOf(...choices: readonly [unknown, ...unknown[]]): Like
  /** A list of these items and no others, duplicates counted. */
  anyOrder(items: Iterable<unknown> & object): Like
  /** A list that has an item of its own for each of these. */
  including(items: Iterable<unknown> & object): Like
  /** A list of which every item is as expected. */
  each(expected: unknown): Like
  /** An object that has these fields, and perhaps more. */
  fields(expected: object): Like
  /** What a synchronous Standard Schema accepts. */
  schema(schema: StandardSchema): Like
  /** A value for which `test` returns `true`. What it throws fails the check, negated or not. */
  // eslint-disable-next-line @typescript-eslint/no-explicit-any -- so that users can name their types
  that<Value = any>(test: (actual: Value) => boolean, description?: string): Like
}

function need(name: string, what: string, isGiven: boolean): void {
  if (!isGiven) throw new TypeError(`cucumber-check: like.${name} needs ${what}.`)
}

function itemsFor(name: string, items: unknown): unknown[] {
  need(name, 'a list', isIterable(items))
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
    need(
      'near',
      'a date, and a number of milliseconds',
      instantOf(time) !== undefined && isMargin(milliseconds),
    )
    return Pattern.fromPredicate(`is within ${milliseconds} ms of`, [time], (actual) =>
      isNearInTime(actual, time, milliseconds),
    )
  },
  about(expected, tolerance = {}) {
    const isSound =
      isObject(tolerance) &&
      Object.entries(tolerance).every(
        ([key, margin]) => /^(rel|abs)$/.test(key) && (margin === undefined || isMargin(margin)),
      )
    need('about', 'a number, and perhaps { rel } or { abs }', Number.isFinite(expected) && isSound)
    const margin = Number(marginAround(expected, tolerance).toPrecision(6))
    return patternOfCheck(`is within ${margin} of`, [expected], (actual) =>
      almostEqual(actual, expected, tolerance),
    )
  },
  text(pattern) {
    need('text', 'a regular expression', types.isRegExp(pattern))
    return patternOfCheck('matches', [pattern], (actual) => matches(actual, pattern))
  },
  optional: optionalOf,
  oneOf(...choices) {
    need('oneOf', 'at least one value', choices.length > 0)
    return anyOf(choices)
  },
  anyOrder: (items) => inAnyOrder(itemsFor('anyOrder', items)),
  including: (items) => includingAll(itemsFor('including', items)),
  each: eachOf,
  fields(expected) {
    need('fields', 'an object of fields', isRecord(expected) && !isPattern(expected))
    return withFields(expected as Fields)
  },
  schema(schema) {
    need(
      'schema',
      'a Standard Schema',
      typeof (schema as Partial<StandardSchema> | undefined)?.['~standard']?.validate ===
        'function',
    )
    return patternOfCheck('conforms to the schema', [], (actual) => {
      const found = conforms(actual, schema)
      if (Array.isArray(found)) return found
      found.then(undefined, () => undefined)
      return misuse('like.schema()', 'the schema is asynchronous: await check.conforms instead')
    })
  },
  that(test, description = `passes ${test?.name || 'the test'}`) {
    need('that', 'a function', typeof test === 'function')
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
 * Says what a value is like, where it cannot be known in advance.
 *
 * @example
 * ```ts
 * this.check.fields(order, { id: like.uuid, tags: like.anyOrder(['new', 'gift']) })
 * ```
 */
export const like: Likes = new Proxy(Object.freeze(patterns) as unknown as Likes, {
  // A misspelt name must not give `undefined`, which a missing field would equal.
  get(all, name) {
    if (
      typeof name === 'symbol' ||
      name in all ||
      /^(then|toJSON|__esModule|asymmetricMatch)$/.test(name)
    )
      return Reflect.get(all, name) as unknown
    throw new TypeError(
      `cucumber-check: there is no like.${name}. There are: ${Object.keys(all).join(', ')}.`,
    )
  },
})
