Feature: The report is enough to fix the bug

  @core
  Scenario: The verdict shows step, scope, diff and traceback
    Given the file "address.js":
      """
      const { check } = require('cucumber-check')
      exports.checkAddress = function checkAddress(address) {
        check.isIn(
          address.country,
          ['NL', 'BE'],
          'shipping country',
        )
      }
      """
    And the support code:
      """
      const { checkAddress } = require('./address')
      Then('the order can be shipped', function () {
        this.check('customer', { id: 7 }, () => {
          checkAddress({ country: 'FR' })
        })
      })
      Then('the totals are right', function () {
        this.check.equal({ net: 35, gross: 41.5 }, { net: 35, gross: 42 })
      })
      """
    And the feature:
      """
      Scenario: An order
        Then the order can be shipped
        And the totals are right
      """
    When I run Cucumber
    Then the verdict is:
      """
      FAILURE: check 'FR' in [ 'NL', 'BE' ]: shipping country
        step: Then the order can be shipped (features/a.feature:3)
        scope: customer (id=7)
      steps.js:4 in <step> -> this.check('customer', { id: 7 }, () => {
      steps.js:5 in <step> -> checkAddress({ country: 'FR' })
      address.js:3 in checkAddress() -> check.isIn(address.country, ['NL', 'BE'], 'shipping country')

      FAILURE: check { net: 35, gross: 41.5 } == { net: 35, gross: 42 }
        step: And the totals are right (features/a.feature:4)
        diff (- expected, + actual):
          - gross: 42
          + gross: 41.5
      steps.js:9 in <step> -> this.check.equal({ net: 35, gross: 41.5 }, { net: 35, gross: 42 })
      ------------------------------------------------------------
      Failed Checks: 2
      """
    And step 1 shows:
      """
      FAILURE: check 'FR' in [ 'NL', 'BE' ]: shipping country (customer (id=7), address.js:3)
      """

  Scenario Outline: Frames are at TypeScript lines, in the report and in the log
    Given the config { "requireModule": ["<loader>", "cucumber-check/register"], "require": ["order.ts"] }
    And the options { "logFile": "session.log" }
    And the file "tsconfig.json":
      """
      { "compilerOptions": { "module": "node16", "target": "es2022" } }
      """
    And the file "order.ts":
      """
      import assert from 'node:assert/strict'
      import { Then } from '@cucumber/cucumber'
      import { check } from 'cucumber-check'
      interface Order {
        total: number
      }
      async function checkTotal(order: Order): Promise<void> {
        await null
        check.equal(order.total, 42)
      }
      Then('three checks fail', async function () {
        this.check.isTrue(false)
        await checkTotal({ total: 41 })
        this.check(() => {
          assert.equal(1, 2)
        })
      })
      """
    And the feature:
      """
      Scenario: Typed
        Then three checks fail
      """
    When I run Cucumber
    Then the verdict shows "order.ts:12 in <step> -> this.check.isTrue(false)"
    And the verdict shows "order.ts:15 in <step> -> assert.equal(1, 2)"
    And "session.log" shows:
      """
      order.ts:13 in <step> -> await checkTotal({ total: 41 })
      order.ts:9 in checkTotal() -> check.equal(order.total, 42)
      """

    Examples:
      | loader                          |
      | ts-node/register/transpile-only |
      | tsx/cjs                         |

  Scenario: No frame comes from inside a checkFunc, which lets other errors through
    Given the support code:
      """
      const isEven = checkFunc((n) => {
        assert.equal(n.valueOf() % 2, 0, `${n} is odd`)
        check.less(n, 10)
      })
      const isStored = checkFunc(async (id) => { await sleep(1); assert.fail(`${id} is not stored`) })
      """
    And the feature:
      """
      Scenario: Own checks
        Then `assert.deepEqual([isEven(2), isEven(3), isEven(12)], [true, false, false])`
        And `assert.equal(await isStored(7), false)`
        And `isEven(null)`
        And `check.fail('not reached')`
      """
    When I run Cucumber
    Then the steps end as: red, red, failed, skipped
    And the verdict lists:
      | 3 is odd        |
      | check 12 < 10   |
      | 7 is not stored |
    And the verdict does not show "check.less(n, 10)"
    And the verdict does not show "assert.fail("

  @core
  Scenario: Awkward values give a short failure, and the next step runs
    Given the support code:
      """
      const circular = { name: 'loop' }; circular.self = circular
      const nest = (leaf) => { let value = leaf; for (let i = 0; i < 10000; i++) value = { value }; return value }
      const { proxy: revoked, revoke } = Proxy.revocable({}, {}); revoke()
      const thrower = { get total() { throw new Error('no total') } }
      After(function () { console.log('longest', Math.max(...check.failures.map((f) => JSON.stringify(f).length)) < 2000) })
      """
    And the feature:
      """
      Scenario: Awkward
        Then `check.equal(circular, { name: 'loop', self: null })`
        And `check.equal('x'.repeat(1e8) + 'a', 'x'.repeat(1e8) + 'b')`
        And `check.equal(nest(1), nest(2))`
        And `check.equal(thrower, { total: 1 })`
        And `check.notEqual(revoked, {})`
        And `check.fail('bell\x07 \x1b[31mred\x1b[39m\nat the end (a.js:1:1)')`
        And `check(() => { throw revoked }); check(() => { throw undefined })`
        And `check.isTrue(true)`
      """
    When I run Cucumber
    Then the steps end as: red, red, red, red, red, red, red, passed
    And the verdict shows 8 of 8 failures
    And the verdict shows "the first difference is at character 100000001"
    And the verdict shows:
      """
      FAILURE: bell\u0007 red
        | at the end (a.js:1:1)
      """
    And the output shows "longest true"
