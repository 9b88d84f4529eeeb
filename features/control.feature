Feature: Checkpoints, known bugs, severities and @soft

  @core
  Scenario: A checkpoint stops a scenario that has failures, and counts each once
    Given the options { "logFile": "a.jsonl" }
    And the feature:
      """
      Scenario: Checkpoints
        Then `check.assertAll()`
        And `check.equal(1, 2)`
        And `check(() => check.assertAll())`
        And `check.fail('not reached')`
      """
    When I run Cucumber
    Then the steps end as: passed, red, failed, skipped
    And the verdict shows 1 of 1 failures
    And the verdict shows "Stopped: a checkpoint found 1 failed check"
    And "a.jsonl" has 1 whole, distinct failure records

  @core
  Scenario: Known bugs and warnings are shown and logged, and fail nothing
    Given the options { "failOn": "high", "logFile": "a.log" }
    And the feature:
      """
      Scenario: Notices
        Then `check.equal(1, 2, { xfail: 'rounding' })`
        And `check.equal(1, 1, { xfail: 'mended?' })`
        And `check.with({ category: 'copy' }).equal('Shpo', 'Shop')`
      """
    When I run Cucumber
    Then the run passes
    And step 1 shows "XFAIL: check 1 == 2"
    And step 2 shows "XPASS: equal passed, but is marked xfail"
    And step 3 shows "WARNING: check 'Shpo' == 'Shop'"
    And "a.log" shows "category: copy"
    And the output shows "1 warning, 1 known bug, 1 unexpected pass in scenarios that did not fail"

  Scenario: A known bug hides no other failure, and under xfailStrict must fail
    Given the environment variable CHECK_XFAIL_STRICT=true
    And the feature:
      """
      Scenario: Strict
        Then `check.equal(1, 2, { xfail: 'rounding' }); check.equal(3, 4)`
        And `check.equal(1, 1, { xfail: 'mended?' })`
      """
    When I run Cucumber
    Then the steps end as: red, red
    And the verdict lists:
      | check 3 == 4                      |
      | equal passed, but is marked xfail |
    And the verdict shows "Also: 1 known bug"

  @core @seam
  Scenario: @soft makes the Then steps of four assertion libraries soft
    Given the support code:
      """
      const { expect: jest } = require('expect')
      const { expect: playwright } = require('@playwright/test')
      Then('a callback step fails', (done) => { setImmediate(() => done(new assert.AssertionError({ message: 'called back' }))) })
      Then('a callback step passes', (done) => { done() })
      """
    And the environment variable FORCE_COLOR=1
    And the feature:
      """
      @soft
      Feature: An existing suite
        Scenario: Nothing was changed
          Then `assert.equal(1, 2)`
          And `(await import('chai')).expect({ a: 1 }).to.eql({ a: 2 })`
          And `jest(3).toBe(4)`
          And `await jest(Promise.reject(1)).resolves.toBe(1)`
          And `playwright('a').toBe('b')`
          And `await playwright.poll(() => 1, { timeout: 20 }).toBe(2)`
          And `await playwright(() => { throw new Error('not yet') }).toPass({ timeout: 20 })`
          But a callback step fails
          And a callback step passes
          And `await sleep(1)`
      """
    When I run Cucumber
    Then the steps end as: red, red, red, red, red, red, red, red, passed, passed
    And the verdict shows 8 of 8 failures
    And the verdict shows "in <step> -> jest(3).toBe(4)"
    And the verdict does not show "[3"

  @core @seam
  Scenario: Under @soft all else stays hard
    Given the support code:
      """
      Then('it times out', { timeout: 20 }, async () => { await sleep(60); assert.fail('after the time-out') })
      """
    And the feature:
      """
      Feature: Hard
        @soft
        Rule: Tagged
          Scenario: A When step
            When `assert.fail()`
            Then `check.fail('not reached')`
          Scenario: Another error
            Then `null.total`
            And `check.fail('not reached')`
          Scenario: A time-out
            Then it times out
            And `check.fail('not reached')`
          Scenario: A checkpoint
            Then `assert.fail('one')`
            And `check.assertAll()`
            And `check.fail('not reached')`
          @check-max-fail=1
          Scenario: maxFail
            Then `assert.fail('one')`
            And `check.fail('not reached')`
        Rule: Not tagged
          Scenario: As always
            Then `assert.fail()`
            And `check.fail('not reached')`
      """
    When I run Cucumber
    Then the scenarios end as: failed, failed, failed, failed, failed, failed
    And the verdicts list:
      |     |
      |     |
      |     |
      | one |
      | one |
      |     |
