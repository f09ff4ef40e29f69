# The estimate route, part 2: what the ship's class builds a bow section for. Part of ice/hull_estimate.
clause: this project's reading
standing: project
uses: [ice/hull_patch, ice/baltic_load, ice/engine_output]
expects:
  section: the bow section that is being checked

steps:
  # The sheet writes these formulas of the FSICR into the steps below, so that no quantity takes two lines.
  baltic_size_factor: {replaces: true, sheet: inline}
  baltic_length_factor: {replaces: true, sheet: inline}
  baltic_pressure: {replaces: true, sheet: inline}

  basis:
    label: Basis of the section's strength
    cases:
      - when: given(section.frame)
        formula: '"frames"'
      - when: section.frames_match_plating
        formula: '"declared"'
      - formula: '"class"'
  # The class's design load stands in for a structure that is not described. One that is described may be stronger, but
  # its web frames and stringers are never examined, so the load of the upper bound limits it.
  load_class:
    label: Class whose load is taken
    detail: true
    cases:
      - when: basis == "class"
        formula: design_load_class
      - formula: upper_bound_class
  has_baltic_load:
    hidden: true
    formula: load_class != null and load_class in baltic_load_heights

  class_power:
    label: Power for the class's load
    symbol: P
    unit: kW
    clause: FSICR 4.2.2
    detail: true
    sheet: inline
    cases:
      - when: known(power_kw)
        standing: text
        formula: power_kw
      # The least power that the rules allow gives the least load that the ship can have been built for.
      - formula: 2800 if load_class == "IA Super" else 1000
        because: the power is not known, so the least that the rules allow is taken
  bow_size_factor:
    label: Factor for the ship's size and power
    symbol: c_d
    clause: FSICR 4.2.2
    standing: text
    detail: true
    formula: baltic_size_factor(baltic_size(class_power), "bow")
  bow_pressure:
    of: [l_a]
    label: Design ice pressure on the bow
    symbol: p_0
    unit: MPa
    clause: FSICR 4.2.2
    standing: text
    formula: baltic_pressure(bow_size_factor, baltic_region_factors[load_class].bow, l_a)
  bow_load_height:
    label: Height of the design load
    symbol: h
    unit: m
    clause: FSICR 4.2.1
    standing: text
    detail: true
    formula: baltic_load_heights[load_class].height
  # The factor is the rules' own; its use for a limit on speed is this project's.
  direct_analysis_factor:
    label: Factor on the load for direct analysis
    symbol: f
    clause: FSICR 4.1
    detail: true
    sheet: inline
    formula: 1.8

  form_covered:
    of: [bow_section]
    label: The bow form is within the estimate's range
    formula: >-
      bow_section.x_over_l <= 0.25 and bow_section.waterline_angle_deg <= 75
      and bow_section.normal_frame_angle_deg <= 70
  covered_sections:
    hidden: true
    formula: "[each for each in ice.bow_sections if not given(each.load_table) and form_covered(each)]"
  sloping_sections:
    hidden: true
    formula: "[each for each in covered_sections if each.normal_frame_angle_deg > 10]"
  polar_bow_load:
    label: Bow load of the Polar Class
    standing: text
    detail: true
    cases:
      - when: len(sloping_sections) > 0
        clause: UR I2.3.2.1 (iii)
        formula: >-
          polar_greatest_load([
            polar_sloping_load(
              polar_class_factors[load_class],
              polar_shape(polar_class_factors[load_class], each.x_over_l, entry_angle(each.waterline_angle_deg),
                          each.normal_frame_angle_deg),
              polar_aspect_ratio(each.normal_frame_angle_deg))
            for each in sloping_sections])
      - clause: UR I2.3.2.1 (iv)
        formula: >-
          polar_greatest_load([
            polar_vertical_load(polar_vertical_factors[load_class], entry_angle(each.waterline_angle_deg))
            for each in covered_sections])

  has_class_load:
    hidden: true
    formula: >-
      load_class != null
      and (has_baltic_load or len(sloping_sections) > 0
           or (len(covered_sections) > 0 and load_class in polar_vertical_factors))
  lacks_power:
    hidden: true
    formula: has_baltic_load and not known(power_kw)
  lacks_polar_class:
    hidden: true
    formula: basis == "class" and design_load_is_floor

  class_frame_load_mn_m:
    label: Frame load that the class is built for
    symbol: N_0
    unit: MN/m
    cases:
      - when: not has_class_load
        formula: null
      - when: has_baltic_load and section.framing == "transverse"
        formula: direct_analysis_factor * bow_pressure(spacing) * bow_load_height
      - when: has_baltic_load
        formula: >-
          direct_analysis_factor * baltic_longitudinal_share(bow_load_height, spacing)
          * bow_pressure(section.frame_span_m) * bow_load_height
      - formula: >-
          load_on_frame(polar_bow_load.pressure, polar_patch_height(polar_bow_load.line_load, polar_bow_load.pressure),
                        polar_patch_width(polar_bow_load.force, polar_bow_load.line_load))
  class_line_load:
    label: Line load that the class is built for
    symbol: Q_0
    unit: MN/m
    detail: true
    cases:
      - when: has_baltic_load
        formula: direct_analysis_factor * bow_pressure(0.4) * bow_load_height / 1.4
      - formula: polar_bow_load.line_load
  class_plating:
    label: Least net plating of the class
    symbol: t_0
    unit: mm
    detail: true
    cases:
      - when: has_baltic_load
        clause: FSICR 4.3.2
        standing: text
        formula: >-
          baltic_net_plating(section.framing, spacing, bow_load_height,
                             bow_pressure(baltic_plate_load_length(section.framing, spacing)), plate_yield_stress)
      - formula: >-
          plating_for_patch(polar_bow_load.pressure,
                            polar_patch_height(polar_bow_load.line_load, polar_bow_load.pressure))
