# The capacity factors that do not depend on the edition or on the ice class.
uses: [energy/ship]

steps:
  f_i_csr:
    label: Common Structural Rules factor
    symbol: f_i,CSR
    detail: true
    cases:
      - when: energy.common_structural_rules and kind in ["bulk_carrier", "tanker"]
        formula: 1 + 0.08 * hull.lightweight_t / dwt
        because: built to the Common Structural Rules
      - formula: 1
        because: not built to those rules
  f_i_vse:
    label: Voluntary strengthening factor
    symbol: f_i,VSE
    detail: true
    cases:
      - when: energy.structural_enhancement_t > 0
        formula: (dwt + energy.structural_enhancement_t) / dwt
      - formula: 1
        because: {en: none is claimed, context: energy/capacity_factors}
  cargo_ratio:
    label: Deadweight over cargo volume
    symbol: R
    unit: t/m³
    formula: dwt / hull.cargo_volume_m3
  f_c_chemical:
    label: Chemical-tanker factor
    symbol: f_c,chem
    detail: true
    cases:
      - when: cargo_ratio < 0.98
        formula: cargo_ratio ** -0.7 - 0.014
      - formula: 1
