import { writeSync } from 'node:fs'
import type { Chalk } from 'chalk'
import { unmocked } from './unmocked'

/**
 * Returns the colours for a stream. We check `NO_COLOR` because chalk 4 reads only `FORCE_COLOR`.
 */
export function coloursFor(stream: 'stdout' | 'stderr'): Chalk {
  const chalk = unmocked(() => require('chalk') as typeof import('chalk'))
  if (process.env.NO_COLOR && !process.env.FORCE_COLOR) return new chalk.Instance({ level: 0 })
  return stream === 'stderr' ? chalk.stderr : chalk
}

export function colourEntry(entry: string, { red, yellow, green, dim }: Chalk): string {
  return entry
    .replace(/^(FAILURE|ERROR):/gm, (label) => red.bold(label))
    .replace(/^(WARNING|XFAIL|XPASS|DOUBT):/gm, (label) => yellow.bold(label))
    .replace(/^ +- .*/gm, (line) => green(line))
    .replace(/^ +\+ .*/gm, (line) => red(line))
    .replace(/^ +(scenario|step|scope):/gm, (label) => dim(label))
}

export function echo(entry: string): void {
  print(`\n${colourEntry(entry, coloursFor('stderr'))}\n`)
}

export function warn(message: string): void {
  print(`${coloursFor('stderr').yellow('cucumber-check:')} ${message}\n`)
}

/** Writes to stderr synchronously, because buffered output is lost when a worker is stopped. */
function print(text: string): void {
  const bytes = Buffer.from(text)
  let written = 0
  try {
    while (written < bytes.length) written += unmocked(() => writeSync(2, bytes, written))
  } catch {
    process.stderr.write(bytes.subarray(written))
  }
}
