# Which ships and reports FuelEU and the ETS cover, and what both need to know about each fuel.
uses: [eu/fuels]
expects:
  report: the year's report
  is_covered_anyway: whether the ship is covered even if it carries neither cargo nor passengers

authority: statutory
runs_on: eu.annual_reports

steps:
  is_commercial:
    hidden: true
    cases:
      - when: given(eu.carries_cargo_or_passengers)
        formula: eu.carries_cargo_or_passengers
      - when: not given(ship_type) or ship_type in ["tug", "icebreaker", "offshore", "submersible", "other"]
        formula: missing(eu.carries_cargo_or_passengers)
      - when: ship_type == "fishing"
        standing: unconfirmed
        formula: assume(eu.carries_cargo_or_passengers, false)
      - formula: assume(eu.carries_cargo_or_passengers, true)
  has_mass:
    of: [batch]
    hidden: true
    formula: >-
      given(batch.intra_t) or given(batch.port_t) or given(batch.extra_t) or given(batch.outermost_t)
      or given(batch.exempt_t)
  fuel_inputs:
    hidden: true
    formula: >-
      [[has_mass(batch) or missing(batch.intra_t), batch.consumer if batch.fuel == "lng" else null,
      batch.certified_g_mj if origin(batch) != "fossil" else null] for batch in report.fuels]
  greatest_certified:
    of: [batch]
    label: Greatest certified emissions with which the fuel counts as renewable
    unit: g/MJ
    standing: unconfirmed
    formula: 28.2 if origin(batch) == "rfnbo" else 47
  unqualified_batch:
    hidden: true
    formula: >-
      first(batch for batch in [each for each in report.fuels if origin(each) != "fossil"]
      if batch.certified_g_mj > greatest_certified(batch))

  has_strong_ice_class:
    hidden: true
    formula: >-
      assume(ice_class, "none") in ["IA", "IA Super", "Arc4", "Arc5", "Arc6", "Arc7", "Arc8", "Arc9", "Icebreaker6",
      "Icebreaker7", "Icebreaker8", "Icebreaker9", "PC1", "PC2", "PC3", "PC4", "PC5", "PC6", "PC7"]
  ice_class_is_equivalent:
    hidden: true
    formula: ice_class not in ["IC", "IB", "IA", "IA Super"]
  equivalence:
    text: The verifier must accept ice class {ice_class} as equivalent to a Finnish-Swedish class.
  year_is_open:
    hidden: true
    formula: report.year >= year(as_of)

verdict_lists:
  covered_ships:
    - when: not (is_commercial or is_covered_anyway)
      verdict: not_applicable
      message: The rule covers only ships that carry cargo or passengers for commercial purposes.
    - needs: [ship_type, hull.gross_tonnage, fuel_inputs]

  unlisted_fuels:
    - when: any(batch.fuel == "ethane" for batch in report.fuels)
      verdict: review
      message: The regulation has no factors for ethane, so nothing was calculated.
      settled_by: Ask the verifier which factors apply.
    - when: unqualified_batch != null
      verdict: review
      message: >-
        A batch of {fuel_names[unqualified_batch.fuel].title} is certified at {unqualified_batch.certified_g_mj} g/MJ.
        Above {greatest_certified(unqualified_batch)} g/MJ it cannot count as renewable, so nothing was calculated.
      settled_by: Check the proof of sustainability, or list the batch as the worst fossil fuel of its type.

notes:
  - when: verdict == "pass"
    text: Only the fuel that the report lists is counted.

not_checked:
  - text: Certified slip or other factors that replace the default ones
    clause: FuelEU, Annex II
  - The truth of the fuel certificates
