import assert from 'node:assert/strict'
import fs from 'node:fs'
import path from 'node:path'
import { describe, test } from 'node:test'
import fc from 'fast-check'
import { openDocument } from '../../dist/src/schema/documents.js'
import { loadSchema, schemaAt } from '../../dist/src/schema/load-schema.js'
import { childOf } from '../../dist/src/schema/references.js'
import { makeFolder } from '../support/project.mjs'

const draft = (number) => `http://json-schema.org/draft-0${number}/schema#`
const DRAFT_2019 = 'https://json-schema.org/draft/2019-09/schema'
const ref = (name) => ({ $ref: `#/components/schemas/${name}` })
const api = (schemas, openapi = '3.0.3') => ({ openapi, components: { schemas } })
const bare = (fields) => Object.assign(Object.create(null), fields)

function folderOf(files) {
  const asText = (content) => (typeof content === 'string' ? content : JSON.stringify(content))
  return makeFolder(
    Object.fromEntries(Object.entries(files).map(([name, one]) => [name, asText(one)])),
  )
}

const load = (schema, pointer = '') =>
  loadSchema(`a.json${pointer}`, folderOf({ 'a.json': schema }))
const loadNamed = (document, name) => load(document, `#/components/schemas/${name}`)

/** Asserts that the value gives exactly these violations and doubts, each a text or a pattern. */
function finds(schema, value, ...expected) {
  const { violations, doubts } = schema.validate(value)
  const lines = [
    ...violations.map((one) => `${one.path.join('.')}: ${one.message}`),
    ...doubts.map((reason) => `DOUBT ${reason}`),
  ]
  assert.deepEqual(
    lines.map((line, at) => (expected[at]?.test?.(line) ? expected[at] : line)),
    expected,
  )
}

describe('the keywords of JSON Schema', () => {
  // Each row has a schema, a value that it accepts, one that it refuses, and the violations of that.
  // prettier-ignore
  const rows = [
    [{ type: 'integer' }, 2n ** 60n, 5n, ': must be integer'],
    [{ type: ['number', 'null'] }, null, NaN, ': must be number,null'],
    [{ type: 'string' }, '', new Date(0), ': must be string'],
    [{ const: { a: [1] } }, bare({ a: [1] }), { a: [true] }, /must be equal to constant/],
    [{ const: {} }, {}, new Date(0), /must be equal to constant/],
    [{ enum: [[], 0] }, -0, {}, /one of the allowed values: \[ \[\], 0 \]/],
    [{ enum: [1e21] }, 10n ** 21n, 10n ** 21n + 1n, /allowed values/],
    ['{ "const": 9007199254740993 }', 9007199254740993n, 9007199254740992n, /constant/],
    ['{ "maximum": 9223372036854775807 }', 5, 2n ** 63n, ': must be <= 9223372036854775807'],
    [{ minimum: 1, exclusiveMinimum: true }, 2, 1, ': must be > 1'],
    [{ maximum: 1, exclusiveMaximum: false }, 1, 2, ': must be <= 1'],
    [{ exclusiveMaximum: 1 }, 0, 1, ': must be < 1'],
    [{ multipleOf: 0.01 }, 1070468.14, 1e-12, ': must be multiple of 0.01'],
    [{ multipleOf: 1e12 }, 1e300, 1e12 + 1, /must be multiple/],
    [{ maxLength: 1 }, '😀', 'ab', ': must NOT have more than 1 characters'],
    [{ pattern: '^\\d{2}\\-\\p{L}$' }, '12-é', '12-p{L}', /must match pattern/],
    [{ pattern: '\\A[\\w-.]+\\z' }, 'a-b.c', 'A z', /must match pattern/],
    [{ minItems: 1 }, [0], [], ': must NOT have fewer than 1 items'],
    [{ items: false }, [], [1], '0: boolean schema is false'],
    [{ items: [true], additionalItems: false }, [1], [1, 2], ': must NOT have more than 1 items'],
    [{ prefixItems: [true], items: { type: 'null' } }, [1, null], [1, 2], '1: must be null'],
    [{ contains: { const: 1 }, maxContains: 1 }, [1, 2], [1, 1], /at least 1 and no more than 1/],
    [{ uniqueItems: true }, [1, '1', [1], new Set([1, 2])], [bare({ a: 1, b: 2 }), { b: 2, a: 1 }], /## 0 and 1/],
    [{ uniqueItems: true }, [new Date(0), new Date(1)], [new Date(0), new Date(0)], /duplicate/],
    [{ contains: { const: 1 }, unevaluatedItems: false }, [1], [1, 2], /unevaluated items, as at 1/],
    [{ $schema: DRAFT_2019, contains: true, unevaluatedItems: { const: 1 } }, [1], [2], /^0: /],
    [{ required: ['toString'] }, { toString: 1 }, {}, "toString: must have required property 'toString'"],
    ['{ "properties": { "__proto__": { "type": "null" } } }', {}, JSON.parse('{ "__proto__": 1 }'), '__proto__: must be null'],
    [{ patternProperties: { '^x': { type: 'null' } }, additionalProperties: false }, { x: null }, { x: 1, y: 1 }, 'y: must NOT have additional properties', 'x: must be null'],
    [{ additionalProperties: { type: 'null' }, maxProperties: 1 }, { a: null }, { a: 1 }, 'a: must be null'],
    [{ propertyNames: { maxLength: 1 } }, { a: 1 }, { ab: 1 }, /^: property name must be valid: 'ab'/],
    [{ dependencies: { a: ['b'], c: { required: ['d'] } } }, { a: 1, b: 1 }, { a: 1, c: 1 }, /^b: .*when property a/, /^d: /],
    [{ type: 'string', oneOf: [{ minLength: 2 }, { maxLength: 0 }] }, 'ab', 1, ': must be string'],
    [{ not: { type: 'null' } }, 1, null, ': must NOT be valid'],
    [{ if: { type: 'string' }, then: { minLength: 1 }, else: { const: 0 } }, 'a', 1, /constant: 0/],
    [{ if: { properties: { a: { const: 1 } } }, unevaluatedProperties: false }, { a: 1 }, { a: 2 }, 'a: must NOT have unevaluated properties'],
    [{ anyOf: [{ properties: { a: { const: 1 } } }, true], unevaluatedProperties: false }, { a: 1 }, { a: 2 }, /^a: .*unevaluated/],
    [{ format: 'url' }, 'http://localhost:3000/a', 'localhost', ': must match format "url"'],
    [{ format: 'byte' }, 'YWJj\nZA==', 'no!\n', /format "byte"/],
    [{ format: 'uint64' }, 2n ** 64n - 1n, -1, /format "uint64"/],
    [{ format: 'int32' }, 2 ** 31 - 1, 2 ** 31, /format "int32"/],
    [{ format: 'iri-reference', 'x-type': 1 }, '/café', 'a b', /format "iri-reference"/],
    [{ format: 'date', formatMinimum: '2020-01-01' }, '2020-02-29', '2019-02-29', /format "date"/, ': should be >= 2020-01-01'],
  ]
  for (const [written, good, bad, ...violations] of rows) {
    test(typeof written === 'string' ? written : JSON.stringify(written), () => {
      const schema = load(written)
      finds(schema, good)
      finds(schema, bad, ...violations)
    })
  }

  test('multipleOf agrees with whole numbers of cents', () => {
    const schema = load({ multipleOf: 0.05 })
    const agrees = (cents) =>
      (schema.validate(cents / 100).violations.length === 0) === (cents % 5 === 0)
    fc.assert(fc.property(fc.integer(), agrees), { seed: 1 })
  })

  test('any JSON value equals its copy, for const and for uniqueItems', () => {
    const unique = load({ uniqueItems: true })
    const isFound = (value) => {
      const copy = JSON.parse(JSON.stringify(value))
      finds(load({ const: value }), copy)
      finds(unique, [value, [value], copy], /## 0 and 2/)
    }
    fc.assert(fc.property(fc.jsonValue(), isFound), { seed: 1, numRuns: 30 })
  })

  test('a file may hold true, false or only annotations', () => {
    finds(load('true'), 1, /^DOUBT .*has no rules/)
    finds(load({ contentMediaType: 'text/html' }), 1, /^DOUBT .*has no rules/)
    finds(load('false'), 1, ': boolean schema is false')
  })

  test('keywords for another type are a doubt, unless something else checks the value', () => {
    const order = { properties: { id: { format: 'uuid' } }, required: ['id'] }
    finds(load(order), '<html>502</html>', /^DOUBT .*only for the type object.* a string; add type/)
    finds(load(order), { id: 7 }, /^DOUBT the schema of id .*type string/)
    finds(load({ anyOf: [{ type: 'null' }, order] }), 'text', /^DOUBT/)
    finds(load({ type: ['object', 'null'], allOf: [order] }), null)
    finds(load({ allOf: [order, { properties: { id: { type: 'integer' } } }] }), { id: 7 })
  })

  test('a broken schema is an error that names the place', () => {
    for (const [schema, message] of [
      [{ properties: { a: { required: true } } }, /required in #\/properties\/a must be a list/],
      [{ type: 'text' }, /type in # must be one of null, .*not 'text'/],
      [{ dependentRequired: { a: 'b' } }, /dependentRequired in # must be/],
      [{ pattern: '\\h+' }, /cannot read the pattern \\h\+/],
      [{ pattern: '(' }, /cannot read the pattern \(/],
      [{ $ref: '#' }, /refers to itself/],
      [{ $ref: '#/a/b', a: { $ref: '#/a/b' } }, /refers to itself/],
      [{ anyOf: [{ $ref: '#' }, { type: 'null' }] }, /refers to itself/],
      [{ $ref: '#gone' }, /no schema has the anchor "gone"/],
      [{ $ref: 'urn:gone' }, /no schema has this \$id/],
      [{ $ref: 'gone.json' }, /\$ref gone.json: .*no file/],
      [{ $ref: 'https://schemas.invalid/a.json' }, /never fetched/],
      [{ title: 'a', items: { $ref: '#/title' } }, /leads to #\/title, which is not a schema/],
    ]) {
      assert.throws(() => load(schema).validate('a'), message)
    }
    assert.throws(() => loadSchema('https://schemas.invalid/a.json', '.'), /never fetched/)
  })

  test('a value that contains itself is an error', () => {
    const list = []
    list.push(list)
    assert.throws(() => load({ items: { $ref: '#' } }).validate(list), /contains itself/)
  })
})

describe('references', () => {
  const nothing = { type: 'null' }
  // prettier-ignore
  for (const [name, schema] of Object.entries({
    'an escaped pointer': { $ref: '#/$defs/a~1b~0%20100%', $defs: { 'a/b~ 100%': nothing } },
    'a pointer that cannot be decoded': { $ref: '#/$defs/%ff', $defs: { '%ff': nothing } },
    'an anchor': { $ref: '#n', $defs: { a: { const: { $anchor: 'n' } }, b: { $anchor: 'n', ...nothing } } },
    'an anchor of draft 4': { $schema: draft(4), allOf: [{ $ref: '#n' }], definitions: { a: { id: '#n', ...nothing } } },
    'a nested $id': { $id: 'https://schemas.invalid/a', $ref: 'b', $defs: { n: false, b: { $id: 'b', $ref: '#/$defs/n', $defs: { n: nothing } } } },
    'a URN': { $id: 'urn:shop:a', $ref: 'urn:shop:a#/$defs/n', $defs: { n: nothing } },
    'a pointer from the top, inside a $id': { allOf: [{ $id: 'b', $ref: '#/$defs/n' }], $defs: { n: nothing } },
    'examples with the same $id': { $ref: '#n', examples: [{ $id: '1' }], $defs: { a: { $anchor: 'n', example: { $id: '1' }, ...nothing } } },
    '$dynamicRef': { $ref: 'b', $defs: { n: { $dynamicAnchor: 'n', ...nothing }, b: { $id: 'b', $dynamicRef: '#n', $defs: { n: { $dynamicAnchor: 'n' } } } } },
  })) {
    test(name, () => {
      finds(load(schema), null)
      finds(load(schema), 1, ': must be null')
    })
  }

  test('$recursiveRef goes to the outermost schema', () => {
    const tree = { $id: 'tree', $recursiveAnchor: true, items: { $recursiveRef: '#' } }
    const schema = load({ $recursiveAnchor: true, $ref: 'tree', maxItems: 1, $defs: { tree } })
    finds(schema, [[[], []]], '0: must NOT have more than 1 items')
  })

  test('draft 7 ignores the keywords beside a $ref, which is a doubt if they would fail', () => {
    const written = { $ref: '#/definitions/a', maximum: 5, definitions: { a: { type: 'number' } } }
    finds(load(written), 6, ': must be <= 5')
    finds(load({ $schema: draft(7), ...written }), 5)
    finds(load({ $schema: draft(7), ...written }), 6, /^DOUBT .*ignore .*must be <= 5/)
  })

  test('other files are found by their name, or by the $id that they declare', () => {
    const cwd = folderOf({
      'a.json': { prefixItems: [{ $ref: 'my parts/b.yaml' }, { $ref: 'urn:shop:b' }] },
      'my parts/b.yaml': '$id: urn:shop:b\n$ref: ../c.json#/n',
      'c.json': { n: nothing },
    })
    finds(loadSchema('a.json', cwd), [1, 2], '0: must be null', '1: must be null')
    fs.writeFileSync(path.join(cwd, 'c.json'), '{ "n": { "type": "integer" } }')
    finds(loadSchema('a.json', cwd), [1, 2])
  })

  test('a file is parsed once, and a broken part spoils only itself', () => {
    const cwd = folderOf({
      'a.json': api({ A: nothing, B: ref('Gone') }),
      'b.json': { $ref: 'a.json#/components/schemas/A' },
    })
    finds(loadSchema('a.json#/components/schemas/A', cwd), null)
    assert.throws(() => loadSchema('a.json#/components/schemas/B', cwd), /no "Gone"/)
    assert.equal(
      childOf(openDocument('b.json', cwd), 'type').parent.value,
      openDocument('a.json', cwd).value.components.schemas.A,
    )
  })

  test('a file that holds no schema is an error', () => {
    const cwd = folderOf({ 'list.json': '[]', 'twice.yaml': 'a: 1\na: 2' })
    assert.throws(() => loadSchema('list.json', cwd), /holds an array, which is not a schema/)
    assert.throws(() => loadSchema('twice.yaml', cwd), /broken YAML: Map keys must be unique/)
    assert.throws(() => loadSchema('list.json#a', cwd), /with a slash first/)
  })

  test('a pointer may lead into a schema', () => {
    finds(load({ items: { anyOf: [nothing] } }, '#/items/anyOf/0'), 1, ': must be null')
    assert.throws(() => load({ type: 'object', default: nothing }, '#/default'), /not a schema/)
  })

  test('YAML may have many aliases and long integers', () => {
    const yaml = `$defs: { a: &a { minimum: 0, maximum: 9007199254740993 } }\nallOf: [${'*a, '.repeat(150)}]`
    const schema = loadSchema('a.yaml', folderOf({ 'a.yaml': yaml }))
    finds(schema, 9007199254740993n)
    finds(schema, 9007199254740994n, ': must be <= 9007199254740993')
  })
})

describe('pointers into an API description', () => {
  const json = { 'application/json': { schema: ref('Order'), example: { type: 'object' } } }
  const get = {
    parameters: [{ name: 'id', required: true, schema: { type: 'integer' } }],
    responses: { 200: { $ref: '#/components/responses/Ok' }, 204: { description: 'Nothing' } },
  }
  const others = Object.fromEntries([...'ABCDEF'].map((name) => [name, {}]))
  const document = api({ ...others, Order: { type: 'object', properties: { items: {} } } })
  document.paths = { '/orders': { get } }
  document.components.responses = { Ok: { content: json } }
  const GET = '#/paths/~1orders/get'

  test('a pointer passes through $ref', () => {
    finds(
      load(document, `${GET}/responses/200/content/application~1json/schema`),
      1,
      ': must be object',
    )
  })

  for (const [pointer, message] of [
    [
      `${GET}/responses/200`,
      /not a schema: it has content.* are: #\S+200\/content\/application~1json\/schema$/,
    ],
    [`${GET}/responses/204`, /not a schema: it has description. Point at one/],
    [`${GET}/responses/200/content/application~1json/example`, /not a schema/],
    [`${GET}/parameters/0`, /not a schema.*parameters\/0\/schema$/],
    ['#/components/schemas', /not a schema.* are: #\/components\/schemas\/A, /],
    ['#/components/schemas/Order/properties', /not a schema: it has items/],
    ['#/components/schemas/ordr', /no "ordr".*nearest of its 7 names are: Order, /],
    ['#/paths/orders', /which has: ~1orders. In a pointer, ~1 stands for a slash/],
  ]) {
    test(`${pointer} is an error`, () => assert.throws(() => load(document, pointer), message))
  }
})

describe('branches', () => {
  const Cat = { type: 'object', properties: { lives: { type: 'integer' } } }
  const Dog = { type: 'object', properties: { bark: { type: 'string' } } }
  const oneOf = [ref('Cat'), ref('Dog')]
  const discriminator = { propertyName: 'kind' }
  const kindIs = (kind, schema) => ({
    ...schema,
    properties: { kind: { enum: [kind] }, ...schema.properties },
  })
  const pet = (Pet, others) => loadNamed(api({ Pet, Cat, Dog, ...others }), 'Pet')

  test('a discriminator chooses the branch by its name', () => {
    const schema = pet({ oneOf, discriminator })
    finds(schema, { kind: 'Cat', lives: 9 })
    finds(schema, { kind: 'Cat', lives: 'nine' }, 'lives: must be integer')
    finds(schema, { kind: 'Cow' }, "kind: as the discriminator, must be one of [ 'Cat', 'Dog' ]")
    finds(schema, {}, /^kind: must have required property 'kind'/)
    finds(schema, { bark: 1 }, /^DOUBT the discriminator kind is missing/)
    finds(schema, 'Cat', ': must match exactly one schema in oneOf: must be object')
  })

  test('a discriminator chooses by its mapping, or by a fixed value', () => {
    const mapping = { cat: 'Cat', dog: ref('Dog').$ref }
    const mapped = pet({ anyOf: oneOf, discriminator: { ...discriminator, mapping } })
    finds(mapped, { kind: 'cat', lives: 'nine' }, 'lives: must be integer')
    finds(mapped, { kind: 'dog', bark: 1 }, 'bark: must be string')
    finds(mapped, { kind: 'constructor' }, /one of \[ 'cat', 'dog' \]/)
    const fixed = pet({ oneOf: [kindIs('c', Cat), kindIs('d', Dog)], discriminator })
    finds(fixed, { kind: 'c', lives: 'nine' }, 'lives: must be integer')
    finds(fixed, { kind: 'x' }, /one of \[ 'c', 'd' \]/)
    finds(pet({ oneOf: [Cat, Dog], discriminator }), { kind: 'x' }, /but matches 2/)
  })

  test('a parent may list the children that include it', () => {
    const child = (own) => ({ allOf: [ref('Pet'), own], unevaluatedProperties: false })
    const Pet = { oneOf, discriminator, properties: { kind: { type: 'string' } } }
    const document = api({ Pet, Cat: child(Cat), Dog: child(Dog) })
    for (const name of ['Pet', 'Cat']) {
      finds(loadNamed(document, name), { kind: 'Cat', lives: 9 })
      finds(loadNamed(document, name), { kind: 'Cat', lives: 'nine' }, 'lives: must be integer')
    }
    finds(loadNamed(document, 'Cat'), { kind: 'Dog' }, /^kind: .*must name #\S+Cat$/)
    const plain = pet({ oneOf: [ref('Cat')] }, { Cat: { allOf: [ref('Pet'), Cat] } })
    finds(plain, { lives: 9 })
    finds(plain, { lives: 'nine' }, /^lives: must be integer/)
  })

  test('in Swagger 2.0, a discriminator chooses a schema that extends its own', () => {
    const definitions = {
      Pet: { type: 'object', discriminator: 'kind' },
      Cat: { allOf: [{ $ref: '#/definitions/Pet' }, Cat] },
    }
    const schema = load({ swagger: '2.0', definitions }, '#/definitions/Pet')
    finds(schema, { kind: 'Pet' })
    finds(schema, { kind: 'Cat', lives: 'nine' }, 'lives: must be integer')
    finds(schema, { kind: 'Cow' }, /^DOUBT .*names no schema that extends/)
  })

  test('a child that the mapping lists refuses the name of another child', () => {
    const mapping = { cat: ref('Cat').$ref, dog: 'Dog', lion: 'Lion' }
    const document = api({
      Pet: { type: 'object', discriminator: { ...discriminator, mapping } },
      Cat: { allOf: [ref('Pet'), Cat] },
      Dog: { allOf: [ref('Pet'), Dog] },
      Lion: { allOf: [ref('Cat')] },
      Tiger: { allOf: [ref('Cat'), kindIs('tiger', Cat)] },
      Either: { oneOf },
    })
    const cat = loadNamed(document, 'Cat')
    for (const kind of ['cat', 'Cat', 'lion']) finds(cat, { kind })
    for (const kind of ['dog', 'cow']) finds(cat, { kind }, /^kind: .*must name #\S+Cat$/)
    finds(loadNamed(document, 'Tiger'), { kind: 'tiger' })
    finds(loadNamed(document, 'Either'), { kind: 'dog' })
  })

  test('without a discriminator, only the nearest branch is reported', () => {
    const tagged = { Cat: kindIs('c', Cat), Dog: kindIs('d', Dog) }
    finds(
      pet({ oneOf }, tagged),
      { kind: 'd', bark: 1 },
      'bark: must be string; the nearest schema in oneOf is Dog',
    )
    const anyOf = [{ type: 'null' }, { required: ['x', 'y'] }, { ...Cat, required: ['name'] }]
    finds(
      load({ anyOf }),
      { name: 'Tom', lives: 'nine' },
      ': must match a schema in anyOf; in the nearest, lives must be integer',
    )
    finds(load({ anyOf: [{ required: [...'abcdefg'] }] }), {}, /property 'e', and 2 more$/)
    finds(pet({ oneOf }), {}, /but matches 2: Cat, Dog; anyOf would allow that/)
  })
})

describe('the dialects of OpenAPI', () => {
  const text = { type: 'string' }

  test('nullable follows the specification, and a failure explains it', () => {
    const of = (A, version) =>
      loadNamed(api({ A, Text: text, Thing: { type: 'object' } }, version), 'A')
    finds(of({ ...text, nullable: true }), null)
    finds(of({ nullable: true, allOf: [ref('Text')] }), null)
    finds(of({ ...text, nullable: true, enum: ['a'] }), null, /enum must still list null/)
    finds(
      of({ type: 'object', nullable: true, allOf: [ref('Thing')] }),
      null,
      /not reach into allOf/,
    )
    finds(of({ ...text, nullable: true }, '3.1.0'), null, /OpenAPI 3.1 has no nullable/)
    finds(of({ ...text, 'x-nullable': true }), null, /only Swagger 2.0 has x-nullable/)
    finds(of(text), null, ': must be string')
  })

  test('Swagger 2.0 has x-nullable and files, in its other files too', () => {
    const cwd = folderOf({
      'a.yaml': 'swagger: 2.0\ndefinitions: { A: { $ref: b.json }, B: { type: file } }',
      'b.json': { ...text, 'x-nullable': true },
    })
    finds(loadSchema('a.yaml#/definitions/A', cwd), null)
    finds(loadSchema('a.yaml#/definitions/B', cwd), Buffer.from('a'))
  })

  test('a writeOnly property is required, except in a response, where it must not be', () => {
    const cwd = folderOf({
      'a.json': api({
        Secret: { ...text, writeOnly: true },
        User: { allOf: [{ properties: { pin: ref('Secret') } }, { required: ['pin'] }] },
        Either: { anyOf: [ref('User'), { type: 'object' }] },
      }),
    })
    const at = (name) => childOf(openDocument('a.json', cwd), 'components', 'schemas', name)
    finds(schemaAt(at('User')), { pin: '1' })
    finds(schemaAt(at('User')), {}, /^pin: must have required.*it is writeOnly/)
    finds(schemaAt(at('User'), { isResponse: true }), {})
    finds(
      schemaAt(at('Either'), { isResponse: true }),
      { pin: '1' },
      /^pin: must NOT be in a response/,
    )
  })

  test('an item of a list can be writeOnly only from OpenAPI 3.1 on', () => {
    const listIn = (version) => {
      const List = { type: 'array', items: { type: 'string', writeOnly: true } }
      const root = openDocument('a.json', folderOf({ 'a.json': api({ List }, version) }))
      return schemaAt(childOf(root, 'components', 'schemas', 'List'), { isResponse: true })
    }
    finds(listIn('3.0.3'), ['a', 'b'], /^DOUBT .*means nothing for an item of a list/)
    finds(listIn('3.1.0'), ['a'], /^0: must NOT be in a response/)
  })

  test('a failure explains additionalProperties inside allOf', () => {
    const allOf = [{ additionalProperties: false }, { properties: { a: text } }]
    finds(load({ allOf }), { a: '' }, /^a: .*does not see the properties that another part/)
  })
})
