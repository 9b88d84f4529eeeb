import { closeSync, mkdirSync, openSync, readSync, statSync, writeFileSync } from 'node:fs'
import path from 'node:path'
import { UsageError } from '../report/usage-error'

/** Writes the text to `file`, or to standard output if no file is given. */
export function writeOutput(text: string, file: string | undefined): void {
  if (file === undefined) {
    process.stdout.on('error', (error: NodeJS.ErrnoException) => {
      // EPIPE is not an error for us. A program such as `head` closes the pipe when it has enough.
      if (error.code !== 'EPIPE') process.exitCode = 2
    })
    process.stdout.write(text)
    return
  }
  try {
    if (isSessionLog(file)) throw new Error('it is a session log, which the report would replace')
    mkdirSync(path.dirname(file), { recursive: true })
    writeFileSync(file, text)
  } catch (error) {
    throw new UsageError(`cannot write ${file}: ${(error as Error).message}.`)
  }
}

/**
 * Returns true if the file looks like a session log, which we must not overwrite. If a user forgets
 * the name of the report and types `--out logs/*.jsonl`, the first log becomes the output file.
 */
function isSessionLog(file: string): boolean {
  if (!statSync(file, { throwIfNoEntry: false })?.isFile()) return false
  const firstBytes = Buffer.alloc(20)
  const descriptor = openSync(file, 'r')
  readSync(descriptor, firstBytes)
  closeSync(descriptor)
  // A baseline without white space begins like a log.
  return (
    /\.jsonl$/i.test(file) || /^(\{"v":\d(?!,"failures")|--- \d{4}-)/.test(firstBytes.toString())
  )
}
