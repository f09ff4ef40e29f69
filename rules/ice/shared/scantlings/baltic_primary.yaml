# What ice stringers and web frames share: the line load, and its reduction outside the ice belt.
clause: FSICR 4.5, 4.6
standing: text
uses: [ice/shared/scantlings/baltic_pressure]
expects:
  member: the stringer or web frame that is being checked

steps:
  line_load_mn_m:
    label: Line load
    symbol: q
    unit: MN/m
    formula: max(0.15, pressure_mpa * load_height)
  is_outside_belt: {hidden: true, formula: given(member.distance_to_belt_m)}
  belt_factor:
    label: Share of the load that reaches the stringer
    symbol: r
    detail: true
    cases:
      - when: is_outside_belt
        formula: 1 - member.distance_to_belt_m / member.distance_to_next_stringer_m
        because: the stringer lies outside the ice belt
      - formula: 1
        because: the stringer lies within the ice belt

sheet:
  symbols: {distance_to_belt_m: h_s, distance_to_next_stringer_m: l_s}
