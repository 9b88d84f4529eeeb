import { types } from 'node:util'
import { areEqual } from './are-equal'
import {
  checkAbsence,
  type Difference,
  differenceAt,
  FIELD_MISSING,
  type MismatchKind,
  type Position,
  ROOT,
} from './difference'
import { hasLostDigits } from './hidden-state'
import {
  describeType,
  type Fields,
  haveSamePrototype,
  isObject,
  isPlainObject,
  isPromiseLike,
  isRecord,
  MISSING_AWAIT,
  ownValueOf,
} from './kinds'
import { fieldsOf, isMapLike, sizeOf } from './members'
import { toNumberTypeOf } from './number-types'
import { joinPath } from './path'
import { unexpectedMember } from './patterns/absent'
import { differencesInAnyOrder } from './patterns/any-order'
import { hasPattern, isPattern, PATTERN_IS_ACTUAL } from './patterns/find-pattern'
import { Pattern } from './patterns/pattern'
import { hasHiddenState, symbolsOf } from './visible-state'

export interface CompareRules {
  /** An object may have more fields than the expected one names. */
  readonly isPartial?: boolean
  readonly isAnyOrder?: boolean
  /** The expected value is JSON, in which 5 and 5n are one number. */
  readonly isJson?: boolean
}

/** Goes through an expected value, and finds each gap. Its leaves meet the one equality. */
export class Comparer {
  private readonly above: (readonly [actual: unknown, expected: unknown])[] = []

  constructor(readonly rules: CompareRules) {}

  /** A comparer with the same rules, except that an object may have extra fields. */
  partially(): Comparer {
    return new Comparer({ ...this.rules, isPartial: true })
  }

  *differences(actual: unknown, expected: unknown, spot = ROOT): Generator<Difference, void, void> {
    const gap = (reason?: string, kind?: MismatchKind): Difference =>
      differenceAt(spot, actual, expected, reason, kind)
    if (isPromiseLike(actual) || isPromiseLike(expected)) yield gap(MISSING_AWAIT, 'misuse')
    else if (isPattern(actual)) yield gap(PATTERN_IS_ACTUAL, 'misuse')
    else if (isPattern(expected)) yield* Pattern.of(expected).differences(actual, spot, this)
    else if (spot.isMissing) {
      if (expected === undefined && this.rules.isPartial) yield* checkAbsence(spot, expected)
      else yield gap(FIELD_MISSING, 'inapplicable')
    } else if (isPlainObject(expected) || Array.isArray(expected)) {
      yield* this.members(actual, expected as Fields, spot)
    } else {
      const doubts: string[] = []
      const wanted = this.rules.isJson ? toNumberTypeOf(actual, expected) : expected
      const answer = areEqual(actual, wanted, doubts)
      if (answer === false && hasPattern(expected))
        yield* this.instance(actual, expected as Fields, spot)
      else if (answer !== true) yield answer ? gap(answer, 'incomparable') : gap()
      else if (doubts.length > 0) yield gap(doubts[0], 'doubt')
    }
  }

  /** A Set, a Map or another instance that holds a pattern. */
  private *instance(actual: unknown, expected: Fields, spot: Position): Iterable<Difference> {
    if (!isObject(actual) || !haveSamePrototype(actual, expected)) {
      yield differenceAt(spot, actual, expected, 'their prototypes differ', 'inapplicable')
    } else if (types.isSet(expected) || types.isMap(expected)) {
      const [found, wanted] = [actual, expected].map((one) => [...(one as unknown as Set<unknown>)])
      yield* differencesInAnyOrder(new Comparer({}), found as unknown[], wanted as unknown[], spot)
    } else if (isRecord(expected) && !hasHiddenState(expected))
      yield* new Comparer({}).members(actual, expected, spot)
    else
      yield differenceAt(
        spot,
        actual,
        expected,
        'a pattern cannot stand in such an instance: use like.fields',
        'misuse',
      )
  }

  /** The same for the members of `expected`, whatever its class. */
  *members(actual: unknown, expected: Fields, spot = ROOT): Generator<Difference, void, void> {
    if (this.above.some((visit) => visit[0] === actual && visit[1] === expected)) return
    const gap = (reason: string, kind?: MismatchKind): Difference =>
      differenceAt(spot, actual, expected, reason, kind)
    let keys: PropertyKey[]
    if (Array.isArray(expected)) {
      if (!Array.isArray(actual))
        return yield gap(`needs an array, not ${describeType(actual)}`, 'inapplicable')
      if (this.rules.isAnyOrder) return yield* differencesInAnyOrder(this, actual, expected, spot)
      if (actual.length !== expected.length) {
        yield gap(`its length is ${actual.length}, not ${expected.length}`)
      }
      keys = [...expected.keys()].slice(0, actual.length)
    } else {
      const { isPartial } = this.rules
      keys = isPartial
        ? [...fieldsOf(expected), ...Object.getOwnPropertySymbols(expected)]
        : ownKeys(expected)
      if (!isObject(actual) || (Array.isArray(actual) && (keys.length === 0 || !isPartial))) {
        return yield gap(`needs an object, not ${describeType(actual)}`, 'inapplicable')
      }
      if (!isPartial && !haveSamePrototype(actual, expected))
        return yield gap('their prototypes differ', 'inapplicable')
      if (isPartial && keys.length === 0 && sizeOf(actual) !== 0) {
        yield gap('{} names no field, so any object would do', 'doubt')
      }
    }
    this.above.push([actual, expected])
    try {
      for (const key of keys) {
        if (!isPlainlySame(actual as Fields, expected, key))
          yield* this.member(actual as Fields, key, expected, spot)
      }
      if (this.rules.isPartial || Array.isArray(expected)) return
      for (const key of ownKeys(actual)) {
        if (Object.hasOwn(expected, key)) continue
        const extra = unexpectedMember(
          { field: joinPath(spot.field, key) },
          (actual as Fields)[key],
          'field',
        )
        yield { ...extra, context: [actual, expected] }
      }
    } finally {
      this.above.pop()
    }
  }

  private *member(
    owner: Fields,
    key: PropertyKey,
    wanted: Fields,
    above: Position,
  ): Generator<Difference, void, void> {
    const expected = wanted[key]
    const field = joinPath(above.field, key)
    const isInherited = key in Object.prototype && !Object.hasOwn(owner, key)
    const isMissing = isMapLike(owner)
      ? !owner.has(key)
      : !(key in owner) || (isInherited && isPattern(expected))
    let actual: unknown
    try {
      if (!isMissing) actual = isMapLike(owner) ? owner.get(key) : owner[key]
    } catch (error) {
      return yield differenceAt(
        { field },
        error,
        expected,
        'reading the field threw',
        'incomparable',
      )
    }
    if (actual === expected && !isMissing && !hasLostDigits(actual) && !isObject(actual)) return
    for (const gap of this.differences(actual, expected, { field, owner, key, isMissing })) {
      yield gap.context ? gap : { ...gap, context: [owner, wanted] }
    }
  }
}

function ownKeys(value: object): PropertyKey[] {
  return [...Object.keys(value), ...symbolsOf(value)]
}

/** The commonest case by far, which needs no path. */
function isPlainlySame(owner: Fields, wanted: Fields, key: PropertyKey): boolean {
  const expected = wanted[key]
  if (expected === undefined || isObject(expected) || hasLostDigits(expected)) return false
  return ownValueOf(owner, key) === expected && !isMapLike(owner)
}
