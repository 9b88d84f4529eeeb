import { isUtf8 } from 'node:buffer'
import { InputError, lineAt } from '../input-error'

export interface Decoded {
  readonly text: string
  /** Set when nothing in the file shows its encoding. */
  readonly assumedEncoding?: string
}

const MARKS: readonly (readonly [hex: string, encoding: string])[] = [
  ['fffe0000', 'utf-32le'],
  ['0000feff', 'utf-32be'],
  ['fffe', 'utf-16le'],
  ['feff', 'utf-16be'],
]
const WORKBOOKS = /^(504b0304|d0cf11e0)/
const NAME_IT =
  'Save it as UTF-8, or name its encoding after the file, as in: encoded as "windows-1251".'

const iconv = (): typeof import('iconv-lite') =>
  require('iconv-lite') as typeof import('iconv-lite')

/** A file's text, by its byte-order mark, else by the named encoding, else by what its bytes show. */
export function decode(bytes: Buffer, named?: string): Decoded {
  const start = bytes.subarray(0, 4).toString('hex')
  if (WORKBOOKS.test(start))
    throw new InputError('it is a workbook or an archive. Save the sheet as CSV.')
  if (named !== undefined && !(iconv().encodingExists(named) as boolean)) {
    throw new InputError(`there is no encoding "${named}".`)
  }
  const marked = MARKS.find(([hex]) => start.startsWith(hex))?.[1]
  const known = marked ?? (start.startsWith('efbbbf') ? undefined : (named ?? unmarkedUtf16(bytes)))
  const decoded = known ? { text: iconv().decode(bytes, known) } : decodeUnnamed(bytes)
  // Some tools write the mark twice, and some end a file with Ctrl-Z.
  // eslint-disable-next-line no-control-regex
  const text = decoded.text.replace(/^\ufeff+/, '').replace(/\x1a$/, '')
  const nul = text.indexOf('\0')
  if (nul !== -1)
    throw new InputError(`it is not a text file: ${lineAt(text, nul)} has a NUL character.`)
  return { ...decoded, text }
}

/** Separators and digits are ASCII in any language, so every other byte of theirs is zero. */
function unmarkedUtf16(bytes: Buffer): string | undefined {
  const zeros = [0, 0] as [number, number]
  const sample = bytes.subarray(0, 1000)
  sample.forEach((byte, at) => (zeros[at % 2 === 0 ? 0 : 1] += Number(byte === 0)))
  if (Math.abs(zeros[0] - zeros[1]) <= sample.length / 10) return undefined
  return zeros[0] > zeros[1] ? 'utf-16be' : 'utf-16le'
}

function decodeUnnamed(bytes: Buffer): Decoded {
  const asUtf8 = bytes.toString()
  if (isUtf8(bytes) || bytes.includes(0)) return { text: asUtf8 }
  const place = lineAt(asUtf8, asUtf8.indexOf('\ufffd'))
  const text = iconv().decode(bytes, 'windows-1252')
  // Western words have an accent here and there; other scripts would come out as nothing else.
  const isOtherScript = /[À-ÿ]{4}|[\ufffd]/.test(text)
  const hasUtf8 = /[À-ÿ\ufeff]/.test(asUtf8)
  if (hasUtf8 && !isOtherScript)
    throw new InputError(`it is UTF-8 in part, but not at ${place}. ${NAME_IT}`)
  if (isOtherScript)
    throw new InputError(`${place} is neither UTF-8 nor Western European text. ${NAME_IT}`)
  return { text, assumedEncoding: 'windows-1252' }
}
