import { types } from 'node:util'
import { isObject, isPlainObject } from './kinds'

/**
 * Returns true if `value` contains a promise that `other` does not have at the same place. Such
 * values always differ, whatever the promise resolves to. The cause is a missing `await`, so it
 * must not count as a real difference.
 */
export function containsPromise(value: unknown, other?: unknown): boolean {
  if (!isObject(value)) return false
  const seen = new Set<unknown>()
  const queue: [unknown, unknown][] = [[value, other]]
  for (const [current, counterpart] of queue) {
    if (current === counterpart || seen.has(current)) continue
    if (types.isPromise(current)) return true
    // We do not look inside class instances, because they may keep a promise on purpose.
    if (!isPlainObject(current) && !Array.isArray(current) && !types.isMap(current)) continue
    seen.add(current)
    for (const key of types.isMap(current) ? current.keys() : Object.keys(current)) {
      const member = memberOf(current, key)
      if (typeof member === 'object') queue.push([member, memberOf(counterpart, key)])
    }
  }
  return false
}

function memberOf(owner: unknown, key: unknown): unknown {
  if (types.isMap(owner)) return owner.get(key)
  return isObject(owner) && typeof key === 'string' ? owner[key] : undefined
}
