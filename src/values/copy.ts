import { types } from 'node:util'
import { type Fields, isObject, isRecord, tagOf } from './kinds'
import { hasHiddenState, isIterator, ITEMS_ACCESSOR, readVisibleState } from './visible-state'

/** Limits how deep we follow getters, because each getter may return a new instance. */
const MAX_GETTER_DEPTH = 4

/** Makes a deep copy that is equal to the value. Later changes to the value do not affect it. */
export function copyOf(value: unknown, copies = new Map<unknown, unknown>(), depth = 0): unknown {
  if (!isObject(value)) return value
  if (copies.has(value)) return copies.get(value)
  const copyMember = (member: unknown): unknown => copyOf(member, copies, depth)
  const builtIn = copyBuiltIn(value)
  if (builtIn) return builtIn
  const copy = emptyLike(value)
  if (!copy) return value
  copies.set(value, copy)
  if (types.isMap(value)) {
    for (const [key, member] of value) Map.prototype.set.call(copy, key, copyMember(member))
  }
  if (types.isSet(value)) {
    for (const member of value) Set.prototype.add.call(copy, copyMember(member))
  }
  for (const key of Reflect.ownKeys(value)) {
    const enumerable = Object.prototype.propertyIsEnumerable.call(value, key)
    const property = Object.getOwnPropertyDescriptor(value, key) as PropertyDescriptor
    const { configurable } = property
    // An enumerable getter is read now and stored as data. Any other getter is copied as it is.
    const isData = enumerable || 'value' in property
    const descriptor = isData
      ? { value: copyMember(value[key]), enumerable, writable: true, configurable }
      : property
    Reflect.defineProperty(copy, key, descriptor)
  }
  if (hasHiddenState(value) && depth < MAX_GETTER_DEPTH) {
    copyVisibleState(copy, value, (member) => copyOf(member, copies, depth + 1))
  }
  return copy
}

/** Copies a Date, binary data, a DOM node, a URL or the like. It returns undefined for the rest. */
function copyBuiltIn(value: Fields): unknown {
  if (types.isDate(value)) return new Date(value)
  if (Buffer.isBuffer(value)) return Buffer.from(value)
  if (types.isTypedArray(value) || types.isArrayBuffer(value)) return value.slice(0)
  if (typeof value.cloneNode === 'function') {
    return (value.cloneNode as (deep: boolean) => unknown)(true)
  }
  if (!['URL', 'URLSearchParams', 'Headers'].includes(tagOf(value))) return undefined
  return Reflect.construct(value.constructor, [value])
}

/**
 * Creates an empty object of the same class. It returns undefined for a value that cannot be
 * created again, such as a promise or an error.
 */
function emptyLike(value: Fields): object | undefined {
  let empty: object
  if (Array.isArray(value)) empty = []
  else if (types.isMap(value)) empty = new Map()
  else if (types.isSet(value)) empty = new Set()
  else if (isRecord(value) && !isIterator(value)) empty = {}
  else return undefined
  return Object.setPrototypeOf(empty, Object.getPrototypeOf(value) as object | null) as object
}

/**
 * Private fields cannot be copied. So the copy gets properties of its own that return what the
 * getters and methods of the instance return now.
 */
function copyVisibleState(
  copy: object,
  instance: Fields,
  copyMember: (member: unknown) => unknown,
): void {
  for (const [name, value] of readVisibleState(instance)) {
    const copied = copyMember(value)
    if (name === ITEMS_ACCESSOR) {
      Reflect.defineProperty(copy, Symbol.iterator, { value: () => (copied as unknown[]).values() })
    } else if (name.endsWith('()')) {
      Reflect.defineProperty(copy, name.slice(0, -2), { value: () => copied })
    } else Reflect.defineProperty(copy, name, { value: copied })
  }
}
