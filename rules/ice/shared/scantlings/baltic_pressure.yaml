# The design ice pressure on one member under the Finnish-Swedish rules. The formulas are in ice/baltic_load.
clause: FSICR 4.2.2
standing: text
uses: [ice/shared/scantlings/baltic_class, ice/shared/scantlings/utilisation, ice/engine_output]
expects:
  member: the item that is being checked
  load_length: the length l_a of the load on the member, m

steps:
  member_region: {hidden: true, formula: member.region}
  # More power means more load, so the engines' rating alone could understate the load on a hybrid ship.
  machinery_output:
    extends: true
    cases:
      - when: not given(ice.propulsion.power_kw) and machinery.power_plant == "hybrid"
        standing: project
        formula: missing(ice.propulsion.power_kw)
  size_measure:
    label: Measure of displacement and power
    symbol: k
    detail: true
    formula: baltic_size(power_kw)
  size_factor:
    label: Factor for the ship's size and power
    symbol: c_d
    detail: true
    formula: baltic_size_factor(size_measure, member.region)
  region_factor:
    label: Factor for the region of the hull
    symbol: c_p
    detail: true
    clause: FSICR 4.2.2, table 4-3
    formula: baltic_region_factors[checked_class][member.region]
  length_factor:
    label: Factor for the length of the load
    symbol: c_a
    detail: true
    formula: baltic_length_factor(load_length)
  load_factors:
    label: Factors of the design pressure
    members_as: ""
    sheet: omit
    formula: record(k=size_measure, c_d=size_factor, c_p=region_factor, c_a=length_factor)
  pressure_mpa:
    label: Design ice pressure
    symbol: p
    unit: MPa
    needs: [load_factors]
    formula: baltic_pressure(size_factor, region_factor, load_length)
  load_height:
    label: Height of the design load
    symbol: h
    unit: m
    clause: FSICR 4.2.1, table 4-1
    detail: true
    formula: baltic_load_heights[checked_class].height

notes:
  - when: verdict == "pass" and not given(ice.propulsion.power_kw)
    text: >-
      The load is worked for {power_kw} kW, the rated output of the propulsion machinery, with no batteries or other
      added source.

not_checked:
  - text: The earlier editions, which govern a contract before 5 July 2021
    clause: FSICR 1.1
  - The scantlings that the class society requires without ice strengthening

sheet:
  applies: The hull is checked against ice class {checked_class}.
  symbols:
    hull.displacement_t: Δ
    main_engines.count: n
    mcr_kw: MCR
    yield_stress_mpa: σ_y
    frame_spacing_m: s
    frame_span_m: l
    span_m: l
    section_modulus_cm3: Z
    shear_area_cm2: A
    boundary_factor: m
