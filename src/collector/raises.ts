import { checkRaised } from '../checks/thrown'
import type { Body } from './block'
import type { Call } from './call'

/**
 * Implements `check.raises()`. It returns the error that `body` threw if that is the expected one,
 * and undefined otherwise. If `body` is async, it returns a promise of that result.
 */
export function raises(call: Call, expected: unknown, body: Body): unknown {
  // `thrown` is empty if nothing was thrown. It is a list because code can also throw `undefined`.
  const evaluate = (thrown: unknown[]): unknown => {
    if (thrown.length > 0 && call.collector.isStopError(thrown[0])) throw thrown[0]
    const mismatch = checkRaised(expected, thrown)
    if (mismatch && !call.record(mismatch)) return undefined
    call.pass()
    return thrown[0]
  }
  return call.runThen(
    body,
    () => evaluate([]),
    (error) => evaluate([error]),
  )
}
