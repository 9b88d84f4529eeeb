// A soft assert takes every call that the plain one takes, and narrows nothing.
import nodeAssert from 'node:assert'
import strictAssert from 'node:assert/strict'
import { assert as chaiAssert, expect as chaiExpect } from 'chai'
import { soft } from 'cucumber-check'

declare const maybe: string | undefined
declare const anything: unknown

const assert = soft(nodeAssert)
assert(maybe)
assert(maybe, 'a message')
assert.ok(maybe)
assert.ok(maybe, new Error('a message'))
assert.equal(maybe, 'a')
assert.deepEqual(maybe, 'a')
assert.strictEqual(maybe, 'a')
assert.strictEqual<string>(maybe, 'a', 'a message')
assert.deepStrictEqual(maybe, 'a')
assert.notStrictEqual(maybe, 'a')
assert.ifError(maybe)
assert.throws(() => 1, RangeError, 'a message')
assert.rejects(Promise.resolve()) satisfies Promise<void>
assert.strict(maybe)
assert.strict.equal(maybe, 'a')
assert.strict.strict.ok(maybe)
new assert.AssertionError({ message: 'a message' }) satisfies Error
// @ts-expect-error a value is missing
assert.strictEqual(1)
// @ts-expect-error a message is not a number
assert.ok(true, 1)

const strict = soft(strictAssert)
strict(maybe)
strict.ok(maybe)
strict.equal(maybe, 'a')
strict.deepEqual(maybe, 'a')

const { ok } = assert
ok(maybe)
const strictEqual = soft(nodeAssert.strictEqual)
strictEqual(maybe, 'a')

const chai = soft(chaiAssert)
chai(maybe)
chai.ok(maybe)
chai.isOk(maybe)
chai.isTrue(anything)
chai.isFalse(anything)
chai.isNotTrue(anything)
chai.isNotFalse(anything)
chai.isNull(anything)
chai.isNotNull(maybe)
chai.exists(maybe)
chai.notExists(maybe)
chai.isUndefined(maybe)
chai.isDefined(maybe)
chai.instanceOf<Date>(anything, Date)
chai.notInstanceOf<unknown, Date>(anything, Date)
chai.typeOf(maybe, 'string')
chai.deepEqual<number[]>([1], [1])
chai.include('abc', 'a')
chai.include([1], 1)
// @ts-expect-error a value is missing
chai.isTrue()

// @ts-expect-error none of the calls above has narrowed it
maybe satisfies string
// @ts-expect-error nor this one
anything satisfies Date

export const failing: (() => string)[] = [
  () => assert.fail(),
  () => assert.fail('a message'),
  () => strict.fail(new Error('a message')),
  () => chai.fail(),
  () => chai.fail(1, 2, 'a message'),
  () => soft(chaiExpect).fail(),
]

soft(chaiExpect) satisfies typeof chaiExpect
