id: ice.belt_extent
edition: 2021
title: Vertical extent of the ice strengthening
clause: FSICR 4.3.1, 4.4.1
standing: text
uses:
  - ice/shared/scantlings/baltic_class
  - ice/shared/scantlings/edition
  - ice/shared/scantlings/class_trials
  - ice/shared/scantlings/side_view
runs_on: ice.baltic_hull.zones
for_each: {member: ice.baltic_hull.zones}

tables:
  # The reach in metres above the upper ice waterline, and below the lower one by region. Null means to the tank top.
  plating_extent:
    label: Extent of the ice belt
    clause: FSICR 4.3.1, table 4-5
    keys: [baltic_class]
    columns: [above, bow, midbody, stern]
    rows:
      - [IA Super, 0.60, 1.20, 1.20, 1.00]
      - [IA,       0.50, 0.90, 0.75, 0.75]
      - [[IB, IC], 0.40, 0.70, 0.60, 0.60]
  framing_extent:
    label: Extent of the strengthened framing
    clause: FSICR 4.4.1, table 4-6
    keys: [baltic_class]
    columns: [above, bow, midbody, stern]
    rows:
      - [IA Super,     1.2, null, 2.0, 1.6]
      - [[IA, IB, IC], 1.0, 1.6,  1.3, 1.0]

steps:
  members: {hidden: true, formula: ice.baltic_hull.zones}
  is_framing: {hidden: true, formula: member.part == "framing"}
  is_ia_super_bow: {hidden: true, formula: checked_class == "IA Super" and member.region == "bow"}
  needs_upper_belt:
    hidden: true
    formula: member.region == "bow" and checked_class in ["IA Super", "IA"] and machinery.service_speed_knots >= 18
  table_above:
    label: Reach above the upper ice waterline by the rules
    symbol: a_0
    unit: m
    detail: true
    cases:
      - when: needs_upper_belt
        formula: plating_extent[checked_class].above + 2
        because: the service speed is 18 knots or more, so an upper bow ice belt is required
      - {when: is_framing, clause: FSICR 4.4.1, formula: "framing_extent[checked_class].above"}
      - {clause: FSICR 4.3.1, formula: "plating_extent[checked_class].above"}
  table_below:
    label: Reach below the lower ice waterline by the rules
    symbol: b_0
    unit: m
    detail: true
    needs: [member.region]
    cases:
      - {when: is_framing, clause: FSICR 4.4.1, formula: "framing_extent[checked_class][member.region]"}
      - {clause: FSICR 4.3.1, formula: "plating_extent[checked_class][member.region]"}
  deck_allowance:
    label: Allowance for framing that ends at a deck
    symbol: d
    unit: m
    clause: FSICR 4.4.1
    detail: true
    formula: 0.25
  required_above_m:
    label: Required reach above
    symbol: a_req
    unit: m
    cases:
      - when: is_framing and member.ends_at_deck_above
        formula: table_above - deck_allowance
        because: the framing ends at a deck
      - formula: table_above
  must_reach_tank_top: {hidden: true, formula: is_ia_super_bow and is_framing}
  required_below_m:
    label: Required reach below
    symbol: b_req
    unit: m
    cases:
      - when: must_reach_tank_top
        formula: table_below
        because: the framing must reach the tank top
      - when: is_framing and member.ends_at_deck_below
        formula: table_below - deck_allowance
        because: the framing ends at a deck
      - formula: table_below
  least_margin_m:
    label: Least margin of reach
    symbol: Δh
    unit: m
    needs: [required_below_m]
    cases:
      - when: must_reach_tank_top
        formula: member.above_m - required_above_m
      - formula: min(member.above_m - required_above_m, member.below_m - required_below_m)
  misses_tank_top: {hidden: true, formula: must_reach_tank_top and not member.reaches_tank_top}
  misses_fore_foot: {hidden: true, formula: is_ia_super_bow and not is_framing and not member.fore_foot_strengthened}
  meets:
    hidden: true
    formula: least_margin_m >= 0 and not misses_tank_top and not misses_fore_foot

  higher_words:
    text: "{required_above_m} m above the upper ice waterline"
  lower_words:
    cases:
      - when: misses_tank_top
        text: the tank top
      - text: "{required_below_m} m below the lower ice waterline"
  fore_foot_words:
    text: the fore foot
  unreached:
    hidden: true
    formula: >-
      ([higher_words] if member.above_m < required_above_m else [])
      + ([lower_words] if (misses_tank_top if must_reach_tank_top else member.below_m < required_below_m) else [])
      + ([fore_foot_words] if misses_fore_foot else [])
  shortfall:
    text: The strengthening falls short. It must extend to {join(unreached, " and to ")}.

require: least_margin_m >= 0

verdicts:
  - include: class_family
  - needs: [least_margin_m, misses_tank_top, misses_fore_foot]
  - include: shortfall

notes:
  - when: verdict == "pass"
    text: The reach that is given must be the least one in the whole region.
  - when: verdict == "pass" and is_ia_super_bow
    text: The strengthening of the lower bow is taken as the vessel file declares it.

levers:
  - {vary: member.above_m, when: member.above_m < required_above_m}
  - {vary: member.below_m, when: not must_reach_tank_top and member.below_m < required_below_m}

not_checked:
  - text: The length of each region
    clause: FSICR 4.1.1
  - text: The length of the upper bow ice belt, which must reach 0.2 L aft of the forward perpendicular
    clause: FSICR 4.3.1, 4.4.1
  - text: Sidescuttles and bulwarks
    clause: FSICR 4.3.1, 4.4.1
  - text: The earlier editions, which govern a contract before 5 July 2021
    clause: FSICR 1.1

sheet:
  requirement: >-
    The strengthened plating and framing must reach far enough above the upper ice waterline and below the lower one.
  clause: FSICR 4.3.1, 4.4.1
  applies: The hull is checked against ice class {checked_class}.
  main: [least_margin_m]
  columns: [required_above_m, required_below_m]
  symbols: {above_m: a, below_m: b}
