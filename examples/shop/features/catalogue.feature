Feature: The catalogue

  Scenario: A customer sees what we sell
    When I open the catalogue
    Then the catalogue should have these rows by "id":
      | id | name      | price |
      | 1  | Green tea | 4.50  |
      | 2  | Teapot    | 24.00 |
      | 3  | Tea cosy  | 9.00  |
    And the stock of "Green tea" should be at least 1
    And the stock of "Tea cosy" should be 0
