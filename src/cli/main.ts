#!/usr/bin/env node
import chalk from 'chalk'
import { compareSeverity, type Severity } from '../format/failure'
import { coloursFor, warn } from '../format/terminal'
import { oneLine } from '../format/text'
import { buildReport } from '../report/build-report'
import { CallError } from '../report/call-error'
import { renderHtml } from '../report/html/page'
import { renderMarkdown } from '../report/markdown'
import { readLogs } from '../report/read-logs'
import type { Report } from '../report/report'
import { renderText } from '../report/text'
import { HELP, parseCall, type ReportCall } from './parse-call'
import { writeReport } from './write-output'

async function main(args: string[]): Promise<void> {
  const call = parseCall(args)
  if (call === 'help') return writeReport(HELP, undefined)
  if (call === 'version') {
    return console.log((require('../../../package.json') as { version: string }).version)
  }
  const report = buildReport(await readLogs(call.logs, call))
  for (const gap of report.gaps) warn(`${gap}.`)
  writeReport(render(report, call), call.out)
  if (call.failOn && meets(report, call.failOn)) process.exitCode = 1
}

function render(report: Report, { format, out }: ReportCall): string {
  if (format === 'json') return `${JSON.stringify(report, null, 2)}\n`
  if (format === 'markdown') return renderMarkdown(report)
  if (format === 'html') return renderHtml(report)
  return renderText(report, out ? new chalk.Instance({ level: 0 }) : coloursFor('stdout'))
}

/** An error or a gap may have kept a check of any severity from being seen. */
function meets({ gaps, errors, groups, warnings }: Report, least: Severity): boolean {
  const isBad = ({ severity }: { severity: Severity }): boolean =>
    compareSeverity(severity, least) >= 0
  return gaps.length + errors.length > 0 || groups.some(isBad) || warnings.some(isBad)
}

main(process.argv.slice(2)).catch((error: Error) => {
  warn(error instanceof CallError ? oneLine(error.message) : String(error.stack))
  process.exitCode = 2
})
