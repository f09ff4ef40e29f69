# Which column of the ice tables a class takes, and whether its credit is doubtful.
uses: [energy/ship]

tables:
  ice_columns:
    label: {en: Ice class and its Finnish-Swedish column, ru: Ледовый класс и его финско-шведский столбец}
    clause:
      en: The paper "Assessment of the energy efficiency of river-sea cargo ships"
      ru: Статья об оценке энергоэффективности грузовых судов «река — море»
    standing: paper
    keys: [ice_class]
    columns: [column, doubtful]
    headings:
      ice_class: {en: Ice class, ru: Ледовый класс}
      column: {en: Finnish-Swedish class, ru: Финско-шведский класс}
      doubtful: {en: The credit is doubtful, ru: Льгота спорна}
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
