// A check that a field is missing also passes when its path is wrong. This file finds such cases.

import { types } from 'node:util'
import { describeType, isObject, tagOf } from './kinds'
import { isList, isMapLike, keysOf, memberOf } from './members'
import { findIntendedName } from './typo'

/** The reason why a missing field proves little, such as "there is no bdy, but there is body". */
export interface SuspectAbsence {
  readonly reason: string
  /** True if the field does exist one level deeper: in JSON text, or in the items of a list. */
  readonly existsDeeper?: boolean
}

type Key = string | number

/** Says where a path ended without a value. */
export interface Absence {
  /** The last value that was found. */
  readonly owner: unknown
  /** The key that `owner` lacks, and the rest of the path. */
  readonly keys: readonly Key[]
  /** The part of the path that led to `owner`. */
  readonly trail?: Trail
}

/** One key that a path has followed, with the object that holds it and the keys before it. */
export interface Trail {
  readonly owner: unknown
  readonly key: Key
  readonly previous?: Trail
}

const MAX_DEPTH = 20

/**
 * Looks for a sign that `keys[0]` is missing from `owner` only because the test has a mistake. The
 * other keys are the rest of the path.
 */
export function findSuspectAbsence(
  owner: unknown,
  keys: readonly Key[],
  trail?: Trail,
): SuspectAbsence | undefined {
  const suspect = findMistakeInOwner(owner, keys)
  if (suspect?.existsDeeper) return suspect
  const reason =
    explainDottedKey(owner, keys, trail) ??
    explainPathAsKey(owner, keys) ??
    explainWordsAsKey(owner, keys)
  return reason ? { reason } : suspect
}

/** Finds a key such as `odata.nextLink`, which the path has split into several keys. */
function explainDottedKey(owner: unknown, keys: readonly Key[], trail?: Trail): string | undefined {
  let joined = String(keys[0])
  for (const key of keys.slice(1)) {
    joined += typeof key === 'number' ? `[${key}]` : `.${key}`
    if (isObject(owner) && (isMapLike(owner) ? owner.has(joined) : joined in owner)) {
      return `the path splits the key ${joined}: write ["${joined}"]`
    }
  }
  return trail && explainDottedKey(trail.owner, [trail.key, ...keys], trail.previous)
}

/** Finds a path such as `user.password` that stands where only one key is read. */
function explainPathAsKey(owner: unknown, [key]: readonly Key[]): string | undefined {
  if (typeof key !== 'string' || !/[./[]/.test(key)) return undefined
  const parts = key.split(/[./[\]]+/).filter((part) => !['', '$', '*'].includes(part))
  const keys = parts.map((part) => (/^\d+$/.test(part) ? Number(part) : part))
  const isPath = keys.length > 1 || (keys.length === 1 && key.startsWith('$.'))
  if (!isPath || !hasPath(owner, keys)) return undefined
  return `${key} is read as one key, but as a path it leads to a value`
}

/** Finds a key that is read together with more text, as in `password, token` or `user?.password`. */
function explainWordsAsKey(owner: unknown, [key]: readonly Key[]): string | undefined {
  if (typeof key !== 'string') return undefined
  const names = key.split(/\s*[,;|]\s*|\s+(?:or|and|nor)\s+|[?!]$/)
  const name = names.length > 1 && names.find((one) => one !== '' && hasPath(owner, [one]))
  return name ? `${key} is read as one key, but there is ${name}` : undefined
}

function findMistakeInOwner(owner: unknown, keys: readonly Key[]): SuspectAbsence | undefined {
  const [key] = keys
  const text = types.isUint8Array(owner) ? Buffer.from(owner).toString() : owner
  if (typeof text === 'string') {
    if (hasPath(tryParseJson(text), keys)) {
      return {
        reason: 'the value is JSON text that contains it: parse the text first',
        existsDeeper: true,
      }
    }
    return { reason: `${text === '' ? 'empty text' : 'text'} has no fields` }
  }
  if (owner == null || (typeof key === 'number' && isList(owner))) return undefined
  if (isList(owner)) {
    if (!hasPath(owner, keys)) return { reason: 'a list has no fields' }
    return {
      reason: 'it is a list, and its elements have that field: write [*]',
      existsDeeper: true,
    }
  }
  if (!isObject(owner) || types.isDate(owner) || Symbol.asyncIterator in owner) {
    return { reason: `${describeType(owner)} has no fields` }
  }
  if (tagOf(owner) === 'Response') return { reason: 'a Response has no such field: read its body' }
  const intended = findIntendedName(String(key), keysOf(owner))
  if (intended === undefined) return undefined
  return { reason: `there is no ${key}, but there is ${intended}` }
}

/** Returns true if the path leads to a value. It also looks inside JSON text and list items. */
function hasPath(value: unknown, keys: readonly Key[], depth = 0): boolean {
  const [key, ...rest] = keys
  if (key === undefined) return value !== undefined
  if (depth > MAX_DEPTH) return false
  if (typeof value === 'string') return hasPath(tryParseJson(value), keys, depth + 1)
  if (typeof key === 'number' || !isList(value)) return hasPath(memberOf(value, key), rest, depth)
  return [...value].some((item) => hasPath(item, keys, depth + 1))
}

function tryParseJson(text: string): unknown {
  try {
    return /^\s*[[{"]/.test(text) ? JSON.parse(text.trim()) : undefined
  } catch {
    return undefined
  }
}
