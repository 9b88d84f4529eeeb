import { explain, type Mismatch, statement } from '../../checks/mismatch'
import { isPromiseLike } from '../../values/kinds'
import type { CheckResult } from '../result'
import type { WorldReader } from '../world-reader'

/** What a placeholder could not answer at once, in the comparison that is running. */
interface Round {
  readonly reading: WorldReader
  readonly answers: Map<string, Map<unknown, readonly Mismatch[]>>
  readonly pending: Promise<unknown>[]
}

const MOST_ROUNDS = 50
const UNANSWERED = [explain(statement(''), 'it gives another value each time that it is read')]
let round: Round | undefined

/**
 * Patterns answer at once, but a placeholder may have to wait: for `the value of`, or for a
 * comparison of the user's. `compare` is then run again, with the answers that have come.
 */
export async function withAnswers(
  reading: WorldReader,
  compare: () => CheckResult | Promise<CheckResult>,
): Promise<CheckResult> {
  const own: Round = { reading, answers: new Map(), pending: [] }
  for (let left = MOST_ROUNDS; ; left--) {
    let result: CheckResult | Promise<CheckResult>
    round = own
    try {
      result = compare()
      if (!isPromiseLike(result)) result = { ...result, mismatches: [...result.mismatches] }
    } finally {
      round = undefined
    }
    if (own.pending.length === 0 || left === 0) return result
    for (const pending of own.pending.splice(0)) await pending
  } /* c8 ignore next -- the loop has no end */
}

/** What `ask` finds for a value, if that is known by now. */
export function answerFor(
  asker: string,
  value: unknown,
  ask: (reading: WorldReader) => Iterable<Mismatch> | Promise<Iterable<Mismatch>>,
): Iterable<Mismatch> {
  const { reading, answers, pending } = round as Round
  const known = answers.get(asker)?.get(value)
  if (known) return known
  const found = ask(reading)
  if (!(found instanceof Promise)) return found
  const own = answers.get(asker) ?? new Map<unknown, readonly Mismatch[]>()
  answers.set(asker, own.set(value, UNANSWERED))
  const keep = (all: Iterable<Mismatch>): unknown => own.set(value, [...all])
  pending.push(found.then(keep, (error: unknown) => keep([explain(statement(''), String(error))])))
  return UNANSWERED
}
