Feature: Signing up

  Scenario: A new customer signs up
    Given I am on the sign-up page
    When I sign up as "Zoë Example" with "zoe@example.com"
    Then the message is "Your account is ready"
    And the address is "/welcome"
    And the page is titled "Welcome"
    And "profile" should have:
      | field      | expected        |
      | name       | Zoë Example     |
      | email      | zoe@example.com |
      | newsletter | no              |
