import { type Answer, describeType, isObject } from '../values/kinds'
import { doubtBecause, explain, mismatch, type Mismatch } from './mismatch'

const LOCATOR = 'it is a locator, which exists even if its element does not'

export function isTrue(value: unknown): Mismatch | undefined {
  if (!value) return mismatch`${value} is truthy`
  if (value === 'false') return doubtBecause(mismatch`${value} is truthy`, 'it is text')
  if (isLocator(value)) return doubtBecause(mismatch`${value} is truthy`, LOCATOR)
  if (typeof value !== 'function' || isClass(value)) return undefined
  return doubtBecause(mismatch`${value} is truthy`, 'it is a function, which was not called')
}

export function isFalse(value: unknown): Mismatch | undefined {
  return value ? mismatch`${value} is falsy` : undefined
}

export function isNone(value: unknown): Mismatch | undefined {
  return value == null ? undefined : mismatch`${value} is null or undefined`
}

export function isNotNone(value: unknown): Mismatch | undefined {
  if (value == null) return mismatch`${value} is not null or undefined`
  if (!isLocator(value)) return undefined
  return doubtBecause(mismatch`${value} is not null or undefined`, LOCATOR)
}

export function isNaN(value: unknown): Mismatch | undefined {
  const answer = isNumberNaN(value)
  return answer === true ? undefined : explain(mismatch`${value} is NaN`, answer)
}

export function isNotNaN(value: unknown): Mismatch | undefined {
  const answer = isNumberNaN(value)
  return answer === false ? undefined : explain(mismatch`${value} is not NaN`, answer)
}

function isNumberNaN(value: unknown): Answer {
  return typeof value === 'number'
    ? Number.isNaN(value)
    : `needs a number, not ${describeType(value)}`
}

/** Returns true for a class, or for a constructor that inherits, such as a model of Mongoose. */
function isClass(value: object): boolean {
  if (/^class\b[^(]/.test(Function.prototype.toString.call(value))) return true
  const parent: unknown = Object.getPrototypeOf(value)
  const { prototype } = value as { prototype?: unknown }
  return (
    isObject(prototype) &&
    typeof parent === 'function' &&
    isObject(parent.prototype) &&
    Object.prototype.isPrototypeOf.call(parent.prototype, prototype)
  )
}

/**
 * Returns true for a locator of Playwright or an element of WebdriverIO. Other objects raise no
 * doubt, because `isTrue(user)` is a usual way to check that something was found.
 */
function isLocator(value: unknown): boolean {
  if (!isObject(value)) return false
  if ('isVisible' in value && 'waitFor' in value) return true
  if ('isExisting' in value && 'isDisplayed' in value) return true
  const prototype = Object.getPrototypeOf(value) as object | null
  return /^_?Locator$/.test(prototype?.constructor?.name ?? '')
}
