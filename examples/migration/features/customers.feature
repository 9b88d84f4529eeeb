Feature: The customer migration

  The legacy export is as a German spreadsheet saves it: Windows-1252, a title above the header,
  semicolons, decimal commas, and the day before the month. The customers are made up.

  Scenario: Every customer arrived unchanged
    Given the data in "data/migrated.json" is loaded as "migrated"
    Then "migrated" should have the rows of "data/legacy.csv" by "id"
    And "migrated[*].since" should be a date
    And "migrated[*].zip" should match "^\d{5}$"
