import { createHash } from 'node:crypto'
import { createReadStream } from 'node:fs'
import type { TextDecoder } from 'node:util'
import { decoderFor } from '../log/decoder'
import { UsageError } from './usage-error'

const MAX_LINE_LENGTH = 32 * 2 ** 20
const ERROR_MESSAGES: Partial<Record<string, string>> = {
  ENOENT: 'there is no such file.',
  EISDIR: 'it is a folder. Name the logs in it, as in logs/*.jsonl.',
}

/** Streams a file line by line, and returns the SHA-256 hash of its bytes. */
export async function readLines(
  file: string,
  onLine: (line: string, lineNumber: number) => void,
  onBytes: (byteCount: number) => void,
): Promise<string> {
  const hash = createHash('sha256')
  let decoder: TextDecoder | undefined
  let partialLine = ''
  let lineNumber = 0
  try {
    for await (const chunk of createReadStream(file) as AsyncIterable<Buffer>) {
      hash.update(chunk)
      decoder ??= decoderFor(chunk)
      const lines = decoder.decode(chunk, { stream: true }).split('\n')
      lines[0] = partialLine + lines[0]
      partialLine = lines.pop() as string
      if (partialLine.length > MAX_LINE_LENGTH) {
        throw new UsageError(`line ${lineNumber + 1} is longer than the limit of 32 MB.`)
      }
      for (const line of lines) {
        lineNumber++
        onLine(line, lineNumber)
      }
      onBytes(chunk.length)
    }
    onLine(partialLine, lineNumber + 1)
  } catch (error) {
    const { code = '', message } = error as NodeJS.ErrnoException
    throw new UsageError(`cannot read ${file}: ${ERROR_MESSAGES[code] ?? message}`)
  }
  return hash.digest('hex')
}
