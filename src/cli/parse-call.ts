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

export interface CommandLine {
  readonly command: string | undefined
  /** These are the arguments after the command that are not flags, such as log files. */
  readonly operands: readonly string[]
  /** These operands come straight after `--against LOG`, as from the shell pattern `--against a*`. */
  readonly afterAgainst: readonly string[]
  readonly flags: ReturnType<typeof parseArgs<{ options: typeof FLAGS }>>['values']
}

export function parseCommandLine(args: string[]): CommandLine {
  let parsed
  try {
    parsed = parseArgs({ args, options: FLAGS, allowPositionals: true, tokens: true })
  } catch (error) {
    // We show only the first sentence of Node's message, and point to --help for the rest.
    throw usageError((error as Error).message.split(/\.\s/, 1)[0] as string)
  }
  const [command, ...operands] = parsed.positionals
  if (parsed.values.out === '') throw usageError('--out needs a file')
  const afterAgainst: string[] = []
  let lastFlag: string | undefined
  for (const token of parsed.tokens) {
    if (token.kind !== 'positional') lastFlag = token.kind === 'option' ? token.name : undefined
    else if (lastFlag === 'against') afterAgainst.push(token.value)
  }
  return { command, operands, afterAgainst, flags: parsed.values }
}

export function requireLogFiles({ command, operands }: CommandLine): readonly string[] {
  if (operands.length === 0) throw usageError(`name a session log, as in: ${command} session.jsonl`)
  return operands
}

/** Returns the choice that matches a flag's value in any letter case. Throws if none does. */
export function parseChoice<T>(
  flag: string,
  value: string | undefined,
  choices: readonly T[],
): T | undefined {
  const match = choices.find((choice) => choice === value?.toLowerCase())
  if (value === undefined || match) return match
  throw usageError(`${flag} must be one of ${choices.join(', ')}, not '${value}'`)
}

export function usageError(problem: string): UsageError {
  return new UsageError(`${problem}. See cucumber-check --help.`)
}
