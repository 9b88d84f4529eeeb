import { types } from 'node:util'
import { areEqual } from '../values/are-equal'
import { type Fields, isNamedList, isObject, isRecord } from '../values/kinds'
import { joinPath } from '../values/path'
import { align } from './align'
import { show } from './show'

/** Stands for the side on which there is no value at all. */
export const ABSENT = Symbol('absent')

export interface Difference {
  readonly path: string
  readonly actual: unknown
  readonly expected: unknown
}

/** The innermost places at which two unequal values differ, found one at a time. */
export function* differences(
  actual: unknown,
  expected: unknown,
  path = '',
  above = new Set<unknown>(),
): Generator<Difference> {
  let isExplained = false
  if (isObject(actual) && isObject(expected) && haveOnePrototype(actual, expected)) {
    if (above.has(actual)) return
    above.add(actual)
    for (const member of pairMembers(actual, expected, path)) {
      if (areEqual(member.actual, member.expected) === true) continue
      for (const found of differences(member.actual, member.expected, member.path, above)) {
        isExplained = true
        yield found
      }
      isExplained ||= above.has(member.actual)
    }
    above.delete(actual)
  }
  if (!isExplained) yield { path, actual, expected }
}

export function haveOnePrototype(a: object, b: object): boolean {
  return Object.getPrototypeOf(a) === Object.getPrototypeOf(b)
}

function* pairMembers(actual: Fields, expected: Fields, path: string): Iterable<Difference> {
  if (Array.isArray(actual) || types.isTypedArray(actual)) {
    yield* pairItems(actual as unknown[], expected as unknown as unknown[], path)
    if (actual.length > 10_000) return
  } else if (types.isSet(actual) && types.isSet(expected)) {
    for (const item of onlyIn(expected, actual)) yield { path, actual: ABSENT, expected: item }
    for (const item of onlyIn(actual, expected)) yield { path, actual: item, expected: ABSENT }
  } else if (types.isMap(actual) || isNamedList(actual)) {
    const [a, b] = [actual, expected] as unknown as [Map<unknown, unknown>, Map<unknown, unknown>]
    for (const key of new Set([...b.keys(), ...a.keys()])) {
      const [left, right] = [a, b].map((map) => (map.has(key) ? map.get(key) : ABSENT))
      yield { path: `${path}[${show(key)}]`, actual: left, expected: right }
    }
  }
  const isError = types.isNativeError(actual)
  if (!isRecord(actual) && !Array.isArray(actual) && !isError) return
  for (const key of new Set([
    ...(isError ? ['message', 'cause'] : []),
    ...keysOf(expected),
    ...keysOf(actual),
  ])) {
    yield { path: joinPath(path, key), actual: own(actual, key), expected: own(expected, key) }
  }
}

function* pairItems(actual: unknown[], expected: unknown[], path: string): Iterable<Difference> {
  for (const [left, right] of align(actual, expected, (a, b) => areEqual(a, b) === true)) {
    yield {
      path: joinPath(path, left ?? (right as number)),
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
