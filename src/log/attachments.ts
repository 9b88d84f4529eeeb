// The folder beside a JSON Lines log, in which each attachment is a file that is named by its content.
import { lstatSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs'
import path from 'node:path'

export const LARGEST_ATTACHMENT = 5 * 2 ** 20

/** By their first bytes: the media type of an attachment is only what its sender says. */
const IMAGES = { png: /^\x89PNG/, jpeg: /^\xff\xd8\xff/, gif: /^GIF8/, webp: /^RIFF.{4}WEBP/s }
const SAVED = /^[^/\\]+\.attachments\/([0-9a-f]{24})\.[a-z]+$/

export function imageKindOf(bytes: Buffer): string | undefined {
  const start = bytes.toString('latin1', 0, 12)
  return Object.entries(IMAGES).find(([, mark]) => mark.test(start))?.[0]
}

export function isTextual(mediaType: string): boolean {
  return /^text\/|json|xml|yaml/i.test(mediaType)
}

/** Gives the path of the file from the log's folder. HTML and SVG are saved as text, which nothing runs. */
export function saveAttachment(log: string, bytes: Buffer, mediaType: string): string {
  const extension = imageKindOf(bytes) ?? (isTextual(mediaType) ? 'txt' : 'bin')
  const file = `${path.parse(log).name}.attachments/${digestOf(bytes)}.${extension}`
  const full = path.join(path.dirname(log), file)
  mkdirSync(path.dirname(full), { recursive: true })
  writeFileSync(full, bytes)
  return file
}

/** Where a log says that an attachment is. A log cannot point at any other file. */
export function locateAttachment(log: string, file: string | undefined): string | undefined {
  return file && SAVED.test(file) ? path.join(path.dirname(log), file) : undefined
}

/** Gives nothing if the file is gone, or is not what was saved. */
export function loadAttachment(file: string): Buffer | undefined {
  try {
    const stat = lstatSync(file)
    const bytes = stat.isFile() && stat.size <= LARGEST_ATTACHMENT ? readFileSync(file) : undefined
    return bytes && digestOf(bytes) === path.parse(file).name ? bytes : undefined
  } catch {
    return undefined
  }
}

function digestOf(bytes: Buffer): string {
  const { createHash } = require('node:crypto') as typeof import('node:crypto')
  return createHash('sha256').update(bytes).digest('hex').slice(0, 24)
}
