// The short cuts for files and for rows without a key, held to the plain ways.
import assert from 'node:assert/strict'
import { test } from 'node:test'
import fc from 'fast-check'
import { createChecker } from 'cucumber-check'
import { toSameType } from '../../dist/src/data/cells/same-type.js'
import { Sheet } from '../../dist/src/data/cells/sheet.js'
import { hashOfCell } from '../../dist/src/data/cells/token.js'
import { openDataFile, readDataFile } from '../../dist/src/data/files/read-data-file.js'
import { compareRows } from '../../dist/src/rows/compare-rows.js'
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

test('a line of JSON beside a CSV record gives the same, however either is written', async () => {
  const PAIRS = [
    ...[
      '0',
      '-0',
      '7',
      '-7.5',
      '1.234',
      '0.123',
      '12.3456',
      '1e3',
      '007',
      '1.',
      '.5',
      '-',
      '1.2.3',
    ],
    ...[
      '9007199254740993',
      '9007199254740992.0',
      'true',
      'false',
      'nul',
      'null',
      '[1, 2]',
      '{"a":"}"}',
    ],
  ]
    .map((text) => [text, text])
    .concat(
      ['', 'a', 'é', 'None', 'a\tb', 'a\\\\', 'a\\"', '\\u0061'].map((text) => [`"${text}"`, text]),
    )
    .concat([
      ['null', ''],
      ['1', '2'],
      ['"open', 'open'],
      ['', ''],
    ])
  const NAMES = ['a', 'a', 'a', 'b', 'b', 'c', 'A', '\\u0061', 'id', '\\u0069d']
  const record = fc.record({
    cells: fc.tuple(fc.constantFrom(...PAIRS), fc.constantFrom(...PAIRS.slice(0, 4))),
    names: fc.oneof(
      { weight: 4, arbitrary: fc.constant(['a', 'b']) },
      fc.array(fc.constantFrom(...NAMES), { maxLength: 3 }),
    ),
    space: fc.constantFrom('', '', ' ', '\t'),
    tail: fc.constantFrom(...Array(20).fill('}'), ' } ', '', ',}', '}}', ',"x"}'),
  })
  const rule = fc.constantFrom(undefined, 'ignore', { abs: 1 }, { ms: 5 })
  const seen = { same: 0, different: 0, refused: 0 }
  const property = fc.asyncProperty(
    record,
    fc.constantFrom(',', ';'),
    fc.boolean(),
    rule,
    async ({ cells, names, space, tail }, mark, isReversed, rule) => {
      const fields = names.map((name, at) => `,${space}"${name}":${space}${cells[at % 2][0]}`)
      const quoted = cells.map(([, text]) =>
        /[",]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text,
      )
      writeFiles(cwd, {
        'one.jsonl': `{"id":1,"a":1,"b":1}\n{"id":2${fields.join('')}${tail}\n`,
        'one.csv': [
          ['id', 'a', 'b'],
          [1, 1, 1],
          [2, ...quoted],
        ]
          .map((all) => all.join(mark))
          .join('\n'),
      })
      const files = isReversed ? ['one.csv', 'one.jsonl'] : ['one.jsonl', 'one.csv']
      const [streamed, loaded] = await Promise.all(
        [openDataFile, readDataFile].map(async (read) => {
          try {
            const [actual, expected] = await Promise.all(files.map((file) => read({ file }, cwd)))
            return [
              ...compareRows(actual, expected, {
                key: ['id'],
                rules: rule && new Map([['a', rule]]),
              }),
            ]
          } catch (error) {
            return error.message
          }
        }),
      )
      assert.deepEqual(streamed, loaded)
      seen[typeof loaded === 'string' ? 'refused' : loaded.length > 0 ? 'different' : 'same']++
    },
  )
  await fc.assert(property, { ...SEEDED, numRuns: 3000 })
  assert.ok(
    Object.values(seen).every((amount) => amount > 200),
    JSON.stringify(seen),
  )
})

test('a key that is text, late among numbers, keeps its type on either side', async () => {
  writeFiles(cwd, { 'keys.jsonl': '{"id":1}\n{"id":2}\n{"id":"3"}', 'keys.csv': 'id\n3\n2\n1' })
  const files = await Promise.all(
    ['keys.jsonl', 'keys.csv'].map((file) => openDataFile({ file }, cwd)),
  )
  for (const [actual, expected] of [files, files.toReversed()])
    assert.deepEqual([...compareRows(actual, expected, { key: ['id'] })], [])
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
      if (!check(() => assert.deepEqual(...toSameType(a, b)))) continue
      assert.equal(hashOfCell(a.value), hashOfCell(b.value), `${a.value} and ${b.value}`)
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
