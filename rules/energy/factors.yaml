# The correction factors that every edition has. Each edition adds its ice factors, `f_j_type`, `f_c`, `f_l` and `f_m`.
uses: [energy/ice_credit, energy/capacity_factors]
expects:
  f_i_ice: the capacity factor for an ice class
  f_j_ice: the power factor for an ice class
  f_j_type: the power factor for the ship's type

steps:
  ice_term:
    of: [cell, x]
    label: {en: Term k·xᵉ from the ice table, ru: Член k·xᵉ из ледовой таблицы}
    symbol: T
    sheet: inline
    formula: cell[0] * x ** cell[1]
  f_j_shuttle:
    label: {en: Shuttle-tanker factor, ru: Коэффициент челночного танкера}
    symbol: f_j,ST
    detail: true
    cases:
      - when: energy.shuttle_tanker and kind == "tanker" and 80000 <= dwt <= 160000
        formula: 0.77
        because:
          en: "a shuttle tanker of 80,000 to 160,000 t with redundant propulsion"
          ru: "челночный танкер дедвейтом от 80 000 до 160 000 т с резервированием движения"
      - formula: 1
        because: {en: "it does not apply", ru: "не применяется"}
  f_j:
    label: {en: Power correction factor, ru: Поправочный коэффициент мощности}
    symbol: f_j
    cases:
      - when: has_ice_credit or energy.shuttle_tanker
        formula: f_j_ice * f_j_shuttle * f_j_type
      - formula: f_j_type
  f_i:
    label: {en: Capacity correction factor, ru: Поправочный коэффициент вместимости}
    symbol: f_i
    cases:
      - when: has_ice_credit or energy.common_structural_rules or energy.structural_enhancement_t > 0
        formula: f_i_ice * f_i_csr * f_i_vse
      - formula: 1
        because:
          en: "no ice class, Common Structural Rules or voluntary strengthening"
          ru: "нет ледового класса, Общих правил по конструкции и добровольного усиления"
