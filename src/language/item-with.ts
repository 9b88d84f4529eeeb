import { doubtBecause, explain, isFailing, mismatch, type Mismatch } from '../checks/mismatch'
import { jsonInText } from '../data/json-in-text'
import { isList, sizeOf } from '../values/members'
import { evaluateItem, explainNeverPassing, explainTypeOnlyFailure, type ItemResult } from './count'
import { type Evaluator, requireValue } from './expectation-sentences'
import { asRows, isOneTable } from './paths/element-paths'
import { followPath, type PathTarget } from './paths/follow-path'
import { EVERY } from './paths/parse-path'
import type { LocatedResult } from './result'
import type { WorldReader } from './world-reader'

/** Evaluates `[not] contain an item with:`. `evaluate` checks one item against the table. */
export function itemWithEvaluator(
  evaluate: Evaluator,
  isNegated: boolean,
  reader: WorldReader,
): Evaluator {
  const evaluateList = requireValue(async (subject) => {
    const list = { ...subject, value: jsonInText(subject.value) ?? subject.value }
    const listMismatch = mismatch`${list.value}`
    const resultOf = (...mismatches: Mismatch[]): LocatedResult[] => [
      { check: 'fail', mismatches, note: { field: list.path } },
    ]
    if (!isList(list.value)) return resultOf(explain(listMismatch, 'it is not a list'))
    if (sizeOf(list.value) === 0) return isNegated ? resultOf() : resultOf(listMismatch)

    const items: ItemResult[] = []
    for (const item of await followPath(list, [EVERY])) {
      const itemResult = await evaluateItem(item, evaluate)
      if (reader.brokenReferences().length > 0) return reader.brokenReferences()
      if (itemResult.status === 'passed' && !isNegated) return [...itemResult.results]
      items.push(itemResult)
    }
    if (!isNegated) return nearestItemResults(items)

    const matching = items.filter(({ status }) => status === 'passed')
    const failureAt = ({ path, value }: PathTarget): LocatedResult => ({
      check: 'fail',
      mismatches: [
        { ...mismatch`${value}`, wording: { subject: path, phrase: 'not have these fields' } },
      ],
      note: { field: path },
    })
    if (matching.length > 0) return matching.map(({ target }) => failureAt(target))
    // No item matches, but the step passes only if every item is ruled out. An item is ruled out if
    // one of its fields has another value, or if it lacks a field that other items have.
    const undecided = items.find(
      ({ status, failures }) => status === 'undecided' && failures.every(({ kind }) => kind),
    )
    const notRuledOut =
      undecided ?? (items.some(({ status }) => status === 'failed') ? undefined : items[0])
    const hasKind = ({ kind }: Mismatch): boolean => kind !== undefined
    if (notRuledOut) {
      return notRuledOut.results.map((result) => ({
        ...result,
        mismatches: [...result.mismatches].filter(hasKind),
      }))
    }
    const reason = items.map(explainTypeOnlyFailure).find(Boolean) ?? explainNeverPassing(items)
    return reason ? resultOf(doubtBecause(listMismatch, reason)) : resultOf()
  })
  return (target) => evaluateList(isOneTable(target) ? asRows(target) : target)
}

/** Returns the results of the item that has the fewest failures. */
function nearestItemResults(items: readonly ItemResult[]): LocatedResult[] {
  const { results, target, failures } = items.reduce((best, item) =>
    item.failures.length < best.failures.length ? item : best,
  )
  const hint = `no item has all the fields, and this is the nearest of ${items.length}`
  const withHint = (failure: Mismatch): Mismatch => {
    if (!isFailing(failure)) return failure
    return { ...failure, reason: failure.reason ? `${failure.reason}; ${hint}` : hint }
  }
  // Of several items that are equally near we show the first, so the identity must not name it.
  const isTie = items.filter((item) => item.failures.length === failures.length).length > 1
  const parent = { ...target, value: undefined, filter: 'nearest' }
  return results.map((result) => ({
    ...result,
    place: isTie ? { path: target.path, value: undefined, ...result.place, parent } : result.place,
    mismatches: Array.from(result.mismatches, withHint),
  }))
}
