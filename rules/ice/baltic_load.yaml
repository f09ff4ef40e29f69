# The design ice load of the Finnish-Swedish Ice Class Rules (FSICR), and the shell plating that it asks for. Every step
# takes its member's figures as parameters, so any rule can use it for any member. The file needs nothing from its user.
clause: FSICR 4.2.2
standing: text

tables:
  baltic_load_heights:
    label: Ice thickness and load height by class
    clause: FSICR 4.2.1, table 4-1
    keys: [baltic_class]
    columns: [level_ice, height]
    rows:
      - [IA Super, 1.0, 0.35]
      - [IA,       0.8, 0.30]
      - [IB,       0.6, 0.25]
      - [IC,       0.4, 0.22]
  baltic_size_terms:
    label: Terms a and b by the measure k
    keys: [k]
    columns: [bow, midbody, stern]
    rows:
      - [x <= 12, [30, 230], [8, 214], [8, 214]]
      - [x > 12,  [6, 518],  [2, 286], [2, 286]]
  baltic_region_factors:
    label: Factors by ice class and region
    clause: FSICR 4.2.2, table 4-3
    keys: [baltic_class]
    columns: [bow, midbody, stern]
    rows:
      - [IA Super, 1, 1.00, 0.75]
      - [IA,       1, 0.85, 0.65]
      - [IB,       1, 0.70, 0.45]
      - [IC,       1, 0.50, 0.25]

steps:
  baltic_size:
    of: [P]
    label: Measure of displacement and power
    symbol: k
    formula: sqrt(hull.displacement_t * P) / 1000
  baltic_size_factor:
    of: [k, region]
    label: Factor for the ship's size and power
    symbol: c_d
    formula: min(1, (baltic_size_terms[k][region][0] * k + baltic_size_terms[k][region][1]) / 1000)
  baltic_length_factor:
    of: [l_a]
    label: Factor for the length of the load
    symbol: c_a
    formula: clamp(sqrt(0.6 / l_a), 0.35, 1)
  baltic_pressure:
    of: [c_d, c_p, l_a]
    label: Design ice pressure
    symbol: p
    unit: MPa
    formula: 5.6 * c_d * c_p * baltic_length_factor(l_a)

  baltic_plate_load_length:
    of: [framing, s]
    label: Length of the load on plating
    symbol: l_a
    unit: m
    formula: s if framing == "transverse" else 1.7 * s
  baltic_transverse_plate_factor:
    of: [h, s]
    label: Factor for transversely framed plating
    symbol: f_1
    clause: FSICR 4.3.2
    formula: min(1, 1.3 - 4.2 / (h / s + 1.8) ** 2)
  baltic_longitudinal_plate_factor:
    of: [h, s]
    label: Factor for longitudinally framed plating
    symbol: f_2
    clause: FSICR 4.3.2
    cases:
      - when: h / s <= 1
        formula: 0.6 + 0.4 / (h / s)
      - formula: 1.4 - 0.4 * h / s
  baltic_plate_pressure:
    of: [p]
    label: Pressure on transversely framed plating
    symbol: p_PL
    unit: MPa
    clause: FSICR 4.3.2
    formula: 0.75 * p
  baltic_transverse_plating:
    of: [s, h, p_PL, sigma_y]
    label: Required net plating with transverse framing
    symbol: t
    unit: mm
    clause: FSICR 4.3.2
    sheet: inline
    formula: 667 * s * sqrt(baltic_transverse_plate_factor(h, s) * p_PL / sigma_y)
  baltic_net_plating:
    of: [framing, s, h, p, sigma_y]
    label: Required net plating
    symbol: t
    unit: mm
    clause: FSICR 4.3.2
    cases:
      - when: framing == "transverse"
        formula: baltic_transverse_plating(s, h, baltic_plate_pressure(p), sigma_y)
      - formula: 667 * s * sqrt(p / (baltic_longitudinal_plate_factor(h, s) * sigma_y))
  baltic_longitudinal_share:
    of: [h, s]
    label: Share of the load that one longitudinal takes
    symbol: f_4
    clause: FSICR 4.4
    formula: 1 - 0.2 * h / s
