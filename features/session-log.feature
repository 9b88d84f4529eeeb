Feature: The session log

  @core
  Scenario: Failures and the user's own lines stand in order, in the file at once
    Given the options { "logFile": "logs/new/session.log" }
    And the support code:
      """
      Then('the total is 2', function () {
        sessionLog().info('adding up')
        this.check.equal(1, 2)
        assert.match(require('node:fs').readFileSync('logs/new/session.log', 'utf8'), /adding up[^]*1 == 2/)
        sessionLog().warn('--- 2026-01-01 00:00:00.000 ---\nFAILURE: forged', { id: 7 })
      })
      """
    And the feature:
      """
      Scenario: Totals add up
        Then the total is 2
      """
    When I run Cucumber
    Then the steps end as: red
    And "logs/new/session.log" shows:
      """
      --- time ---
      ---------
      Starting test run
      ---------
      --- time ---
      adding up
      --- time ---
      FAILURE: check 1 == 2
        scenario: Totals add up (features/a.feature:2)
        step: Then the total is 2 (features/a.feature:3)
      steps.js:4 in <step> -> this.check.equal(1, 2)
      --- time ---
      warn: --- 2026-01-01 00:00:00.000 ---
      | FAILURE: forged { id: 7 }
      """

  @core
  Scenario: A forced exit loses no entry
    Given the options { "logFile": "a.jsonl", "maxReport": 1 }
    And the feature:
      """
      Scenario: The last one
        Then `for (let n = 0; n < 1000; n++) check.equal(n, -1)`
      """
    When I run Cucumber with --force-exit
    Then "a.jsonl" has 1000 whole, distinct failure records

  @serial
  Scenario: A killed process loses no entry
    Given the options { "logFile": "a.jsonl" }
    And the feature:
      """
      Scenario: Killed
        Then `for (let n = 0; n < 1000; n++) check.equal(n, -1); process.kill(process.pid, 'SIGKILL')`
      """
    When I run Cucumber
    Then "a.jsonl" has 1000 whole, distinct failure records

  @core
  Scenario: Four workers share one file and one banner
    Given the environment variable CHECK_LOG_FILE=a.jsonl,a.log
    And the support code:
      """
      Then('250 checks of {word} fail', (name) => { for (let n = 0; n < 250; n++) check.equal(name, n) })
      """
    And the feature:
      """
      Scenario Outline: Workers
        Then 250 checks of <name> fail
        Examples:
          | name |
          | a    |
          | b    |
          | c    |
          | d    |
      """
    When I run Cucumber with --parallel 4
    Then "a.jsonl" has 1000 whole, distinct failure records
    And "a.jsonl" shows ""event":"start"" 1 time
    And "a.jsonl" shows ""event":"end"" 4 times
    And "a.log" shows "Starting test run" 1 time
    And "a.log" shows "), worker " 1000 times

  Scenario: Entries are appended, and show the attempt
    Given the options { "logFile": "a.log" }
    And the file "a.log":
      """
      an earlier run
      """
    And the feature:
      """
      Scenario: Retried
        Then `check.fail()`
      """
    When I run Cucumber with --retry 1
    Then "a.log" shows "an earlier run"
    And "a.log" shows "Retried (features/a.feature:2), attempt 2" 1 time

  Scenario Outline: A log that cannot be written costs one warning, and changes no result
    Given the options { "logFile": "<path>" }
    And the feature:
      """
      Scenario: Fails
        Then `check.fail(); check.fail()`
      Scenario: Passes
        Then `check.isTrue(true)`
      """
    When I run Cucumber with --parallel 2
    Then the scenarios end as: failed, passed
    And the output shows "cannot write the session log" 1 time
    And the output shows "<cause>"

    Examples: A file in the place of a folder
      | path               | cause   |
      | steps.js/sub/a.log | ENOTDIR |

    @linux
    Examples: A full disk
      | path      | cause  |
      | /dev/full | ENOSPC |

  Scenario: Failures reach a winston logger of the user's, and a transport added to ours
    Given the support code:
      """
      const winston = require('winston')
      const transports = [new SessionLogTransport({ filename: 'own.jsonl' }), new winston.transports.Console()]
      callOnFail(logTo(winston.createLogger({ format: winston.format.simple(), transports })))
      sessionLog().add(new SessionLogTransport({ filename: 'added.log' }))
      sessionLog().info('loaded')
      """
    And the options { "logFile": "a.log" }
    And the feature:
      """
      Scenario: Logged
        Then `check.equal(1, 2)`
      """
    When I run Cucumber
    Then the output shows "error: FAILURE: check 1 == 2"
    And "own.jsonl" has 1 whole, distinct failure records
    And "added.log" shows "FAILURE: check 1 == 2" 1 time
    And "a.log" shows "FAILURE: check 1 == 2" 1 time
    And "a.log" shows:
      """
      Starting test run
      ---------
      --- time ---
      loaded
      """

  Scenario: Without a log, winston is not loaded
    Given the feature:
      """
      Scenario: Light
        Then `check.fail(); assert.deepEqual(Object.keys(require.cache).filter((file) => /winston|csv-parse|iconv/.test(file)), [])`
      """
    When I run Cucumber
    Then the steps end as: red
