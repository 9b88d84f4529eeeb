Feature: The catalogue

  Scenario: The list of products
    When I get /products
    Then "response.status" must equal 200
    And "response.body[*].stock" should be at least 0
    And "response.body" should have these rows by "id":
      | id | name      | price |
      | 1  | Green tea | 4.50  |
      | 2  | Teapot    | 24    |
      | 3  | Tea cosy  | 9     |
    And "response.body[*].price" should be greater than 0
