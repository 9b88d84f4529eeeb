// An .xlsx file is a ZIP archive of XML files, which are called parts. This file finds the parts,
// unpacks them within our limit, and parses them.
import path from 'node:path'
import type { Unzipped, UnzipFileFilter } from 'fflate'
import { unmocked } from '../../format/unmocked'
import { InputError } from '../input-error'

const MAX_MEGABYTES = 256
const CHUNK_BYTES = 2 ** 16

export const SAVE_AS_ADVICE = 'Save it as .xlsx, or the sheet as CSV.'

export type Attributes = Partial<Record<string, string>>

/** Receives the elements of a part. Their names have no namespace prefix. */
export interface XmlVisitor {
  open(name: string, attributes: Attributes): void
  text?(text: string): void
  close?(name: string): void
}

/** A link from one part to another. */
export interface Link {
  readonly id: string | undefined
  /** This is the last word of the link's type, such as `worksheet` or `styles`. */
  readonly type: string
  readonly part: string
}

export function damagedWorkbook(cause: string): InputError {
  return new InputError(
    `it is damaged, and cannot be read as a workbook (${cause}). ${SAVE_AS_ADVICE}`,
  )
}

export class Archive {
  private readonly entries = new Map<string, { name: string; size: number }>()
  private unpackedBytes = 0

  constructor(private readonly bytes: Buffer) {
    // This pass only lists the parts, and unpacks nothing.
    this.unzip(({ name, originalSize }) => {
      this.entries.set(normalizePartName(name), { name, size: originalSize })
      return false
    })
  }

  has(part: string): boolean {
    return this.entries.has(normalizePartName(part))
  }

  /** Returns the links of a part. The part `''` stands for the archive itself. */
  linksOf(part: string): Link[] {
    const { dir, base } = path.posix.parse(part)
    const linksPart = path.posix.join(dir, '_rels', `${base}.rels`)
    const links: Link[] = []
    if (!this.has(linksPart)) return links
    this.parse(linksPart, {
      open(_name, { Id: id, Type: type, Target: target }) {
        if (type === undefined || target === undefined) return
        const linked = path.posix.join(/^[/\\]/.test(target) ? '' : dir, target)
        links.push({ id, type: path.posix.basename(type), part: normalizePartName(linked) })
      },
    })
    return links
  }

  parse(part: string, visitor: XmlVisitor): void {
    const bytes = this.unpack(part)
    const { SaxesParser } = unmocked(() => require('saxes') as typeof import('saxes'))
    const parser = new SaxesParser({ position: false, xmlns: false })
    parser.on('opentag', ({ name, attributes }) => visitor.open(withoutPrefix(name), attributes))
    parser.on('closetag', ({ name }) => visitor.close?.(withoutPrefix(name)))
    parser.on('text', (text) => visitor.text?.(text))
    parser.on('cdata', (text) => visitor.text?.(text))
    parser.on('error', ({ message }) => {
      throw damagedWorkbook(`${part}: ${message.replace(/\.$/, '')}`)
    })
    const decoder = new TextDecoder(encodingOf(bytes))
    for (let start = 0; start < bytes.length; start += CHUNK_BYTES) {
      const text = decoder.decode(bytes.subarray(start, start + CHUNK_BYTES), { stream: true })
      parser.write(start === 0 ? text.trimStart() : text)
    }
    parser.close()
  }

  private unpack(part: string): Uint8Array {
    const entry = this.entries.get(normalizePartName(part))
    if (!entry) throw damagedWorkbook(`${part} is missing`)
    this.unpackedBytes += entry.size
    const megabytes = Math.ceil(this.unpackedBytes / 2 ** 20)
    if (megabytes > MAX_MEGABYTES) {
      throw new InputError(
        `it unpacks to ${megabytes} MB, which is over the limit of ${MAX_MEGABYTES} MB. Save the sheet as CSV.`,
      )
    }
    const isEntry: UnzipFileFilter = ({ name, originalSize }) =>
      name === entry.name && originalSize === entry.size
    return this.unzip(isEntry)[entry.name] as Uint8Array
  }

  private unzip(filter: UnzipFileFilter): Unzipped {
    const { unzipSync } = unmocked(() => require('fflate') as typeof import('fflate'))
    try {
      return unzipSync(this.bytes, { filter })
    } catch {
      throw new InputError(`it is a damaged workbook or archive. ${SAVE_AS_ADVICE}`)
    }
  }
}

/** Programs differ in the slashes and the letter case that they write in the name of a part. */
function normalizePartName(name: string): string {
  return name.replaceAll('\\', '/').replace(/^\/+/, '').toLowerCase()
}

function withoutPrefix(name: string): string {
  return name.slice(name.indexOf(':') + 1)
}

function encodingOf([firstByte]: Uint8Array): string {
  if (firstByte === 0xff) return 'utf-16le'
  return firstByte === 0xfe ? 'utf-16be' : 'utf-8'
}
