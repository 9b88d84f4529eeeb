import assert from 'node:assert/strict'
import fs from 'node:fs'
import { test } from 'node:test'
import { makeFolder, runCucumber, scenario, writeFiles } from '../support/project.mjs'
import { end, ending, failure, frame, logFullOf, logOf, start } from '../support/records.mjs'
import { report, reportOn } from '../support/report.mjs'

const options = { logFile: ['logs/s.jsonl', 's.log'], redact: 'token' }
const PNG =
  'iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mP8z8BQDwAEhQGAhKmMIQAAAABJRU5ErkJggg=='

test('what is attached on a step with a failure is saved, and shown as a picture or as text', async () => {
  const { folder } = await runCucumber({
    options,
    feature: scenario(
      "this.attach('of a step that passed')",
      `this.attach('${PNG}', 'base64:image/png'); check.fail('one')`,
      "check.fail('two'); this.attach('<svg onload=alert(1)> token=abcdef', 'image/svg+xml'); this.attach('<script>x</script>', 'image/png')",
      "check.fail('three'); this.attach(Buffer.alloc(6e6), 'image/png')",
      "check.fail({ xfail: 'known' })",
      "this.attach('of the error'); throw new Error('hard')",
    ),
  })
  const saved = fs.readdirSync(`${folder}/logs/s.attachments`)
  assert.deepEqual(saved.map((name) => name.split('.')[1]).sort(), ['bin', 'png', 'txt', 'txt'])
  const page = async () =>
    (await report(folder, 'logs/s.jsonl', '--format', 'html')).stdout.split('<main>')[1]
  const html = await page()
  assert.deepEqual(html.match(/src="[^"]*"/g), [`src="data:image/png;base64,${PNG}"`])
  assert.match(html, /<span>&#60;svg onload=alert\(1\)&#62; token=\[redacted\]/)
  assert.match(html, /larger than 5 MB[^]*<span>of the error/)
  assert.doesNotMatch(html, /of a step that passed|<span>XFAIL/)

  writeFiles(folder, {
    [`logs/s.attachments/${saved.find((name) => name.endsWith('png'))}`]: 'other',
  })
  assert.match(await page(), /is missing or changed/)
})

test('a log cannot have another file shown', async () => {
  const step = { text: 'a', file: 'a.feature', line: 2 }
  const attachment = {
    ...failure({ step }),
    type: 'attachment',
    mediaType: 'text/plain',
    bytes: 1,
    file: '../package.json',
  }
  const folder = makeFolder({
    'logs/s.jsonl': logOf(start(), failure({ step }), attachment, ending({ failed: 1 }), end()),
  })
  const { groups } = await reportOn(folder, 'logs/s.jsonl')
  assert.deepEqual(groups[0].samples[0].attachments, [{ mediaType: 'text/plain', bytes: 1 }])
})

test('one line that fails for two things has two causes, and a sample of each', async () => {
  for (const note of ['name', '{ field: `items[${n}].${name}` }']) {
    const { folder } = await runCucumber({
      options,
      support: `const same = (n, name) => check.equal(n, -1, ${note})`,
      feature: scenario("for (let n = 0; n < 9; n++) same(n, 'price')", "same(0, 'title')"),
    })
    const [{ causes, samples }] = (await reportOn(folder, 'logs/s.jsonl')).groups
    assert.deepEqual(
      causes.map(({ name, count }) => `${count} ${name.replace('items[*].', '')}`),
      ['9 price', '1 title'],
    )
    assert.match(samples.at(-1).message, /title/)
  }
})

for (const args of [[], ['--parallel', '2']]) {
  test(`a step that cannot run is named, and the text log has errors and a summary: ${args.join(' ') || 'serial'}`, async () => {
    const run = await runCucumber({
      options,
      args: [...args, '--retry', '1'],
      support: "Given('two', () => {}); Given(/^two$/, () => {}); Given('later', () => 'pending')",
      feature: `${scenario('check.fail()')}And nothing\nScenario: B\nThen two\nScenario: C\nThen later\n${scenario("throw new Error('hard')")}${scenario('1')}`,
    })
    const { errors } = await reportOn(run.folder, 'logs/s.jsonl')
    assert.deepEqual(
      errors.slice(0, 3).map(({ title, location }) => `${title} ${location}`),
      [
        'a step is undefined: nothing features/a.feature:4',
        'a step is ambiguous: two features/a.feature:6',
        'a step is pending: later features/a.feature:8',
      ],
    )
    assert.match(run.read('s.log'), /^ERROR: Error: hard\n {2}scenario: /m)
    assert.match(
      run.read('s.log'),
      /Finished test run: 5 scenarios \(4 failed\), 1 failed check, 4 errors\n-+\n$/,
    )
  })
}

test('annotations stand at the line of the feature, ten of a kind at most', async () => {
  const step = (line) => ({ text: 'Then 100%', file: 'a.feature', line })
  const many = (kind) =>
    Array.from({ length: 12 }, (_, n) => failure({ kind, step: step(n + 2), frames: [frame(n)] }))
  const folder = makeFolder({
    's.jsonl': logOf(
      start(),
      ...many('failure'),
      ...many('warning'),
      ending({ failed: 12 }),
      end(),
    ),
  })
  const lines = (await report(folder, 's.jsonl', '--format', 'github')).stdout.trim().split('\n')
  assert.deepEqual(
    lines.map((line) => line.split(' ')[0]),
    [...Array(10).fill('::error'), ...Array(10).fill('::warning'), 'Failed:'],
  )
  assert.match(
    lines[0],
    /^::error file=a.feature,line=2,title=1 failure in 1 scenario::FAILURE: failed%0A.*100%25/,
  )
})

test("a user's text cannot become a workflow command", async () => {
  const folder = makeFolder({ 's.jsonl': logFullOf('x,line=9::y\n::set-output z') })
  const lines = (await report(folder, 's.jsonl', '--format', 'github')).stdout.trim().split('\n')
  for (const line of lines.slice(0, -1))
    assert.match(line, /^::error file=[^:,]*,line=1,title=[^:,]*::/)
})

test('an attachment that cannot be saved, or is gone, costs no failure', async () => {
  const feature = scenario("check.fail('one'); this.attach('seen')")
  const page = async ({ folder }) =>
    (await report(folder, 'logs/s.jsonl', '--format', 'html')).stdout
  const blocked = await runCucumber({ options, feature, files: { 'logs/s.attachments': 'a file' } })
  assert.match(await page(blocked), /1 failure[^]*KB: not saved/)
  const gone = await runCucumber({ options, feature })
  fs.rmSync(`${gone.folder}/logs/s.attachments`, { recursive: true })
  assert.match(await page(gone), /is missing or changed/)
})

test('a log that workers alone wrote says so', async () => {
  const join = { ...end(), event: 'join' }
  const folder = makeFolder({ 's.jsonl': logOf(start({ workers: 0 }), join, ending(), end()) })
  assert.match((await reportOn(folder, 's.jsonl')).notes.join(), /only the workers wrote this log/)
})
