import assert from 'node:assert/strict'
import { test } from 'node:test'
import { setTimeout as sleep } from 'node:timers/promises'
import { fails, isMisuse, outcomeOf, passes } from '../support/outcome.mjs'

const soon = { timeout: 30, interval: 1 }
const never = () => new Promise(() => {})
const counting = (body) => {
  let tries = 0
  return () => body(++tries)
}

passes((c) => c.eventually(counting((n) => c.equal(n, 3))))
passes((c) =>
  c.eventually(
    counting(async (n) => assert.equal(n, 3)),
    { interval: 0 },
  ),
)
passes((c) => c.eventually(counting((n) => n === 2)))
passes((c) => c.eventually(() => {}, { timeout: 0 }))
passes((c) => c('outer', () => c.eventually(counting((n) => c.equal(n, 2)))))
passes((c) => c.eventually(counting((n) => c.eventually(() => c.equal(n, 2), { timeout: 0 }))))
fails((c) => c.eventually(() => [c.fail('a'), c.fail('b')], soon), 'a', 'b')
fails((c) => c('outer', async () => void (await c.eventually(() => c.fail('a'), soon))), 'a')
fails(
  (c) =>
    c.eventually(() => void c(() => sleep(1).then(() => c.fail('not awaited'))), { timeout: 500 }),
  'not awaited',
)
fails((c) => c.eventually(never, soon), 'check the function ends within 30 ms')
fails(
  (c) => c.eventually(() => (c.fail('first'), never()), soon),
  'first',
  'check the function ends within 30 ms',
)
fails(
  (c) =>
    c.eventually(
      counting((n) => (n === 1 ? c.fail('whole') : never())),
      soon,
    ),
  'whole',
)
isMisuse(
  (c) => c.eventually(() => {}, { timeout: -1 }),
  'check eventually() (timeout must be a number of milliseconds, not -1)',
)
isMisuse(
  (c) => c.eventually(() => {}, { timeout: '5' }),
  "check eventually() (timeout must be a number of milliseconds, not '5')",
)
isMisuse(
  (c) => c.eventually(() => {}, { interval: 2 ** 31 }),
  'check eventually() (interval must be a number of milliseconds, not 2147483648)',
)

test('only the last try counts, also for maxFail, and it says how many there were', async () => {
  const { seen } = await outcomeOf(
    (c) =>
      c.eventually(
        counting((n) => c.fail(`${n}`)),
        { timeout: 500, interval: 1 },
      ),
    { maxFail: 2 },
  )
  assert.equal(seen.length, 1)
  assert.ok(seen[0].tries > 1)
  assert.equal(seen[0].message, `${seen[0].tries}`)
})

test('the pause between tries is the interval, cut short by the deadline', async () => {
  const { first } = await outcomeOf((c) =>
    c.eventually(() => c.fail(), { timeout: 100, interval: 1e6 }),
  )
  assert.ok(first.tries <= 4, `${first.tries} tries`)
})

test('what a try finds after the deadline goes nowhere', async () => {
  const { messages } = await outcomeOf(async (c) => {
    await c.eventually(() => sleep(20).then(() => c.fail('too late')), { timeout: 1 })
    await sleep(40)
  })
  assert.deepEqual(messages, ['check the function ends within 1 ms'])
})

test('a timer that outlives a finished try still counts', async () => {
  const { messages } = await outcomeOf(async (c) => {
    await c.eventually(() => void setTimeout(() => c.fail('later'), 5))
    await sleep(20)
  })
  assert.deepEqual(messages, ['later'])
})

test('a check beside it is not taken for one of its tries', async () => {
  const { messages, result } = await outcomeOf((c) =>
    Promise.all([c.eventually(() => sleep(5)), c.fail('beside')]),
  )
  assert.deepEqual([result, messages], [[true, false], ['beside']])
})

test('an unexpected pass ends the tries', async () => {
  const { result, check } = await outcomeOf(
    (c) => c.eventually(() => c.equal(1, 1, { xfail: 'known' })),
    { xfailStrict: false },
  )
  assert.deepEqual([result, check.anyFailures()], [true, false])
})

test('a try that hangs counts as one, and is not counted after whole ones', async () => {
  const hangsAt = async (last) => {
    const body = (c) => counting((n) => (c.fail(), n === last ? never() : undefined))
    return (await outcomeOf((c) => c.eventually(body(c), { timeout: 300, interval: 0 }))).first
      .tries
  }
  assert.deepEqual(await Promise.all([hangsAt(1), hangsAt(3)]), [1, 2])
})
