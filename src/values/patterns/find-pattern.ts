import { types } from 'node:util'
import { isObject, ownValueOf } from '../kinds'
import type { Pattern } from './pattern'

/** This is an asymmetric matcher of Jest, Vitest or Playwright, such as `expect.any(Number)`. */
export interface Matcher {
  asymmetricMatch(actual: unknown): unknown
}

/** Marks our own patterns, so that this file can recognize one without importing the class. */
export const PATTERN_MARK = Symbol('pattern')

export const PATTERN_IS_ACTUAL = 'a pattern belongs on the expected side'

export function isPattern(value: unknown): value is Matcher | Pattern {
  if (!isObject(value)) return false
  return (
    PATTERN_MARK in value ||
    ('asymmetricMatch' in value && typeof value.asymmetricMatch === 'function')
  )
}

/** Returns true if a value is a pattern or contains one at any depth. It runs no getter. */
export function hasPattern(value: unknown): boolean {
  if (!isObject(value)) return false
  const objects = new Set<object>([value])
  const add = (member: unknown): void => {
    if (isObject(member)) objects.add(member)
  }
  // The loop also visits the objects that are added while it runs, each of them once.
  for (const object of objects) {
    if (isPattern(object)) return true
    if (Array.isArray(object) || types.isSet(object) || types.isMap(object)) object.forEach(add)
    else if (!ArrayBuffer.isView(object)) {
      for (const key of Object.keys(object)) add(ownValueOf(object, key))
    }
  }
  return false
}
