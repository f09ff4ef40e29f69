# Raising G by x turns KG into KG + x, GM into GM - x, and each GZ into GZ - x·sin φ. Nothing else changes.
id: stability.limiting_kg
edition: 2008
authority: statutory
title: Limiting KG
source: IMO 2008 IS Code (MSC.267(85)), part A, 2.1.7, with this project's own search
clause: "2.1.7"
standing: project
uses: [stability/condition, stability/fishing]
runs_on: stability

sheet:
  requirement: >-
    The limiting KG is the highest at which a loading condition still meets every intact criterion that is checked.
  clause: part A, 2.1.7
  main: [limiting_kg, least_gm]
  columns:
    [general_reserve, weather_reserve, passenger_reserve, towing_reserve, stated_kg, kg_margin, governing_criteria]

tables:
  check_names:
    label: The checks in the order in which they are tried
    keys: [rule]
    columns: [words]
    rows:
      - [stability.general,   {en: the general criteria}]
      - [stability.weather,   {en: the weather criterion}]
      - [stability.passenger, {en: the passenger criteria}]
      - [stability.towing,    {en: the towing criteria}]

steps:
  checks:
    hidden: true
    formula: >-
      [each for each in findings("stability.general") + findings("stability.weather") + findings("stability.passenger")
      + (findings("stability.towing") if given(stability.towing) else [])
      if each.subject == condition.name and each.verdict != "not_applicable"]
  checks_with:
    of: [outcome]
    hidden: true
    formula: "[each for each in checks if each.verdict == outcome]"
  lacks_towing:
    hidden: true
    formula: given(ship_type) and ship_type == "tug" and not given(stability.towing)

  gz_after:
    of: [rise]
    hidden: true
    formula: "[lever - rise * sin(heel) for heel, lever in zip(table_heels, table_gz)]"
  rule_holds:
    of: [rule, rise]
    hidden: true
    cases:
      - when: rule == "stability.general" and stability.alternative_approved
        formula: >-
          step_of("stability.general", "meets_criteria", condition=condition, gm=gm - rise, table_gz=gz_after(rise))
      # The limit may not rest on the criteria for wide shallow hulls unless they are approved.
      - when: rule == "stability.general"
        formula: >-
          step_of("stability.general", "meets_criteria", condition=condition, gm=gm - rise, table_gz=gz_after(rise),
          criteria="standard")
      - when: rule == "stability.weather"
        formula: >-
          step_of("stability.weather", "meets_criteria", condition=condition, kg=kg + rise, gm=gm - rise,
          table_gz=gz_after(rise))
      - when: rule == "stability.passenger"
        formula: >-
          step_of("stability.passenger", "meets_criteria", condition=condition, kg=kg + rise, table_gz=gz_after(rise))
      - formula: step_of("stability.towing", "meets_criteria", condition=condition, table_gz=gz_after(rise))
  holds_after:
    of: [rise]
    hidden: true
    formula: all(rule_holds(each.rule, rise) for each in checks)

  kg_margin:
    label: Height by which G may rise
    symbol: δKG
    unit: m
    sheet: value
    formula: roots.edge(holds_after, 0, gm if holds_after(0) else -kg, steps=16, tolerance=0.0002)
    because: found by trial, with each GZ reduced by the rise times the sine of its angle
  limiting_kg:
    label: Limiting KG
    symbol: KG_max
    unit: m
    formula: kg + kg_margin if kg_margin != null else null
  least_gm:
    label: Least GM
    symbol: GM_min
    unit: m
    always: true
    formula: gm - kg_margin
  governing:
    label: Rule that sets the limit
    always: true
    sheet: omit
    formula: first(each.rule for each in checks if not rule_holds(each.rule, kg_margin + 0.001))
  governing_criteria:
    label: The limit is set by
    detail: true
    sheet: value
    formula: first(row.words for row in check_names if row.rule == governing)

  # For the table that sums up all the conditions.
  reserve_of:
    of: [rule]
    hidden: true
    formula: first(each.values.reserve for each in checks if each.rule == rule)
  general_reserve:
    label: "General criteria: least ratio to a limit"
    symbol: K_G
    detail: true
    sheet: value
    formula: reserve_of("stability.general")
  weather_reserve:
    label: "Weather criterion: least ratio to a limit"
    symbol: K_W
    detail: true
    sheet: value
    formula: reserve_of("stability.weather")
  passenger_reserve:
    label: "Passenger criteria: least ratio to a limit"
    symbol: K_P
    detail: true
    sheet: value
    formula: reserve_of("stability.passenger")
  towing_reserve:
    label: "Towing criteria: least ratio to a limit"
    symbol: K_T
    detail: true
    sheet: value
    formula: reserve_of("stability.towing")

  # The figures are rounded to the safe side, since someone will load to them.
  stated_kg:
    label: Limiting KG, rounded down to the millimetre
    unit: m
    sheet: value
    formula: floor(1000 * limiting_kg) / 1000
  limit_in_words:
    text: >-
      KG is {in_full(kg)} m and may be at most {in_full(stated_kg)} m. GM must be at least
      {in_full(ceil(1000 * least_gm) / 1000)} m.

verdicts:
  - when: checks_with("incomplete") != [] or lacks_towing
    verdict: incomplete
    missing:
      - '[path for each in checks_with("incomplete") for path in each.missing]'
      - '[stability.towing for is_lacking in [lacks_towing] if is_lacking]'
  - needs: [general_reserve, weather_reserve, limiting_kg]
  - when: reserve_of("stability.passenger") != null
    needs: passenger_reserve
  - when: given(stability.towing)
    needs: towing_reserve
  - when: limiting_kg == null
    verdict: review
    message: No height of the centre of gravity meets all the criteria in this condition.
    settled_by: >-
      Correct what does not depend on KG, such as the downflooding angle, the freeboard or the length of the table.
  - needs: [stated_kg, least_gm, governing, governing_criteria]
  - when: checks_with("review") != []
    verdict: review
    figure: stated_kg
    message: "{limit_in_words} These figures rest on a check that needs review."
    settled_by: Settle {join([each.rule for each in checks_with("review")], " and ")} first.
  - when: is_tender_fishing_vessel(least_gm)
    verdict: review
    figure: stated_kg
    message: "{limit_in_words} That GM is below the {fishing_gm} m that a single-deck fishing vessel needs."
    settled_by: Work the limit from the Code's criteria for fishing vessels.
  - verdict: info
    figure: stated_kg
    message: "{limit_in_words}"

notes:
  - when: worked(governing) and governing != null
    text: The limit is set by {governing_criteria}.
  - when: worked(least_gm)
    text: >-
      The figures include the free-surface correction and hold for this draught and trim. They leave out damage
      stability and escorting, which may demand a lower KG.

not_checked:
  - text: Any other draught or trim
    clause: "2.1.7"
  - text: Escorting, which escort.stability judges
    clause: IS Code, part B, 2.8.4.4
