// Turns a draft into the texts of a failure. The secrets in the draft must be masked before this.
import type { Mismatch } from '../checks/mismatch'
import { formatDiff } from './diff'
import { type Draft, mapScenario, type NamedValue, type Thrown } from './draft'
import type { Failure } from './failure'
import type { Table } from './mask/gherkin'
import { maskDraft } from './mask/mask'
import { renderSentence } from './sentence'
import { show } from './show'
import { listOfPaths, oneLine, safeLines } from './text'

const MAX_LINES = 40
const MAX_LINE_LENGTH = 400
const MAX_SOURCE_LENGTH = 200
/** If two values together are longer than this, the message names the paths that differ. */
const MAX_VALUES_LENGTH = 120

/** Turns a draft into texts that have a limited length and no unsafe control characters. */
export function renderDraft(draft: Draft): Omit<Failure, 'kind' | 'check' | 'severity' | 'time'> {
  const { thrown, step, scenario, differences } = draft
  const problem = draft.mismatch
    ? renderMismatch(draft.mismatch, draft)
    : thrown && renderThrown(thrown)
  const note = draft.msg && cleanMessage(draft.msg)
  const parts = thrown ? [note, problem?.message] : [problem?.message, note]
  const scopes = draft.scopes.map(({ label, params }) => ({ label, params: showPairs(params) }))
  const scopeNames = scopes.map(({ label, params }) => withPairs(oneLine(label), params))
  const params = scopes.flatMap((scope) => scope.params)
  const simpleDiff = thrown?.showsSides ? `- ${problem?.expected}\n+ ${problem?.actual}` : undefined
  return {
    message: parts.filter(Boolean).join(': ') || 'check failed',
    actual: problem?.actual,
    expected: problem?.expected,
    diff: differences ? formatDiff(differences, draft.mismatch?.textPart) : simpleDiff,
    field: renderField(draft),
    threw: thrown?.name && oneLine(thrown.name, 100),
    scope: scopeNames.join(' > ') || undefined,
    params: params.length > 0 ? Object.fromEntries(params) : undefined,
    step: step && { ...step, text: oneLine(step.text) },
    scenario: scenario && mapScenario(scenario, oneLine),
    frames: draft.frames.map(({ file, line, name, source }) => ({
      file,
      line,
      name,
      source: oneLine(source, MAX_SOURCE_LENGTH),
    })),
    category: draft.category && oneLine(draft.category),
    xfail: draft.xfail && oneLine(draft.xfail),
  }
}

/** Returns a text such as `order.total` or `row (id=2), column name in products`. */
function renderField(draft: Draft): string | undefined {
  const { field, rowKey = [] } = draft
  if (!draft.mismatch?.row) return oneLine(field) || undefined
  const { problem } = draft.mismatch.row
  const row = withPairs(problem ?? 'row', showPairs(rowKey))
  const column = problem ? '' : `, column ${oneLine(draft.mismatch.field as string)}`
  return `${row}${column}${field && ` in ${oneLine(field)}`}`
}

type ProblemTexts = Pick<Failure, 'message' | 'actual' | 'expected'>

function renderMismatch(mismatch: Mismatch, draft: Draft): ProblemTexts {
  const { field, rowKey = [], differences = [] } = draft
  const { words, row, reason, wording, actualIndex = 0 } = mismatch
  const values = mismatch.values.map(show)
  // Each value goes between two words: `['', ' == ', '']` with `[1, 2]` gives `1 == 2`.
  let text = words[0] as string
  for (let index = 0; index < values.length; index++) text += `${values[index]}${words[index + 1]}`
  const actual = values[actualIndex]
  const expected = values.filter((_, index) => index !== actualIndex).join(' and ') || undefined
  const paths = [...new Set(differences.map((difference) => difference.field))].filter(Boolean)
  const isLong = text.length > MAX_VALUES_LENGTH
  const key = row ? withPairs('', showPairs(rowKey)) : ''
  if (wording) {
    const shown = { text, actual, expected, rowKey: key, paths, isLong }
    return { actual, ...renderSentence(mismatch, wording, shown) }
  }

  let message = mismatch.isFullMessage ? cleanMessage(text) : `check ${text}`
  if (row) {
    message = row.problem
      ? `${row.problem}${key}: ${text}`
      : `${message} at row${key}, column ${oneLine(mismatch.field as string)}`
  }
  if (field && !mismatch.isFullMessage) message += `${row ? ' in' : ' at'} ${oneLine(field)}`
  if (reason) message += ` (${oneLine(reason)})`
  if (isLong && paths.length > 0) message += ` (they differ at ${listOfPaths(paths)})`
  return { message, actual, expected }
}

function renderThrown({ text, values, sides }: Thrown): ProblemTexts {
  const [actual, expected] = sides?.map(show) ?? []
  return { message: cleanMessage(text + values.map(show).join()), actual, expected }
}

/** Shortens a message from the user or another library, and removes colours and blank lines. */
export function cleanMessage(text: string): string {
  return safeLines(text, MAX_LINES, MAX_LINE_LENGTH)
    .filter((line) => line.trim() !== '')
    .join('\n')
}

function showPairs(pairs: readonly NamedValue[]): [name: string, value: string][] {
  return pairs.map(([name, value]) => [oneLine(name, 100), show(value)])
}

/** Returns a text such as `customer (id=7, tier='gold')`. */
function withPairs(name: string, pairs: readonly [string, string][]): string {
  return pairs.length === 0 ? name : `${name} (${pairs.map((pair) => pair.join('=')).join(', ')})`
}

/** Masks and renders parts of a draft, such as a step or a scenario, outside any failure. */
export function maskAndRender(
  parts: Partial<Draft>,
  redact: readonly string[],
  tables: () => readonly Table[] = () => [],
): ReturnType<typeof renderDraft> {
  return renderDraft(maskDraft({ field: '', scopes: [], frames: [], ...parts }, redact, tables))
}
