import { type Side, toSameType } from '../../data/cells/same-type'
import { findName, isMarkedAsText, Sheet } from '../../data/cells/sheet'
import { InputError, formatNames } from '../../data/input-error'
import { areEqual } from '../../values/are-equal'
import { isRecord } from '../../values/kinds'
import { isList, isMapLike, keysOf, memberOf, sizeOf } from '../../values/members'
import { EVERY, extendPath, type Filter, type PathPart } from './parse-path'

/** A place that a path leads to. It has either a value or a `problem`. */
export interface PathTarget extends Side {
  readonly path: string
  /** Says why there is no value here, such as `does not exist: order has no keys`. */
  readonly problem?: string
  /** True if the only problem is that the value does not exist. */
  readonly isMissing?: boolean
  /** True if the problem is an empty list, or a filter that matches no element. */
  readonly isEmptySelection?: boolean
  /** The last value that was found, and the remaining keys of the path. */
  readonly absence?: { readonly owner: unknown; readonly keys: readonly (string | number)[] }
  /**
   * Values that `redact` needs to recognise a secret: the object that holds the value, or the keys
   * that `problem` lists.
   */
  readonly context?: readonly unknown[]
  /** The sheet that this value is a row of, if there is one. */
  readonly sheet?: Sheet
}

/**
 * Follows a path from `start`. It reads getters and awaits promises on the way. `[*]` leads to one
 * target for each element.
 */
export async function followPath(
  start: PathTarget,
  parts: readonly PathPart[],
): Promise<PathTarget[]> {
  let targets = [start]
  for (const part of parts) {
    const reached: PathTarget[] = []
    for (const target of targets) {
      if (target.problem) {
        reached.push(extendBrokenTarget(target, part))
      } else if (typeof part === 'object') {
        for (const next of await applyFilter(target, part)) reached.push(next)
      } else {
        for (const next of followPart(target, part)) {
          reached.push(isPending(next) ? await awaitTarget(next) : next)
        }
      }
    }
    targets = reached
  }
  return targets
}

async function applyFilter(from: PathTarget, part: Filter): Promise<PathTarget[]> {
  const path = extendPath(from.path, part)
  const matching: PathTarget[] = []
  let hasField = false
  for (const element of await followPath(from, [EVERY])) {
    if (element.problem) return [{ ...element, path }]
    const fields = await followPath(element, part.parts)
    const unreadableField = fields.find(
      ({ problem, isMissing, isEmptySelection }) => problem && !isMissing && !isEmptySelection,
    )
    if (unreadableField) return [unreadableField]
    hasField ||= fields.some(({ problem }) => !problem)
    if (fields.some((field) => !field.problem && matchesFilter(field, part.expected))) {
      matching.push(element)
    }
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

function matchesFilter(field: Side, expected: Side): boolean {
  try {
    return areEqual(...toSameType(field, expected)) === true
  } catch (error) {
    throw new InputError(`the filter cannot be read: ${(error as Error).message}.`)
  }
}

/** Extends the path of a target that has a problem, so that the message shows the whole path. */
function extendBrokenTarget(target: PathTarget, part: PathPart): PathTarget {
  const { path, absence } = target
  const isKey = typeof part === 'string' || typeof part === 'number'
  return {
    ...target,
    path: extendPath(path, part),
    absence: absence && isKey ? { ...absence, keys: [...absence.keys, part] } : absence,
  }
}

function followPart(from: PathTarget, part: Exclude<PathPart, Filter>): PathTarget[] {
  const { value: owner, sheet } = from
  const path = extendPath(from.path, part)
  try {
    if (part === EVERY) return elementsOf(from, path)
    const key = (sheet && findName(sheet.names, String(part))) ?? part
    const value = memberOf(owner, key)
    if (value !== undefined) {
      const isCell = sheet && !isMarkedAsText(owner as object, String(key))
      const column = isCell ? sheet.column(String(key)) : undefined
      return [{ path, value, column, sheet: Sheet.of(owner), context: from.path ? [owner] : [] }]
    }
    const context = [{ [from.path]: isRecord(owner) || isMapLike(owner) ? keysOf(owner) : [] }]
    return [
      {
        path,
        value,
        problem: `does not exist: ${describe(from)}`,
        isMissing: true,
        absence: { owner, keys: [key] },
        context,
      },
    ]
  } catch (error) {
    return [unreadableTarget(path, error)]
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

async function awaitTarget(target: PathTarget): Promise<PathTarget> {
  try {
    const value = await target.value
    if (value !== undefined) return { ...target, value }
    return {
      ...target,
      value,
      problem: 'does not exist: its promise gave undefined',
      isMissing: true,
    }
  } catch (error) {
    return unreadableTarget(target.path, error)
  }
}

function unreadableTarget(path: string, error: unknown): PathTarget {
  const cause = error instanceof Error ? error.message : String(error)
  return { path, value: undefined, problem: `cannot be read: ${cause}` }
}

/** Describes the last part of the path that was found. It never shows a value: it may be secret. */
function describe({ path, value }: PathTarget): string {
  const name = path || 'the World'
  if (value === null || value === undefined) return `${name} is ${value}`
  if (typeof value !== 'object') return `${name} is a ${typeof value}`
  if (isList(value)) {
    return `${name} is ${sizeOf(value) ? `a list of ${sizeOf(value)}` : 'an empty list'}`
  }
  const keys = keysOf(value)
  return `${name} has ${keys.length > 0 ? `the keys ${formatNames(keys)}` : 'no keys'}`
}
