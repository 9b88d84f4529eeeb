// Finds where two values differ, for the diff of a check that has already failed.
import { types } from 'node:util'
import { areEqual } from '../values/are-equal'
import type { Difference } from '../values/difference'
import {
  type Fields,
  explainPrototypes,
  haveSamePrototype,
  isObject,
  isRecord,
  isWebCollection,
} from '../values/kinds'
import { joinPath, joinPaths } from '../values/path'
import {
  accessorsOf,
  callOwnEquals,
  ITEMS_ACCESSOR,
  readVisibleState,
} from '../values/visible-state'
import { alignOrPair, pairByPosition } from './align'
import { show } from './show'

/** Marks the side of a difference that has no value at all, not even `undefined`. */
export const ABSENT = Symbol('absent')

/** A getter can return a new instance every time, so a chain of getters may never end. */
const MAX_ACCESSOR_DEPTH = 10
/** Each level compares everything below it again, and nobody reads a longer path. */
const MAX_DEPTH = 40

type Differences = Generator<Difference, void, void>

/**
 * Yields the innermost places at which two unequal values differ. `ancestors` holds the actual
 * objects that contain the current one, so that a circular reference is not followed.
 */
export function* findDifferences(
  actual: unknown,
  expected: unknown,
  path = '',
  ancestors = new Set<unknown>(),
): Differences {
  if (!isObject(actual) || !isObject(expected)) {
    yield { field: path, actual, expected }
    return
  }
  if (!haveSamePrototype(actual, expected)) {
    yield { field: path, actual, expected, reason: explainPrototypes(actual, expected) }
    return
  }
  if (ancestors.has(actual)) return
  if (ancestors.size >= MAX_DEPTH) {
    yield { field: path, actual, expected, reason: 'they differ deeper down' }
    return
  }
  ancestors.add(actual)
  let isExplained = false
  // We try members, then getters, then calls, and stop after the first that shows a difference.
  for (const pairUp of [pairMembers, pairGetters, pairCalls]) {
    if (isExplained || (pairUp !== pairMembers && ancestors.size > MAX_ACCESSOR_DEPTH)) break
    for (const pair of pairUp(actual, expected, path)) {
      if (areEqual(pair.actual, pair.expected) !== false) continue
      for (const difference of findDifferences(pair.actual, pair.expected, pair.field, ancestors)) {
        isExplained = true
        yield { context: [actual, expected], ...difference }
      }
      // If a member refers back to an ancestor, the difference is reported for that ancestor.
      isExplained ||= ancestors.has(pair.actual)
    }
  }
  ancestors.delete(actual)
  if (isExplained) return
  const reason =
    callOwnEquals(actual, expected) === false
      ? 'their own equals() says that they differ'
      : undefined
  yield { field: path, actual, expected, reason }
}

/**
 * Pairs the getter values of two instances. It leaves out getters that return another instance of
 * the same class, because they explain the least.
 */
function pairGetters(actual: Fields, expected: Fields, path: string): Difference[] {
  const pairs = pairAccessors(actual, expected, (name) =>
    isCall(name) ? undefined : joinPath(path, name),
  )
  return pairs.filter((pair) => !isObject(pair.actual) || !haveSamePrototype(pair.actual, actual))
}

/**
 * Returns the first call, such as `toJSON()`, whose results differ. If there is none, it pairs all
 * accessors, including those that `pairGetters` left out.
 */
function pairCalls(actual: Fields, expected: Fields, path: string): Difference[] {
  const pathOf = (name: string): string => (name === ITEMS_ACCESSOR ? path : joinPaths(path, name))
  const pairs = pairAccessors(actual, expected, (name) => (isCall(name) ? pathOf(name) : undefined))
  const first = pairs.find((pair) => areEqual(pair.actual, pair.expected) === false)
  return first ? [first] : pairAccessors(actual, expected, (name) => joinPath(path, name))
}

/** Returns true for a name such as `toJSON()`, and for `[...]`, which stands for iteration. */
function isCall(name: string): boolean {
  return /[)\]]$/.test(name)
}

/** Reads the accessors of both instances, except those for which `pathOf` returns `undefined`. */
function pairAccessors(
  actual: Fields,
  expected: Fields,
  pathOf: (name: string) => string | undefined,
): Difference[] {
  const accessors = accessorsOf(actual).filter(({ name }) => pathOf(name) !== undefined)
  const actualState = readVisibleState(actual, accessors)
  const expectedState = readVisibleState(expected, accessors)
  return accessors.map(({ name }) => ({
    field: pathOf(name) as string,
    actual: getOrAbsent(actualState, name),
    expected: getOrAbsent(expectedState, name),
  }))
}

function bytesOf(value: ArrayBufferLike | DataView): unknown[] {
  const bytes = types.isDataView(value)
    ? new Uint8Array(value.buffer, value.byteOffset, value.byteLength)
    : new Uint8Array(value)
  return bytes as unknown as unknown[]
}

/** Pairs the items, entries and own properties of two objects. The caller drops the equal pairs. */
function* pairMembers(actual: Fields, expected: Fields, path: string): Differences {
  if (types.isAnyArrayBuffer(actual) || types.isDataView(actual)) {
    yield* pairItems(bytesOf(actual), bytesOf(expected as unknown as DataView), path)
    return
  }
  if (Array.isArray(actual) || types.isTypedArray(actual)) {
    yield* pairItems(actual as unknown[], expected as unknown as unknown[], path)
    // Listing the keys of a long array is slow, so we ignore its other properties.
    if (actual.length > 10_000) return
  } else if (types.isSet(actual) && types.isSet(expected)) {
    for (const item of onlyIn(expected, actual)) {
      yield { field: path, actual: ABSENT, expected: item }
    }
    for (const item of onlyIn(actual, expected)) {
      yield { field: path, actual: item, expected: ABSENT }
    }
  } else if (types.isMap(actual) || isWebCollection(actual)) {
    const actualMap = actual as unknown as Map<unknown, unknown>
    const expectedMap = expected as unknown as Map<unknown, unknown>
    for (const key of new Set([...expectedMap.keys(), ...actualMap.keys()])) {
      const pair = { actual: getOrAbsent(actualMap, key), expected: getOrAbsent(expectedMap, key) }
      yield { field: `${path}[${show(key)}]`, ...pair }
    }
  }
  const isError = types.isNativeError(actual)
  if (!isRecord(actual) && !Array.isArray(actual) && !isError) return
  const errorKeys = isError ? ['message', 'cause', 'errors'] : []
  for (const key of new Set([...errorKeys, ...keysOf(expected), ...keysOf(actual)])) {
    const field = joinPath(path, key)
    yield { field, actual: ownOrAbsent(actual, key), expected: ownOrAbsent(expected, key) }
  }
}

function* pairItems(actual: unknown[], expected: unknown[], path: string): Differences {
  const isSame = (a: unknown, b: unknown): boolean => areEqual(a, b) === true
  const pairUp = Array.isArray(actual) ? alignOrPair : pairByPosition
  for (const [actualIndex, expectedIndex] of pairUp(actual, expected, isSame)) {
    yield {
      field: joinPath(path, actualIndex ?? (expectedIndex as number)),
      actual: actualIndex === undefined ? ABSENT : ownOrAbsent(actual, actualIndex),
      expected: expectedIndex === undefined ? ABSENT : ownOrAbsent(expected, expectedIndex),
    }
  }
}

/** Yields the items of `set` that have no equal item in `other`. */
function* onlyIn(set: ReadonlySet<unknown>, other: ReadonlySet<unknown>): Iterable<unknown> {
  const objects = [...other].filter(isObject)
  for (const item of set) {
    if (!other.has(item) && !objects.some((object) => areEqual(object, item) === true)) yield item
  }
}

/** Returns the own keys and symbols of an object, except the indexes of an array. */
function keysOf(value: object): PropertyKey[] {
  const names = Object.keys(value).filter((key) => !Array.isArray(value) || !/^\d+$/.test(key))
  return [...names, ...Object.getOwnPropertySymbols(value)]
}

function ownOrAbsent(owner: object, key: PropertyKey): unknown {
  return Object.hasOwn(owner, key) ? (owner as Fields)[key] : ABSENT
}

function getOrAbsent(map: ReadonlyMap<unknown, unknown>, key: unknown): unknown {
  return map.has(key) ? map.get(key) : ABSENT
}
