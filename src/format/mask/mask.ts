// The one place where `redact` takes effect. It comes before anything is cut or formatted.
import type { Difference } from '../../values/difference'
import { isObject } from '../../values/kinds'
import { ABSENT } from '../differences'
import { type Draft, mapScenario, type NamedValue } from '../draft'
import { DisplayText } from '../prune'
import { learnTable, maskLine, maskOperands, type Table } from './gherkin'
import { SecretNames } from './names'
import { Redactor } from './redactor'
import { REDACTED } from './secrets'

const HIDDEN = new DisplayText(REDACTED)

/** The same draft, with a stand-in for each value and text that holds a secret. */
export function maskDraft(
  draft: Draft,
  redact: readonly string[],
  tables: () => readonly Table[],
): Draft {
  const names = SecretNames.of(redact)
  if (!names) return draft
  const redactor = new Redactor(names)
  const { claim, thrown, differences, step, scenario } = draft
  const isHidden =
    names.hides(draft.field) || (claim?.row !== undefined && names.hides(claim.field))
  const allTables = tables()
  learnDraft(draft, redactor, isHidden)
  for (const table of allTables) learnTable(table, redactor)

  const text = <T extends string | undefined>(one: T): T => (one && redactor.text(one)) as T
  const value = (one: unknown, hides = isHidden): unknown =>
    hides ? HIDDEN : maskValue(one, redactor)
  const line = (one: string): string => maskLine(one, redactor, allTables[0]?.[0] ?? [], isHidden)
  const pairs = (all: readonly NamedValue[]): NamedValue[] =>
    all.map(([name, one]) => [text(name), value(one, names.hides(name))])
  return {
    claim: claim && {
      ...claim,
      words: claim.isFullMessage ? claim.words.map(text) : claim.words,
      values: claim.values.map((one) => value(one)),
      field: text(claim.field),
      reason: text(claim.reason),
      sentence:
        claim.sentence &&
        (isHidden ? maskOperands(claim.sentence, redactor) : text(claim.sentence)),
    },
    field: text(draft.field),
    rowKey: draft.rowKey && pairs(draft.rowKey),
    thrown: thrown && {
      name: text(thrown.name),
      text: isHidden ? `${REDACTED} at ${text(draft.field)}` : text(thrown.text),
      values: isHidden ? [] : thrown.values.map((one) => value(one)),
      sides: thrown.sides?.map((one) => value(one)),
      showsSides: thrown.showsSides && !isHidden,
    },
    differences: isHidden ? undefined : differences?.map((one) => maskDifference(one, redactor)),
    msg: text(draft.msg),
    category: text(draft.category),
    xfail: text(draft.xfail),
    scopes: draft.scopes.map(({ label, params }) => ({
      label: text(label),
      params: pairs(params),
    })),
    step: step && { ...step, text: line(step.text) },
    scenario: scenario && mapScenario(scenario, text),
    frames: draft.frames.map((frame) => ({ ...frame, source: line(frame.source) })),
  }
}

/** The same for values that belong to no failure, such as the parts of a line in the log. */
export function maskValues(
  values: readonly unknown[],
  redact: readonly string[],
): readonly unknown[] {
  const names = SecretNames.of(redact)
  if (!names) return values
  const redactor = new Redactor(names)
  for (const value of values) redactor.learn(value)
  return values.map((value) => maskValue(value, redactor))
}

function learnDraft(draft: Draft, redactor: Redactor, isHidden: boolean): void {
  const { claim, thrown, differences = [], scopes, rowKey = [] } = draft
  const { names } = redactor
  // Those that are shown come first, since only so many secrets are kept.
  for (const value of [
    ...(claim?.values ?? []),
    ...(thrown?.values ?? []),
    ...(thrown?.sides ?? []),
  ]) {
    if (isHidden) redactor.learn(value, true)
  }
  for (const { field: path, actual, expected, context: around } of differences) {
    for (const side of [actual, expected]) redactor.learn(side, names.hides(path))
    redactor.learn(around)
  }
  for (const [name, value] of [...rowKey, ...scopes.flatMap(({ params }) => params)]) {
    redactor.learn(value, names.hides(name))
  }
  for (const part of [claim?.values, claim?.context, thrown?.values, thrown?.sides]) {
    for (const value of part ?? []) redactor.learn(value)
  }
  const labels = scopes.map(({ label }) => label)
  for (const text of [
    draft.field,
    draft.msg,
    claim?.reason,
    thrown?.text,
    draft.step?.text,
    ...labels,
  ]) {
    if (text) redactor.learnText(text, text === thrown?.text || text === claim?.reason)
  }
  for (const { source } of draft.frames) redactor.learnText(source, true)
}

function maskValue(value: unknown, redactor: Redactor): unknown {
  if (typeof value === 'string') return redactor.text(value)
  if (typeof value === 'number' || typeof value === 'bigint')
    return redactor.hidesNumber(value) ? HIDDEN : value
  return isObject(value) ? DisplayText.of(value, redactor) : value
}

function maskDifference(difference: Difference, redactor: Redactor): Difference {
  const path = redactor.text(difference.field)
  const isHidden = redactor.names.hides(difference.field)
  const [actual, expected] = [difference.actual, difference.expected].map((side) =>
    side === ABSENT ? side : isHidden ? HIDDEN : maskValue(side, redactor),
  )
  const isLost = typeof actual === 'string' && actual === expected
  const note = isLost ? 'the difference is in a redacted field' : isHidden ? '' : difference.reason
  return isLost
    ? { field: path, actual: ABSENT, expected: ABSENT, reason: note }
    : { field: path, actual, expected, reason: note }
}
