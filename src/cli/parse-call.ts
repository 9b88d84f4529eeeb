import path from 'node:path'
import { parseArgs } from 'node:util'
import { SEVERITIES, type Severity } from '../format/failure'
import { CallError } from '../report/call-error'

export const HELP = `Usage: cucumber-check report <log.jsonl>... [options]

Merges the latest run of each session log, and groups the failures by the check that made them.
To get a log, set the logFile option or CHECK_LOG_FILE to a path that ends in .jsonl.

Options:
  --format FORMAT     text, markdown, html or json; by default as the name of --out says, or text
  --out FILE          write the report to FILE, and not to standard output
  --fail-on SEVERITY  exit with 1 at a failure or warning of this severity or worse (low, medium,
                      high, critical), at an error that stopped a scenario, or at an unfinished run
  --all-runs          merge every run in each log, and not the latest alone
  -h, --help          show this text
  -v, --version       show the version

Exit codes: 0, 1 when --fail-on is met, 2 for a wrong call or an unreadable log.
`

const FORMATS = ['text', 'markdown', 'html', 'json'] as const
export type Format = (typeof FORMATS)[number]

const BY_EXTENSION: Partial<Record<string, Format>> = {
  '.md': 'markdown',
  '.html': 'html',
  '.htm': 'html',
  '.json': 'json',
}

const OPTIONS = {
  format: { type: 'string' },
  out: { type: 'string' },
  'fail-on': { type: 'string' },
  'all-runs': { type: 'boolean' },
  help: { type: 'boolean', short: 'h' },
  version: { type: 'boolean', short: 'v' },
} as const

export interface ReportCall {
  readonly logs: readonly string[]
  readonly format: Format
  readonly out?: string
  readonly allRuns?: boolean
  readonly failOn?: Severity
}

export function parseCall(args: string[]): ReportCall | 'help' | 'version' {
  let parsed
  try {
    parsed = parseArgs({ args, options: OPTIONS, allowPositionals: true })
  } catch (error) {
    throw wrongCall((error as Error).message.split(/\.\s/, 1)[0] as string)
  }
  const { values, positionals } = parsed
  if (values.help) return 'help'
  if (values.version) return 'version'
  const [command, ...logs] = positionals
  if (command !== 'report') {
    throw wrongCall(`${command ? `unknown command '${command}'` : 'no command'}: there is report`)
  }
  if (logs.length === 0) throw wrongCall('name a session log, as in: report session.jsonl')
  const { out } = values
  if (out === '') throw wrongCall('--out needs a file')
  const implied = BY_EXTENSION[path.extname(out ?? '').toLowerCase()] ?? 'text'
  const format = choice('--format', values.format, FORMATS) ?? implied
  return { logs, format, out, allRuns: values['all-runs'], failOn: choice('--fail-on', values['fail-on'], SEVERITIES) }
}

function choice<T>(flag: string, given: string | undefined, choices: readonly T[]): T | undefined {
  const found = choices.find((one) => one === given?.toLowerCase())
  if (given === undefined || found) return found
  throw wrongCall(`${flag} must be one of ${choices.join(', ')}, not '${given}'`)
}

function wrongCall(problem: string): CallError {
  return new CallError(`${problem}. See cucumber-check --help.`)
}
