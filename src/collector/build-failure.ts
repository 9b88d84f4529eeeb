import { timestamp } from './clock'
import type { Failure, FailureKind, Frame, ScenarioInfo } from '../format/failure'
import { Redactor } from '../format/redactor'
import { show, showEach, withPairs } from '../format/show'
import { oneLine } from '../format/text'
import { freeText, wordMismatch, type Wording, wordThrown } from '../format/wording'
import type { Finding } from './finding'
import type { NoteOptions } from './note'
import type { Scope } from './scope'

export interface Setting {
  readonly kind: FailureKind
  readonly note: NoteOptions
  readonly scope: Scope
  readonly frames: Frame[]
  readonly scenario: ScenarioInfo | undefined
  readonly redact: readonly string[]
}

/** Turns a finding into text at once, so that it shows the values as they were. */
export function buildFailure(finding: Finding, setting: Setting): Failure {
  const { kind, note, scope, frames, scenario, redact } = setting
  const redactor = Redactor.of(redact)
  const { message, actual, expected, diff } = word(finding, note, redactor)
  const { names } = scope
  const params = names.map((name) => (name.params ? showEach(name.params, redactor) : []))
  const failure: Failure = {
    kind,
    message,
    check: finding.check,
    actual,
    expected,
    diff,
    scope:
      names.map(({ label }, at) => withPairs(oneLine(label), params[at] ?? [])).join(' > ') ||
      undefined,
    params: params.some((pairs) => pairs.length > 0)
      ? Object.fromEntries(params.flat())
      : undefined,
    step: scope.step.source.describe(),
    scenario,
    frames,
    severity: note.severity ?? 'medium',
    category: note.category && oneLine(note.category),
    xfail: note.xfail && !finding.mismatch?.misuse ? oneLine(note.xfail) : undefined,
    time: timestamp(),
  }
  return redactor ? redacted(failure, redactor) : failure
}

function word(
  { check, mismatch, thrown, isPass }: Finding,
  note: NoteOptions,
  redactor?: Redactor,
): Wording {
  const wording = mismatch
    ? wordMismatch(mismatch, note.field, redactor)
    : thrown && wordThrown(thrown.error, redactor)
  const msg = note.msg && freeText(readMessage(note.msg), redactor)
  if (isPass) return { message: `${check} passed, but is marked xfail${msg ? `: ${msg}` : ''}` }
  if (!wording) return { message: msg || 'check failed' }
  if (!msg) return wording
  return {
    ...wording,
    message: thrown ? `${msg}: ${wording.message}` : `${wording.message}: ${msg}`,
  }
}

function readMessage(msg: string | (() => unknown)): string {
  try {
    const text = typeof msg === 'function' ? msg() : msg
    return typeof text === 'string' ? text : show(text)
  } catch (error) {
    return `(the note threw ${show(error)})`
  }
}

/** Runs last, when every value to be hidden is known. */
function redacted(failure: Failure, redactor: Redactor): Failure {
  const known = (text?: string): string | undefined => text && redactor.maskKnown(text)
  const { step, scenario, params } = failure
  return {
    ...failure,
    message: redactor.maskKnown(failure.message),
    actual: known(failure.actual),
    expected: known(failure.expected),
    diff: known(failure.diff),
    scope: known(failure.scope),
    params:
      params &&
      Object.fromEntries(
        Object.entries(params).map(([name, text]) => [name, redactor.maskKnown(text)]),
      ),
    step: step && { ...step, text: redactor.mask(step.text) },
    scenario: scenario && { ...scenario, name: redactor.mask(scenario.name) },
    frames: failure.frames.map((frame) => ({ ...frame, source: redactor.mask(frame.source) })),
  }
}
