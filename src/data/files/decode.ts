import { isUtf8 } from 'node:buffer'
import { unmocked } from '../../format/unmocked'
import { InputError } from '../input-error'
import { isPlainUtf8, lineOfByte, chunksOf, type TextBytes, textInMemory } from './text-bytes'

const BYTE_ORDER_MARKS: readonly (readonly [hex: string, encoding: string])[] = [
  ['fffe0000', 'utf-32le'],
  ['0000feff', 'utf-32be'],
  ['fffe', 'utf-16le'],
  ['feff', 'utf-16be'],
]

const ENCODING_ADVICE =
  'Save it as UTF-8, or name its encoding after the file, as in: encoded as "windows-1251".'

const iconv = (): typeof import('iconv-lite') =>
  unmocked(() => require('iconv-lite') as typeof import('iconv-lite'))

/**
 * Converts a file's bytes to UTF-8. A byte-order mark decides the encoding. Without one, we use the
 * encoding that the step names. Without that, we guess it from the bytes.
 */
export function decode(raw: TextBytes, namedEncoding?: string): TextBytes {
  const head = raw.read(0, 1000)
  const start = head.toString('hex', 0, 4)
  if (namedEncoding !== undefined && !(iconv().encodingExists(namedEncoding) as boolean)) {
    throw new InputError(`there is no encoding "${namedEncoding}".`)
  }
  const bomEncoding = BYTE_ORDER_MARKS.find(([hex]) => start.startsWith(hex))?.[1]
  const encoding =
    bomEncoding ?? (start.startsWith('efbbbf') ? undefined : (namedEncoding ?? detectUtf16(head)))
  // UTF-8 needs no conversion, so we do not load it into memory.
  if ((!encoding || /^utf-?8$/i.test(encoding)) && isPlainUtf8(raw)) return stripBomAndCtrlZ(raw)
  if (encoding) return stripBomAndCtrlZ(rejectNul(transcode(raw, encoding)))
  return stripBomAndCtrlZ(decodeAsWindows1252(rejectNul(raw)))
}

function transcode(raw: TextBytes, encoding: string, onText?: (text: string) => void): TextBytes {
  const decoder = iconv().getDecoder(encoding as 'utf8')
  const chunks: Buffer[] = []
  let highSurrogate = ''
  for (const chunk of chunksOf(raw)) {
    const text = highSurrogate + decoder.write(Buffer.from(chunk))
    // If the text ends with the first half of a surrogate pair, we keep it for the next chunk.
    highSurrogate = /[\ud800-\udbff]/.test(text.slice(-1)) ? text.slice(-1) : ''
    onText?.(text)
    chunks.push(Buffer.from(highSurrogate ? text.slice(0, -1) : text))
  }
  chunks.push(Buffer.from(highSurrogate + (decoder.end() ?? '')))
  return textInMemory(Buffer.concat(chunks))
}

function rejectNul(text: TextBytes): TextBytes {
  const nulOffset = findByte(text, (chunk) => chunk.indexOf(0))
  if (nulOffset === -1) return text
  throw new InputError(`it is not a text file: ${lineOfByte(text, nulOffset)} has a NUL character.`)
}

function findByte(text: TextBytes, find: (chunk: Buffer) => number): number {
  let offset = 0
  for (const chunk of chunksOf(text)) {
    const index = find(chunk)
    if (index !== -1) return offset + index
    offset += chunk.length
  }
  return -1
}

/** Removes byte-order marks and a final Ctrl-Z. Some tools write the byte-order mark twice. */
function stripBomAndCtrlZ(text: TextBytes): TextBytes {
  const skipped = (/^(?:efbbbf)*/.exec(text.read(0, 30).toString('hex'))?.[0].length ?? 0) / 2
  const endsWithCtrlZ = text.size > 0 && text.read(text.size - 1, 1)[0] === 0x1a
  const size = text.size - skipped - (endsWithCtrlZ ? 1 : 0)
  return {
    ...text,
    size,
    read: (offset, length, reusable) =>
      text.read(offset + skipped, Math.min(length, size - offset), reusable),
  }
}

/**
 * Detects UTF-16 that has no byte-order mark. Delimiters and digits are ASCII in every language, so
 * in UTF-16 every second byte of them is zero.
 */
function detectUtf16(bytes: Buffer): string | undefined {
  const sample = bytes.subarray(0, 1000)
  const evenZeros = sample.filter((byte, index) => byte === 0 && index % 2 === 0).length
  const oddZeros = sample.filter((byte, index) => byte === 0 && index % 2 === 1).length
  if (Math.abs(evenZeros - oddZeros) <= sample.length / 10) return undefined
  return evenZeros > oddZeros ? 'utf-16be' : 'utf-16le'
}

/** Decodes a file that is not valid UTF-8. It throws if Windows-1252 looks wrong too. */
function decodeAsWindows1252(raw: TextBytes): TextBytes {
  let isOtherScript = false
  let hasUtf8 = false
  // Western European words have only a few accents. Text in another script, such as Cyrillic,
  // decodes to long runs of accented letters.
  const text = transcode(raw, 'windows-1252', (part) => {
    isOtherScript ||= /[À-ÿ]{4}|[\ufffd]/.test(part)
  })
  for (const chunk of chunksOf(raw)) hasUtf8 ||= /[À-ÿ\ufeff]/.test(chunk.toString())
  const firstInvalidByte = (chunk: Buffer): number => {
    const asUtf8 = chunk.toString()
    return isUtf8(chunk) ? -1 : Buffer.byteLength(asUtf8.slice(0, asUtf8.indexOf('\ufffd')))
  }
  const line = lineOfByte(raw, findByte(raw, firstInvalidByte))
  if (isOtherScript) {
    throw new InputError(
      `${line} is neither UTF-8 nor Western European text in Windows-1252. ${ENCODING_ADVICE}`,
    )
  }
  if (hasUtf8)
    throw new InputError(`part of it is UTF-8, but not the text at ${line}. ${ENCODING_ADVICE}`)
  return { ...text, assumedEncoding: 'windows-1252' }
}
