import { check } from '../checker/check'
import type { NoteOptions } from '../collector/note'
import { QUOTED_PATH, unquote } from '../data/quotes'
import { type Outcome, record } from './outcome'
import type { Found } from './paths/follow-path'
import { parsePath } from './paths/parse-path'
import { missing, Reading } from './reading'
import type { Sentence } from './sentence'

/** Asks the claim of one place that the step's path leads to. */
export type Judge = (place: Found) => Outcome[] | Promise<Outcome[]>

export interface ClaimForm<Argument = never> {
  /** What follows `should`, as the source of a regular expression with no capturing group. */
  readonly pattern: string
  /** Whether the step has a table or a doc string. */
  readonly hasArgument?: boolean
  readonly isLong?: boolean
  /** Reads the rest of the step once, and throws at a mistake in it. */
  prepare(text: string, argument: Argument, reading: Reading): Judge
}

const DEADLINE = String.raw`(?: within (\d+(?:\.\d+)?) seconds?)?`

/** The sentences `"path" should …` and `"path" must …`, each also with `eventually`. */
export function claim<Argument = never>(form: ClaimForm<Argument>): Sentence[] {
  return [false, true].map((isEventual) => {
    const rest = isEventual ? ` eventually (${form.pattern})${DEADLINE}` : ` (${form.pattern})`
    return {
      pattern: new RegExp(`^(${QUOTED_PATH}) (should|must)${rest}$`),
      arity: 3 + Number(isEventual) + Number(form.hasArgument ?? 0),
      isLong: isEventual || form.isLong,
      run: (world, args) => runClaim(form, world, args, isEventual),
    }
  })
}

async function runClaim<Argument>(
  form: ClaimForm<Argument>,
  world: object,
  args: readonly unknown[],
  isEventual: boolean,
): Promise<void> {
  const [path, verb, text, seconds] = args as [string, string, string, string | null]
  const parts = parsePath(unquote(path))
  const reading = new Reading(world)
  const judge = form.prepare(text, args.at(-1) as Argument, reading)
  // No `failOn` makes a warning of a critical failure.
  const note: NoteOptions = verb === 'must' ? { severity: 'critical' } : {}
  let hasPassed = false
  const attempt = async (): Promise<void> => {
    hasPassed = false
    let isRight = true
    reading.beginTry()
    for (const place of await reading.follow(parts)) {
      for (const outcome of await judge(place)) if (!record(outcome, note)) isRight = false
    }
    hasPassed = isRight
  }
  const timeout = seconds ? Number(seconds) * 1000 : undefined
  await (isEventual ? check.eventually(attempt, { ...note, timeout }) : attempt())
  if (verb === 'must' && !hasPassed) check.assertAll('a must step failed')
}

/** A judge that fails a place at which there is no value, and hands on each of the others. */
export function atValue(judge: Judge): Judge {
  return (place) => (place.problem ? [missing(place)] : judge(place))
}
