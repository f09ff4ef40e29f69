# The seal and the rim of a flat cover that is bent by bolts outside its gasket. shell.internal_pressure checks its
# middle.
id: shell.bolted_cover
edition: 2017
in_force_from: 2018-08-01  # the first day of GOST 34347-2017, which requires this edition
source: GOST 34233.2-2017, with the safety factors of GOST 34233.1-2017
title: Seal and rim of a bolted cover
uses: [shell/utilisation]
clause: "7.3"
standing: corroborated
where: given(shell.bolting)
otherwise:
  - verdict: incomplete
    missing: "[each.bolting for each in pressure_shells]"

sheet:
  requirement: The cover must be thick enough at its gasket and outside it to bear the load of the bolts.
  clause: "7.3"
  main: [utilisation, required_seal_thickness, required_rim_thickness]
  columns: [allowable_stress, bolt_load_ratio, bolt_load_area, required_seal_thickness, required_rim_thickness]
  symbols: {assembly_load_kn: P_m, seal_thickness_mm: s_2, rim_thickness_mm: s_3, internal_pressure_mpa: p_i}

steps:
  loaded_side:
    hidden: true
    formula: '"internal"'
  has_thinner_rim:
    hidden: true
    formula: shell.bolting.rim_thickness_mm < shell.bolting.seal_thickness_mm
  rim_diameter:
    label: Diameter where the rim begins
    symbol: D_2
    unit: mm
    detail: true
    cases:
      - when: has_thinner_rim
        formula: shell.bolting.step_diameter_mm
      - formula: diameter
        because: the cover is no thinner outside its gasket
  # The load at tightening is allowed a safety factor of 1.1, where that in service has 1.5.
  bolt_load_area:
    label: Bolt load over the allowable stress
    symbol: Φ
    unit: mm²
    formula: 1000 * max(shell.bolting.load_kn, shell.bolting.assembly_load_kn * 1.1 / 1.5) / allowable_stress
  thickness_needed_at:
    of: [circle]
    label: Thickness that the bolt load needs at a diameter
    unit: mm
    sheet: inline
    formula: >-
      allowance + max(0.8 * sqrt((shell.bolting.circle_mm / circle - 1) * bolt_load_area), 0.6 * bolt_load_area /
      diameter)
  required_seal_thickness:
    label: Required thickness at the gasket
    symbol: s_2p
    unit: mm
    formula: thickness_needed_at(diameter)
  required_rim_thickness:
    label: Required thickness outside the gasket
    symbol: s_3p
    unit: mm
    formula: thickness_needed_at(rim_diameter)
  utilisation:
    label: Utilisation
    symbol: U
    formula: >-
      max(required_seal_thickness / shell.bolting.seal_thickness_mm,
      required_rim_thickness / shell.bolting.rim_thickness_mm)

verdicts:
  - when: pressure_inside == 0
    verdict: not_applicable
    message: The part bears no internal pressure.
  - needs: [shell.bolting.circle_mm, shell.bolting.load_kn, shell.bolting.assembly_load_kn, rim_diameter]
  - include: part_and_material
  - needs: [bolt_load_ratio, k_6]
  - include: utilisation_verdicts
  - when: bolt_load_ratio < 1
    verdict: review
    message: >-
      The bolt load in service is only {bolt_load_ratio} of the thrust of the pressure, so it would not hold the cover.
    settled_by: Check that load_kn is the load of all the bolts together, and correct it.

notes:
  - when: verdict == "pass"
    text: The bolt loads were taken as given, and the cover's inner diameter as the mean diameter of its gasket.
  - when: verdict == "fail"
    text: >-
      The cover needs {ceil(100 * required_seal_thickness) / 100} mm at the gasket and
      {ceil(100 * required_rim_thickness) / 100} mm outside it.

not_checked:
  - Flanges, bolts and seals
  - Fatigue and creep

levers:
  - when: required_seal_thickness > shell.bolting.seal_thickness_mm
    vary: shell.bolting.seal_thickness_mm
  - when: required_rim_thickness > shell.bolting.rim_thickness_mm
    vary: shell.bolting.rim_thickness_mm
