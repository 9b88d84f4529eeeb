import { isUtf8 } from 'node:buffer'
import { closeSync, openSync, readSync, statSync } from 'node:fs'
import { InputError } from '../input-error'

const PIECE = 2 ** 20

/** Text as UTF-8, in memory or still in its file. */
export interface TextBytes {
  readonly size: number
  /** Set when nothing in the file shows its encoding. */
  readonly assumedEncoding?: string
  /** `spare` may be written over, which is far cheaper than new memory. */
  read(from: number, length: number, spare?: Buffer): Buffer
}

export function textInMemory(bytes: Buffer, assumedEncoding?: string): TextBytes {
  return {
    size: bytes.length,
    assumedEncoding,
    read: (from, length) => bytes.subarray(from, from + length),
  }
}

/** The bytes of a file, of which none is read yet. A file past the limit is refused. */
export function openBytes(file: string, most: number, advice = 'Split it into parts.'): TextBytes {
  const size = reading(file, () => {
    const stats = statSync(file)
    if (!stats.isFile()) throw new InputError(`${file} is not a file.`)
    const limit = most >= 2 ** 30 ? `${most / 2 ** 30} GB` : `${most / 2 ** 20} MB`
    if (stats.size > most)
      throw new InputError(`it is larger than the limit of ${limit}. ${advice}`)
    return stats.size
  })
  const read = (from: number, length: number, spare?: Buffer): Buffer => {
    const wanted = Math.max(Math.min(length, size - from), 0)
    const bytes =
      spare && spare.length >= wanted ? spare.subarray(0, wanted) : Buffer.allocUnsafe(wanted)
    const descriptor = openSync(file, 'r')
    try {
      for (let done = 0; done < bytes.length;) {
        const amount = readSync(
          descriptor,
          bytes,
          done,
          Math.min(bytes.length - done, 2 ** 30),
          from + done,
        )
        if (amount === 0) throw new InputError('it has changed while it was read.')
        done += amount
      }
      return bytes
    } finally {
      closeSync(descriptor)
    }
  }
  return { size, read: (...all) => reading(file, () => read(...all)) }
}

function reading<T>(file: string, read: () => T): T {
  try {
    return read()
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException
    throw new InputError(
      code === 'ENOENT'
        ? `there is no file at ${file}. Paths are relative to the working directory.`
        : message,
    )
  }
}

export function readAll(text: TextBytes): Buffer {
  return text.read(0, text.size)
}

/** No piece ends within a character of UTF-8. Each may write over the one before it. */
export function* piecesOf(text: TextBytes, end = text.size): Iterable<Buffer> {
  let bytes: Buffer | undefined
  for (let from = 0; from < end;) {
    bytes = text.read(from, Math.min(PIECE + 4, end - from), bytes)
    let length = Math.min(PIECE, bytes.length)
    while (length < bytes.length && ((bytes[length] as number) & 0xc0) === 0x80) length++
    yield bytes.subarray(0, length)
    from += length
  }
}

export function isPlainUtf8(text: TextBytes): boolean {
  for (const piece of piecesOf(text)) if (!isUtf8(piece) || piece.includes(0)) return false
  return true
}

/** The line on which a byte lies, for a message. */
export function lineOfByte(text: TextBytes, position: number): string {
  let [line, last] = [1, 0]
  for (const piece of piecesOf(text, position)) {
    for (const byte of piece) {
      if (byte === 13 || (byte === 10 && last !== 13)) line++
      last = byte
    }
  }
  return `line ${line}`
}

/** For a few bytes, a call into Node costs more than the work. */
export function textOfBytes(bytes: Buffer, start: number, end: number): string {
  if (end - start > 10) return bytes.toString('utf8', start, end)
  let text = ''
  for (let at = start; at < end; at++) {
    const byte = bytes[at] as number
    if (byte > 127) return bytes.toString('utf8', start, end)
    text += String.fromCharCode(byte)
  }
  return text
}
