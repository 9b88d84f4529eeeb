import { closeSync, mkdirSync, openSync, readSync, statSync, writeFileSync } from 'node:fs'
import path from 'node:path'
import { UsageError } from '../report/usage-error'

/** Writes to the file, or without one to standard output. */
export function writeOutput(text: string, file: string | undefined): void {
  if (file === undefined) {
    process.stdout.on('error', (error: NodeJS.ErrnoException) => {
      // A reader such as `head` may have seen enough.
      if (error.code !== 'EPIPE') process.exitCode = 2
    })
    return void process.stdout.write(text)
  }
  try {
    if (isSessionLog(file)) throw new Error('it is a session log, which the report would replace')
    mkdirSync(path.dirname(file), { recursive: true })
    writeFileSync(file, text)
  } catch (error) {
    throw new UsageError(`cannot write ${file}: ${(error as Error).message}.`)
  }
}

/** `--out logs/*.jsonl`, with the report's name forgotten, names a log. */
function isSessionLog(file: string): boolean {
  if (!statSync(file, { throwIfNoEntry: false })?.isFile()) return false
  const start = Buffer.alloc(20)
  const descriptor = openSync(file, 'r')
  readSync(descriptor, start)
  closeSync(descriptor)
  return /\.jsonl$/i.test(file) || /^(\{"v":\d|--- \d{4}-)/.test(start.toString())
}
