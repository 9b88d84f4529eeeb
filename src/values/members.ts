import { types } from 'node:util'

/** A Map, or a web collection that is read like one. */
function isLookup(value: unknown): value is Map<unknown, unknown> {
  return types.isMap(value) || value instanceof URLSearchParams || tagOf(value) === 'Headers'
}

function tagOf(value: unknown): string {
  return Object.prototype.toString.call(value).slice('[object '.length, -1)
}

export function isList(value: unknown): value is Iterable<unknown> {
  return Array.isArray(value) || types.isSet(value) || types.isTypedArray(value)
}

export function isRecord(value: unknown): value is Record<string, unknown> {
  return tagOf(value) === 'Object'
}

/** The member of a value, or `undefined`. What every object inherits is no member. */
export function memberOf(owner: unknown, key: string | number): unknown {
  if (typeof owner === 'string') return key === 'length' ? owner.length : undefined
  if (typeof owner !== 'object' || owner === null) return undefined
  if (isLookup(owner) && owner.has(key)) return owner.get(key)
  if (typeof key === 'number' && isList(owner)) {
    return (Array.isArray(owner) ? owner : [...owner]).at(key) as unknown
  }
  const member = (owner as Record<string, unknown>)[key]
  const isMethod = typeof member === 'function' && !isRecord(owner)
  return (key in Object.prototype || isMethod) && !Object.hasOwn(owner, key) ? undefined : member
}

/** The names that `memberOf` finds, getters of a class among them. */
export function keysOf(owner: object): string[] {
  if (isLookup(owner)) return [...owner.keys()].map(String)
  const above = Object.getOwnPropertyDescriptors(Object.getPrototypeOf(owner) ?? {})
  const getters = Object.keys(above).filter((key) => above[key]?.get && key !== '__proto__')
  const isData = (key: string): boolean =>
    typeof Object.getOwnPropertyDescriptor(owner, key)?.value !== 'function'
  return [...Object.keys(owner).filter(isData), ...getters]
}

/** How many characters, elements or fields a value has. */
export function sizeOf(value: unknown): number | undefined {
  if (typeof value === 'string' || Array.isArray(value)) return value.length
  if (isList(value) || isLookup(value)) return [...value].length
  // An instance may keep all that it has behind getters.
  return isRecord(value) ? Object.keys(value).length || keysOf(value).length : undefined
}
