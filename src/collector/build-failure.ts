import { types } from 'node:util'
import type { Mismatch } from '../checks/mismatch'
import type { Draft, DraftProblem } from '../format/draft'
import type { Doubt, Failure, Frame } from '../format/failure'
import type { Table } from '../format/mask/gherkin'
import { onFirstUse } from '../format/on-first-use'
import { safely } from '../format/safely'
import { show } from '../format/show'
import type { Call } from './call'
import { timestamp } from './clock'
import type { Host } from './collector'
import type { NoteOptions } from './note'
import { alwaysFails, type ResultKind } from './result-kind'
import type { Scope } from './scope'

const drafts = onFirstUse(() => require('../format/draft') as typeof import('../format/draft'))
const masking = onFirstUse(
  () => require('../format/mask/mask') as typeof import('../format/mask/mask'),
)
const rendering = onFirstUse(() => require('../format/render') as typeof import('../format/render'))
const identities = onFirstUse(
  () => require('./identity/identify') as typeof import('./identity/identify'),
)
const safeText = onFirstUse(
  () => require('./identity/safe-text') as typeof import('./identity/safe-text'),
)

/** This is everything that is needed to build a failure, apart from the mismatch itself. */
export interface FailureContext {
  readonly kind: ResultKind
  readonly note: NoteOptions
  readonly scope: Scope
  readonly frames: Frame[]
  readonly host: Host
  readonly redact: readonly string[]
}

/**
 * Builds a failure or a doubt from a mismatch. The values are turned into text now, because the
 * test may change them later.
 */
export function buildFailure(
  call: Call,
  mismatch: Mismatch | undefined,
  context: FailureContext,
): Failure | Doubt {
  const { kind, note, scope, frames, host, redact } = context
  const { source } = scope.step
  const isFault = alwaysFails(mismatch)
  const {
    mismatch: draftedMismatch,
    field,
    rowKey,
    thrown,
    differences,
  } = draftOf(mismatch, note.field)
  const draft: Draft = {
    mismatch: draftedMismatch,
    field,
    rowKey,
    thrown,
    differences,
    msg: note.msg && readMessage(note.msg),
    category: note.category,
    xfail: (!isFault && note.xfail) || undefined,
    scopes: scope.names.map(({ label, params }) => ({
      label,
      params: drafts().namedValuesOf(params),
    })),
    step: scope.step.describe(),
    scenario: host.describeScenario?.(),
    frames,
  }
  const tables = (): Table[] => [source.table?.() ?? [], host.examples?.() ?? []]
  const rendered = rendering().renderDraft(masking().maskDraft(draft, redact, tables))
  // Only a log or a baseline needs the identity, and it takes a whole stack trace.
  const identity =
    kind !== 'doubt' && host.isObserving()
      ? (safely(() => identities().identify(call, mismatch, context, draft, rendered)) ?? {
          how: safeText().shorten(rendered.message),
        })
      : undefined
  return {
    kind,
    message: rendered.message,
    check: call.check,
    actual: rendered.actual,
    expected: rendered.expected,
    diff: rendered.diff,
    field: rendered.field,
    threw: rendered.threw,
    scope: rendered.scope,
    params: rendered.params,
    step: rendered.step,
    scenario: rendered.scenario,
    frames: rendered.frames,
    severity: note.severity ?? 'medium',
    category: rendered.category,
    xfail: rendered.xfail,
    fault: (isFault && kind === 'failure') || undefined,
    identity,
    time: timestamp(),
  } as Failure | Doubt
}

/**
 * Builds a minimal failure when our own code threw while it built the real one. The result shows no
 * values, because they may be secrets.
 */
export function fallbackFailure(
  check: string,
  kind: ResultKind,
  host: Host,
  error: unknown,
): Failure | Doubt {
  const cause = types.isNativeError(error) ? error.name : 'an error'
  const message = `check ${check}() (cucumber-check met ${cause} while it described this: please report that)`
  const scenario = safely(() => host.describeMaskedScenario?.())
  return {
    kind,
    message,
    check,
    scenario,
    frames: [],
    severity: 'medium',
    fault: true,
    identity: {},
    time: safely(timestamp) ?? '',
  } as Failure | Doubt
}

function draftOf(mismatch: Mismatch | undefined, field = ''): DraftProblem {
  if (!mismatch) return { field }
  const { thrown } = mismatch
  return thrown
    ? drafts().draftOfThrown(thrown.error, field)
    : drafts().draftOfMismatch(mismatch, field)
}

function readMessage(msg: string | (() => unknown)): string {
  try {
    const text = typeof msg === 'function' ? msg() : msg
    return typeof text === 'string' ? text : show(text)
  } catch (error) {
    return `(the note threw ${show(error)})`
  }
}
