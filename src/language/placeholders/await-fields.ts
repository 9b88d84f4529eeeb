// A comparison is synchronous, but a field may hold a promise, or its getter may return one. This
// file awaits the fields that expected JSON names, and reads no others.
import { isAdapterField, readMember } from '../../adapters/read-member'
import { type Fields, isObject, isPromiseLike } from '../../values/kinds'
import { fieldsOf, isMapLike } from '../../values/members'
import { Pattern } from '../../values/patterns/pattern'

/** The places that JSON names. All items of a list share one shape, because order may not count. */
export interface Shape {
  fields?: Map<string, Shape>
  items?: Shape
}

export function shapeOf(expected: unknown, shape: Shape = {}): Shape {
  if (expected instanceof Pattern) {
    // Of the placeholders, only `each:`, `optional:` and `nullable:` hold a value.
    const inner = expected.words === 'each:' ? (shape.items ??= {}) : shape
    for (const value of expected.values) shapeOf(value, inner)
  } else if (Array.isArray(expected)) {
    for (const item of expected) shapeOf(item, (shape.items ??= {}))
  } else if (isObject(expected)) {
    const fields = (shape.fields ??= new Map<string, Shape>())
    for (const key of Object.keys(expected))
      fields.set(key, shapeOf(expected[key], fields.get(key)))
  }
  return shape
}

/**
 * Returns a promise of a copy of `value` in which the promises are replaced by their results. It
 * returns undefined if there is nothing to wait for. `value` itself is never changed.
 */
export function awaitFields(value: unknown, shape: Shape): Promise<unknown> | undefined {
  if (!isObject(value)) return undefined
  if (isPromiseLike(value)) {
    return Promise.resolve(value).then((result) => awaitFields(result, shape) ?? result)
  }
  const pending = new Map<string, Promise<unknown>>()
  const visit = (key: string | number, inner: Shape): void => {
    try {
      const promise = awaitFields(readField(value, key), inner)
      if (promise) pending.set(String(key), promise)
    } catch {
      // A getter threw. The comparison itself will report that.
    }
  }
  const { items, fields } = shape
  if (!Array.isArray(value)) fields?.forEach((inner, key) => visit(key, inner))
  else if (items) value.forEach((_, index) => visit(index, items))
  return pending.size > 0 ? copyWithResults(value, shape, pending) : undefined
}

function readField(owner: Fields, key: string | number): unknown {
  // The field of an adapter is always given as a promise, so that it becomes a part of the copy.
  if (isAdapterField(owner, key)) return new Promise((resolve) => resolve(readMember(owner, key)))
  return isMapLike(owner) ? owner.get(key) : owner[key]
}

async function copyWithResults(
  value: Fields,
  { fields }: Shape,
  pending: ReadonlyMap<string, Promise<unknown>>,
): Promise<object> {
  const results = await Promise.allSettled(pending.values())
  const source = isMapLike(value) ? (Object.fromEntries(value) as Fields) : value
  // A Map becomes an instance of no known class, so that it still does not equal a plain object.
  // So does an object with an adapter, because the methods of its class would not work on a copy.
  const isForeign =
    isMapLike(value) || [...pending.keys()].some((key) => isAdapterField(value, key))
  const prototype = isForeign ? {} : (Object.getPrototypeOf(value) as object | null)
  const copy = (Array.isArray(value) ? [...value] : Object.create(prototype)) as object
  const define = (key: string, descriptor: PropertyDescriptor): void => {
    const enumerable = Object.prototype.propertyIsEnumerable.call(source, key)
    Object.defineProperty(copy, key, { ...descriptor, enumerable, configurable: true })
  }
  if (!Array.isArray(value)) {
    for (const key of new Set([...fieldsOf(source), ...(fields?.keys() ?? [])])) {
      const own = Object.getOwnPropertyDescriptor(source, key)
      // A getter must run on the original, which has the private fields.
      if (own && 'value' in own) define(key, own)
      else if (key in source) define(key, { get: () => source[key] })
    }
  }
  Array.from(pending.keys()).forEach((key, index) => {
    const result = results[index] as PromiseSettledResult<unknown>
    const rethrow = (): never => {
      throw (result as PromiseRejectedResult).reason
    }
    define(key, result.status === 'fulfilled' ? { value: result.value } : { get: rethrow })
  })
  return copy
}
