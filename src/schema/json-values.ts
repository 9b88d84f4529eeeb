// How JSON Schema sees a JavaScript value.
import { type Fields, isObject, isRecord } from '../values/kinds'

export type JsonNumber = number | bigint

/** Returns the JSON type of a value, or `undefined` if it has none, as NaN or a function. */
export function jsonTypeOf(value: unknown): string | undefined {
  if (value === null) return 'null'
  if (Array.isArray(value)) return 'array'
  if (typeof value === 'number') return Number.isFinite(value) ? 'number' : undefined
  // Our JSON reader gives a bigint for an integer that a number cannot hold.
  if (typeof value === 'bigint') return Number.isSafeInteger(Number(value)) ? undefined : 'number'
  return ['string', 'boolean', 'object'].includes(typeof value) ? typeof value : undefined
}

export function isOfType(value: unknown, type: string): boolean {
  // This is the type of a download in Swagger 2.0.
  if (type === 'file') return value !== undefined
  if (type !== 'integer') return jsonTypeOf(value) === type
  return typeof value === 'bigint' ? jsonTypeOf(value) === 'number' : Number.isInteger(value)
}

/** A getter of a class counts as a property, but `toString` and the like do not. */
export function hasProperty(owner: Fields, name: string): boolean {
  return (Object.hasOwn(owner, name) || !(name in Object.prototype)) && owner[name] !== undefined
}

/** A number has already been rounded, so we round the schema's long integer in the same way. */
export function roundedLike(value: unknown, written: JsonNumber): JsonNumber {
  return typeof value === 'number' ? Number(written) : written
}

/** Compares by content. Prototypes and the order of keys do not count. */
export function isSameJson(value: unknown, written: unknown): boolean {
  if (typeof written === 'bigint') return value === roundedLike(value, written)
  if (typeof value === 'bigint' && jsonTypeOf(value)) {
    return Number.isInteger(written) && value === BigInt(written as number)
  }
  if (!isObject(value) || !isObject(written)) return value === written
  const isSameKind = Array.isArray(written) ? Array.isArray(value) : isRecord(value)
  const keys = Object.keys(written)
  return (
    isSameKind &&
    keys.length === Object.keys(value).length &&
    keys.every((key) => Object.hasOwn(value, key) && isSameJson(value[key], written[key]))
  )
}

/** Returns the positions of the first two equal items. */
export function findDuplicate(items: readonly unknown[]): [number, number] | undefined {
  const positions = new Map<string, number>()
  for (const [index, item] of items.entries()) {
    const text = canonicalText(item)
    const earlier = positions.get(text)
    if (earlier !== undefined) return [earlier, index]
    positions.set(text, index)
  }
  return undefined
}

function canonicalText(value: unknown): string {
  if (typeof value === 'string') return JSON.stringify(value)
  if (!isObject(value)) return String(value)
  if (Array.isArray(value)) return `[${value.map(canonicalText).join()}]`
  if (typeof value.toJSON === 'function') return canonicalText((value.toJSON as () => unknown)())
  if (value instanceof Map || value instanceof Set) return canonicalText([...value])
  const members = Object.keys(value)
    .sort()
    .map((key) => `${JSON.stringify(key)}:${canonicalText(value[key])}`)
  return `{${members.join()}}`
}

/** Divides in decimal, so 1070468.14 is a multiple of 0.01. In floating point, it is not. */
export function isMultipleOf(value: JsonNumber, divisor: JsonNumber): boolean {
  const [a, b] = [toDecimal(value), toDecimal(divisor)]
  const exponent = Math.min(a.exponent, b.exponent)
  const scale = (one: typeof a): bigint => one.digits * 10n ** BigInt(one.exponent - exponent)
  return scale(a) % scale(b) === 0n
}

function toDecimal(value: JsonNumber): { digits: bigint; exponent: number } {
  const [mantissa = '', exponent = '0'] = String(value).split('e')
  const [whole = '', fraction = ''] = mantissa.split('.')
  return { digits: BigInt(whole + fraction), exponent: Number(exponent) - fraction.length }
}
