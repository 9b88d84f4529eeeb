import { types } from 'node:util'
import type { Mismatch } from '../checks/mismatch'
import {
  type Draft,
  type DraftedClaim,
  draftOfMismatch,
  draftOfThrown,
  pairsOf,
} from '../format/draft'
import type { Doubt, Failure, Frame } from '../format/failure'
import type { Table } from '../format/mask/gherkin'
import { maskDraft } from '../format/mask/mask'
import { renderDraft } from '../format/render'
import { safely } from '../format/safely'
import { show } from '../format/show'
import { timestamp } from './clock'
import type { Host } from './collector'
import type { NoteOptions } from './note'
import { isTestMistake, type ResultKind } from './result-kind'
import type { Scope } from './scope'

export interface Setting {
  readonly kind: ResultKind
  readonly note: NoteOptions
  readonly scope: Scope
  readonly frames: Frame[]
  readonly host: Host
  readonly redact: readonly string[]
}

/** Turns a finding into text at once, so that it shows the values as they were. */
export function buildFailure(
  check: string,
  mismatch: Mismatch | undefined,
  setting: Setting,
): Failure | Doubt {
  const { kind, note, scope, frames, host, redact } = setting
  const { source } = scope.step
  const fault = isTestMistake(mismatch)
  const { claim, field, rowKey, thrown, differences } = draftOf(mismatch, note.field)
  const draft: Draft = {
    claim,
    field,
    rowKey,
    thrown,
    differences,
    msg: note.msg && readMessage(note.msg),
    category: note.category,
    xfail: (!fault && note.xfail) || undefined,
    scopes: scope.names.map(({ label, params }) => ({ label, params: pairsOf(params) })),
    step: scope.step.describe(),
    scenario: host.describeScenario?.(),
    frames,
  }
  const tables = (): Table[] => [source.table?.() ?? [], host.examples?.() ?? []]
  const said = renderDraft(maskDraft(draft, redact, tables))
  return {
    kind,
    message: said.message,
    check,
    actual: said.actual,
    expected: said.expected,
    diff: said.diff,
    field: said.field,
    threw: said.threw,
    scope: said.scope,
    params: said.params,
    step: said.step,
    scenario: said.scenario,
    frames: said.frames,
    severity: note.severity ?? 'medium',
    category: said.category,
    xfail: said.xfail,
    fault: (fault && kind === 'failure') || undefined,
    time: timestamp(),
  } as Failure | Doubt
}

/** What stands for a finding when our own code has thrown. It shows no value, which may be a secret. */
export function fallbackFailure(
  check: string,
  kind: ResultKind,
  host: Host,
  error: unknown,
): Failure | Doubt {
  const cause = types.isNativeError(error) ? error.name : 'an error'
  const message = `check ${check}() (cucumber-check met ${cause} while it described this: please report that)`
  const scenario = safely(() => host.summarise?.())
  return {
    kind,
    message,
    check,
    scenario,
    frames: [],
    severity: 'medium',
    fault: true,
    time: safely(timestamp) ?? '',
  } as Failure | Doubt
}

function draftOf(mismatch: Mismatch | undefined, field = ''): DraftedClaim {
  if (!mismatch) return { field }
  const { thrown } = mismatch
  return thrown ? draftOfThrown(thrown.error, field) : draftOfMismatch(mismatch, field)
}

function readMessage(msg: string | (() => unknown)): string {
  try {
    const text = typeof msg === 'function' ? msg() : msg
    return typeof text === 'string' ? text : show(text)
  } catch (error) {
    return `(the note threw ${show(error)})`
  }
}
