# The tables of POLARIS (IMO MSC.1/Circ.1519, appendix), and the steps that read them. The file needs nothing from its
# user.
clause: POLARIS table 1.3
standing: corroborated

tables:
  # Decayed ice (table 1.4) must be confirmed on board, and is not used.
  risk_values:
    label: Risk index values
    keys: [polaris_row]
    columns: [ice_free, new, grey, grey_white, thin_first_year_1, thin_first_year_2, medium_first_year_1,
              medium_first_year_2, thick_first_year, second_year, light_multi_year, heavy_multi_year]
    rows:
      - [PC1,      3, 3, 3,  3,  2,  2,  2,  2,  2,  2,  1,  1]
      - [PC2,      3, 3, 3,  3,  2,  2,  2,  2,  2,  1,  1,  0]
      - [PC3,      3, 3, 3,  3,  2,  2,  2,  2,  2,  1,  0, -1]
      - [PC4,      3, 3, 3,  3,  2,  2,  2,  2,  1,  0, -1, -2]
      - [PC5,      3, 3, 3,  3,  2,  2,  1,  1,  0, -1, -2, -2]
      - [PC6,      3, 2, 2,  2,  2,  1,  1,  0, -1, -2, -3, -3]
      - [PC7,      3, 2, 2,  2,  1,  1,  0, -1, -2, -3, -3, -3]
      - [IA Super, 3, 2, 2,  2,  2,  1,  0, -1, -2, -3, -4, -4]
      - [IA,       3, 2, 2,  2,  1,  0, -1, -2, -3, -4, -5, -5]
      - [IB,       3, 2, 2,  1,  0, -1, -2, -3, -4, -5, -6, -6]
      - [IC,       3, 2, 1,  0, -1, -2, -3, -4, -5, -6, -7, -8]
      - [none,     3, 1, 0, -1, -2, -3, -4, -5, -6, -7, -8, -8]
  speed_limits:
    label: Speed limits at elevated risk
    clause: POLARIS table 1.2
    keys: [polaris_row]
    columns: [knots]
    rows:
      - [PC1,             11]
      - [PC2,             8]
      - [[PC3, PC4, PC5], 5]
      - [[PC6, PC7],      3]
  # The circular has no RS rows, but accepts classes equated to the Finnish-Swedish ones. A Polar Class for a stronger
  # RS ship is for the flag State to assign, so IA Super is only a floor.
  rs_classes:
    label: RS classes as rows of POLARIS
    clause: POLARIS introduction, IV.1; Canada's SOR/2017-286, schedule 2
    keys: [rs_class]
    columns: [polaris_row, is_floor]
    rows:
      - [Ice1, none, false]
      - [Ice2, IC,   false]
      - [Ice3, IB,   false]
      - [Arc4, IA,   false]
      - [[Arc5, Arc6, Arc7, Arc8, Arc9, Icebreaker6, Icebreaker7, Icebreaker8, Icebreaker9], IA Super, true]
  ice_types:
    label: Ice type by thickness, m
    clause: this project's reading
    standing: project
    keys: [thickness]
    columns: [ice_type]
    rows:
      - [x <= 0.10,        new]
      - [0.10 < x <= 0.15, grey]
      - [0.15 < x <= 0.30, grey_white]
      - [0.30 < x <= 0.50, thin_first_year_1]
      - [0.50 < x <= 0.70, thin_first_year_2]
      - [0.70 < x <= 1.0,  medium_first_year_1]
      - [1.0 < x <= 1.2,   medium_first_year_2]
      - [1.2 < x <= 2.0,   thick_first_year]
      - [2.0 < x <= 2.5,   second_year]
      - [x > 2.5,          heavy_multi_year]

steps:
  row_of_class:
    label: Row of POLARIS for the ice class
    detail: true
    formula: rs_classes[ice_class].polaris_row if ice_class in rs_classes else ice_class
