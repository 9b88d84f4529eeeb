import { isDeepStrictEqual, types } from 'node:util'
import type { Answer } from './answer'
import { type Fields, isNamedList, isObject, kindOf, MISSING_AWAIT, tagOf } from './kinds'

const SEALED = new Set('WeakMap WeakSet WeakRef Blob File Request Response Generator'.split(' '))

/** The one meaning of "equal", for every check. */
export function areEqual(a: unknown, b: unknown): Answer {
  if (a === b) return true
  if (!isObject(a) || !isObject(b)) return Object.is(a, b)
  return isDeepStrictEqual(a, b) && agreeInside(a, b, undefined)
}

/** Node calls any two promises equal, or any two Headers: it cannot see what they hold. */
function agreeInside(a: Fields, b: Fields, seen: Set<object> | undefined): Answer {
  if (a.constructor !== Object && !Array.isArray(a)) {
    if (types.isPromise(a)) return MISSING_AWAIT
    if (SEALED.has(tagOf(a))) return `the content of ${kindOf(a)} cannot be compared`
    if (isNamedList(a) && isNamedList(b)) return areEqual([...a], [...b])
    if (ArrayBuffer.isView(a)) return true
  }
  const isMap = a instanceof Map
  for (const key of isMap ? (a.keys() as Iterable<string>) : keysOfObjects(a)) {
    const left: unknown = isMap ? a.get(key) : a[key]
    const right: unknown = b instanceof Map ? b.get(key) : b[key]
    if (left === right || !isObject(left) || !isObject(right) || seen?.has(left)) continue
    seen ??= new Set()
    const answer = agreeInside(left, right, seen.add(left))
    if (answer !== true) return answer
  }
  return true
}

const NO_KEYS: readonly string[] = []

function keysOfObjects(value: Fields): readonly string[] {
  if (Array.isArray(value)) return value.some(isObject) ? Object.keys(value) : NO_KEYS
  for (const key in value) if (isObject(value[key])) return Object.keys(value)
  return NO_KEYS
}
