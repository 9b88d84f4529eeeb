import { parseArgs } from 'node:util'
import { UsageError } from '../report/usage-error'

const FLAGS = {
  format: { type: 'string' },
  out: { type: 'string' },
  against: { type: 'string', multiple: true },
  'fail-on': { type: 'string' },
  'fail-on-new': { type: 'boolean' },
  'all-runs': { type: 'boolean' },
  prune: { type: 'boolean' },
  help: { type: 'boolean', short: 'h' },
  version: { type: 'boolean', short: 'v' },
} as const

export interface CommandCall {
  readonly command: string | undefined
  /** What follows the command, and is no flag. */
  readonly names: readonly string[]
  readonly flags: ReturnType<typeof parseArgs<{ options: typeof FLAGS }>>['values']
}

export function parseCall(args: string[]): CommandCall {
  let parsed
  try {
    parsed = parseArgs({ args, options: FLAGS, allowPositionals: true })
  } catch (error) {
    throw wrongCall((error as Error).message.split(/\.\s/, 1)[0] as string)
  }
  const [command, ...names] = parsed.positionals
  if (parsed.values.out === '') throw wrongCall('--out needs a file')
  return { command, names, flags: parsed.values }
}

export function logsOf({ command, names }: CommandCall): readonly string[] {
  if (names.length === 0) throw wrongCall(`name a session log, as in: ${command} session.jsonl`)
  return names
}

export function choice<T>(
  flag: string,
  given: string | undefined,
  choices: readonly T[],
): T | undefined {
  const found = choices.find((one) => one === given?.toLowerCase())
  if (given === undefined || found) return found
  throw wrongCall(`${flag} must be one of ${choices.join(', ')}, not '${given}'`)
}

export function wrongCall(problem: string): UsageError {
  return new UsageError(`${problem}. See cucumber-check --help.`)
}
