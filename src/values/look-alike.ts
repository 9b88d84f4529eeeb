import { types } from 'node:util'
import { areEqual } from './are-equal'
import {
  describeType,
  explainPrototypes,
  type Fields,
  haveSamePrototype,
  isObject,
  isPlainObject,
  isRecord,
} from './kinds'
import { fieldsOf, isList } from './members'
import { Numeral } from './numeral'
import { compare } from './order'
import { callOwnEquals, hasHiddenState, readVisibleState } from './visible-state'

const MAX_DEPTH = 50

/**
 * Takes two unequal values. If they differ only in type, it returns a text that says so: for '7'
 * and 7, "one is text and one a number". A check that they differ then raises a doubt. It returns
 * undefined if their content differs too.
 */
export function explainLookAlike(a: unknown, b: unknown, depth = 0): string | undefined {
  if (typeof a === typeof b && typeof a !== 'object') {
    return a === 0 && b === 0 ? 'one has 0 and one -0' : undefined
  }
  if (a == null || b == null || depth > MAX_DEPTH) return undefined
  if (isObject(a) && isObject(b)) return explainObjects(a, b, depth)
  const isAlike = isWrittenAs(a, b) || isWrittenAs(b, a)
  return isAlike ? `one is ${typeOf(a)} and one ${typeOf(b)}` : undefined
}

function typeOf(value: unknown): string {
  return typeof value === 'string' ? 'text' : describeType(value)
}

/** Returns true if `plain` is `value` written as text or as a number, as "7" is for 7. */
function isWrittenAs(plain: unknown, value: unknown): boolean {
  if (isObject(plain)) return false
  if (types.isDate(value)) {
    const isIso = typeof plain === 'string' && /^\d{4}-\d\d-\d\d/.test(plain)
    return (isIso ? Date.parse(plain) : plain) === value.getTime()
  }
  if (types.isBoxedPrimitive(value)) return (value as object).valueOf() === plain
  if (types.isUint8Array(value)) return Buffer.from(value).toString() === plain
  if (isPlainObject(value) || Array.isArray(value)) return isJsonOf(plain, value)
  if (isObject(value)) {
    const state = readVisibleState(value)
    const forms = ['toJSON()', 'toString()', 'valueOf()'].map((name) => state.get(name))
    return forms.some((form) => form === plain || (!isObject(form) && isWrittenAs(form, plain)))
  }
  if (typeof value === 'boolean') return plain === String(value)
  if (typeof value !== 'number' && typeof value !== 'bigint') return false
  const numeral = typeof plain === 'string' ? Numeral.of(plain) : plain
  return compare(numeral, value) === 0
}

function isJsonOf(text: unknown, value: object): boolean {
  try {
    return (
      typeof text === 'string' &&
      /^\s*[[{]/.test(text) &&
      areEqual(JSON.parse(text), value) === true
    )
  } catch {
    return false
  }
}

function explainObjects(a: Fields, b: Fields, depth: number): string | undefined {
  const isSameClass = haveSamePrototype(a, b)
  if (isSameClass && !isPlainObject(a) && areEqualByOwnMethods(a, b)) {
    return 'they differ in a field that equals() and toJSON() ignore, such as a cache'
  }
  if (!isSameClass && !mayBeSameType(a, b)) return undefined
  const left = contentOf(a)
  const right = contentOf(b)
  if (!left || !right) return undefined
  let reason = isSameClass ? undefined : explainPrototypes(a, b)
  for (const key of new Set([...Object.keys(left), ...Object.keys(right)])) {
    const ofA = left[key]
    const ofB = right[key]
    if (ofA === undefined && ofB === undefined && key in left !== key in right) {
      reason ??= 'a field is undefined in one and missing in the other'
    } else if (isObject(ofA) ? areEqual(ofA, ofB) !== true : !Object.is(ofA, ofB)) {
      const innerReason = explainLookAlike(ofA, ofB, depth + 1)
      if (!innerReason) return undefined
      reason ??= innerReason
    }
  }
  return reason
}

/**
 * Takes two objects with different prototypes. A Cat and a Dog really differ. But a Cat looks like
 * a plain object with the same data, or like a Cat of another realm (such as a `vm` context).
 */
function mayBeSameType(a: Fields, b: Fields): boolean {
  if (isRecord(a) && isRecord(b) && (isPlainObject(a) || isPlainObject(b))) return true
  if (types.isUint8Array(a) && types.isUint8Array(b)) return true
  return a.constructor?.name === b.constructor?.name
}

function contentOf(value: Fields): Fields | undefined {
  if (types.isDate(value)) return { time: value.getTime() }
  if (types.isMap(value) || isList(value)) {
    const items = [...value]
    return Object.assign({ length: items.length }, items) as unknown as Fields
  }
  if (!isRecord(value) || (hasHiddenState(value) && fieldsOf(value).length === 0)) return undefined
  if (!hasHiddenState(value)) return value
  return Object.fromEntries(fieldsOf(value).map((key) => [key, value[key]]))
}

/** Returns true if both `equals()` and `toJSON()` say that the two instances are equal. */
function areEqualByOwnMethods(a: Fields, b: Fields): boolean {
  if (callOwnEquals(a, b) !== true) return false
  const left = readVisibleState(a)
  const right = readVisibleState(b)
  return left.has('toJSON()') && areEqual(left.get('toJSON()'), right.get('toJSON()')) === true
}
