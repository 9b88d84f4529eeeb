import assert from 'node:assert/strict'
import fs from 'node:fs'
import { test } from 'node:test'
import { joinTokens, sourceCallAt } from '../../dist/src/format/source-call.js'
import { makeFolder } from '../support/project.mjs'

/** Returns the call at the start of each line that holds `check.`. */
function callsIn(lines) {
  const file = `${makeFolder()}/steps.ts`
  fs.writeFileSync(file, lines.join('\r\n'))
  return lines.flatMap((line, index) =>
    line.includes('check.') ? sourceCallAt(file, index + 1, line.indexOf('check.') + 1) : [],
  )
}

test('a call may have type arguments, and a comparison after it is no part of it', () => {
  const calls = callsIn(['check.equal<number>(a, 1)', 'check.count(a) < 2'])
  assert.deepEqual(
    calls.map(({ tokens }) => joinTokens(tokens)),
    ['check.equal<number>(a,1)', 'check.count(a)'],
  )
})

test('calls with the same text are numbered within their step, and not across steps', () => {
  const calls = callsIn([
    'module.exports = () => {',
    "  Then('one', async () => {",
    '    check.isTrue(a)',
    '    check.isTrue(b)',
    '    await next().then(() => { check.isTrue( a ) })',
    '  })',
    "  Then('two', function () {",
    '    check.isTrue(a)',
    '  })',
    '}',
  ])
  assert.deepEqual(
    calls.map(({ repeat }) => repeat),
    [1, 1, 2, 1],
  )
})
