import { types } from 'node:util'
import type { Answer } from '../values/answer'
import { areEqual } from '../values/are-equal'
import { hidesPromise } from '../values/hides-promise'
import {
  isIterable,
  isNamedList,
  isObject,
  isPromiseLike,
  isRecord,
  kindOf,
  MISSING_AWAIT,
} from '../values/kinds'
import { explain, mismatch, type Mismatch } from './mismatch'

/** A generator may never end. */
const MOST_YIELDED = 10_000_000

export function isIn(member: unknown, container: unknown): Mismatch | undefined {
  const answer = contains(container, member)
  return answer === true ? undefined : explain(mismatch`${member} in ${container}`, answer)
}

export function isNotIn(member: unknown, container: unknown): Mismatch | undefined {
  let answer = contains(container, member)
  if (!answer && isObject(member) && (hidesPromise(member) || hidesPromise(container))) {
    answer = MISSING_AWAIT
  }
  return answer === false ? undefined : explain(mismatch`${member} not in ${container}`, answer)
}

function contains(container: unknown, member: unknown): Answer {
  if (typeof container === 'string') {
    return typeof member === 'string' ? container.includes(member) : cannotHold(container, member)
  }
  if (Array.isArray(container)) return container.includes(member) || search(container, member)
  if (types.isMap(container) || types.isSet(container)) {
    return container.has(member) || search(container.keys(), member, Infinity)
  }
  if (isNamedList(container) && typeof member === 'string') return container.has(member)
  if (types.isTypedArray(container) && typeof member !== typeof (container[0] ?? 0)) {
    return cannotHold(container, member)
  }
  if (isIterable(container)) return search(container, member)
  if (!isRecord(container) || Symbol.asyncIterator in container) {
    return `cannot look inside ${kindOf(container)}`
  }
  const isKey =
    typeof member === 'string' || typeof member === 'number' || typeof member === 'symbol'
  return isKey ? Object.hasOwn(container, member) : `${kindOf(member)} cannot be an object's key`
}

function search(items: Iterable<unknown>, member: unknown, most = limitFor(items)): Answer {
  let answer: Answer = false
  for (const item of items) {
    if (most-- === 0) return `gave up after ${MOST_YIELDED} items`
    const same = isPromiseLike(item) ? MISSING_AWAIT : areEqual(item, member)
    if (same === true) return true
    answer ||= same
  }
  return answer
}

function limitFor(items: Iterable<unknown>): number {
  return 'length' in items ? Infinity : MOST_YIELDED
}

function cannotHold(container: unknown, member: unknown): string {
  return `${kindOf(container)} cannot contain ${kindOf(member)}`
}
