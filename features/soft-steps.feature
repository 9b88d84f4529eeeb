Feature: A failed check turns its step red, and the scenario goes on

  In these projects a step between backticks runs that code. Scenarios tagged @core also run on
  each supported Cucumber. Those tagged @seam do not hold on public hooks alone, and those
  tagged @serial depend on the order of the scenarios.

  @core
  Scenario: A failed check lets the next step run, and every report shows it
    Given the feature:
      """
      Scenario: Four steps
        Then `this.check.equal(1, 2)`
        And `this.check.equal(2, 2)`
        And `check.isIn('FR', ['NL'])`
        And `this.check.isTrue(1)`
      """
    When I run Cucumber with -f json:r.json -f junit:r.xml -f html:r.html -f rerun:@rerun.txt
    Then the run fails
    And the steps end as: red, passed, red, passed
    And the verdict lists:
      | check 1 == 2           |
      | check 'FR' in [ 'NL' ] |
    And "r.json" shows "check 1 == 2"
    And "r.xml" shows "check 1 == 2"
    And "r.html" shows "check 1 == 2"
    And "@rerun.txt" shows "features/a.feature:2"

  @core
  Scenario: Checks that pass change nothing
    Given the feature:
      """
      Scenario: All is well
        Then `assert.equal(this.check.equal([1], [1]), true)`
        And `assert.deepEqual(Object.keys(this).filter((key) => /check/i.test(key)), [])`
      """
    When I run Cucumber
    Then the run passes
    And the steps end as: passed, passed

  Scenario: A failure in a Background is shown on that step
    Given the feature:
      """
      Background:
        Given `this.check.fail('no stock')`
      Scenario: Later steps
        Then `this.check.isTrue(true)`
      """
    When I run Cucumber
    Then the steps end as: red, passed
    And the verdict shows "step: Given `this.check.fail('no stock')` (features/a.feature:3)"

  @core
  Scenario: Whatever stops a scenario still does, and hides no failure
    Given the support code:
      """
      Given('it takes too long', { timeout: 20 }, () => sleep(200))
      Given(/^it is ambiguous$/, () => {})
      Given(/^it is ambig.*$/, () => {})
      """
    And the feature:
      """
      Scenario Outline: Stopped
        Then `this.check.equal(1, 2)`
        And <step>
        And `this.check.fail('not reached')`
        Examples:
          | step            |
          | it takes too long |
          | it is undefined |
          | it is ambiguous |
      Scenario: Thrown
        Then `this.check.equal(1, 2)`
        And `throw new Error('boom')`
        And `this.check.fail('not reached')`
      Scenario: Pending
        Then `this.check.equal(1, 2); return 'pending'`
        And `this.check.fail('not reached')`
      Scenario: Skipped
        Then `this.check.equal(1, 2); return 'skipped'`
        And `this.check.fail('not reached')`
      """
    When I run Cucumber with -f junit:r.xml
    Then the scenarios end as: failed, failed, failed, failed, failed, failed
    And the verdicts list:
      | check 1 == 2 |
      | check 1 == 2 |
      | check 1 == 2 |
      | check 1 == 2 |
      | check 1 == 2 |
      | check 1 == 2 |
    And "r.xml" shows "check 1 == 2"
    And unless Cucumber 10 runs in parallel, "r.xml" shows "Error: boom"
    And unless Cucumber 10 runs in parallel, "r.xml" shows "function timed out"

  @core
  Scenario: Each outline row has its own failures only
    Given the support code:
      """
      Then('{int} is 2', async function (n) { await sleep(5); check.equal(n, 2) })
      """
    And the feature:
      """
      Scenario Outline: Rows
        Then <n> is 2
        Examples:
          | n |
          | 1 |
          | 2 |
          | 3 |
      """
    When I run Cucumber
    Then the scenarios end as: failed, passed, failed
    And the verdicts list:
      | check 1 == 2 |
      |              |
      | check 3 == 2 |

  @core
  Scenario: A retry starts clean
    Given the support code:
      """
      let tries = 0
      """
    And the feature:
      """
      Scenario: Flaky
        Then `this.check.equal(++tries, 3)`
      """
    When I run Cucumber with --retry 2
    Then the run passes
    And the verdicts list:
      | check 1 == 3 |
      | check 2 == 3 |
      |              |

  @core @serial
  Scenario: --fail-fast reports all three failures, and skips the next scenario
    Given the feature:
      """
      Scenario: First
        Then `check.fail('one'); check.fail('two')`
        And `check.fail('three')`
      Scenario: Second
        Then `check.fail('not reached')`
      """
    When I run Cucumber with --fail-fast
    Then the scenarios end as: failed, skipped
    And the verdict shows 3 of 3 failures

  Scenario: --dry-run runs no check and writes no log
    Given the options { "logFile": "session.log" }
    And the feature:
      """
      Scenario: Dry
        Then `check.fail()`
      """
    When I run Cucumber with --dry-run
    Then the run passes
    And the steps end as: skipped

  Scenario: Callback-style steps are soft too
    Given the support code:
      """
      Given('a callback step', function (done) {
        setTimeout(() => { check.equal(1, 2); done() }, 5)
      })
      """
    And the feature:
      """
      Scenario: Callback
        Given a callback step
        Then `check.isTrue(true)`
      """
    When I run Cucumber
    Then the steps end as: red, passed
