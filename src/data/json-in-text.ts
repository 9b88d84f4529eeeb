import { textOf } from '../values/text'
import { parseJson } from './parse-json'

/**
 * Returns the JSON object or list that a string or a Buffer holds, and otherwise undefined. Text such
 * as `42` or `true` stays text, so that a field of the wrong type is still found.
 */
export function jsonInText(value: unknown): object | undefined {
  const text = textOf(value)?.trim()
  if (!text || !/^[[{]/.test(text)) return undefined
  try {
    return parseJson(text) as object
  } catch {
    return undefined
  }
}

/**
 * Returns the JSON that text holds, and any other value as it is. A Buffer without JSON becomes its
 * text, so that it is not mistaken for a list of numbers.
 */
export function dataOf(value: unknown): unknown {
  return jsonInText(value) ?? (Buffer.isBuffer(value) ? textOf(value) : undefined) ?? value
}
