Feature: Checks in hooks, and what hooks see

  @core
  Scenario Outline: Failures in Before, in a step and in After are all reported
    Given the set-up is loaded <order> the support code
    And the support code:
      """
      Before(function () { this.check.fail('in Before'); console.log('Before ran to its end') })
      After(function () { this.check.fail('in After'); console.log('After ran to its end') })
      """
    And the feature:
      """
      Scenario: Hooks
        Then `this.check.fail('in the step')`
      """
    When I run Cucumber
    Then the run fails
    And the verdict lists:
      | in Before   |
      | in the step |
      | in After    |
    And the output shows "Before ran to its end"
    And the output shows "After ran to its end"

    Examples:
      | order  |
      | before |
      | after  |

  @core @seam
  Scenario Outline: The user's hooks see the failure
    Given the set-up is loaded <order> the support code
    And the support code:
      """
      AfterStep(({ result }) => console.log('AfterStep saw', result.status))
      After(({ result, willBeRetried }) => console.log('After saw', result.status, willBeRetried))
      """
    And the feature:
      """
      Scenario: Seen
        Then `check.fail()`
        And `check.isTrue(true)`
      """
    When I run Cucumber with --retry 1
    Then the output shows "AfterStep saw FAILED" 2 times
    And the output shows "AfterStep saw PASSED" 2 times
    And the output shows "After saw FAILED true" 1 time
    And the output shows "After saw FAILED false" 1 time

    Examples:
      | order  |
      | before |
      | after  |

  @core @seam
  Scenario: A hook with a failed check is red, and the steps still run
    Given the support code:
      """
      Before({ name: 'sign in' }, () => { check.fail('in Before') })
      Before(() => { check.isTrue(true) })
      After(() => { check.fail('in After') })
      """
    And the feature:
      """
      Scenario: Hooks
        Then `check.isTrue(true)`
      """
    When I run Cucumber
    Then the hooks end as: red, passed, red
    And the steps end as: passed
    And the verdict shows "step: Before hook "sign in" (steps.js:2)"
    And the verdict shows "steps.js:4 in <hook> -> After("

  @core
  Scenario: A failure in a step hook falls on the step, which still runs
    Given the support code:
      """
      BeforeStep(({ pickleStep }) => { check.notMatches(pickleStep.text, /first/) })
      AfterStep(({ pickleStep }) => { check.notMatches(pickleStep.text, /second/) })
      """
    And the feature:
      """
      Scenario: Step hooks
        Then `console.log('first', 'ran')`
        And `'second'`
        And `'third'`
      """
    When I run Cucumber
    Then the steps end as: red, red, passed
    And the output shows "first ran"

  @core @seam
  Scenario: An AfterStep hook that throws after a failed check stops the scenario, and both show
    Given the support code:
      """
      AfterStep(() => { throw new Error('no screenshot') })
      """
    And the feature:
      """
      Scenario: Both
        Then `check.equal(1, 2)`
        And `check.fail('not reached')`
      """
    When I run Cucumber
    Then the steps end as: failed, skipped
    And step 1 shows "check 1 == 2"
    And step 1 shows "no screenshot"
    And the verdict shows "ERROR: Error: no screenshot"

  @core
  Scenario: A wrapper around all definitions changes nothing
    Given the support code:
      """
      setDefinitionFunctionWrapper((fn) => async function (...args) { return fn.apply(this, args) })
      """
    And the feature:
      """
      Scenario: Wrapped
        Then `this.check.equal(1, 2)`
        And `this.check.equal(2, 2)`
      """
    When I run Cucumber
    Then the steps end as: red, passed
    And the verdict shows 1 of 1 failures

  @core @seam
  Scenario: A wrapper that swallows errors cannot swallow the verdict
    Given the support code:
      """
      setDefinitionFunctionWrapper((fn) => async function (...args) {
        try { await fn.apply(this, args) } catch {}
      })
      """
    And the feature:
      """
      Scenario: Wrapped
        Then `this.check(() => sleep(20).then(() => assert.fail()))`
      """
    When I run Cucumber
    Then the run fails

  @core
  Scenario: A scenario without steps gets its verdict
    Given the support code:
      """
      After(() => { check.fail('in After') })
      """
    And the feature:
      """
      Scenario: Empty
      """
    # Cucumber's own summary breaks on a failed scenario that has After hooks and no steps.
    When I run Cucumber with --format usage
    Then the run fails
    And the verdict shows 1 of 1 failures
