import { type CheckReturn, type CheckSpec, mismatchOfError, runCheck } from '../checks/catalogue'
import { type Mismatch, misuse } from '../checks/mismatch'
import { Call, recordAll } from '../collector/call'
import type { Collector } from '../collector/collector'
import { findNoteError, type NoteOptions, type OptionRules } from '../collector/note'
import { withTimeZone } from '../data/cells/time-zone'
import { captureCaller } from '../format/frames'
import { count } from '../format/text'
import type { MethodSpec } from './check-specs'

type SoftCheck = (a?: unknown, b?: unknown, c?: unknown, d?: unknown) => boolean | Promise<boolean>

/**
 * Builds a checker method, such as `check.equal`, from a comparison. The parameters `a` to `d` are
 * the values followed by the note. They are not a list, so a passing check allocates no memory.
 */
export function buildValueCheck(
  spec: MethodSpec,
  getCollector: () => Collector,
  defaults: NoteOptions,
): SoftCheck {
  const { arity, name } = spec
  const isKnownBug = Boolean(defaults.xfail)
  const hasFastPath = name === 'equal' && !isKnownBug

  /** Runs the comparison. Returns undefined if the check passed and nothing is left to record. */
  function evaluate(
    argumentCount: number,
    a: unknown,
    b: unknown,
    c: unknown,
    d: unknown,
  ): UnrecordedResult | undefined {
    const collector = getCollector()
    // The note is the argument after the last value.
    const note = arity === 2 ? c : arity === 1 ? b : d
    const outcome =
      argumentCount < arity
        ? tooFewValues(spec)
        : note === undefined
          ? runCheck(spec, a, b, c, d)
          : runCheck(spec.withNote, a, b, c, d, isValidNote(note, spec.extraRules))
    if (outcome === undefined && !isKnownBug && !(note as NoteOptions | undefined)?.xfail) {
      collector.pass()
      return undefined
    }
    return { call: new Call(collector, name, softCheck), outcome, note, values: [a, b, c] }
  }

  // Keep this function small, so that V8 can inline it in its caller.
  function softCheck(a?: unknown, b?: unknown, c?: unknown, d?: unknown): ReturnType<SoftCheck> {
    // This is the fast path for the most common check: `equal` on two equal primitives. Huge
    // numbers take the normal path, because they may have lost digits. V8 compares faster when it
    // knows the type, so each type has a branch. Moving this into a helper would double the time.
    if (
      hasFastPath &&
      c === undefined &&
      (typeof a === 'number'
        ? typeof b === 'number' && a === b && a < 9e15 && a > -9e15
        : typeof a === 'string'
          ? typeof b === 'string' && a === b
          : typeof a === 'boolean' && a === b)
    ) {
      return getCollector().pass()
    }
    const result = evaluate(arguments.length, a, b, c, d)
    if (!result) return true
    const { call } = result
    // We capture the caller here, because each extra frame of ours makes the capture slower.
    if (call.collector.needsOnlyCaller()) call.caller = captureCaller(softCheck)
    return recordResult(result, spec, defaults)
  }

  return softCheck
}

interface UnrecordedResult {
  readonly call: Call
  readonly outcome: CheckReturn
  readonly note: unknown
  readonly values: unknown[]
}

function recordResult(
  { call, outcome, note, values }: UnrecordedResult,
  spec: MethodSpec,
  defaults: NoteOptions,
): boolean | Promise<boolean> {
  if (!call.applyNote(defaults, note, spec.extraRules)) return false
  if (outcome === undefined) return call.pass()
  // The outcome is one mismatch (which has `words`), an iterable of them, or a promise of that.
  if ('words' in outcome) return call.record(outcome) && call.pass()
  call.place = { path: '', value: values[0] }
  const onThrow = (error: unknown): false => call.fail(mismatchOfError(spec, values, error))
  return call.runThen(
    () => outcome,
    // Rows are compared while their mismatches are read, and a rule for times needs the zone.
    (mismatches) =>
      withTimeZone(call.collector.options.timeZone, () =>
        recordAll(call, mismatches as Iterable<Mismatch>, onThrow),
      ),
    onThrow,
  )
}

function tooFewValues({ name, arity }: CheckSpec): Mismatch {
  return misuse(`${name}()`, `needs ${count(arity, 'value')}`)
}

/** Returns true if the note is valid. `Call.applyNote` reports an invalid one later. */
function isValidNote(note: unknown, extraRules: OptionRules | undefined): boolean {
  try {
    return findNoteError(note, extraRules) === undefined
  } catch {
    return false
  }
}
