Feature: One line of set-up, and any World

  Scenario Outline: this.check appears on any World
    Given the support code:
      """
      <world>
      """
    And the feature:
      """
      Scenario: One
        Then `this.check.equal(1, 2)`
        And `this.check.equal(2, 2)`
      Scenario: Two
        Then `this.check.equal(3, 3)`
      """
    When I run Cucumber
    Then the scenarios end as: failed, passed
    And the verdict lists:
      | check 1 == 2 |

    @core
    Examples:
      | world                                                           |
      | setWorldConstructor(function () { this.cart = [] })             |

    Examples:
      | world                                                           |
      | setWorldConstructor(class extends World { check })              |
      | const one = {}; setWorldConstructor(function () { return one }) |

  Scenario: A CheckWorld can hand its check on in its constructor
    Given the support code:
      """
      setWorldConstructor(class extends CheckWorld { page = { check: this.check } })
      """
    And the feature:
      """
      Scenario: Page object
        Then `this.page.check.equal(1, 2)`
        And `assert.ok(this instanceof World)`
      """
    When I run Cucumber
    Then the steps end as: red, passed

  Scenario Outline: A World's own check is left alone, with one warning
    Given the support code:
      """
      setWorldConstructor(class { <member> })
      """
    And the feature:
      """
      Scenario: One
        Then `assert.equal(this.check(), 'mine')`
        And `check.equal(1, 2)`
      Scenario: Two
        Then `assert.equal(this.check(), 'mine')`
      """
    When I run Cucumber with --parallel 2
    Then the steps end as: passed, red
    And the output shows "your World has a check of its own" 1 time

    Examples:
      | member                              |
      | check() { return 'mine' }           |
      | get check() { return () => 'mine' } |

  Scenario: Without the set-up line a check is an error, never a pass
    Given the config { "requireModule": [] }
    And the support code:
      """
      setWorldConstructor(CheckWorld)
      """
    And the feature:
      """
      Scenario: Imported
        Then `check.equal(1, 1)`
      Scenario: On the World
        Then `this.check.equal(1, 1)`
      """
    When I run Cucumber
    Then the scenarios end as: failed, failed
    And the output shows "cucumber-check is not set up. Add requireModule" 2 times

  Scenario: Outside a scenario the imported check says what to do
    Given the support code:
      """
      BeforeAll(() => { check.equal(1, 1) })
      """
    And the feature:
      """
      Scenario: One
        Then `1`
      """
    When I run Cucumber
    Then the run fails
    And the output shows "elsewhere use createChecker()"

  Scenario: A server that BeforeAll started can check for the running scenario
    Given the support code:
      """
      const server = require('node:http').createServer((request, response) => {
        check.equal(request.url, '/orders')
        response.setHeader('connection', 'close').end()
      })
      BeforeAll((done) => { server.listen(0, '127.0.0.1', done) })
      AfterAll(() => { server.close() })
      """
    And the feature:
      """
      Scenario: Mock server
        When `await fetch('http://127.0.0.1:' + server.address().port + '/order')`
      """
    When I run Cucumber
    Then the steps end as: red

  Scenario: CHECK_HOOKS_ONLY=1 works from public hooks alone
    Given the environment variable CHECK_HOOKS_ONLY=1
    And the feature:
      """
      @soft
      Scenario: Green steps
        Then `this.check.equal(1, 2)`
        And `assert.equal(3, 4)`
      """
    When I run Cucumber
    Then the run fails
    And the steps end as: passed, failed
    And step 1 shows "FAILURE: check 1 == 2"
    And the verdict shows "3 !== 4"
    And the output shows "@soft has no effect on public hooks alone" 1 time
