import { raised } from '../checks/thrown'
import type { Body } from './block'
import type { Call } from './call'

/** Gives the error if it is the expected one; a promise of that when `body` is async. */
export function raises(call: Call, expected: unknown, body: Body): unknown {
  const judge = (thrown: unknown[]): unknown => {
    if (thrown.length > 0 && call.collector.isStop(thrown[0])) throw thrown[0]
    const found = raised(expected, thrown)
    if (found && !call.record(found)) return undefined
    call.pass()
    return thrown[0]
  }
  return call.runThen(
    body,
    () => judge([]),
    (error) => judge([error]),
  )
}
