import { types } from 'node:util'
import { findSuspectAbsence } from '../values/absence'
import { areEqual } from '../values/are-equal'
import { containsPromise } from '../values/contains-promise'
import { hasLostDigits, LOST_DIGITS } from '../values/hidden-state'
import {
  type Answer,
  describeType,
  type Fields,
  isIterable,
  isObject,
  isPromiseLike,
  isRecord,
  isWebCollection,
  MISSING_AWAIT,
  ownValueOf,
} from '../values/kinds'
import { explainLookAlike } from '../values/look-alike'
import { hasField, isList, sizeOf } from '../values/members'
import { isPattern } from '../values/patterns/find-pattern'
import { isIterator } from '../values/visible-state'
import { doubt, doubtBecause, explain, mismatch, type Mismatch } from './mismatch'
import { searchByPattern } from './pattern-search'

/** A generator may never end. */
const MOST_YIELDED = 10_000_000

export function isIn(member: unknown, container: unknown): Mismatch | undefined {
  const answer = isPattern(member) ? false : contains(container, member)
  if (answer !== true) {
    const found = searchByPattern(member, container, false)
    return found === false ? explain(mismatch`${member} in ${container}`, answer) : found
  }
  const isTrivial = member === '' && typeof container === 'string'
  if (!isTrivial && !hasLostDigits(member)) return undefined
  return doubt(
    mismatch`${member} in ${container}`,
    isTrivial ? 'any text holds the empty one' : LOST_DIGITS,
  )
}

export function isNotIn(member: unknown, container: unknown): Mismatch | undefined {
  const items = isObject(container) && isIterator(container) ? drain(container) : container
  const byPattern = searchByPattern(member, items, true)
  if (byPattern !== false) return byPattern
  let answer = contains(items, member)
  if (!answer && isObject(member) && (containsPromise(member) || containsPromise(items))) {
    answer = MISSING_AWAIT
  }
  if (answer !== false) return explain(mismatch`${member} not in ${container}`, answer)
  const isSpent = items !== container && sizeOf(items) === 0
  const why = isSpent ? 'the iterator is empty, or was used up before' : whyNeverIn(items, member)
  return why === undefined ? undefined : doubtBecause(mismatch`${member} not in ${container}`, why)
}

/** An iterator gives its items once, and both the search and its doubts need them. */
function drain(iterator: object): unknown {
  if (!isIterable(iterator)) return iterator
  const items: unknown[] = []
  for (let step; items.length < 10_000; items.push(step.value)) {
    step = (iterator as unknown as Iterator<unknown>).next()
    if (step.done) return items
  }
  return (function* () {
    yield* items
    yield* iterator
  })()
}

function whyNeverIn(container: unknown, member: unknown): string | undefined {
  if (!isList(container) && !types.isMap(container)) {
    if (typeof member !== 'string' || !isRecord(container) || isIterable(container))
      return undefined
    return findSuspectAbsence(container, [member])?.reason
  }
  let [size, lists, holders] = [0, 0, 0]
  let field: string | undefined
  for (const item of types.isMap(container) ? container.keys() : container) {
    const why = explainLookAlike(member, item)
    if (why) return why
    size++
    if (isList(item)) lists++
    else if (typeof member === 'string' && isRecord(item) && hasField(item, member)) holders++
    else field ??= fieldThatHolds(item, member)
  }
  if (holders > 0) return 'the elements are objects, which do have that key'
  if (field !== undefined) return `the elements are objects, and one has it as its ${field}`
  return size > 0 && lists === 0 && isList(member) ? 'no element is a list' : undefined
}

function fieldThatHolds(item: unknown, member: unknown): string | undefined {
  if ((typeof member !== 'string' && typeof member !== 'number') || !isRecord(item)) return
  return Object.keys(item).find((key) => ownValueOf(item, key) === member)
}

function contains(container: unknown, member: unknown): Answer {
  if (typeof container === 'string') {
    return typeof member === 'string' ? container.includes(member) : cannotHold(container, member)
  }
  if (Array.isArray(container)) return container.includes(member) || search(container, member)
  if (types.isMap(container) || types.isSet(container)) {
    return container.has(member) || search(container.keys(), member, Infinity)
  }
  if (isWebCollection(container) && typeof member === 'string') return container.has(member)
  if (types.isTypedArray(container) && typeof member !== typeof (container[0] ?? 0)) {
    return cannotHold(container, member)
  }
  if (isIterable(container)) return search(container, member)
  if (!isRecord(container) || Symbol.asyncIterator in container) {
    return `cannot look inside ${describeType(container)}`
  }
  const isKey =
    typeof member === 'string' || typeof member === 'number' || typeof member === 'symbol'
  return isKey ? hasKey(container, member) : `${describeType(member)} cannot be an object's key`
}

function hasKey(record: Fields, key: PropertyKey): Answer {
  if (hasField(record, key)) return true
  return (
    sizeOf(record) === undefined && 'it shows nothing of its state, so it cannot be looked inside'
  )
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
  return `${describeType(container)} cannot contain ${describeType(member)}`
}
