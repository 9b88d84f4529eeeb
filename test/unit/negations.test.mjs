import assert from 'node:assert/strict'
import { test } from 'node:test'
import { equal, isNot, notEqual } from '../../dist/src/checks/equality.js'
import { isNotIn } from '../../dist/src/checks/membership.js'
import { isNotNone, isTrue } from '../../dist/src/checks/truth.js'
import { like } from '../../dist/src/index.js'

class Money {
  currency = 'EUR'
  constructor(cents) {
    this.cents = cents
  }
}
class Locator {
  selector = '#total'
}
const status = () => 500
function Model() {}
Object.setPrototypeOf(Model, Money)
Object.setPrototypeOf(Model.prototype, Money.prototype)
const admins = [{ id: 1, role: 'admin', home: { city: 'Oslo', zip: 1 } }]
const said = (result) => (result ? `${result.kind ?? 'failure'}: ${result.reason}` : 'pass')

for (const [run, expected] of [
  [() => notEqual(status, 500), /^doubt.*function, which was not called/],
  [() => isNot(status, 500), /^doubt.*function, which was not called/],
  [() => isNotIn(status, [500, 502]), /^doubt.*function, which was not called/],
  [() => notEqual({ status }, like.fields({ status: 500 })), /^doubt.*function/],
  [() => notEqual(new Locator(), '41.50'), /^doubt.*instance of Locator and one text/],
  [() => notEqual('a', ['a', 'b']), /^doubt.*whole list/],
  [() => isNotIn({ role: 'admin' }, admins), /^doubt.*more fields/],
  [() => isNotIn({ role: 'guest' }, admins), /^doubt.*more fields/],
  [() => isNotIn({ a: [{ b: 1 }] }, [{ a: [{ b: 1, c: 2 }] }]), /^doubt.*more fields/],
  [() => isTrue(new Locator()), /^doubt.*locator/],
  [() => isTrue({ isVisible() {}, waitFor() {} }), /^doubt.*locator/],
  [() => isNotNone({ isExisting() {}, isDisplayed() {} }), /^doubt.*locator/],
  [() => equal({ a: { b: 1 } }, like.fields({ 'a.b': like.absent })), /^doubt.*read as one key/],
  [() => isNotIn('users[0].id', { users: admins }), /^doubt.*read as one key/],
  [() => isNotIn('bdy', { body: 1 }), /^doubt.*there is body/],
  [() => isNotIn('nmae', { name: 1 }), /^doubt.*there is name/],
  [() => isNotIn('passward', { password: 1 }), /^doubt.*there is password/],
  [() => isNotIn('data', { date: 1 }), /^pass$/],
  [() => isNotIn('role', { rule: 1 }), /^pass$/],
  [() => isNotIn('stage', { state: 1 }), /^pass$/],
  [() => isNotIn('a.c', { a: { b: 1 } }), /^pass$/],
  [() => isNotIn({ id: 2 }, [{ id: 1 }]), /^pass$/],
  [() => isNotIn(1, [true, {}]), /^pass$/],
  [() => notEqual(status, undefined), /^pass$/],
  [() => notEqual(new Money(1), null), /^pass$/],
  [() => isTrue(new Money(1)), /^pass$/],
  [() => isTrue(Money), /^pass$/],
  [() => isTrue(Model), /^pass$/],
  [() => isTrue(function isOpen() {}), /^doubt.*function, which was not called/],
  [() => isTrue(function* pages() {}), /^doubt.*function, which was not called/],
  [() => isTrue({ class() {} }.class), /^doubt.*function, which was not called/],
  [() => isNot(admins[0], admins), /^doubt.*whole list/],
  [() => notEqual(NaN, NaN), /^failure/],
  [() => notEqual(0, -0), /^failure/],
]) {
  test(String(run), () => assert.match(said(run()), expected))
}

test('if a negation passes without a doubt, some value of the same type makes it fail', () => {
  let seed = 20
  const pick = (list) => list[(seed = (seed * 48271) % 2147483647) % list.length]
  const numbers = [1, 2, 3]
  const functions = numbers.map((n) => () => n)
  // Each type is the list of all its values.
  const types = [numbers, functions, numbers.map((n) => [n]), numbers.map((n) => new Money(n))]
  const records = numbers.flatMap((id) => ['a', 'b'].map((role) => ({ id, role })))
  const parts = [{ role: 'a' }, { role: 'b' }]
  let quietPasses = 0
  const verify = (negation, type, other) => {
    const actual = pick(type)
    if (negation(actual, other)) return
    quietPasses++
    // Text against a number is doubted when the two are the same in all but type.
    const canFail = type.some((value) => {
      const result = negation(value, other)
      return (
        result &&
        (result.kind !== 'doubt' || /text and one a number|number and one text/.test(result.reason))
      )
    })
    assert.ok(canFail, `${negation} with ${JSON.stringify([actual, other])}`)
  }
  const notInList = (item, other) => isNotIn(other, [item])
  const negations = [notEqual, isNot, notInList, (item, other) => isNotIn(item, [other])]
  for (let run = 0; run < 2000; run++) {
    verify(pick(negations), pick([...types, numbers.map(String)]), pick(pick(types)))
    verify(notInList, records, pick(pick([records, parts, numbers, functions])))
  }
  assert.ok(quietPasses > 300, `only ${quietPasses} passes`)
})
