import { types } from 'node:util'

export type Fields = Record<PropertyKey, unknown>

export const MISSING_AWAIT = 'a promise is not a value: add the missing await'

export function isObject(value: unknown): value is Fields {
  return typeof value === 'object' && value !== null
}

export function isPlainObject(value: unknown): value is Fields {
  if (!isObject(value)) return false
  const prototype: unknown = Object.getPrototypeOf(value)
  return prototype === null || Object.getPrototypeOf(prototype) === null
}

/**
 * Returns true for a plain object or an ordinary class instance, whose content is its properties.
 * It returns false for a Date, an array, a URL and the like.
 */
export function isRecord(value: unknown): value is Fields {
  return isPlainObject(value) || (isObject(value) && tagOf(value) === 'Object')
}

export function isIterable(value: unknown): value is Iterable<unknown> {
  return isObject(value) && typeof value[Symbol.iterator] === 'function'
}

export function isPromiseLike(value: unknown): value is PromiseLike<unknown> {
  return isObject(value) && typeof value.then === 'function'
}

/**
 * Returns true for `Headers`, `URLSearchParams` and `FormData`. They keep their entries where
 * Node's comparison may not look.
 */
export function isWebCollection(value: unknown): value is URLSearchParams {
  return isObject(value) && ['Headers', 'URLSearchParams', 'FormData'].includes(tagOf(value))
}

/** Returns the built-in type name of an object, such as `Date` for `[object Date]`. */
export function tagOf(value: object): string {
  return Object.prototype.toString.call(value).slice('[object '.length, -1)
}

/** Names the type of a value for a message, such as "an array", without showing the value. */
export function describeType(value: unknown): string {
  if (value === null || value === undefined || Number.isNaN(value)) return String(value)
  if (types.isDate(value) && Number.isNaN(value.getTime())) return 'an invalid Date'
  let type: string = isObject(value) ? tagOf(value) : typeof value
  if (type === 'Object' || type === 'Array') type = type.toLowerCase()
  return `${/^[aeio]/i.test(type) ? 'an' : 'a'} ${type}`
}

export function haveSamePrototype(a: object, b: object): boolean {
  return Object.getPrototypeOf(a) === Object.getPrototypeOf(b)
}

export const NO_PROTOTYPE =
  'their prototypes differ: one has no prototype, as after Object.create(null)'

/** Says why two objects with different prototypes are not equal. */
export function explainPrototypes(a: object, b: object): string {
  const hasNone = Object.getPrototypeOf(a) === null || Object.getPrototypeOf(b) === null
  return hasNone && isPlainObject(a) && isPlainObject(b) ? NO_PROTOTYPE : 'their prototypes differ'
}

/** Reads the value of an own property without running a getter. */
export function ownValueOf(owner: object, key: PropertyKey): unknown {
  return Object.getOwnPropertyDescriptor(owner, key)?.value
}

/**
 * An answer is true, false, or a string that says why the question makes no sense, such as "needs a
 * number, not a string". A check passes only on true, and its negation only on false. So a string
 * fails both.
 */
export type Answer = boolean | string
