id: girder.ultimate_strength
edition: 2019
authority: class
title: Hull girder ultimate strength
source: IACS Common Structural Rules (CSR), January 2019; for container ships, IACS UR S11A (2015)
clause: CSR Pt 1 Ch 5 Sec 2
standing: corroborated
uses: [girder/section, girder/collapse, girder/chart]
runs_on: midship_section
for_each: {bending: '["hogging", "sagging"]'}

sheet:
  requirement: The design bending moment must not exceed the section's ultimate moment divided by the partial factors.
  clause: CSR Pt 1 Ch 5 Sec 2; S11A.5
  main: [design_moment, allowable_moment, ultimate_moment]
  terms: [peak_curvature, peak_axis, plastic_moment, modulus_top, modulus_bottom, peak_stresses]
  columns: [still_water_moment, wave_moment, ultimate_moment, gamma_db]
  symbols: {hull.breadth_m: B, hull.block_coefficient: C_B0, full_load_sagging_knm: "M_sw,f"}

steps:
  rule_length:
    label: Rule length
    symbol: L
    unit: m
    detail: true
    formula: midship_section.rule_length_m
  wave_coefficient:
    label: Wave coefficient
    symbol: C_w
    clause: &wave_clause CSR, after S11.2.2.1
    cases:
      - when: rule_length <= 300
        formula: 10.75 - ((300 - rule_length) / 100) ** 1.5
      - when: rule_length <= 350
        formula: 10.75
      - formula: 10.75 - ((rule_length - 350) / 150) ** 1.5
  block_coefficient:
    label: Block coefficient for the wave moment
    symbol: C_B
    clause: S11.2.2.1
    detail: true
    formula: max(0.6, hull.block_coefficient)
  rule_wave_moment:
    label: Wave moment by the rule's formula
    symbol: M_wv
    unit: kN·m
    clause: *wave_clause
    detail: true
    cases:
      - when: bending == "hogging"
        formula: 0.19 * wave_coefficient * rule_length ** 2 * hull.breadth_m * block_coefficient
      - formula: 0.19 * 0.58 * wave_coefficient * rule_length ** 2 * hull.breadth_m * (block_coefficient + 0.7)
  given_wave_moment:
    label: Wave moment as submitted
    symbol: M_wg
    unit: kN·m
    detail: true
    formula: midship_section.wave_hogging_knm if bending == "hogging" else midship_section.wave_sagging_knm
  wave_moment_is_given:
    hidden: true
    formula: >-
      given(midship_section.wave_hogging_knm) if bending == "hogging" else given(midship_section.wave_sagging_knm)
  wave_moment:
    label: Wave bending moment
    symbol: M_w
    unit: kN·m
    cases:
      - when: ship_type == "container_ship"
        clause: S11A.5
        standing: text
        formula: given_wave_moment
      - when: wave_moment_is_given
        standing: project
        formula: max(rule_wave_moment, given_wave_moment)
      - formula: rule_wave_moment
  still_water_moment:
    label: Permissible still-water moment
    symbol: M_sw
    unit: kN·m
    detail: true
    formula: >-
      midship_section.still_water_hogging_knm if bending == "hogging" else midship_section.still_water_sagging_knm

  heading_factor:
    label: Factor on the wave moment
    symbol: f
    detail: true
    cases:
      - {when: ship_type == "container_ship", formula: 1.0, clause: S11A.5, standing: text}
      - {formula: 1.05}
  seagoing_moment:
    label: Factored moment at sea
    symbol: M_A
    unit: kN·m
    detail: true
    formula: still_water_moment + 1.2 * heading_factor * wave_moment
  full_load_moment:
    label: Factored moment in homogeneous full load
    symbol: M_B
    unit: kN·m
    detail: true
    formula: midship_section.full_load_sagging_knm + 1.3 * heading_factor * wave_moment
  design_moment:
    label: Design bending moment
    symbol: M_d
    unit: kN·m
    cases:
      - when: ship_type in ["tanker", "chemical_tanker"] and bending == "sagging"
        formula: max(seagoing_moment, full_load_moment)
      - {when: ship_type == "container_ship", formula: seagoing_moment, clause: S11A.5, standing: text}
      - {formula: seagoing_moment}

  gamma_m:
    label: Partial factor on the capacity
    symbol: γ_M
    cases:
      - {when: ship_type == "container_ship", formula: 1.05, clause: S11A.5, standing: text}
      - {formula: 1.1}
  gamma_db:
    label: Partial factor for double-bottom bending
    symbol: γ_DB
    cases:
      - when: ship_type == "container_ship" and bending == "sagging"
        formula: 1.0
        because: &in_sagging in sagging
        clause: S11A.5
        standing: text
      - {when: bending == "sagging", formula: 1.0, because: *in_sagging}
      - when: ship_type == "container_ship"
        formula: 1.15
        because: a container ship in hogging
        clause: S11A.5
        standing: text
      - when: ship_type == "bulk_carrier" and midship_section.alternate_loading
        formula: 1.25
        because: in hogging, in a hold left empty
      - {formula: 1.10, because: in hogging}
  allowable_moment:
    label: Allowable bending moment
    symbol: "[M]"
    unit: kN·m
    formula: ultimate_moment / (gamma_m * gamma_db)

require: design_moment <= allowable_moment

verdicts:
  - needs: [area, neutral_axis, inertia, modulus_top, modulus_bottom, first_yield_moment, plastic_moment]
  - needs: [corner_share, ultimate_moment, ship_type]
    show: [peak_curvature, peak_axis, peak_stresses]
  - when: ship_type not in ["tanker", "chemical_tanker", "bulk_carrier", "container_ship"]
    verdict: info
    figure: ultimate_moment
    message: >-
      The ultimate moment is {ultimate_moment} kN·m. These rules set a requirement on it only for tankers, bulk carriers
      and container ships.
  - when: rule_length < 150
    verdict: info
    figure: ultimate_moment
    message: >-
      The ultimate moment is {ultimate_moment} kN·m. These rules set no requirement on it below a length of 150 m.
  - needs: [met, hull.breadth_m]
  - when: not met
    verdict: fail
  - when: corner_share > 0.35  # this project's guard
    verdict: review
    message: >-
      Hard corners make up {100 * corner_share} % of the area, more than 35 %. They cannot buckle, so the capacity may
      be overstated.
    settled_by: Enter the plating away from the joints as stiffeners or plates.
  - when: ship_type == "container_ship" and hull.breadth_m > 32.26
    verdict: review
    message: >-
      The section bears the design moment, but for a container ship wider than 32.26 m S11A.6.3 also demands that
      whipping be allowed for.
    settled_by: Submit an assessment of whipping to the class society.

notes:
  - when: verdict == "pass"
    text: The result holds for the intact ship at sea, with a still-water moment of at most {still_water_moment} kN·m.
  - when: verdict == "pass" and not wave_moment_is_given
    text: No wave moment is submitted, so that of the rules is used, {wave_moment} kN·m.
  - when: >-
      verdict in ["pass", "fail"] and ship_type == "bulk_carrier" and bending == "hogging"
      and not given(midship_section.alternate_loading)
    text: By default, the section is taken to lie in a hold that is left empty in alternate loading.
  - when: verdict == "pass" and any(not given(e.count) for e in midship_section.elements)
    text: An element with no count is counted once by default.
  - when: >-
      verdict == "pass"
      and any(e.kind == "stiffener" and not given(e.stiffener_yield_mpa) for e in midship_section.elements)
    text: A stiffener with no yield stress of its own takes that of its plating by default.
  - when: verdict == "pass" and any(e.kind == "stiffener" and not given(e.span_mm) for e in midship_section.elements)
    text: A stiffener with no span takes the web frame spacing, {midship_section.web_frame_spacing_mm} mm, by default.

levers:
  - when: bending == "hogging"
    vary: midship_section.still_water_hogging_knm
  - when: bending == "sagging"
    vary: midship_section.still_water_sagging_knm
  - when: worked(full_load_moment)
    vary: midship_section.full_load_sagging_knm

not_checked:
  - text: Harbour, flooded and damaged conditions
    clause: CSR Pt 1 Ch 5 Sec 2
  - text: Sections other than amidships
    clause: CSR Pt 1 Ch 5 Sec 2
  - text: Agreement of the capacity with a published test or a class society's program
    clause: CSR Pt 1 Ch 5 App 2; S11A Annex 3
  - text: The revised torsional buckling stress of later editions
    clause: CSR Pt 1 Ch 5 App 2; S11A Annex 3
  - text: Whipping of a container ship wider than 32.26 m
    clause: S11A.6.3
  - Materials other than steel
  - The methods of the Russian Maritime Register and River Register
