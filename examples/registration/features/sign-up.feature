Feature: Signing up

  Scenario: A new customer signs up
    Given I am on the sign-up page
    Then the "Send me the newsletter" box should not be checked
    And the "Create account" button should be enabled
    When I sign up as "Zoë Example" with "zoe@example.com"
    Then the message should be "Your account is ready"
    And the page address should be "/welcome"
    And the page title should be "Welcome"
    And the profile should have:
      | Name       | Zoë Example     |
      | Email      | zoe@example.com |
      | Newsletter | no              |
