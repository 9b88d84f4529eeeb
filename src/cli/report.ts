import path from 'node:path'
import chalk from 'chalk'
import { compareSeverity, SEVERITIES, type Severity } from '../format/failure'
import { coloursFor, warn } from '../format/terminal'
import { compareLogs } from '../report/against/compare'
import { buildReport } from '../report/build-report'
import { renderAnnotations } from '../report/github'
import { renderHtml } from '../report/html/page'
import { renderMarkdown } from '../report/markdown'
import { readLogs } from '../report/read-logs'
import type { Report } from '../report/report'
import { renderText } from '../report/text'
import { choice, type CommandCall, logsOf, wrongCall } from './parse-call'
import { writeOutput } from './write-output'

const FORMATS = ['text', 'markdown', 'html', 'json', 'github'] as const
type Format = (typeof FORMATS)[number]

const BY_EXTENSION: Partial<Record<string, Format>> = {
  '.md': 'markdown',
  '.html': 'html',
  '.htm': 'html',
  '.json': 'json',
}

export async function runReport(call: CommandCall): Promise<void> {
  const { flags } = call
  const { out } = flags
  const logs = logsOf(call)
  const implied = BY_EXTENSION[path.extname(out ?? '').toLowerCase()] ?? 'text'
  const format = choice('--format', flags.format, FORMATS) ?? implied
  const failOn = choice('--fail-on', flags['fail-on'], SEVERITIES)

  const { against } = flags
  if (flags['fail-on-new'] && !against)
    throw wrongCall('--fail-on-new needs an earlier run, as in: --against old.jsonl')
  const reading = { allRuns: flags['all-runs'] }
  const report = buildReport(
    await (against ? compareLogs(logs, against, reading) : readLogs(logs, reading)),
  )
  for (const gap of report.gaps) warn(`${gap}.`)
  writeOutput(render(report, format, out), out)
  if (failOn && meets(report, failOn)) process.exitCode = 1
  if (flags['fail-on-new'] && report.gaps.length + (report.changes?.new ?? 0) > 0)
    process.exitCode = 1
}

function render(report: Report, format: Format, out: string | undefined): string {
  if (format === 'json') return `${JSON.stringify(report, null, 2)}\n`
  if (format === 'markdown') return renderMarkdown(report)
  if (format === 'github') return renderAnnotations(report)
  if (format === 'html') return renderHtml(report)
  return renderText(report, out ? new chalk.Instance({ level: 0 }) : coloursFor('stdout'))
}

/** An error or a gap may have kept a check of any severity from being seen. */
function meets({ gaps, errors, groups, warnings }: Report, least: Severity): boolean {
  const isBad = ({ severity }: { severity: Severity }): boolean =>
    compareSeverity(severity, least) >= 0
  return gaps.length + errors.length > 0 || groups.some(isBad) || warnings.some(isBad)
}
