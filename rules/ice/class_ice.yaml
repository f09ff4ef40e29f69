# The ice that each class is meant for, and the design load that it stands for. The file needs nothing from its user.
clause: this project's reading
standing: project

tables:
  # From secondary accounts of the Register's class descriptions.
  # The last column names the seasons with no confirmed limit. Their cells hold one that the class has anyway.
  rs_thicknesses:
    label: Greatest ice thickness of an RS class, m
    clause: RS Rules, part I, 2.2.3
    standing: corroborated
    keys: [rs_class, escorted]
    columns: [winter_spring, summer_autumn, unconfirmed]
    rows:
      - [Ice1, any,   0.40, 0.40, []]
      - [Ice2, any,   0.55, 0.55, []]
      - [Ice3, any,   0.70, 0.70, []]
      - [Arc4, false, 0.6,  0.8,  []]
      - [Arc4, true,  0.7,  1.0,  []]
      - [Arc5, false, 0.8,  1.0,  []]
      - [Arc5, true,  0.9,  1.2,  []]
      - [Arc6, false, 1.1,  1.3,  []]
      - [Arc6, true,  1.2,  1.7,  []]
      - [Arc7, false, 1.4,  1.7,  []]
      - [Arc7, true,  2.0,  3.2,  []]
      - [Arc8, false, 2.1,  3.1,  []]
      - [Arc8, true,  3.4,  3.4,  [summer_autumn]]
      - [Arc9, false, 3.5,  4.0,  []]
      - [Arc9, true,  3.5,  4.0,  [winter_spring, summer_autumn]]
  baltic_thicknesses:
    label: Level ice of a Finnish-Swedish class, m
    clause: FSICR 4.2.1, table 4-1
    standing: text
    keys: [baltic_class]
    columns: [limit]
    rows:
      - [IA Super, 1.0]
      - [IA,       0.8]
      - [IB,       0.6]
      - [IC,       0.4]
  # PC7 to PC3 are the upper ends of the WMO ice types in the class descriptions of IACS UR I1. They and `none` have a
  # POLARIS value of 0 or more in such ice. The figures of PC2 and PC1 are this project's.
  polar_thicknesses:
    label: Level ice of a Polar Class, or of a ship with no class, m
    clause: UR I1 class descriptions
    keys: [polar_class]
    columns: [winter_spring, summer_autumn]
    rows:
      - [PC1,  4.0,  4.0]
      - [PC2,  3.0,  3.0]
      - [PC3,  2.5,  2.5]
      - [PC4,  2.0,  2.0]
      - [PC5,  1.2,  1.2]
      - [PC6,  1.0,  1.2]
      - [PC7,  0.7,  0.7]
      - [none, 0.15, 0.15]
  icebreaker_thicknesses:
    label: Level ice of an RS icebreaker, m
    clause: RS Rules, part I, 2.2.3
    standing: unconfirmed
    keys: [rs_class]
    columns: [limit]
    rows:
      - [Icebreaker6, 1.5]
      - [Icebreaker7, 2.0]
      - [Icebreaker8, 3.0]
      - [Icebreaker9, 4.0]
  # The Finnish-Swedish figures are the text's. The other classes are matched to them by this project.
  channel_thicknesses:
    label: Brash ice at mid-channel, m
    clause: FSICR 3.2.2
    keys: [ship_class]
    columns: [limit]
    rows:
      - [[IC, Ice2], 0.6]
      - [[IB, Ice3], 0.8]
      - [[IA, IA Super, Arc4, Arc5, Arc6, Arc7, Arc8, Arc9, Icebreaker6, Icebreaker7, Icebreaker8, Icebreaker9,
          PC1, PC2, PC3, PC4, PC5, PC6, PC7], 1.0]
  # The Register's own loads are not implemented. Where `is_floor` is true, the class is built for at least the design
  # load named, and probably for more.
  class_loads:
    label: Loads and ice that stand for each class
    keys: [ship_class]
    columns: [design_load, is_floor, upper_bound, corner_ice]
    rows:
      - [[none, Ice1],        null,     false, IC,       PC7]
      - [[IC, Ice2],          IC,       false, IC,       PC7]
      - [[IB, Ice3],          IB,       false, IB,       PC7]
      - [[IA, Arc4],          IA,       false, IA,       PC7]
      - [IA Super,            IA Super, false, IA Super, PC6]
      - [Arc5,                IA Super, true,  PC6,      PC6]
      - [[Arc6, Icebreaker6], IA Super, true,  PC5,      PC5]
      - [[Arc7, Icebreaker7], PC6,      true,  PC4,      PC4]
      - [[Arc8, Icebreaker8], PC6,      true,  PC2,      PC2]
      - [[Arc9, Icebreaker9], PC6,      true,  PC1,      PC1]
      - [PC7,                 PC7,      false, PC7,      PC7]
      - [PC6,                 PC6,      false, PC6,      PC6]
      - [PC5,                 PC5,      false, PC5,      PC5]
      - [PC4,                 PC4,      false, PC4,      PC4]
      - [PC3,                 PC3,      false, PC3,      PC3]
      - [PC2,                 PC2,      false, PC2,      PC2]
      - [PC1,                 PC1,      false, PC1,      PC1]

steps:
  class_level_ice:
    of: [escorted, season]
    label: Level or broken ice that the class is meant for
    symbol: H_level
    unit: m
    cases:
      - when: ice_class in baltic_thicknesses
        clause: FSICR 4.2.1
        standing: text
        formula: baltic_thicknesses[ice_class].limit
      - when: ice_class in polar_thicknesses
        clause: UR I1 class descriptions
        formula: polar_thicknesses[ice_class][season]
      - when: ice_class in icebreaker_thicknesses
        standing: unconfirmed
        formula: icebreaker_thicknesses[ice_class].limit
      - clause: RS Rules, part I, 2.2.3
        standing: corroborated
        formula: rs_thicknesses[ice_class, escorted][season]
  class_ice_limit:
    of: [kind, escorted, season]
    label: Ice that the class is meant for
    symbol: H_class
    unit: m
    cases:
      - when: kind == "brash_channel" and ice_class in channel_thicknesses
        clause: FSICR 3.2.2
        formula: max(channel_thicknesses[ice_class].limit, class_level_ice(escorted, season))
      - formula: class_level_ice(escorted, season)
  level_ice_limit:
    label: Level ice of the class in winter without escort
    symbol: H_class
    unit: m
    detail: true
    formula: class_level_ice(false, "winter_spring")

  # A Polar Class on the certificate takes the place of a floor.
  has_certified_load:
    hidden: true
    formula: >-
      class_loads[ice_class].is_floor and given(ice.polaris_class)
      and ice.polaris_class in ["PC1", "PC2", "PC3", "PC4", "PC5", "PC6", "PC7"]
  design_load_is_floor:
    hidden: true
    formula: class_loads[ice_class].is_floor and not has_certified_load
  design_load_class:
    label: Class whose design load the ship is built for
    detail: true
    formula: ice.polaris_class if has_certified_load else class_loads[ice_class].design_load
  upper_bound_class:
    label: Class whose load bounds the estimate
    detail: true
    formula: ice.polaris_class if has_certified_load else class_loads[ice_class].upper_bound
