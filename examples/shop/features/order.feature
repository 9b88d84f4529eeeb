Feature: Orders

  Scenario: A paid order
    When I get /orders/1001
    Then "response.status" must equal 200
    And the order is paid
    And the order can be shipped
    And the total is 42
    And the customer has no secrets
    And each line has a quantity

  Scenario: An order that does not exist
    When I get /orders/9999
    Then "response.status" should equal 404
    And "response.body.error" should contain "not found"
