Feature: Orders

  Scenario: A paid order is ready to ship
    When I look up order 1001
    Then the order status must be "paid"
    And the total should be 42
    And the delivery country should be one of ["NL", "BE"]
    And the delivery city should be "Utrecht"
    And the customer's password is not shown

  Scenario: An order that does not exist
    When I look up order 9999
    Then the error message should contain "not found"
