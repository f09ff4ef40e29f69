# The correction factors that every edition has. Each edition adds its ice factors, `f_j_type`, `f_c`, `f_l` and `f_m`.
uses: [energy/ice_credit, energy/capacity_factors]
expects:
  f_i_ice: the capacity factor for an ice class
  f_j_ice: the power factor for an ice class
  f_j_type: the power factor for the ship's type

steps:
  ice_term:
    of: [cell, x]
    label: Term k·xᵉ from the ice table
    symbol: T
    sheet: inline
    formula: cell[0] * x ** cell[1]
  f_j_shuttle:
    label: Shuttle-tanker factor
    symbol: f_j,ST
    detail: true
    cases:
      - when: energy.shuttle_tanker and kind == "tanker" and 80000 <= dwt <= 160000
        formula: 0.77
        because: a shuttle tanker of 80,000 to 160,000 t with redundant propulsion
      - formula: 1
        because: it does not apply
  f_j:
    label: Power correction factor
    symbol: f_j
    cases:
      - when: has_ice_credit or energy.shuttle_tanker
        formula: f_j_ice * f_j_shuttle * f_j_type
      - formula: f_j_type
  f_i:
    label: Capacity correction factor
    symbol: f_i
    cases:
      - when: has_ice_credit or energy.common_structural_rules or energy.structural_enhancement_t > 0
        formula: f_i_ice * f_i_csr * f_i_vse
      - formula: 1
        because: no ice class, Common Structural Rules or voluntary strengthening
