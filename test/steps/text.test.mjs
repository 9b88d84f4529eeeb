import assert from 'node:assert/strict'
import { describe, test } from 'node:test'
import { findings } from '../support/code-cases.mjs'
import { runCucumber } from '../support/project.mjs'
import { docString, stepCases, table, WITH_STEPS } from '../support/step-cases.mjs'

describe('be and include', () => {
  const world = `{ total: 42, name: 'Ann', word: 'emty', tags: ['new', 'gift'], price: { label: 'VAT' }, flag: 'true' }`
  const support = `Then('{string} should be {int} euros', (path, number) => {})
    Then('"mine" should be {int}', (number) => {})
    Then('"mine" should be:', (rows) => {})
    defineComparison('be 18 or older', (age) => age >= 18)
    defineComparison('include all of', (list, items) => items.length === 0)`
  // prettier-ignore
  stepCases({ world, support }, [
    ['"total" should be 42'],
    ['"total" should be 41', 'total should be 41, but is 42'],
    ['"total" should not be 42', 'total should not be 42, but is 42'],
    ['"total" should eventually be the value of "total" within 1 second'],
    ['"name" should be "ANN" ignoring case'],
    ['"tags" should be ["new", "gift"]'],
    ['"flag" should not be true', "flag should not be true, but is 'true' (it is not a boolean)"],
    ['"word" should be emty', /^undefined/],
    ['"word" should not be emtpy', /^undefined/],
    ['"total" should not be 5 or 42', /^undefined/],
    ['"tags" should include "new"'],
    ['"tags" should include any of ["new", "sale"]'],
    ['"name" should not include "nn"', `name should not include "nn", but is 'Ann'`],
    [`"tags" should have:${table('field | check | expected', '[0] | should be | new', '[0] | not be | old', '[1] | includes | if', '[1] | does not include | x')}`],
    [`"tags" should have:${table('field | check | expected', '[0] | not be emty | ')}`, /unknown comparison "not be emty"/],
    [`"word" should equal this JSON:${docString('(be emty)')}`, /unknown comparison "be emty"/],
    [`"price" should have:${table('field | expected', 'label | (includes VAT)')}`, "price.label should equal '(includes VAT)', but is 'VAT'"],
    ['"total" should be 7 euros'],
    ['"mine" should be 7'],
    [`"mine" should be:${table('a')}`],
    ['"total" should be 18 or older'],
    ['"total" should include all of []'],
  ])
})

const WORLD = String.raw`{
  out: '\x1b[32mone\x1b[0m\r\ntwo\r\n\x1b[m\x1b[K', twoEnds: 'one\n\n', spaced: 'one \ntwo', empty: '',
  bytes: Buffer.from('\ufeffcafé\n'), latin: Buffer.from('café', 'latin1'), total: 42, lines: ['one', 'two'] }`

describe('doc strings', () => {
  // prettier-ignore
  stepCases({ world: WORLD }, [
    [`"out" should equal:${docString('one\ntwo')}`],
    [`"out" should be:${docString('one\ntwo\n')}`],
    [`"out" should contain:${docString('ne\ntw')}`],
    [`"out" should eventually include:${docString('two')}`],
    [`"out" should start with:${docString('one')}`],
    [`"out" should end with:${docString('two')}`],
    [`"out" should not equal:${docString('one')}`],
    [`"out" should not start with:${docString('two')}`],
    [`"out" should not end with:${docString('one')}`],
    [`"bytes" should equal:${docString('café')}`],
    ['"empty" should equal:\n"""\n"""'],
    [`"out" should not be:${docString('one\ntwo')}`, String.raw`out should not be this text, but is 'one\ntwo'`],
    [`"out" should not contain:${docString('two')}`, String.raw`out should not contain this text, but is 'one\ntwo' (it is at line 2)`],
    [`"twoEnds" should equal:${docString('one')}`, String.raw`twoEnds should equal this text, but is 'one\n'`],
    [`"spaced" should start with:${docString('one\ntwo')}`, String.raw`spaced should start with this text, but is 'one \ntwo'`],
    [`"total" should not equal:${docString('41')}`, 'total should not equal this text, but is 42 (needs text, not a number)'],
    [`"latin" should not contain:${docString('é')}`, 'latin should not contain this text, but is <Buffer 63 61 66 e9> (the bytes are not valid UTF-8)'],
    [`"lines[2]" should not contain:${docString('a')}`, 'lines[2] does not exist: lines is a list of 2'],
    ['"out" should contain:\n"""\n"""', 'out should contain this text, but cannot be checked (the expected text is empty, and that is a part of any text)'],
    [`exactly 2 of "lines" should end with:${docString('o')}`, "exactly 2 of lines[*] should end with this text, but 1 of 2 does: the values are [ 'one', 'two' ]"],
    [`"out" should be:${table('one')}`, /"be:" needs a doc string/],
    ['"out" should be:', /needs one table or doc string/],
  ])
})

test('a failure shows only the lines that differ, and no secret', async () => {
  const log = ['Order 7', 'Teapot 30.00', 'Cup 12.00', 'Postage 4.00', 'Total 46.00', 'Thank you']
  // prettier-ignore
  const cases = [
    ['equal', log.with(2, 'Cup 11.00').join('\n'), "- line 3: 'Cup 11.00'", "+ line 3: 'Cup 12.00'"],
    ['start with', 'Order 8\nTea', "- line 1: 'Order 8'", "+ line 1: 'Order 7'"],
    ['end with', '12.00\nPostage 4.00\nThank you', "+ line 5: 'Total 46.00'"],
    ['contain', '30.00\nCup 12.00\nTotal 46.00', "+ line 4: 'Postage 4.00'"],
    ['contain', 'Total 45.00', "- line 5: 'Total 45.00'", "+ line 5: 'Total 46.00'"],
    ['contain', 'Mug 1\nPostage 4.00\nSum 5', "- line 3: 'Mug 1'", "+ line 3: 'Cup 12.00'", "- line 5: 'Sum 5'", "+ line 5: 'Total 46.00'"],
    ['contain', 'Refund', "- line 1: 'Refund'"],
  ]
  const steps = cases.map(([verb, text]) => `"log" should ${verb}:${docString(text)}`)
  steps.push(`"job.out" should start with:${docString('Hello')}`)
  const run = await runCucumber({
    config: WITH_STEPS,
    options: { redact: 'secret', logFile: 'log.jsonl' },
    support: String.raw`Before(function () {
      this.log = ${JSON.stringify(log.join('\n'))}
      this.job = { secret: 'hunter2\nhunter3', out: 'hunter2\nhunter3\nDone' }
    })`,
    feature: steps.map((step) => `Scenario: One\nThen ${step}\n`).join(''),
  })
  const diffs = run
    .readLines('log.jsonl')
    .flatMap(({ diff }) => (diff ? [diff.match(/[-+] line .*/g)] : []))
  assert.deepEqual(diffs, [
    ...cases.map(([, , ...lines]) => lines),
    ["- line 1: 'Hello'", "+ line 1: '[redacted]'"],
  ])
  assert.doesNotMatch(run.output, /hunter/)
})

describe('text that holds JSON', () => {
  const world = String.raw`{
    out: '\ufeff {"id": 9007199254740993, "items": [{"sku": "A1", "n": 2}], "inner": "{\\"a\\":1}"}\n',
    list: Buffer.from('[{"n": 1}, {"n": 2}]'), page: Buffer.from('{"offset": 10, "length": 3}'),
    bytes: Buffer.from([1, 2]), empty: '[]', cut: '{"error": "x"', number: '42',
    blank: '', noContent: new Response(null, { status: 204 }), html: new Response('<p>Error'),
    nothing: Buffer.from(''), line: Buffer.from('warn\n'), wide: Buffer.from('a secret', 'utf16le') }`
  // prettier-ignore
  findings({ world }, [
    ['"out.items[0].sku" should be "A1"'],
    ['"out.items[sku=A1].n" should be 3', /out.items\[0\].n should be 3, but is 2/],
    ['"out.id" should be 9007199254740992', /^FAILURE/],
    ['"out.inner.a" should be 1'],
    ['"out.error" should not exist'],
    ['"out.itmes" should not exist', /^DOUBT.*there is items/],
    ['"out.total" should be 1', /out has the keys id, items/],
    ['"list[-1].n" should be 2'],
    ['"list[n=1]" should exist'],
    ['exactly 2 of "list[*].n" should be at least 1'],
    ['"list.n" should not exist', /^FAILURE.*write \[\*\]/],
    ['"page.offset" should be 10'],
    ['"page.length" should be 3'],
    ['"empty.length" should be 2', /^DOUBT.*measures the text/],
    ['"empty.length" should be 0', /^FAILURE.*measures the text/],
    ['"empty.length" should be at most 100'],
    ['"empty" should have length 2', /^DOUBT.*measures the text/],
    ['"empty" should not be empty', /^DOUBT.*measures the text/],
    ['"list" should not be empty'],
    ['exactly 0 of "empty[*]" should exist'],
    ['exactly 2 of "list[*]" should exist'],
    [`"list" should have these rows by "n":${table('n', '2', '1')}`],
    [`"list" should contain these rows by "n":${table('n', '3')}`, /it is missing/],
    ['"list" should have the rows of the value of "list" by "n"'],
    [`"nothing" should have these rows by "n":${table('n')}`, /^FAILURE.*needs two lists/],
    [`"page" should have:${table('OFFSET | 10')}`],
    ['"page" should contain "offset"'],
    ['"page" should not match /off/', /^FAILURE/],
    ['"nothing" should not be ""', /^FAILURE/],
    ['"bytes" should contain 2'],
    ['"line" should not be "warn"', /^DOUBT.*a line end/],
    ['"line" should not end with "warn"', /^DOUBT.*a line end/],
    ['"line" should not contain "error"'],
    [`"wide" should not contain:${docString('secret')}`, /^FAILURE.*UTF-16/],
    [`"wide" should not contain:${docString('other')}`],
    ['"bytes[1]" should be 2'],
    ['"cut.error" should not exist', /^DOUBT/],
    ['"blank.password" should not exist', /^DOUBT.*empty text has no fields/],
    ['"blank.users[0].password" should not exist', /^DOUBT.*empty text has no fields/],
    ['"nothing.password" should not exist', /^DOUBT.*empty text has no fields/],
    ['"noContent.body.password" should not exist', /^DOUBT.*empty text has no fields/],
    ['"html.body.password" should not exist', /^DOUBT.*text has no fields/],
    ['"line.password" should not exist', /^DOUBT.*text has no fields/],
    ['"number.password" should not exist', /^DOUBT.*text has no fields/],
    [`"noContent" should have:${table('field | check', 'body.password | does not exist')}`, /^DOUBT.*empty text/],
    ['"cut.error" should not be "y"', /^FAILURE/],
    [`"list" should contain an item with:${table('field | expected', 'n | 2')}`],
    [`"out" should match this JSON:${docString('{ "items": [{ "n": (is at least 2) }] }')}`],
    [`"out" should match this JSON:${docString('{ "inner": { "a": 1 } }')}`, /^FAILURE/],
    [`"list" should equal this JSON in any order:${docString('[{ "n": 2 }, { "n": 1 }]')}`],
    [`"list" should equal this JSON:${docString('(each: { "n": (is a number) })')}`],
    [`"empty" should not equal this JSON:${docString('[]')}`, /^FAILURE/],
    [`"empty" should equal this JSON:${docString('"[]"')}`],
    [`"number" should equal this JSON:${docString('42')}`, /^FAILURE/],
    [`"cut" should not equal this JSON:${docString('{ "error": "x" }')}`, /^DOUBT.*holds no JSON/],
  ])
})
