import { createHash } from 'node:crypto'
import { createReadStream } from 'node:fs'
import type { TextDecoder } from 'node:util'
import { decoderFor } from '../log/decoder'
import { UsageError } from './usage-error'

const LONGEST_LINE = 32 * 2 ** 20
const CAUSES: Partial<Record<string, string>> = {
  ENOENT: 'there is no such file.',
  EISDIR: 'it is a folder. Name the logs in it, as in logs/*.jsonl.',
}

/** Streams a file's lines, and gives a digest of its bytes. */
export async function readLines(
  file: string,
  onLine: (line: string, number: number) => void,
  onBytes: (amount: number) => void,
): Promise<string> {
  const hash = createHash('sha256')
  let decoder: TextDecoder | undefined
  let rest = ''
  let number = 0
  try {
    for await (const chunk of createReadStream(file) as AsyncIterable<Buffer>) {
      hash.update(chunk)
      decoder ??= decoderFor(chunk)
      const lines = decoder.decode(chunk, { stream: true }).split('\n')
      lines[0] = rest + lines[0]
      rest = lines.pop() as string
      if (rest.length > LONGEST_LINE) {
        throw new UsageError(`line ${number + 1} is longer than the limit of 32 MB.`)
      }
      for (const line of lines) onLine(line, ++number)
      onBytes(chunk.length)
    }
    onLine(rest, ++number)
  } catch (error) {
    const { code = '', message } = error as NodeJS.ErrnoException
    throw new UsageError(`cannot read ${file}: ${CAUSES[code] ?? message}`)
  }
  return hash.digest('hex')
}
