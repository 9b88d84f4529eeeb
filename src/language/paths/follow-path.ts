import { type Side, toSameType } from '../../data/cells/same-type'
import { findName, isMarkedAsText, Sheet } from '../../data/cells/sheet'
import { InputError, listOf } from '../../data/input-error'
import { areEqual } from '../../values/are-equal'
import { isRecord } from '../../values/kinds'
import { isList, isMapLike, keysOf, memberOf, sizeOf } from '../../values/members'
import { EVERY, extendPath, type Filter, type PathPart } from './parse-path'

/** One place that a path leads to. */
export interface PathTarget extends Side {
  readonly path: string
  /** Why there is no value here. */
  readonly problem?: string
  /** The problem is just that nothing is there. */
  readonly isMissing?: boolean
  /** The problem is a list with no elements, or a filter that matches none. */
  readonly isEmptySelection?: boolean
  /** Where the path broke off, and what was left of it. */
  readonly absence?: { readonly owner: unknown; readonly keys: readonly (string | number)[] }
  /** What `redact` must know of the place: the value that holds it, and the keys that a problem names. */
  readonly context?: readonly unknown[]
  /** The sheet that the value is a row of. */
  readonly sheet?: Sheet
}

/** Reads getters and awaits promises on the way. `[*]` leads to one place per element. */
export async function followPath(
  start: PathTarget,
  parts: readonly PathPart[],
): Promise<PathTarget[]> {
  let places = [start]
  for (const part of parts) {
    const reached: PathTarget[] = []
    for (const place of places) {
      if (place.problem) reached.push(pastProblem(place, part))
      else if (typeof part === 'object')
        for (const next of await filter(place, part)) reached.push(next)
      else
        for (const next of step(place, part))
          reached.push(isPending(next) ? await settle(next) : next)
    }
    places = reached
  }
  return places
}

async function filter(from: PathTarget, part: Filter): Promise<PathTarget[]> {
  const path = extendPath(from.path, part)
  const matching: PathTarget[] = []
  let hasField = false
  for (const element of await followPath(from, [EVERY])) {
    if (element.problem) return [{ ...element, path }]
    const fields = await followPath(element, part.parts)
    const unread = fields.find(
      ({ problem, isMissing, isEmptySelection: isVoid }) => problem && !isMissing && !isVoid,
    )
    if (unread) return [unread]
    hasField ||= fields.some(({ problem }) => !problem)
    if (fields.some((field) => !field.problem && isWanted(field, part.wanted)))
      matching.push(element)
  }
  if (matching.length > 0) return matching
  const why = hasField ? 'has that value' : 'has that field'
  return [
    {
      path,
      value: undefined,
      isEmptySelection: true,
      problem: `has nothing to check: no element of ${from.path || 'the list'} ${why}`,
    },
  ]
}

function isWanted(field: Side, wanted: Side): boolean {
  try {
    return areEqual(...toSameType(field, wanted)) === true
  } catch (error) {
    throw new InputError(`the filter cannot be read: ${(error as Error).message}.`)
  }
}

function pastProblem(place: PathTarget, part: PathPart): PathTarget {
  const { path, absence } = place
  const isKey = typeof part === 'string' || typeof part === 'number'
  return {
    ...place,
    path: extendPath(path, part),
    absence: absence && isKey ? { ...absence, keys: [...absence.keys, part] } : absence,
  }
}

function step(from: PathTarget, part: Exclude<PathPart, Filter>): PathTarget[] {
  const { value: owner, sheet } = from
  const path = extendPath(from.path, part)
  try {
    if (part === EVERY) return elementsOf(from, path)
    const key = (sheet && findName(sheet.names, String(part))) ?? part
    const value = memberOf(owner, key)
    if (value !== undefined) {
      return [
        {
          path,
          value,
          column:
            sheet && !isMarkedAsText(owner as object, String(key))
              ? sheet.column(String(key))
              : undefined,
          sheet: Sheet.of(owner),
          context: from.path ? [owner] : [],
        },
      ]
    }
    const around = [{ [from.path]: isRecord(owner) || isMapLike(owner) ? keysOf(owner) : [] }]
    return [
      {
        path,
        value,
        problem: `does not exist: ${describe(from)}`,
        isMissing: true,
        absence: { owner, keys: [key] },
        context: around,
      },
    ]
  } catch (error) {
    return [unreadable(path, error)]
  }
}

function elementsOf(from: PathTarget, path: string): PathTarget[] {
  const list = from.value
  if (!isList(list) || sizeOf(list) === 0) {
    return [
      {
        path,
        value: undefined,
        isEmptySelection: isList(list),
        problem: `has nothing to check: ${describe(from)}`,
      },
    ]
  }
  const sheet = Sheet.of(list)
  return Array.from(list, (value, index) => ({ path: extendPath(from.path, index), value, sheet }))
}

function isPending({ value }: PathTarget): boolean {
  return typeof (value as Partial<PromiseLike<unknown>> | undefined)?.then === 'function'
}

async function settle(place: PathTarget): Promise<PathTarget> {
  try {
    const value = await place.value
    if (value !== undefined) return { ...place, value }
    return {
      ...place,
      value,
      problem: 'does not exist: its promise gave undefined',
      isMissing: true,
    }
  } catch (error) {
    return unreadable(place.path, error)
  }
}

function unreadable(path: string, error: unknown): PathTarget {
  const cause = error instanceof Error ? error.message : String(error)
  return { path, value: undefined, problem: `cannot be read: ${cause}` }
}

/** Names the last part that was found and its keys, but never a value, which may be a secret. */
function describe({ path, value }: PathTarget): string {
  const name = path || 'the World'
  if (value === null || value === undefined) return `${name} is ${value}`
  if (typeof value !== 'object') return `${name} is a ${typeof value}`
  if (isList(value))
    return `${name} is ${sizeOf(value) ? `a list of ${sizeOf(value)}` : 'an empty list'}`
  const keys = keysOf(value)
  return `${name} has ${keys.length > 0 ? `the keys ${listOf(keys)}` : 'no keys'}`
}
