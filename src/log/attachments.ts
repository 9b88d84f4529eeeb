// Saves and loads the attachments of a JSON Lines log. They are files in a folder next to the log,
// and each file is named after the hash of its content.
import { lstatSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs'
import path from 'node:path'
import { unmocked } from '../format/unmocked'

export const MAX_ATTACHMENT_BYTES = 5 * 2 ** 20

/** We recognise an image by its first bytes, because the declared media type may be wrong. */
const IMAGE_SIGNATURES = {
  png: /^\x89PNG/,
  jpeg: /^\xff\xd8\xff/,
  gif: /^GIF8/,
  webp: /^RIFF.{4}WEBP/s,
}
const ATTACHMENT_PATH = /^[^/\\]+\.attachments\/([0-9a-f]{24})\.[a-z]+$/

export function imageFormatOf(bytes: Buffer): string | undefined {
  const start = bytes.toString('latin1', 0, 12)
  return Object.entries(IMAGE_SIGNATURES).find(([, signature]) => signature.test(start))?.[0]
}

export function isTextual(mediaType: string): boolean {
  return /^text\/|json|xml|yaml/i.test(mediaType)
}

/**
 * Saves an attachment, and returns its path relative to the folder of the log. HTML and SVG are
 * saved as `.txt`, so that no browser runs their scripts.
 */
export function saveAttachment(logPath: string, bytes: Buffer, mediaType: string): string {
  const extension = imageFormatOf(bytes) ?? extensionOf(mediaType)
  const file = `${path.parse(logPath).name}.attachments/${hashOf(bytes)}.${extension}`
  const fullPath = path.join(path.dirname(logPath), file)
  unmocked(() => {
    mkdirSync(path.dirname(fullPath), { recursive: true })
    writeFileSync(fullPath, bytes)
  })
  return file
}

function extensionOf(mediaType: string): string {
  if (isTextual(mediaType)) return 'txt'
  // Playwright's traces and videos have these types, and their viewers go by the extension.
  return /^(?:application|video)\/(zip|webm)$/.exec(mediaType)?.[1] ?? 'bin'
}

/**
 * Resolves the path of an attachment that a log names. Returns `undefined` for any path outside an
 * attachments folder, so that a log cannot make us read other files.
 */
export function locateAttachment(logPath: string, file: string | undefined): string | undefined {
  return file && ATTACHMENT_PATH.test(file) ? path.join(path.dirname(logPath), file) : undefined
}

/** Returns `undefined` if the file is missing, or if its content has changed since it was saved. */
export function loadAttachment(file: string): Buffer | undefined {
  try {
    const stat = lstatSync(file)
    const bytes =
      stat.isFile() && stat.size <= MAX_ATTACHMENT_BYTES ? readFileSync(file) : undefined
    return bytes && hashOf(bytes) === path.parse(file).name ? bytes : undefined
  } catch {
    return undefined
  }
}

function hashOf(bytes: Buffer): string {
  const { createHash } = require('node:crypto') as typeof import('node:crypto')
  return createHash('sha256').update(bytes).digest('hex').slice(0, 24)
}
