import { Progress } from '../../format/progress'
import { oneLine } from '../../format/text'
import { Sheet } from '../cells/sheet'
import { InputError, rethrowWithLocation } from '../input-error'
import { parseJson } from '../parse-json'
import { eachRow } from '../row-list'
import { SAVE_AS_ADVICE } from '../workbook/archive'
import { readWorkbook } from '../workbook/read-workbook'
import { CsvFile } from './csv-file'
import { decode } from './decode'
import type { HeaderHint } from './find-header'
import { JsonLinesFile } from './json-lines'
import { RecordFile } from './record-reader'
import { openBytes, readAll, resolveFile, type TextBytes } from './text-bytes'

const MIN_STREAMED_BYTES = 2 ** 22
const MAX_LOADED_BYTES = 256 * 2 ** 20
const MAX_STREAMED_BYTES = 2 * 2 ** 30

// The first four bytes of a workbook show its format. An .xlsx file is a ZIP archive.
const XLS_SIGNATURE = 'd0cf11e0'
const ZIP_SIGNATURE = '504b0304'

/** A data file, as a step names it. */
export interface DataFile extends HeaderHint {
  readonly file: string
  readonly sheet?: string
  readonly encoding?: string
}

export type RowFile = CsvFile | JsonLinesFile

/**
 * Reads a CSV, TSV, workbook, JSON or JSON Lines file into memory. The path is relative to `cwd`.
 * With `mayStream`, a large CSV or JSON Lines file is returned as a `RowFile` instead.
 */
export function readDataFile(dataFile: DataFile, cwd: string, mayStream = false): unknown {
  const data = openDataFile(dataFile, cwd, MAX_LOADED_BYTES)
  if (!(data instanceof RecordFile)) return data
  if (mayStream && data.text.size > MIN_STREAMED_BYTES) return data
  const progress = new Progress(
    `Reading ${oneLine(dataFile.file)}`,
    data.text.size,
    MIN_PROGRESS_BYTES,
  )
  data.onBytes = (byteCount) => progress.advance(byteCount)
  try {
    const rows = [...eachRow(data as RowFile)]
    if (data instanceof CsvFile) Sheet.register(data.sheet.names, rows, data.sheet.origin)
    return rows
  } finally {
    progress.clear()
  }
}

/** Reading this many bytes takes a second or more, so we show the progress. */
export const MIN_PROGRESS_BYTES = 50 * 2 ** 20

/**
 * Works like `readDataFile`, but returns a `RowFile` for CSV and JSON Lines. Their rows stay in the
 * file until they are needed.
 */
export function openDataFile(
  { file, sheet, encoding, ...hint }: DataFile,
  cwd: string,
  maxBytes = MAX_STREAMED_BYTES,
): unknown {
  let text: TextBytes
  try {
    const advice =
      maxBytes === MAX_LOADED_BYTES
        ? 'Compare it without loading it, as in: the data in "new.csv" should have the rows of "old.csv" by "id".'
        : undefined
    const raw = openBytes(resolveFile(cwd, file), maxBytes, advice)
    const signature = raw.read(0, 4).toString('hex')
    if (signature === XLS_SIGNATURE) {
      throw new InputError(
        `it is a workbook in the old .xls format, or one with a password. ${SAVE_AS_ADVICE}`,
      )
    }
    if (signature === ZIP_SIGNATURE) return readWorkbook(loadAll(raw, 'a workbook'), sheet, hint)
    if (sheet !== undefined) {
      throw new InputError(`it is not a workbook, so it has no sheet "${sheet}".`)
    }
    // Detecting the encoding reads the whole file, so we first reject a JSON array that is too
    // large.
    if (/^\s*\[\s*\{/.test(raw.read(0, 100).toString())) requireLoadable(raw, 'JSON')
    text = decode(raw, encoding)
    const format = detectFormat(file, text)
    if (format !== 'csv' && hint.headerRow !== undefined) {
      throw new InputError('it is JSON, which has no header row.')
    }
    if (format === 'json') return parseJson(loadAll(text, 'JSON').toString())
    if (format === 'lines') return new JsonLinesFile(file, text)
  } catch (error) {
    rethrowWithLocation(file, error)
  }
  return new CsvFile(file, text, hint)
}

function loadAll(text: TextBytes, format: string): Buffer {
  requireLoadable(text, format)
  return readAll(text)
}

function requireLoadable({ size }: TextBytes, format: string): void {
  if (size <= MAX_LOADED_BYTES) return
  throw new InputError(
    `it is larger than the limit of 256 MB for ${format}. Save it as CSV or JSON Lines.`,
  )
}

function detectFormat(file: string, text: TextBytes): 'csv' | 'json' | 'lines' {
  let head = text.read(0, 2 ** 20).toString()
  if (head.trim() === '' && text.size <= 2 ** 20) throw new InputError('it is empty.')
  const hasLinesExtension = /\.(jsonl|ndjson)$/i.test(file)
  const looksLikeJson = !/\.[ct]sv$/i.test(file) && /^\s*[[{]/.test(head)
  if (!hasLinesExtension && !looksLikeJson && !/\.json$/i.test(file)) return 'csv'
  // If the head has only one line, we need more of the file to see whether a second line follows.
  if (!/\S[\r\n]+\s*\S/.test(head)) head = text.read(0, MAX_LOADED_BYTES).toString()
  // We cannot trust the extension. Some tools save JSON Lines as .json, or an array as .jsonl.
  const isLines = hasLinesExtension
    ? !/^\s*\[\s*\{/.test(head) || /^\s*\[.*\]\s*[\r\n]\s*\[/.test(head)
    : /^\s*\{.*\}\s*[\r\n]\s*\{/.test(head)
  return isLines ? 'lines' : 'json'
}
