import assert from 'node:assert/strict'
import { test } from 'node:test'
import fc from 'fast-check'
import { outcomeOf, SEEDED } from '../support/outcome.mjs'
import { runCucumber } from '../support/project.mjs'
import { report } from '../support/report.mjs'
import { table, WITH_STEPS } from '../support/step-cases.mjs'

const HOLDERS = [
  '({ [k]: s })',
  'new Map([[k, s]])',
  'new Headers({ [k]: s })',
  '[[k, s]]',
  '[{ name: k, value: s }]',
  "[k, s, 'host', 'a']",
  "new URL('http://a.example/?' + new URLSearchParams({ [k]: s }))",
  "'https://ann:' + encodeURIComponent(s) + '@a.example/'",
  "'got ' + JSON.stringify({ [k]: s })",
  'JSON.stringify({ body: JSON.stringify({ [k]: s }) })',
  'JSON.stringify({ [k]: { inner: [s] } }, null, 2)',
  'JSON.stringify([[k, s], { name: k, value: s }])',
  "k + '=' + s",
  "'<' + k + '>' + s + '</' + k + '>'",
  '({ [k]: s, again: s })',
  '({ [k]: Buffer.from(s) })',
]
const WRAPS = [
  'v',
  '[v]',
  '({ a: { b: v } })',
  "new Map([['a', v]])",
  "new Error('e', { cause: v })",
]
const USES = [
  'check.equal(make(s), make(o))',
  'check.fields({ v: make(s) }, { v: make(o) })',
  'check.isNone(make(s), s)',
  'check(s, { v: make(s) }, () => check.fail())',
  'check(() => assert.deepEqual(make(s), make(o)))',
  "sessionLog().info('sent', { v: make(s) }); check.fail()",
]

test('a secret under a masked name is in no output of ours', async () => {
  const cases = fc
    .sample(
      fc.tuple(
        fc.constantFrom('token', 'access_token', 'accessToken', 'x-auth-token', 'TOKENS'),
        fc.constantFrom('', '\\', ',', '"', "'", ' ', '9'.repeat(2000)),
        ...[HOLDERS, WRAPS, USES].map((all) => fc.constantFrom(...all)),
      ),
      SEEDED,
    )
    .filter(([, , holder, , use]) => !(/Buffer|Headers/.test(holder) && use.includes('assert')))
  const steps = cases.map(
    ([k, middle, holder, wrap, use], at) => `Then('case ${at}', () => {
      const k = '${k}', s = secret(${JSON.stringify(middle)}), o = 'other1'
      const make = (s) => ((v) => ${wrap})(${holder})
      ${use}
    })`,
  )
  const run = await runCucumber({
    options: { redact: 'token', logFile: ['a.log', 'a.jsonl'], echo: true },
    support: `const secret = (middle) => ['Zq', '7x', middle, 'Kw', '3y'].join('')
      callOnFail((message, failure) => console.log(message, JSON.stringify(failure)))\n${steps.join('\n')}`,
    feature: cases.map((_, at) => `Scenario: ${at}\nThen case ${at}\n`).join(''),
  })
  const LEAK = /.{0,150}(Zq7x|Kw3y).{0,20}/
  const leaks = run.scenarios.flatMap(({ verdict }, at) =>
    LEAK.test(verdict) ? `${cases[at].slice(2)}: ${LEAK.exec(verdict)[0]}` : [],
  )
  assert.deepEqual(leaks, [])
  const reports = await Promise.all(
    ['text', 'markdown', 'html', 'json'].map((format) =>
      report(run.folder, 'a.jsonl', '--format', format),
    ),
  )
  for (const text of [
    run.output,
    ...['a.log', 'a.jsonl', 'messages.ndjson'].map(run.read),
    ...reports.map(({ stdout }) => stdout),
  ]) {
    assert.equal(LEAK.exec(text)?.[0], undefined)
  }
  assert.deepEqual(
    cases.filter((_, at) => !(run.scenarios[at].total > 0)),
    [],
  )
})

test('a name matches as a word of a key, and no other', async () => {
  const { first } = await outcomeOf(
    (c) => c.isNone({ tokenizer: 'a', apikey: 'b', API_KEY: 'c', n: 1 }),
    { redact: ['token', 'apiKey'] },
  )
  assert.equal(first.actual, "{ tokenizer: 'a', apikey: [redacted], API_KEY: [redacted], n: 1 }")
})

test('a secret is masked in tables, sentences, examples, labels, reasons and blocks', async () => {
  const run = await runCucumber({
    config: WITH_STEPS,
    options: { redact: 'password', logFile: 'a.jsonl' },
    support: `const s = ['Zq', '7x'].join('')
      Before(function () { Object.assign(this, { user: {}, rows: [{ id: 1, n: 1, password: s }], passwords: { [s]: 1 }, password: s }) })`,
    feature: `Scenario Outline: As <password>
      Then "user.password" should equal "Zq7x"
      And "passwords.other" should exist
      And "password" should be one of ["Zq7x1", 2]
      And "user" should have:${table('field | expected', 'password | Zq7x')}
      And "rows" should have these rows by "id":${table('id | n | password', '1 | 2 | Zq7x')}
      And \`check('password=' + s, () => check.fail({ xfail: 'password=' + s }))\`
      And \`check(() => assert.fail(s), { field: 'password' }); check.with({ field: 'password' }).fail(new Error(s))\`
      Examples:${table('password', 'Kw3y')}`,
  })
  assert.equal(run.total, 7)
  assert.doesNotMatch(run.verdict + run.read('a.jsonl'), /Zq7x|Kw3y/)
})
