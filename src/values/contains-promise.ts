import { types } from 'node:util'
import { isObject, isPlainObject } from './kinds'

/**
 * Whether a promise stands somewhere in `value` that is not at the same place in `other`.
 * Two such values differ whatever the promise gives, which must not pass for a real difference.
 */
export function containsPromise(value: unknown, other?: unknown): boolean {
  if (!isObject(value)) return false
  const seen = new Set<unknown>()
  const waiting: [unknown, unknown][] = [[value, other]]
  for (const [one, opposite] of waiting) {
    if (one === opposite || seen.has(one)) continue
    if (types.isPromise(one)) return true
    // A class may well keep a promise of its own.
    if (!isPlainObject(one) && !Array.isArray(one) && !types.isMap(one)) continue
    seen.add(one)
    for (const key of types.isMap(one) ? one.keys() : Object.keys(one)) {
      const member = memberOf(one, key)
      if (typeof member === 'object') waiting.push([member, memberOf(opposite, key)])
    }
  }
  return false
}

function memberOf(owner: unknown, key: unknown): unknown {
  if (types.isMap(owner)) return owner.get(key)
  return isObject(owner) && typeof key === 'string' ? owner[key] : undefined
}
