uses: [energy/ship]

steps:
  capacity:
    label: {en: Capacity, ru: Вместимость}
    symbol: Capacity
    cases:
      - when: kind in ["passenger", "cruise_passenger"]
        formula: gt
      - when: kind == "container_ship"
        formula: 0.7 * dwt
      - formula: dwt
