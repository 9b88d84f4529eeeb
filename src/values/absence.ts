import { types } from 'node:util'
import { describeType, isObject, tagOf } from './kinds'
import { isList, keysOf, memberOf } from './members'
import { findIntendedName } from './typo'

/** Why "it is not there" says little. With `isWrong` it is there, one step further in. */
export interface SuspectAbsence {
  readonly reason: string
  readonly isWrong?: boolean
}

type Key = string | number

/** Questions the absence of `keys[0]` from `owner`. The other keys are the rest of the path. */
export function findSuspectAbsence(
  owner: unknown,
  keys: readonly Key[],
): SuspectAbsence | undefined {
  const [key] = keys
  const text = types.isUint8Array(owner) ? Buffer.from(owner).toString() : owner
  if (typeof text === 'string') {
    if (holds(parsed(text), keys))
      return { reason: 'it is JSON text that holds it: parse it first', isWrong: true }
    return text === '' ? undefined : { reason: 'text has no fields' }
  }
  if (owner == null || (typeof key === 'number' && isList(owner))) return undefined
  if (isList(owner)) {
    if (!holds(owner, keys)) return { reason: 'a list has no fields' }
    return { reason: 'it is a list whose elements hold it: write [*]', isWrong: true }
  }
  if (!isObject(owner) || types.isDate(owner) || Symbol.asyncIterator in owner) {
    return { reason: `${describeType(owner)} has no fields` }
  }
  if (tagOf(owner) === 'Response') return { reason: 'a Response has no such field: read its body' }
  const meant = findIntendedName(String(key), keysOf(owner))
  return meant === undefined ? undefined : { reason: `there is no ${key}, but there is ${meant}` }
}

function holds(value: unknown, keys: readonly Key[], depth = 0): boolean {
  const [key, ...rest] = keys
  if (key === undefined || depth > 20) return key === undefined && value !== undefined
  if (typeof value === 'string') return holds(parsed(value), keys, depth + 1)
  if (typeof key === 'number' || !isList(value)) return holds(memberOf(value, key), rest, depth)
  return [...value].some((item) => holds(item, keys, depth + 1))
}

function parsed(text: string): unknown {
  try {
    return /^\s*[[{"]/.test(text) ? JSON.parse(text.trim()) : undefined
  } catch {
    return undefined
  }
}
