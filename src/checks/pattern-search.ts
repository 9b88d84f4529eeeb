import { types } from 'node:util'
import { Comparer } from '../values/comparer'
import { isList } from '../values/members'
import { findUndecided } from '../values/patterns/composite'
import { hasPattern, isPattern, PATTERN_IS_ACTUAL } from '../values/patterns/find-pattern'
import { failIfDifferent, failIfSame, withReasonOf } from './from-differences'
import { explain, mismatch, type Mismatch } from './mismatch'

/**
 * `isIn` and `isNotIn` where a pattern takes part: it is looked for among the items, or stands
 * among them for the values that are allowed. Gives `false` where there is no pattern.
 */
export function searchByPattern(
  member: unknown,
  container: unknown,
  isNegated: boolean,
): Mismatch | undefined | false {
  const items = types.isMap(container)
    ? [...container.keys()]
    : isList(container) && !types.isTypedArray(container)
      ? container
      : undefined
  const [isSought, isListed] = [
    hasPattern(member),
    hasPattern(items ?? (isPattern(container) && container)),
  ]
  if (!isSought && !isListed) return false
  const claim = mismatch(['', isNegated ? ' not in ' : ' in ', ''], member, container)
  if (isSought && isListed) return explain(claim, PATTERN_IS_ACTUAL)
  if (!items) return { ...claim, reason: 'a pattern needs a list to be in', kind: 'misuse' }

  const walk = new Comparer({})
  const tries = Array.from(items, (item) => [
    ...(isSought ? walk.differences(item, member) : walk.differences(member, item)),
  ])
  const hit = tries.find((gaps) => gaps.every(({ kind }) => kind === 'doubt'))
  if (hit) return isNegated ? claim : failIfDifferent(claim, hit)
  const undecided = findUndecided(tries)
  if (undecided) return withReasonOf(claim, undecided)
  if (!isNegated) return claim
  return tries.map((gaps) => failIfSame(claim, gaps)).find((found) => found?.kind === 'doubt')
}
