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

/** An object whose content is its properties, as a Date's, an array's or a URL's is not. */
export function isRecord(value: unknown): value is Fields {
  return isPlainObject(value) || (isObject(value) && tagOf(value) === 'Object')
}

export function isIterable(value: unknown): value is Iterable<unknown> {
  return isObject(value) && typeof value[Symbol.iterator] === 'function'
}

export function isPromiseLike(value: unknown): value is PromiseLike<unknown> {
  return isObject(value) && typeof value.then === 'function'
}

/** A web collection of named values, which keeps them where Node's comparison may not look. */
export function isWebCollection(value: unknown): value is URLSearchParams {
  return isObject(value) && ['Headers', 'URLSearchParams', 'FormData'].includes(tagOf(value))
}

export function tagOf(value: object): string {
  return Object.prototype.toString.call(value).slice('[object '.length, -1)
}

/** Names the kind of a value for a message, without showing the value. */
export function describeType(value: unknown): string {
  if (value === null || value === undefined || Number.isNaN(value)) return String(value)
  if (types.isDate(value) && Number.isNaN(value.getTime())) return 'an invalid Date'
  const kind = isObject(value) ? tagOf(value).replace(/^(Object|Array)$/, lower) : typeof value
  return `${/^[aeio]/i.test(kind) ? 'an' : 'a'} ${kind}`
}

function lower(text: string): string {
  return text.toLowerCase()
}

export function haveSamePrototype(a: object, b: object): boolean {
  return Object.getPrototypeOf(a) === Object.getPrototypeOf(b)
}

/** An own property's value, read without running a getter. */
export function ownValueOf(owner: object, key: PropertyKey): unknown {
  return Object.getOwnPropertyDescriptor(owner, key)?.value
}

/**
 * Yes, no, or why the question makes no sense. A check and its negation each pass on one
 * answer alone, so that a senseless question fails both.
 */
export type Answer = boolean | string
