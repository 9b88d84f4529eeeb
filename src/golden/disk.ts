// Reads and writes the bytes of a golden file.
import fs from 'node:fs'
import path from 'node:path'
import { threadId } from 'node:worker_threads'
import { decode } from '../data/files/decode'
import { openBytes, readAll, textInMemory } from '../data/files/text-bytes'
import { InputError } from '../data/input-error'
import { unmocked } from '../format/unmocked'

const MAX_SIZE = 100 * 2 ** 20
const BOM = '\ufeff'

/** Returns the bytes of a file, or undefined if there is no such file. */
export function readBytes(file: string): Buffer | undefined {
  return unmocked(() => (fs.existsSync(file) ? readAll(openBytes(file, MAX_SIZE)) : undefined))
}

/** Returns the text of a file. It has no byte-order mark, but its line ends are as they were. */
export function decodeText(bytes: Buffer): string {
  try {
    return readAll(decode(textInMemory(bytes))).toString()
  } catch (error) {
    // The sentences for golden files cannot name an encoding.
    throw new InputError((error as Error).message.replace(/, or name its encoding.*/, '.'))
  }
}

/** Encodes a text with the byte-order mark of the old file. Without one, it is UTF-8. */
export function encodeLike(old: Buffer | undefined, text: string): Buffer {
  const start = old?.toString('hex', 0, 3) ?? ''
  if (start.startsWith('fffe')) return Buffer.from(BOM + text, 'utf16le')
  if (start.startsWith('feff')) return Buffer.from(BOM + text, 'utf16le').swap16()
  return Buffer.from(start === 'efbbbf' ? BOM + text : text)
}

/** Returns the first line end of a text. */
export function lineEndOf(text: string): string {
  return /\r\n?|\n/.exec(text)?.[0] ?? '\n'
}

/** Follows symbolic links, so that all the paths to one file are the same. It need not exist. */
export function realPathOf(file: string): string {
  const folder = path.dirname(file)
  if (folder === file || unmocked(() => fs.existsSync(file))) {
    return unmocked(() => fs.realpathSync(file))
  }
  return path.join(realPathOf(folder), path.basename(file))
}

/** Replaces a file at once, so that a reader sees either all the old bytes or all the new ones. */
export function writeAtomically(file: string, bytes: Buffer): void {
  const temporary = `${file}.${process.pid}-${threadId}.tmp`
  unmocked(() => {
    try {
      const mode = fs.statSync(file, { throwIfNoEntry: false })?.mode
      fs.mkdirSync(path.dirname(file), { recursive: true })
      fs.writeFileSync(temporary, bytes, { mode })
      fs.renameSync(temporary, file)
    } catch (error) {
      if (fs.existsSync(temporary)) fs.rmSync(temporary)
      throw new InputError(`it cannot be written: ${(error as Error).message}`)
    }
  })
}
