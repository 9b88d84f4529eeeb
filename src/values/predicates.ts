import { types } from 'node:util'
import { instantOf } from './instant'
import { type Answer, describeType } from './kinds'

// What one may ask of a single value. `like`, the sentences and the placeholders all ask it here.

const UUID = /^[\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12}$/i
const ATOM = String.raw`[\p{L}\p{N}!#$%&'*+/=?^_\x60{|}~-]+`
const LABEL = String.raw`[\p{L}\p{N}](?:[\p{L}\p{N}-]{0,61}[\p{L}\p{N}])?`
const EMAIL = new RegExp(String.raw`^${ATOM}(?:\.${ATOM})*@(?:${LABEL}\.)+(?=\p{L}.)${LABEL}$`, 'u')

const ofText =
  (holds: (text: string) => boolean) =>
  (value: unknown): Answer =>
    typeof value === 'string' ? holds(value) : `needs text, not ${describeType(value)}`

export const isUuid = ofText((text) => UUID.test(text))
export const isEmailAddress = ofText((text) => text.length <= 254 && EMAIL.test(text))

/** With a scheme and a host, so that neither `localhost:3000` nor `undefined/orders` is one. */
export function isUrl(value: unknown): Answer {
  const text = value instanceof URL ? value.href : value
  return ofText((one) => /^[a-z][a-z\d+.-]*:\/\/[^\s/]\S*$/i.test(one) && URL.canParse(one))(text)
}

export function isNumber(value: unknown): boolean {
  return typeof value === 'bigint' || (typeof value === 'number' && !Number.isNaN(value))
}

export function isInteger(value: unknown): Answer {
  if (!isNumber(value)) return `needs a number, not ${describeType(value)}`
  return typeof value === 'bigint' || Number.isInteger(value)
}

export function isDate(value: unknown): boolean {
  return (typeof value === 'string' || types.isDate(value)) && instantOf(value) !== undefined
}

export function isNearInTime(value: unknown, other: unknown, milliseconds: number): Answer {
  const apart = timeBetween(value, other)
  return typeof apart === 'string' ? apart : Math.abs(apart) <= milliseconds
}

/** Milliseconds from `other` to `value`, or why there is no telling. */
export function timeBetween(value: unknown, other: unknown): number | string {
  const [one, two] = [instantOf(value), instantOf(other)]
  if (one !== undefined && two !== undefined) return one - two
  return `${one === undefined ? 'it' : 'that'} is neither a Date nor a date as ISO 8601 text`
}

export function foldCase(text: string): string {
  return text.toUpperCase().toLowerCase()
}
