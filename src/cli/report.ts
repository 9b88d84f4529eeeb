import path from 'node:path'
import chalk from 'chalk'
import { compareSeverity, SEVERITIES, type Severity } from '../format/failure'
import { coloursFor, warn } from '../format/terminal'
import { compareLogs } from '../report/against/compare'
import { findMisplacedLogs } from '../report/against/misplaced-logs'
import { buildReport } from '../report/build-report'
import { renderAnnotations } from '../report/github'
import { renderHtml } from '../report/html/page'
import { renderMarkdown } from '../report/markdown'
import { readLogs } from '../report/read-logs'
import type { Report } from '../report/report'
import { renderText } from '../report/text'
import { type CommandLine, parseChoice, requireLogFiles, usageError } from './parse-call'
import { writeOutput } from './write-output'

const FORMATS = ['text', 'markdown', 'html', 'json', 'github'] as const
type Format = (typeof FORMATS)[number]

const FORMAT_BY_EXTENSION: Partial<Record<string, Format>> = {
  '.md': 'markdown',
  '.html': 'html',
  '.htm': 'html',
  '.json': 'json',
}

/** Runs `cucumber-check report`, which turns session logs into a report. */
export async function runReport(commandLine: CommandLine): Promise<void> {
  const { flags } = commandLine
  const { out, against } = flags
  const logs = requireLogFiles(commandLine)
  const defaultFormat = FORMAT_BY_EXTENSION[path.extname(out ?? '').toLowerCase()] ?? 'text'
  const format = parseChoice('--format', flags.format, FORMATS) ?? defaultFormat
  const failOn = parseChoice('--fail-on', flags['fail-on'], SEVERITIES)

  if (flags['fail-on-new'] && !against) {
    throw usageError('--fail-on-new needs an earlier run, as in: --against old.jsonl')
  }
  const options = { allRuns: flags['all-runs'] }
  const compared = against && (await compareLogs(logs, against, options))
  const content = compared ?? (await readLogs(logs, options))
  const misplaced = compared
    ? findMisplacedLogs(compared.logs, compared.earlierLogs, commandLine.afterAgainst)
    : []
  const report = buildReport({ ...content, notes: [...misplaced, ...content.notes] })
  for (const warning of [...report.gaps, ...misplaced]) warn(`${warning}.`)
  writeOutput(render(report, format, out), out)
  if (failOn && reachesSeverity(report, failOn)) process.exitCode = 1
  if (flags['fail-on-new'] && report.gaps.length + (report.changes?.new ?? 0) > 0) {
    process.exitCode = 1
  }
}

function render(report: Report, format: Format, out: string | undefined): string {
  if (format === 'json') return `${JSON.stringify(report, null, 2)}\n`
  if (format === 'markdown') return renderMarkdown(report)
  if (format === 'github') return renderAnnotations(report)
  if (format === 'html') return renderHtml(report)
  return renderText(report, out ? new chalk.Instance({ level: 0 }) : coloursFor('stdout'))
}

/**
 * Returns true if a failure or warning is at least as severe as `threshold`. An error or an
 * unfinished run always counts, because it may have prevented a check of any severity from running.
 */
function reachesSeverity({ gaps, errors, groups, warnings }: Report, threshold: Severity): boolean {
  const isSevere = ({ severity }: { severity: Severity }): boolean =>
    compareSeverity(severity, threshold) >= 0
  return gaps.length + errors.length > 0 || groups.some(isSevere) || warnings.some(isSevere)
}
