// Exact decimals and times, compared with decimal.js, BigInt and Date on seeded random values.
import assert from 'node:assert/strict'
import { test } from 'node:test'
import DecimalJs from 'decimal.js'
import { instantOf, readHttpDate } from '../../dist/src/values/instant.js'
import { Numeral } from '../../dist/src/values/numeral.js'
import { compareByMeaning } from '../../dist/src/values/spelled-order.js'
import { isWithin } from '../../dist/src/values/tolerance.js'

const Decimal = DecimalJs.clone({ precision: 2000 })
let seed = 20
const below = (limit) => Math.floor(((seed = (seed * 48_271) % 2_147_483_647) / 2 ** 31) * limit)
const digits = (count) => Array.from({ length: count }, () => below(10)).join('')
const decimal = () =>
  `${below(2) ? '-' : ''}${digits(1 + below(18))}.${digits(below(12))}0e${below(4) ? 0 : below(700) - 350}`

test('decimal arithmetic agrees with decimal.js', () => {
  for (let round = 0; round < 1000; round++) {
    const [a, b] = [decimal(), decimal()]
    for (const operation of ['minus', 'times', 'abs']) {
      const { text } = Numeral.of(a)[operation](Numeral.of(b))
      assert.ok(new Decimal(a)[operation](b).eq(text), `${a} ${operation} ${b} gave ${text}`)
    }
  }
})

test('a tolerance ends exactly where decimal.js says', () => {
  const read = (value) => Numeral.of(String(value)).simplify()
  for (let round = 0; round < 1000; round++) {
    const expected = new Decimal(below(2) ? decimal() : `${below(1000)}.${digits(2)}`)
    const size = new Decimal(`0.${digits(1 + below(4))}`)
    const kind = below(2) ? 'abs' : 'rel'
    const margin = kind === 'abs' ? size : size.times(expected).abs()
    const step = new Decimal(`${below(3) - 1}e-${below(25)}`)
    const actual = expected.plus(margin.plus(step).times(below(2) ? 1 : -1))
    assert.equal(
      isWithin(read(actual), read(expected), { [kind]: read(size) }),
      actual.minus(expected).abs().lte(margin),
      `${actual} and ${expected}, ${kind} ${size}`,
    )
  }
})

test('times are ordered and measured to the picosecond, also before 1970', () => {
  for (let round = 0; round < 1000; round++) {
    const start = below(4e9) - 2e9
    const [a, b] = [start, start + below(2)].map((seconds) => {
      const fraction = `${'0'.repeat(below(12))}${digits(12)}`.slice(0, 12)
      const text = new Date(seconds * 1000).toISOString().replace('000Z', `${fraction}Z`)
      return { time: instantOf(text), picoseconds: BigInt(seconds) * 10n ** 12n + BigInt(fraction) }
    })
    const elapsed = Number(a.picoseconds - b.picoseconds)
    const isNear = (limit) => a.time.isWithin(Numeral.of(`${limit}e-9`), b.time)
    assert.equal(a.time.compareTo(b.time), Math.sign(elapsed))
    assert.ok(isNear(Math.abs(elapsed)))
    if (elapsed !== 0) assert.ok(!isNear(Math.abs(elapsed) - 1))
  }
})

test('each form of an HTTP date is read, within 50 years of now', () => {
  for (let round = 0; round < 200; round++) {
    const date = new Date((Math.floor(Date.now() / 1000) + below(3e9) - 1.5e9) * 1000)
    const [weekday, day, month, year, clock] = date.toUTCString().split(/,? /)
    const longWeekday = date.toLocaleDateString('en', { weekday: 'long', timeZone: 'UTC' })
    for (const text of [
      date.toUTCString(),
      `${longWeekday}, ${day}-${month}-${year.slice(2)} ${clock} GMT`,
      `${weekday} ${month} ${day.replace(/^0/, ' ')} ${clock} ${year}`,
    ]) {
      assert.equal(readHttpDate(text)?.milliseconds, date.getTime(), text)
    }
  }
  for (const start of ['Mon, 03 Mar', 'Mon, 30 Feb', 'Tue, 03 Mrz']) {
    assert.equal(readHttpDate(`${start} 2026 09:30:00 GMT`), undefined)
  }
})

test('texts that spell a later time or a larger number are noticed', () => {
  for (const [a, b] of [
    ['05/01/2027', '15/01/2026'],
    ['01/02/2026', '02/01/2026'],
    ['05.01.27', '15.01.26'],
    ['2026/10/1', '2026/9/1'],
    ['01/2027', '02/2026'],
    ['Q1 2027', 'Q2 2026'],
    ['1 März 2026', '2 Januar 2026'],
    ['Apr 1, 2026', 'Jan 1, 2026'],
    ['Fri, 6 Mar 2026', 'Mon, 2 Mar 2026'],
    ['April', 'March'],
    ['Friday', 'Monday'],
    ['1:00 pm', '9:00 am'],
    ['5/1/2026 09:00 PST', '5/1/2026 10:00 CET'],
    ['2026-01-01 09:00', '2026-01-01 10:00+05'],
    ['$1,000', '$900'],
    ['1.000,50 €', '900 €'],
    ['-1 °C', '-2 °C'],
    ['2 GB', '900 MB'],
    ['1 day ago', '2 hours ago'],
    ['v1.10', 'v1.9.1'],
  ]) {
    assert.ok(a < b && compareByMeaning(a, b)?.orders.includes(1), `${a} and ${b}`)
  }
  for (const [a, b] of [
    ['05/01/2026', '15/01/2026'],
    ['1.25 kg', '1.3 kg'],
    ['1 day', '2 days'],
    ['12 Main St', '3 Oak St'],
    ['Ann', 'May'],
    ['a9', 'b1'],
  ]) {
    assert.ok(!compareByMeaning(a, b)?.orders.some((order) => order >= 0), `${a} and ${b}`)
  }
})
