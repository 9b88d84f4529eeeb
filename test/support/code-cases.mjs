import assert from 'node:assert/strict'
import { test } from 'node:test'
import { runCucumber } from './project.mjs'
import { WITH_STEPS } from './step-cases.mjs'

let sets = 0

/**
 * Runs each case as a scenario of one real Cucumber run. A case is a step (code between backticks,
 * or a sentence), and then a pattern for each failure and doubt that it must give, in order.
 * A pattern is tried on `FAILURE: message` or `DOUBT: message`, with the diff on the lines below.
 */
export function findings({ world = '{}', support = '', options, ...project }, cases) {
  let running
  // Several sets of cases may share a folder.
  const logFile = `log-${sets++}.jsonl`
  cases.forEach(([step, ...expected], at) => {
    test(step.replace(/\s+/g, ' '), async () => {
      const run = await (running ??= runCucumber({
        ...project,
        config: WITH_STEPS,
        options: { logFile, ...options },
        feature: cases.map(([text], name) => `Scenario: ${name}\n  Then ${text}\n`).join(''),
        support: `${support}\nBefore(function () { Object.assign(this, ${world}) })`,
      }))
      assert.ok(run.scenarios[at], run.output)
      const own = ({ scenario, name }) => (scenario?.name ?? name) === String(at)
      const found = (run.records ??= run.readLines(logFile)).filter(own).flatMap((record) => {
        const { type, kind = type, message, diff, error, status } = record
        if (type !== 'scenario')
          return [`${kind.toUpperCase()}: ${message}`, diff].filter(Boolean).join('\n')
        return error ? `ERROR: ${error}` : ['PASSED', 'FAILED'].includes(status) ? [] : status
      })
      assert.equal(found.length, expected.length, found.join('\n') || 'nothing was found')
      expected.forEach((pattern, place) => assert.match(found[place], pattern))
      const mustFail = found.some((text) => /^(FAILURE|ERROR)/.test(text))
      assert.equal(run.scenarios[at].status === 'failed', mustFail)
    })
  })
}
