#!/usr/bin/env node
import { warn } from '../format/terminal'
import { oneLine } from '../format/text'
import { UsageError } from '../report/usage-error'
import { runBaseline } from './baseline'
import { HELP } from './help'
import { type CommandCall, parseCall, wrongCall } from './parse-call'
import { runReport } from './report'
import { listSteps } from './steps'
import { writeOutput } from './write-output'

interface Command {
  readonly flags: readonly string[]
  run(call: CommandCall): void | Promise<void>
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
  const call = parseCall(args)
  if (call.flags.help) return writeOutput(HELP, undefined)
  if (call.flags.version) {
    return console.log((require('../../../package.json') as { version: string }).version)
  }
  const command = COMMANDS.get(call.command)
  if (!command) {
    const problem = call.command ? `unknown command '${call.command}'` : 'no command'
    throw wrongCall(`${problem}: there is ${[...COMMANDS.keys()].join(', ')}`)
  }
  const stray = Object.keys(call.flags).find((flag) => !command.flags.includes(flag))
  if (stray) throw wrongCall(`${call.command} has no --${stray}`)
  await command.run(call)
}

main(process.argv.slice(2)).catch((error: Error) => {
  warn(error instanceof UsageError ? oneLine(error.message) : String(error.stack))
  process.exitCode = 2
})
