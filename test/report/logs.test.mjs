import assert from 'node:assert/strict'
import fs from 'node:fs'
import { describe, test } from 'node:test'
import fc from 'fast-check'
import { parseRecord } from '../../dist/src/report/parse-record.js'
import { CLI, report } from '../support/report.mjs'
import { SEEDED } from '../support/outcome.mjs'
import { exec, makeFolder, node, ROOT } from '../support/project.mjs'
import { end, ending, failure, frame, info, logFullOf, logOf, start } from '../support/records.mjs'

const FAILED = logOf(start(), failure(), ending({ status: 'FAILED', failed: 1 }), end())
const range = (length, make) => Array.from({ length }, (_, at) => make(at))
const on = (log, ...args) => report(makeFolder({ 'log.jsonl': log }), 'log.jsonl', ...args)
const jsonOf = async (log) => JSON.parse((await on(log, '--format', 'json')).stdout)

describe('a log is read whole', { concurrency: 2 }, () => {
  const logs = {
    'with a byte-order mark and CRLF': `\ufeff${FAILED.replaceAll('\n', '\r\n')}`,
    'as UTF-16': Buffer.from(`\ufeff${FAILED}`, 'utf16le'),
    'without its last line end': FAILED.trim(),
    'with fields and types that came later': FAILED + logOf(end({ type: 'video', url: 'a' })),
    'after a damaged earlier run': `${logOf(start({ run: 'old' }))}{"v":1,"ty\n${FAILED}`,
    "with a failure of createChecker's, which names no run": logOf(
      start(),
      end(),
      failure({ run: undefined, scenario: undefined, frames: [] }),
    ),
  }
  for (const [name, log] of Object.entries(logs)) {
    test(name, async () => {
      const { status, totals } = await jsonOf(log)
      assert.deepEqual([status, totals.failures], ['failed', 1])
    })
  }

  test('in format version 1, as it was stored', async () => {
    const { status, totals } = await jsonOf(fs.readFileSync(`${ROOT}/test/report/format-1.jsonl`))
    const { failures, errors, warnings, knownBugs, unexpectedPasses, passedOnRetry } = totals
    assert.deepEqual(
      [status, failures, errors, warnings, knownBugs, unexpectedPasses, passedOnRetry],
      ['failed', 2, 1, 1, 1, 1, 1],
    )
  })
})

describe('a gap costs a warning, and the run is unfinished', { concurrency: 2 }, () => {
  const logs = {
    'line 4 is cut or damaged': FAILED.slice(0, -20),
    'line 5 and 1 more line are cut or damaged': FAILED + logOf(failure({ frames: [null] }), null),
    'the run did not finish': logOf(start({ workers: 2 }), failure(), end()),
    'the log does not have the start of the run': logOf(failure()),
    'the log lacks 2 failures': logOf(
      start(),
      failure(),
      ending({ status: 'FAILED', failed: 3 }),
      end(),
    ),
    'another run wrote to this log at the same time':
      logOf(start({ run: 'other' })) + FAILED + logOf(failure({ run: 'other' })),
  }
  for (const [gap, log] of Object.entries(logs)) {
    test(gap, async () => {
      const { code, stdout, stderr } = await on(log)
      assert.equal(code, 0)
      assert.match(stdout, /^Unfinished: 1 failure from 1 check so far\n/)
      assert.ok(stderr.includes(`log.jsonl: ${gap}`) && stdout.includes(gap), stderr)
    })
  }
})

describe('exit code 2 comes with the cause', { concurrency: 2 }, () => {
  const folder = makeFolder({
    'log.jsonl': FAILED,
    'copy.txt': FAILED,
    'empty.jsonl': '',
    'text.log': '--- 2026-12-21 09:46:39.822 ---\n',
    'cucumber.json': '[{"uri":"a.feature"}]',
    'newer.jsonl': logOf(start({ v: 2 })),
    'endless.jsonl': 'x'.repeat(33 * 2 ** 20),
  })
  const calls = {
    '': 'no command',
    'log.jsonl': "unknown command 'log.jsonl'",
    report: 'name a session log',
    'report log.jsonl --colour': "Unknown option '--colour'",
    'report log.jsonl --out=': '--out needs a file',
    'report log.jsonl --format pdf':
      "--format must be one of text, markdown, html, json, github, not 'pdf'",
    'report log.jsonl --fail-on any': '--fail-on must be one of low, medium, high, critical',
    'report log.jsonl lost.jsonl': 'cannot read lost.jsonl: there is no such file',
    'report .': 'it is a folder',
    'report empty.jsonl': 'it is empty',
    'report text.log': 'it is a text log',
    'report cucumber.json': 'it is not a JSON Lines session log',
    'report newer.jsonl': 'format version 2. Upgrade',
    'report endless.jsonl': 'line 1 is longer than the limit',
    'report log.jsonl --out log.jsonl': 'it is a session log, which the report would replace',
    'report log.jsonl --out copy.txt': 'it is a session log',
    'report log.jsonl --out log.jsonl/report.md': 'cannot write log.jsonl/report.md',
  }
  for (const [call, cause] of Object.entries(calls)) {
    test(`cucumber-check ${call}`, async () => {
      const { code, stdout, stderr } = await node([CLI, ...call.split(' ').filter(Boolean)], {
        cwd: folder,
      })
      assert.deepEqual([code, stdout, stderr.split('\n').length], [2, '', 2], stderr)
      assert.ok(stderr.includes(cause), stderr)
      assert.equal(fs.readFileSync(`${folder}/log.jsonl`, 'utf8'), FAILED)
    })
  }
})

test('--help and --version', async () => {
  assert.match((await node([CLI, '--help'])).stdout, /^Usage: cucumber-check report/)
  const { version } = JSON.parse(fs.readFileSync(`${ROOT}/package.json`))
  assert.equal((await node([CLI, '-v'])).stdout, `${version}\n`)
})

test('--out makes its folder, implies its format and has no colour', async () => {
  const cwd = makeFolder({ 'log.jsonl': FAILED })
  const run = (env, ...args) => node([CLI, 'report', 'log.jsonl', ...args], { cwd, env })
  for (const [out, opening] of [
    ['a/r.md', '## ❌'],
    ['a/r.txt', 'Failed'],
    ['a/r.txt', 'Failed'],
  ]) {
    assert.equal((await run({ FORCE_COLOR: '1' }, '--out', out)).output, '')
    assert.ok(fs.readFileSync(`${cwd}/${out}`, 'utf8').startsWith(opening))
  }
  assert.ok((await run({ FORCE_COLOR: '1' })).stdout.startsWith('\x1b[31m'))
  assert.ok((await run({ NO_COLOR: '1' })).stdout.startsWith('Failed'))
})

test('a run without scenarios does not say that it passed', async () => {
  assert.match((await on(logOf(start(), end()))).stdout, /^Unfinished\n[^]*no scenario ran/)
})

test('the worst failure of a check sets its rank and is its first sample', async () => {
  const worst = failure({ severity: 'high', message: 'worst', scenario: info(2) })
  const { groups } = await jsonOf(
    logOf(start(), ...range(9, (n) => failure({ message: `${n}` })), worst, end()),
  )
  assert.deepEqual(
    groups.map(({ severity, severities, title, count, samples }) => [
      severity,
      severities,
      title,
      count,
      samples.length,
    ]),
    [['high', ['medium', 'high'], 'worst', 10, 5]],
  )
})

describe('a large log', () => {
  const wide = (n) =>
    failure({
      scenario: info(n),
      frames: [frame(n)],
      category: `${n}`,
      message: n < 100 ? `${'語'.repeat(400)}\n`.repeat(40) : 'failed',
    })
  const log = logOf(start(), ...range(6000, wide), end())

  test('keeps true counts past the limits on groups and names', async () => {
    const { totals, groups } = await jsonOf(log)
    const sum = (items) => items.reduce((total, { count }) => total + count, 0)
    assert.deepEqual([totals.failures, sum(groups), sum(totals.byCategory)], [6000, 6000, 6000])
    assert.deepEqual([groups.length, groups[0].title], [5001, '(all other checks)'])
  })

  test('gives Markdown under 1 MiB, which says what is left out', async () => {
    const { stdout } = await on(log, '--format', 'markdown')
    assert.ok(Buffer.byteLength(stdout) < 2 ** 20)
    assert.match(stdout, /… and 4,9\d\d more[^]*By feature/)
  })

  test(
    'shows its progress on a terminal, and may be piped into head',
    { skip: process.platform !== 'linux' },
    async () => {
      const cwd = makeFolder({ 'log.jsonl': log })
      const command = `'${process.execPath}' '${CLI}' report log.jsonl`
      const shown = await exec('script', ['-qc', `${command} lost.jsonl`, '/dev/null'], { cwd })
      assert.match(shown.stdout, /Reading the logs: 50%[^]*100%[^]*cannot read lost.jsonl/)
      const piped = await exec('bash', ['-c', `set -o pipefail; ${command} | head -c 6`], { cwd })
      assert.deepEqual([piped.code, piped.output], [0, 'Failed'])
    },
  )
})

describe("users' text stays text", () => {
  test('in a terminal', async () => {
    const { stdout } = await on(logFullOf('a\x07\x1b[2Jb\r\u202e'))
    assert.doesNotMatch(stdout, /[^\P{C}\n]/u)
    assert.match(stdout, /FAILURE: a\\u0007b/)
  })

  test('in Markdown', async () => {
    const { Lexer, walkTokens } = await import('marked')
    const text = '` EVIL \\| <img src=x> [a](b) @team **b**\n```\n# EVIL'
    const { stdout } = await on(logFullOf(text), '--format', 'markdown')
    const found = []
    walkTokens(Lexer.lex(stdout), (token) => {
      if (!token.tokens && !token.items && !token.rows && /EVIL|img|team/.test(token.raw))
        found.push(token.type)
    })
    assert.deepEqual(new Set(found), new Set(['code', 'codespan']))
  })
})

test('a record with any one field spoiled is taken or left out, and never throws', () => {
  const record = fc.constantFrom(start(), failure(), ending())
  const spoil = (one, at, value) => {
    const key = Object.keys(one).at(1 + (at % (Object.keys(one).length - 1)))
    const parsed = parseRecord(JSON.stringify({ ...one, [key]: value }))
    if (parsed?.type !== 'failure') return
    assert.ok(typeof parsed.message === 'string' && parsed.frames.every(({ file }) => file))
  }
  fc.assert(fc.property(record, fc.nat(), fc.jsonValue(), spoil), SEEDED)
})
