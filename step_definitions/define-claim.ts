import { Then } from '@cucumber/cucumber'
import type { NoteOptions } from '../src/collector/note'
import { QUOTED_PATH, unquote } from '../src/data/quotes'
import { check } from '../src/hosts/cucumber/check'
import { failAt } from '../src/language/comparisons/judge'
import { followPath, type Found } from '../src/language/paths/follow-path'
import { parsePath } from '../src/language/paths/parse-path'

/** Checks the places that the step's path leads to, and says whether all passed. */
export type Judge = (places: readonly Found[], note: NoteOptions) => Promise<boolean>

interface ClaimStep<Argument> {
  /** What follows `should`, as the source of a regular expression with no capturing group. */
  readonly pattern: string
  /** Whether the step has a table or a doc string. */
  readonly hasArgument?: boolean
  /** Whether its work grows with a file, so that Cucumber's time-out would only get in the way. */
  readonly isLong?: boolean
  /** Reads the rest of the step once, and throws at a mistake in it. */
  prepare(text: string, argument: Argument, world: unknown): Judge
}

const DEADLINE = String.raw`(?: within (\d+(?:\.\d+)?) seconds?)?`

/** Defines `"path" should …` and `"path" must …`, each also with `eventually`. */
export function defineClaim<Argument = never>(step: ClaimStep<Argument>): void {
  const start = `^(${QUOTED_PATH}) (should|must)`

  async function run(world: unknown, args: unknown[], isEventual: boolean): Promise<void> {
    const [path, verb, text, seconds] = args as [string, string, string, string | null]
    const parts = parsePath(unquote(path))
    const judge = step.prepare(text, args[isEventual ? 4 : 3] as Argument, world)
    // No `failOn` makes a warning of a critical failure.
    const note: NoteOptions = verb === 'must' ? { severity: 'critical' } : {}
    let hasPassed = false
    const attempt = async (): Promise<void> => {
      hasPassed = false
      hasPassed = await judge(await followPath({ path: '', value: world }, parts), note)
    }
    if (!isEventual) await attempt()
    else
      await check.eventually(attempt, {
        ...note,
        timeout: seconds ? Number(seconds) * 1000 : undefined,
      })
    if (verb === 'must' && !hasPassed) check.assertAll('a must step failed')
  }

  for (const isEventual of [false, true]) {
    const rest = isEventual ? ` eventually (${step.pattern})${DEADLINE}` : ` (${step.pattern})`
    function code(this: unknown, ...args: unknown[]): Promise<void> {
      return run(this, args, isEventual)
    }
    // Cucumber counts a step function's parameters.
    Object.defineProperty(code, 'length', {
      value: 3 + Number(isEventual) + Number(step.hasArgument ?? 0),
    })
    Then(new RegExp(`${start}${rest}$`), isEventual || step.isLong ? { timeout: -1 } : {}, code)
  }
}

/** A judge that fails a place at which there is no value, and hands on each of the others. */
export function atEachValue(
  judgeOne: (place: Found, note: NoteOptions) => boolean | Promise<boolean>,
): Judge {
  return async (places, note) => {
    let hasPassed = true
    for (const place of places) {
      if (!(place.problem ? failAt(place, note) : await judgeOne(place, note))) hasPassed = false
    }
    return hasPassed
  }
}
