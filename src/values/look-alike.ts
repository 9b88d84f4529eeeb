import { types } from 'node:util'
import { areEqual } from './are-equal'
import {
  describeType,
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

const DEEPEST = 50

/**
 * For two unequal values that are the same in all but their type: what sets them apart.
 * A check that they differ holds for that reason alone.
 */
export function explainLookAlike(a: unknown, b: unknown, depth = 0): string | undefined {
  if (typeof a === typeof b && typeof a !== 'object') {
    return a === 0 && b === 0 ? 'one has 0 and one -0' : undefined
  }
  if (a == null || b == null || depth > DEEPEST) return undefined
  if (isObject(a) && isObject(b)) return whyObjectsAlike(a, b, depth)
  const isAlike = isSpelt(a, b) || isSpelt(b, a)
  return isAlike ? `one is ${typeOf(a)} and one ${typeOf(b)}` : undefined
}

function typeOf(value: unknown): string {
  return typeof value === 'string' ? 'text' : describeType(value)
}

/** Whether `plain` is `value`, written as text or as a number. */
function isSpelt(plain: unknown, value: unknown): boolean {
  if (isObject(plain)) return false
  if (types.isDate(value)) {
    const isIso = typeof plain === 'string' && /^\d{4}-\d\d-\d\d/.test(plain)
    return (isIso ? Date.parse(plain) : plain) === value.getTime()
  }
  if (types.isBoxedPrimitive(value)) return (value as object).valueOf() === plain
  if (types.isUint8Array(value)) return Buffer.from(value).toString() === plain
  if (isPlainObject(value) || Array.isArray(value)) return isJsonOf(plain, value)
  if (isObject(value)) {
    const view = readVisibleState(value)
    const shown = ['toJSON()', 'toString()', 'valueOf()'].map((name) => view.get(name))
    return shown.some((one) => one === plain || (!isObject(one) && isSpelt(one, plain)))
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

function whyObjectsAlike(a: Fields, b: Fields, depth: number): string | undefined {
  const hasOneClass = haveSamePrototype(a, b)
  if (hasOneClass && !isPlainObject(a) && agreeByOwnWord(a, b)) {
    return 'they differ in what neither equals() nor toJSON() counts, such as a cache'
  }
  if (!hasOneClass && !mayBeOneKind(a, b)) return undefined
  const [left, right] = [contentOf(a), contentOf(b)]
  if (!left || !right) return undefined
  let reason = hasOneClass ? undefined : 'their prototypes differ'
  for (const key of new Set([...Object.keys(left), ...Object.keys(right)])) {
    const [one, other] = [left[key], right[key]]
    if (one === undefined && other === undefined && key in left !== key in right) {
      reason ??= 'a field is undefined in one and missing in the other'
    } else if (isObject(one) ? areEqual(one, other) !== true : !Object.is(one, other)) {
      const inner = explainLookAlike(one, other, depth + 1)
      if (!inner) return undefined
      reason ??= inner
    }
  }
  return reason
}

/** A Cat is no Dog, but it may be the Cat of another realm, or the plain data of one. */
function mayBeOneKind(a: Fields, b: Fields): boolean {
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

function agreeByOwnWord(a: Fields, b: Fields): boolean {
  if (callOwnEquals(a, b) !== true) return false
  const [left, right] = [readVisibleState(a), readVisibleState(b)]
  return left.has('toJSON()') && areEqual(left.get('toJSON()'), right.get('toJSON()')) === true
}
