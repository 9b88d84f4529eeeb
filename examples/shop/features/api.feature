Feature: The API keeps its contract

  This feature is for the developers who call the API. Its ready-made steps need no step code.

  Scenario: The products are listed
    When I open the catalogue
    Then "response.status" must be 200
    And "response" should conform to the operation "listProducts" in "openapi.yaml"

  Scenario: An order is created
    When I order:
      | product | quantity |
      | 1       | 4        |
    Then "response.status" must be 201
    And "response" should conform to the operation "POST /orders" in "openapi.yaml"
    And "response.body" should equal the file "expected/new-order.json"

  Scenario: An order is found
    When I look up order 1001
    Then "response.status" must be 200
    And "response" should conform to the operation "GET /orders/{id}" in "openapi.yaml"

  Scenario: An order is not found
    When I look up order 9999
    Then "response.status" should be 404
    And "response" should conform to the operation "GET /orders/{id}" in "openapi.yaml"
