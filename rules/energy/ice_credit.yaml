# Which column of the ice tables a class takes, and whether its credit is doubtful.
uses: [energy/ship]

tables:
  ice_columns:
    label: Ice class and its Finnish-Swedish column
    clause: The paper "Assessment of the energy efficiency of river-sea cargo ships"
    standing: paper
    keys: [ice_class]
    columns: [column, doubtful]
    headings:
      ice_class: Ice class
      column: Finnish-Swedish class
      doubtful: The credit is doubtful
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
    label: Doubtful credits are left out
    standing: project
    hidden: true
    formula: false
  ice_column:
    label: Ice-class column
    detail: true
    formula: ice_columns[stated_ice_class].column
  ice_is_doubtful:
    label: The ice credit is doubtful
    standing: project
    hidden: true
    formula: stated_ice_class != "none" and ice_columns[stated_ice_class].doubtful
  has_ice_credit:
    label: The ice class earns a credit
    hidden: true
    formula: stated_ice_class != "none" and not (strict and ice_is_doubtful)
