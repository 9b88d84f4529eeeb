Feature: The customer migration

  The business has sent a workbook, and the new system an export. One systematic fault,
  postcodes that lost their leading zero, must not hide the four others.

  Scenario: Every customer arrived unchanged
    Then the data in "data/migrated.csv" should have the rows of "data/legacy.xlsx" sheet "Customers" by "id", comparing:
      | column  | rule             |
      | balance | within 0.01      |
      | updated | ignored          |
      | email   | ignoring case    |
      | zip     | named "postcode" |
