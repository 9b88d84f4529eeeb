// Large files: rows through the ready-made steps, and a log through the report.
import assert from 'node:assert/strict'
import path from 'node:path'
import { makeFolder } from '../test/support/project.mjs'
import { end, ending, failure, frame, info, logOf, start } from '../test/support/records.mjs'
import { CLI } from '../test/support/report.mjs'
import { project, race, row, timed, writeLines } from './support.mjs'

const customer = (id) => ({
  id,
  name: `Customer ${id}`,
  email: `c${id}@example.com`,
  zip: `0${id % 9000}`,
  city: `City ${id % 500}`,
  balance: (id % 99_991) / 100,
  orders: id % 40,
  since: `20${10 + (id % 15)}-03-04`,
  active: id % 2 === 0,
  note: 'none yet',
})

function compareRows(size) {
  const run = project({
    feature: `Scenario: a
      Given the data in "new.jsonl" is loaded as "new"
      Then "new" should have the rows of "old.csv" by "id"`,
    config: { requireModule: ['cucumber-check/steps'] },
    files: { 'old.csv': `${Object.keys(customer(0))}\n` },
    code: 1,
  })
  writeLines(path.join(run.cwd, 'old.csv'), size, (n) => `${Object.values(customer(n))}\n`)
  writeLines(
    path.join(run.cwd, 'new.jsonl'),
    size,
    (n) => `${JSON.stringify(customer(size - n))}\n`,
  )
  return () => {
    const { time, stdout } = run()
    assert.match(stdout, /Failed Checks: 2\n/)
    return time
  }
}

function reportOnLog(size) {
  const cwd = makeFolder({ 'log.jsonl': logOf(start()) })
  const log = path.join(cwd, 'log.jsonl')
  writeLines(log, size / 10, (line) => {
    const failed = (_, n) =>
      failure({
        message: `check ${line} == ${n}`,
        scenario: info(line),
        frames: [frame((line + n) % 300)],
      })
    return logOf(
      ...Array.from({ length: 10 }, failed),
      ending({ ...info(line), status: 'FAILED', failed: 10 }),
    )
  })
  writeLines(log, 1, () => logOf(end()))
  return () => {
    const { time, stdout } = timed([
      '--max-old-space-size=256',
      CLI,
      'report',
      log,
      '--format',
      'html',
    ])
    assert.ok(stdout.includes(`Failed: ${size.toLocaleString('en')} failures from 300 checks`))
    return time
  }
}

const [fewRows, manyRows] = race(3, compareRows(1e5), compareRows(1e6))
row('A million rows of 10 columns, CSV against JSON Lines', manyRows, '100,000 rows', fewRows, 12)
const [shortLog, longLog] = race(3, reportOnLog(1e5), reportOnLog(1e6))
row('The report on a million failures, in a 256 MB heap', longLog, '100,000 failures', shortLog, 12)
