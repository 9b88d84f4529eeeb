import { types } from 'node:util'

/** Returns a string as it is, and decodes a Buffer that is valid UTF-8. Nothing else is text. */
export function textOf(value: unknown): string | undefined {
  if (typeof value === 'string') return value
  if (!types.isUint8Array(value)) return undefined
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(value)
  } catch {
    return undefined
  }
}
