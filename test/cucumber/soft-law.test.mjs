// The law of soft(): a statement that throws an assertion error without it records one failure with
// it, a statement that passes still passes, and any other error is still thrown.
import assert from 'node:assert/strict'
import fs from 'node:fs'
import { test } from 'node:test'
import { stripVTControlCharacters } from 'node:util'
import { runCucumber } from '../support/project.mjs'
import { generate, UNAWAITED } from './fixtures/soft-vocabulary.cjs'

// To search further: SOFT_SEED=2 node --test test/cucumber/soft-law.test.mjs
const SEED = Number(process.env.SOFT_SEED ?? 1)
const COUNTS = { chai4: 250, chai6: 250, 'node:assert': 120, jest: 120, playwright: 90 }

const statements = Object.entries(COUNTS).flatMap(([library, count], index) =>
  generate(library, count, SEED * 100 + index).map((code) => ({ library, code })),
)

const fixture = (name) => fs.readFileSync(new URL(`fixtures/${name}`, import.meta.url))

async function runAll() {
  const run = await runCucumber({
    feature: statements.map((_, n) => `Scenario: ${n}\n  Then statement ${n} runs\n`).join(''),
    support: "require('./soft-law-steps.cjs')",
    options: { logFile: 'log.jsonl' },
    files: {
      'statements.json': JSON.stringify(statements),
      'soft-law-steps.cjs': fixture('soft-law-steps.cjs'),
      'soft-vocabulary.cjs': fixture('soft-vocabulary.cjs'),
    },
  })
  assert.equal(run.scenarios.length, statements.length, run.output.slice(-3000))
  const plain = JSON.parse(run.read('plain.json'))
  const results = statements.map((statement, n) => ({
    ...statement,
    plain: plain[n],
    status: run.scenarios[n].status,
    found: [],
  }))
  for (const { type, scenario, name, message, error } of run.readLines('log.jsonl')) {
    const found = results[scenario?.name ?? name]?.found
    if (type !== 'scenario') found?.push({ type, message })
    else if (error) found.push({ type: 'error', message: error })
  }
  return results
}

/** Says what the plain outcome requires of the soft one. */
function expectedTypes({ plain, code }) {
  if (!plain) return []
  const message = stripVTControlCharacters(plain.message)
  const isAssertion =
    /Assertion|Expect/.test(plain.type) || /^(a note\n\n)?expect\(\w/.test(message)
  // An error that nobody awaits cannot be thrown to anyone, so it is recorded too.
  return isAssertion || code.includes(UNAWAITED) ? ['failure'] : ['error']
}

const firstLine = (text) => stripVTControlCharacters(text).trim().split('\n')[0].replace(/:$/, '')

let running
for (const library of Object.keys(COUNTS)) {
  test(`${library} has the same outcomes with and without soft()`, async () => {
    const results = (await (running ??= runAll())).filter((one) => one.library === library)
    const disagreements = results.filter((result) => {
      const { plain, found, status, code } = result
      if (found.map(({ type }) => type).join() !== expectedTypes(result).join()) return true
      if (!plain) return status !== 'passed'
      // Plain node:assert has no source line to quote here, so it words this one failure otherwise.
      const isUnquoted = /^assert(\.strict)?(\.ok)?\(/.test(code)
      return (
        status !== 'failed' || !(isUnquoted || found[0].message.includes(firstLine(plain.message)))
      )
    })
    assert.deepEqual(disagreements, [])
    const passes = results.filter(({ plain }) => !plain).length
    assert.ok(passes > results.length / 5 && passes < results.length * 0.8, `${passes} passed`)
  })
}
