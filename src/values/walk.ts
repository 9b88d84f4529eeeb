import { types } from 'node:util'
import { areEqual } from './are-equal'
import { FIELD_MISSING, type Gap, gapAt, type GapKind, gapsOfAbsence, ROOT, type Spot } from './gap'
import { hasLostDigits } from './hidden-state'
import { inKindOf } from './in-kind'
import {
  dataOf,
  type Fields,
  haveOnePrototype,
  isObject,
  isPlainObject,
  isPromiseLike,
  isRecord,
  kindOf,
  MISSING_AWAIT,
} from './kinds'
import { fieldsOf, isLookup, sizeOf } from './members'
import { joinPath } from './path'
import { extraGap } from './patterns/absent'
import { gapsInAnyOrder } from './patterns/any-order'
import { hasPattern, isPattern, PATTERN_IS_ACTUAL } from './patterns/find-pattern'
import { Pattern } from './patterns/pattern'
import { hidesState, symbolsOf } from './view'

export interface WalkRules {
  /** An object may have more fields than the expected one names. */
  readonly isPartial?: boolean
  readonly isAnyOrder?: boolean
  /** The expected value is JSON, in which 5 and 5n are one number. */
  readonly isJson?: boolean
}

/** Goes through an expected value, and finds each gap. Its leaves meet the one equality. */
export class Walk {
  private readonly above: (readonly [actual: unknown, expected: unknown])[] = []

  constructor(readonly rules: WalkRules) {}

  /** A comparer with the same rules, except that an object may have extra fields. */
  partially(): Walk {
    return new Walk({ ...this.rules, isPartial: true })
  }

  *gaps(actual: unknown, expected: unknown, spot = ROOT): Generator<Gap, void, void> {
    const gap = (reason?: string, kind?: GapKind): Gap =>
      gapAt(spot, actual, expected, reason, kind)
    if (isPromiseLike(actual) || isPromiseLike(expected)) yield gap(MISSING_AWAIT, 'misuse')
    else if (isPattern(actual)) yield gap(PATTERN_IS_ACTUAL, 'misuse')
    else if (isPattern(expected)) yield* Pattern.of(expected).gaps(actual, spot, this)
    else if (spot.isMissing) {
      if (expected === undefined && this.rules.isPartial) yield* gapsOfAbsence(spot, expected)
      else yield gap(FIELD_MISSING, 'unfit')
    } else if (isPlainObject(expected) || Array.isArray(expected)) {
      yield* this.members(actual, expected as Fields, spot)
    } else {
      const doubts: string[] = []
      const wanted = this.rules.isJson ? inKindOf(actual, expected) : expected
      const answer = areEqual(actual, wanted, doubts)
      if (answer === false && hasPattern(expected))
        yield* this.instance(actual, expected as Fields, spot)
      else if (answer !== true) yield answer ? gap(answer, 'senseless') : gap()
      else if (doubts.length > 0) yield gap(doubts[0], 'doubt')
    }
  }

  /** A Set, a Map or another instance that holds a pattern. */
  private *instance(actual: unknown, expected: Fields, spot: Spot): Iterable<Gap> {
    if (!isObject(actual) || !haveOnePrototype(actual, expected)) {
      yield gapAt(spot, actual, expected, 'their prototypes differ', 'unfit')
    } else if (types.isSet(expected) || types.isMap(expected)) {
      const [found, wanted] = [actual, expected].map((one) => [...(one as unknown as Set<unknown>)])
      yield* gapsInAnyOrder(new Walk({}), found as unknown[], wanted as unknown[], spot)
    } else if (isRecord(expected) && !hidesState(expected))
      yield* new Walk({}).members(actual, expected, spot)
    else
      yield gapAt(
        spot,
        actual,
        expected,
        'a pattern cannot stand in such an instance: use like.fields',
        'misuse',
      )
  }

  /** The same for the members of `expected`, whatever its class. */
  *members(actual: unknown, expected: Fields, spot = ROOT): Generator<Gap, void, void> {
    if (this.above.some((visit) => visit[0] === actual && visit[1] === expected)) return
    const gap = (reason: string, kind?: GapKind): Gap => gapAt(spot, actual, expected, reason, kind)
    let keys: PropertyKey[]
    if (Array.isArray(expected)) {
      if (!Array.isArray(actual)) return yield gap(`needs an array, not ${kindOf(actual)}`, 'unfit')
      if (this.rules.isAnyOrder) return yield* gapsInAnyOrder(this, actual, expected, spot)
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
        return yield gap(`needs an object, not ${kindOf(actual)}`, 'unfit')
      }
      if (!isPartial && !haveOnePrototype(actual, expected))
        return yield gap('their prototypes differ', 'unfit')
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
        const extra = extraGap(
          { field: joinPath(spot.field, key) },
          (actual as Fields)[key],
          'field',
        )
        yield { ...extra, around: [actual, expected] }
      }
    } finally {
      this.above.pop()
    }
  }

  private *member(
    owner: Fields,
    key: PropertyKey,
    wanted: Fields,
    above: Spot,
  ): Generator<Gap, void, void> {
    const expected = wanted[key]
    const field = joinPath(above.field, key)
    const isInherited = key in Object.prototype && !Object.hasOwn(owner, key)
    const isMissing = isLookup(owner)
      ? !owner.has(key)
      : !(key in owner) || (isInherited && isPattern(expected))
    let actual: unknown
    try {
      if (!isMissing) actual = isLookup(owner) ? owner.get(key) : owner[key]
    } catch (error) {
      return yield gapAt({ field }, error, expected, 'reading the field threw', 'senseless')
    }
    if (actual === expected && !isMissing && !hasLostDigits(actual) && !isObject(actual)) return
    for (const gap of this.gaps(actual, expected, { field, owner, key, isMissing })) {
      yield gap.around ? gap : { ...gap, around: [owner, wanted] }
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
  return dataOf(owner, key) === expected && !isLookup(owner)
}
