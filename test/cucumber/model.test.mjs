// Random scenarios, against a model of what Cucumber does and what a failed check adds to that.
import assert from 'node:assert/strict'
import { test } from 'node:test'
import fc from 'fast-check'
import { SEEDED } from '../support/outcome.mjs'
import { runCucumber } from '../support/project.mjs'
import { worstOf } from '../support/scenarios.mjs'

const ENDS = ['passed', 'passed', 'passed', 'passed', 'passed', 'failed', 'pending', 'skipped']
const action = (most) => fc.record({ checks: fc.nat(most), end: fc.constantFrom(...ENDS) })
const plans = (most) =>
  fc.sample(
    fc.record({
      before: fc.tuple(action(most), action(most)),
      steps: fc.array(action(most), { minLength: 1, maxLength: 5 }),
      after: fc.tuple(action(most), action(most)),
    }),
    SEEDED,
  )

const support = `
  const plans = require('./plans.json')
  function act(world, { checks, end }) {
    for (let n = 0; n < checks; n++) world.check.fail('from ' + world.plan)
    if (end === 'failed') throw new Error('hard')
    return end === 'passed' ? undefined : end
  }
  for (const at of [0, 1]) {
    Before(function ({ pickle }) { return act(this, plans[(this.plan = pickle.name)].before[at]) })
    After(function ({ pickle }) { return act(this, plans[(this.plan = pickle.name)].after[1 - at]) })
  }
  Given('step {int}', function (at) { return act(this, plans[this.plan].steps[at]) })`

function run(all, project) {
  const text = ({ steps }, name) =>
    `Scenario: ${name}\n${steps.map((_, at) => `Then step ${at}\n`).join('')}`
  return runCucumber({
    support,
    feature: all.map(text).join(''),
    files: { 'plans.json': JSON.stringify(all) },
    ...project,
  })
}

/** All runs until something ends otherwise than passed; After hooks run even then. */
function model({ before, steps, after }, hasSeam) {
  let hasStopped = false
  let total = 0
  const play =
    (always) =>
    ({ checks, end }) => {
      if (hasStopped && !always) return 'skipped'
      hasStopped ||= end !== 'passed'
      total += checks
      return checks > 0 && hasSeam ? 'failed' : end
    }
  const parts = [...before.map(play(false)), ...steps.map(play(false)), ...after.map(play(true))]
  return { parts, total, status: total > 0 ? 'failed' : worstOf(parts) }
}

function observe({ parts, total, status }) {
  const theirs = parts.filter(({ name }) => !/soft checks/i.test(name))
  return { parts: theirs.map((part) => part.status), total, status }
}

const MODES = {
  serial: {},
  parallel: { args: ['--parallel', '2'] },
  'hooks only': { env: { CHECK_HOOKS_ONLY: '1' } },
}

for (const [mode, project] of Object.entries(MODES)) {
  test(`statuses and counts follow the model: ${mode}`, async () => {
    const all = plans(2)
    const { scenarios, code } = await run(all, project)
    assert.equal(code, 1)
    all.forEach((plan, at) => {
      assert.deepEqual(
        observe(scenarios[at]),
        model(plan, mode !== 'hooks only'),
        JSON.stringify(plan),
      )
      assert.ok(scenarios[at].failures.every((message) => message === `from ${at}`))
    })
  })
}

const GOOD = ({ before, steps, after }) =>
  [...before, ...steps, ...after].every(({ end }) => end !== 'failed')
const SUITES = {
  'any scenarios': [plans(0), []],
  'pending ones': [plans(0).filter(GOOD), []],
  'pending ones, not strict': [plans(0).filter(GOOD), ['--no-strict']],
}
for (const [name, [all, args]] of Object.entries(SUITES)) {
  test(`with no checks, statuses and exit code are those without us: ${name}`, async () => {
    const runs = await Promise.all([
      run(all, { args }),
      run(all, { args, config: { requireModule: [] } }),
    ])
    const [ours, plain] = runs.map(({ code, scenarios }) => [code, scenarios.map(observe)])
    assert.equal(plain[1].length, all.length)
    assert.deepEqual(ours, plain)
  })
}
