import path from 'node:path'
import { Progress } from '../../format/progress'
import { oneLine } from '../../format/text'
import { Sheet } from '../cells/sheet'
import { InputError, throwAt } from '../input-error'
import { parseJson } from '../parse-json'
import { eachRow } from '../row-list'
import { CsvFile } from './csv-file'
import { decode } from './decode'
import { JsonLinesFile } from './json-lines'
import { readWorkbook } from './read-workbook'
import { RecordFile } from './record-reader'
import { openBytes, readAll, type TextBytes } from './text-bytes'
import { SAVE_IT } from './unpack-workbook'

const WORTH_STREAMING = 2 ** 22
const MOST_LOADED = 256 * 2 ** 20
const MOST_STREAMED = 2 * 2 ** 30

/** A file as a step names it. */
export interface DataFile {
  readonly file: string
  readonly sheet?: string
  readonly encoding?: string
}

export type RowFile = CsvFile | JsonLinesFile

/**
 * Reads CSV, TSV, a workbook, JSON or JSON Lines, from a path relative to the working directory.
 * With `mayStream`, the rows of a large file stay in it, as they do for `openDataFile`.
 */
export async function readDataFile(
  named: DataFile,
  cwd: string,
  mayStream = false,
): Promise<unknown> {
  const data = await openDataFile(named, cwd, MOST_LOADED)
  if (!(data instanceof RecordFile) || (mayStream && data.text.size > WORTH_STREAMING)) return data
  const progress = new Progress(`Reading ${oneLine(named.file)}`, data.text.size, LONG_WORK)
  data.onBytes = (amount) => progress.advance(amount)
  try {
    const rows = [...eachRow(data as RowFile)]
    return data instanceof CsvFile ? Sheet.hold(data.sheet.names, rows, data.sheet.origin) : rows
  } finally {
    progress.clear()
  }
}

/** So many bytes take a second or more. */
export const LONG_WORK = 50 * 2 ** 20

/** The same, but the rows of CSV and JSON Lines stay in their file: it gives a `RowFile` for those. */
export async function openDataFile(
  { file, sheet, encoding }: DataFile,
  cwd: string,
  most = MOST_STREAMED,
): Promise<unknown> {
  let text: TextBytes
  try {
    const advice =
      most === MOST_LOADED
        ? 'Compare it without loading it, as in: the data in "new.csv" should have the rows of "old.csv" by "id".'
        : undefined
    const raw = openBytes(path.resolve(cwd, file), most, advice)
    const start = raw.read(0, 4).toString('hex')
    if (start === 'd0cf11e0')
      throw new InputError(
        `it is a workbook in the old .xls format, or one with a password. ${SAVE_IT}`,
      )
    if (start === '504b0304') return await readWorkbook(loaded(raw, 'a workbook'), sheet)
    if (sheet !== undefined)
      throw new InputError(`it is no workbook, so it has no sheet "${sheet}".`)
    // To learn the encoding takes a pass over the whole file, which one long JSON list is spared.
    if (/^\s*\[\s*\{/.test(raw.read(0, 100).toString())) requireLoadable(raw, 'JSON')
    text = decode(raw, encoding)
    const kind = kindOfText(file, text)
    if (kind === 'json') return parseJson(loaded(text, 'JSON').toString())
    if (kind === 'lines') return new JsonLinesFile(file, text)
  } catch (error) {
    throwAt(file, error)
  }
  return new CsvFile(file, text)
}

function loaded(text: TextBytes, what: string): Buffer {
  requireLoadable(text, what)
  return readAll(text)
}

function requireLoadable({ size }: TextBytes, what: string): void {
  if (size <= MOST_LOADED) return
  throw new InputError(
    `it is larger than the limit of 256 MB for ${what}. Save it as CSV or JSON Lines.`,
  )
}

function kindOfText(file: string, text: TextBytes): 'csv' | 'json' | 'lines' {
  let head = text.read(0, 2 ** 20).toString()
  if (head.trim() === '' && text.size <= 2 ** 20) throw new InputError('it is empty.')
  const isNamedLines = /\.(jsonl|ndjson)$/i.test(file)
  const looksLikeJson = !/\.[ct]sv$/i.test(file) && /^\s*[[{]/.test(head)
  if (!isNamedLines && !looksLikeJson && !/\.json$/i.test(file)) return 'csv'
  if (!/\S[\r\n]+\s*\S/.test(head)) head = text.read(0, MOST_LOADED).toString()
  // Tools export JSON Lines under the name .json, and a list of rows under the name .jsonl.
  const isLines = isNamedLines
    ? !/^\s*\[\s*\{/.test(head) || /^\s*\[.*\]\s*[\r\n]\s*\[/.test(head)
    : /^\s*\{.*\}\s*[\r\n]\s*\{/.test(head)
  return isLines ? 'lines' : 'json'
}
