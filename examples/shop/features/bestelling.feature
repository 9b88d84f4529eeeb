# language: nl
# This feature is in Dutch. It says: "When I open order 1001, then the order has these lines".
Functionaliteit: Bestellingen

  Scenario: De klant ziet wat er besteld is
    Als ik bestelling 1001 open
    Dan heeft de bestelling deze regels:
      | Artikel | Aantal | Prijs |
      | 1       | 4      | 4,50  |
      | 2       | 1      | 24,00 |
