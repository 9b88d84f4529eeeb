// The short cuts for files and for rows without a key, held to the plain ways.
import assert from 'node:assert/strict'
import { test } from 'node:test'
import fc from 'fast-check'
import { createChecker } from 'cucumber-check'
import { meet } from '../../dist/src/data/cells/meet.js'
import { Sheet } from '../../dist/src/data/cells/sheet.js'
import { tokenOfCell } from '../../dist/src/data/cells/token.js'
import { openDataFile, readDataFile } from '../../dist/src/data/files/read-data-file.js'
import { compareRows } from '../../dist/src/data/rows/compare-rows.js'
import { SEEDED } from '../support/outcome.mjs'
import { makeFolder, writeFiles } from '../support/project.mjs'

const cwd = makeFolder()
const CELLS = [
  '',
  'a',
  'A',
  'é',
  ' a',
  'a,b',
  'a;b',
  'a"b',
  'a\nb',
  'a\r\nb',
  'None',
  '1',
  '1.0',
  '1,0',
  '1.234',
  '1,234',
  '1234',
  '$1',
  '€1',
  '2026-03-04',
  '04.03.2026',
  '03/04/2026',
  'true',
  'WAHR',
  'yes',
  '[1]',
]
const TYPED = [null, 1, 1234, 1.234, true, [1], ...CELLS]
const row = fc.record({
  id: fc.constantFrom(1, 2, 3, 4, null, 'x'),
  a: fc.constantFrom(...TYPED),
  b: fc.constantFrom('a', 'a', 'a', 1),
})
const style = fc.record({
  kind: fc.constantFrom('csv', 'csv', 'jsonl'),
  order: fc.shuffledSubarray(['id', 'a', 'b'], { minLength: 3 }),
  mark: fc.constantFrom(',', ';', '\t'),
  end: fc.constantFrom('\n', '\r\n', '\r'),
  quotesAll: fc.boolean(),
})

function write(name, rows, { kind, order, mark, end, quotesAll }) {
  const quote = (value) => {
    const text = Array.isArray(value) ? '[1]' : String(value ?? '')
    return quotesAll || /["\n,;]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text
  }
  const lines =
    kind === 'csv'
      ? [order, ...rows.map((one) => order.map((column) => one[column]))].map((cells) =>
          cells.map(quote).join(mark),
        )
      : rows.map((one) => JSON.stringify(one, order))
  writeFiles(cwd, { [`${name}.${kind}`]: lines.join(end) })
  return { file: `${name}.${kind}` }
}

test('two files give the same failures, streamed or loaded', async () => {
  const asked = fc.record({
    allowExtra: fc.boolean(),
    pairing: fc.constantFrom(
      { key: ['id'] },
      { key: ['id', 'b'] },
      { order: 'any' },
      { order: 'same' },
    ),
    rules: fc.constantFrom(
      undefined,
      new Map([['a', 'ignore']]),
      new Map([['a', { abs: 0.5, ignoreCase: true }]]),
    ),
  })
  const rows = fc.array(row, { minLength: 1, maxLength: 4 })
  let failing = 0
  const property = fc.asyncProperty(
    rows,
    rows,
    rows,
    style,
    style,
    asked,
    async (shared, own, other, one, two, { pairing, ...rest }) => {
      const files = [
        write('a', [...shared, ...own.slice(2)], one),
        write('b', [...shared, ...other.slice(2)], two),
      ]
      const [streamed, loaded] = await Promise.all(
        [openDataFile, readDataFile].map(async (read) => {
          const [actual, expected] = await Promise.all(files.map((file) => read(file, cwd)))
          return [...compareRows(actual, expected, { ...pairing, ...rest })]
        }),
      )
      assert.deepEqual(streamed, loaded)
      failing += Math.sign(loaded.length)
    },
  )
  await fc.assert(property, { ...SEEDED, numRuns: 1500 })
  assert.ok(failing > 100 && failing < 1400, `${failing} failed`)
})

test('a file of many windows, with line ends in quotes, has each changed cell found', async () => {
  const rows = Array.from({ length: 40_000 }, (_, id) => ({
    id,
    a: `é\r\n"${id}",${'x'.repeat(id % 90)}`,
    b: id % 7,
  }))
  const changed = rows
    .map((one) => (one.id % 9973 === 0 ? { ...one, a: `${one.a}!` } : one))
    .toReversed()
  for (const kinds of [
    ['csv', 'csv'],
    ['csv', 'jsonl'],
    ['jsonl', 'csv'],
  ]) {
    const [actual, expected] = await Promise.all(
      [changed, rows].map((all, at) =>
        openDataFile(
          write(`big${at}`, all, {
            kind: kinds[at],
            order: at ? ['id', 'a', 'b'] : ['b', 'a', 'id'],
            mark: ',',
            end: '\r\n',
          }),
          cwd,
        ),
      ),
    )
    for (const pairing of [{ key: ['id'] }, { order: 'any', allowExtra: true }]) {
      const found = [...compareRows(actual, expected, pairing)]
      assert.deepEqual(
        found.map((one) => one.row.index),
        [0, 9973, 19946, 29919, 39892],
      )
    }
  }
})

test('cells that are equal have the same token', () => {
  const columns = [[], ['1,5', '23/11/2026'], ['1.5', '11/23/2026']].map((cells) =>
    new Sheet(
      ['a'],
      cells.map((a) => ({ a })),
      { isFile: true },
    ).column('a'),
  )
  const sides = [
    ...[...TYPED, new Date('2026-03-04')].map((value) => ({ value })),
    ...columns.flatMap((column) => CELLS.map((value) => ({ value, column }))),
  ]
  const check = createChecker({ maxReport: 0 })
  let equal = 0
  for (const a of sides) {
    for (const b of sides) {
      if (!check(() => assert.deepEqual(...meet(a, b)))) continue
      assert.equal(tokenOfCell(a.value), tokenOfCell(b.value), `${a.value} and ${b.value}`)
      equal++
    }
  }
  assert.ok(equal > sides.length)
})

test('rows without a key pass just when some pairing of them does', () => {
  const list = fc.array(
    fc.record({ a: fc.integer({ min: 0, max: 1 }), n: fc.integer({ min: 0, max: 3 }) }),
    { minLength: 1, maxLength: 5 },
  )
  const fits = (a, b) => a.a === b.a && Math.abs(a.n - b.n) <= 1
  const canPair = (actual, [first, ...rest], order) =>
    !first ||
    actual.some(
      (one, at) =>
        fits(one, first) &&
        canPair(order === 'any' ? actual.toSpliced(at, 1) : actual.slice(at + 1), rest, order),
    )
  const property = fc.property(
    list,
    list,
    fc.constantFrom('any', 'same'),
    fc.boolean(),
    (actual, expected, order, allowExtra) => {
      const passes =
        canPair(actual, expected, order) && (allowExtra || actual.length === expected.length)
      assert.equal(
        createChecker({ maxReport: 0 }).rows(actual, expected, {
          order,
          allowExtra,
          columns: { n: { abs: 1 } },
        }),
        passes,
      )
    },
  )
  fc.assert(property, { ...SEEDED, numRuns: 3000 })
})
