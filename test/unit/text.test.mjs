import assert from 'node:assert/strict'
import { test } from 'node:test'
import fc from 'fast-check'
import { compareText } from '../../dist/src/checks/text.js'
import { diffStrings } from '../../dist/src/format/string-diff.js'

const SEEDED = { seed: 1, numRuns: 1000 }
const lines = fc
  .array(fc.constantFrom('', 'a', 'total', 'total 1', ' total'), { maxLength: 5 })
  .chain((first) => fc.constantFrom('a', 'total').map((last) => [...first, last]))
const METHODS = { start: 'startsWith', end: 'endsWith', anywhere: 'includes' }

test('a text comparison agrees with the methods of a string, whatever the line ends and colours', () => {
  const parts = fc.constantFrom(undefined, ...Object.keys(METHODS))
  const lineEnds = fc.constantFrom('\n', '\r\n', '\r')
  const property = fc.property(lines, lines, parts, lineEnds, (a, b, part, lineEnd) => {
    const [actual, expected] = [a.join('\n'), b.join('\n')]
    const holds = part ? actual[METHODS[part]](expected) : actual === expected
    const printed = Buffer.from(a.map((line) => `\x1b[1;31m${line}\x1b[0m${lineEnd}`).join(''))
    assert.equal(compareText(printed, expected, { part }) === undefined, holds)
    assert.equal(compareText(printed, expected, { part, isNegated: true }) === undefined, !holds)
    if (!holds) assert.notDeepEqual([...diffStrings(actual, expected, '', part)], [])
  })
  fc.assert(property, SEEDED)
})
