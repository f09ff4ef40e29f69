# Which ships MARPOL Annex VI, chapter 4, covers.
clause: {en: "Annex VI, regulation 19", ru: "Приложение VI, правило 19"}
standing: text
uses: [energy/ship]

steps:
  has_reference_line:
    label: {en: One of the twelve types with a reference line, ru: Один из двенадцати типов с базовой линией}
    hidden: true
    formula: >-
      kind in ["bulk_carrier", "gas_carrier", "tanker", "container_ship", "general_cargo", "refrigerated_cargo",
      "combination_carrier", "lng_carrier", "vehicle_carrier", "roro_cargo", "roro_passenger", "cruise_passenger"]
  least_tonnage:
    label: {en: Least gross tonnage covered, ru: Наименьшая валовая вместимость по правилу}
    detail: true
    formula: 400
  may_have_other_plant:
    label: {en: Covered with non-conventional propulsion too, ru: Охвачено и с нетрадиционной установкой}
    hidden: true
    formula: ship_type in ["lng_carrier", "cruise_passenger"]
  may_be_category_a:
    label:
      en: The ice class is above IA Super, so the Polar Code category must be stated
      ru: Ледовый класс выше IA Super, поэтому нужно указать категорию по Полярному кодексу
    hidden: true
    formula: >-
      stated_ice_class in ["Arc6", "Arc7", "Arc8", "Arc9", "Icebreaker6", "Icebreaker7", "Icebreaker8",
      "Icebreaker9", "PC1", "PC2", "PC3", "PC4", "PC5"]
  type_not_covered:
    text:
      en: The rule does not cover this type of ship.
      ru: Правило не распространяется на суда этого типа.

verdict_lists:
  exemptions:
    - when: given(hull.gross_tonnage) and gt < least_tonnage
      verdict: not_applicable
      message:
        en: The gross tonnage, {gt}, is under {least_tonnage}.
        ru: Валовая вместимость {gt} меньше {least_tonnage}.
    - when: not energy.international_voyages
      verdict: not_applicable
      message:
        en: The ship trades only in the waters of its flag State.
        ru: Судно работает только в водах государства флага.
    - when: given(energy.polar_category) and energy.polar_category == "A"
      verdict: not_applicable
      message:
        en: Ships of Polar Code category A are exempt.
        ru: Суда категории A по Полярному кодексу освобождены от требования.
    - when: may_be_category_a
      needs: energy.polar_category

  plants:
    - when: plant != "diesel" and not may_have_other_plant
      verdict: not_applicable
      message:
        en: The rule does not cover this type of ship with diesel-electric, turbine or hybrid propulsion.
        ru: Правило не распространяется на суда этого типа с дизель-электрической, турбинной или гибридной установкой.
