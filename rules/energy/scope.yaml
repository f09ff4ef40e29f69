# Which ships MARPOL Annex VI, chapter 4, covers.
clause: Annex VI, regulation 19
standing: text
uses: [energy/ship]

steps:
  has_reference_line:
    label: One of the twelve types with a reference line
    hidden: true
    formula: >-
      kind in ["bulk_carrier", "gas_carrier", "tanker", "container_ship", "general_cargo", "refrigerated_cargo",
      "combination_carrier", "lng_carrier", "vehicle_carrier", "roro_cargo", "roro_passenger", "cruise_passenger"]
  least_tonnage:
    label: Least gross tonnage covered
    detail: true
    formula: 400
  may_have_other_plant:
    label: Covered with non-conventional propulsion too
    hidden: true
    formula: ship_type in ["lng_carrier", "cruise_passenger"]
  may_be_category_a:
    label: The ice class is above IA Super, so the Polar Code category must be stated
    hidden: true
    formula: >-
      stated_ice_class in ["Arc6", "Arc7", "Arc8", "Arc9", "Icebreaker6", "Icebreaker7", "Icebreaker8",
      "Icebreaker9", "PC1", "PC2", "PC3", "PC4", "PC5"]
  type_not_covered:
    text: The rule does not cover this type of ship.

verdict_lists:
  exemptions:
    - when: given(hull.gross_tonnage) and gt < least_tonnage
      verdict: not_applicable
      message: The gross tonnage, {gt}, is under {least_tonnage}.
    - when: not energy.international_voyages
      verdict: not_applicable
      message: The ship trades only in the waters of its flag State.
    - when: given(energy.polar_category) and energy.polar_category == "A"
      verdict: not_applicable
      message: Ships of Polar Code category A are exempt.
    - when: may_be_category_a
      needs: energy.polar_category

  plants:
    - when: plant != "diesel" and not may_have_other_plant
      verdict: not_applicable
      message: The rule does not cover this type of ship with diesel-electric, turbine or hybrid propulsion.
