import assert from 'node:assert/strict'
import { describe, test } from 'node:test'
import { runCucumber } from '../support/project.mjs'
import { docString, stepCases, table, WITH_STEPS } from '../support/step-cases.mjs'

const world = `{
  n: 5, text: 'hello', list: [1, 2], none: null, yes: true, empty: [], big: 9007199254740993n,
  day: new Date('2026-03-04'), iso: '2026-03-04T10:00:00Z', user: { name: 'Ann', 'a.b': 1, roles: ['admin'] },
  items: [{ price: 1 }, { price: 0 }, {}], headers: new Headers({ etag: 'x' }), set: new Set(['a']),
  later: Promise.resolve({ id: 1 }), nothing: Promise.resolve(), act() {},
  page: new (class { get title() { return 'Shop' } get broken() { throw new Error('closed') } get refused() { return Promise.reject('no') } })(),
  job: { tries: 0, get state() { return ++this.tries > 2 ? 'done' : 'busy' } },
}`

describe('each comparison and its negation', () => {
  const pairs = [
    ['n', 'equal 5', 'equal "5"'],
    ['user.roles', 'equal ["admin"]', 'equal []'],
    ['big', 'equal 9007199254740993', 'equal 9007199254740992'],
    ['day', 'equal "2026-03-04"', 'equal "2026-03-05"'],
    ['text', 'equal “hello”', "equal 'Hello'"],
    ['n', 'equal the value of "n"', 'equal the value of "list[0]"'],
    ['text', 'contain "ell"', 'contain "x"'],
    ['list', 'contain 2', 'contain 3'],
    ['user', 'contain "name"', 'contain "Ann"'],
    ['text', 'start with "he"', 'start with "lo"'],
    ['text', 'end with "lo"', 'end with "l."'],
    ['text', String.raw`match "^\w+$"`, String.raw`match "\d"`],
    ['text', 'match /^H/i', 'match /^H/'],
    ['n', 'be greater than 4', 'be greater than 5'],
    ['n', 'be less than 6', 'be less than 5'],
    ['n', 'be at least 5', 'be at least 6'],
    ['n', 'be at most 5', 'be at most 4'],
    ['iso', 'be greater than "2026-03-04T10:30:00+01:00"', 'be greater than "2026-03-05"'],
    ['text', 'be greater than "a"', 'be greater than "z"'],
    ['n', 'be between 5 and 5', 'be between 6 and 7'],
    ['n', 'be between 1 and 9007199254740993', 'be between 6 and 9007199254740993'],
    ['n', 'be between the value of "list[0]" and 9', 'be between 1 and 4'],
    ['n', 'be about 5.000001', 'be about 5.1'],
    ['n', 'be about 6 within 1', 'be about 6 within 0.9'],
    ['n', 'be about 10 within 50%', 'be about 10 within 49 %'],
    ['list', 'be about [1.1, 2] within 0.2', 'be about [1.1, 2]'],
    ['n', 'be one of [4, 5]', 'be one of ["5"]'],
    ['list[0]', 'be one of the value of "list[*]"', 'be one of the value of "set"'],
    ['yes', 'be true', 'be false'],
    ['list', 'have length 2', 'have length 3'],
    ['text', 'have length the value of "n"', 'have length 0'],
  ].flatMap(([path, holds, fails]) => [
    [path, holds, true],
    [path, fails, false],
  ])
  const qualities = [
    ['be empty', 'empty', 'user'],
    ['be empty', 'items[2]', 'page'],
    ['exist', 'none', 'user.password'],
    ['be a string', 'text', 'n'],
    ['be a number', 'big', 'text'],
    ['be a boolean', 'yes', 'n'],
    ['be a list', 'set', 'user'],
    ['be a date', 'day', 'text'],
    ['be a date', 'iso', 'n'],
    ['be an object', 'user', 'list'],
  ].flatMap(([phrase, holds, fails]) => [
    [holds, phrase, true],
    [fails, phrase, false],
  ])

  test('pass on opposite values, and a failure is soft', async () => {
    const steps = [...pairs, ...qualities].flatMap(([path, claim, holds]) => [
      [`"${path}" should ${claim}`, holds],
      [`"${path}" should not ${claim}`, !holds],
    ])
    const run = await runCucumber({
      config: WITH_STEPS,
      support: `Before(function () { Object.assign(this, ${world}) })`,
      feature: `Scenario: All\n${steps.map(([text]) => `Then ${text}\n`).join('')}`,
    })
    assert.deepEqual(
      run.steps.map(({ status }, at) => `${steps[at][0]}: ${status}`),
      steps.map(([text, holds]) => `${text}: ${holds ? 'passed' : 'failed'}`),
    )
    assert.equal(run.total, steps.length / 2)
  })
})

describe('sentences', () => {
  const support = `
    Then('{string} should be visible', (_) => {})
    Then('{string} should contain a link', (_) => {})
    defineComparison('be even', async (n) => n % 2 === 0)
    defineComparison('divide', (n, other) => other % n === 0)
    defineComparison('be vague', () => 1)
    defineComparison('satisfy', () => { throw new TypeError('no b') })`
  stepCases({ world, support }, [
    ['"n" should equal 6', 'n should equal 6, but is 5'],
    [
      '"n" should equal the value of "list[-1]"',
      'n should equal the value of "list[-1]" (2), but is 5',
    ],
    [
      '"items[*].price" should be greater than 0',
      'items[1].price should be greater than 0, but is 0',
      'items[2].price does not exist: items[2] has no keys',
    ],
    ['"list" should have length 3', 'list should have length 3, but its length is 2'],
    ['"n" should not be between 1 and 9', 'n should not be between 1 and 9, but is 5'],

    ['"user["a.b"]" should equal 1'],
    ['"headers.ETag" should equal "x"'],
    ['"set[0]" should equal "a"'],
    ['"text.length" should equal 5'],
    ['"later.id" should equal 1'],
    ['"page.title" should equal "Shop"'],
    ['"user.constructor" should not exist'],
    [
      '"user.nmae.first" should not equal 1',
      'user.nmae.first does not exist: user has the keys name, a.b, roles',
    ],
    ['"page.x" should exist', 'page.x does not exist: page has the keys title, broken, refused'],
    ['"headers.x" should exist', 'headers.x does not exist: headers has the keys etag'],
    ['"none.x" should exist', 'none.x does not exist: none is null'],
    ['"n.x" should exist', 'n.x does not exist: n is a number'],
    ['"list[2]" should exist', 'list[2] does not exist: list is a list of 2'],
    ['"nothing" should exist', 'nothing does not exist: its promise gave undefined'],
    ['"page.broken" should not exist', 'page.broken cannot be read: closed'],
    ['"page.refused" should not exist', 'page.refused cannot be read: no'],
    ['"empty[*].x" should exist', 'empty[*].x has nothing to check: empty is an empty list'],
    [
      '"n" should not equal the value of "user.x"',
      'user.x does not exist: user has the keys name, a.b, roles',
    ],
    [
      '"act" should not equal 1',
      'act should not equal 1, but is act (it is a function, and a path calls nothing)',
    ],

    ['"n" should not be true', 'n should not be true, but is 5 (it is not a boolean)'],
    [
      '"n" should not be empty',
      'n should not be empty, but is 5 (only text, lists and objects can be empty)',
    ],
    [
      '"n" should not have length 1',
      'n should not have length 1, but is 5 (only text and lists have a length)',
    ],
    [
      '"text" should not have length 1.5',
      "text should not have length 1.5, but is 'hello' (that is not a whole number)",
    ],
    [
      '"text" should not start with 1',
      "text should not start with 1, but is 'hello' (that is not text: put it in quotes)",
    ],
    [
      '"n" should not be one of the value of "n"',
      'n should not be one of the value of "n" (5), but is 5 (that is not a list)',
    ],
    [
      '"none" should not be greater than 1',
      'none should not be greater than 1, but is null (cannot compare null with a number)',
    ],
    [
      '"none" should not contain 1',
      'none should not contain 1, but is null (cannot look inside null)',
    ],
    [
      '"n" should not be between 9 and 1',
      'n should not be between 9 and 1, but is 5 (the low end is above the high end)',
    ],

    ['"job.state" should eventually equal "done"'],
    ['"job.state" must eventually equal "done" within 2 seconds'],
    ['"n" should eventually equal 6 within 0.1 seconds', 'n should equal 6, but is 5'],

    [`"user" should match this JSON:${docString('{ “roles”: [“admin”] }')}`],
    [
      `"user" should match this JSON:${docString('{ "name": "Bo", "age": 3 }')}`,
      "user.name should equal 'Bo', but is 'Ann'",
      'user.age should equal 3, but is missing',
    ],
    [
      `"later" should equal this JSON:${docString('{}')}`,
      'later should equal this JSON, but differs at later.id',
    ],
    [
      `"later" should not equal this JSON:${docString('{ "id": 1 }')}`,
      'later should not equal this JSON, but is { id: 1 }',
    ],
    [
      `"user" should match this JSON:${docString('{\n"a": 1,\n}')}`,
      /the doc string: broken JSON( at line 3: Expected double-quoted|: JSON Parse error)/,
    ],
    [
      `"user" should match this JSON:${docString('{\n"name": "Ann",\n"roles": oops,\n"more": 1234567890\n}')}`,
      /broken JSON( at line 3: Unexpected token 'o'$|: JSON Parse error)/m,
    ],

    ['"list[1]" should be even'],
    ['"n" should be even', 'n should be even, but is 5'],
    ['"n" should not divide 10', 'n should not divide 10, but is 5'],
    [
      `"list" should have:${table('field | check | expected', '[1] | divides | 10', '[0] | is not even |')}`,
    ],
    [
      '"n" should not be vague',
      'n should not be vague, but is 5 (the comparison must return true or false)',
    ],
    [
      '"n" should not satisfy',
      'n should not satisfy, but is 5 (the comparison threw TypeError: no b)',
    ],
    ['"n" should be visible'],
    ['"n" should contain a link'],

    ['"a..b" should exist', /the path "a..b" is broken at character 2/],
    ['"n" should equal 1,5', /InputError: 1,5 cannot be read as a number. Write it like 1234.5/],
    ['"text" should match "("', /InputError: Invalid regular expression/],
    ['"n" should be about 5 within -1', /within needs a number or a percentage, not -1/],
    ['"n" should be about 5 within 1,000', /within 1,000: the cell is ambiguous/],
  ])
})

test('must and the checkpoint stop the scenario, also under @soft and failOn', async () => {
  const run = await runCucumber({
    config: WITH_STEPS,
    options: { failOn: 'medium' },
    feature: `@soft
      Feature: Stops
        Background:
          Given \`this.n = 1\`
        Scenario: must
          Then "n" should equal 2
          And "n" must equal 1
          And "n" must equal 3
          And "n" should equal 4
        Scenario: must eventually
          Then "n" must eventually equal 2 within 0.1 seconds
          And "n" should equal 1
        Scenario: checkpoint
          Then all checks so far must have passed
          And "n" should equal 2
          And all checks so far must have passed
          And "n" should equal 4`,
  })
  assert.deepEqual(
    run.scenarios.map(({ statuses, total }) => [statuses, total]),
    [
      ['passed, failed, passed, failed, skipped', 2],
      ['passed, failed, skipped', 1],
      ['passed, passed, failed, failed, skipped', 1],
    ],
  )
  assert.match(run.verdict, /Stopped: a must step failed$/)
})

test('a comparison can be defined before the steps are loaded, but not twice or badly', async () => {
  const run = await runCucumber({
    config: { requireModule: [] },
    support: `
      defineComparison('be odd', (n) => n % 2 === 1)
      require('cucumber-check/steps')
      assert.throws(() => defineComparison('be odd', () => true), /'be odd' is defined already/)
      assert.throws(() => defineComparison('not be odd', () => true), /needs the plain words/)
      assert.throws(() => defineComparison('be new'), /needs a function for 'be new'/)`,
    feature: 'Scenario: Odd\nGiven `this.n = 1`\nThen "n" should be odd',
  })
  assert.deepEqual([run.code, run.statuses], [0, 'passed, passed'], run.output)
})
