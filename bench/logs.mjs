// Large logs through the report, and a large baseline at the start of a run.
import assert from 'node:assert/strict'
import path from 'node:path'
import { formatBaseline } from '../dist/src/baseline/baseline-file.js'
import { makeFolder } from '../test/support/project.mjs'
import { end, ending, failure, frame, info, logOf, start } from '../test/support/records.mjs'
import { CLI } from '../test/support/report.mjs'
import { duration, fact, project, race, row, timed, writeLines } from './support.mjs'

/** Ten failures to a scenario. Each `shift` makes one of the ten another. */
function makeLog(size, shift = 0) {
  const log = path.join(makeFolder({ 'log.jsonl': logOf(start({ identity: 1 })) }), 'log.jsonl')
  writeLines(log, size / 10, (line) => {
    const failed = (_, n) =>
      failure({
        message: `check ${line} == -1 at field${n + shift}`,
        actual: `${line}`,
        expected: '-1',
        field: `field${n + shift}`,
        identity: { assertion: `equal(page.field${n + shift},-1)`, how: 'wrong number' },
        step: { text: 'Then the page is right', file: 'a.feature', line: line + 1 },
        scenario: info(line),
        frames: [frame((line + n) % 300)],
      })
    return logOf(
      ...Array.from({ length: 10 }, failed),
      ending({ ...info(line), status: 'FAILED', failed: 10, steps: [] }),
    )
  })
  writeLines(log, 1, () => logOf(end()))
  return log
}

const report =
  (heap, said, ...args) =>
  () => {
    const { time, stdout } = timed([
      `--max-old-space-size=${heap}`,
      CLI,
      'report',
      ...args,
      '--format',
      'html',
    ])
    assert.ok(stdout.includes(said))
    return time
  }

const [small, large, next] = [makeLog(1e5), makeLog(1e6), makeLog(1e6, 1)]
const [shortLog, longLog, compared] = race(
  3,
  report(256, 'Failed: 100,000 failures from 300 checks', small),
  report(256, 'Failed: 1,000,000 failures from 300 checks', large),
  report(512, '<b>900,000</b> persisting', next, '--against', large),
)
row('The report on a million failures, in a 256 MB heap', longLog, '100,000 failures', shortLog, 12)
row('Two such logs compared, in a 512 MB heap', compared, 'the report on one', longLog, 3)

const entries = Array.from({ length: 10_000 }, (_, n) => ({
  file: `features/${n % 100}.feature`,
  scenario: `Scenario ${n >> 2}`,
  step: 'the page is right',
  check: 'equal',
  field: `field${n}`,
  assertion: `equal(page.field${n},42,'the field')`,
  how: 'wrong value',
  count: 1,
}))
const [withIt, without] = race(
  15,
  ...[{ baseline: 'known.json' }, {}].map((check) => {
    const run = project({
      feature: 'Scenario: a\nThen it starts',
      steps:
        "const loaded = performance.now()\nThen('it starts', () => console.log('took', performance.now() - loaded))",
      files: { 'known.json': formatBaseline(entries) },
      config: { worldParameters: { check } },
    })
    return () => Number(/took (\S+)/.exec(run().stdout)[1])
  }),
)
fact(
  'What a baseline of 10,000 entries adds to the start of a run (target: 100 ms)',
  duration(withIt - without),
)
