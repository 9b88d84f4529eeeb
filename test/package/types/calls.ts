import assert = require('node:assert')
import {
  callOnFail,
  check,
  checkFunc,
  CheckWorld,
  createChecker,
  defineComparison,
  type Failure,
  like,
  logTo,
  sessionLog,
  SessionLogTransport,
  soft,
  softThen,
} from 'cucumber-check'

check(() => 1) satisfies boolean
check('label', { id: 1 }, async () => 1) satisfies Promise<boolean>
check.each([1], (n) => n.toFixed()) satisfies boolean
check.raises(RangeError, () => 1) satisfies RangeError | undefined
check.raises(/a/, async () => 1) satisfies Promise<Error | undefined>
check.isInstance(1n, [BigInt, Date])
check.failures satisfies readonly Failure[]
checkFunc((n: number) => void n)(1) satisfies boolean
defineComparison('be even', (n: number) => n % 2 === 0)
sessionLog().add(new SessionLogTransport({ filename: 'a.log', level: 'warn' }))
callOnFail(logTo(sessionLog()))

export class Shop extends CheckWorld<{ url: string }> {
  readonly stop = this.check.callOnFail<Shop>(function (_, { severity }) {
    this.log(this.parameters.url + severity)
  })
}

// @ts-expect-error a promise has no order
check.greater(Promise.resolve(1), 0)
// @ts-expect-error a pattern is a RegExp
check.matches('a', 'a')
// @ts-expect-error there is no such severity
check.equal(1, 1, { severity: 'huge' })
// @ts-expect-error only almostEqual has a tolerance
check.equal(1, 1, { abs: 1 })
// @ts-expect-error rows needs its key
check.rows([], [], {})
// @ts-expect-error a block is a function
check(true)
// @ts-expect-error an async block gives a promise
check(async () => 1) satisfies boolean
// @ts-expect-error a checkFunc keeps its parameters
checkFunc((n: number) => void n)('1')
// @ts-expect-error there is no such option
createChecker({ maxfail: 1 })

declare const expect: (value: number) => { to: { equal(other: number): void } }
soft(expect)(1).to.equal(2)
// @ts-expect-error a soft library keeps its types
soft(expect)('1')
declare const maybe: string | undefined
soft(assert).ok(maybe)
// @ts-expect-error a soft assertion goes on, and so narrows nothing
maybe satisfies string

check.fields({ id: 1 }, { id: like.uuid, tags: like.anyOrder(['a']), at: like.near(new Date(), 5) })
check.equal(
  1,
  like.that((n: number) => n > 0),
)
// @ts-expect-error there is no such pattern
check.equal(1, like.guid)
// @ts-expect-error text is no list
like.anyOrder('abc')
// @ts-expect-error a choice needs a value
like.oneOf()
// @ts-expect-error a test answers at once
like.that(async () => true)

softThen('the {word} {expectation}', function (name: string) {
  return this.prices[name]
})
softThen('the total {expectation}', { timeout: 1 }, async function (this: { total: number }) {
  // @ts-expect-error there is no such field
  return this.totl
})
// @ts-expect-error the expression does not end with {expectation}
softThen('the total', () => 1)
