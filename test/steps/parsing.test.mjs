import assert from 'node:assert/strict'
import { describe, test } from 'node:test'
import { createChecker, like } from 'cucumber-check'
import fc from 'fast-check'
import { findings } from '../support/code-cases.mjs'
import { SEEDED } from '../support/outcome.mjs'
import { runCucumber } from '../support/project.mjs'
import { docString, table, WITH_STEPS } from '../support/step-cases.mjs'

const row = (field, check, expected) =>
  `"it" should have:${table('field | check | expected', `${field} | ${check} | ${expected}`)}`
const json = (text, verb = 'match this JSON', path = 'it') =>
  `"${path}" should ${verb}:${docString(text)}`
const rows = (cell) => `"it.rows" should have these rows in this order:${table('name', cell)}`
const FAILS = /^FAILURE/
const leftover = (where, words) =>
  new RegExp(`^ERROR: .*${where}.*words are left over after .*: ${words}\\. (Write|Only|This)`, 's')

describe('words that are left over', () => {
  const world = String.raw`{ it: { e: 'error', n: 5, ns: [5], rows: [{ name: 'a' }], day: '2026-03-06',
    joi: '"name" is required', said: 'He said "hi" to me', nail: '5" nail', sum: '1 / 2',
    prose: 'tea or coffee', log: '[INFO] (done)', odd: '[(1, 2)]', box: '(empty box)' } }`
  const inRow = (words) => leftover('row 2 of the table', words)
  findings({ world }, [
    [json('{\n"e": (does not contain "error" or "fail")\n}'), leftover('line 2', 'or "fail"')],
    [json('{ "e": (contains "e" please) }'), leftover('placeholder', 'please')],
    [json('{ "e": (is a string or null) }'), leftover('placeholder', 'or null')],
    [json('{ "ns": (does not contain 5 or 6) }'), leftover('placeholder', 'or 6')],
    [json('{ "ns": (each: 5 or 6) }'), /^ERROR: .*Words are left over: write one value/],
    [row('e', 'does not contain', '"error" or "fail"'), inRow('or "fail"')],
    [row('e', 'contains', "'error', 'fail'"), inRow(", 'fail'")],
    [row('e', 'does not equal', '“error” “fail”'), inRow('“fail”')],
    [row('e', 'does not contain', '"error" anywhere'), inRow('anywhere')],
    [row('e', 'contains', '"E" ignoring case'), /ignoring case\. Only equals has a form/],
    [row('e', 'does not start with', 'E ignoring case'), inRow('ignoring case')],
    [row('e', 'does not equal', 'the value of "it.e" or "x"'), inRow('or "x"')],
    [row('e', 'does not match', '/error/ or /fail/'), inRow('or /fail/')],
    [row('e', 'does not match', '/ERROR/ ignoring case'), inRow('ignoring case')],
    [row('e', 'is not one of', 'a, error or fail'), inRow('or fail')],
    [row('e', 'is not one of', "'error', 'fail'"), /^ERROR: .*quotes of 'error' would be a part/],
    [row('e', 'is not one of', '["a"] or ["error"]'), /^ERROR: .*row 2.*Words are left over/],
    [row('ns', 'does not contain', '{"a": 1} please'), /^ERROR: .*row 2.*Words are left over/],
    [row('n', 'is between', '1 and 5 exclusive'), inRow('exclusive')],
    [row('n', 'is at least', '5 or more'), inRow('or more')],
    [row('"e" or "n"', 'does not exist', ''), inRow('or "n"')],
    [row('e', 'does not equal', '(contains "error" or "fail")'), inRow('or "fail"')],
    [rows('"a" or "b"'), inRow('or "b"')],
    [rows('"A" ignoring case'), inRow('ignoring case')],
    [rows('(contains "a" or "b")'), inRow('or "b"')],
    ['"it.e" should not match /error/ or /fail/', leftover('', 'or /fail/')],
    ['"it.ns" should not contain [5] or [6]', /^ERROR: .*Words are left over/],
    // These are one value each.
    [row('e', 'equals', '"ERROR" ignoring case')],
    [row('e', 'does not equal', '"ERROR" ignoring case'), FAILS],
    [row('joi', 'equals', '"name" is required')],
    [row('joi', 'equals', '"age" is required'), FAILS],
    [row('joi', 'does not equal', String.raw`"\"name\" is required"`), FAILS],
    [row('said', 'equals', '"He said "hi" to me"')],
    [row('said', 'does not equal', '"He said "hi" to me"'), FAILS],
    [row('nail', 'does not equal', '"5" nail"'), FAILS],
    [row('prose', 'does not equal', 'tea or coffee'), FAILS],
    [row('prose', 'is one of', 'milk, tea or coffee')],
    [row('day', 'is at least', '5 March 2026')],
    [row('day', 'is at least', '5 Mar 26'), FAILS],
    [row('log', 'does not equal', '[INFO] (done)'), FAILS],
    [row('log', 'equals', '[INFO] (done)')],
    [row('odd', 'equals', '[(1, 2)]')],
    [row('e', 'equals', '(empty box)'), FAILS],
    ['"it.sum" should match /1 / 2/'],
  ])
})

describe('expected JSON', () => {
  const world = String.raw`{ it: { a: '12', text: 'é\n\\', list: [1, 2], bytes: Uint8Array.of(1),
    users: [{ id: 1, tags: [{ n: 'x' }] }], user: { id: 1 } } }`
  const notObject = /^FAILURE.*needs an object, not/s
  findings({ world }, [
    [json(String.raw`{ "a": (does not match "\\d") }`), FAILS],
    [json(String.raw`{ "a": (matches "^\\d+$"), "text": (equals "\u00e9\n\\") }`)],
    [json(String.raw`{ "text": (is one of ["\u00e9\n\\"]), "a": (optional: matches '\\d') }`)],
    [json(String.raw`{ "a": (matches "^\d+$") }`)],
    [json(String.raw`{ "a": (matches "\\d\d") }`), /^ERROR: .*write every backslash twice/],
    [json(String.raw`{ "a": (does not match "\b12\b") }`), /^ERROR: .*is a backspace/],
    [json('{\n"a": (contains "x"),\n"a": (contains "1") }'), /"a" is repeated at line 3/],
    [json(String.raw`{ "user": { "id": 2, "\u0069d": 1 } }`), /^ERROR: .*is repeated/],
    ['"it.user" should equal {"id": 2, "id": 1}', /^ERROR: .*"id" is repeated/],
    [row('user', 'equals', '{"id": 2, "id": 1}'), /^ERROR: .*row 2.*"id" is repeated/],
    [json('{ "user": { "id": 1 }, "users": [{ "id": 1 }] }')],
    [json('{ "0": 1 }', undefined, 'it.list'), notObject],
    [json('{ "list": { "length": 2 } }'), notObject],
    [json('{ "a": { "0": "1" } }'), notObject],
    [json('{ "bytes": { "0": 1 } }'), notObject],
    [
      json(
        '{ "users": (contains { "id": (is an integer), "tags": (contains { "n": (exists) }) }) }',
      ),
    ],
    [json('{ "users": (contains { "id": (is a string), "tags": (is a list) }) }'), FAILS],
    [json('{ "user": (does not equal { "id": (is an integer) }) }'), FAILS],
    [json('{ "user": (is one of [{ "id": (is an integer) }]), "list": (equals [(exists), 2]) }')],
    [row('users', 'contains', '{ "id": (is an integer), "tags": (is a list) }')],
    [row('users', 'contains', '{ "id": (is an intger) }'), /^ERROR: .*unknown comparison/],
  ])
})

describe('an object without a prototype', () => {
  const support = 'const bare = (fields) => Object.assign(Object.create(null), fields)'
  const world = `{ it: { user: bare({ id: 1, in: bare({ n: 2 }) }), mixed: [{ id: 1 }, bare({ id: 2 })],
    plain: { id: 1, in: { n: 2 } }, twice: [{ id: 1 }, bare({ id: 1 })],
    rows: [{ k: 1, v: bare({ n: 2 }) }], plainRows: [{ k: 1, v: { n: 2 } }] } }`
  const USER = '{"id": 1, "in": {"n": 2}}'
  const bothWays = (path, words) => [
    [`"it.${path}" should ${words}`],
    [`"it.${path}" should not ${words}`, FAILS],
  ]
  findings({ world, support }, [
    ...bothWays('user', `equal ${USER}`),
    ...bothWays('user', 'equal {"id": (is a number), "in": (optional: {"n": 2})}'),
    ...bothWays('user', 'equal the value of "it.plain"'),
    ...bothWays('plain', 'equal the value of "it.user"'),
    ...bothWays('user', `be one of [${USER}]`),
    ...bothWays('user', `equal this JSON:${docString(USER)}`),
    ...bothWays('mixed', `equal this JSON in any order:${docString('[{"id": 2}, {"id": 1}]')}`),
    ...bothWays('mixed', 'contain {"id": 2}'),
    ...bothWays('mixed', 'contain {"id": (is at least 2)}'),
    ...bothWays('mixed', 'contain all of [{"id": 2}, {"id": 1}]'),
    ...bothWays('mixed', 'have the same items as [{"id": 2}, {"id": 1}]'),
    ['"it.twice" should have no duplicates', /repeats item \[0\]/],
    [row('user', 'equals', USER)],
    [row('user', 'does not equal', USER), FAILS],
    [row('mixed', 'does not contain', '{"id": 2}'), FAILS],
    [`"it.rows" should have these rows in this order:${table('k | v', '1 | {"n": 2}')}`],
    ['"it.rows" should have the rows of the value of "it.plainRows" in this order'],
  ])

  test('in code it is a failure that says why', () => {
    const check = createChecker()
    const bare = Object.assign(Object.create(null), { id: 1 })
    check.equal([bare], [{ id: 1 }])
    check.equal(bare, { id: like.integer })
    check.isIn({ id: 1 }, [bare])
    assert.equal(check.failures.length, 3)
    for (const { message } of check.failures) assert.match(message, /one has no prototype/)
  })
})

describe('a getter that returns a promise', () => {
  const support = `class Order {
    #total = 42
    get total() { return Promise.resolve(this.#total) }
    get state() { return this.#total > 0 ? 'paid' : 'free' }
    get lost() { return Promise.reject(new Error('no connection')) }
    get broken() { throw new Error('closed') }
  }`
  const world = `{ it: new Order(), plain: { a: 1, get lines() { return Promise.resolve([{ get n() { return Promise.resolve(1) } }, { n: 2 }]) } },
    map: new Map([['a', Promise.resolve(1)], ['b', 2]]) }`
  const LINES = '{ "a": 1, "lines": [{ "n": 1 }, { "n": 2 }] }'
  findings({ world, support }, [
    [json('{ "total": 42, "state": "paid", "other": (does not exist) }')],
    [json('{ "total": (is less than 42) }'), /^FAILURE(?!.*await).*total/s],
    [json('{ "lost": 1, "total": 41 }'), /lost.*no connection|no connection.*lost/s, /total/],
    [json('{ "broken": 1 }'), /closed/],
    [json(LINES, 'equal this JSON', 'plain')],
    [json(LINES, 'not equal this JSON', 'plain'), /^FAILURE(?!.*await)/s],
    [json('{ "lines": [{ "n": 2 }, { "n": 1 }] }', 'match this JSON in any order', 'plain')],
    [json('{ "lines": (each: { "n": (is an integer) }) }', undefined, 'plain')],
    [json('{ "a": 1, "b": 2 }', undefined, 'map')],
  ])
})

describe('properties', () => {
  const quoted = fc.constantFrom('"a"', '"ab"', '"a b"', '"a or b"')
  const number = fc.constantFrom('1', '2', '2.5')
  const joined = (...parts) => fc.tuple(...parts).map((words) => words.join(' '))
  const list = fc.constantFrom('["a", "ab"]', '[1, 2]', '[{"a": (is a number)}]')
  const record = fc.constantFrom('{"a": 1}', '{"a": (is at least 2)}')
  const word = (...words) => fc.constantFrom(...words)
  const texts = word('a', 'ab', 'A', 'a b')
  const numbers = word(1, 2, 3)
  const records = word({ a: 1 }, { a: 2 })
  const lists = fc.oneof(
    ...[texts, numbers, records].map((item) => fc.array(item, { maxLength: 2 })),
  )
  // Each is a phrase, its operand, and a value of a type that suits them.
  const expectation = fc.oneof(
    fc.tuple(word('equal', 'contain', 'start with', 'end with', 'match'), quoted, texts),
    fc.tuple(word('equal'), joined(quoted, word('ignoring case')), texts),
    fc.tuple(word('match'), word('/a/', '/^A/i'), texts),
    fc.tuple(word('be at least', 'be less than', 'be about'), number, numbers),
    fc.tuple(word('be between'), joined(word('1'), word('and'), number), numbers),
    fc.tuple(word('be one of'), list, fc.oneof(texts, numbers, records)),
    fc.tuple(word('contain any of', 'have the same items as'), list, lists),
    fc.tuple(word('equal'), record, records),
    fc.tuple(word('contain'), record, fc.array(records, { maxLength: 2 })),
    fc.tuple(word('be empty', 'be a list'), word(''), lists),
  )

  /** Runs each case as a sentence, a table row and a placeholder. */
  async function runInThreeForms(cases) {
    const steps = cases.flatMap(([phrase, operand], at) => {
      const words = `${phrase} ${operand}`.trim()
      return [
        `"all[${at}].v" should ${words}`,
        row('v', phrase, operand).replace('"it"', `"all[${at}]"`),
        json(`{ "v": (${words}) }`, undefined, `all[${at}]`),
      ]
    })
    const run = await runCucumber({
      config: WITH_STEPS,
      options: { doubts: 'off' },
      support: `Before(function () { this.all = ${JSON.stringify(cases.map(([, , v]) => ({ v })))} })`,
      feature: steps.map((step, at) => `Scenario: ${at}\nThen ${step}\n`).join(''),
    })
    const results = run.scenarios.map(({ status, failures }) =>
      status === 'passed' ? status : failures.length > 0 ? 'failed' : 'error',
    )
    return cases.map((_, at) => results.slice(3 * at, 3 * at + 3))
  }

  test('a sentence, a table row and a placeholder with the same words agree', async () => {
    const cases = fc
      .sample(fc.tuple(word('', 'not '), expectation), { ...SEEDED, numRuns: 50 })
      .map(([not, [phrase, ...rest]]) => [not + phrase, ...rest])
    const results = await runInThreeForms(cases)
    results.forEach(([sentence, ...others], at) => {
      assert.notEqual(sentence, 'error', JSON.stringify(cases[at]))
      assert.deepEqual(others, [sentence, sentence], JSON.stringify(cases[at]))
    })
    assert.deepEqual(new Set(results.flat()), new Set(['passed', 'failed']))
  })

  test('a word that is added to an expectation never lets it pass', async () => {
    const extra = word('please', 'or "b"', 'and 3', 'or /b/', 'in any order', 'ignoring spaces')
    const cases = fc
      .sample(fc.tuple(word('', 'not '), expectation, extra), { ...SEEDED, numRuns: 50 })
      .map(([not, [phrase, operand, value], more]) => [
        not + phrase,
        `${operand} ${more}`.trim(),
        value,
      ])
    const results = await runInThreeForms(cases)
    results.forEach(([sentence, cell, placeholder], at) => {
      const message = JSON.stringify(cases[at])
      assert.deepEqual([sentence, placeholder], ['error', 'error'], message)
      // In a cell that is not negated, the words may be a part of the expected text.
      assert.match(cell, cases[at][0].startsWith('not') ? /error/ : /error|failed/, message)
    })
  })
})
