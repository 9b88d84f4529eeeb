import assert from 'node:assert/strict'
import { test } from 'node:test'
import fc from 'fast-check'
import { SEEDED } from '../support/outcome.mjs'
import { runCucumber } from '../support/project.mjs'
import { table, WITH_STEPS } from '../support/step-cases.mjs'

test('a failure is located at its row, in any language', async () => {
  const run = await runCucumber({
    options: { logFile: 'log.jsonl', redact: ['password'] },
    files: {
      'features/a.feature': `# language: de
        Funktionalität: Korb
          Szenariogrundriss: Alles
            Dann enthält der Korb:
              | Name | Preis  |
              | Tee  | <Preis> |
              # A comment is not a row.
              | Topf | 9,50   |
            Und der Kunde ist:
              | Name     | (is a nickname) |
              | Alter    | (is at least the value of "limit") |
              | Password | hunter2 |
            Und die Farben sind:
              | rot  |
              | blau |
            Und die gedrehte Tabelle gilt:
              | rot | grün |
            Und der Kunde ist bald:
              | Name | Bo |
            Beispiele:
              | Preis |
              | 2,50  |`,
    },
    support: `const kunde = { name: 'Ann', alter: 17, password: 'swordfish' }
      Before(function () { this.limit = 18 }); defineComparison('be a nickname', (name) => name.length < 3)
      Then('enthält der Korb:', (t) => { check.table([{ name: 'Tee', preis: 2 }, { name: 'Topf', preis: 9 }], t) })
      Then('der Kunde ist:', (t) => { assert.equal(check.table(kunde, t), false) })
      Then('die Farben sind:', (t) => { check.table(['rot', 'gelb'], t) })
      Then('die gedrehte Tabelle gilt:', (t) => { check.table(['rot', 'gelb'], t.transpose()) })
      Then('der Kunde ist bald:', (t) => check.eventually(() => check.table(kunde, t), { timeout: 1 }))
      callOnFail((_, { frames }) => console.log('located', frames.at(-1).file, frames.at(-1).line))`,
  })
  const places = run.stdout.match(/(?<=located ).*/g)
  const inFeature = (...lines) => lines.map((line) => `features/a.feature ${line}`)
  assert.deepEqual(
    places,
    [...inFeature(6, 8, 10, 11, 12, 15), 'steps.js 7', ...inFeature(19)],
    run.output,
  )
  assert.doesNotMatch(run.read('log.jsonl'), /hunter2|swordfish/)
})

const NAMES = ['id', 'unitPrice', 'label']
const value = fc.oneof(fc.integer(), fc.boolean(), fc.stringMatching(/^x[a-z]{1,5}$/))
const changed = (one) =>
  typeof one === 'boolean' ? !one : one + (typeof one === 'number' ? 1 : 'z')
const recordOf = (values) => Object.fromEntries(values.map((one, at) => [NAMES[at], one]))

/** Each shape turns a grid of values into the actual value, and into the rows of its table. */
const SHAPES = [
  {
    step: 'have:',
    actual: ([row]) => recordOf(row),
    rows: ([row]) => row.map((one, at) => [NAMES[at], one]),
  },
  {
    step: 'have:',
    actual: ([row]) => recordOf(row),
    rows: ([row]) => [NAMES.slice(0, row.length), row],
  },
  {
    step: 'have:',
    actual: ([row]) => recordOf(row),
    rows: ([row]) => [['field', 'expected'], ...row.map((one, at) => [NAMES[at], one])],
  },
  ...[
    ['in this order', {}],
    ['in any order', { order: 'any' }],
  ].map(([words, options]) => ({
    step: `have these rows ${words}:`,
    options,
    isList: true,
    actual: (grid) => grid.map(recordOf),
    rows: (grid) => [NAMES.slice(0, grid[0].length), ...grid],
  })),
  { isList: true, actual: (grid) => grid.flat(), rows: (grid) => grid.flat().map((one) => [one]) },
]

const cases = fc
  .record({
    shape: fc.constantFrom(...SHAPES),
    grid: fc.integer({ min: 1, max: 3 }).chain((width) =>
      fc.array(fc.array(value, { minLength: width, maxLength: width }), {
        minLength: 1,
        maxLength: 3,
      }),
    ),
    row: fc.nat(),
    column: fc.nat(),
    change: fc.constantFrom('nothing', 'cell', 'value'),
  })
  .map(({ shape, grid, row, column, change }) => {
    const other = structuredClone(grid)
    const cells = other[shape.isList ? row % grid.length : 0]
    cells[column % cells.length] = changed(cells[column % cells.length])
    return {
      step: shape.step,
      options: { ...shape.options, field: 'it' },
      actual: shape.actual(change === 'value' ? other : grid),
      rows: shape.rows(change === 'cell' ? other : grid).map((line) => line.join(' | ')),
      shouldPass: change === 'nothing',
    }
  })

test('a changed cell or value never passes, and the sentence says the same', async () => {
  const samples = fc.sample(cases, { ...SEEDED, numRuns: 90 })
  const scenario = (at, step, rows) =>
    `Scenario: ${at}\nGiven case ${at}\nThen ${step}${table(...rows)}\n`
  const withSentence = [...samples.keys()].filter((at) => samples[at].step)
  const { scenarios, output } = await runCucumber({
    config: WITH_STEPS,
    files: { 'cases.json': JSON.stringify(samples) },
    support: `Given('case {int}', function (at) { this.sample = require('./cases.json')[at]; this.it = this.sample.actual })
      Then('it fits:', function (t) { this.check.table(this.it, t, this.sample.options) })`,
    feature: [
      ...samples.map(({ rows }, at) => scenario(at, 'it fits:', rows)),
      ...withSentence.map((at) =>
        scenario(at, `"it" should ${samples[at].step}`, samples[at].rows),
      ),
    ].join(''),
  })
  assert.equal(scenarios.length, samples.length + withSentence.length, output)
  samples.forEach((sample, at) => {
    const { status, failures } = scenarios[at]
    const expected = sample.shouldPass ? ['passed', false] : ['failed', true]
    assert.deepEqual([status, failures.length > 0], expected, JSON.stringify(sample))
  })
  withSentence.forEach((at, index) => {
    const [inCode, sentence] = [scenarios[at], scenarios[samples.length + index]]
    assert.deepEqual([sentence.status, sentence.failures], [inCode.status, inCode.failures])
  })
})
