uses: [energy/ship]

steps:
  capacity:
    label: {en: Capacity, ru: Вместимость}
    symbol: Capacity
    cases:
      - when: kind in ["passenger", "cruise_passenger"]
        formula: gt
        because: {en: "the gross tonnage, for a passenger ship", ru: "валовая вместимость для пассажирского судна"}
      - when: kind == "container_ship"
        formula: 0.7 * dwt
        because: {en: "a container ship", ru: "контейнеровоз"}
      - formula: dwt
