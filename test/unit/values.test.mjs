import { describe } from 'node:test'
import { fails, isMisuse, passes } from '../support/outcome.mjs'

const AWAIT = '(a promise is not a value: add the missing await)'
const promise = Promise.resolve(true)
const circle = (name) => {
  const value = { name, inner: {} }
  return (value.inner.outer = value)
}
/** Without the ids that async hooks put on promises, Node calls any two equal. */
const twin = () => {
  const one = Promise.resolve()
  for (const id of Object.getOwnPropertySymbols(one)) Reflect.deleteProperty(one, id)
  return one
}
function Cat() {}
class Kitten extends Cat {}

describe('equal and notEqual', () => {
  const form = (value) => {
    const data = new FormData()
    data.set('a', value)
    return data
  }
  passes((c) => c.equal(form('1'), form('1')) && c.notEqual(form('1'), form('2')))
  fails(
    (c) => c.equal({ a: {}, b: twin() }, { a: {}, b: twin() }),
    `check { a: {}, b: Promise } == { a: {}, b: Promise } ${AWAIT}`,
  )
  passes((c) => c.equal(1, 1))
  passes((c) => c.equal(0, -0))
  passes((c) => c.equal(NaN, NaN))
  passes((c) => c.equal({ a: [1, { b: new Date(5) }] }, { a: [1, { b: new Date(5) }] }))
  passes((c) => c.equal(circle('a'), circle('a')))
  passes((c) => c.equal(new Map([[1, { a: 1 }]]), new Map([[1, { a: 1 }]])))
  passes((c) => c.equal(Buffer.from('ab'), Buffer.from('ab')))
  passes((c) => c.equal(new Headers({ a: '1' }), new Headers({ A: '1' })))
  passes((c) => c.equal({ promise }, { promise }))
  passes((c) => c.notEqual(1, '1'))
  passes((c) => c.notEqual({}, null))
  passes((c) => c.notEqual({ a: undefined }, {}))
  passes((c) => c.notEqual(new Cat(), {}))
  passes((c) => c.notEqual([new URLSearchParams('a=1')], [new URLSearchParams('a=2')]))
  fails((c) => c.equal(41.5, 42), 'check 41.5 == 42')
  fails((c) => c.equal(1, '1'), "check 1 == '1'")
  fails((c) => c.equal(null, undefined), 'check null == undefined')
  fails((c) => c.notEqual([1], [1]), 'check [ 1 ] != [ 1 ]')
  fails(
    (c) => c.equal(new Headers({ a: '1' }), new Headers({ a: '2' })),
    "check Headers { 'a' => '1' } == Headers { 'a' => '2' }",
  )
  fails((c) => c.equal([1, twin()], [1, twin()]), `check [ 1, Promise ] == [ 1, Promise ] ${AWAIT}`)
  fails(
    (c) => c.notEqual({ a: [promise] }, { a: [1] }),
    `check { a: [ Promise ] } != { a: [ 1 ] } ${AWAIT}`,
  )
  fails((c) => c.notEqual(1, new Map([[1, promise]])), `check 1 != Map { 1 => Promise } ${AWAIT}`)
  passes((c) => c.notEqual({ promise, n: 1 }, { promise, n: 2 }))
  passes((c) => c.notEqual(circle('a'), circle('b')))
  passes((c) => c.notEqual(Object.assign(new Cat(), { promise }), null))
  fails(
    (c) => c.notEqual({ n: 1, a: Promise.resolve(1) }, { n: 1, a: Promise.resolve(1) }),
    `check { n: 1, a: Promise } != { n: 1, a: Promise } ${AWAIT}`,
  )
  fails(
    (c) => c.equal(new Map([[1, twin()]]), new Map([[1, twin()]])),
    `check Map { 1 => Promise } == Map { 1 => Promise } ${AWAIT}`,
  )
  fails(
    (c) => c.equal(new WeakSet(), new WeakSet()),
    'check WeakSet { <items unknown> } == WeakSet { <items unknown> } (the content of a WeakSet cannot be compared)',
  )
})

describe('a Map, a Set or a Date behind a Proxy', () => {
  /** Like Vue's `reactive()`, this runs each method on the original value. */
  const reactive = (value) =>
    new Proxy(value, {
      get: (target, key) =>
        typeof target[key] === 'function' && key !== 'constructor'
          ? target[key].bind(target)
          : target[key],
    })
  const cart = (cups) => ({ items: reactive(new Map([['cup', cups]])) })
  const loop = () => {
    const map = reactive(new Map())
    map.set('self', map)
    return map
  }
  passes((c) => c.equal(cart(1), cart(1)))
  passes((c) => c.equal(loop(), loop()))
  passes((c) => c.equal(new Proxy({ a: 1 }, {}), { a: 1 }))
  passes((c) => c.notEqual(cart(1), cart(2)))
  passes((c) => c.notEqual(reactive(new Set(['admin'])), reactive(new Set())))
  passes((c) => c.notEqual(reactive(new Date(1)), reactive(new Date(2))))
  fails(
    (c) => c.equal(cart(1), cart(2)),
    "check { items: Map(1) { 'cup' => 1 } } == { items: Map(1) { 'cup' => 2 } }",
  )
  fails(
    (c) => c.equal(new Proxy(new Map([[1, 1]]), {}), new Proxy(new Map(), {})),
    'check Map(1) { 1 => 1 } == Map(0) {} (the content behind this Proxy cannot be read: compare the original values)',
  )
})

describe('is and isNot', () => {
  passes((c) => c.is(NaN, NaN))
  passes((c) => c.is(promise, promise))
  passes((c) => c.isNot(promise, {}))
  passes((c) => c.isNot({}, {}))
  fails((c) => c.is(0, -0), 'check 0 is -0')
  fails((c) => c.is({}, 1), 'check {} is 1')
  fails((c) => c.is(1, {}), 'check 1 is {}')
  fails((c) => c.is({}, {}), 'check {} is {} (they are two objects)')
  fails((c) => c.isNot('a', 'a'), "check 'a' is not 'a'")
})

describe('truth, none and NaN', () => {
  passes((c) => c.isTrue('yes'))
  passes((c) => c.isFalse(0))
  passes((c) => c.isNone(null))
  passes((c) => c.isNone(undefined))
  passes((c) => c.isNotNone(0))
  passes((c) => c.isNaN(NaN))
  passes((c) => c.isNotNaN(Infinity))
  fails((c) => c.isTrue(''), "check '' is truthy")
  fails((c) => c.isFalse([]), 'check [] is falsy')
  fails((c) => c.isNone(false), 'check false is null or undefined')
  fails((c) => c.isNotNone(undefined), 'check undefined is not null or undefined')
  fails((c) => c.isNaN(1), 'check 1 is NaN')
  fails((c) => c.isNotNaN(NaN), 'check NaN is not NaN')
  fails((c) => c.isNaN('x'), "check 'x' is NaN (needs a number, not a string)")
  fails((c) => c.isNotNaN(undefined), 'check undefined is not NaN (needs a number, not undefined)')
})

describe('isIn and isNotIn', () => {
  passes((c) => c.isIn('name', Object.assign(new Cat(), { name: 'Tom' })))
  function* endless() {
    for (;;) yield 0
  }
  passes((c) => c.isIn('ell', 'hello'))
  passes((c) => c.isIn({ id: 1 }, [{ id: 2 }, { id: 1 }]))
  passes((c) => c.isIn([1], new Set([[1]])))
  passes((c) => c.isIn('a', new Map([['a', 1]])))
  passes((c) => c.isIn('a', { a: undefined }))
  passes((c) => c.isIn(1, { 1: 'a' }))
  passes((c) => c.isIn(Symbol.for('a'), { [Symbol.for('a')]: 1 }))
  passes((c) => c.isIn('ETag', new Headers({ etag: '1' })))
  passes((c) => c.isIn(['a', '1'], new URLSearchParams('a=1')))
  passes((c) => c.isIn(2, Uint8Array.of(1, 2)))
  passes((c) => c.isIn(2n, BigInt64Array.of(2n)))
  passes((c) => c.isIn(0, endless()))
  passes((c) => c.isIn(1, [promise, 1]))
  passes((c) => c.isNotIn(1, new Uint8Array()))
  passes((c) => c.isNotIn(1, new Map([['a', 1]])))
  passes((c) => c.isNotIn('toString', {}))
  passes((c) => c.isNotIn('1', [1]))
  fails((c) => c.isIn('FR', ['NL', 'BE']), "check 'FR' in [ 'NL', 'BE' ]")
  fails((c) => c.isNotIn([promise], [[1]]), `check [ Promise ] not in [ [ 1 ] ] ${AWAIT}`)
  fails((c) => c.isNotIn([1], [[promise]]), `check [ 1 ] not in [ [ Promise ] ] ${AWAIT}`)
  passes((c) => c.isNotIn('a', { promise }))
  passes((c) => c.isNotIn([1], [[2]]))
  fails((c) => c.isNotIn('a', 'cat'), "check 'a' not in 'cat'")
  fails((c) => c.isNotIn(1, undefined), 'check 1 not in undefined (cannot look inside undefined)')
  fails((c) => c.isNotIn(1, 12), 'check 1 not in 12 (cannot look inside a number)')
  fails((c) => c.isIn(1, '1'), "check 1 in '1' (a string cannot contain a number)")
  fails(
    (c) => c.isNotIn(undefined, 'a'),
    "check undefined not in 'a' (a string cannot contain undefined)",
  )
  fails(
    (c) => c.isNotIn('a', Buffer.from('a')),
    "check 'a' not in <Buffer 61> (a Buffer holds bytes: to search it for text, call its toString() first)",
  )
  fails(
    (c) => c.isNotIn({}, { a: 1 }),
    "check {} not in { a: 1 } (an object cannot be an object's key)",
  )
  fails((c) => c.isNotIn(1, [promise, 2]), `check 1 not in [ Promise, 2 ] ${AWAIT}`)
  fails(
    (c) => c.isNotIn(1, endless()),
    'check 1 not in Object [Generator] {} (gave up after 10000000 items)',
  )
  fails(
    (c) => c.isNotIn(1, { [Symbol.asyncIterator]: 0 }),
    'check 1 not in { [Symbol(Symbol.asyncIterator)]: 0 } (cannot look inside an object)',
  )
})

describe('isInstance and isNotInstance', () => {
  passes((c) => c.isInstance(new Kitten(), Cat))
  passes((c) => c.isInstance(new Cat(), [Cat, Date]))
  passes((c) => c.isInstance('a', String) && c.isInstance(1, Number) && c.isInstance(1n, BigInt))
  passes((c) => c.isInstance(false, Boolean) && c.isInstance(Symbol(), Symbol))
  passes((c) => c.isInstance(promise, Promise))
  passes((c) => c.isNotInstance(promise, [Cat, String]))
  passes((c) => c.isNotInstance(null, Object))
  fails((c) => c.isInstance(new Cat(), Kitten), 'check Cat {} is an instance of Kitten')
  fails(
    (c) => c.isNotInstance(1, [String, Number]),
    'check 1 is not an instance of [ String, Number ]',
  )
  fails(
    (c) => c.isNotInstance(1, 'string'),
    "check 1 is not an instance of 'string' (needs a class, not a string)",
  )
  fails(
    (c) => c.isNotInstance(1, () => {}),
    'check 1 is not an instance of <anonymous function> (needs a class, not a function)',
  )
  fails(
    (c) => c.isInstance(1, [Number, undefined]),
    'check 1 is an instance of [ Number, undefined ] (needs a class, not undefined)',
  )
  fails(
    (c) => c.isNotInstance(1, []),
    'check 1 is not an instance of [] (the list of classes is empty)',
  )
})

describe('almostEqual and notAlmostEqual', () => {
  fails(
    (c) => c.notAlmostEqual(['1'], [1]),
    "check [ '1' ] != [ 1 ] ± the tolerance (needs numbers, not a string and a number)",
  )
  passes((c) => c.almostEqual(0.1 + 0.2, 0.3))
  passes((c) => c.almostEqual(1e-12, 0))
  passes((c) => c.almostEqual(-110, -100, { rel: 0.1 }))
  passes((c) => c.almostEqual(105, 100, { rel: 0.01, abs: 5 }))
  passes((c) => c.almostEqual(105, 100, { rel: 0.05, abs: 0 }))
  passes((c) => c.almostEqual(Infinity, Infinity))
  passes((c) => c.almostEqual({ name: 'a', at: [0.1 + 0.2] }, { name: 'a', at: [0.3] }))
  passes((c) => c.almostEqual(Float32Array.of(0.1), [0.1]))
  passes((c) => c.notAlmostEqual(1.01, 1))
  passes((c) => c.notAlmostEqual(NaN, NaN))
  passes((c) => c.notAlmostEqual([1], [1, 2]))
  passes((c) => c.notAlmostEqual({ name: 'a' }, { name: 'b' }))
  fails((c) => c.almostEqual(1.01, 1), 'check 1.01 == 1 ± 0.000001')
  fails((c) => c.almostEqual(100, 90, { rel: 0.1 }), 'check 100 == 90 ± 9')
  fails((c) => c.almostEqual(1e9 + 1, 1e9, { abs: 0.5 }), 'check 1000000001 == 1000000000 ± 0.5')
  fails((c) => c.almostEqual(1e308, Infinity), 'check 1e+308 == Infinity')
  fails((c) => c.almostEqual(NaN, NaN), 'check NaN == NaN')
  fails(
    (c) => c.almostEqual({ a: [1, 2, 3] }, { a: [1, 3, 4] }, { abs: 0.1 }),
    'check 2 == 3 ± 0.1 at a[1]',
  )
  fails((c) => c.almostEqual([1], [1, 2]), 'check [ 1 ] == [ 1, 2 ] (their lengths differ)')
  fails(
    (c) => c.almostEqual({ a: 1, c: 1 }, { b: 1, c: 1 }),
    'check { a: 1, c: 1 } == { b: 1, c: 1 } (their keys differ)',
  )
  fails((c) => c.almostEqual({ a: 'x' }, { a: 'y' }), "check 'x' == 'y' at a")
  fails(
    (c) => c.almostEqual('1', '1'),
    "check '1' == '1' (needs numbers, not a string and a string)",
  )
  fails(
    (c) => c.almostEqual([1], { 0: 1 }),
    "check [ 1 ] == { '0': 1 } (needs numbers, not an array and an object)",
  )
  fails((c) => c.notAlmostEqual(1.5, 1, { abs: 0.5 }), 'check 1.5 != 1 ± 0.5')
  fails(
    (c) => c.notAlmostEqual(null, 1),
    'check null != 1 ± 0.000001 (needs numbers, not null and a number)',
  )
  fails(
    (c) => c.notAlmostEqual([5, 2], [1, '2']),
    "check [ 5, 2 ] != [ 1, '2' ] ± the tolerance (needs numbers, not a number and a string)",
  )
  isMisuse(
    (c) => c.almostEqual(1, 1, { abs: -1 }),
    'check almostEqual() (abs must be a finite number, 0 or more, not -1)',
  )
  isMisuse(
    (c) => c.almostEqual(1, 9, { rel: Infinity }),
    'check almostEqual() (rel must be a finite number, 0 or more, not Infinity)',
  )
})

describe('order', () => {
  fails((c) => c.between(1, 1, 1), 'check 1 < 1 < 1')
  passes((c) => c.greater(2, 1) && c.greater(2n, 1) && c.greater('b', 'a'))
  passes((c) => c.less(new Date(1), new Date(2)))
  passes((c) => c.greaterEqual(1, 1) && c.greaterEqual(2, 1))
  passes((c) => c.lessEqual(1, 1) && c.lessEqual(0, 1))
  passes((c) => c.between(2, 1, 3))
  passes((c) => c.between(1, 1, 3, { ge: true }) && c.between(3, 1, 3, { le: true }))
  passes((c) => c.betweenEqual(1, 1, 1))
  fails((c) => c.greater(1, 1), 'check 1 > 1')
  fails((c) => c.greaterEqual(0, 1), 'check 0 >= 1')
  fails((c) => c.less(1, 1), 'check 1 < 1')
  fails((c) => c.lessEqual(2, 1), 'check 2 <= 1')
  fails((c) => c.between(1, 1, 3, { le: true }), 'check 1 < 1 <= 3')
  fails((c) => c.between(3, 1, 3, { ge: true }), 'check 1 <= 3 < 3')
  fails((c) => c.betweenEqual(4, 1, 3, 'size'), 'check 1 <= 4 <= 3: size')
  fails((c) => c.between(2, 3, 1), 'check 3 < 2 < 1 (the low end is above the high end)')
  fails((c) => c.between(2, null, 3), 'check null < 2 < 3 (cannot compare null with a number)')
  fails((c) => c.between(2, 1, '3'), "check 1 < 2 < '3' (cannot compare a number with a string)")
  fails((c) => c.less(null, 1), 'check null < 1 (cannot compare null with a number)')
  fails((c) => c.lessEqual(null, null), 'check null <= null (cannot compare null with null)')
  fails((c) => c.greater('10', 9), "check '10' > 9 (cannot compare a string with a number)")
  fails((c) => c.greater(NaN, 1), 'check NaN > 1 (cannot compare NaN with a number)')
  fails(
    (c) => c.greater(new Date(5), 1),
    'check 1970-01-01T00:00:00.005Z > 1 (cannot compare a Date with a number)',
  )
  fails(
    (c) => c.less(new Date(NaN), new Date(0)),
    'check Invalid Date < 1970-01-01T00:00:00.000Z (cannot compare an invalid Date with a Date)',
  )
})

describe('matches and notMatches', () => {
  const global = /a/g
  passes((c) => c.matches('a', global) && c.matches('a', global))
  passes((c) => c.matches('ba', /a/))
  passes((c) => c.notMatches('b', /a/))
  fails((c) => c.matches('b', /a/), "check 'b' matches /a/")
  fails((c) => c.notMatches('a', /a/), "check 'a' does not match /a/")
  fails(
    (c) => c.matches(undefined, /def/),
    'check undefined matches /def/ (needs a string, not undefined)',
  )
  fails(
    (c) => c.notMatches('a', 'b'),
    "check 'a' does not match 'b' (needs a regular expression, not a string)",
  )
})

describe('fail', () => {
  fails((c) => c.fail(), 'check failed')
  fails((c) => c.fail('no button'), 'no button')
  fails((c) => c.fail({ msg: 'no button' }), 'no button')
  fails(
    (c) => c.fail({ actual: 3, field: 'n', msg: 'should be even' }),
    'check 3 at n: should be even',
  )
  fails((c) => c.fail(new RangeError('too far')), 'RangeError: too far')
  isMisuse(
    (c) => c.fail(3),
    'check fail() (the note must be a message, a function or options, not a number)',
  )
})

describe('a missing await or value', () => {
  // Without a note, equal takes a short cut.
  fails((c) => c.equal(undefined), 'check equal() (needs 2 values)')
  fails((c) => c.equal(promise, promise), `check equal(Promise, Promise) ${AWAIT}`)
  isMisuse((c) => c.isTrue(promise), `check isTrue(Promise) ${AWAIT}`)
  isMisuse(
    (c) => c.isNotNone(Promise.reject(new Error('unhandled'))),
    `check isNotNone(Promise) ${AWAIT}`,
  )
  isMisuse((c) => c.notEqual(1, { then() {} }), `check notEqual(1, { then: then }) ${AWAIT}`)
  isMisuse((c) => c.between(1, 0, promise), `check between(1, 0, Promise) ${AWAIT}`)
  isMisuse((c) => c.is(1, 1, promise), `check is() ${AWAIT}`)
  isMisuse((c) => c.notEqual(1), 'check notEqual() (needs 2 values)')
  isMisuse((c) => c.isNone(), 'check isNone() (needs 1 value)')
})
