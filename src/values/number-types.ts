import { type Fields, isObject, isPlainObject } from './kinds'

/** 5 beside 5n is 5n, and the other way round, wherever no digit is lost by it. */
export function toNumberTypeOf(like: unknown, value: unknown): unknown {
  if (typeof like === 'bigint' && Number.isSafeInteger(value)) return BigInt(value as number)
  const isExact = typeof value === 'bigint' && String(Number(value)) === String(value)
  return typeof like === 'number' && isExact ? Number(value) : value
}

/** The same for each number in a value that was read from JSON. */
export function toNumberTypesOf(like: unknown, json: unknown, depth = 0): unknown {
  if (!isObject(like) || depth > 100) return toNumberTypeOf(like, json)
  if (!Array.isArray(json) && !isPlainObject(json)) return json
  let copy: Fields | undefined
  for (const [key, member] of Object.entries(json)) {
    if (typeof member === 'string') continue
    const changed = toNumberTypesOf(like[key], member, depth + 1)
    if (Object.is(changed, member)) continue
    copy ??= (Array.isArray(json) ? [...(json as unknown[])] : { ...json }) as Fields
    copy[key] = changed
  }
  return copy ?? json
}
