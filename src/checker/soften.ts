import { types } from 'node:util'
import { type Mismatch, mismatch, misuse } from '../checks/mismatch'
import type { Collector } from '../collector/collector'
import { type NoteOptions, type OwnRules, findNoteFault } from '../collector/note'
import { captureCaller } from '../format/frames'
import { count } from '../format/text'
import { LOST_DIGITS } from '../values/hidden-state'
import { MISSING_AWAIT, isPromiseLike } from '../values/kinds'
import { isPattern } from '../values/patterns/find-pattern'
import { Call } from './call'

type Outcome = Mismatch | Iterable<Mismatch> | PromiseLike<Iterable<Mismatch>> | undefined

export interface CheckSpec {
  readonly name: string
  /** How many values come before the note. */
  readonly arity: 1 | 2 | 3
  readonly compare: (a: unknown, b: unknown, c: unknown, d: unknown) => Outcome
  readonly own: OwnRules | undefined
  readonly takesPromises: boolean
  readonly takesPatterns: boolean
}

type SoftCheck = (a?: unknown, b?: unknown, c?: unknown, d?: unknown) => boolean | Promise<boolean>

/** Makes a comparison soft. A check that passes gets through here without allocating. */
export function soften(
  spec: CheckSpec,
  resolve: () => Collector,
  defaults: NoteOptions,
): SoftCheck {
  const { arity, name } = spec
  const isKnownBug = Boolean(defaults.xfail)
  const hasShortCut = name === 'equal' && !isKnownBug

  /** Gives nothing when the check has simply passed. */
  function begin(
    given: number,
    a: unknown,
    b: unknown,
    c: unknown,
    d: unknown,
  ): Unsettled | undefined {
    const collector = resolve()
    const note = arity === 2 ? c : arity === 1 ? b : d
    const outcome = given < arity ? tooFewValues(spec) : ask(spec, a, b, c, d, note)
    if (outcome === undefined && !isKnownBug && !(note as NoteOptions | undefined)?.xfail) {
      return void collector.pass()
    }
    return { call: new Call(collector, name, softCheck), outcome, note, values: [a, b, c] }
  }

  // Small enough for V8 to inline in the caller.
  function softCheck(a?: unknown, b?: unknown, c?: unknown, d?: unknown): ReturnType<SoftCheck> {
    // The commonest check of all. A huge number may have lost digits. V8 compares faster where it
    // knows the type, and a call in here would double the time.
    if (
      hasShortCut &&
      c === undefined &&
      (typeof a === 'number'
        ? typeof b === 'number' && a === b && a < 9e15 && a > -9e15
        : typeof a === 'string'
          ? typeof b === 'string' && a === b
          : typeof a === 'boolean' && a === b)
    ) {
      return resolve().pass()
    }
    const unsettled = begin(arguments.length, a, b, c, d)
    if (!unsettled) return true
    const { call } = unsettled
    // Each frame of ours that is on the stack makes the capture dearer.
    if (call.collector.wantsCallerAlone()) call.caller = captureCaller(softCheck)
    return settle(unsettled, spec, defaults)
  }

  return softCheck
}

interface Unsettled {
  readonly call: Call
  readonly outcome: Outcome
  readonly note: unknown
  readonly values: unknown[]
}

/** With a bad note nothing is compared: `takeNote` reports it. */
const NOT_ASKED = misuse('the note', 'it is not valid')

/** Puts the question of a check to its values. It records nothing, and never throws. */
export function ask(
  spec: CheckSpec,
  a: unknown,
  b: unknown,
  c: unknown,
  d: unknown,
  note: unknown,
): Outcome {
  try {
    if (!spec.takesPromises && (isPromiseLike(a) || isPromiseLike(b) || isPromiseLike(c))) {
      return missingAwait(spec, [a, b, c])
    }
    if (!spec.takesPatterns && (isPattern(a) || isPattern(b)))
      return misuse(`${spec.name}()`, 'takes no pattern')
    return note !== undefined && findNoteFault(note, spec.own)
      ? NOT_ASKED
      : spec.compare(a, b, c, d)
  } catch (error) {
    return threw(spec, [a, b, c], error)
  }
}

function settle(
  { call, outcome, note, values }: Unsettled,
  spec: CheckSpec,
  defaults: NoteOptions,
): boolean | Promise<boolean> {
  if (!call.takeNote(defaults, note, spec.own)) return false
  if (outcome === undefined) return call.pass()
  if ('words' in outcome) return call.judge(outcome) && call.pass()
  const onThrow = (error: unknown): false => call.fail(threw(spec, values, error))
  return call.follow(
    () => outcome,
    (all) => reportAll(call, all as Iterable<Mismatch>, onThrow),
    onThrow,
  )
}

/** Records each mismatch of one check, and each kind of doubt once. Says whether the check passed. */
export function reportAll(
  call: Call,
  all: Iterable<Mismatch>,
  onThrow: (error: unknown) => false,
): boolean {
  let hasPassed = true
  try {
    const doubted = new Set<string | undefined>()
    for (const found of all) {
      const isRepeat =
        found.reason === LOST_DIGITS && doubted.size === doubted.add(found.reason).size
      if (!isRepeat && !call.judge(found)) hasPassed = false
    }
  } catch (error) {
    if (call.collector.isStop(error)) throw error
    return onThrow(error)
  }
  return hasPassed && call.pass()
}

function tooFewValues({ name, arity }: CheckSpec): Mismatch {
  return misuse(`${name}()`, `needs ${count(arity, 'value')}`)
}

function missingAwait(spec: CheckSpec, values: unknown[]): Mismatch {
  // This failure is the news. A rejection that nobody handles would end the whole run.
  for (const value of values) if (types.isPromise(value)) value.catch(() => undefined)
  return { ...asCall(spec, values), reason: MISSING_AWAIT, kind: 'misuse' }
}

function threw(spec: CheckSpec, values: unknown[], error: unknown): Mismatch {
  const { words, values: shown } = asCall(spec, values)
  return {
    ...mismatch([...words.slice(0, -1), ') threw ', ''], ...shown, error),
    kind: 'senseless',
  }
}

function asCall({ name, arity }: CheckSpec, values: unknown[]): Mismatch {
  return mismatch(
    [`${name}(`, ...Array<string>(arity - 1).fill(', '), ')'],
    ...values.slice(0, arity),
  )
}
