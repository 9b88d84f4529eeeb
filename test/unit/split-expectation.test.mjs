import assert from 'node:assert/strict'
import { test } from 'node:test'
import { outcomeOf } from '../support/outcome.mjs'

test('a word such as "sorted" in a check cell never joins the expected value', async () => {
  const table = [
    ['field', 'check', 'expected'],
    ['state', 'equals sorted', 'out'],
  ]
  const { messages } = await outcomeOf((check) => check.table({ state: 'sorted out' }, table))
  assert.equal(messages.length, 1)
  assert.match(messages[0], /"equals sorted"/)
})
