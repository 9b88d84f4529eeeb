// A check that two values differ proves nothing if they could never be equal. This file finds such
// pairs. It never doubts `null` or `undefined`, because a value of any type may be missing.

import { areEqual } from './are-equal'
import { describeType, type Fields, isObject, isPlainObject, isRecord } from './kinds'
import { fieldsOf, hasField, isList } from './members'
import { isPattern } from './patterns/find-pattern'

const MAX_DEPTH = 20

/** Says why two values can never be equal, whatever their content is. */
export function explainNeverEqual(a: unknown, b: unknown): string | undefined {
  if (a == null || b == null || shapeOf(a) === shapeOf(b)) return undefined
  if (isPattern(a) || isPattern(b)) return undefined
  if (typeof a === 'function' || typeof b === 'function') {
    return 'one is a function, which was not called'
  }
  if (isList(a) || isList(b)) return 'one is a whole list and one a single value'
  return `one is ${nameOf(a)} and one ${nameOf(b)}, which are never equal`
}

function shapeOf(value: unknown): string {
  if (typeof value === 'function') return 'function'
  if (!isObject(value)) return 'primitive'
  return isList(value) ? 'list' : 'object'
}

function nameOf(value: unknown): string {
  if (typeof value === 'string') return 'text'
  const className = isRecord(value) && value.constructor?.name
  return className && !isPlainObject(value) ? `an instance of ${className}` : describeType(value)
}

/** Says why none of the items could ever equal `member`. */
export function explainNeverAmong(member: unknown, items: Iterable<unknown>): string | undefined {
  const present = [...items].filter((item) => item != null)
  if (present.length === 0) return undefined
  if (present.every((item) => explainNeverEqual(item, member))) {
    return `no element can equal it: ${explainNeverEqual(present[0], member)}`
  }
  if (!isPlainObject(member) || Object.keys(member).length === 0) return undefined
  const isPartial =
    present.every((item) => hasMoreFields(item, member)) ||
    present.some((item) => isPartOf(member, item) && areEqual(member, item) === false)
  return isPartial
    ? 'the elements have more fields than the expected value: use like.fields, or "contain an item with:"'
    : undefined
}

function hasMoreFields(item: unknown, part: Fields): boolean {
  const keys = Object.keys(part)
  return (
    isRecord(item) &&
    keys.every((key) => hasField(item, key)) &&
    fieldsOf(item).length > keys.length
  )
}

/** Returns true if `whole` has each field of `part` with the same value, at any depth. */
function isPartOf(part: unknown, whole: unknown, depth = 0): boolean {
  if (depth > MAX_DEPTH) return false
  if (Array.isArray(part) && Array.isArray(whole) && part.length === whole.length) {
    return part.every((item, index) => isPartOf(item, whole[index], depth + 1))
  }
  if (!isPlainObject(part) || !isRecord(whole)) return areEqual(part, whole) === true
  return Object.keys(part).every(
    (key) => hasField(whole, key) && isPartOf(part[key], whole[key], depth + 1),
  )
}
