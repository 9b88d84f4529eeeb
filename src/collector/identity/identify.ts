// Works out the field `identity` of a failure. This needs the values and the call stack, which a
// log does not have. `baseline/identity.ts` combines the result with the other fields.
import type { Mismatch } from '../../checks/mismatch'
import { ABSENT } from '../../format/differences'
import type { Draft } from '../../format/draft'
import type { Failure } from '../../format/failure'
import { stableMessage } from '../../format/generated'
import type { Table } from '../../format/mask/gherkin'
import { REDACTED } from '../../format/mask/secrets'
import type { SourceCall } from '../../format/source-call'
import { oneLine } from '../../format/text'
import { isObject, ownValueOf } from '../../values/kinds'
import { joinPaths } from '../../values/path'
import { ABSENT_PATTERN } from '../../values/patterns/absent'
import type { FailureContext } from '../build-failure'
import type { Call } from '../call'
import type { NoteOptions } from '../note'
import type { Scope } from '../scope'
import { tableRowOf } from '../traceback'
import { callsOf, userFrames } from './calls'
import { readChaiMessage } from './chai-message'
import { describeHow, type Sides, sidesOf, withoutNumbers } from './how'
import { describeItem, nameOfItem, stablePathIn, stablePathOf } from './positions'
import { SafeText, shorten } from './safe-text'

type Rendered = Pick<Failure, 'scope' | 'field'>

/** All that is known about one failure. */
interface Evidence {
  readonly call: Call
  readonly context: FailureContext
  readonly draft: Draft
  readonly sides: Sides
  readonly calls: readonly SourceCall[]
  readonly table: Table | undefined
  readonly safe: SafeText
  /** What a block or an assertion library threw. */
  readonly error: unknown
}

const NO_SIDES: Sides = { actual: undefined, expected: [], differences: [] }

export function identify(
  call: Call,
  mismatch: Mismatch | undefined,
  context: FailureContext,
  draft: Draft,
  rendered: Rendered,
): NonNullable<Failure['identity']> {
  const { scope, host, redact } = context
  const frames = userFrames(call, mismatch, scope)
  const calls = callsOf(frames)
  const rows = scope.step.source.table?.()
  const table = rows?.length ? rows : undefined
  const safe = new SafeText(
    { ...draft, frames },
    redact,
    () => [table ?? [], host.examples?.() ?? []],
    calls,
    scope.step.source.docString?.() ?? '',
  )
  const sides = mismatch ? sidesOf(mismatch, draft.thrown) : NO_SIDES
  const evidence = {
    call,
    context,
    draft,
    sides,
    calls,
    table,
    safe,
    error: mismatch?.thrown?.error,
  }
  const isLength =
    mismatch?.wording?.measure === 'its length' ||
    calls.some(({ tokens }) => tokens.some((token) => /^(?:length|lengthOf|size)$/.test(token)))
  const short = (text: string | undefined): string | undefined => (text ? shorten(text) : undefined)
  const ifChanged = (text: string | undefined, original?: string): string | undefined =>
    text === original ? undefined : text
  return {
    assertion: short(describeAssertion(evidence, rendered)),
    expected: short(describeExpected(evidence)),
    how: short(mismatch && describeHow(draft, sides, safe, isLength)),
    scope: ifChanged(stableScope(rendered.scope, scope, safe), rendered.scope),
    field: ifChanged(stableField(evidence, rendered.field), rendered.field),
  }
}

function describeAssertion(evidence: Evidence, rendered: Rendered): string {
  const { context, draft, calls, table, safe } = evidence
  const { tableRow } = context.note
  const code = calls
    .map((call) => {
      const text = withoutSettings(withoutChecker(safe.call(call)), evidence.call.note)
      return call.repeat > 1 ? `${text} #${call.repeat}` : text
    })
    .join(' in ')
  const parts = [code]
  const isInLoop = calls.some((call) => call.isInLoop)
  if (table && tableRow !== undefined) {
    const cells = table[tableRowOf(draft.mismatch, tableRow) ?? -1]
    if (cells) parts.push(safe.row(cells, table[0] as string[]))
  } else if (table && isInLoop) {
    const cells = findRowOfLoop(evidence, table)
    parts.push(
      cells
        ? safe.row(cells, table[0] as string[])
        : `check ${numberInStep(evidence)} of ${safe.table(table)}`,
    )
  } else if (rendered.scope?.includes(REDACTED)) {
    parts.push(`check ${numberInStep(evidence)}`)
  }
  const note = tellingNote(evidence, isInLoop)
  if (note) parts.push(withoutNumbers(stableMessage(safe.text(note))))
  return parts.filter(Boolean).join(' for ')
}

/**
 * Returns the user's own message where nothing else may say what failed: in a loop, and in a call
 * of `fail` that builds its message.
 */
function tellingNote(evidence: Evidence, isInLoop: boolean): string | undefined {
  const { draft, calls, safe, error } = evidence
  const { msg, thrown } = draft
  const tokens = calls[0]?.tokens ?? []
  if (!isInLoop) return tokens.includes('fail') && !tokens.includes(`'${msg}'`) ? msg : undefined
  if (msg || !thrown?.sides || thrown.name || safe.isSecretField) return msg
  // node:assert has the user's message in place of its own, and chai has it in front.
  const isCustom = isObject(error) && ownValueOf(error, 'generatedMessage') === false
  return isCustom ? thrown.text.split('\n', 1)[0] : readChaiMessage(thrown.text)?.label
}

/** It does not matter how the test reaches the checker, or how it makes a library soft. */
function withoutChecker(code: string): string {
  return code.replace(/^(?:this\.)?check[?!]?\./, '').replace(/^soft\(([\w.]+)\)/, '$1')
}

/** A failure stays the same if its note gets another severity or category, or is marked xfail. */
function withoutSettings(code: string, note: NoteOptions): string {
  let text = code
  for (const name of ['severity', 'category', 'xfail'] as const) {
    if (note[name] === undefined) continue
    const setting = new RegExp(`^(.*[{,])${name}(?::(?:'[^']*'|[\\w.]+))?(?:,|(?=\\}))`, 's')
    text = text.replace(setting, '$1').replace(',}', '}')
    text = text
      .replace(/(?<=\(|,)\{\}\)$/, ')')
      .replace(/,\)$/, ')')
      .replace(/^with\(\{\}\)\./, '')
  }
  return text
}

/** Returns 1 for the first check of a step, 2 for the second, and so on. */
function numberInStep({ call, context }: Evidence): number {
  const { attempt, step } = context.scope
  if (attempt) return attempt.passed + attempt.failures.length + 1
  const passedInStep = call.collector.passed - step.passedBefore
  return Object.values(step.counts).reduce((sum, count) => sum + count, passedInStep + 1)
}

/** Returns the row that a loop has reached, if only one row holds the expected value. */
function findRowOfLoop(evidence: Evidence, table: Table): readonly string[] | undefined {
  const { draft, sides } = evidence
  const isMembership = draft.mismatch?.words[1]?.endsWith(' in ')
  const values = valuesFromOutside(isMembership ? [sides.actual] : sides.expected, evidence)
  const rows = table.filter((cells) =>
    values.every((value) =>
      cells.some((cell) => cell === String(value) || (cell !== '' && Number(cell) === value)),
    ),
  )
  return values.length > 0 && rows.length === 1 ? rows[0] : undefined
}

/** Returns the plain values inside `values`, except those that are written in the call. */
function valuesFromOutside(values: readonly unknown[], { calls }: Evidence): unknown[] {
  const queue = new Set(values)
  const found: unknown[] = []
  for (const value of queue) {
    if (isObject(value)) {
      for (const key of Object.keys(value)) queue.add(ownValueOf(value, key))
    } else if (value !== undefined && typeof value !== 'symbol') {
      const literal = typeof value === 'string' ? `'${value}'` : String(value)
      if (!calls.some(({ tokens }) => tokens.includes(literal))) found.push(value)
    }
  }
  return found
}

/** Returns what was expected, if the table, the doc string or the golden file holds it. */
function describeExpected(evidence: Evidence): string | undefined {
  const { context, draft, sides, calls, table, safe } = evidence
  const isInFile = evidence.call.expectedAt !== undefined
  const written = context.scope.step.source.docString?.() ?? table?.flat().join('\n')
  if (!isInFile) {
    if (written === undefined || context.note.tableRow !== undefined) return undefined
    // A sentence with a table that fails as a whole.
    if (table && calls.length === 0) return draft.mismatch?.row ? undefined : safe.table(table)
    if (table && calls.some((call) => call.isInLoop)) return undefined
  }
  const places =
    sides.differences.length > 0
      ? sides.differences
      : sides.expected.map((expected) => ({ field: '', expected }))
  const isWritten = (expected: unknown): boolean => {
    if (expected === ABSENT || expected === ABSENT_PATTERN) return false
    if (isInFile || calls.length === 0) return true
    const values = valuesFromOutside([expected], evidence)
    return values.length > 0 && values.every((value) => hasWord(written ?? '', String(value)))
  }
  return places
    .filter(({ expected }) => isWritten(expected))
    .map(({ field, expected }) => safe.value(expected, field))
    .sort()
    .join(', ')
}

/** Returns true if the text holds the word, and not only as a part of a longer word or number. */
function hasWord(text: string, word: string): boolean {
  for (let at = text.indexOf(word); at !== -1 && word; at = text.indexOf(word, at + 1)) {
    if (!/\w/.test(text.charAt(at - 1) + text.charAt(at + word.length))) return true
  }
  return false
}

/** Replaces the index that `check.each` gives to an item. */
function stableScope(text: string | undefined, scope: Scope, safe: SafeText): string | undefined {
  const items = scope.names.filter((name) => 'item' in name)
  return text?.replace(/(?<=^| > )item \(index=\d+\)/g, (label) => {
    const name = nameOfItem(items.shift()?.item, safe)
    return name ? `item (${name})` : label
  })
}

function stableField(evidence: Evidence, rendered: string | undefined): string | undefined {
  const { call, context, draft, sides, safe } = evidence
  const { place } = call
  const { mismatch } = draft
  const start = context.note.field ?? ''
  const stableStart = place?.path
    ? start.replace(place.path, () => stablePathOf(place, safe))
    : start
  const clean = (path: string): string => oneLine(safe.text(path))
  if (mismatch?.row) {
    const row = stableRow(mismatch, rendered as string, evidence)
    return row.replace(` in ${clean(start)}`, () => ` in ${clean(stableStart)}`)
  }
  let inner = mismatch?.field ?? ''
  // The position of an extra item says nothing. `how` names the item.
  if (sides.expected[0] === ABSENT_PATTERN) inner = inner.replace(/\[\d+\]$/, '')
  const path = joinPaths(stableStart, stablePathIn(place?.value, inner, safe))
  return path === draft.field ? rendered : clean(path)
}

/** Names a row whose key says too little, because it is masked or is only the row's number. */
function stableRow(mismatch: Mismatch, field: string, { context, safe }: Evidence): string {
  const { key, index, problem } = mismatch.row as NonNullable<Mismatch['row']>
  const isNumbered = Object.keys(key).join() === 'number'
  const isMasked = /^[a-z ]+ \(.*\[redacted\].*\)/.test(field)
  if (!isNumbered && !isMasked) return field
  // The assertion shows the row of a table, so its number is not needed.
  if (!isMasked && context.note.tableRow !== undefined && key.number === (index ?? NaN) + 1) {
    return field.replace(/ \(number=\d+\)/, '')
  }
  if (isMasked && index !== undefined) return field.replace(' (', ` ${index + 1} (`)
  if (!problem) return field
  const name = shorten(describeItem(mismatch.values[0], safe))
  return field.replace(/ \((?:number=\d+\))?/, (cut) => ` (${name}${cut === ' (' ? ', ' : ')'}`)
}
