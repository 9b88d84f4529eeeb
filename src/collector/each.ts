import { explain, mismatch } from '../checks/mismatch'
import { describeType, isIterable, isPromiseLike, MISSING_AWAIT } from '../values/kinds'
import { ignoreRejection, runInScope } from './block'
import type { Call } from './call'

type Visit = (item: unknown, index: number) => unknown

/** A scope for each item, one after the other, also when `visit` is async. */
export function each(
  call: Call,
  items: unknown,
  visit: Visit,
  allowEmpty: boolean,
): boolean | Promise<boolean> {
  if (isPromiseLike(items)) return call.failAsMisuse(MISSING_AWAIT)
  const claim = mismatch`each of ${items}`
  if (!isIterable(items))
    return call.fail(explain(claim, `needs a list, not ${describeType(items)}`))
  let all: unknown[]
  try {
    all = [...items]
  } catch (error) {
    return call.failWithError(error)
  }
  if (all.length === 0 && !allowEmpty) {
    return call.fail(
      explain(claim, 'it is empty, so nothing was checked; pass { allowEmpty: true } if it may be'),
    )
  }

  const visitAt = (index: number): boolean | Promise<boolean> =>
    runInScope(call, () => visit(all[index], index), { name: { label: 'item', params: { index } } })
  let hasPassed = true

  async function visitRest(first: Promise<boolean>, from: number): Promise<boolean> {
    hasPassed = (await first) && hasPassed
    for (let index = from; index < all.length; index++)
      hasPassed = (await visitAt(index)) && hasPassed
    return hasPassed
  }

  for (let index = 0; index < all.length; index++) {
    const result = visitAt(index)
    if (typeof result !== 'boolean') return ignoreRejection(visitRest(result, index + 1))
    hasPassed &&= result
  }
  return hasPassed
}
