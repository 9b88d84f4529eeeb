import { types } from 'node:util'
import { areEqual } from '../values/are-equal'
import type { Difference } from '../values/difference'
import {
  type Fields,
  haveSamePrototype,
  isObject,
  isRecord,
  isWebCollection,
} from '../values/kinds'
import { joinPath, joinPaths } from '../values/path'
import { accessorsOf, callOwnEquals, ITEMS, readVisibleState } from '../values/visible-state'
import { alignOrPair, pairByPosition } from './align'
import { show } from './show'

/** Stands for the side on which there is no value at all. */
export const ABSENT = Symbol('absent')

/** A getter may lead to new instances without end. */
const DEEPEST_FACET = 10
/** Each level compares all that is below it once more, and nobody reads a longer path. */
const DEEPEST = 40

/** The innermost places at which two unequal values differ, found one at a time. */
export function* differences(
  actual: unknown,
  expected: unknown,
  path = '',
  above = new Set<unknown>(),
): Generator<Difference, void, void> {
  if (!isObject(actual) || !isObject(expected)) return yield { field: path, actual, expected }
  if (!haveSamePrototype(actual, expected)) {
    return yield { field: path, actual, expected, reason: 'their prototypes differ' }
  }
  if (above.has(actual)) return
  if (above.size >= DEEPEST)
    return yield { field: path, actual, expected, reason: 'they differ deeper down' }
  above.add(actual)
  let isExplained = false
  for (const pair of [pairMembers, pairGetters, pairCalls]) {
    if (isExplained || (pair !== pairMembers && above.size > DEEPEST_FACET)) break
    for (const member of pair(actual, expected, path)) {
      if (areEqual(member.actual, member.expected) !== false) continue
      for (const found of differences(member.actual, member.expected, member.field, above)) {
        isExplained = true
        yield { context: [actual, expected], ...found }
      }
      isExplained ||= above.has(member.actual)
    }
  }
  above.delete(actual)
  if (isExplained) return
  const note =
    callOwnEquals(actual, expected) === false
      ? 'their own equals() says that they differ'
      : undefined
  yield { field: path, actual, expected, reason: note }
}

/** What two instances show by their getters. Those that give a new instance say the least. */
function pairGetters(actual: Fields, expected: Fields, path: string): Difference[] {
  const all = pairFacets(actual, expected, (name) =>
    isCall(name) ? undefined : joinPath(path, name),
  )
  return all.filter((one) => !isObject(one.actual) || !haveSamePrototype(one.actual, actual))
}

function pairCalls(actual: Fields, expected: Fields, path: string): Difference[] {
  const pathOf = (name: string): string => (name === ITEMS ? path : joinPaths(path, name))
  const all = pairFacets(actual, expected, (name) => (isCall(name) ? pathOf(name) : undefined))
  const first = all.find((one) => areEqual(one.actual, one.expected) === false)
  return first ? [first] : pairFacets(actual, expected, (name) => joinPath(path, name))
}

function isCall(name: string): boolean {
  return /[)\]]$/.test(name)
}

function pairFacets(
  a: Fields,
  b: Fields,
  pathOf: (name: string) => string | undefined,
): Difference[] {
  const facets = accessorsOf(a).filter(({ name }) => pathOf(name) !== undefined)
  const [left, right] = [readVisibleState(a, facets), readVisibleState(b, facets)]
  const side = (view: Map<string, unknown>, name: string): unknown =>
    view.has(name) ? view.get(name) : ABSENT
  return facets.map(({ name }) => ({
    field: pathOf(name) as string,
    actual: side(left, name),
    expected: side(right, name),
  }))
}

function bytesOf(value: ArrayBufferLike | DataView): unknown[] {
  const bytes = types.isDataView(value)
    ? new Uint8Array(value.buffer, value.byteOffset, value.byteLength)
    : new Uint8Array(value)
  return bytes as unknown as unknown[]
}

function* pairMembers(
  actual: Fields,
  expected: Fields,
  path: string,
): Generator<Difference, void, void> {
  if (types.isAnyArrayBuffer(actual) || types.isDataView(actual)) {
    return yield* pairItems(bytesOf(actual), bytesOf(expected as unknown as DataView), path)
  }
  if (Array.isArray(actual) || types.isTypedArray(actual)) {
    yield* pairItems(actual as unknown[], expected as unknown as unknown[], path)
    if (actual.length > 10_000) return
  } else if (types.isSet(actual) && types.isSet(expected)) {
    for (const item of onlyIn(expected, actual))
      yield { field: path, actual: ABSENT, expected: item }
    for (const item of onlyIn(actual, expected))
      yield { field: path, actual: item, expected: ABSENT }
  } else if (types.isMap(actual) || isWebCollection(actual)) {
    const [a, b] = [actual, expected] as unknown as [Map<unknown, unknown>, Map<unknown, unknown>]
    for (const key of new Set([...b.keys(), ...a.keys()])) {
      const [left, right] = [a, b].map((map) => (map.has(key) ? map.get(key) : ABSENT))
      yield { field: `${path}[${show(key)}]`, actual: left, expected: right }
    }
  }
  const isError = types.isNativeError(actual)
  if (!isRecord(actual) && !Array.isArray(actual) && !isError) return
  for (const key of new Set([
    ...(isError ? ['message', 'cause', 'errors'] : []),
    ...keysOf(expected),
    ...keysOf(actual),
  ])) {
    yield { field: joinPath(path, key), actual: own(actual, key), expected: own(expected, key) }
  }
}

function* pairItems(
  actual: unknown[],
  expected: unknown[],
  path: string,
): Generator<Difference, void, void> {
  const same = (a: unknown, b: unknown): boolean => areEqual(a, b) === true
  for (const [left, right] of (Array.isArray(actual) ? alignOrPair : pairByPosition)(
    actual,
    expected,
    same,
  )) {
    yield {
      field: joinPath(path, left ?? (right as number)),
      actual: left === undefined ? ABSENT : own(actual, left),
      expected: right === undefined ? ABSENT : own(expected, right),
    }
  }
}

function* onlyIn(set: ReadonlySet<unknown>, other: ReadonlySet<unknown>): Iterable<unknown> {
  const objects = [...other].filter(isObject)
  for (const item of set) {
    if (!other.has(item) && !objects.some((one) => areEqual(one, item) === true)) yield item
  }
}

function keysOf(value: object): PropertyKey[] {
  const names = Object.keys(value).filter((key) => !Array.isArray(value) || !/^\d+$/.test(key))
  return [...names, ...Object.getOwnPropertySymbols(value)]
}

function own(owner: object, key: PropertyKey): unknown {
  return Object.hasOwn(owner, key) ? (owner as Fields)[key] : ABSENT
}
