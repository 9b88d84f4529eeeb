import { types } from 'node:util'
import { isObject, ownValueOf } from '../kinds'
import type { Pattern } from './pattern'

export interface Matcher {
  asymmetricMatch(actual: unknown): unknown
}

/** Marks our own patterns. */
export const PATTERN_MARK = Symbol('pattern')

export const PATTERN_IS_ACTUAL = 'a pattern belongs on the expected side'

export function isPattern(value: unknown): value is Matcher | Pattern {
  if (!isObject(value)) return false
  return (
    PATTERN_MARK in value ||
    ('asymmetricMatch' in value && typeof value.asymmetricMatch === 'function')
  )
}

/** Whether a pattern stands anywhere in a value. No getter is run. */
export function hasPattern(value: unknown): boolean {
  if (!isObject(value)) return false
  const all = new Set<object>([value])
  const add = (member: unknown): void => void (isObject(member) && all.add(member))
  for (const one of all) {
    if (isPattern(one)) return true
    if (Array.isArray(one) || types.isSet(one) || types.isMap(one)) one.forEach(add)
    else if (!ArrayBuffer.isView(one)) {
      for (const key of Object.keys(one)) add(ownValueOf(one, key))
    }
  }
  return false
}
