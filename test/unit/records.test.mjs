import { describe } from 'node:test'
import * as v from 'valibot'
import * as yup from 'yup'
import { z } from 'zod'
import { fails, isMisuse, passes } from '../support/outcome.mjs'

const AWAIT = '(a promise is not a value: add the missing await)'
const promise = Promise.resolve(1)
const oops = () => {
  throw new Error('oops')
}
const broken = Object.defineProperty({ id: 1 }, 'a', { get: oops })

describe('fields', () => {
  fails(
    (c) => c.fields({ n: 1, self: { n: 2, self: circle() } }, circle()),
    'check 2 == 1 at self.n',
  )
  const circle = () => {
    const value = { n: 1 }
    return (value.self = value)
  }
  const shared = { n: 1 }
  const wanted = { n: 2 }
  const symbol = Symbol('s')
  passes((c) => c.fields({ a: 1, b: { c: 2, d: 3 } }, { b: { c: 2 } }))
  passes((c) => c.fields([{ a: 1, b: 2 }], [{ a: 1 }]))
  passes((c) => c.fields([], []))
  passes((c) => c.fields({}, { a: undefined }))
  passes((c) => c.fields({ list: [1] }, { list: { length: 1 } }))
  passes((c) => c.fields(new URL('http://a.example/b'), { pathname: '/b' }))
  passes((c) => c.fields({ h: new Headers({ etag: '1' }) }, { h: { ETag: '1' } }))
  passes((c) => c.fields(new Map([['a', 1]]), { a: 1 }))
  passes((c) => c.fields(circle(), circle()))
  fails(
    (c) => c.fields({ a: 1, b: { 'c d': [2] } }, { a: 2, b: { 'c d': [3] } }),
    'check 1 == 2 at a',
    'check 2 == 3 at b["c d"][0]',
  )
  fails(
    (c) => c.fields({ a: shared, b: shared }, { a: wanted, b: wanted }),
    'check 1 == 2 at a.n',
    'check 1 == 2 at b.n',
  )
  fails((c) => c.fields(circle(), { self: { n: 2 } }), 'check 1 == 2 at self.n')
  fails((c) => c.fields({ a: [1] }, { a: [2] }, { field: 'body' }), 'check 1 == 2 at body.a[0]')
  fails((c) => c.fields([1], [2], { field: 'body' }), 'check 1 == 2 at body[0]')
  fails((c) => c.fields({ [symbol]: 1 }, { [symbol]: 2 }), 'check 1 == 2 at [Symbol(s)]')
  fails((c) => c.fields({}, { a: null }), 'check undefined == null at a (the field is missing)')
  fails(
    (c) => c.fields(new Map(), { size: 0 }),
    'check undefined == 0 at size (the field is missing)',
  )
  fails(
    (c) => c.fields({ a: [1] }, { a: [2, 3] }),
    'check [ 1 ] == [ 2, 3 ] at a (its length is 1, not 2)',
    'check 1 == 2 at a[0]',
  )
  fails(
    (c) => c.fields({ a: 'x' }, { a: ['x'] }),
    "check 'x' == [ 'x' ] at a (needs an array, not a string)",
  )
  fails(
    (c) => c.fields({ a: [] }, { a: {} }),
    'check [] == {} at a (needs an object, not an array)',
  )
  fails((c) => c.fields(null, { a: 1 }), 'check null == { a: 1 } (needs an object, not null)')
  fails(
    (c) => c.fields({ a: 1 }, {}),
    'check { a: 1 } has the fields {} (no field is named, so nothing would be checked)',
  )
  fails(
    (c) => c.fields({}, 'a'),
    "check {} has the fields 'a' (needs an object of fields, not a string)",
  )
  fails(
    (c) => c.fields(broken, { a: 1, id: 2 }),
    'check [Error: oops] == 1 at a (reading the field threw)',
    'check 1 == 2 at id',
  )
  fails(
    (c) => c.fields({}, Object.defineProperty({}, 'a', { get: oops, enumerable: true })),
    'check fields({}, { a: [Getter] }) threw [Error: oops]',
  )
  isMisuse((c) => c.fields({ a: promise }, { a: 1 }), `check Promise == 1 at a ${AWAIT}`)
  isMisuse((c) => c.fields({ a: 1 }, { a: promise }), `check 1 == Promise at a ${AWAIT}`)
})

describe('rows', () => {
  passes((c) =>
    c.rows(
      [
        { id: 1, at: 0 },
        { id: 2, at: 1 },
      ],
      [
        { id: 1, at: '?' },
        { id: 2, at: '?' },
      ],
      { key: 'id', convert: (a, b, column, index) => [a, column === 'at' ? index : b] },
    ),
  )
  const byId = { key: 'id' }
  const byBoth = { key: ['a', 'b'] }
  passes((c) => c.rows([{ id: 1, more: 1 }, { id: 2 }], new Set([{ id: 2 }, { id: 1 }]), byId))
  passes((c) => c.rows([], [], byId))
  passes((c) =>
    c.rows(
      [{ id: new Date(1) }, { id: new Date(2) }],
      [{ id: new Date(2) }, { id: new Date(1) }],
      byId,
    ),
  )
  passes((c) =>
    c.rows(
      [{ id: { x: 1, y: { z: { z: { z: 1 } } } } }, { id: { x: 1, y: { z: { z: { z: 2 } } } } }],
      [{ id: { y: { z: { z: { z: 1 } } }, x: 1 } }, { id: { x: 1, y: { z: { z: { z: 2 } } } } }],
      byId,
    ),
  )
  passes((c) =>
    c.rows(
      [
        { a: 1, b: 2 },
        { a: 1, b: 3 },
      ],
      [
        { a: 1, b: 3 },
        { a: 1, b: 2 },
      ],
      byBoth,
    ),
  )
  passes((c) =>
    c.rows([{ id: 1, n: 2 }], [{ id: 1, n: '2' }], {
      key: 'id',
      convert: (a, b) => [a, Number(b)],
    }),
  )
  fails(
    (c) =>
      c.rows(
        [{ id: 1, a: 1, b: 1 }, { id: 2 }, { id: 2 }, { id: 4 }],
        [{ id: 1, a: 2, b: 3 }, { id: 2 }, { id: 3 }],
        byId,
      ),
    'duplicate row (id=2): { id: 2 }',
    'check 1 == 2 at row (id=1), column a',
    'check 1 == 3 at row (id=1), column b',
    'missing row (id=3): { id: 3 }',
    'extra row (id=4): { id: 4 }',
  )
  fails(
    (c) => c.rows([{ id: 1 }], [{ id: 1 }, { id: 1 }], byId),
    'duplicate expected row (id=1): { id: 1 }',
  )
  fails(
    (c) => c.rows([{ id: '1' }], [{ id: 1 }], byId),
    'missing row (id=1): { id: 1 }',
    "extra row (id='1'): { id: '1' }",
  )
  fails(
    (c) => c.rows([{ a: 1, b: 23 }], [{ a: 12, b: 3 }], byBoth),
    'missing row (a=12, b=3): { a: 12, b: 3 }',
    'extra row (a=1, b=23): { a: 1, b: 23 }',
  )
  fails(
    (c) => c.rows([{ a: 1, b: '2' }], [{ a: 1, b: 2 }], byBoth),
    'missing row (a=1, b=2): { a: 1, b: 2 }',
    "extra row (a=1, b='2'): { a: 1, b: '2' }",
  )
  fails(
    (c) => c.rows([{ id: 1 }], [{ id: 1, a: 1 }], { key: 'id', field: 'list' }),
    'check undefined == 1 at row (id=1), column a in list (the column is missing)',
  )
  fails(
    (c) => c.rows([{ a: 1 }], [null], byBoth),
    'actual row without its key (a, b): { a: 1 }',
    'expected row without its key (a, b): null',
  )
  fails((c) => c.rows([promise], [], byId), `actual row without its key (id): Promise ${AWAIT}`)
  fails(
    (c) => c.rows([{ id: 1 }], [{ id: 1 }], { key: 'id', convert: oops }),
    'check 1 == 1 at row (id=1), column id (oops)',
  )
  fails(
    (c) => c.rows(undefined, [], byId),
    'check undefined has the rows [] (needs two lists, not undefined and an array)',
  )
  fails(
    (c) => c.rows([], {}, byId),
    'check [] has the rows {} (needs two lists, not an array and an object)',
  )
  isMisuse((c) => c.rows([], []), "check rows() (name the key, as in { key: 'id' })")
  isMisuse(
    (c) => c.rows([], [], { key: [] }),
    'check rows() (key must be a string or a list of strings, none empty, not [])',
  )
  isMisuse(
    (c) => c.rows([], [], { key: 1 }),
    'check rows() (key must be a string or a list of strings, none empty, not 1)',
  )
  isMisuse(
    (c) => c.rows([], [], { key: 'id', convert: 1 }),
    'check rows() (convert must be a function, not 1)',
  )
})

describe('conforms', () => {
  const inZod = z.object({ name: z.string('text'), tags: z.array(z.string('text')) })
  const inValibot = v.object({ name: v.string('text'), tags: v.array(v.string('text')) })
  const slow = z.string().refine(async (text) => text === 'free', 'taken')
  const standard = (validate) => ({ '~standard': { validate } })
  for (const schema of [inZod, inValibot]) {
    passes((c) => c.conforms({ name: 'a', tags: [] }, schema))
    fails(
      (c) => c.conforms({ name: 1, tags: ['a', null] }, schema),
      'check 1 conforms to the schema at name (text)',
      'check null conforms to the schema at tags[1] (text)',
    )
  }
  passes((c) => c.conforms('free', slow))
  fails(
    (c) => c.conforms({ a: [1] }, yup.object({ a: yup.array(yup.number().min(2, 'small')) })),
    'check 1 conforms to the schema at a[0] (small)',
  )
  fails(
    (c) => c.conforms({ a: new Set(['x', 1]) }, v.object({ a: v.set(v.string('text')) })),
    'check 1 conforms to the schema at a[1] (text)',
  )
  fails((c) => c.conforms('ann', slow), "check 'ann' conforms to the schema (taken)")
  fails(
    (c) => c.conforms(new Map([['a', 1]]), z.map(z.string(), z.string('text'))),
    'check 1 conforms to the schema at a (text)',
  )
  fails(
    (c) =>
      c.conforms(
        null,
        standard(() => ({ issues: [{ message: 'm', path: ['a'] }] })),
      ),
    'check undefined conforms to the schema at a (m)',
  )
  fails(
    (c) =>
      c.conforms(
        1,
        standard(() => ({ issues: [] })),
      ),
    'check 1 conforms to the schema (the schema gives no reason)',
  )
  fails(
    (c) =>
      c.conforms(
        1,
        standard(async () => oops()),
      ),
    "check conforms(1, { '~standard': { validate: <anonymous function> } }) threw [Error: oops]",
  )
  isMisuse(
    (c) => c.conforms(1, undefined),
    'check conforms() (needs a Standard Schema, not undefined)',
  )
  isMisuse(
    (c) => c.conforms(1, standard(1)),
    'check conforms() (needs a Standard Schema, not an object)',
  )
})
