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
  NO_PROTOTYPE,
  ownValueOf,
} from '../values/kinds'
import { explainLookAlike } from '../values/look-alike'
import { hasField, isList, sizeOf } from '../values/members'
import { explainNeverAmong } from '../values/never-equal'
import { isPattern } from '../values/patterns/find-pattern'
import { isIterator } from '../values/visible-state'
import { doubt, doubtBecause, explain, mismatch, type Mismatch } from './mismatch'
import { searchByPattern } from './pattern-search'

/** A generator may never end, so a search gives up after this many items. */
const MAX_SEARCHED_ITEMS = 10_000_000
const MAX_BUFFERED_ITEMS = 10_000

export function isIn(member: unknown, container: unknown): Mismatch | undefined {
  const answer = isPattern(member) ? false : contains(container, member)
  if (answer !== true) {
    const byPattern = searchByPattern(member, container, false)
    if (byPattern !== false) return byPattern
    const failure = explain(mismatch`${member} in ${container}`, answer)
    const lacksPrototype =
      !answer &&
      isObject(member) &&
      Array.isArray(container) &&
      container.some((item) => explainLookAlike(member, item) === NO_PROTOTYPE)
    return lacksPrototype ? { ...failure, reason: NO_PROTOTYPE } : failure
  }
  const isTrivial = member === '' && typeof container === 'string'
  if (!isTrivial && !hasLostDigits(member)) return undefined
  return doubt(
    mismatch`${member} in ${container}`,
    isTrivial ? 'every text contains the empty text' : LOST_DIGITS,
  )
}

export function isNotIn(member: unknown, container: unknown): Mismatch | undefined {
  const items = isObject(container) && isIterator(container) ? bufferItems(container) : container
  const byPattern = searchByPattern(member, items, true)
  if (byPattern !== false) return byPattern
  let answer = contains(items, member)
  if (!answer && isObject(member) && (containsPromise(member) || containsPromise(items))) {
    answer = MISSING_AWAIT
  }
  if (answer !== false) return explain(mismatch`${member} not in ${container}`, answer)
  const isUsedUp = items !== container && sizeOf(items) === 0
  const reason = isUsedUp
    ? 'the iterator is empty, or has already been read'
    : findReasonToDoubt(items, member)
  if (reason === undefined) return undefined
  return doubtBecause(mismatch`${member} not in ${container}`, reason)
}

/**
 * Reads an iterator into an array. An iterator gives its items only once, but we need them twice:
 * for the search, and to look for doubts. For a long iterator, it returns a new iterator over all
 * the items instead.
 */
function bufferItems(iterator: object): unknown {
  if (!isIterable(iterator)) return iterator
  const items: unknown[] = []
  while (items.length < MAX_BUFFERED_ITEMS) {
    const step = (iterator as unknown as Iterator<unknown>).next()
    if (step.done) return items
    items.push(step.value)
  }
  return (function* () {
    yield* items
    yield* iterator
  })()
}

/**
 * Looks for a reason to doubt a passing `isNotIn`. For example, `[{ sku: 'A1' }]` could never
 * contain 'A1', because its items are objects.
 */
function findReasonToDoubt(container: unknown, member: unknown): string | undefined {
  if (!isList(container) && !types.isMap(container)) {
    if (typeof member !== 'string' || !isRecord(container) || isIterable(container)) {
      return undefined
    }
    return findSuspectAbsence(container, [member])?.reason
  }
  let size = 0
  let listCount = 0
  let itemsWithKey = 0
  let hasPrimitive = false
  let field: string | undefined
  for (const item of types.isMap(container) ? container.keys() : container) {
    const reason = explainLookAlike(member, item)
    if (reason) return reason
    size++
    hasPrimitive ||= typeof item === 'string' || typeof item === 'number'
    if (isList(item)) listCount++
    else if (typeof member === 'string' && isRecord(item) && hasField(item, member)) itemsWithKey++
    else field ??= findKeyOfValue(item, member)
  }
  if (itemsWithKey > 0) return 'the elements are objects, which do have that key'
  if (field !== undefined) return `the elements are objects, and one has it as its ${field}`
  if (size > 0 && listCount === 0 && isList(member)) return 'no element is a list'
  if (hasPrimitive && !isObject(member) && typeof member !== 'function') return undefined
  return explainNeverAmong(member, types.isMap(container) ? container.keys() : container)
}

function findKeyOfValue(item: unknown, member: unknown): string | undefined {
  if ((typeof member !== 'string' && typeof member !== 'number') || !isRecord(item)) return
  return Object.keys(item).find((key) => ownValueOf(item, key) === member)
}

function contains(container: unknown, member: unknown): Answer {
  if (typeof container === 'string') {
    if (typeof member !== 'string') return cannotContain(container, member)
    return container.includes(member)
  }
  if (Array.isArray(container)) return container.includes(member) || search(container, member)
  if (types.isMap(container) || types.isSet(container)) {
    return container.has(member) || search(container.keys(), member, Infinity)
  }
  if (isWebCollection(container) && typeof member === 'string') return container.has(member)
  if (types.isTypedArray(container) && typeof member !== typeof (container[0] ?? 0)) {
    return cannotContain(container, member)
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
  if (sizeOf(record) !== undefined) return false
  return 'its contents are private, so it cannot be searched'
}

function search(items: Iterable<unknown>, member: unknown, remaining = limitFor(items)): Answer {
  let answer: Answer = false
  for (const item of items) {
    if (remaining === 0) return `gave up after ${MAX_SEARCHED_ITEMS} items`
    remaining--
    const itemAnswer = isPromiseLike(item) ? MISSING_AWAIT : areEqual(item, member)
    if (itemAnswer === true) return true
    answer ||= itemAnswer
  }
  return answer
}

function limitFor(items: Iterable<unknown>): number {
  return 'length' in items ? Infinity : MAX_SEARCHED_ITEMS
}

function cannotContain(container: unknown, member: unknown): string {
  if (Buffer.isBuffer(container) && typeof member === 'string') {
    return 'a Buffer holds bytes: to search it for text, call its toString() first'
  }
  return `${describeType(container)} cannot contain ${describeType(member)}`
}
