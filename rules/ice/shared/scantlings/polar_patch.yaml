# The design load patch on one member of a Polar Class ship: the bow load, or the load on the other hull areas.
clause: UR I2.3.2.2
standing: text
uses: [ice/shared/scantlings/polar_areas, ice/shared/scantlings/polar_bow]
expects:
  member: the item that is being checked
  utilisation: the greatest ratio of required to fitted

steps:
  takes_bow_load:
    hidden: true
    formula: member.area == "bow" or (member.area == "bow_intermediate_icebelt" and checked_class in ["PC6", "PC7"])
  has_special_bow: {hidden: true, formula: takes_bow_load and bow_form == null}
  lacks_sub_regions: {hidden: true, formula: takes_bow_load and has_too_few_sub_regions}
  is_covered: {replaces: true, formula: not has_special_bow and not lacks_sub_regions}
  side_displacement:
    label: Displacement in thousands of tonnes, at least 10
    symbol: D
    detail: true
    formula: max(10, hull.displacement_t / 1000)
  displacement_factor:
    label: Displacement factor
    symbol: DF
    detail: true
    cases:
      - when: side_displacement <= class_factors.CF_DIS
        formula: side_displacement ** 0.64
      - formula: class_factors.CF_DIS ** 0.64 + 0.10 * (side_displacement - class_factors.CF_DIS)
  force_mn:
    label: Design ice force
    symbol: F
    unit: MN
    cases:
      - when: not takes_bow_load
        formula: 0.36 * class_factors.CF_C * displacement_factor
      - when: bow_form == "bulbous"
        clause: UR I2.3.1 (v)-(viii)
        standing: project
        formula: max(greatest_force, bulb_force)
        because: the bow has a bulb
      - when: bow_form == "vertical"
        clause: UR I2.3.1 (v)-(viii)
        formula: greatest_force
        because: the bow has vertical sides
      - clause: UR I2.3.1 (v)-(viii)
        formula: greatest_force
        because: the bow has an icebreaking form
  line_load_mn_m:
    label: Design line load
    symbol: Q
    unit: MN/m
    cases:
      - when: not takes_bow_load
        formula: 0.639 * force_mn ** 0.61 * class_factors.CF_D
      - when: bow_form == "bulbous"
        clause: UR I2.3.1 (v)-(viii)
        standing: project
        formula: max(greatest_line_load, bulb_line_load)
      - {clause: UR I2.3, formula: greatest_line_load}
  bow_pressure:
    label: Design pressure on the bow
    symbol: P_bow
    unit: MPa
    clause: UR I2.3
    detail: true
    cases:
      - when: bow_form == "bulbous"
        clause: UR I2.3.1 (v)-(viii)
        standing: project
        formula: max(greatest_pressure, bulb_pressure)
      - formula: greatest_pressure
  pressure_mpa:
    label: Average pressure on the patch
    symbol: P_avg
    unit: MPa
    clause: UR I2.3
    cases:
      - when: not takes_bow_load
        formula: force_mn / (patch_height_m * patch_width_m)
      - formula: bow_pressure
  patch_width_m:
    label: Width of the design load patch
    symbol: w
    unit: m
    clause: UR I2.3
    formula: polar_patch_width(force_mn, line_load_mn_m)
  patch_height_m:
    label: Height of the design load patch
    symbol: b
    unit: m
    clause: UR I2.3
    cases:
      - when: not takes_bow_load
        formula: patch_width_m / 3.6
      - formula: polar_patch_height(line_load_mn_m, bow_pressure)

verdict_lists:
  bow_form:
    - needs: [hull.displacement_t]
    - when: has_special_bow
      verdict: review
      message: >-
        UR I2 gives no load for this bow under {checked_class}. It covers an icebreaking bow, with a stem angle below
        80° and β′ above 10° at the foremost sub-region, and for PC6 and PC7 also a bulb or vertical sides.
      settled_by: Check the member with the forces that the class society has set for this bow, and record the decision.
    - show: [force_mn, line_load_mn_m, pressure_mpa, patch_width_m, patch_height_m]
  sub_regions:
    - when: lacks_sub_regions
      show: [met]
      verdict: review
      message: >-
        The utilisation is {utilisation}, but the bow is described at fewer than four places, so its greatest load may
        have been missed.
      settled_by: Give the middles of four equal parts of the bow in ice.polar_hull.sub_regions.

notes:
  - when: verdict == "pass" and takes_bow_load and not given(ice.polar_hull.sub_regions)
    text: The bow sections are taken as the sub-regions of the bow.

not_checked:
  - text: Steel grades
    clause: UR I2
  - text: The longitudinal strength of the hull
    clause: UR I2.13
  - text: >-
      The earlier revisions, which govern a contract before 2021, and Rev.5, which was only partly compared with this
      one
    clause: UR I2

sheet:
  applies: The hull is checked against Polar Class {checked_class}.
  symbols:
    hull.displacement_t: Δ
    yield_stress_mpa: σ_y
    frame_span_m: l
    x_over_l: x/L
    waterline_angle_deg: α
    normal_frame_angle_deg: β′
    CF_C: CF_C
    CF_F: CF_F
    CF_D: CF_D
    CF_DIS: CF_DIS
    CF_CV: CF_CV
    CF_QV: CF_QV
    CF_PV: CF_PV
