import * as outline from './outline'
import type { Report, ReportGroup } from './report'
import { formatSamples } from './text'

/** GitHub drops a job summary of more than 1 MiB. This leaves room for the job's own lines. */
const MAX_BYTES = 900_000
const MAX_GROUPS = 100
const MAX_ROWS = 20
const STATUS_ICONS = { passed: '✅', failed: '❌', unfinished: '⚠️' }

export function renderMarkdown(report: Report): string {
  const { passedOnRetry, totals } = report
  const remarks = outline.remarksOf(report)
  const opening = [
    `## ${STATUS_ICONS[report.status]} ${outline.headline(report)}`,
    outline.summary(report),
    ...(report.changes ? [`**${outline.changesLine(report)}**`] : []),
    ...limitedList(remarks, remarks.length, (remark) => `- ⚠️ ${inlineCode(remark)}`),
  ]
  const closing = outline.breakdownsOf(report).flatMap(({ by, counts }) => {
    const rows = counts
      .slice(0, MAX_ROWS)
      .map(({ name, count }) => `| ${outline.formatNumber(count)} | ${tableCell(name)} |`)
    const table = [`| Failures | By ${by} |`, '| --: | :-- |', ...rows].join('\n')
    return [table, ...outline.andMore(counts.length, MAX_ROWS)]
  })
  if (closing.length > 0) closing.unshift('### Totals')
  if (passedOnRetry.length > 0) {
    const items = limitedList(
      passedOnRetry,
      totals.passedOnRetry,
      ({ attempt, cause, ...scenario }) =>
        `- ${inlineCode(outline.nameOf(scenario))} at ${inlineCode(scenario.location)}, attempt ${attempt}, after ${inlineCode(cause)}`,
    )
    closing.unshift(`### ${outline.RETRY_HEADING}`, ...items)
  }

  let bytesLeft = MAX_BYTES - Buffer.byteLength([...opening, ...closing].join('\n\n'))
  const middle = outline.sectionsOf(report).flatMap((section) => {
    const blocks: string[] = []
    for (const group of section.groups.slice(0, MAX_GROUPS)) {
      const block = groupBlock(group, blocks.length + 1, section)
      if (Buffer.byteLength(block) > bytesLeft) break
      bytesLeft -= Buffer.byteLength(block)
      blocks.push(block)
    }
    const more = outline.andMore(section.groups.length, blocks.length)
    return [`### ${section.heading}`, ...blocks, ...more]
  })
  return `${[...opening, ...middle, ...closing].join('\n\n')}\n`
}

function groupBlock(group: ReportGroup, number: number, section: outline.Section): string {
  const severity = section.isRanked ? `${group.severity}: ` : ''
  const location = group.location ? ` at ${inlineCode(group.location)}` : ''
  const samples = formatSamples(group)
  const fence = backticksFor(samples, 3)
  return `**${number}. ${severity}${outline.describeCounts(group, section)}**${location}\n\n${fence}text\n${samples}\n${fence}`
}

function limitedList<T>(items: readonly T[], total: number, toItem: (item: T) => string): string[] {
  if (items.length === 0) return []
  return [items.slice(0, MAX_ROWS).map(toItem).join('\n'), ...outline.andMore(total, MAX_ROWS)]
}

/** Formats text as code, the only place where GitHub ignores mentions, links and emoji names. */
function inlineCode(text: string): string {
  const ticks = backticksFor(text, 1)
  const pad = /^[` ]|[` ]$/.test(text) ? ' ' : ''
  return text === '' ? '' : `${ticks}${pad}${text}${pad}${ticks}`
}

/** A `|` ends a table cell even inside code, so it is escaped and put between code spans. */
function tableCell(text: string): string {
  return text.split('|').map(inlineCode).join('\\|')
}

/** Returns more backticks than the text has in a row, so that the text cannot end the code. */
function backticksFor(text: string, minLength: number): string {
  const longest = (text.match(/`+/g) ?? []).reduce((max, run) => Math.max(max, run.length), 0)
  return '`'.repeat(Math.max(minLength, longest + 1))
}
