import * as outline from './outline'
import type { Report, ReportGroup } from './report'
import { examplesOf } from './text'

/** GitHub drops a job summary of more than 1 MiB. This leaves room for the job's own lines. */
const MOST_BYTES = 900_000
const MOST_GROUPS = 100
const MOST_ROWS = 20
const MARKS = { passed: '✅', failed: '❌', unfinished: '⚠️' }

export function renderMarkdown(report: Report): string {
  const { passedOnRetry, totals } = report
  const gaps = outline.remarksOf(report)
  const opening = [
    `## ${MARKS[report.status]} ${outline.headline(report)}`,
    outline.summary(report),
    ...(report.changes ? [`**${outline.changesLine(report)}**`] : []),
    ...firstOf(gaps, gaps.length, (gap) => `- ⚠️ ${code(gap)}`),
  ]
  const closing = outline.breakdownsOf(report).flatMap(({ by, shares }) => {
    const rows = shares
      .slice(0, MOST_ROWS)
      .map(({ name, count }) => `| ${outline.formatNumber(count)} | ${cell(name)} |`)
    const table = [`| Failures | By ${by} |`, '| --: | :-- |', ...rows].join('\n')
    return [table, ...outline.leftOut(shares.length, MOST_ROWS)]
  })
  if (closing.length > 0) closing.unshift('### Totals')
  if (passedOnRetry.length > 0) {
    const items = firstOf(
      passedOnRetry,
      totals.passedOnRetry,
      ({ name, location, attempt, cause }) =>
        `- ${code(name)} at ${code(location)}, attempt ${attempt}, after ${code(cause)}`,
    )
    closing.unshift(`### ${outline.RETRY_HEADING}`, ...items)
  }

  let room = MOST_BYTES - Buffer.byteLength([...opening, ...closing].join('\n\n'))
  const middle = outline.sectionsOf(report).flatMap((section) => {
    const blocks: string[] = []
    for (const group of section.groups.slice(0, MOST_GROUPS)) {
      const block = groupBlock(group, blocks.length + 1, section)
      if (Buffer.byteLength(block) > room) break
      room -= Buffer.byteLength(block)
      blocks.push(block)
    }
    const rest = outline.leftOut(section.groups.length, blocks.length)
    return [`### ${section.heading}`, ...blocks, ...rest]
  })
  return `${[...opening, ...middle, ...closing].join('\n\n')}\n`
}

function groupBlock(group: ReportGroup, number: number, section: outline.Section): string {
  const rank = section.isRanked ? `${group.severity}: ` : ''
  const place = group.location ? ` at ${code(group.location)}` : ''
  const examples = examplesOf(group)
  const fence = backticksFor(examples, 3)
  return `**${number}. ${rank}${outline.describeExtent(group, section)}**${place}\n\n${fence}text\n${examples}\n${fence}`
}

function firstOf<T>(items: readonly T[], total: number, toItem: (item: T) => string): string[] {
  if (items.length === 0) return []
  return [items.slice(0, MOST_ROWS).map(toItem).join('\n'), ...outline.leftOut(total, MOST_ROWS)]
}

/** Only in code does GitHub leave mentions, links and emoji names alone. */
function code(text: string): string {
  const ticks = backticksFor(text, 1)
  const pad = /^[` ]|[` ]$/.test(text) ? ' ' : ''
  return text === '' ? '' : `${ticks}${pad}${text}${pad}${ticks}`
}

/** A pipe ends a cell even in code. */
function cell(text: string): string {
  return text.split('|').map(code).join('\\|')
}

function backticksFor(text: string, least: number): string {
  const longest = (text.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length), 0)
  return '`'.repeat(Math.max(least, longest + 1))
}
