import assert from 'node:assert/strict'
import { test } from 'node:test'
import { parse } from 'csv-parse/sync'
import fc from 'fast-check'
import { readNumber } from '../../dist/src/data/cells/read-number.js'
import { readTime } from '../../dist/src/data/cells/read-time.js'
import { eachRow } from '../../dist/src/data/row-list.js'
import { CsvFile } from '../../dist/src/data/files/csv-file.js'
import { CsvScanner } from '../../dist/src/data/files/csv-scanner.js'
import { RecordFile } from '../../dist/src/data/files/record-reader.js'
import { textInMemory } from '../../dist/src/data/files/text-bytes.js'
import { parseJson } from '../../dist/src/data/parse-json.js'
import { EVERY, extendPath, parsePath } from '../../dist/src/language/paths/parse-path.js'
import { SEEDED } from '../support/outcome.mjs'

const holds = (name, ...parts) => test(name, () => fc.assert(fc.property(...parts), SEEDED))
const unknown = () => undefined
const textOf = (characters) => fc.string({ unit: fc.constantFrom(...characters) })

const key = fc.oneof(fc.string({ unit: 'grapheme' }), textOf('a."\\[]* \''))
const parts = fc.array(fc.oneof(key, fc.integer(), fc.constant(EVERY)), { minLength: 1 })

holds('a path that we write is read back', parts, (path) => {
  assert.deepEqual(parsePath(path.reduce(extendPath, '')), path)
})

holds('any text is a path, or is refused with its place', textOf('a1.[]*"\\ -'), (text) => {
  try {
    assert.ok(parsePath(text).length > 0)
  } catch (error) {
    assert.match(error.message, /is broken at character \d+/)
  }
})

const LOCALES = {
  'en-US': '.',
  'en-IN': '.',
  'de-CH': '.',
  'de-DE': ',',
  'fr-FR': ',',
  'sv-SE': ',',
}
const locale = fc.constantFrom(...Object.keys(LOCALES))
const amount = fc
  .tuple(fc.integer(), fc.nat(4))
  .map(([digits, places]) => Number(`${digits}e-${places}`))

holds(
  'a number is read as any locale writes it, or called ambiguous',
  amount,
  locale,
  (number, name) => {
    const text = number.toLocaleString(name, { maximumFractionDigits: 4 })
    assert.equal(
      readNumber(text, () => LOCALES[name]),
      number,
    )
    try {
      assert.equal(readNumber(text, unknown), number)
    } catch (error) {
      assert.match(`${text} ${error.message}`, /^.?\d{1,3}[.,]\d{3} the cell is ambiguous/)
    }
  },
)

holds('no integer is rounded', fc.bigInt({ min: -(10n ** 30n), max: 10n ** 30n }), (integer) => {
  assert.equal(BigInt(readNumber(`${integer}`, unknown)), integer)
  const [parsed, text] = parseJson(`[${integer}, "${integer}"]`)
  assert.deepEqual([BigInt(parsed), text], [integer, `${integer}`])
})

holds('a leading zero is never dropped', fc.nat(), (number) => {
  assert.equal(readNumber(`0${number}`, unknown), undefined)
})

const DATES = {
  'en-US': 'month first',
  'en-GB': 'day first',
  'de-DE': 'day first',
  'nl-NL': 'day first',
}
const day = fc.nat(40_000).map((days) => days * 86_400_000)

holds(
  'a date is read as any locale writes it',
  day,
  fc.constantFrom(...Object.keys(DATES)),
  fc.constantFrom('numeric', 'long', 'short'),
  (time, name, month) => {
    const text = new Date(time).toLocaleDateString(name, {
      timeZone: 'UTC',
      year: 'numeric',
      month,
      day: 'numeric',
    })
    assert.equal(
      readTime(text, () => DATES[name]),
      time,
      text,
    )
  },
)

holds(
  'ISO 8601 is read as Date reads it',
  day,
  fc.nat(86_399_999),
  fc.constantFrom('Z', '+02:00', '-09:30'),
  (time, within, zone) => {
    const text = new Date(time + within).toISOString().replace('Z', zone)
    assert.equal(readTime(text, unknown), Date.parse(text))
  },
)

const cells = fc.array(fc.tuple(textOf('a1 ,;\t"\né'), textOf('a1 ,;\t"\né')), { maxLength: 6 })

holds(
  'CSV gives back the cells that were written',
  cells,
  fc.constantFrom(...',;\t|'),
  fc.constantFrom('\n', '\r\n', '\r'),
  (body, mark, end) => {
    const quote = (cell) =>
      /["\n]/.test(cell) || cell.includes(mark) ? `"${cell.replaceAll('"', '""')}"` : cell
    const lines = [['id', 'a', 'b'], ...body.map((pair, at) => [`${at}`, ...pair])]
    const text = lines.map((line) => line.map(quote).join(mark)).join(end)
    const rows = [...eachRow(new CsvFile('a.csv', textInMemory(Buffer.from(text))))]
    assert.deepEqual(rows.map(Object.values), lines.slice(1))
  },
)

test('other spellings of numbers and times', () => {
  const numbers = {
    '１２': 12,
    '12-': -12,
    '+.5': 0.5,
    '1,5e3': 1500,
    '5²': undefined,
    '1e999': undefined,
    '1,23,4': undefined,
  }
  for (const [text, number] of Object.entries(numbers))
    assert.equal(readNumber(text, unknown), number, text)
  const times = {
    '2026/3/4 12:05 am': Date.UTC(2026, 2, 4, 0, 5),
    'Wed, 4th Mar 2026 1:00 PM': Date.UTC(2026, 2, 4, 13),
    '2026-02-30': undefined,
    '2026-03-04 24:00': undefined,
    '1.2.10': undefined,
    '13/13/2026': undefined,
  }
  for (const [text, time] of Object.entries(times))
    assert.equal(readTime(text, unknown), time, text)
  assert.throws(() => readTime('23/11/26', unknown), /its year has no century/)
})

test('any text has the records that csv-parse finds in it, however its bytes arrive', () => {
  const text = fc.string({ unit: fc.constantFrom(...'aé,,""\n\r'), maxLength: 20 })
  const attempt = (read) => {
    try {
      return read().filter((cells) => cells.join('').trim() !== '')
    } catch {
      return 'refused'
    }
  }
  const property = fc.property(text, fc.integer({ min: 1, max: 9 }), (csv, size) => {
    const bytes = Buffer.from(csv)
    const file = new RecordFile('a.csv', textInMemory(bytes))
    file.window = (from, least) => ({
      bytes: bytes.subarray(from, from + Math.max(least, size)),
      base: from,
    })
    const ours = attempt(() => {
      const [scanner, records] = [new CsvScanner(file, { delimiter: ',', isPadded: false }, 0), []]
      while (scanner.next()) records.push(scanner.row())
      return records
    })
    const options = {
      record_delimiter: ['\r\n', '\n', '\r'],
      relax_column_count: true,
      relax_quotes: true,
    }
    assert.deepEqual(
      ours,
      attempt(() => parse(csv, options)),
    )
  })
  fc.assert(property, { ...SEEDED, numRuns: 5000 })
})
