import { explain, isFailing, mismatch, type Mismatch, onlyBecause } from '../checks/mismatch'
import { isList, sizeOf } from '../values/members'
import { atValue, type Judge } from './claim'
import { type Verdict, verdictOn, whyOnly } from './count'
import type { Outcome } from './outcome'
import { followPath, type Found } from './paths/follow-path'
import { EVERY } from './paths/parse-path'
import type { Reading } from './reading'

/** `contain an item with:` and its negation. `judge` asks the table of one item. */
export function judgeItems(judge: Judge, isNegated: boolean, reading: Reading): Judge {
  return atValue(async (list) => {
    const claim = {
      ...mismatch`${list.value}`,
      says: `should ${isNegated ? 'not ' : ''}contain an item with those fields`,
    }
    const outcome = (...found: Mismatch[]): Outcome[] => [
      { check: 'fail', found, note: { field: list.path } },
    ]
    if (!isList(list.value)) return outcome(explain(claim, 'it is not a list'))
    if (sizeOf(list.value) === 0) return isNegated ? outcome() : outcome(claim)

    const verdicts: Verdict[] = []
    for (const item of await followPath(list, [EVERY])) {
      const verdict = await verdictOn(item, judge)
      if (reading.lost().length > 0) return reading.lost()
      if (verdict.says === 'yes' && !isNegated) return [...verdict.outcomes]
      verdicts.push(verdict)
    }
    if (!isNegated) return nearestItem(verdicts)

    const matching = verdicts.filter(({ says }) => says === 'yes')
    const at = ({ path, value }: Found): Outcome => ({
      check: 'fail',
      found: [{ ...mismatch`${value}`, says: 'no item should have those fields' }],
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
      return unasked.outcomes.map((one) => ({ ...one, found: [...one.found].filter(isOpen) }))
    const alike = verdicts.map(whyOnly).find(Boolean)
    return alike ? outcome(onlyBecause(claim, alike)) : outcome()
  })
}

function nearestItem(verdicts: readonly Verdict[]): Outcome[] {
  const { outcomes } = verdicts.reduce((best, one) =>
    one.faults.length < best.faults.length ? one : best,
  )
  const aside = `no item has all the fields, and this is the nearest of ${verdicts.length}`
  const told = (found: Mismatch): Mismatch =>
    isFailing(found)
      ? { ...found, reason: found.reason ? `${found.reason}; ${aside}` : aside }
      : found
  return outcomes.map((one) => ({ ...one, found: Array.from(one.found, told) }))
}
