import { types } from 'node:util'
import { classShapeOf } from './class-shape'
import {
  type Fields,
  isIterable,
  isObject,
  isPlainObject,
  isRecord,
  isWebCollection,
  ownValueOf,
} from './kinds'
import { hasHiddenState, isIterator, ITEMS_ACCESSOR, readVisibleState } from './visible-state'

/** Returns true for a Map, and for a web collection such as `Headers`, which is read like a Map. */
export function isMapLike(value: unknown): value is Map<unknown, unknown> {
  return types.isMap(value) || isWebCollection(value)
}

export function isList(value: unknown): value is Iterable<unknown> {
  return Array.isArray(value) || types.isSet(value) || types.isTypedArray(value)
}

/**
 * Reads a field, a Map entry or a list item. A negative index counts from the end. It returns
 * undefined for what every object inherits, such as `toString`, and for built-in methods.
 */
export function memberOf(owner: unknown, key: string | number): unknown {
  if (typeof owner === 'string') return key === 'length' ? owner.length : undefined
  if (!isObject(owner)) return undefined
  if (isMapLike(owner) && owner.has(key)) return owner.get(key)
  if (typeof key === 'number' && isList(owner)) {
    return (Array.isArray(owner) ? owner : [...owner]).at(key) as unknown
  }
  const member = owner[key]
  const isMethod = typeof member === 'function' && !isRecord(owner)
  return (key in Object.prototype || isMethod) && !Object.hasOwn(owner, key) ? undefined : member
}

/**
 * Returns true for an own property, a getter or inherited data. An inherited method is no field.
 */
export function hasField(owner: Fields, key: PropertyKey): boolean {
  if (Object.hasOwn(owner, key)) return true
  if (!(key in owner) || key in Object.prototype) return false
  return classShapeOf(owner).getters.includes(key as string) || typeof owner[key] !== 'function'
}

/** Returns the own keys of an object, and the names of the getters of its class. */
export function fieldsOf(record: object): string[] {
  const own = Object.keys(record)
  if (isPlainObject(record) || !isRecord(record)) return own
  return [...new Set([...own, ...classShapeOf(record).getters])]
}

/** Returns the names that `memberOf` can read, except the names of functions. */
export function keysOf(owner: object): string[] {
  if (isMapLike(owner)) return [...owner.keys()].map(String)
  const isData = (key: string): boolean => typeof ownValueOf(owner, key) !== 'function'
  return [...new Set([...Object.keys(owner).filter(isData), ...classShapeOf(owner).getters])]
}

/** Counts the characters, items or fields of a value. It returns undefined if that is unknown. */
export function sizeOf(value: unknown): number | undefined {
  if (typeof value === 'string' || Array.isArray(value)) return value.length
  if (isList(value) || isMapLike(value)) return [...value].length
  if (!isRecord(value) || isIterator(value)) return undefined
  if (isIterable(value)) {
    return (readVisibleState(value).get(ITEMS_ACCESSOR) as unknown[] | undefined)?.length
  }
  // An instance without own properties may still have getters, or hidden state.
  return (
    Object.keys(value).length || keysOf(value).length || (hasHiddenState(value) ? undefined : 0)
  )
}
