import { type Elements, isElementSource, missingElementFrom } from '../../adapters/elements'
import { doubtAboutMissing, readableKeysOf, readMember } from '../../adapters/read-member'
import { awaitPath } from '../../collector/eventually'
import type { Place } from '../../collector/identity/positions'
import { isCell, type Side, toSameType } from '../../data/cells/same-type'
import { findName, isMarkedAsText, Sheet } from '../../data/cells/sheet'
import { InputError, formatNames } from '../../data/input-error'
import {
  type Absence,
  findSuspectAbsence,
  type SuspectAbsence,
  type Trail,
} from '../../values/absence'
import { areEqual } from '../../values/are-equal'
import { isRecord } from '../../values/kinds'
import { explainLookAlike } from '../../values/look-alike'
import { isList, isMapLike, sizeOf } from '../../values/members'
import { explainNeverEqual } from '../../values/never-equal'
import { runTask, type Task, waitFor } from '../task'
import { followElementPart, isElementPart, readElementTarget } from './element-paths'
import { jsonFor } from './into-text'
import {
  EVERY,
  extendPath,
  type Filter,
  isMultiSelector,
  jsonPathError,
  type PathPart,
} from './parse-path'

/** A place that a path leads to. It has either a value or a `problem`. */
export interface PathTarget extends Side, Omit<Place, 'value'> {
  /** What messages call the value if the path is empty. The default is `the World`. */
  readonly name?: string
  /** Says why there is no value here, such as `does not exist: order has no keys`. */
  readonly problem?: string
  /** True if the only problem is that the value does not exist. */
  readonly isMissing?: boolean
  /** True if the problem is an empty list, or a filter that matches no element. */
  readonly isEmptySelection?: boolean
  /** True if the target stands for the elements of a list that does not exist. */
  readonly isListMissing?: boolean
  /**
   * True if the path could not have selected anything: its list exists nowhere, or no element has
   * the field of its filter. Then even `not exist` fails.
   */
  readonly isDeadEnd?: boolean
  /** Says why it proves little that there is no value here. */
  readonly doubt?: string
  readonly absence?: Absence
  /** The keys that led here, since the start of the path or its last `[*]` or filter. */
  readonly trail?: Trail
  /**
   * Values that `redact` needs to recognise a secret: the object that holds the value, or the keys
   * that `problem` lists.
   */
  readonly context?: readonly unknown[]
  /** The sheet that this value is a row of, if there is one. */
  readonly sheet?: Sheet
  /** If the path leads to elements of a page, this holds what they showed. */
  readonly elements?: Elements
}

/**
 * Follows a path from `start`. It reads getters and awaits promises on the way. `[*]` leads to one
 * target for each element. It returns a promise only if it has to wait.
 */
export function followPath(
  start: PathTarget,
  parts: readonly PathPart[],
): PathTarget[] | Promise<PathTarget[]> {
  return runTask(followToValues(start, parts))
}

/** Follows a path, and reads the elements of a page at its end. */
function* followToValues(start: PathTarget, parts: readonly PathPart[]): Task<PathTarget[]> {
  const from = start.elements ? { path: start.path, value: start.elements } : start
  const targets = yield* follow(from, parts)
  for (const [index, target] of targets.entries()) {
    if (isElementSource(target.value)) targets[index] = yield* waitFor(readElementTarget(target))
  }
  return targets
}

function* follow(start: PathTarget, parts: readonly PathPart[]): Task<PathTarget[]> {
  let targets = [start]
  for (const written of parts) {
    const isJsonPath = typeof written === 'symbol' && written !== EVERY
    const part = isJsonPath ? (written.description as string) : written
    const reached: PathTarget[] = []
    const isAllMissing = targets.every(({ isMissing }) => isMissing)
    for (const target of targets) {
      if (target.problem) {
        reached.push(extendBrokenTarget(target, part, isAllMissing))
      } else if (isElementPart(target.value, part)) {
        for (const next of yield* waitFor(followElementPart(target, part))) reached.push(next)
      } else if (typeof part === 'object') {
        for (const next of yield* applyFilter(target, part)) reached.push(next)
      } else {
        for (const next of followPart(target, part)) {
          reached.push(isPending(next) ? yield* waitFor(awaitTarget(next)) : next)
        }
      }
    }
    if (
      isJsonPath &&
      reached.every(({ isMissing, isEmptySelection }) => isMissing || isEmptySelection)
    ) {
      throw jsonPathError(part as string)
    }
    targets = reached
  }
  return targets
}

/** Returns true if the path is sound and leads to no value, which is what `not exist` expects. */
export function isAbsent({ isMissing, isEmptySelection, isDeadEnd }: PathTarget): boolean {
  return Boolean(isMissing || isEmptySelection) && !isDeadEnd
}

/** Looks for a sign that a path leads to no value only because the path has a mistake. */
export function findSuspectPath({
  absence,
  doubt,
}: Pick<PathTarget, 'absence' | 'doubt'>): SuspectAbsence | undefined {
  const suspect = absence && findSuspectAbsence(absence.owner, absence.keys, absence.trail)
  return suspect ?? (doubt === undefined ? undefined : { reason: doubt })
}

function* applyFilter(from: PathTarget, part: Filter): Task<PathTarget[]> {
  const path = extendPath(from.path, part)
  const matching: PathTarget[] = []
  const compared: PathTarget[] = []
  let hasField = false
  for (const element of yield* follow(from, [EVERY])) {
    if (element.problem) return [{ ...element, path }]
    const fields = yield* followToValues(element, part.parts)
    const unreadableField = fields.find(
      ({ problem, isMissing, isEmptySelection }) => problem && !isMissing && !isEmptySelection,
    )
    if (unreadableField) return [unreadableField]
    hasField ||= fields.some(({ problem }) => !problem)
    for (const field of fields) if (field.value != null) compared.push(field)
    if (fields.some((field) => !field.problem && matchesFilter(field, part.expected))) {
      matching.push({ ...element, filter: part.text })
    }
  }
  if (matching.length > 0) return matching
  const why = hasField ? 'has that value' : 'has that field'
  return [
    {
      path,
      value: undefined,
      isEmptySelection: true,
      isDeadEnd: !hasField,
      doubt: findFilterMistake(compared, part),
      problem: `has nothing to check: no element of ${from.path || 'the list'} ${why}`,
    },
  ]
}

/** Takes the fields that a filter did not match, and looks for a sign that it never could. */
function findFilterMistake(
  fields: readonly Side[],
  { expected, text }: Filter,
): string | undefined {
  if (isCell(expected) && /[=*]|&&|\|\|| or /.test(expected.value)) {
    return `the filter [${text}] compares one field with one plain value`
  }
  const pairs = fields.map((field) => toSameType(field, expected))
  const lookAlike = pairs.map(([a, b]) => explainLookAlike(a, b)).find(Boolean)
  const reasons = pairs.map(([a, b]) => {
    const isUnreadable = typeof a !== 'string' && typeof b === 'string'
    return (
      explainNeverEqual(a, b) ??
      (isUnreadable ? 'the value is text and the field is not' : undefined)
    )
  })
  const reason = lookAlike ?? (reasons.every(Boolean) ? reasons[0] : undefined)
  return reason && `in the filter [${text}], ${reason}`
}

function matchesFilter(field: Side, expected: Side): boolean {
  try {
    return areEqual(...toSameType(field, expected)) === true
  } catch (error) {
    throw new InputError(`the filter cannot be read: ${(error as Error).message}.`)
  }
}

/** Extends the path of a target that has a problem, so that the message shows the whole path. */
function extendBrokenTarget(target: PathTarget, part: PathPart, isAllMissing: boolean): PathTarget {
  const { path, absence } = target
  const isKey = typeof part === 'string' || typeof part === 'number'
  return {
    ...target,
    ...(target.isMissing &&
      isMultiSelector(part) && { isListMissing: true, isDeadEnd: isAllMissing }),
    path: extendPath(path, part),
    absence: absence && isKey ? { ...absence, keys: [...absence.keys, part] } : absence,
  }
}

function followPart(target: PathTarget, part: Exclude<PathPart, Filter>): PathTarget[] {
  const json = jsonFor(target.value, part)
  const from = json ? { ...target, value: json } : target
  const { value: owner, sheet, trail: previous } = from
  const path = extendPath(from.path, part)
  try {
    if (typeof part === 'symbol') return elementsOf(from, path)
    const key = (sheet && findName(sheet.names, String(part))) ?? part
    const value = readMember(owner, key)
    if (value !== undefined) {
      const isInColumn = sheet && !isMarkedAsText(owner as object, String(key))
      const column = isInColumn ? sheet.column(String(key)) : undefined
      const trail = { owner, key, previous }
      return [
        {
          path,
          value,
          column,
          trail,
          parent: from,
          sheet: Sheet.of(owner),
          context: from.path ? [owner] : [],
        },
      ]
    }
    const context = [
      { [from.path]: isRecord(owner) || isMapLike(owner) ? readableKeysOf(owner) : [] },
    ]
    return [
      {
        path,
        value,
        problem: `does not exist: ${isRecord(owner) && Object.hasOwn(owner, key) ? 'it is undefined' : describe(from)}`,
        parent: from,
        isMissing: true,
        doubt: doubtAboutMissing(owner, key),
        absence: { owner, keys: [key], trail: previous },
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
  return Array.from(list, (value, index) => ({
    path: extendPath(from.path, index),
    value,
    sheet,
    parent: from,
    isSelected: true,
  }))
}

function isPending({ value }: PathTarget): boolean {
  return typeof (value as Partial<PromiseLike<unknown>> | undefined)?.then === 'function'
}

async function awaitTarget(target: PathTarget): Promise<PathTarget> {
  try {
    const value = await awaitPath(target.path, target.value)
    if (value !== undefined) return { ...target, value }
    return {
      ...target,
      value,
      problem: 'does not exist: its promise gave undefined',
      isMissing: true,
    }
  } catch (error) {
    const missing = missingElementFrom(error)
    return missing ? { ...target, value: missing } : unreadableTarget(target.path, error)
  }
}

function unreadableTarget(path: string, error: unknown): PathTarget {
  const cause = error instanceof Error ? error.message : String(error)
  return { path, value: undefined, problem: `cannot be read: ${cause}` }
}

/** Describes the last part of the path that was found. It never shows a value: it may be secret. */
function describe({ path, value, name: rootName = 'the World' }: PathTarget): string {
  const name = path || rootName
  if (value === null || value === undefined) return `${name} is ${value}`
  if (typeof value !== 'object') return `${name} is a ${typeof value}`
  if (isList(value)) {
    return `${name} is ${sizeOf(value) ? `a list of ${sizeOf(value)}` : 'an empty list'}`
  }
  const keys = readableKeysOf(value)
  return `${name} has ${keys.length > 0 ? `the keys ${formatNames(keys)}` : 'no keys'}`
}
