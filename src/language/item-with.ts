import { doubtBecause, explain, isFailing, mismatch, type Mismatch } from '../checks/mismatch'
import { isList, sizeOf } from '../values/members'
import { evaluateItem, explainTypeOnlyFailure, type ItemResult } from './count'
import { type Evaluator, requireValue } from './expectation-sentences'
import { followPath, type PathTarget } from './paths/follow-path'
import { EVERY } from './paths/parse-path'
import type { LocatedResult } from './result'
import type { WorldReader } from './world-reader'

/** `contain an item with:` and its negation. `judge` asks the table of one item. */
export function itemWithEvaluator(
  judge: Evaluator,
  isNegated: boolean,
  reading: WorldReader,
): Evaluator {
  return requireValue(async (list) => {
    const claim = {
      ...mismatch`${list.value}`,
      sentence: `should ${isNegated ? 'not ' : ''}contain an item with those fields`,
    }
    const outcome = (...found: Mismatch[]): LocatedResult[] => [
      { check: 'fail', mismatches: found, note: { field: list.path } },
    ]
    if (!isList(list.value)) return outcome(explain(claim, 'it is not a list'))
    if (sizeOf(list.value) === 0) return isNegated ? outcome() : outcome(claim)

    const verdicts: ItemResult[] = []
    for (const item of await followPath(list, [EVERY])) {
      const verdict = await evaluateItem(item, judge)
      if (reading.brokenReferences().length > 0) return reading.brokenReferences()
      if (verdict.says === 'yes' && !isNegated) return [...verdict.outcomes]
      verdicts.push(verdict)
    }
    if (!isNegated) return nearestItem(verdicts)

    const matching = verdicts.filter(({ says }) => says === 'yes')
    const at = ({ path, value }: PathTarget): LocatedResult => ({
      check: 'fail',
      mismatches: [{ ...mismatch`${value}`, sentence: 'no item should have those fields' }],
      note: { field: path },
    })
    if (matching.length > 0) return matching.map(({ place }) => at(place))
    // An item is ruled out only by a field that plainly differs, or that it lacks and others have.
    const open = verdicts.find(
      ({ says, faults }) => says === 'unsure' && faults.every(({ kind }) => kind),
    )
    const unasked = open ?? (verdicts.some(({ says }) => says === 'no') ? undefined : verdicts[0])
    const isOpen = ({ kind }: Mismatch): boolean => kind !== undefined
    if (unasked)
      return unasked.outcomes.map((one) => ({
        ...one,
        mismatches: [...one.mismatches].filter(isOpen),
      }))
    const alike = verdicts.map(explainTypeOnlyFailure).find(Boolean)
    return alike ? outcome(doubtBecause(claim, alike)) : outcome()
  })
}

function nearestItem(verdicts: readonly ItemResult[]): LocatedResult[] {
  const { outcomes } = verdicts.reduce((best, one) =>
    one.faults.length < best.faults.length ? one : best,
  )
  const aside = `no item has all the fields, and this is the nearest of ${verdicts.length}`
  const told = (found: Mismatch): Mismatch =>
    isFailing(found)
      ? { ...found, reason: found.reason ? `${found.reason}; ${aside}` : aside }
      : found
  return outcomes.map((one) => ({ ...one, mismatches: Array.from(one.mismatches, told) }))
}
