import { type Fields, isObject, isPlainObject } from './kinds'

const MAX_DEPTH = 100

/**
 * Converts `value` to the number type of `model`, if no digit is lost. For example, 5 becomes 5n if
 * `model` is a bigint, and 5n becomes 5 if `model` is a number.
 */
export function toNumberTypeOf(model: unknown, value: unknown): unknown {
  if (typeof model === 'bigint' && Number.isSafeInteger(value)) return BigInt(value as number)
  const isExact = typeof value === 'bigint' && String(Number(value)) === String(value)
  return typeof model === 'number' && isExact ? Number(value) : value
}

/** Applies `toNumberTypeOf` to each number in parsed JSON. It copies the parts that change. */
export function toNumberTypesOf(model: unknown, json: unknown, depth = 0): unknown {
  if (!isObject(model) || depth > MAX_DEPTH) return toNumberTypeOf(model, json)
  if (!Array.isArray(json) && !isPlainObject(json)) return json
  let copy: Fields | undefined
  for (const [key, member] of Object.entries(json)) {
    if (typeof member === 'string') continue
    const converted = toNumberTypesOf(model[key], member, depth + 1)
    if (Object.is(converted, member)) continue
    copy ??= (Array.isArray(json) ? [...(json as unknown[])] : { ...json }) as Fields
    copy[key] = converted
  }
  return copy ?? json
}
