import type { Mismatch } from '../checks/mismatch'
import { formatDiff } from './diff'
import { type Draft, mapScenario, type NamedValue, type Thrown } from './draft'
import type { Failure } from './failure'
import type { Table } from './mask/gherkin'
import { maskDraft } from './mask/mask'
import { show } from './show'
import { oneLine, safeLines } from './text'

const MOST_LINES = 40
const MOST_PER_LINE = 400
const MOST_SOURCE = 200

/** A draft as text: bounded, and free of control characters. */
export function renderDraft(draft: Draft): Omit<Failure, 'kind' | 'check' | 'severity' | 'time'> {
  const { claim, thrown, step, scenario, differences } = draft
  const said = claim ? wordClaim(claim, draft) : thrown && wordThrown(thrown)
  const msg = draft.msg && freeText(draft.msg)
  const parts = thrown ? [msg, said?.message] : [said?.message, msg]
  const scopes = draft.scopes.map(({ label, params }) => ({ label, params: showEach(params) }))
  const params = scopes.flatMap((scope) => scope.params)
  const plain = thrown?.showsSides ? `- ${said?.expected}\n+ ${said?.actual}` : undefined
  return {
    message: parts.filter(Boolean).join(': ') || 'check failed',
    actual: said?.actual,
    expected: said?.expected,
    diff: differences ? formatDiff(differences) : plain,
    field: wordField(draft),
    threw: thrown?.name && oneLine(thrown.name, 100),
    scope: scopes.map((one) => withPairs(oneLine(one.label), one.params)).join(' > ') || undefined,
    params: params.length > 0 ? Object.fromEntries(params) : undefined,
    step: step && { ...step, text: oneLine(step.text) },
    scenario: scenario && mapScenario(scenario, oneLine),
    frames: draft.frames.map(({ file, line, name, source }) => ({
      file,
      line,
      name,
      source: oneLine(source, MOST_SOURCE),
    })),
    category: draft.category && oneLine(draft.category),
    xfail: draft.xfail && oneLine(draft.xfail),
  }
}

function wordField({ claim, field, rowKey = [] }: Draft): string | undefined {
  if (!claim?.row) return oneLine(field) || undefined
  const { problem } = claim.row
  const row = withPairs(problem ?? 'row', showEach(rowKey))
  return `${row}${problem ? '' : `, column ${oneLine(claim.field as string)}`}${field && ` in ${oneLine(field)}`}`
}

type Said = Pick<Failure, 'message' | 'actual' | 'expected'>

function wordClaim(found: Mismatch, { field, rowKey = [] }: Draft): Said {
  const { words, row, reason, sentence: says, actualIndex: subject = 0 } = found
  const shown = found.values.map(show)
  let claim = words[0] as string
  for (let at = 0; at < shown.length; at++) claim += `${shown[at]}${words[at + 1]}`

  let message = found.isFullMessage ? freeText(claim) : `check ${claim}`
  if (row) {
    const name = withPairs(row.problem ?? 'row', showEach(rowKey))
    message = row.problem
      ? `${name}: ${claim}`
      : `${message} at ${name}, column ${oneLine(found.field as string)}`
  }
  if (field && !found.isFullMessage) message += `${row ? ' in' : ' at'} ${oneLine(field)}`
  if (says) message += `: ${oneLine(says, MOST_PER_LINE)}`
  if (reason) message += ` (${oneLine(reason)})`
  const expected = shown.filter((_, at) => at !== subject).join(' and ') || undefined
  return { message, actual: shown[subject], expected }
}

function wordThrown({ text, values, sides }: Thrown): Said {
  const [actual, expected] = sides?.map(show) ?? []
  return { message: freeText(text + values.map(show).join()), actual, expected }
}

/** Someone else's message: bounded, and without colour or blank lines. */
export function freeText(text: string): string {
  return safeLines(text, MOST_LINES, MOST_PER_LINE)
    .filter((line) => line.trim() !== '')
    .join('\n')
}

function showEach(pairs: readonly NamedValue[]): [name: string, value: string][] {
  return pairs.map(([name, value]) => [oneLine(name, 100), show(value)])
}

/** As in `customer (id=7, tier='gold')`. */
function withPairs(name: string, pairs: readonly [string, string][]): string {
  return pairs.length === 0 ? name : `${name} (${pairs.map((pair) => pair.join('=')).join(', ')})`
}

/** Masks and words some parts of a draft, such as a step or a scenario, that belong to no failure. */
export function maskAndRender(
  parts: Partial<Draft>,
  redact: readonly string[],
  tables: () => readonly Table[] = () => [],
): ReturnType<typeof renderDraft> {
  return renderDraft(maskDraft({ field: '', scopes: [], frames: [], ...parts }, redact, tables))
}
