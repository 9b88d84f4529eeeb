import { explain, type Mismatch, statement } from '../../checks/mismatch'
import { isPromiseLike } from '../../values/kinds'
import type { CheckResult } from '../result'
import { runTask, type Task, waitFor } from '../task'
import type { WorldReader } from '../world-reader'

/** Tracks the answers that the placeholders of one comparison have to wait for. */
interface ComparisonState {
  readonly reader: WorldReader
  /** The answers so far, by the text of the placeholder and then by the actual value. */
  readonly answers: Map<string, Map<unknown, readonly Mismatch[]>>
  readonly pending: Promise<unknown>[]
}

const MAX_RETRIES = 50
/** Stands in for an answer that has not arrived. Users see it only if the retries run out. */
const UNANSWERED = [explain(statement(''), 'it gives another value each time that it is read')]
let currentState: ComparisonState | undefined

/**
 * Runs a comparison that may hold placeholders. Patterns are synchronous, but a placeholder may
 * have to wait for `the value of` or for an async custom comparison. In that case this waits for
 * the answers and then runs `compare` again.
 */
export function withAsyncAnswers(
  reader: WorldReader,
  compare: () => CheckResult | Promise<CheckResult>,
): CheckResult | Promise<CheckResult> {
  return runTask(compareUntilAnswered(reader, compare))
}

function* compareUntilAnswered(
  reader: WorldReader,
  compare: () => CheckResult | Promise<CheckResult>,
): Task<CheckResult> {
  const state: ComparisonState = { reader, answers: new Map(), pending: [] }
  for (let retriesLeft = MAX_RETRIES; ; retriesLeft--) {
    let result: CheckResult | Promise<CheckResult>
    currentState = state
    try {
      result = compare()
      // The mismatches may be lazy, so they are collected while the state is still set.
      if (!isPromiseLike(result)) result = { ...result, mismatches: [...result.mismatches] }
    } finally {
      currentState = undefined
    }
    if (state.pending.length === 0 || retriesLeft === 0) return yield* waitFor(result)
    for (const pending of state.pending.splice(0)) yield* waitFor(pending)
  } /* c8 ignore next -- the loop has no end */
}

/**
 * Returns the mismatches of a placeholder for a value. If `compute` is async, this returns
 * `UNANSWERED` for now, and stores the answer for the next run of the comparison.
 */
export function answerFor(
  placeholder: string,
  value: unknown,
  compute: (reader: WorldReader) => Iterable<Mismatch> | Promise<Iterable<Mismatch>>,
): Iterable<Mismatch> {
  const { reader, answers, pending } = currentState as ComparisonState
  const cached = answers.get(placeholder)?.get(value)
  if (cached) return cached
  const result = compute(reader)
  if (!(result instanceof Promise)) return result
  const byValue = answers.get(placeholder) ?? new Map<unknown, readonly Mismatch[]>()
  byValue.set(value, UNANSWERED)
  answers.set(placeholder, byValue)
  const store = (mismatches: Iterable<Mismatch>): unknown => byValue.set(value, [...mismatches])
  pending.push(
    result.then(store, (error: unknown) => store([explain(statement(''), String(error))])),
  )
  return UNANSWERED
}
