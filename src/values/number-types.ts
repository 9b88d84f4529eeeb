/**
 * Converts `value` to the number type of `model`, if no digit is lost. For example, 5 becomes 5n if
 * `model` is a bigint, and 5n becomes 5 if `model` is a number.
 */
export function toNumberTypeOf(model: unknown, value: unknown): unknown {
  if (typeof model === 'bigint' && Number.isSafeInteger(value)) return BigInt(value as number)
  const isExact = typeof value === 'bigint' && String(Number(value)) === String(value)
  return typeof model === 'number' && isExact ? Number(value) : value
}
