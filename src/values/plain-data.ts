// This is the fast path of `areEqual`, for plain objects and arrays that hold only more of the same,
// or primitives. Such data has no hidden state, so one pass over it is enough.
import { types } from 'node:util'
import { hasLostDigits } from './hidden-state'
import { type Fields, isObject } from './kinds'
import { isPattern } from './patterns/find-pattern'

/** A getter can make data that has no end. Each level has two ancestors, one on each side. */
const MAX_ANCESTORS = 100

/** We list the keys of an array, and Node need not. So it is faster on a long list of primitives. */
const MAX_PRIMITIVE_ITEMS = 100

/**
 * Returns true only if the full comparison would find the values equal, and have no doubt. False
 * does not mean that they differ, only that the full comparison must decide.
 */
export function areSamePlainData(a: Fields, b: Fields): boolean {
  try {
    return areSameObjects(a, b, [])
  } catch {
    // A getter threw. The full comparison will report that.
    return false
  }
}

function areSameValues(a: unknown, b: unknown, ancestors: object[]): boolean {
  if (typeof a === 'string') return a === b
  if (!isObject(a)) return Object.is(a, b) && !hasLostDigits(a)
  if (a === b) return !isPattern(a)
  return isObject(b) && areSameObjects(a, b, ancestors)
}

function areSameObjects(a: Fields, b: Fields, ancestors: object[]): boolean {
  const isArray = Array.isArray(a)
  if (!isOrdinary(a, isArray) || !isOrdinary(b, isArray)) return false
  // The versions of Node have different rules for cycles.
  if (ancestors.length >= MAX_ANCESTORS || ancestors.includes(a) || ancestors.includes(b)) {
    return false
  }
  ancestors.push(a, b)
  const areSame = isArray
    ? areSameItems(a as unknown as unknown[], b as unknown as unknown[], ancestors)
    : areSameFields(a, b, ancestors)
  ancestors.pop()
  ancestors.pop()
  return areSame && hasNoSymbols(a) && hasNoSymbols(b)
}

function isOrdinary(value: object, isArray: boolean): boolean {
  return (
    !types.isProxy(value) &&
    Object.getPrototypeOf(value) === (isArray ? Array.prototype : Object.prototype) &&
    Object.prototype.toString.call(value) === (isArray ? '[object Array]' : '[object Object]')
  )
}

function hasNoSymbols(value: object): boolean {
  return Object.getOwnPropertySymbols(value).length === 0
}

function areSameFields(a: Fields, b: Fields, ancestors: object[]): boolean {
  const keys = Object.keys(a)
  const otherKeys = Object.keys(b)
  if (keys.length !== otherKeys.length) return false
  // `Object.values` is much faster than reading each key.
  const values = Object.values(a)
  const otherValues = Object.values(b)
  if (values.length !== keys.length || otherValues.length !== keys.length) return false
  for (let index = 0; index < keys.length; index++) {
    const key = keys[index] as string
    const isInPlace = key === otherKeys[index]
    if (!isInPlace && !Object.prototype.propertyIsEnumerable.call(b, key)) return false
    const other = isInPlace ? otherValues[index] : b[key]
    if (!areSameValues(values[index], other, ancestors)) return false
  }
  return true
}

function areSameItems(a: unknown[], b: unknown[], ancestors: object[]): boolean {
  if (a.length !== b.length || (a.length > MAX_PRIMITIVE_ITEMS && !isObject(a[0]))) return false
  for (let index = 0; index < a.length; index++) {
    if (!areSameValues(a[index], b[index], ancestors)) return false
  }
  return hasOnlyIndexes(a) && hasOnlyIndexes(b)
}

/** Returns true for an array with no holes and no named fields. Its indexes are its first keys. */
function hasOnlyIndexes(items: unknown[]): boolean {
  const keys = Object.keys(items)
  const last = items.length - 1
  return keys.length === items.length && (last < 0 || keys[last] === String(last))
}
