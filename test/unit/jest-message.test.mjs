import assert from 'node:assert/strict'
import { test } from 'node:test'
import { stripVTControlCharacters } from 'node:util'
import { expect } from 'expect'
import { describeJestMessage } from '../../dist/src/collector/identity/jest-message.js'

test("Jest's message says where and how a matcher failed, without the wrong values", () => {
  const order = { items: [{ price: 1 }, { price: 2 }], paid: true }
  const matchOrder = (change) => () => expect({ ...order, ...change }).toMatchObject(order)
  for (const [run, description] of [
    [matchOrder({ paid: false }), '-paid +paid (boolean)'],
    [matchOrder({ paid: null }), '-paid +paid (null)'],
    [matchOrder({ paid: 'no' }), '-paid +paid (text)'],
    [matchOrder({ items: [{ price: 1 }, { price: 9 }] }), '-items.1.price +items.1.price (number)'],
    [() => expect([1]).toHaveLength(2), 'Received length: number, Received array: list'],
    [() => expect([]).toHaveLength(2), 'Received length: number, Received array: empty'],
    [() => expect([1, 2]).toHaveLength(0), '2 counted'],
    [() => expect({}).toBeNull(), 'Received: object'],
  ]) {
    assert.throws(run, ({ message }) => {
      assert.equal(describeJestMessage(stripVTControlCharacters(message)), description)
      return true
    })
  }
})
