# The capacity factors that do not depend on the edition or on the ice class.
uses: [energy/ship]

steps:
  f_i_csr:
    label: {en: Common Structural Rules factor, ru: Коэффициент Общих правил МАКО}
    symbol: f_i,CSR
    detail: true
    cases:
      - when: energy.common_structural_rules and kind in ["bulk_carrier", "tanker"]
        formula: 1 + 0.08 * hull.lightweight_t / dwt
        because: {en: "built to the Common Structural Rules", ru: "построено по Общим правилам по конструкции"}
      - formula: 1
        because: {en: "not built to those rules", ru: "эти правила не применялись"}
  f_i_vse:
    label: {en: Voluntary strengthening factor, ru: Коэффициент добровольного усиления}
    symbol: f_i,VSE
    detail: true
    cases:
      - when: energy.structural_enhancement_t > 0
        formula: (dwt + energy.structural_enhancement_t) / dwt
      - formula: 1
        because: {en: "none is claimed", ru: "не заявлено"}
  cargo_ratio:
    label: {en: Deadweight over cargo volume, ru: Отношение дедвейта к объёму грузовых помещений}
    symbol: R
    unit: t/m³
    formula: dwt / hull.cargo_volume_m3
  f_c_chemical:
    label: {en: Chemical-tanker factor, ru: Коэффициент химовоза}
    symbol: f_c,chem
    detail: true
    cases:
      - when: cargo_ratio < 0.98
        formula: cargo_ratio ** -0.7 - 0.014
      - formula: 1
