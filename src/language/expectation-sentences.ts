import { Call } from '../collector/call'
import { checkpoint } from '../collector/checkpoint'
import { currentCollector } from '../collector/current'
import { eventually, TIMING_RULES } from '../collector/eventually'
import type { NoteOptions } from '../collector/note'
import { QUOTED_PATH, unquote } from '../data/quotes'
import { COUNT_PATTERN, evaluateCount, parseCount } from './count'
import { DATA_FILE, parseDataFile } from './data-file'
import { lazily } from './lazily'
import type { PathTarget } from './paths/follow-path'
import { EVERY, extendPath, isPlural, parsePath, type PathPart } from './paths/parse-path'
import { type LocatedResult, record } from './result'
import { callerOf, type Phrasing, type Sentence } from './sentence'
import { missingValue, WorldReader } from './world-reader'

/** Asks the claim of one place that the step's path leads to. */
export type Evaluator = (place: PathTarget) => LocatedResult[] | Promise<LocatedResult[]>

export interface ExpectationForm<Argument = never> {
  /** What follows `should`, as the source of a regular expression with no capturing group. */
  readonly pattern: string
  /** What follows `should`, in a few words. */
  readonly title: string
  /** Each `form` is what follows `should`, unless its subject is a file. */
  readonly phrasings: readonly Phrasing[]
  /** Whether the step has a table or a doc string. */
  readonly hasArgument?: boolean
  readonly isLong?: boolean
  /** `the data in "file"` may be its subject. */
  readonly takesFile?: boolean
  /** Reads the rest of the step once, and throws at a mistake in it. */
  prepare(
    text: string,
    argument: Argument,
    reading: WorldReader,
    isOfFile: boolean,
  ): Evaluator | Promise<Evaluator>
}

/** How the form of every claim starts. */
export const SUBJECT = '"path" should'

const OF_FILE = 'the data in '

const DEADLINE = String.raw`(?: within (\d+(?:\.\d+)?) seconds?)?`

/** The sentences `"path" should …` and `"path" must …`, each also with `eventually` and with a count. */
export function expectationSentences<Argument = never>(
  form: ExpectationForm<Argument>,
): Sentence[] {
  const place = callerOf(expectationSentences)
  const subject = `(?:${COUNT_PATTERN})?${QUOTED_PATH}${form.takesFile ? `|${OF_FILE}${DATA_FILE}` : ''}`
  return [false, true].map((isEventual) => {
    const rest = isEventual ? ` eventually (${form.pattern})${DEADLINE}` : ` (${form.pattern})`
    return {
      pattern: new RegExp(`^(${subject}) (should|must)${rest}$`),
      title: `${SUBJECT}${isEventual ? ' eventually' : ''} ${form.title}`,
      place,
      phrasings: isEventual
        ? []
        : form.phrasings.map((one) => ({
            ...one,
            form: one.form.startsWith(OF_FILE) ? one.form : `${SUBJECT} ${one.form}`,
          })),
      arity: 3 + Number(isEventual) + Number(form.hasArgument ?? 0),
      isLong: isEventual || form.isLong,
      run: (world, args) => runClaim(form, world, args, isEventual),
    }
  })
}

async function runClaim<Argument>(
  form: ExpectationForm<Argument>,
  world: object,
  args: readonly unknown[],
  isEventual: boolean,
): Promise<void> {
  const [subject, verb, text, seconds] = args as [string, string, string, string | null]
  const counted = new RegExp(`^${COUNT_PATTERN}`).exec(subject)?.[0] ?? ''
  const count = counted ? parseCount(counted) : undefined
  const [file] = subject.startsWith(OF_FILE) ? parseDataFile(subject.slice(OF_FILE.length)) : []
  const written = file ? [] : parsePath(unquote(subject.slice(counted.length)))
  const parts: readonly PathPart[] =
    count && !written.some(isPlural) ? [...written, EVERY] : written
  const reading = new WorldReader(world)
  const judge = await form.prepare(text, args.at(-1) as Argument, reading, file !== undefined)
  // No `failOn` makes a warning of a critical failure.
  const note: NoteOptions = verb === 'must' ? { severity: 'critical' } : {}
  let hasPassed = false
  const attempt = async (): Promise<void> => {
    hasPassed = false
    let isRight = true
    reading.beginTry()
    const recordAll = (outcomes: readonly LocatedResult[]): void => {
      for (const outcome of outcomes) if (!record(outcome, note)) isRight = false
    }
    const places = file
      ? [{ path: file.file, value: await lazily.files.openDataFile(file, reading.cwd) }]
      : await reading.follow(parts)
    if (count)
      recordAll(
        await evaluateCount(
          count,
          parts.reduce<string>(extendPath, ''),
          places,
          text,
          judge,
          reading,
        ),
      )
    else for (const place of places) recordAll(await judge(place))
    hasPassed = isRight
  }
  const timeout = seconds ? Number(seconds) * 1000 : undefined
  if (isEventual) {
    const call = new Call(currentCollector(), 'eventually')
    if (call.applyNote(note, { timeout }, TIMING_RULES)) await call.track(eventually(call, attempt))
  } else {
    await attempt()
  }
  if (verb === 'must' && !hasPassed) checkpoint(currentCollector(), 'a must step failed')
}

/** A judge that fails a place at which there is no value, and hands on each of the others. */
export function requireValue(judge: Evaluator): Evaluator {
  return (place) => (place.problem ? [missingValue(place)] : judge(place))
}
