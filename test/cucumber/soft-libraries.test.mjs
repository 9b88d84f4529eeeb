import { describe } from 'node:test'
import { findings } from '../support/code-cases.mjs'

const support = `
  const { hard, soft } = require('cucumber-check')
  const should = soft(require('should/as-function')), sinon = require('sinon')
  const order = () => Promise.resolve({ total: 1 })
  class JestExtendError extends Error {}`

describe('soft(should)', () => {
  findings(
    { support },
    ['finally', 'eventually'].flatMap((word) => [
      [`\`await should(order()).${word}.have.property('total').which.is.equal(1)\``],
      [`\`await should(order()).${word}.have.property('total').which.is.equal(2)\``, /1 to be 2/],
      [`\`await should(1).${word}.equal(1); should(3).equal(4)\``, /promise/i, /3 to be 4/],
      [`\`const one = should(1); assert.throws(() => hard(() => one.${word}), /promise/i)\``],
    ]),
  )
})

describe('the errors of other libraries', () => {
  findings({ support }, [
    [
      "`const mock = sinon.mock({ pay() {} }); mock.expects('pay'); soft(mock.verify.bind(mock))()`",
      /^FAILURE: Expected pay.*never called/,
    ],
    ['`soft(sinon.createSandbox().assert).called(sinon.spy())`', /to have been called/],
    // Vitest throws an error of this class when a matcher of `expect.extend` fails.
    ["`soft(() => { throw new JestExtendError('not even') })()`", /^FAILURE: not even/],
  ])
})
