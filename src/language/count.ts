// This file evaluates steps that count items, such as `at least 2 of "prices" should equal 5`.
import { doubtBecause, explain, isFailing, mismatch, type Mismatch } from '../checks/mismatch'
import { InputError, formatNames } from '../data/input-error'
import { FIELD_MISSING } from '../values/difference'
import { explainLookAlike } from '../values/look-alike'
import { isList } from '../values/members'
import { explainNeverAmong } from '../values/never-equal'
import type { Evaluator } from './expectation-sentences'
import { findSuspectPath, isAbsent, type PathTarget } from './paths/follow-path'
import { type LocatedResult, runNamedCheck } from './result'
import { wordsOfCount } from './wording'
import { missingValueResult, type WorldReader } from './world-reader'

/** How many items must pass. `at least 1 of` has a `min` of 1 and a `max` of `Infinity`. */
export interface Count {
  readonly text: string
  readonly min: number
  readonly max: number
}

export function parseCount(text: string): Count {
  const number = Number(/\d+/.exec(text)?.[0] ?? 0)
  if (text.startsWith('at least') && number === 0) {
    throw new InputError('at least 0 is true for any list. Write a larger number.')
  }
  return {
    text: text.replace(/ of $/, ''),
    min: text.startsWith('at most') ? 0 : number,
    max: text.startsWith('at least') ? Infinity : number,
  }
}

/** The result of an expectation for one item of a list. */
export interface ItemResult {
  readonly target: PathTarget
  readonly results: readonly LocatedResult[]
  /** The mismatches that make the item fail. Doubts are left out. */
  readonly failures: readonly Mismatch[]
  /**
   * `missing` means that the item lacks a field that the expectation needs. `undecided` means that
   * the item cannot be read or compared, so it neither passed nor failed.
   */
  readonly status: 'passed' | 'failed' | 'missing' | 'undecided'
}

export async function evaluateItem(target: PathTarget, evaluate: Evaluator): Promise<ItemResult> {
  const results = (await evaluate(target)).map((result) => ({
    ...result,
    mismatches: [...result.mismatches],
  }))
  const failures = results.flatMap(({ mismatches }) => mismatches.filter(isFailing))
  const isUndecided = (failure: Mismatch): boolean =>
    failure.kind !== undefined && !isMissingField(failure)
  const isUnreadable = target.problem !== undefined && !target.isMissing && !target.isEmptySelection
  if (failures.length === 0) return { target, results, failures, status: 'passed' }
  if (isUnreadable || failures.some(isUndecided)) {
    return { target, results, failures, status: 'undecided' }
  }
  return { target, results, failures, status: failures.some(isMissingField) ? 'missing' : 'failed' }
}

function isMissingField({ kind, reason }: Mismatch): boolean {
  return kind === 'inapplicable' && (reason === undefined || reason.startsWith(FIELD_MISSING))
}

/**
 * Counts the targets for which an expectation holds, and compares that number with `count`.
 * A target that cannot be compared never helps the step to pass.
 */
export async function evaluateCount(
  count: Count,
  path: string,
  targets: readonly PathTarget[],
  text: string,
  evaluate: Evaluator,
  reader: WorldReader,
): Promise<LocatedResult[]> {
  const items: ItemResult[] = []
  // An empty list gives one target too, and so does a missing list. Those are not items, but we
  // evaluate them, so that a broken reference is found.
  const emptyLists: PathTarget[] = []
  for (const target of targets) {
    const item = await evaluateItem(target, evaluate)
    if (target.isEmptySelection || target.isListMissing) emptyLists.push(target)
    else items.push(item)
  }
  if (reader.brokenReferences().length > 0) return reader.brokenReferences()
  if (items.length === 0) {
    const failing = count.min > 0 ? emptyLists[0] : emptyLists.find((list) => !isAbsent(list))
    if (failing) return [missingValueResult(failing)]
  }
  const passed = items.filter(({ status }) => status === 'passed')
  const failed = items.filter(({ status }) => status === 'failed')
  const undecided = items.filter(({ status }) => status === 'undecided')
  // The failure of one item must keep the count, or `none of` would read as its opposite.
  const resultsOf = ({ target, results }: ItemResult): LocatedResult[] =>
    results.map((result) => ({
      ...result,
      mismatches: Array.from(result.mismatches, (found) =>
        found.wording?.subject === target.path
          ? {
              ...found,
              wording: { ...found.wording, count: count.text, subject: path, measure: target.path },
            }
          : found,
      ),
    }))
  const misused = items.find(({ failures }) => failures.some(({ kind }) => kind === 'misuse'))
  if (misused) return resultsOf(misused)

  // If no item could be compared, the step fails and says why. `none of … should exist` is the
  // exception, because there every item is expected to lack the field.
  const isExistenceCheck = text === 'exist'
  if (items.length > 0 && passed.length + failed.length === 0 && !isExistenceCheck) {
    return resultsOf((undecided[0] ?? items[0]) as ItemResult)
  }
  const hasTooMany = passed.length > count.max
  // The undecided items could take the count over its maximum.
  if (!hasTooMany && passed.length + undecided.length > count.max) {
    return undecided.flatMap(resultsOf)
  }

  const shown = (hasTooMany ? passed : items)
    .filter(({ target }) => !target.problem)
    .map(({ target }) => target)
  const countMismatch = {
    ...mismatch`${shown.map(({ value }) => value)}`,
    wording: {
      ...wordsOfCount(count.text, text, passed.length, items.length),
      subject: path,
      references: reader.resolvedReferences(),
    },
    context: shown[0]?.context,
  }
  const resultOf = (...mismatches: Mismatch[]): LocatedResult[] => [
    { check: 'fail', mismatches, note: { field: path } },
  ]
  if (passed.length < count.min || hasTooMany) {
    const paths = passed.map(({ target }) => target.path)
    return resultOf({ ...countMismatch, reason: hasTooMany ? formatNames(paths, 3) : undefined })
  }

  // The count is right, but perhaps only because of a typo in the path or a value of another type.
  const suspect = (isExistenceCheck ? targets : emptyLists).map(findSuspectPath).find(Boolean)
  if (suspect?.existsDeeper) return resultOf(explain(countMismatch, suspect.reason))
  if (count.max !== Infinity) {
    const reason =
      suspect?.reason ??
      failed.map(explainTypeOnlyFailure).find(Boolean) ??
      (passed.length === 0 ? explainNeverPassing(failed) : undefined)
    if (reason) return resultOf(doubtBecause(countMismatch, reason))
  }
  const doubts =
    count.min > 0
      ? passed.flatMap(({ results }) => results.flatMap(({ mismatches }) => [...mismatches]))
      : []
  return resultOf(...doubts.slice(0, 1))
}

/** Returns a reason if the item fails only because of a type, as in `"42"` against `42`. */
export function explainTypeOnlyFailure({ failures }: ItemResult): string | undefined {
  const reasons = failures.map(
    ({ values: [actual, expected] }) =>
      explainLookAlike(actual, expected) ??
      (isList(expected)
        ? [...expected].map((option) => explainLookAlike(actual, option)).find(Boolean)
        : undefined),
  )
  return reasons.every(Boolean) ? reasons[0] : undefined
}

/** Takes the items that failed, and returns a reason if none of them could ever have passed. */
export function explainNeverPassing(items: readonly ItemResult[]): string | undefined {
  // Each row of a table has a result of its own. One row that can never hold is enough.
  for (const [row, { check }] of items[0]?.results.entries() ?? []) {
    const pairs = items.map(({ results }) => [...(results[row]?.mismatches ?? [])][0]?.values ?? [])
    if (pairs.some((pair) => pair.length !== 2)) continue
    let reason: string | undefined
    if (check === 'equal') {
      reason = explainNeverAmong(
        pairs[0]?.[1],
        pairs.map(([actual]) => actual),
      )
    } else if (check === 'isIn') {
      const doubts = pairs.map(
        ([member, list]) => [...runNamedCheck('isNotIn', member, list).mismatches][0],
      )
      if (doubts.every((found) => found?.kind === 'doubt')) {
        reason = doubts[0]?.reason?.replace(/^it passes only because /, '')
      }
    }
    if (reason) return reason
  }
  return undefined
}
