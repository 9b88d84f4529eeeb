#!/usr/bin/env node
import { warn } from '../format/terminal'
import { oneLine } from '../format/text'
import { UsageError } from '../report/usage-error'
import { runBaseline } from './baseline'
import { HELP } from './help'
import { type CommandLine, parseCommandLine, usageError } from './parse-call'
import { runReport } from './report'
import { listSteps } from './steps'
import { writeOutput } from './write-output'

interface Command {
  /** The command accepts only these flags. */
  readonly flags: readonly string[]
  run(commandLine: CommandLine): void | Promise<void>
}

const COMMANDS = new Map<string | undefined, Command>([
  [
    'report',
    { run: runReport, flags: ['format', 'out', 'against', 'fail-on', 'fail-on-new', 'all-runs'] },
  ],
  ['baseline', { run: runBaseline, flags: ['out', 'prune'] }],
  ['steps', { run: listSteps, flags: [] }],
])

async function main(args: string[]): Promise<void> {
  const commandLine = parseCommandLine(args)
  if (commandLine.flags.help) return writeOutput(HELP, undefined)
  if (commandLine.flags.version) {
    console.log((require('../../../package.json') as { version: string }).version)
    return
  }
  const command = COMMANDS.get(commandLine.command)
  if (!command) {
    const problem = commandLine.command ? `unknown command '${commandLine.command}'` : 'no command'
    throw usageError(`${problem}. The commands are: ${[...COMMANDS.keys()].join(', ')}`)
  }
  const unknownFlag = Object.keys(commandLine.flags).find((flag) => !command.flags.includes(flag))
  if (unknownFlag) throw usageError(`${commandLine.command} has no --${unknownFlag}`)
  await command.run(commandLine)
}

main(process.argv.slice(2)).catch((error: Error) => {
  warn(error instanceof UsageError ? oneLine(error.message) : String(error.stack))
  process.exitCode = 2
})
