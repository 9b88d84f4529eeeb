import assert from 'node:assert/strict'
import fs from 'node:fs'
import path from 'node:path'
import { test } from 'node:test'
import { createChecker } from 'cucumber-check'
import { Collector } from '../../dist/src/collector/collector.js'
import { DEFAULT_OPTIONS } from '../../dist/src/collector/options.js'
import { Claims } from '../../dist/src/golden/claims.js'
import { GoldenFile } from '../../dist/src/golden/golden-file.js'
import { parseIgnored } from '../../dist/src/language/ignoring.js'
import { runTask } from '../../dist/src/language/task.js'
import { WorldReader } from '../../dist/src/language/world-reader.js'
import { makeFolder, ROOT } from '../support/project.mjs'

const folder = makeFolder()
const UUID = '0b9e6c1e-52c7-4f0b-9a53-7d0c6a1f2e34'
let fileCount = 0

function fileWith(content, extension = 'json') {
  const file = path.join(folder, `${fileCount++}.${extension}`)
  if (content !== undefined) fs.writeFileSync(file, content)
  return file
}

/** Makes one check in a run of its own, as a sentence does. */
function evaluate(
  file,
  value,
  { updateFiles = false, redact = [], field = '', addClaim, ...request } = {},
) {
  const claims = []
  const written = []
  const updates = {
    scenario: '',
    attempt: 1,
    claimsOf: () => claims,
    addClaim: (_, claim) => (addClaim ? addClaim(claims, claim) : claims.push(claim)),
    noteWrite: (name) => written.push(name),
  }
  const host = { cwd: folder, dataFolder: folder, fileUpdates: () => updates }
  const collector = new Collector({ ...DEFAULT_OPTIONS, updateFiles, redact }, host)
  const golden = new GoldenFile({ file, ...request }, new WorldReader({}), collector)
  const results = runTask(golden.evaluate({ path: field, value }))
  const failed = results.filter(({ mismatches }) => mismatches.some(({ kind }) => kind !== 'doubt'))
  return { failed, written, lines: failed.map(({ expectedAt }) => expectedAt?.line) }
}

/** Returns the bytes of a file after an update, with which the value must then pass. */
function updated(before, value, { extension, ...options } = {}) {
  const file = fileWith(before, extension)
  assert.deepEqual(evaluate(file, value, { ...options, updateFiles: true }).failed, [])
  assert.deepEqual(evaluate(file, value, options).failed, [])
  return fs.readFileSync(file)
}

const MATCH = { isMatch: true }
const ANY_ORDER = { isAnyOrder: true }
const TEXT = { extension: 'txt' }
const SECRET = { redact: ['token'] }

const UPDATES = {
  'a new file has placeholders for what changes in each run': [
    undefined,
    {
      id: UUID,
      at: new Date().toISOString(),
      day: '2020-01-01T00:00:00Z',
      list: [{}, [], -0, 2n ** 64n],
    },
    '{\n  "id": (is a uuid),\n  "at": (is a date),\n  "day": "2020-01-01T00:00:00Z",\n  "list": [\n    {},\n    [],\n    -0,\n    18446744073709551616\n  ]\n}\n',
  ],
  'JSON in text is recorded as JSON': [undefined, '[1]', '[\n  1\n]\n'],
  'a secret is never recorded, with or without its name': [
    '{ "token": "old", "n": 1 }',
    { token: 'abcdef', link: '/a?b=abcdef', n: 2, headers: [['token', 'ghijkl']] },
    '{ "token": (exists), "link": (exists), "n": 2, "headers": [["token", (exists)]] }',
    SECRET,
  ],
  'a value with a secret name is not recorded': [
    undefined,
    'abcdef',
    '(exists)\n',
    { ...SECRET, field: 'user.token' },
  ],
  'key order, spelling and the placeholders that hold are kept': [
    '{\n\t"b": 1.50,\n\n\t"a": (is at least 1),\n\t"gone": 1,\n\t"c": (is a uuid),\n\t"o": (optional: 1)\n}',
    { a: 2, fresh: { x: 1 }, b: 1.5, c: 7 },
    '{\n\t"b": 1.50,\n\n\t"a": (is at least 1),\n\t"fresh": {\n\t\t"x": 1\n\t},\n\t"c": 7,\n\t"o": (optional: 1)\n}',
  ],
  'an id that is spelled out stays so': [`["${UUID.replace('0', '1')}"]`, [UUID], `["${UUID}"]`],
  'a compact file stays compact': ['{"a":1}', { z: 0, a: 1, b: [1, 2] }, '{"z":0,"a":1,"b":[1,2]}'],
  'an item keeps its placeholders when another comes before it': [
    '[\n  { "k": "a", "v": 1, "n": (is a number) },\n  { "k": "b", "v": 1, "n": (is at least 1) }\n]',
    [
      { k: 'new', v: 0, n: 0 },
      { k: 'a', v: 2, n: 5 },
      { k: 'b', v: 1, n: 5 },
    ],
    '[\n  { "k": "new", "v": 0, "n": 0 },\n  { "k": "a", "v": 2, "n": (is a number) },\n  { "k": "b", "v": 1, "n": (is at least 1) }\n]',
  ],
  'in any order, the file keeps its order': [
    '[{ "k": "a", "v": 1 }, 7, { "k": "b", "v": (is a number) }]',
    [{ k: 'b', v: 5 }, 8, 9, { k: 'a', v: 2 }],
    '[{ "k": "a", "v": 2 }, 8, { "k": "b", "v": (is a number) }, 9]',
    ANY_ORDER,
  ],
  'match updates only the fields that the file names': [
    '{ "a": 1, "list": [{ "k": { "x": 1 } }] }',
    {
      a: 2,
      b: 3,
      list: [
        { k: { x: 1 }, v: 1 },
        { k: { x: 2, y: 2 }, v: 2 },
      ],
    },
    '{ "a": 2, "list": [{ "k": { "x": 1 } }, { "k": { "x": 2 } }] }',
    MATCH,
  ],
  'an update leaves ignored fields alone': [
    '{ "etag": "old", "gone": 1, "list": [{ "k": 1, "at": 1 }, { "k": 2, "at": 2 }] }',
    {
      etag: 'new',
      extra: NaN,
      list: [
        { k: 3, at: 7 },
        { k: 2, at: 8 },
        { k: 1, at: 9 },
      ],
    },
    '{ "etag": "old", "gone": 1, "list": [{ "k": 1, "at": 1 }, { "k": 2, "at": 2 }, { "k": 3 }] }',
    { ...ANY_ORDER, ignore: parseIgnored(['etag', 'gone', 'extra', 'list[*].at']) },
  ],
  'an ignored item is written as null': [
    '[1]',
    [1, 'private'],
    '[1, null]',
    { ignore: parseIgnored('[1]') },
  ],
  'a changed item keeps the text of the item that has its ID': [
    '[{ "sku": "A", "n": 1, "at": 1 }]',
    [
      { sku: 'N', n: 1, at: 7 },
      { sku: 'A', n: 5, at: 8 },
    ],
    '[{ "sku": "A", "n": 5, "at": 1 }, { "sku": "N", "n": 1 }]',
    { ...ANY_ORDER, ignore: parseIgnored('at') },
  ],
  'match reads a Map': ['{ "a": 1 }', new Map([['a', 2]]), '{ "a": 2 }', MATCH],
  'JSON from Windows keeps its line ends and its byte-order mark': [
    '\ufeff{\r\n    "a": 1\r\n}\r\n',
    { a: 1, b: ['é'] },
    '\ufeff{\r\n    "a": 1,\r\n    "b": [\r\n        "é"\r\n    ]\r\n}\r\n',
  ],
  'new text has no colour codes': [undefined, '\x1b[1ma\x1b[0m\r\nb', 'a\nb\n', TEXT],
  'text from Windows keeps its line ends': ['\ufeffa\r\nb', '\ufeffa\nc\n', '\ufeffa\r\nc', TEXT],
  'text keeps its empty last line': ['a', Buffer.from('b\n\n'), 'b\n\n', TEXT],
}
for (const [name, [before, value, after, options]] of Object.entries(UPDATES)) {
  test(`golden files: ${name}`, () =>
    assert.equal(updated(before, value, options).toString(), after))
}

test('golden files: UTF-16, as PowerShell writes it, stays UTF-16', () => {
  const little = (text) => Buffer.from(`\ufeff${text}\r\n`, 'utf16le')
  assert.deepEqual(updated(little('["é"]'), ['ü']), little('["ü"]'))
  assert.deepEqual(updated(little('é').swap16(), 'ü', TEXT), little('ü').swap16())
})

test('golden files: a long list in which every item changes is updated', () => {
  const list = (offset) => Array.from({ length: 600 }, (_, index) => index + offset)
  for (const options of [{}, ANY_ORDER]) {
    assert.equal(
      `${updated(`[${list(0).join(', ')}]`, list(1000), options)}`,
      `[${list(1000).join(', ')}]`,
    )
  }
})

test('golden files: what a file cannot hold fails, and nothing is written', () => {
  const cycle = { list: [] }
  cycle.list.push(cycle)
  for (const [value, reason, { extension, ...options } = {}] of [
    [undefined, 'the value is undefined'],
    [{ a: { b: undefined } }, 'a.b is undefined'],
    [[NaN], '[0] is NaN, which JSON cannot hold'],
    [{ a: new Set() }, 'which JSON cannot hold'],
    [{ a() {} }, 'a is a function, which JSON cannot hold'],
    [cycle, 'list[0] contains itself'],
    [{ [Symbol('a')]: 1 }, 'the value would still differ from it (an extra field)'],
    [{ token: 'abcdef', abcdef: 1 }, 'the name of a field holds a secret', SECRET],
    ['token=abcdef', 'the text holds a secret', { ...TEXT, ...SECRET }],
    [{ a: 1 }, 'a text file needs UTF-8 text, not', TEXT],
    ['abc\0defghijklmnopq', 'it could not be read again', TEXT],
  ]) {
    for (const before of [undefined, '7']) {
      const file = fileWith(before, extension)
      const { failed } = evaluate(file, value, { ...options, updateFiles: true })
      assert.ok(failed[0].note.msg.includes(reason), failed[0].note.msg)
      assert.equal(fs.existsSync(file) ? fs.readFileSync(file, 'utf8') : undefined, before)
    }
  }
})

test('golden files: a new key of a secret object is not written', () => {
  const before = '{ "tokens": { "old": 1 } }'
  const file = fileWith(before)
  const { failed } = evaluate(file, { tokens: { abcdef: 1 } }, { ...SECRET, updateFiles: true })
  assert.match(failed[0].note.msg, /the name of a field holds a secret/)
  assert.equal(fs.readFileSync(file, 'utf8'), before)
})

test('golden files: a broken file is an error that names its line, and is not overwritten', () => {
  for (const [content, message] of [
    ['{\r\n  "a": 1,\r\n<<<<<<< HEAD\r\n}', /broken JSON at line 3/],
    ['{ "a": 1, }', /broken JSON at line 1/],
    ['', /broken JSON at line 1/],
    ['{\n  "a": (is a uid)\n}', /the placeholder at line 2/],
    ['{\n  "a": 1,\n  "a": 2\n}', /the key "a" is repeated at line 3/],
    [
      Buffer.from('"\xcf\xf0\xe8\xe2\xe5\xf2"', 'latin1'),
      /line 1 is neither UTF-8.*Save it as UTF-8\.$/,
    ],
  ]) {
    const file = fileWith(content)
    assert.throws(() => evaluate(file, { a: 1 }, { updateFiles: true }), {
      name: 'InputError',
      message,
    })
    assert.deepEqual(fs.readFileSync(file), Buffer.from(content))
  }
  assert.throws(() => evaluate(folder, 'a'), /is not a file/)
  const below = path.join(fileWith('1'), 'a.json')
  assert.throws(() => evaluate(below, 1, { updateFiles: true }), /a\.json: it cannot be written/)
})

test('golden files: each difference is at its own line, whatever the line ends are', () => {
  const lines = [
    '{',
    '"a": 1,',
    '"list": [',
    '{ "k": "x",',
    '"v": 1 },',
    '{ "k": "y",',
    '"v": 2 }',
    '],',
    '"all": (each: { "n": 1 })',
    '}',
  ]
  const value = {
    a: 2,
    list: [
      { k: 'y', v: 3 },
      { k: 'x', v: 1 },
    ],
    all: [{ n: 2 }],
    extra: 1,
  }
  for (const end of ['\n', '\r\n']) {
    const file = fileWith(`\ufeff${lines.join(end)}`)
    assert.deepEqual(evaluate(file, value).lines, [2, 4, 5, 6, 7, 9, 1])
    assert.deepEqual(evaluate(file, value, ANY_ORDER).lines, [2, 7, 9, 1])
    const text = fileWith(['a', 'b', 'c', ''].join(end), 'txt')
    const linesFor = (actual) => evaluate(text, actual).lines
    assert.deepEqual(['a\nb\nc', 'a\nx\nc', 'a\nb\nc\nd', 'a'].map(linesFor), [[], [2], [3], [2]])
  }
})

test(
  'golden files: an update follows a symbolic link',
  { skip: process.platform === 'win32' },
  () => {
    const [target, link] = [fileWith('1'), fileWith()]
    fs.symlinkSync(target, link)
    evaluate(link, 2, { updateFiles: true })
    assert.deepEqual(
      [fs.readFileSync(target, 'utf8'), fs.lstatSync(link).isSymbolicLink()],
      ['2', true],
    )
  },
)

test('golden files: the line of a secret is not shown', () => {
  const { failed } = evaluate(
    fileWith('{ "token": [\n1234\n],\n"n": 1 }'),
    { token: [5], n: 2 },
    SECRET,
  )
  assert.deepEqual(
    failed.map(({ expectedAt }) => expectedAt.source),
    ['', '"n": 1 }'],
  )
})

test('golden files: nothing is written if another worker is faster, or if the claim is lost', () => {
  const file = fileWith('1')
  const update = (addClaim) => () => evaluate(file, 2, { updateFiles: true, addClaim })
  const other = { id: 'other', scenario: 'other', attempt: 1, place: 'there', content: btoa('3') }
  assert.throws(
    update((claims, claim) => claims.push(JSON.stringify(other), claim)),
    /two checks want different content in this file\. The other one is there\./,
  )
  assert.throws(
    update(() => 'lost'),
    /the folder for temporary files cannot be written/,
  )
  assert.equal(fs.readFileSync(file, 'utf8'), '1')
})

test('golden files: the content of a faster worker is written, if the value fits it too', () => {
  const file = fileWith('1')
  const content = btoa('(is a number)')
  const other = { id: 'other', scenario: 'other', attempt: 1, place: 'there', content }
  const addClaim = (claims, claim) => claims.push(JSON.stringify(other), claim)
  assert.deepEqual(evaluate(file, 2, { updateFiles: true, addClaim }).failed, [])
  assert.equal(fs.readFileSync(file, 'utf8'), '(is a number)')
})

test('golden files: on Windows, names that differ only in letter case share their claims', (t) => {
  const real = process.platform
  t.after(() => Object.defineProperty(process, 'platform', { value: real }))
  for (const [platform, winner] of [
    ['win32', 'first'],
    ['linux', 'second'],
  ]) {
    Object.defineProperty(process, 'platform', { value: platform })
    const host = {}
    const claim = (name, place) =>
      new Claims(host, path.join(folder, name), name).add(Buffer.from(place), place)
    claim('case.json', 'first')
    assert.equal(claim('CASE.json', 'second').place, winner)
  }
})

test('golden files: the stored samples of the format still mean the same', () => {
  const sample = (name) => path.join(ROOT, 'test/unit', name)
  const order = {
    id: UUID,
    createdAt: '2026-03-04T10:00:00Z',
    token: 'abcdef',
    total: 41.5,
    serial: 12345678901234567890n,
    note: '(is a uuid)',
    coupon: null,
    items: [{ sku: 'A1', name: 'Café', quantity: 2 }],
    tags: ['gift'],
  }
  const check = createChecker()
  assert.equal(check.equalFile(order, sample('golden-1.json')), true)
  assert.equal(check.equalFile('Invoice 7\n\nCafé: (is a number)', sample('golden-1.txt')), true)
  assert.equal(check.equalFile('Invoice 7\n\nCafé: 5', sample('golden-1.txt')), false)
  for (const key of Object.keys(order)) {
    const wrong = { ...order, [key]: key === 'token' ? undefined : key === 'note' ? UUID : false }
    assert.equal(check.equalFile(wrong, sample('golden-1.json')), false, key)
  }
})

test('golden files: the three laws of an update hold for generated values', () => {
  let seed = 25
  const below = (limit) => (seed = (seed * 48271) % 2147483647) % limit
  const pick = (list) => list[below(list.length)]
  const LEAVES = [null, true, false, 0, 1, -2.5, 1e-7, '', 'a', '(exists)', 'é"\\\n)', '“', UUID]
  const KEYS = ['a', 'b', 'c', '1', 'x.y', '"', '__proto__', 'length']
  const generate = (depth) => {
    const kind = depth === 0 ? 0 : below(4)
    if (kind === 0) return pick(LEAVES)
    const members = Array.from({ length: below(4) }, () => generate(depth - 1))
    return kind === 1 ? members : Object.fromEntries(members.map((one) => [pick(KEYS), one]))
  }
  const mapMembers = (value, map) =>
    Array.isArray(value)
      ? value.map(map)
      : Object.fromEntries(Object.entries(value).map(([key, one]) => [key, map(one, key)]))
  const isLeaf = (value) => value === null || typeof value !== 'object'
  const vary = (value) => {
    if (below(6) === 0) return generate(2)
    if (isLeaf(value)) return value
    const varied = mapMembers(value, vary)
    if (Array.isArray(varied)) varied.splice(below(3), below(2), ...[generate(1)].slice(below(2)))
    return varied
  }
  /** Lists each value that differs from this one in a single leaf that is not ignored. */
  const changesOf = (value, ignored) =>
    isLeaf(value)
      ? ['changed']
      : Object.entries(value).flatMap(([key, member]) =>
          (key === ignored ? [] : changesOf(member, ignored)).map((changed) =>
            mapMembers(value, (one, at) => (`${at}` === key ? changed : one)),
          ),
        )
  for (let round = 0; round < 200; round++) {
    const old = { root: generate(3) }
    const value = { root: vary(old.root) }
    const options = { isAnyOrder: below(3) === 0, isMatch: below(4) === 0 }
    const ignored = pick(['a', 'unused'])
    options.ignore = parseIgnored(ignored)
    const before = JSON.stringify(old, null, pick([0, 2, '\t'])).replaceAll(
      '\n',
      pick(['\n', '\r\n']),
    )
    const isNew = below(4) === 0
    const file = fileWith(isNew ? undefined : before)
    const context = `${JSON.stringify(options)} ${before} to ${JSON.stringify(value)}`
    const update = () => evaluate(file, value, { ...options, updateFiles: true })
    assert.deepEqual(update().failed, [], context)
    assert.deepEqual(evaluate(file, value, options).failed, [], context)
    const { ino } = fs.statSync(file)
    assert.deepEqual([update().written, fs.statSync(file).ino], [[], ino], context)
    // Under `match`, an old file need not name every field.
    for (const changed of options.isMatch && !isNew ? [] : changesOf(value, ignored)) {
      assert.notEqual(evaluate(file, changed, options).failed.length, 0, context)
    }
  }
})
