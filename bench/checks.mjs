// The cost of one check, inside real steps, beside the peers.
import fs from 'node:fs'
import path from 'node:path'
import { ROOT } from '../test/support/project.mjs'
import { timeExpectSoft } from './checks/expect-soft.mjs'
import { median, project, row } from './support.mjs'

const ROUNDS = 15
const STEPS = fs.readFileSync(path.join(ROOT, 'bench/checks/steps.js'), 'utf8')
const FAILING = { 'check fails': 1000, 'soft-assert fails': 1000 }

function measure(works, config) {
  const round = Object.entries(works).map(
    ([name, times]) =>
      `Scenario: a\nThen "${name}" ${times} times\nScenario: b\nThen the clock stops\n`,
  )
  const run = project({
    feature: round.join('').repeat(ROUNDS),
    files: {
      'steps.js': STEPS,
      'steps.ts': STEPS,
      'tsconfig.json': '{ "compilerOptions": { "module": "node16" } }',
    },
    env: { PEERS: path.join(ROOT, 'bench/peers/package.json'), TS_NODE_TRANSPILE_ONLY: '1' },
    config,
    code: 1,
  })
  run()
  const results = JSON.parse(fs.readFileSync(path.join(run.cwd, 'results.json')))
  return (name) => median(results[name])
}

const of = measure({
  'check passes': 5e6,
  'assert passes': 5e6,
  'soft-assert passes': 1e4,
  'presa passes': 1e5,
  'check passes an object': 2e4,
  'assert passes an object': 2e4,
  'check passes a nested object': 2e4,
  'assert passes a nested object': 2e4,
  'check passes instances': 500,
  'assert passes instances': 500,
  ...FAILING,
  'presa fails': 1000,
  'a list in order': 3,
  'a list in any order': 3,
  'chai passes': 2e4,
  'soft chai passes': 2e4,
  'presa chai passes': 2e4,
})
const typed = measure(FAILING, {
  requireModule: ['ts-node/register', 'cucumber-check/register'],
  require: ['steps.ts'],
})
const logged = measure(FAILING, { worldParameters: { check: { logFile: 'log.jsonl' } } })
const [PASS, FAIL] = ['A passing `equal` on primitives', 'One of 1,000 failures']

row(PASS, of('check passes'), '`deepStrictEqual`', of('assert passes'), 1.05)
row(
  'A passing `equal` on 50 fields',
  of('check passes an object'),
  '`deepStrictEqual`',
  of('assert passes an object'),
  1.1,
)
row(
  'A passing `equal` on 50 fields, and a list after them',
  of('check passes a nested object'),
  '`deepStrictEqual`',
  of('assert passes a nested object'),
  0.7,
)
row(
  'A passing `equal` on 50 instances with private state',
  of('check passes instances'),
  '`deepStrictEqual`, which does not see it',
  of('assert passes instances'),
)
row(FAIL, of('check fails'), 'soft-assert', of('soft-assert fails'), 0.33)
row(`${FAIL}, under ts-node`, typed('check fails'), 'soft-assert', typed('soft-assert fails'), 0.33)
row(`${FAIL}, with the log on`, logged('check fails'), 'soft-assert', logged('soft-assert fails'))
row(PASS, of('check passes'), 'soft-assert', of('soft-assert passes'))
row(
  '10,000 records in reverse, in any order',
  of('a list in any order'),
  'a plain `equal`',
  of('a list in order'),
  20,
)
const CHAI = 'A passing assertion through `soft(chai.expect)`'
row(CHAI, of('soft chai passes'), 'chai alone', of('chai passes'), 2)
row(CHAI, of('soft chai passes'), '@alfonso-presa/soft-assert', of('presa chai passes'))
const peers = [
  { name: '@alfonso-presa/soft-assert', passes: of('presa passes'), fails: of('presa fails') },
  ...timeExpectSoft(),
]
for (const { name, passes, fails } of peers) {
  row(PASS, of('check passes'), name, passes)
  row(FAIL, of('check fails'), name, fails)
}
