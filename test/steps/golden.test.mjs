import assert from 'node:assert/strict'
import fs from 'node:fs'
import { test } from 'node:test'
import { runCucumber } from '../support/project.mjs'
import { stepCases, WITH_STEPS } from '../support/step-cases.mjs'

const ADVICE = 'CHECK_UPDATE_FILES=1 updates the file'
const WORLD = `{ order: { id: 7, total: 41, tags: ['b', 'a'] }, text: 'a\\nb', user: { id: 7 } }`
const FILES = {
  'order.json':
    '{\n  "id": (equals the value of "user.id"),\n  "total": 42,\n  "tags": ["a", "b"]\n}',
  'part.json': '{ "tags": ["a", "b"] }',
  'broken.json': '{\n  "id": 7,\n}',
  'text.txt': 'a\r\nb\r\n',
}
const SUBJECT = `require('cucumber-check').softThen('the letter {expectation}', function () { return this.text })`

stepCases({ world: WORLD, files: FILES, support: SUBJECT }, [
  ['"order" should match the file "part.json" in any order'],
  ['"order" should equal the file "order.json" in any order, ignoring "total" and "etag"'],
  ['"text" should equal the file "text.txt" ignoring "a"', /text\.txt is compared as text/],
  ['`check.equalFile(this.order, "order.json", { ignore: ["total", "tags"] })`'],
  [
    '`assert.fail(createChecker().equalFile(1, "part.json", { ignore: "a[-1]" }) + " result")`',
    /false result/,
  ],
  ['the letter should equal the file "text.txt"'],
  ['"text" should eventually match the file "text.txt"'],
  [
    '"order" should equal the file "order.json" in any order',
    `order.total should equal 42, but is 41: ${ADVICE}`,
  ],
  [
    '"order" should equal the file "none.json"',
    'the golden file none.json does not exist: CHECK_UPDATE_FILES=1 creates the file',
  ],
  ['"order" should eventually equal the file "broken.json"', /broken\.json: broken JSON at line 3/],
  ['"text" should equal the file "text.txt" in any order', /text\.txt is compared as text/],
  ['`check.equalFile(this.text, "text.txt")`'],
  [
    '`check.equalFile({ tags: ["a", "c"] }, "part.json", "tags")`',
    `tags[1] should equal 'b', but is 'c': tags; ${ADVICE}`,
  ],
  ['`check.equalFile(1, "broken.json")`', /broken\.json: broken JSON at line 3/],
  [
    '`check.equalFile(1)`',
    'check equalFile() (needs the path of a file after the value, not undefined)',
  ],
  [
    '`check.equalFile(Promise.resolve(1), "part.json")`',
    'check equalFile() (a promise is not a value: add the missing await)',
  ],
])

const run = (feature, { config, ...rest } = {}) =>
  runCucumber({
    feature,
    support: `Before(function () { Object.assign(this, ${WORLD}) })`,
    config: { ...WITH_STEPS, ...config },
    ...rest,
  })
const UPDATE = { CHECK_UPDATE_FILES: '1' }

test('an update writes and lists the files, also with eventually and retries', async () => {
  const { scenarios, read, stderr, output, folder } = await run(
    `Scenario: Sentences
      Then "order" should equal the file "order.json"
      And "text" should equal the file "new/text.txt"
      And "text" should equal the file "text.txt"
    Scenario: The last try is recorded
      Given \`let reads = 0; this.job = { get state() { return reads++ ? 'done' : 'running' } }\`
      Then "job.state" should eventually equal the file "job.txt" within 0.5 seconds
    Scenario: A retry starts from the old file
      Given \`this.body = (globalThis.tries = (globalThis.tries ?? 0) + 1) === 1 ? 'error' : { n: 1, m: 2 }\`
      Then "body" should equal the file "retry.json"
      And "body" should be an object
    Scenario: A checker of one's own
      Then \`assert.ok(createChecker({ updateFiles: true }).equalFile(1, 'own.json'))\`
    Scenario: Another scenario needs the old content
      Then "order.id" should equal the file "retry.json"
    Scenario: A missing value
      Then "nothing" should equal the file "nothing.json"
    @check-xfail=SHOP-1
    Scenario: A known bug
      Then "order" should match the file "part.json"
    Scenario: A broken reference
      Then "order" should match the file "reference.json"`,
    {
      env: UPDATE,
      config: { retry: 1 },
      files: {
        ...FILES,
        'retry.json': '{ "n": (is a number) }',
        'reference.json': '{ "id": (equals the value of "nobody") }',
      },
    },
  )
  const statusOf = (name) => scenarios.findLast((one) => one.name.startsWith(name)).status
  assert.deepEqual(
    [
      'Sentences',
      'The last',
      'A retry',
      'A checker',
      'Another',
      'A missing',
      'A known',
      'A broken',
    ].map(statusOf),
    ['passed', 'passed', 'passed', 'passed', 'failed', 'failed', 'passed', 'failed'],
    output,
  )
  assert.equal(
    read('order.json'),
    FILES['order.json'].replace('42', '41').replace('"a", "b"', '"b", "a"'),
  )
  assert.deepEqual(['job.txt', 'retry.json', 'part.json'].map(read), [
    'done\n',
    '{ "n": (is a number), "m": 2 }',
    FILES['part.json'],
  ])
  assert.equal(fs.existsSync(`${folder}/nothing.json`), false)
  assert.match(
    output,
    /retry\.json: two checks want different content in this file\. The other one is at features\/a\.feature:11/,
  )
  assert.match(stderr, /created the golden file own\.json/)
  assert.match(
    stderr,
    /wrote 4 golden files.*\n {2}created job.txt\n {2}created new\/text.txt\n {2}updated order.json\n {2}updated retry.json\n/,
  )
})

test('in parallel, steps may share a file only if they agree', async () => {
  const { scenarios, read, output } = await run(
    `Scenario Outline: <n>
      Given \`this.same = { id: crypto.randomUUID() }\`
      And "n" is set to <n>
      Then "same" should equal the file "same.json"
      And "n" should equal the file "n.json"
      Examples:\n| n |\n| 1 |\n| 2 |\n| 3 |\n| 4 |`,
    {
      env: { CI: 'true', CHECK_UPDATE_FILES: 'force' },
      config: { parallel: 2 },
      support: `const crypto = require('node:crypto'); Given('"n" is set to {int}', function (n) { this.n = n })`,
    },
  )
  const passed = scenarios.filter(({ status }) => status === 'passed')
  assert.deepEqual(
    passed.map(({ name }) => `${name}\n`),
    [read('n.json')],
    output,
  )
  assert.equal(output.match(/n\.json: two checks want different content/g).length, 3)
  assert.equal(read('same.json'), '{\n  "id": (is a uuid)\n}\n')
})

test('an update is refused in CI', async () => {
  const feature = 'Scenario: A\nThen "order" should equal the file "a.json"'
  const { code, output, folder } = await run(feature, { env: { ...UPDATE, CI: 'true' } })
  assert.match(output, /updateFiles is refused because CI is set/)
  assert.deepEqual([code === 0, fs.existsSync(`${folder}/a.json`)], [false, false])
})
