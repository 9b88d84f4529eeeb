import assert from 'node:assert/strict'
import { test } from 'node:test'
import { createChecker } from 'cucumber-check'

/** Runs `use` on a new checker. Gives what it returned, and all that reached a fail callback. */
export async function outcomeOf(use, options) {
  const check = createChecker(options)
  const seen = []
  check.callOnFail((_, failure) => seen.push(failure))
  const result = await use(check)
  return { check, result, seen, first: seen[0], messages: seen.map(({ message }) => message) }
}

/** The text with which `assertAll()` throws, or nothing. */
export function verdictOf(check) {
  try {
    return check.assertAll()
  } catch (error) {
    return error.message
  }
}

const nameOf = (use) => String(use).replace(/^.*?=>\s*|\s+(?= )/gs, '')

export function passes(use) {
  test(`passes: ${nameOf(use)}`, async () => {
    const { result, messages } = await outcomeOf(use, { xfailStrict: true })
    assert.deepEqual({ result, messages }, { result: true, messages: [] })
  })
}

export function fails(use, ...expected) {
  test(`fails: ${nameOf(use)}`, async () => {
    const { result, messages, check } = await outcomeOf(use)
    assert.deepEqual({ result, messages }, { result: false, messages: expected })
    assert.equal(check.failures.length, expected.length)
  })
}

/** Fails, and being a known bug does not excuse it. */
export function isMisuse(use, message) {
  test(`is a misuse: ${nameOf(use)}`, async () => {
    const excused = (check) => use(check.with({ xfail: 'known', severity: 'low' }))
    const { result, seen } = await outcomeOf(excused, { failOn: 'high' })
    assert.ok(!result)
    const found = seen.map((one) => [one.kind, one.message, one.xfail])
    assert.deepEqual(found, [['failure', message, undefined]])
  })
}

/** The settings of every property test: the same cases each time, and quick. */
export const SEEDED = { seed: 20261221, numRuns: 300 }
