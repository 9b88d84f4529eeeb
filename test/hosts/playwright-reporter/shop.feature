Feature: Shop

  @known @fail
  Scenario: A known bug
    Then the total is 41

  @fixed @fail
  Scenario: A fixed bug
    Then the total is 42

  @teardown
  Scenario: A teardown
    Then the total is 42

  @beforeAll
  Scenario Outline: A BeforeAll hook
    Then the total is <total>

    Examples:
      | total |
      | 42    |

  @afterAll
  Scenario: An AfterAll hook
    Then the total is 42
