Feature: The basket

  @soft
  Scenario: A full basket
    Given I open my basket
    Then the title is "Your basket"
    And the total is 42
    And "country" should be one of ["NL", "BE"]
