import { isUtf8 } from 'node:buffer'
import { closeSync, existsSync, openSync, readSync, statSync } from 'node:fs'
import path from 'node:path'
import { InputError } from '../input-error'

const CHUNK_BYTES = 2 ** 20
const SPLIT_ADVICE = 'Split it into parts.'

/** The bytes of a text, either in memory or still in a file. After `decode` they are UTF-8. */
export interface TextBytes {
  readonly size: number
  /** This is set if we had to guess the encoding of the file. */
  readonly assumedEncoding?: string
  /** Reads a range of bytes. It may overwrite `reusable`, which is much faster than allocating. */
  read(offset: number, length: number, reusable?: Buffer): Buffer
}

export function textInMemory(bytes: Buffer, assumedEncoding?: string): TextBytes {
  return {
    size: bytes.length,
    assumedEncoding,
    read: (offset, length) => bytes.subarray(offset, offset + length),
  }
}

/** A path that was written on Windows works everywhere, unless a file has that very name. */
export function resolveFile(cwd: string, file: string): string {
  const written = path.resolve(cwd, file)
  if (!file.includes('\\') || existsSync(written)) return written
  return path.resolve(cwd, file.replaceAll('\\', '/'))
}

/** Gives access to a file's bytes without reading them yet. It throws if the file is too large. */
export function openBytes(file: string, maxSize: number, advice = SPLIT_ADVICE): TextBytes {
  const size = withFileErrors(file, () => {
    const stats = statSync(file)
    if (!stats.isFile()) throw new InputError(`${file} is not a file.`)
    const limit = maxSize >= 2 ** 30 ? `${maxSize / 2 ** 30} GB` : `${maxSize / 2 ** 20} MB`
    if (stats.size > maxSize) {
      throw new InputError(`it is larger than the limit of ${limit}. ${advice}`)
    }
    return stats.size
  })
  const read = (offset: number, length: number, reusable?: Buffer): Buffer => {
    const total = Math.max(Math.min(length, size - offset), 0)
    const bytes =
      reusable && reusable.length >= total ? reusable.subarray(0, total) : Buffer.allocUnsafe(total)
    const descriptor = openSync(file, 'r')
    try {
      for (let done = 0; done < bytes.length;) {
        const toRead = Math.min(bytes.length - done, 2 ** 30)
        const bytesRead = readSync(descriptor, bytes, done, toRead, offset + done)
        if (bytesRead === 0) throw new InputError('it changed while it was being read.')
        done += bytesRead
      }
      return bytes
    } finally {
      closeSync(descriptor)
    }
  }
  return { size, read: (...args) => withFileErrors(file, () => read(...args)) }
}

/** Runs `read`, and turns any error into an `InputError`. */
function withFileErrors<T>(file: string, read: () => T): T {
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

/**
 * Yields the bytes in chunks that never end inside a UTF-8 character. Each chunk may overwrite the
 * previous one.
 */
export function* chunksOf(text: TextBytes, end = text.size): Iterable<Buffer> {
  let bytes: Buffer | undefined
  for (let offset = 0; offset < end;) {
    bytes = text.read(offset, Math.min(CHUNK_BYTES + 4, end - offset), bytes)
    let length = Math.min(CHUNK_BYTES, bytes.length)
    while (length < bytes.length && ((bytes[length] as number) & 0xc0) === 0x80) length++
    yield bytes.subarray(0, length)
    offset += length
  }
}

export function isPlainUtf8(text: TextBytes): boolean {
  for (const chunk of chunksOf(text)) if (!isUtf8(chunk) || chunk.includes(0)) return false
  return true
}

/** Names the line that contains a byte offset, for example `line 3`. */
export function lineOfByte(text: TextBytes, position: number): string {
  let line = 1
  let previous = 0
  for (const chunk of chunksOf(text, position)) {
    for (const byte of chunk) {
      if (byte === 13 || (byte === 10 && previous !== 13)) line++
      previous = byte
    }
  }
  return `line ${line}`
}

/** Decodes UTF-8. For short ASCII text, a loop is faster than a call into Node. */
export function textOfBytes(bytes: Buffer, start: number, end: number): string {
  if (end - start > 10) return bytes.toString('utf8', start, end)
  let text = ''
  for (let offset = start; offset < end; offset++) {
    const byte = bytes[offset] as number
    if (byte > 127) return bytes.toString('utf8', start, end)
    text += String.fromCharCode(byte)
  }
  return text
}
