import { types } from 'node:util'
import { equal } from './equality'
import {
  type Fields,
  isNamedList,
  isObject,
  isPlainObject,
  isPromiseLike,
  isRecord,
  kindOf,
  MISSING_AWAIT,
} from '../values/kinds'
import { explain, type Mismatch, mismatch } from './mismatch'
import { joinPath } from '../values/path'

export function* fields(actual: unknown, expected: unknown): Generator<Mismatch, void, void> {
  const claim = mismatch`${actual} has the fields ${expected}`
  if (!isRecord(expected) && !Array.isArray(expected)) {
    yield explain(claim, `needs an object of fields, not ${kindOf(expected)}`)
  } else if (!Array.isArray(expected) && Reflect.ownKeys(expected).length === 0) {
    yield explain(claim, 'no field is named, so nothing would be checked')
  } else {
    yield* compareMembers(actual, expected as Fields, '', [])
  }
}

type Visit = readonly [actual: unknown, expected: unknown]

function* compareMembers(
  actual: unknown,
  expected: Fields,
  path: string,
  above: Visit[],
): Generator<Mismatch, void, void> {
  if (above.some((visit) => visit[0] === actual && visit[1] === expected)) return
  const whole = { ...mismatch`${actual} == ${expected}`, field: path }
  let keys: PropertyKey[] = Object.keys(expected)
  if (Array.isArray(expected)) {
    if (!Array.isArray(actual)) return yield explain(whole, `needs an array, not ${kindOf(actual)}`)
    if (actual.length !== expected.length) {
      yield explain(whole, `its length is ${actual.length}, not ${expected.length}`)
    }
    keys = [...expected.keys()].slice(0, actual.length)
  } else if (!isObject(actual) || (Array.isArray(actual) && keys.length === 0)) {
    return yield explain(whole, `needs an object, not ${kindOf(actual)}`)
  } else {
    keys.push(...Object.getOwnPropertySymbols(expected))
  }
  above.push([actual, expected])
  for (const key of keys) {
    yield* compareField(actual as Fields, key, expected[key], joinPath(path, key), above)
  }
  above.pop()
}

function* compareField(
  owner: Fields,
  key: PropertyKey,
  expected: unknown,
  field: string,
  above: Visit[],
): Generator<Mismatch, void, void> {
  const isLookup = types.isMap(owner) || isNamedList(owner)
  let actual: unknown
  try {
    actual = isLookup ? owner.get(key as string) : owner[key]
  } catch (error) {
    return yield { ...mismatch`${error} == ${expected}`, field, reason: 'reading the field threw' }
  }
  const claim = { ...mismatch`${actual} == ${expected}`, field }
  if (expected !== undefined && !(isLookup ? owner.has(key as string) : key in owner)) {
    yield explain(claim, 'the field is missing')
  } else if (isPromiseLike(actual) || isPromiseLike(expected)) {
    yield { ...claim, reason: MISSING_AWAIT, misuse: true }
  } else if (isPlainObject(expected) || Array.isArray(expected)) {
    yield* compareMembers(actual, expected as Fields, field, above)
  } else {
    const found = equal(actual, expected)
    if (found) yield { ...found, field }
  }
}
