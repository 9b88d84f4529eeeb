import { types } from 'node:util'
import { isList } from '../values/members'
import { hasPattern, isPattern, PATTERN_IS_ACTUAL } from '../values/patterns/find-pattern'
import { whyUndecided } from '../values/patterns/of-parts'
import { Walk } from '../values/walk'
import { explain, mismatch, type Mismatch } from './mismatch'
import { because, findingOfGaps, findingOfNoGaps } from './of-gaps'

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

  const walk = new Walk({})
  const tries = Array.from(items, (item) => [
    ...(isSought ? walk.gaps(item, member) : walk.gaps(member, item)),
  ])
  const hit = tries.find((gaps) => gaps.every(({ kind }) => kind === 'doubt'))
  if (hit) return isNegated ? claim : findingOfGaps(claim, hit)
  const undecided = whyUndecided(tries)
  if (undecided) return because(claim, undecided)
  if (!isNegated) return claim
  return tries.map((gaps) => findingOfNoGaps(claim, gaps)).find((found) => found?.kind === 'doubt')
}
