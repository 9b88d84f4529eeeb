Feature: Options

  @core
  Scenario: maxFail stops the scenario, and nothing swallows that stop
    Given the options { "maxFail": 2 }
    And the support code:
      """
      After(() => { check.fail('in After'); console.log('cleaned up') })
      """
    And the feature:
      """
      Scenario: In a block and in raises
        Then `check.fail('one')`
        And `check(() => check.raises(Error, () => check.fail('two'))); check.fail('not reached')`
        And `check.fail('not reached')`
      Scenario: Caught by the step
        Then `try { check.fail('one'); check.fail('two') } catch {}`
        And `check.fail('not reached')`
      """
    When I run Cucumber
    Then the steps end as: red, failed, skipped
    And the verdicts list:
      | one; two; in After |
      | one; two; in After |
    And the verdict shows "max fail of 2 reached" 1 time
    And the output shows "cleaned up"

  Scenario: The environment overrides the parameters, a tag that, and a setter the tag
    Given the options { "maxReport": 1 }
    And the environment variable CHECK_MAX_REPORT=2
    And the support code:
      """
      Then('five checks fail', () => { for (const n of '12345') check.fail(n) })
      """
    And the feature:
      """
      @check-in
      Scenario: Environment
        Then five checks fail
      @check-max-report=3
      Scenario: Tag
        Then five checks fail
      @check-max-report=3
      Scenario: Setter
        Given `check.setMaxReport(4)`
        Then five checks fail
      Scenario: The setter has lapsed
        Then five checks fail
      """
    When I run Cucumber
    Then the verdicts list:
      | 1; 2       |
      | 1; 2; 3    |
      | 1; 2; 3; 4 |
      | 1; 2       |

  @core
  Scenario: Past maxReport the total is still true, and callbacks get every failure
    Given the options { "maxReport": 10 }
    And the support code:
      """
      let calls = 0
      callOnFail(() => calls++)
      AfterAll(() => console.log(calls, 'calls'))
      """
    And the feature:
      """
      Scenario: A flood
        Then `for (let n = 0; n < 10000; n++) check.equal(n, -1)`
      """
    When I run Cucumber
    Then the verdict shows 10 of 10000 failures
    And the verdict shows "9990 more left out"
    And the output shows "10000 calls"

  Scenario: With maxReport 0 the step is still red
    Given the options { "maxReport": 0 }
    And the feature:
      """
      Scenario: Nothing shown
        Then `check.fail()`
      """
    When I run Cucumber
    Then the run fails
    And the steps end as: failed
    And the verdict shows 0 of 1 failures

  Scenario Outline: tb and maxTb set how much traceback there is
    Given the environment variable <variable>
    And the support code:
      """
      function helper() { check.fail() }
      """
    And the feature:
      """
      Scenario: Three failures
        Then `helper(); helper(); helper()`
      """
    When I run Cucumber
    Then the verdict shows " in <step> ->" <outer> times
    And the verdict shows " in helper() ->" <inner> times

    Examples:
      | variable       | outer | inner |
      | CHECK_MAX_TB=1 | 1     | 3     |
      | CHECK_TB=line  | 0     | 3     |
      | CHECK_TB=no    | 0     | 0     |

  @core
  Scenario: A bad option fails the run, and is named
    Given the options { "maxFails": 1 }
    And the feature:
      """
      Scenario: Fine in itself
        Then `1`
      """
    When I run Cucumber
    Then the run fails
    And the output shows "unknown option 'maxFails' in worldParameters.check"

  @core
  Scenario: A bad tag fails its scenario, and is named
    Given the feature:
      """
      @check-max-fail=some
      Scenario: Tagged
        Then `1`
        And `2`
      Scenario: Fine
        Then `1`
      """
    When I run Cucumber
    Then the scenarios end as: failed, passed
    And the output shows "the tag @check-max-fail=some gives 'some'"

  Scenario: A BeforeAll hook can set options
    Given the support code:
      """
      BeforeAll(function () { this.parameters.check = { level: 'detailed', logFile: 'late.log' } })
      """
    And the feature:
      """
      Scenario: Detailed
        Then `check.level('detailed', () => check.fail('a detail'))`
      """
    When I run Cucumber
    Then "late.log" shows "FAILURE: a detail"

  Scenario: redact masks a field wherever we print it
    Given the options { "redact": ["password"], "logFile": ["a.log", "a.jsonl"], "echo": true }
    And the support code:
      """
      const secret = ['hunter', 2].join('')
      const user = { name: 'Ann', password: secret }
      """
    And the feature:
      """
      Scenario: Secrets
        Then `check.equal(user, { name: 'Bo', password: 'other' })`
        And `check.fields({ user }, { user: { password: '' } })`
        And `check('sign in', user, () => assert.deepEqual(user, {}))`
        And `check.isIn('token', JSON.stringify(user))`
        And `sessionLog().info('posted password=' + secret, { user })`
      """
    When I run Cucumber
    Then the verdict shows 4 of 4 failures
    And the verdict shows "{ name: 'Ann', password: [redacted] }"
    And the output does not show "hunter2"
    And "a.log" does not show "hunter2"
    And "a.jsonl" does not show "hunter2"
