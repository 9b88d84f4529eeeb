// These functions test a single value. `like`, the sentences and the placeholders all use them.

import { types } from 'node:util'
import { type Instant, instantOf, readIsoDate } from './instant'
import { type Answer, describeType } from './kinds'
import type { Decimal } from './numeral'

const URL_WITH_HOST = /^[a-z][a-z\d+.-]*:\/\/[^\s/]\S*$/i
const UUID = /^[\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12}$/i
const ATOM = String.raw`[\p{L}\p{N}!#$%&'*+/=?^_\x60{|}~-]+`
const LABEL = String.raw`[\p{L}\p{N}](?:[\p{L}\p{N}-]{0,61}[\p{L}\p{N}])?`
const EMAIL = new RegExp(String.raw`^${ATOM}(?:\.${ATOM})*@(?:${LABEL}\.)+(?=\p{L}.)${LABEL}$`, 'u')

/** Turns a test of text into a test of any value, which refuses a value that is not text. */
const textPredicate =
  (test: (text: string) => boolean) =>
  (value: unknown): Answer =>
    typeof value === 'string' ? test(value) : `needs text, not ${describeType(value)}`

export const isUuid = textPredicate((text) => UUID.test(text))
export const isEmailAddress = textPredicate((text) => text.length <= 254 && EMAIL.test(text))
const isUrlText = textPredicate((text) => URL_WITH_HOST.test(text) && URL.canParse(text))

/** A URL needs a scheme and a host, so `localhost:3000` and `undefined/orders` are not URLs. */
export function isUrl(value: unknown): Answer {
  return isUrlText(value instanceof URL ? value.href : value)
}

export function isNumber(value: unknown): boolean {
  return typeof value === 'bigint' || (typeof value === 'number' && !Number.isNaN(value))
}

export function isInteger(value: unknown): Answer {
  if (!isNumber(value)) return `needs a number, not ${describeType(value)}`
  return typeof value === 'bigint' || Number.isInteger(value)
}

export function isDate(value: unknown): boolean {
  if (typeof value === 'string') return readIsoDate(value) !== undefined
  return types.isDate(value) && instantOf(value) !== undefined
}

export function isNearInTime(value: unknown, other: unknown, milliseconds: Decimal): Answer {
  return testTimes(value, other, (time, otherTime) => time.isWithin(milliseconds, otherTime))
}

/** Applies `test` to two times, or returns a string that says which value is not a time. */
export function testTimes(
  value: unknown,
  other: unknown,
  test: (time: Instant, otherTime: Instant) => boolean,
): Answer {
  const time = instantOf(value)
  const otherTime = instantOf(other)
  if (time && otherTime) return test(time, otherTime)
  return `${time ? 'that' : 'it'} is neither a Date nor a date as ISO 8601 text`
}

/** Removes differences of case. Upper case comes first, so that 'ß' and 'SS' both become 'ss'. */
export function foldCase(text: string): string {
  return text.toUpperCase().toLowerCase()
}
