# A flag State may equate another class with a Polar Class, so each is allowed the highest that could be argued for it.
tables:
  polaris_order:
    label: Classes of POLARIS from the weakest
    keys: [polaris_class]
    columns: [rank]
    rows:
      - [none,     0]
      - [IC,       1]
      - [IB,       2]
      - [IA,       3]
      - [PC7,      4]
      - [IA Super, 5]
      - [PC6,      6]
      - [PC5,      7]
      - [PC4,      8]
      - [PC3,      9]
      - [PC2,      10]
      - [PC1,      11]
  supported_by_class:
    label: The highest POLARIS class and the Polar Code categories that an ice class can support
    keys: [stated_class]
    columns: [highest, categories]
    rows:
      - [[none, Ice1],                                none, [C]]
      - [[IC, Ice2],                                  IC,   [C]]
      - [[IB, Ice3],                                  IB,   [C]]
      - [[IA, Arc4, PC7],                             PC7,  [B, C]]
      - [[IA Super, PC6],                             PC6,  [B, C]]
      - [Arc5,                                        PC5,  [B, C]]
      - [PC5,                                         PC5,  [A, B, C]]
      - [[Arc6, PC4],                                 PC4,  [A, B, C]]
      - [[Arc7, Icebreaker6, PC3],                    PC3,  [A, B, C]]
      - [[Icebreaker7, PC2],                          PC2,  [A, B, C]]
      - [[Arc8, Arc9, Icebreaker8, Icebreaker9, PC1], PC1,  [A, B, C]]

steps:
  ice_classes:
    cases:
      - when: >-
          given(ice) and given(ice.polaris_class)
          and polaris_order[ice.polaris_class].rank > polaris_order[supported_by_class[ice_class].highest].rank
        text: ice.polaris_class is {ice.polaris_class}, which is more than ice_class {ice_class} can support.
      - when: >-
          given(energy.polar_category) and energy.polar_category != "none"
          and energy.polar_category not in supported_by_class[ice_class].categories
        text: energy.polar_category is {energy.polar_category}, which is more than ice_class {ice_class} can support.
      - formula: null
