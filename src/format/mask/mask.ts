// This is the only place where the option `redact` is applied. Masking comes before any text is
// shortened or formatted, because a secret could not be recognised after that.
import type { Wording } from '../../checks/mismatch'
import type { Difference } from '../../values/difference'
import { isObject } from '../../values/kinds'
import { ABSENT } from '../differences'
import { type Draft, mapScenario, type NamedValue } from '../draft'
import { DisplayText } from '../prune'
import { collectFromTable, maskLine, maskOperands, type Table } from './gherkin'
import { SecretNames } from './names'
import { Redactor } from './redactor'
import { REDACTED } from './secrets'

const REDACTED_VALUE = new DisplayText(REDACTED)

/** Returns the draft with every secret in its values and texts replaced by `[redacted]`. */
export function maskDraft(
  draft: Draft,
  redact: readonly string[],
  getTables: () => readonly Table[],
): Draft {
  const found = findSecrets(draft, redact, getTables)
  if (!found) return draft
  const { redactor, isSecretField, tables } = found
  const { names } = redactor
  const { mismatch, thrown, differences, step, scenario } = draft
  const maskText = <T extends string | undefined>(text: T): T =>
    (text && redactor.maskText(text)) as T
  const mask = (value: unknown, isSecret = isSecretField): unknown =>
    isSecret ? REDACTED_VALUE : maskValue(value, redactor)
  const maskSource = (line: string): string =>
    maskLine(line, redactor, tables[0]?.[0] ?? [], isSecretField)
  const maskPairs = (pairs: readonly NamedValue[]): NamedValue[] =>
    pairs.map(([name, value]) => [maskText(name), mask(value, names.matches(name))])
  return {
    mismatch: mismatch && {
      ...mismatch,
      words: mismatch.isFullMessage ? mismatch.words.map(maskText) : mismatch.words,
      values: mismatch.values.map((value) => mask(value)),
      field: maskText(mismatch.field),
      reason: maskText(mismatch.reason),
      wording: mismatch.wording && maskWording(mismatch.wording, redactor, isSecretField),
    },
    field: maskText(draft.field),
    rowKey: draft.rowKey && maskPairs(draft.rowKey),
    thrown: thrown && {
      name: maskText(thrown.name),
      text: isSecretField ? `${REDACTED} at ${maskText(draft.field)}` : maskText(thrown.text),
      values: isSecretField ? [] : thrown.values.map((value) => mask(value)),
      sides: thrown.sides?.map((value) => mask(value)),
      showsSides: thrown.showsSides && !isSecretField,
    },
    differences: isSecretField
      ? undefined
      : differences?.map((difference) => maskDifference(difference, redactor)),
    msg: maskText(draft.msg),
    category: maskText(draft.category),
    xfail: maskText(draft.xfail),
    scopes: draft.scopes.map(({ label, params }) => ({
      label: maskText(label),
      params: maskPairs(params),
    })),
    step: step && { ...step, text: maskSource(step.text) },
    scenario: scenario && mapScenario(scenario, maskText),
    frames: draft.frames.map((frame) => ({ ...frame, source: maskSource(frame.source) })),
  }
}

/** Collects the secrets of a draft. Returns undefined if the option `redact` names none. */
export function findSecrets(
  draft: Draft,
  redact: readonly string[],
  getTables: () => readonly Table[],
): { redactor: Redactor; isSecretField: boolean; tables: readonly Table[] } | undefined {
  const names = SecretNames.of(redact)
  if (!names) return undefined
  const redactor = new Redactor(names)
  const mismatch = draft.mismatch
  // If the field or the column has a secret name, the compared values are masked completely.
  // The same goes for a value that is compared with `the value of` a secret.
  const isSecretField =
    names.matches(draft.field) ||
    (mismatch?.row !== undefined && names.matches(mismatch.field)) ||
    (mismatch?.wording?.references ?? []).some(([path]) => names.matches(path))
  const tables = getTables()
  collectFromDraft(draft, redactor, isSecretField)
  for (const table of tables) collectFromTable(table, redactor)
  return { redactor, isSecretField, tables }
}

/** Masks values that belong to no failure, such as the parts of a line in the session log. */
export function maskValues(
  values: readonly unknown[],
  redact: readonly string[],
): readonly unknown[] {
  const names = SecretNames.of(redact)
  if (!names) return values
  const redactor = new Redactor(names)
  for (const value of values) redactor.collect(value)
  return values.map((value) => maskValue(value, redactor))
}

/** Collects the secrets from all parts of a draft. */
function collectFromDraft(draft: Draft, redactor: Redactor, isSecretField: boolean): void {
  const mismatch = draft.mismatch
  const { thrown, differences = [], scopes, rowKey = [] } = draft
  const { names } = redactor
  // The values that will be shown come first, because the number of secrets is limited.
  if (isSecretField) {
    for (const values of [mismatch?.values, thrown?.values, thrown?.sides]) {
      for (const value of values ?? []) redactor.collect(value, true)
    }
  }
  for (const { field, actual, expected, context } of differences) {
    for (const side of [actual, expected]) redactor.collect(side, names.matches(field))
    redactor.collect(context)
  }
  const references = mismatch?.wording?.references ?? []
  for (const [name, value] of [
    ...references,
    ...rowKey,
    ...scopes.flatMap(({ params }) => params),
  ]) {
    redactor.collect(value, names.matches(name))
  }
  for (const values of [mismatch?.values, mismatch?.context, thrown?.values, thrown?.sides]) {
    for (const value of values ?? []) redactor.collect(value)
  }
  const texts = [draft.field, draft.msg, mismatch?.reason, thrown?.text, draft.step?.text]
  for (const text of [...texts, ...scopes.map(({ label }) => label)]) {
    const mayBeCode = text === thrown?.text || text === mismatch?.reason
    if (text) redactor.collectFromText(text, mayBeCode)
  }
  for (const { source } of draft.frames) redactor.collectFromText(source, true)
}

export function maskValue(value: unknown, redactor: Redactor): unknown {
  if (typeof value === 'string') return redactor.maskText(value)
  if (typeof value === 'number' || typeof value === 'bigint') {
    return redactor.isSecretNumber(value) ? REDACTED_VALUE : value
  }
  return isObject(value) ? DisplayText.of(value, redactor) : value
}

function maskWording(wording: Wording, redactor: Redactor, isSecret: boolean): Wording {
  const { subject, phrase, operand, references } = wording
  // The operand in a table has no quotes, so we cannot tell which part of it is the secret.
  const hidesOperand = isSecret && !/^the value of \S+$/.test(operand ?? '')
  return {
    ...wording,
    subject: redactor.maskText(subject),
    phrase: isSecret ? maskOperands(phrase, redactor) : redactor.maskText(phrase),
    operand: operand && (hidesOperand ? REDACTED : redactor.maskText(operand)),
    references: isSecret
      ? undefined
      : references?.map(([path, value]) => [path, maskValue(value, redactor)]),
  }
}

function maskDifference(difference: Difference, redactor: Redactor): Difference {
  const field = redactor.maskText(difference.field)
  const isSecret = redactor.names.matches(difference.field)
  const maskSide = (side: unknown): unknown => {
    if (side === ABSENT) return side
    return isSecret ? REDACTED_VALUE : maskValue(side, redactor)
  }
  const actual = maskSide(difference.actual)
  const expected = maskSide(difference.expected)
  // Two strings that differ only in a secret are equal after masking.
  if (typeof actual === 'string' && actual === expected) {
    const reason = 'the difference is in a redacted field'
    return { field, actual: ABSENT, expected: ABSENT, reason }
  }
  // The empty reason keeps the diff from remarking that the two masked values look the same.
  return { field, actual, expected, reason: isSecret ? '' : difference.reason }
}
