import assert from 'node:assert/strict'
import { describe, test } from 'node:test'
import { callOnFail, checkFunc, createChecker } from 'cucumber-check'
import { fails, isMisuse, outcomeOf, passes, verdictOf } from '../support/outcome.mjs'

const oops = () => {
  throw new Error('oops')
}
const RULE = '-'.repeat(60)

describe('a note', () => {
  passes((c) => c.equal(1, 1, oops))
  passes((c) => c.equal(1, 1, null))
  passes((c) => c.equal(1, 1, { xfail: false, severity: undefined }))
  fails((c) => c.equal(1, 2, 'total'), 'check 1 == 2: total')
  fails((c) => c.isTrue(0, () => 'lazy'), 'check 0 is truthy: lazy')
  fails((c) => c.equal(1, 2, { msg: () => ({ id: 1 }) }), 'check 1 == 2: { id: 1 }')
  fails((c) => c.equal(1, 2, { field: 'a.b' }), 'check 1 == 2 at a.b')
  fails((c) => c.equal(1, 2, oops), 'check 1 == 2: (the note threw [Error: oops])')
  fails((c) => c.with({ msg: 'a' }).with({ msg: undefined, category: 'b' }).fail(), 'a')
  fails((c) => c.with({ xfail: 'known' }).fail({ xfail: false, msg: 'counts' }), 'counts')
  isMisuse(
    (c) => c.equal(1, 1, { ge: true }),
    "check equal() (unknown option 'ge': the options are ignore, msg, xfail, severity, category, field, tableRow, doubts)",
  )
  isMisuse(
    (c) => c.almostEqual(1, 1, { constructor: 1 }),
    "check almostEqual() (unknown option 'constructor': the options are rel, abs, msg, xfail, severity, category, field, tableRow, doubts)",
  )
  isMisuse(
    (c) => c.equal(1, 1, { severity: 'huge' }),
    "check equal() (severity must be one of low, medium, high, critical, not 'huge')",
  )
  isMisuse(
    (c) => c.equal(1, 1, { xfail: true }),
    'check equal() (xfail must be a reason, not true)',
  )
  isMisuse((c) => c.equal(1, 1, { xfail: '' }), "check equal() (xfail must be a reason, not '')")
  isMisuse(
    (c) => c.equal(1, 1, { msg: 1 }),
    'check equal() (msg must be a string or a function, not 1)',
  )
  isMisuse(
    (c) => c.equal(1, 1, { category: 1 }),
    'check equal() (category must be a string, not 1)',
  )
  isMisuse(
    (c) => c.isTrue(1, 1),
    'check isTrue() (the note must be a message, a function or options, not a number)',
  )
  isMisuse(
    (c) => c.equal(1, 1, Object.defineProperty({}, 'msg', { get: oops, enumerable: true })),
    'check equal() (the note cannot be read)',
  )

  test('a bad one is refused by with() at once', () => {
    assert.throws(() => createChecker().with({ severity: 1 }), /with\(\): severity must be one of/)
  })

  test('holds for each check in a block', async () => {
    const { seen } = await outcomeOf((c) =>
      c(() => [c.fail(), c.fail({ severity: 'low' })], { severity: 'high', category: 'a' }),
    )
    assert.deepEqual(
      seen.map(({ severity, category }) => severity + category),
      ['higha', 'lowa'],
    )
  })
})

test('a check can be taken off its checker, and replaced by a spy', () => {
  const check = createChecker()
  const { equal } = check
  check.equal = check.less = () => 'spied'
  assert.deepEqual(
    [equal(1, 2), check.equal(), check.less(), check.failures.length],
    [false, 'spied', 'spied', 1],
  )
})

test('a value that throws while it is compared fails its check', async () => {
  const value = Object.defineProperty({}, 'a', { get: oops, enumerable: true })
  const { messages } = await outcomeOf((c) => c.notEqual(value, { a: 1 }))
  assert.deepEqual(messages, ['check notEqual({ a: [Getter] }, { a: 1 }) threw [Error: oops]'])
})

test('a failure is plain data, and shows the values as they were', async () => {
  const { first, check } = await outcomeOf((c) => {
    const list = [1]
    c.equal(list, [2], { category: 'sums' })
    list.push(3)
  })
  const { frames, time, ...rest } = JSON.parse(JSON.stringify(first))
  assert.deepEqual(rest, {
    kind: 'failure',
    message: 'check [ 1 ] == [ 2 ]',
    check: 'equal',
    actual: '[ 1 ]',
    expected: '[ 2 ]',
    diff: '- [0]: 2\n+ [0]: 1',
    severity: 'medium',
    category: 'sums',
  })
  assert.equal(frames.at(-1).source, "c.equal(list, [2], { category: 'sums' })")
  assert.equal(new Date(time).toISOString(), time)
  first.message = check.failures[0].message = 'rewritten'
  assert.equal(check.failures[0].message, 'check [ 1 ] == [ 2 ]')
})

test('a failure names its check, and tells the actual value from the expected', async () => {
  const { seen } = await outcomeOf(async (c) => {
    c.between(5, 1, 2)
    c.raises(Error, () => {})
    c.raises(TypeError, oops)
    c.rows([{ id: 1 }], [{ id: 2 }], { key: 'id' })
    c.fail({ actual: 1 })
    c(() => false)
  })
  assert.deepEqual(
    seen.map(({ check, actual, expected }) => `${check}: ${actual}; ${expected}`),
    [
      'between: 5; 1 and 2',
      'raises: undefined; Error',
      'raises: [Error: oops]; TypeError',
      'rows: undefined; { id: 2 }',
      'rows: { id: 1 }; undefined',
      'fail: 1; undefined',
      'block: undefined; undefined',
    ],
  )
})

describe('the verdict', () => {
  test('under xfailStrict an unexpected pass is a failure, but a known bug that stays is none', async () => {
    const { seen } = await outcomeOf(
      async (check) => {
        const c = check.with({ xfail: 'known' })
        c.equal(1, 1)
        await c(async () => false)
      },
      { xfailStrict: true },
    )
    assert.deepEqual(
      seen.map(({ kind }) => kind),
      ['failure', 'xfail'],
    )
  })

  const verdict = (options, use) => {
    const check = createChecker({ tb: 'no', ...options })
    use(check)
    return verdictOf(check)
  }

  test('is nothing while only warnings and known bugs have come up', () => {
    const check = createChecker({ failOn: 'high' })
    assert.deepEqual([check.fail(), check.fail({ xfail: 'known' })], [false, false])
    assert.deepEqual(
      [check.anyFailures(), check.failures, verdictOf(check)],
      [false, [], undefined],
    )
    check.fail({ severity: 'high' })
    assert.equal(check.anyFailures(), true)
  })

  test('lists each kind, and counts them apart', () => {
    const text = verdict({ failOn: 'medium' }, (c) => {
      c.fail({ msg: 'a', severity: 'low' })
      c.fail({ msg: 'b', xfail: 'known' })
      c.equal(1, 1, { xfail: 'mended', msg: 'c' })
      c.fail('d\nat e')
    })
    assert.equal(
      text,
      `WARNING: a\n  severity: low\n\nXFAIL: b\n  known bug: known\n\nXPASS: equal passed, but is marked xfail: c\n  known bug: mended\n\nFAILURE: d\n  | at e\n${RULE}\nFailed Checks: 1\nAlso: 1 warning, 1 known bug, 1 unexpected pass`,
    )
  })

  test('under xfailStrict each kind of call that passes unexpectedly fails, once', async () => {
    const { messages } = await outcomeOf(
      async (check) => {
        const c = check.with({ xfail: 'known' })
        c.isTrue(1)
        c.fields({ a: 1 }, { a: 1 })
        c.raises(Error, oops)
        c(() => check.isTrue(1))
        c(() => void check.fail('still broken'))
        c.each([1, 2], () => {})
        await c(async () => {})
        await c.eventually(() => {})
      },
      { xfailStrict: true },
    )
    const names = messages.map((message) => message.replace(' passed, but is marked xfail', ''))
    assert.deepEqual(names, [
      'isTrue',
      'fields',
      'raises',
      'block',
      'still broken',
      'each',
      'block',
      'eventually',
    ])
  })

  test('an unexpected pass fails no block, and calls nobody back', async () => {
    const { result, seen } = await outcomeOf((c) => c(() => c.isTrue(1, { xfail: 'known' })))
    assert.deepEqual([result, seen], [true, []])
  })

  test('maxReport keeps the first failures, which no warning crowds out', () => {
    const text = verdict({ maxReport: 1, failOn: 'medium' }, (c) => {
      for (const msg of ['a', 'b']) c.fail({ msg, severity: 'low' })
      assert.equal(
        c(() => ['c', 'd', 'e'].forEach((msg) => c.fail(msg))),
        false,
      )
    })
    assert.equal(
      text,
      `WARNING: a\n  severity: low\n\nFAILURE: c\n\n… 3 more left out (past maxReport)\n${RULE}\nFailed Checks: 3\nAlso: 2 warnings`,
    )
  })

  test('past maxReport a callback still gets each failure', async () => {
    const { messages, check } = await outcomeOf((c) => [c.fail('a'), c.fail('b')], { maxReport: 1 })
    assert.deepEqual([messages, check.failures.length], [['a', 'b'], 1])
  })

  test('a checkpoint can give its reason', () => {
    const check = createChecker({ tb: 'no' })
    check.assertAll('nothing failed')
    check.fail('a')
    const message = `FAILURE: a\n${RULE}\nFailed Checks: 1\nStopped: no use going on`
    assert.throws(() => check.assertAll('no use going on'), {
      name: 'CheckAssertionError',
      message,
      stack: `CheckAssertionError: ${message}`,
    })
  })
})

describe('limits', () => {
  test('past maxReport a try of eventually is still held back', async () => {
    const check = createChecker({ maxReport: 0 })
    let tries = 0
    assert.equal(await check.eventually(() => check.equal(++tries, 2)), true)
    assert.equal(check.anyFailures(), false)
  })

  test('once maxFail is reached, each further failure stops too, but no known bug does', () => {
    const check = createChecker({ maxFail: 1 })
    for (let n = 0; n < 2; n++) assert.throws(() => check.fail(), /max fail of 1 reached/)
    assert.equal(check.fail({ xfail: 'known' }), false)
  })

  test('past maxTb the one line is that of the check, be it in a block or thrown', async () => {
    const check = createChecker({ maxTb: 0 })
    check.isTrue(0)
    check(oops)
    await check(async () => false)
    const sources = check.failures.map(({ frames }) => frames.map(({ source }) => source).join())
    assert.deepEqual(sources, [
      'check.isTrue(0)',
      "throw new Error('oops')",
      'await check(async () => false)',
    ])
  })

  const twice = (c) => [c.fail(), c.fail()]
  const ways = {
    checks: twice,
    block: (c) => c(() => twice(c)),
    raises: (c) => c.raises(Error, () => twice(c)),
    fields: (c) => c.fields({}, { a: 1, b: 1, c: 1 }),
    each: (c) => c.each([1, 2, 3], async () => c.fail()),
    eventually: (c) => c.eventually(() => twice(c), { timeout: 0 }),
  }
  for (const [name, use] of Object.entries(ways)) {
    test(`maxFail stops ${name}`, async () => {
      const check = createChecker({ maxFail: 2 })
      check.fail({ xfail: 'does not count' })
      await assert.rejects(
        async () => use(check),
        /Failed Checks: 2\nAlso: 1 known bug\nStopped: max fail of 2 reached$/,
      )
      assert.equal(check.failures.length, 2)
    })
  }

  test('the setters change them, and refuse nonsense', () => {
    const check = createChecker({ maxFail: 1 })
    check.setMaxFail(null)
    check.setMaxReport(2)
    check.setMaxTb(1)
    const helper = () => check.fail()
    for (let n = 0; n < 3; n++) helper()
    assert.deepEqual(
      check.failures.map(({ frames }) => frames.length),
      [2, 1],
    )
    assert.throws(
      () => check.setMaxFail(0),
      /maxFail must be a whole number, 1 or more, but setMaxFail\(\) gives 0\./,
    )
    assert.throws(() => check.setMaxReport(), /setMaxReport\(\) gives null/)
    assert.throws(() => check.setMaxTb(1.5), /setMaxTb\(\) gives 1.5/)
  })

  test('maxTb also holds for the failures of eventually', async () => {
    const check = createChecker({ maxTb: 1 })
    const helper = () => check.fail()
    const outer = () => helper()
    await check.eventually(() => [outer(), outer()], { timeout: 0 })
    assert.deepEqual(
      check.failures.map(({ frames }) => frames.map(({ name }) => name).join()),
      ['<anonymous>,outer(),helper()', 'helper()'],
    )
  })
})

describe('options', () => {
  const refusals = [
    [5, 'createChecker() must be an object of options, not 5'],
    [
      { maxfail: 1 },
      "unknown option 'maxfail' in createChecker(). The options are maxFail, maxReport, maxTb, tb, logFile, echo, level, failOn, xfailStrict, redact, doubts, soft, softErrors, baseline, screenshot, timeZone, updateFiles",
    ],
    [
      { maxReport: -1 },
      'maxReport must be a whole number, 0 or more, but createChecker() gives -1',
    ],
    [{ tb: 'long' }, "tb must be one of short, line, no, but createChecker() gives 'long'"],
    [{ echo: 1 }, 'echo must be true or false, but createChecker() gives 1'],
    [
      { redact: ['a', ' '] },
      "redact must be a string or a list of strings, none empty, but createChecker() gives [ 'a', ' ' ]",
    ],
  ]
  for (const [options, problem] of refusals) {
    test(problem, () =>
      assert.throws(() => createChecker(options), { message: `cucumber-check: ${problem}.` }),
    )
  }

  test('undefined leaves a default, and Infinity lifts a limit', () => {
    const check = createChecker({ tb: undefined, maxReport: Infinity })
    for (let n = 0; n < 1001; n++) check.fail()
    assert.equal(check.failures.length, 1001)
  })
})

describe('callbacks', () => {
  test('a check that fails in one does not throw there for maxFail', () => {
    const check = createChecker({ maxFail: 1 })
    const results = []
    check.callOnFail(() => results.push(check.fail()))
    assert.throws(() => check.fail(), /max fail of 1 reached/)
    assert.deepEqual(results, [false])
  })

  test("the run's come first, and each can be removed on its own", () => {
    const check = createChecker({ tb: 'no' })
    const calls = []
    const own = (message) => calls.push(`own ${message}`)
    const removeOne = check.callOnFail(own)
    check.callOnFail(own)
    const removeRuns = callOnFail((message) => calls.push(`run ${message}`))
    check.fail('a')
    removeOne()
    removeRuns()
    check.fail('b')
    assert.deepEqual(calls, [
      'run FAILURE: a',
      'own FAILURE: a',
      'own FAILURE: a',
      'own FAILURE: b',
    ])
  })

  test('a check that fails in one counts, but calls nobody back', () => {
    const check = createChecker({ maxFail: 2 })
    check.callOnFail(() => check(() => check.fail('inner')))
    assert.throws(() => check.fail('outer'), /max fail of 2 reached/)
    assert.deepEqual(
      check.failures.map(({ message }) => message),
      ['outer', 'inner'],
    )
  })

  test('only a function is taken', () => {
    assert.throws(() => callOnFail('log'), /callOnFail needs a function, not 'log'/)
    assert.throws(() => checkFunc(1), /checkFunc needs a function, not 1/)
  })
})
