Feature: New orders

  Scenario: A customer orders a teapot and some tea
    When I order:
      | product | quantity |
      | 2       | 1        |
      | 1       | 4        |
    Then the order should have:
      | id         | (is a uuid)                 |
      | created at | (is within 1 minute of now) |
      | status     | open                        |
    And the ordered items should have these rows in any order:
      | product | quantity |
      | 2       | 1        |
      | 1       | 4        |
