import { readFileSync, statSync } from 'node:fs'
import path from 'node:path'
import { InputError, locating } from '../input-error'
import { parseJson } from '../parse-json'
import { decode } from './decode'
import { readCsv } from './read-csv'

const MOST_MEGABYTES = 256

/** Reads CSV, TSV, JSON or JSON Lines, from a path relative to the working directory. */
export function readDataFile(file: string, cwd: string, encoding?: string): unknown {
  return locating(file, () => {
    const decoded = decode(readBytes(path.resolve(cwd, file)), encoding)
    const { text } = decoded
    if (text.trim() === '') throw new InputError('it is empty.')
    const isNamedLines = /\.(jsonl|ndjson)$/i.test(file)
    const looksLikeJson = !/\.[ct]sv$/i.test(file) && /^\s*[[{]/.test(text)
    if (!isNamedLines && !looksLikeJson && !/\.json$/i.test(file)) return readCsv(decoded).rows
    // Tools export JSON Lines under the name .json, and a list of rows under the name .jsonl.
    const isLines = isNamedLines
      ? !/^\s*\[\s*\{/.test(text) || /^\s*\[.*\]\s*[\r\n]\s*\[/.test(text)
      : /^\s*\{.*\}\s*[\r\n]\s*\{/.test(text)
    return isLines ? readJsonLines(text) : parseJson(text)
  })
}

export function readBytes(file: string, most = MOST_MEGABYTES * 2 ** 20): Buffer {
  try {
    const stats = statSync(file)
    if (!stats.isFile()) throw new InputError(`${file} is not a file.`)
    if (stats.size > most) {
      throw new InputError(
        `it is larger than the limit of ${most / 2 ** 20} MB. Split it into parts.`,
      )
    }
    return readFileSync(file)
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException
    if (code !== 'ENOENT') throw new InputError(message)
    throw new InputError(
      `there is no file at ${file}. Paths are relative to the working directory.`,
    )
  }
}

function readJsonLines(text: string): unknown[] {
  return text
    .split(/\r\n?|\n/)
    .flatMap((line, at) =>
      line.trim() === '' ? [] : [locating(`line ${at + 1}`, () => parseJson(line))],
    )
}
