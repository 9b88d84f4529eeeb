import { isUtf8 } from 'node:buffer'
import { InputError } from '../input-error'
import { isPlainUtf8, lineOfByte, piecesOf, type TextBytes, textInMemory } from './text-bytes'

const MARKS: readonly (readonly [hex: string, encoding: string])[] = [
  ['fffe0000', 'utf-32le'],
  ['0000feff', 'utf-32be'],
  ['fffe', 'utf-16le'],
  ['feff', 'utf-16be'],
]

const NAME_IT =
  'Save it as UTF-8, or name its encoding after the file, as in: encoded as "windows-1251".'

const iconv = (): typeof import('iconv-lite') =>
  require('iconv-lite') as typeof import('iconv-lite')

/** A file's text, by its byte-order mark, else by the named encoding, else by what its bytes show. */
export function decode(raw: TextBytes, named?: string): TextBytes {
  const head = raw.read(0, 1000)
  const start = head.toString('hex', 0, 4)
  if (named !== undefined && !(iconv().encodingExists(named) as boolean)) {
    throw new InputError(`there is no encoding "${named}".`)
  }
  const marked = MARKS.find(([hex]) => start.startsWith(hex))?.[1]
  const known = marked ?? (start.startsWith('efbbbf') ? undefined : (named ?? unmarkedUtf16(head)))
  // UTF-8 stays in its file.
  if ((!known || /^utf-?8$/i.test(known)) && isPlainUtf8(raw)) return withoutMarks(raw)
  if (known) return withoutMarks(refuseNul(transcode(raw, known)))
  return withoutMarks(decodeUnnamed(refuseNul(raw)))
}

function transcode(raw: TextBytes, encoding: string, look?: (text: string) => void): TextBytes {
  const decoder = iconv().getDecoder(encoding as 'utf8')
  const pieces: Buffer[] = []
  let rest = ''
  for (const piece of piecesOf(raw)) {
    const text = rest + decoder.write(Buffer.from(piece))
    rest = /[\ud800-\udbff]/.test(text.slice(-1)) ? text.slice(-1) : ''
    look?.(text)
    pieces.push(Buffer.from(rest ? text.slice(0, -1) : text))
  }
  return textInMemory(Buffer.concat([...pieces, Buffer.from(rest + (decoder.end() ?? ''))]))
}

function refuseNul(text: TextBytes): TextBytes {
  const nul = findByte(text, (piece) => piece.indexOf(0))
  if (nul !== -1)
    throw new InputError(`it is not a text file: ${lineOfByte(text, nul)} has a NUL character.`)
  return text
}

function findByte(text: TextBytes, find: (piece: Buffer) => number): number {
  let from = 0
  for (const piece of piecesOf(text)) {
    const at = find(piece)
    if (at !== -1) return from + at
    from += piece.length
  }
  return -1
}

/** Some tools write the byte-order mark twice, and some end a file with Ctrl-Z. */
function withoutMarks(text: TextBytes): TextBytes {
  const skipped = (/^(?:efbbbf)*/.exec(text.read(0, 30).toString('hex'))?.[0].length ?? 0) / 2
  const size =
    text.size - skipped - Number(text.size > 0 && text.read(text.size - 1, 1)[0] === 0x1a)
  return {
    ...text,
    size,
    read: (from, length, spare) => text.read(from + skipped, Math.min(length, size - from), spare),
  }
}

/** Separators and digits are ASCII in any language, so every other byte of theirs is zero. */
function unmarkedUtf16(bytes: Buffer): string | undefined {
  const zeros = [0, 0] as [number, number]
  const sample = bytes.subarray(0, 1000)
  sample.forEach((byte, at) => (zeros[at % 2 === 0 ? 0 : 1] += Number(byte === 0)))
  if (Math.abs(zeros[0] - zeros[1]) <= sample.length / 10) return undefined
  return zeros[0] > zeros[1] ? 'utf-16be' : 'utf-16le'
}

function decodeUnnamed(raw: TextBytes): TextBytes {
  let [isOtherScript, hasUtf8] = [false, false]
  // Western words have an accent here and there; other scripts would come out as nothing else.
  const text = transcode(
    raw,
    'windows-1252',
    (part) => (isOtherScript ||= /[À-ÿ]{4}|[\ufffd]/.test(part)),
  )
  for (const piece of piecesOf(raw)) hasUtf8 ||= /[À-ÿ\ufeff]/.test(piece.toString())
  const firstFault = (piece: Buffer): number => {
    const asUtf8 = piece.toString()
    return isUtf8(piece) ? -1 : Buffer.byteLength(asUtf8.slice(0, asUtf8.indexOf('\ufffd')))
  }
  const place = lineOfByte(raw, findByte(raw, firstFault))
  if (hasUtf8 && !isOtherScript)
    throw new InputError(`it is UTF-8 in part, but not at ${place}. ${NAME_IT}`)
  if (isOtherScript)
    throw new InputError(
      `${place} is neither UTF-8 nor Western European text, as Windows-1252 would have it. ${NAME_IT}`,
    )
  return { ...text, assumedEncoding: 'windows-1252' }
}
