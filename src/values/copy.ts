import { types } from 'node:util'
import { type Fields, isObject, isRecord, tagOf } from './kinds'
import { hasHiddenState, isIterator, ITEMS, readVisibleState } from './visible-state'

/** A getter may make new instances without end. */
const DEEPEST_VIEW = 4

/** A copy that is equal to the value, and that no later change to the value reaches. */
export function copyOf(value: unknown, copies = new Map<unknown, unknown>(), depth = 0): unknown {
  if (!isObject(value)) return value
  if (copies.has(value)) return copies.get(value)
  const inner = (member: unknown): unknown => copyOf(member, copies, depth)
  const whole = copyAtOnce(value)
  if (whole) return whole
  const copy = emptyLike(value)
  if (!copy) return value
  copies.set(value, copy)
  if (types.isMap(value))
    for (const [key, member] of value) Map.prototype.set.call(copy, key, inner(member))
  if (types.isSet(value)) for (const member of value) Set.prototype.add.call(copy, inner(member))
  for (const key of Reflect.ownKeys(value)) {
    const enumerable = Object.prototype.propertyIsEnumerable.call(value, key)
    const property = Object.getOwnPropertyDescriptor(value, key) as PropertyDescriptor
    const isData = enumerable || 'value' in property
    Reflect.defineProperty(
      copy,
      key,
      isData
        ? {
            value: inner(value[key]),
            enumerable,
            writable: true,
            configurable: property.configurable,
          }
        : property,
    )
  }
  if (hasHiddenState(value) && depth < DEEPEST_VIEW)
    shadow(copy, value, (member) => copyOf(member, copies, depth + 1))
  return copy
}

function copyAtOnce(value: Fields): unknown {
  if (types.isDate(value)) return new Date(value)
  if (Buffer.isBuffer(value)) return Buffer.from(value)
  if (types.isTypedArray(value) || types.isArrayBuffer(value)) return value.slice(0)
  if (typeof value.cloneNode === 'function')
    return (value.cloneNode as (deep: boolean) => unknown)(true)
  if (!['URL', 'URLSearchParams', 'Headers'].includes(tagOf(value))) return undefined
  return Reflect.construct(value.constructor, [value])
}

/** Nothing for what cannot be made anew, such as a promise or an error. */
function emptyLike(value: Fields): object | undefined {
  const empty = Array.isArray(value)
    ? []
    : types.isMap(value)
      ? new Map()
      : types.isSet(value)
        ? new Set()
        : undefined
  if (!empty && (!isRecord(value) || isIterator(value))) return undefined
  return Object.setPrototypeOf(empty ?? {}, Object.getPrototypeOf(value) as object | null) as object
}

/** Private state cannot be copied, so the copy is made to show what the instance shows now. */
function shadow(copy: object, instance: Fields, inner: (member: unknown) => unknown): void {
  for (const [name, shown] of readVisibleState(instance)) {
    const kept = inner(shown)
    if (name === ITEMS)
      Reflect.defineProperty(copy, Symbol.iterator, { value: () => (kept as unknown[]).values() })
    else if (name.endsWith('()'))
      Reflect.defineProperty(copy, name.slice(0, -2), { value: () => kept })
    else Reflect.defineProperty(copy, name, { value: kept })
  }
}
