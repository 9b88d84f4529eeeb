Feature: The API keeps its contract

  This feature is for the developers who call the API. Its ready-made steps need no step code.

  Scenario: An order is created
    When I order:
      | product | quantity |
      | 1       | 4        |
    Then "response.status" must be 201
    And "response.body" should conform to the schema in "openapi.yaml#/components/schemas/NewOrder"
    And "response.body" should equal this JSON:
      """
      {
        "id": (is a uuid),
        "createdAt": (is a date),
        "status": "open",
        "coupon": null,
        "items": [{ "product": 1, "quantity": 4 }]
      }
      """

  Scenario: An order is not found
    When I look up order 9999
    Then "response.status" should be 404
