import assert from 'node:assert/strict'
import { describe, test } from 'node:test'
import { inspect } from 'node:util'
import { outcomeOf } from '../support/outcome.mjs'

const range = (length) => Array.from({ length }, (_, at) => at)
const oops = () => {
  throw new Error('oops')
}
const circle = (n) => {
  const value = { n }
  return (value.self = value)
}

describe('a value is shown', () => {
  const revoked = Proxy.revocable({}, {})
  revoked.revoke()
  const cases = [
    ['a\u00a0b\u200b\n\x1b[31m\u{e0041}', String.raw`'a\u00a0b\u200b\n\x1B[31m\u{e0041}'`],
    ["it's", `"it's"`],
    ['x'.repeat(500), `'${'x'.repeat(160)}…' (500 characters)`],
    [10n, '10n'],
    [circle(1), '{ n: 1, self: [Circular] }'],
    [[[[[[[1]]]]]], '[ [ [ [ [ … ] ] ] ] ]'],
    [range(32), `[ ${range(30).join(', ')}, … 2 more ]`],
    [new Set(['a']), "Set(1) { 'a' }"],
    [new URL('http://a.example/'), "URL 'http://a.example/'"],
    [Object.defineProperty({}, 'a', { get: oops, enumerable: true }), '{ a: [Getter] }'],
    [{ [inspect.custom]: () => 'my\nway' }, 'my\\nway'],
    [new (Object.defineProperty(function () {}, 'name', { get: oops }))(), '<unreadable>'],
    [[revoked.proxy], '[ <unreadable> ]'],
    [Object.create(Object.defineProperty({}, Symbol.toStringTag, { get: oops })), '<unreadable>'],
  ]
  for (const [value, shown] of cases) {
    test(`as ${shown.slice(0, 50)}`, async () => {
      assert.equal((await outcomeOf((c) => c.is(value, 0))).first.actual, shown)
    })
  }

  test('cut short when it has many keys', async () => {
    const wide = Object.fromEntries(range(5000).map((n) => [`k${n}`, n]))
    assert.match((await outcomeOf((c) => c.isNone(wide))).first.actual, /^\{ k0: 0, .{150,155}…$/)
  })
})

describe('a diff', () => {
  const long = 'x'.repeat(100)
  const twin = () => function Cat() {}
  const cases = {
    'is left out where the values say it all': ['cat', 'cut', undefined],
    'is left out between two types': [[1], null, undefined],
    'names each path': [
      { a: { b: 1 }, c: 1 },
      { a: { b: 2 }, d: 1 },
      '- a.b: 2\n+ a.b: 1\n- d: 1\n+ c: 1',
    ],
    'tells undefined from nothing': [{ a: undefined }, {}, '+ a: undefined'],
    'shows one inserted item as one': [[0, 1, 2, 3], [1, 2, 3], '+ [0]: 0'],
    'shows one lost item as one': [[1, 3, 4], [1, 2, 3, 4], '- [1]: 2'],
    'finds an item in a long list': [range(20_000), range(20_000).with(9, 0), '- [9]: 0\n+ [9]: 9'],
    'shows the members of Sets': [new Set([1, { a: 1 }, 2]), new Set([{ a: 1 }, 2, 3]), '- 3\n+ 1'],
    'shows the entries of Maps': [
      new Map([['a', 1]]),
      new Map([['b', 1]]),
      "- ['b']: 1\n+ ['a']: 1",
    ],
    'shows the messages of errors': [
      new Error('a'),
      new Error('b'),
      "- message: 'b'\n+ message: 'a'",
    ],
    'follows a circle once': [circle(1), circle(2), '- n: 2\n+ n: 1'],
    'names another prototype': [
      new (twin())(),
      new (twin())(),
      '- Cat {}\n+ Cat {}\n  their prototypes differ',
    ],
    'says when two values print alike': [
      [Symbol('a')],
      [Symbol('a')],
      '- [0]: Symbol(a)\n+ [0]: Symbol(a)\n  they look the same when printed, but they are different',
    ],
    'goes line by line': [
      'a\nb \nc\nd',
      'z\na\nb\nc',
      "- line 1: 'z'\n- line 2: 'b'\n+ line 2: 'b '\n+ line 4: 'd'",
    ],
    'finds the place in a long line': [
      `${long}a`,
      `${long}b`,
      `- …'${long.slice(70)}b'\n+ …'${long.slice(70)}a'\n  the first difference is at character 101`,
    ],
    'names letters that look alike': [
      '\u0430',
      'a',
      "- 'a'\n+ '\u0430'\n  the first difference is at character 1: U+0430 in place of U+0061",
    ],
    'names a whole emoji': [
      '😀',
      '😁',
      "- '😁'\n+ '😀'\n  the first difference is at character 1: U+1F600 in place of U+1F601",
    ],
  }
  for (const [name, [actual, expected, diff]] of Object.entries(cases)) {
    test(name, async () => {
      assert.equal((await outcomeOf((c) => c.equal(actual, expected))).first.diff, diff)
    })
  }

  test('stops after 24 lines', async () => {
    const { first } = await outcomeOf((c) => c.equal(range(100), []))
    assert.deepEqual(first.diff.split('\n').slice(23), ['+ [23]: 23', '  … and more'])
  })

  test('keeps what it has found when a getter throws', async () => {
    const actual = Object.defineProperty({ a: 1 }, 'b', { get: oops, enumerable: true })
    const { first } = await outcomeOf((c) => c.equal(actual, { a: 2 }))
    assert.equal(
      first.diff,
      '- a: 2\n+ a: 1\n  the values cannot be followed any further: [Error: oops]',
    )
  })

  test('also comes with is', async () => {
    assert.equal((await outcomeOf((c) => c.is('a\nb', 'a'))).first.diff, "+ line 2: 'b'")
  })
})

describe('redact hides a secret', () => {
  const secret = ['hun', 'ter2'].join('')
  const ways = {
    'in an object': (c) => c.equal({ user: { Password: secret } }, { user: { Password: 'other' } }),
    'in a Map': (c) => c.isNone(new Map([['password', secret]])),
    'in a URL': (c) => c.isNone(new URL(`http://a.example/?password=${secret}&b=1`)),
    'in JSON text': (c) => c.equal(`{\n"password": "${secret}"}`, '{\n"password": "other"}'),
    'at a path': (c) => c.fields({ password: { text: secret } }, { password: { text: 'other' } }),
    'in a column': (c) =>
      c.rows([{ id: 1, password: secret }], [{ id: 1, password: 'other' }], { key: 'id' }),
    'that a note names': (c) =>
      c.equal(secret, 'other', { field: 'password', msg: `was ${secret}` }),
    'in parameters': (c) =>
      c(`for ${secret}`, { password: secret, copy: secret }, () =>
        c.equal([secret], [secret, secret]),
      ),
    'in a thrown error': (c) =>
      c(() => assert.deepEqual({ password: secret }, { password: 'other' })),
    'where it turns up without its name': (c) => c.equal({ password: [secret] }, [secret]),
    'in a line of code': (c) => c.isNone({ password: 'hunter2' }),
  }
  for (const [name, use] of Object.entries(ways)) {
    test(name, async () => {
      const textOf = async (options) => JSON.stringify((await outcomeOf(use, options)).seen)
      assert.ok((await textOf()).includes(secret))
      const text = await textOf({ redact: 'password' })
      assert.ok(!text.includes(secret) && text.includes('[redacted]'), text)
    })
  }

  test('and nothing else', async () => {
    const use = (c) =>
      c('user', { id: 1 }, () => c.equal({ password: secret, n: 1 }, { password: secret, n: 2 }))
    const { first } = await outcomeOf(use, { redact: ['password'] })
    assert.equal(
      first.message,
      'check { password: [redacted], n: 1 } == { password: [redacted], n: 2 }',
    )
    assert.deepEqual(
      [first.diff, first.scope, first.params],
      ['- n: 2\n+ n: 1', 'user (id=1)', { id: '1' }],
    )
  })
})

describe('a traceback', () => {
  const trace = async (use, options) =>
    (await outcomeOf(use, options)).first.frames
      .filter(({ file }) => file.endsWith('format.test.mjs'))
      .map(({ name, source }) => `${name} ${source}`)

  test('leads from an async block to the line that threw, each line once', async () => {
    async function opener(c) {
      return c(async () => {
        await null
        oops()
      })
    }
    assert.deepEqual((await trace(opener)).slice(2), [
      'opener() return c(async () => {',
      'opener() oops()',
      "oops() throw new Error('oops')",
    ])
  })

  test('leads from an async block to a check in it', async () => {
    function opener(c) {
      return c(async () => {
        await null
        c.fail()
      })
    }
    assert.deepEqual((await trace(opener)).slice(-2), [
      'opener() return c(async () => {',
      'opener() c.fail()',
    ])
    assert.deepEqual(await trace(opener, { tb: 'line' }), ['<anonymous> c.fail()'])
  })

  test('joins a call that is spread over several lines', async () => {
    function spread(c) {
      // prettier-ignore
      c.equal(
        1,
        2,
      )
      c.isTrue(true)
    }
    assert.equal((await trace(spread)).at(-1), 'spread() c.equal(1, 2)')
  })

  test('does without the text of a file that is gone', async () => {
    const error = Object.assign(new Error('gone'), {
      stack: `Error\n    at lost (${process.cwd()}/gone.js:3:1)`,
    })
    const { first } = await outcomeOf((c) => c.fail(error))
    assert.deepEqual(first.frames.at(-1), { file: 'gone.js', line: 3, name: 'lost()', source: '' })
  })

  test('leaves out code that eval runs, but not a function whose name begins with eval', async () => {
    const file = `${process.cwd()}/gone.js`
    const stack = [
      'Error',
      `    at Page.eval (eval at run (${file}:9:1), <anonymous>:1:5)`,
      `    at eval (eval at run (${file}:9:1), <anonymous>:1:7)`,
      `    at evaluateOrder (${file}:3:1)`,
    ].join('\n')
    const { first } = await outcomeOf((c) => c.fail(Object.assign(new Error('gone'), { stack })))
    assert.deepEqual(
      first.frames.filter((frame) => frame.file.startsWith('gone.js')),
      [{ file: 'gone.js', line: 3, name: 'evaluateOrder()', source: '' }],
    )
  })
})
