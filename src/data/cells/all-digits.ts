// A tolerance is checked against every digit that was written. These readers return a Numeral
// wherever a JavaScript number would lose some.
import { isObject } from '../../values/kinds'
import { Numeral } from '../../values/numeral'
import { parseJson, withStraightQuotes } from '../parse-json'
import { decimalInCell } from './read-cell'
import { isCell, type Side, toTypeOf } from './same-type'

const STRING_OR_NUMBER = /"[^"\\]*(?:\\.[^"\\]*)*"|-?\d+(?:\.\d+)?(?:[eE][+-]?\d+)?/g
/** A long number is wrapped in a list after this marker, so that parsing keeps its digits. */
const MARKER = '\0all digits'

/** Parses JSON with `parse`, and keeps all the digits of its numbers. */
export function parseWithAllDigits(source: string, parse: (json: string) => unknown): unknown {
  // The text is first parsed as it was written, so that an error quotes the user's own words.
  const value = parse(source)
  const text = withStraightQuotes(source)
  const marked = text.replace(STRING_OR_NUMBER, (token) =>
    Numeral.of(token)?.simplify() instanceof Numeral ? JSON.stringify([MARKER, token]) : token,
  )
  return marked === text ? value : replaceMarkers(parse(marked))
}

function replaceMarkers(value: unknown): unknown {
  if (Array.isArray(value) && value[0] === MARKER) return Numeral.of(value[1] as string)
  if (isObject(value)) {
    for (const key of Object.keys(value)) value[key] = replaceMarkers(value[key])
  }
  return value
}

/** Works like `toTypeOf`, and keeps all the digits of the numbers in a cell. */
export function toTypeWithAllDigits(side: Side, example: unknown): unknown {
  const value = toTypeOf(side, example)
  if (!isCell(side)) return value
  if (typeof value === 'number') return decimalInCell(side.value, side.column)
  const isJson = isObject(value) && /^\s*[[{]/.test(side.value)
  return isJson ? parseWithAllDigits(withStraightQuotes(side.value), parseJson) : value
}
