// Ten times the work, and what stays in memory.
import assert from 'node:assert/strict'
import { duration, fact, project, race, row, timed } from './support.mjs'

const steps = `
  const { BeforeAll } = require('@cucumber/cucumber')
  let started
  BeforeAll(() => void (started = performance.now()))
  AfterAll(() => console.log('took', performance.now() - started))
  Then('{int} pass', function (times) { for (let n = 0; n < times; n++) this.check.equal(n, n) })
  Then('{int} fail', function (times) { for (let n = 0; n < times; n++) this.check.equal(n, -1) })`

const FEATURES = {
  'passing checks': [1e7, 0, (size) => `Scenario: a\nThen ${size} pass\n`],
  failures: [1e5, 1, (size) => `Scenario: a\nThen ${size} fail\n`],
  'failing steps': [200, 1, (size) => `Scenario: a\n${'Then 1 fail\n'.repeat(size)}`],
  'failing scenarios': [500, 1, (size) => 'Scenario: a\nThen 1 fail\n'.repeat(size)],
}

for (const [what, [size, code, featureOf]] of Object.entries(FEATURES)) {
  const [small, large] = race(
    3,
    ...[size, size * 10].map((amount) => {
      const run = project({ feature: featureOf(amount), steps, code })
      return () => Number(/took (\S+)/.exec(run().stdout)[1])
    }),
  )
  row(`${(size * 10).toLocaleString('en')} ${what}`, large, 'a tenth', small, 12)
}

/** Each function gives the lines of two CSV files. The new one has its rows in the opposite order. */
const FILES = {
  'rows with no key and a tolerance': [
    20_000,
    'in any order, comparing:\n| column | rule |\n| amount | within 0.01 |',
    (size, isNew) => {
      const amounts = Array.from({ length: size }, (_, n) => (n * 3 + Number(isNew)) / 100)
      return ['amount', ...(isNew ? amounts.reverse() : amounts)]
    },
  ],
  'columns whose headers differ in case': [
    2000,
    'by "column 0"',
    (size, isNew) => {
      const line = (prefix) => Array.from({ length: size }, (_, n) => `${prefix} ${n}`).join()
      return [line(isNew ? 'COLUMN' : 'column'), ...(isNew ? ['b', 'a'] : ['a', 'b']).map(line)]
    },
  ],
}

const compareFiles = (pairing, files, options) =>
  project({
    feature: `Scenario: a\nThen the data in "new.csv" should have the rows of "old.csv" ${pairing}`,
    config: { requireModule: ['cucumber-check/steps'] },
    steps,
    files,
    ...options,
  })

for (const [what, [size, pairing, linesOf]] of Object.entries(FILES)) {
  const [small, large] = race(
    3,
    ...[size, size * 10].map((amount) => {
      const run = compareFiles(pairing, {
        'old.csv': linesOf(amount, false).join('\n'),
        'new.csv': linesOf(amount, true).join('\n'),
      })
      return () => Number(/took (\S+)/.exec(run().stdout)[1])
    }),
  )
  row(`${(size * 10).toLocaleString('en')} ${what}`, large, 'a tenth', small, 12)
}

const longLine = compareFiles(
  'in any order',
  { 'old.csv': 'abc\n', 'new.csv': Buffer.alloc(200 * 2 ** 20, 'abc,') },
  { code: 1, nodeArgs: ['--max-old-space-size=128'] },
)()
assert.match(longLine.stdout, /line 1 has more than the limit of 100,000 columns/)
fact('One line of 200 MB in a 128 MB heap, whole process', `${duration(longLine.time)}, refused`)

const flood = project({
  feature: FEATURES.failures[2](1e6),
  steps,
  code: 1,
  nodeArgs: ['--max-old-space-size=128'],
})()
assert.match(flood.stdout, /Failed Checks: 1000000\n/)
fact('A million failures in a 128 MB heap, whole process', `${duration(flood.time)}, true total`)

const kept = project({
  feature: 'Scenario: a\nThen it is watched\n'.repeat(1000),
  nodeArgs: ['--expose-gc'],
  code: 1,
  steps: `
    const watched = []
    Then('it is watched', function () {
      const value = {}
      watched.push([this, this.check, value].map((one) => new WeakRef(one)))
      this.check('scope', { value }, () => this.check.isNone(value))
    })
    AfterAll(async () => {
      await new Promise(setImmediate)
      gc()
      console.log('kept', watched.filter((all) => all.some((one) => one.deref())).length)
    })`,
})()
fact(
  'Of 1,000 failed scenarios, those with a World, checker or value still in memory',
  /kept (\d+)/.exec(kept.stdout)[1],
)

// Each collection of the young generation would show that a check allocates.
const { stdout: collections } = timed([
  '--trace-gc',
  '-e',
  `const check = require('cucumber-check').createChecker()
  const run = (times) => { for (let n = 0; n < times; n++) check.notEqual(n, -1) }
  run(1e6); console.log('warm'); run(1e8)`,
])
fact(
  'Garbage collections in 100,000,000 passing `notEqual` of two numbers',
  collections.split('warm')[1].match(/Scavenge/g)?.length ?? 0,
)
