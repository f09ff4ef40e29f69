uses: [energy/ship]

steps:
  capacity:
    label: Capacity
    symbol: Capacity
    cases:
      - when: kind in ["passenger", "cruise_passenger"]
        formula: gt
        because: the gross tonnage, for a passenger ship
      - when: kind == "container_ship"
        formula: 0.7 * dwt
        because: a container ship
      - formula: dwt
