import { types } from 'node:util'
import { areEqual } from './are-equal'
import { classShapeOf } from './class-shape'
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
import type { IgnoredFields } from './ignored-fields'
import { isMarkedAsJson } from './json-types'
import {
  describeType,
  explainPrototypes,
  type Fields,
  haveSamePrototype,
  isObject,
  isPlainObject,
  isPromiseLike,
  isRecord,
  MISSING_AWAIT,
  ownValueOf,
} from './kinds'
import { fieldsOf, isList, isMapLike, sizeOf } from './members'
import { toNumberTypeOf } from './number-types'
import { joinPath } from './path'
import { unexpectedMember } from './patterns/absent'
import { differencesInAnyOrder } from './patterns/any-order'
import { hasPattern, isPattern, PATTERN_IS_ACTUAL } from './patterns/find-pattern'
import { Pattern } from './patterns/pattern'
import { hasHiddenState, symbolsOf } from './visible-state'

export interface CompareRules {
  /** If true, an object may have more fields than the expected one names. */
  readonly isPartial?: boolean
  /** If true, the items of an array may be in any order. */
  readonly isAnyOrder?: boolean
  /**
   * If true, the expected value comes from JSON. Then 5 and 5n count as the same number, an object
   * without a prototype counts as a plain object, and a list never matches an object.
   */
  readonly isJson?: boolean
  /** These places are not compared. Such a field may differ, be missing or be extra. */
  readonly ignore?: IgnoredFields
}

/**
 * Lists the differences between an actual and an expected value. It goes through the plain objects
 * and arrays of the expected value. A pattern tests its own part, and `areEqual` compares the rest.
 */
export class Comparer {
  constructor(
    readonly rules: CompareRules,
    /** Holds the pairs that are being compared now, so that a cycle is not followed twice. */
    private readonly ancestors: (readonly [actual: unknown, expected: unknown])[] = [],
  ) {}

  /** Returns a comparer with the same rules, except that an object may have extra fields. */
  partially(): Comparer {
    return new Comparer({ ...this.rules, isPartial: true })
  }

  *differences(
    actual: unknown,
    expected: unknown,
    position = ROOT,
  ): Generator<Difference, void, void> {
    if (this.rules.ignore?.has(position.field)) return
    const differ = (reason?: string, kind?: MismatchKind): Difference =>
      differenceAt(position, actual, expected, reason, kind)
    if (isPromiseLike(actual) || isPromiseLike(expected)) yield differ(MISSING_AWAIT, 'misuse')
    else if (isPattern(actual)) yield differ(PATTERN_IS_ACTUAL, 'misuse')
    else if (isPattern(expected)) yield* Pattern.of(expected).differences(actual, position, this)
    else if (position.isMissing) {
      if (expected === undefined && this.rules.isPartial) yield* checkAbsence(position, expected)
      else yield differ(FIELD_MISSING, 'inapplicable')
    } else if (isPlainObject(expected) || Array.isArray(expected)) {
      yield* this.members(actual, expected as Fields, position)
    } else {
      const doubts: string[] = []
      const converted = this.rules.isJson ? toNumberTypeOf(actual, expected) : expected
      const answer = areEqual(actual, converted, doubts)
      if (answer === false && this.ignoresPartOf(actual, expected, position)) {
        yield* this.partlyIgnoredDifferences(actual as Fields, expected as Fields, position)
      } else if (answer === false && hasPattern(expected)) {
        yield* this.instanceDifferences(actual, expected as Fields, position)
      } else if (answer !== true) yield answer ? differ(answer, 'incomparable') : differ()
      else if (doubts.length > 0) yield differ(doubts[0], 'doubt')
    }
  }

  private ignoresPartOf(actual: unknown, expected: unknown, { field }: Position): boolean {
    const { ignore } = this.rules
    if (!ignore || !isObject(actual) || !isObject(expected)) return false
    if (!haveSamePrototype(actual, expected)) return false
    return [actual, expected].some((value) => ignore.survey(value, field).used.size > 0)
  }

  /** Compares two Sets, Maps or instances of one class, in which something is ignored. */
  private *partlyIgnoredDifferences(
    actual: Fields,
    expected: Fields,
    position: Position,
  ): Iterable<Difference> {
    const comparer = new Comparer({ ignore: this.rules.ignore }, this.ancestors)
    const { getters, hasPrivate, passesThis } = classShapeOf(expected)
    if (isBuiltIn(actual, Set) && isBuiltIn(expected, Set)) {
      yield* differencesInAnyOrder(comparer, [...actual], [...expected], position)
    } else if (isMapOfFields(actual) && isMapOfFields(expected)) {
      yield* comparer.members(Object.fromEntries(actual), Object.fromEntries(expected), position)
    } else if (isRecord(expected) && !hasPrivate && !passesThis) {
      yield* comparer.members(actual, expected, position)
      const readGetters = (instance: Fields): Fields =>
        Object.fromEntries(getters.map((key) => [key, instance[key]]))
      if (this.ancestors.some((pair) => pair[0] === actual && pair[1] === expected)) return
      this.ancestors.push([actual, expected])
      try {
        yield* comparer.members(readGetters(actual), readGetters(expected), position)
      } finally {
        this.ancestors.pop()
      }
    } else {
      const reason = 'nothing can be ignored inside such an instance: compare its fields'
      yield differenceAt(position, actual, expected, reason, 'incomparable')
    }
  }

  /** Compares a Set, a Map or another class instance that contains a pattern. */
  private *instanceDifferences(
    actual: unknown,
    expected: Fields,
    position: Position,
  ): Iterable<Difference> {
    if (!isObject(actual) || !haveSamePrototype(actual, expected)) {
      yield differenceAt(position, actual, expected, 'their prototypes differ', 'inapplicable')
    } else if (types.isSet(expected) || types.isMap(expected)) {
      const actualItems = [...(actual as unknown as Iterable<unknown>)]
      yield* differencesInAnyOrder(new Comparer({}), actualItems, [...expected], position)
    } else if (isRecord(expected) && !hasHiddenState(expected)) {
      yield* new Comparer({}).members(actual, expected, position)
    } else {
      const reason = 'a pattern cannot be used inside an instance of this class: use like.fields'
      yield differenceAt(position, actual, expected, reason, 'misuse')
    }
  }

  /** Lists the differences in the fields or items of `expected`, whatever its class is. */
  *members(actual: unknown, expected: Fields, position = ROOT): Generator<Difference, void, void> {
    if (this.ancestors.some((pair) => pair[0] === actual && pair[1] === expected)) return
    const differ = (reason: string, kind?: MismatchKind): Difference =>
      differenceAt(position, actual, expected, reason, kind)
    let keys: PropertyKey[]
    if (Array.isArray(expected)) {
      if (!Array.isArray(actual)) {
        yield differ(`needs an array, not ${describeType(actual)}`, 'inapplicable')
        return
      }
      if (this.rules.isAnyOrder) {
        yield* differencesInAnyOrder(this, actual, expected, position)
        return
      }
      if (actual.length !== expected.length) {
        yield differ(`its length is ${actual.length}, not ${expected.length}`)
      }
      keys = [...expected.keys()].slice(0, actual.length)
    } else {
      const { isPartial } = this.rules
      keys = isPartial
        ? [...fieldsOf(expected), ...Object.getOwnPropertySymbols(expected)]
        : ownKeys(expected)
      const isJson = this.rules.isJson || isMarkedAsJson(expected)
      // In code, `fields` may name the `length` or an index of an array. JSON may not.
      const isRefusedList = isJson
        ? isList(actual) || types.isStringObject(actual)
        : Array.isArray(actual) && (keys.length === 0 || !isPartial)
      if (!isObject(actual) || isRefusedList) {
        const reason = `needs an object, not ${describeType(actual)}`
        // Baselines list each field that a list lacks, so each one is a difference of its own.
        const isFieldByField = isPartial && isObject(actual) && keys.length > 0
        if (!isFieldByField) yield differ(reason, 'inapplicable')
        for (const key of isFieldByField ? keys : []) {
          const field = joinPath(position.field, key)
          yield differenceAt({ field }, undefined, expected[key], reason, 'inapplicable')
        }
        return
      }
      if (
        !isPartial &&
        !haveSamePrototype(actual, expected) &&
        !(isJson && isPlainObject(actual))
      ) {
        yield differ(explainPrototypes(actual, expected), 'inapplicable')
        return
      }
      if (isPartial && keys.length === 0 && sizeOf(actual) !== 0) {
        yield differ('{} names no field, so any object would pass', 'doubt')
      }
    }
    this.ancestors.push([actual, expected])
    try {
      for (const key of keys) {
        if (!isSamePrimitive(actual as Fields, expected, key)) {
          yield* this.memberDifferences(actual as Fields, key, expected, position)
        }
      }
      if (this.rules.isPartial || Array.isArray(expected)) return
      for (const key of ownKeys(actual)) {
        if (Object.hasOwn(expected, key)) continue
        const field = joinPath(position.field, key)
        if (this.rules.ignore?.has(field)) continue
        const extra = unexpectedMember({ field }, (actual as Fields)[key], 'field')
        yield { ...extra, context: [actual, expected] }
      }
    } finally {
      this.ancestors.pop()
    }
  }

  private *memberDifferences(
    owner: Fields,
    key: PropertyKey,
    expectedOwner: Fields,
    parent: Position,
  ): Generator<Difference, void, void> {
    const expected = expectedOwner[key]
    const field = joinPath(parent.field, key)
    if (this.rules.ignore?.has(field)) return
    const isInherited = key in Object.prototype && !Object.hasOwn(owner, key)
    const isMissing = isMapLike(owner)
      ? !owner.has(key)
      : !(key in owner) || (isInherited && isPattern(expected))
    let actual: unknown
    try {
      if (!isMissing) actual = isMapLike(owner) ? owner.get(key) : owner[key]
    } catch (error) {
      yield differenceAt({ field }, error, expected, 'reading the field threw', 'incomparable')
      return
    }
    if (actual === expected && !isMissing && !hasLostDigits(actual) && !isObject(actual)) return
    for (const difference of this.differences(actual, expected, { field, owner, key, isMissing })) {
      yield difference.context ? difference : { ...difference, context: [owner, expectedOwner] }
    }
  }
}

/** Returns true for a Set or a Map that holds its items and nothing else. */
function isBuiltIn<T>(value: object, type: new () => T): value is T & object {
  return Object.getPrototypeOf(value) === type.prototype && ownKeys(value).length === 0
}

function isMapOfFields(value: object): value is Map<string, unknown> {
  return isBuiltIn(value, Map) && [...value.keys()].every((key) => typeof key === 'string')
}

function ownKeys(value: object): PropertyKey[] {
  return [...Object.keys(value), ...symbolsOf(value)]
}

/** This is the fast path for the most common case, two equal primitives. It builds no path. */
function isSamePrimitive(owner: Fields, expectedOwner: Fields, key: PropertyKey): boolean {
  const expected = expectedOwner[key]
  if (expected === undefined || isObject(expected) || hasLostDigits(expected)) return false
  return ownValueOf(owner, key) === expected && !isMapLike(owner)
}
