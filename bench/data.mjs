// Two large files of rows, as whole processes, beside DuckDB and daff.
import assert from 'node:assert/strict'
import fs from 'node:fs'
import path from 'node:path'
import { makeFolder, ROOT, writeFiles } from '../test/support/project.mjs'
import { fact, median, project, row, timed, writeLines } from './support.mjs'

const customer = (id, isChanged) => ({
  id,
  name: id % 3 === 0 ? `Customer, no. ${id}` : `Customer ${id}`,
  email: `c${id}@example.com`,
  zip: `0${id % 9000}`,
  city: `City ${id % 500}`,
  balance: ((id % 99_991) + Number(isChanged)) / 100,
  orders: id % 40,
  since: `20${10 + (id % 15)}-03-04`,
  active: id % 2 === 0,
  note: id % 50 === 0 ? 'says "hello"' : 'none yet',
})
const quote = (cell) => (/[",]/.test(cell) ? `"${cell.replaceAll('"', '""')}"` : cell)
const csvLine = (one) => `${Object.values(one).map(quote)}\n`

/** The new files have the rows in the opposite order, and ten of them changed. */
function makeFiles(size, names) {
  const header = `${Object.keys(customer(0))}\n`
  const folder = makeFolder({ 'old.csv': header, 'new.csv': header })
  const changed = (n) => customer(size - 1 - n, n % (size / 10) === 5)
  const lineOf = {
    'old.csv': (n) => csvLine(customer(n, false)),
    'new.csv': (n) => csvLine(changed(n)),
    'new.jsonl': (n) => `${JSON.stringify(changed(n))}\n`,
  }
  for (const name of names) writeLines(path.join(folder, name), size, lineOf[name])
  writeFiles(folder, {
    'peak.js': "process.on('exit', () => console.log('peak', process.resourceUsage().maxRSS))",
  })
  return (name) => path.join(folder, name)
}

const measured = (run, pattern) => () => {
  const { time, stdout } = run()
  assert.match(stdout, pattern)
  return { time, memory: Number(/peak (\d+)/.exec(stdout)[1]) / 1024 }
}

function ours(file, name, isLoaded) {
  const subject = isLoaded
    ? `Given the data in "${file(name)}" is loaded as "new"\nThen "new"`
    : `Then the data in "${file(name)}"`
  const run = project({
    feature: `Scenario: a\n${subject} should have the rows of "${file('old.csv')}" by "id"`,
    config: { requireModule: ['cucumber-check/steps'] },
    nodeArgs: ['--require', file('peak.js')],
    code: 1,
  })
  return measured(run, /Failed Checks: 10\n/)
}

function peer(script, file, name) {
  const args = [
    '--max-old-space-size=8192',
    '--require',
    file('peak.js'),
    path.join(ROOT, 'bench/peers', script),
    file(name),
    file('old.csv'),
  ]
  return measured(() => timed(args), /^10 differences/)
}

/** Takes turns, and gives each one's median time and memory. */
function medians(rounds, ...measures) {
  const all = Array.from({ length: rounds }, () => measures.map((measure) => measure()))
  const of = (at, what) => median(all.map((round) => round[at][what]))
  return measures.map((_, at) => ({ time: of(at, 'time'), memory: of(at, 'memory') }))
}

const file = makeFiles(1e6, ['old.csv', 'new.csv', 'new.jsonl'])
const megabytes = ({ memory }) => `${Math.round(memory)} MB`
const times = {}
for (const [name, kind, target] of [
  ['new.csv', 'CSV', 2.5],
  ['new.jsonl', 'JSON Lines', 4],
]) {
  const [streamed, duck, loaded] = medians(
    3,
    ours(file, name),
    peer('duckdb.mjs', file, name),
    ours(file, name, true),
  )
  const work = `A million rows, CSV against ${kind}`
  row(work, streamed.time, 'DuckDB', duck.time, target)
  row(`${work}: peak memory`, streamed.memory, 'DuckDB', duck.memory, 1, (memory) =>
    megabytes({ memory }),
  )
  row(`${work}, after \`is loaded as\` (${megabytes(loaded)})`, loaded.time, 'DuckDB', duck.time)
  times[name] = streamed.time
}
const [daff] = medians(1, peer('daff.mjs', file, 'new.csv'))
row('A million rows, CSV against CSV', times['new.csv'], `daff (${megabytes(daff)})`, daff.time)
fact('The size of each CSV file', `${Math.round(fs.statSync(file('old.csv')).size / 2 ** 20)} MB`)

const [small, large] = medians(
  3,
  ours(file, 'new.csv'),
  ours(makeFiles(1e7, ['old.csv', 'new.csv']), 'new.csv'),
)
row(
  `Ten million rows, CSV against CSV (${megabytes(large)})`,
  large.time,
  'a million',
  small.time,
  12,
)
