# One edition of each ice class standard is implemented. A ship ordered before it is governed by an earlier edition, so
# a shortfall on such a ship is left to a person unless the vessel file asks for the current edition.
expects:
  edition_start: the first contract date to which the implemented edition applies
  structure: ice.baltic_hull or ice.polar_hull
  meets: whether the item meets the requirement
  shortfall: sentences that say what falls short and what would pass

steps:
  order_date:
    hidden: true
    cases:
      - {when: given(dates.contract), formula: dates.contract}
      - {when: given(dates.keel_laid), formula: dates.keel_laid}
      - {when: given(dates.delivery), formula: dates.delivery}
      - formula: null
  is_earlier_ship:
    hidden: true
    formula: order_date != null and order_date < edition_start

verdict_lists:
  shortfall:
    - show: [met]
    - when: not meets and is_earlier_ship and not structure.apply_current_edition
      verdict: review
      message: "{shortfall}"
      settled_by: >-
        Check it against the edition that governs the ship, or set apply_current_edition to hold it to this one.
    - when: not meets
      verdict: fail
      message: "{shortfall}"

notes:
  - when: is_earlier_ship and verdict != "not_applicable"
    text: The ship dates from before {edition_start}, so an earlier edition governs it. That edition is not implemented.
