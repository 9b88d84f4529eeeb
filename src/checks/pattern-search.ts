import { types } from 'node:util'
import { Comparer } from '../values/comparer'
import { isPlainObject } from '../values/kinds'
import { isList } from '../values/members'
import { explainNeverAmong } from '../values/never-equal'
import { findUndecided } from '../values/patterns/composite'
import { hasPattern, isPattern, PATTERN_IS_ACTUAL } from '../values/patterns/find-pattern'
import { failIfDifferent, failIfSame, withReasonOf } from './from-differences'
import { doubtBecause, explain, mismatch, type Mismatch } from './mismatch'

/**
 * Runs `isIn` or `isNotIn` if a pattern is involved. The pattern is either the member, as in
 * `isIn(like.uuid, ids)`, or in the list, as in `isIn(id, [like.uuid, null])`. It returns false if
 * there is no pattern, so that the caller does the normal search.
 */
export function searchByPattern(
  member: unknown,
  container: unknown,
  isNegated: boolean,
): Mismatch | undefined | false {
  let items: Iterable<unknown> | undefined
  if (types.isMap(container)) items = [...container.keys()]
  else if (isList(container) && !types.isTypedArray(container)) items = container
  const memberHasPattern = hasPattern(member)
  const listHasPattern = items ? hasPattern(items) : isPattern(container)
  if (!memberHasPattern && !listHasPattern) return false
  const failure = mismatch(['', isNegated ? ' not in ' : ' in ', ''], member, container)
  if (memberHasPattern && listHasPattern) return explain(failure, PATTERN_IS_ACTUAL)
  if (!items)
    return { ...failure, reason: 'only a list can be searched for a pattern', kind: 'misuse' }

  const comparer = new Comparer({})
  const attempts = Array.from(items, (item) => [
    ...(memberHasPattern ? comparer.differences(item, member) : comparer.differences(member, item)),
  ])
  const match = attempts.find((differences) => differences.every(({ kind }) => kind === 'doubt'))
  if (match) return isNegated ? failure : failIfDifferent(failure, match)
  const undecided = findUndecided(attempts)
  if (undecided) return withReasonOf(failure, undecided)
  if (!isNegated) return failure
  const results = attempts.map((differences) => failIfSame(failure, differences))
  const doubt = results.find((result) => result?.kind === 'doubt')
  const reason = isPlainObject(member) && memberHasPattern && explainNeverAmong(member, items)
  return doubt ?? (reason ? doubtBecause(failure, reason) : undefined)
}
