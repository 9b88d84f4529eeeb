import { explain, mismatch } from '../checks/mismatch'
import { describeType, isIterable, isPromiseLike, MISSING_AWAIT } from '../values/kinds'
import { ignoreRejection, runInScope } from './block'
import type { Call } from './call'

type Visit = (item: unknown, index: number) => unknown

/**
 * Implements `check.each()`. It runs `visit` as a block for each item, one item at a time, even if
 * `visit` is async.
 */
export function each(
  call: Call,
  items: unknown,
  visit: Visit,
  allowEmpty: boolean,
): boolean | Promise<boolean> {
  if (isPromiseLike(items)) return call.failAsMisuse(MISSING_AWAIT)
  const expectation = mismatch`each of ${items}`
  if (!isIterable(items)) {
    return call.fail(explain(expectation, `needs a list, not ${describeType(items)}`))
  }
  let list: unknown[]
  try {
    list = [...items]
  } catch (error) {
    return call.failWithError(error)
  }
  if (list.length === 0 && !allowEmpty) {
    return call.fail(
      explain(
        expectation,
        'it is empty, so nothing was checked; pass { allowEmpty: true } if it may be',
      ),
    )
  }

  const visitAt = (index: number): boolean | Promise<boolean> =>
    runInScope(call, () => visit(list[index], index), {
      name: { label: 'item', params: { index }, item: list[index] },
    })
  let hasPassed = true

  // The loop below is synchronous until a visit returns a promise. This function then takes over.
  async function visitRest(firstResult: Promise<boolean>, startIndex: number): Promise<boolean> {
    hasPassed = (await firstResult) && hasPassed
    for (let index = startIndex; index < list.length; index++) {
      hasPassed = (await visitAt(index)) && hasPassed
    }
    return hasPassed
  }

  for (let index = 0; index < list.length; index++) {
    const result = visitAt(index)
    if (typeof result !== 'boolean') return ignoreRejection(visitRest(result, index + 1))
    hasPassed &&= result
  }
  return hasPassed
}
