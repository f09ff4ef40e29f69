# The correction factors that every edition has. Each edition adds its ice factors, `f_j_type`, `f_c`, `f_l` and `f_m`.
uses: [energy/ship]

tables:
  ice_columns:
    label: {en: Ice class and its Finnish-Swedish column, ru: Ледовый класс и его финско-шведский столбец}
    standing: paper
    keys: [ice_class]
    columns: [column, doubtful]
    rows:
      - [Ice1,                     IC,       true]  # weaker than IC, though the source counts it as about IC
      - [[IC, Ice2],               IC,       false]
      - [[IB, Ice3],               IB,       false]
      - [[IA, Arc4, PC7],          IA,       false]
      - [[IA Super, Arc5, PC6],    IA_Super, false]
      - [[Arc6, Arc7, Arc8, Arc9, Icebreaker6, Icebreaker7, Icebreaker8, Icebreaker9, PC1, PC2, PC3, PC4, PC5],
                                   IA_Super, true]

steps:
  strict:
    label: {en: Doubtful credits are left out, ru: Спорные льготы исключены}
    standing: project
    hidden: true
    formula: false
  ice_column:
    label: {en: Ice-class column, ru: Столбец ледового класса}
    detail: true
    formula: ice_columns[stated_ice_class].column
  ice_is_doubtful:
    label: {en: The ice credit is doubtful, ru: Ледовая льгота спорна}
    standing: project
    hidden: true
    formula: stated_ice_class != "none" and ice_columns[stated_ice_class].doubtful
  has_ice_credit:
    label: {en: The ice class earns a credit, ru: Ледовый класс даёт льготу}
    hidden: true
    formula: stated_ice_class != "none" and not (strict and ice_is_doubtful)
  ice_term:
    of: [cell, x]
    label: {en: Term k·xᵉ from the ice table, ru: Член k·xᵉ из ледовой таблицы}
    symbol: T
    formula: cell[0] * x ** cell[1]
  f_j_shuttle:
    label: {en: Shuttle-tanker factor, ru: Коэффициент челночного танкера}
    symbol: f_j,ST
    detail: true
    formula: 0.77 if energy.shuttle_tanker and kind == "tanker" and 80000 <= dwt <= 160000 else 1
  f_j:
    label: {en: Power correction factor, ru: Поправочный коэффициент мощности}
    symbol: f_j
    cases:
      - when: has_ice_credit or energy.shuttle_tanker
        formula: f_j_ice * f_j_shuttle * f_j_type
      - formula: f_j_type
  f_i_csr:
    label: {en: Common Structural Rules factor, ru: Коэффициент Общих правил МАКО}
    symbol: f_i,CSR
    detail: true
    cases:
      - when: energy.common_structural_rules and kind in ["bulk_carrier", "tanker"]
        formula: 1 + 0.08 * hull.lightweight_t / dwt
      - formula: 1
  f_i_vse:
    label: {en: Voluntary strengthening factor, ru: Коэффициент добровольного усиления}
    symbol: f_i,VSE
    detail: true
    cases:
      - when: energy.structural_enhancement_t > 0
        formula: (dwt + energy.structural_enhancement_t) / dwt
      - formula: 1
  f_i:
    label: {en: Capacity correction factor, ru: Поправочный коэффициент вместимости}
    symbol: f_i
    cases:
      - when: has_ice_credit or energy.common_structural_rules or energy.structural_enhancement_t > 0
        formula: f_i_ice * f_i_csr * f_i_vse
      - formula: 1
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
