import assert from 'node:assert/strict'
import { test } from 'node:test'
import { runCucumber } from './project.mjs'

export const WITH_STEPS = { requireModule: ['cucumber-check/steps'] }

/**
 * Runs each case as a scenario of one real Cucumber run. A case is the text of a Then step, and
 * after it the messages of its failures, or a pattern for its hard error.
 */
export function stepCases({ world = '{}', support = '', ...project }, cases) {
  const scenarios = cases.map(([step], at) => `Scenario: ${at}\n  Then ${step}\n`)
  let running
  cases.forEach(([step, ...expected], at) => {
    test(step.replace(/\s+/g, ' '), async () => {
      const run = await (running ??= runCucumber({
        ...project,
        config: WITH_STEPS,
        feature: scenarios.join(''),
        support: `Before(function () { Object.assign(this, ${world}) })\n${support}`,
      }))
      assert.ok(run.scenarios[at], run.output)
      const { status, failures, steps } = run.scenarios[at]
      const said = steps.map((one) => `${one.status}: ${one.message}`).join('\n')
      if (expected[0] instanceof RegExp) {
        assert.match(said, expected[0])
        assert.deepEqual(failures, [])
      } else {
        assert.deepEqual(failures, expected, `${said}\n${failures.join('\n')}`)
        assert.equal(status, expected.length > 0 ? 'failed' : 'passed', said)
      }
    })
  })
}

export const table = (...rows) => rows.map((row) => `\n| ${row} |`).join('')
export const docString = (text) => `\n"""\n${text}\n"""`
