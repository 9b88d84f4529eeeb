Feature: New orders

  Scenario: An order is created
    When I post to /orders:
      """
      [{ "product": 2, "quantity": 1 }, { "product": 1, "quantity": 4 }]
      """
    Then "response.status" must equal 201
    And "response.body" should conform to the schema in "openapi.yaml#/components/schemas/NewOrder"
    And "response.body" should equal this JSON in any order:
      """
      {
        "id": (is a uuid),
        "createdAt": (is within 1 minute of now),
        "status": "open",
        "coupon": null,
        "items": [{ "product": 2, "quantity": 1 }, { "product": 1, "quantity": 4 }]
      }
      """
    And at least 1 of "response.body.items[*].quantity" should be greater than 1
