Feature: No failure is lost to async code

  @core
  Scenario: Two async blocks reject, and two functions do not throw
    Given the feature:
      """
      Scenario: Async
        Then `await Promise.all(['a', 'b'].map((name) => check(() => Promise.reject(new Error(name)))))`
        And `check.raises(TypeError, () => {}); await check.raises(/late/, async () => {}); check.fail('went on')`
      """
    When I run Cucumber
    Then the steps end as: red, red
    And the verdict lists:
      | Error: a                                       |
      | Error: b                                       |
      | check raises TypeError, but nothing was thrown |
      | check raises /late/, but nothing was thrown    |
      | went on                                        |

  @core
  Scenario: A block that nobody awaited fails its own scenario, and names its own step
    Given the feature:
      """
      Scenario: Forgot to await
        Then `check(() => sleep(50).then(() => assert.fail('too late')))`
        And `check.isTrue(true)`
      Scenario: Innocent
        Then `await sleep(100)`
      """
    When I run Cucumber
    Then the scenarios end as: failed, passed
    And the steps end as: passed, passed
    And the verdict shows "(features/a.feature:3)"

  @core @seam
  Scenario: After hooks wait for such a block, and see its failure
    Given the support code:
      """
      After(({ result, willBeRetried }) => console.log('After saw', result.status, willBeRetried))
      """
    And the feature:
      """
      Scenario: Forgot to await
        Then `check(() => sleep(50).then(() => assert.fail('too late')))`
      """
    When I run Cucumber with --retry 1
    Then the output shows "After saw FAILED true" 1 time
    And the output shows "After saw FAILED false" 1 time

  @core
  Scenario: A block that never ends fails its scenario, known bug or not
    Given the options { "maxFail": 1 }
    And the support code:
      """
      setDefaultTimeout(500)
      """
    And the feature:
      """
      Scenario: Hangs
        Then `check(() => new Promise(() => {}), { xfail: 'slow' })`
      """
    When I run Cucumber
    Then the run fails
    And the verdict lists:
      | check block() (it was still running when the scenario ended: await it) |

  @core
  Scenario Outline: A check that fails after its scenario fails the run, and names that scenario
    Given the options { "logFile": "session.log" }
    And the support code:
      """
      AfterAll(() => sleep(200))
      """
    And the feature:
      """
      Scenario: The guilty one
        Then `setTimeout(() => <checker>.equal(1, 2), 100)`
      Scenario: The innocent one
        Then `await sleep(200)`
      """
    When I run Cucumber with -f json:r.json -f junit:r.xml <flags>
    Then the run fails
    And the scenarios end as: passed, passed
    And the output shows "failed after the scenario The guilty one (features/a.feature:2)"
    And "r.json" shows "The innocent one"
    And "r.xml" shows "</testsuite>"
    And "session.log" shows "FAILURE: check 1 == 2"

    Examples:
      | checker    | flags        |
      | this.check | --force-exit |
      | check      | --parallel 2 |
      | check      | --strict     |

  @serial
  Scenario: A check that fails after the reports are written still fails the run
    Given the feature:
      """
      Scenario: Very late
        Then `setTimeout(() => check.equal(1, 2), 400)`
      """
    When I run Cucumber
    Then the run fails
    And the output shows "the run fails: 1 check failed after the end of a scenario"

  Scenario: A scenario whose verdict Cucumber skips still fails the run
    Given the support code:
      """
      Before(() => { check(() => sleep(1).then(() => assert.fail('unseen'))) })
      Before(async () => { await sleep(50); return 'skipped' })
      """
    And the feature:
      """
      Scenario: No steps
      """
    When I run Cucumber
    Then the run fails
    And the output shows "FAILURE: unseen"

  @core
  Scenario: What an async callback attaches lands on the step that failed
    Given the support code:
      """
      callOnFail(async function (message, failure) {
        await sleep(30)
        this.attach(`screenshot of ${failure.actual}`)
      })
      """
    And the feature:
      """
      Scenario: Screenshots
        Then `check.equal('cart', 'shop')`
        And `check.isTrue(true)`
        And `check.equal('till', 'shop')`
      """
    When I run Cucumber
    Then step 1 shows "screenshot of 'cart'"
    And step 3 shows "screenshot of 'till'"

  Scenario: A callback that throws, rejects or hangs costs a warning, never the failure
    Given the support code:
      """
      setDefaultTimeout(500)
      callOnFail(() => { throw new Error('no camera') })
      callOnFail(async () => { throw new Error('no film') })
      callOnFail(() => new Promise(() => {}))
      """
    And the feature:
      """
      Scenario: Broken callbacks
        Then `check.equal(1, 2)`
        And `check.isTrue(true)`
      """
    When I run Cucumber
    Then the steps end as: red, passed
    And the output shows "callback threw [Error: no camera]"
    And the output shows "callback threw [Error: no film]"
    And the output shows "callback did not finish in time"

  Scenario: A scenario's callback ends with it, and a run's when it is removed
    Given the support code:
      """
      const remove = callOnFail((message) => console.log('run heard', message))
      """
    And the feature:
      """
      Scenario: One
        Then `this.check.callOnFail((message) => console.log('scenario heard', message)); check.fail('one')`
      Scenario: Two
        Then `check.fail('two'); remove(); check.fail('three')`
      """
    When I run Cucumber
    Then the output shows "scenario heard FAILURE" 1 time
    And the output shows "run heard FAILURE" 2 times
