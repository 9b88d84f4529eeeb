import { type CheckReturn, type CheckSpec, mismatchOfError, runCheck } from '../checks/catalogue'
import { type Mismatch, misuse } from '../checks/mismatch'
import { Call, recordAll } from '../collector/call'
import type { Collector } from '../collector/collector'
import { findNoteError, type NoteOptions, type OptionRules } from '../collector/note'
import { captureCaller } from '../format/frames'
import { count } from '../format/text'
import type { MethodSpec } from './check-specs'

type SoftCheck = (a?: unknown, b?: unknown, c?: unknown, d?: unknown) => boolean | Promise<boolean>

/** Makes a comparison soft. A check that passes gets through here without allocating. */
export function buildValueCheck(
  spec: MethodSpec,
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
    const outcome =
      given < arity
        ? tooFewValues(spec)
        : runCheck(spec, a, b, c, d, note === undefined || isValidNote(note, spec.own))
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
    if (call.collector.needsOnlyCaller()) call.caller = captureCaller(softCheck)
    return settle(unsettled, spec, defaults)
  }

  return softCheck
}

interface Unsettled {
  readonly call: Call
  readonly outcome: CheckReturn
  readonly note: unknown
  readonly values: unknown[]
}

function settle(
  { call, outcome, note, values }: Unsettled,
  spec: MethodSpec,
  defaults: NoteOptions,
): boolean | Promise<boolean> {
  if (!call.applyNote(defaults, note, spec.own)) return false
  if (outcome === undefined) return call.pass()
  if ('words' in outcome) return call.record(outcome) && call.pass()
  const onThrow = (error: unknown): false => call.fail(mismatchOfError(spec, values, error))
  return call.runThen(
    () => outcome,
    (all) => recordAll(call, all as Iterable<Mismatch>, onThrow),
    onThrow,
  )
}

function tooFewValues({ name, arity }: CheckSpec): Mismatch {
  return misuse(`${name}()`, `needs ${count(arity, 'value')}`)
}

/** `Call.takeNote` reports a note that is not valid. */
function isValidNote(note: unknown, own: OptionRules | undefined): boolean {
  try {
    return findNoteError(note, own) === undefined
  } catch {
    return false
  }
}
