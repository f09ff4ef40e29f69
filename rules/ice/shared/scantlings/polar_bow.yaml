# The design load on the bow of a Polar Class ship, by the form of the bow. The formulas are in ice/polar_load.
clause: UR I2.3.2.1 (iii)
standing: text
uses: [ice/polar_load]
expects:
  checked_class: the Polar Class that the hull is checked against

steps:
  class_factors: {hidden: true, formula: "polar_class_factors[checked_class]"}
  vertical_factors: {hidden: true, formula: "polar_vertical_factors[checked_class]"}
  sub_regions:
    hidden: true
    formula: ice.bow_sections if given(ice.bow_sections) and not given(ice.polar_hull.sub_regions) else ice.polar_hull.sub_regions
  has_too_few_sub_regions: {hidden: true, formula: len(sub_regions) < 4}
  foremost_position: {hidden: true, formula: min(each.x_over_l for each in sub_regions)}
  greatest_waterline_angle: {hidden: true, formula: max(each.waterline_angle_deg for each in sub_regions)}
  is_steep:
    of: [part]
    hidden: true
    formula: part.normal_frame_angle_deg <= 10
  bow_form:
    label: Form of the bow
    clause: UR I2.3.1 (v)-(viii)
    sheet: omit
    needs:
      - ice.hull_form.bulbous_bow
      - greatest_waterline_angle
    cases:
      - {when: greatest_waterline_angle == 0, formula: null}
      - when: ice.hull_form.bulbous_bow
        formula: '"bulbous" if checked_class in polar_vertical_factors else null'
      - when: checked_class in polar_vertical_factors and all(is_steep(each) for each in sub_regions)
        formula: '"vertical"'
      - when: >-
          not any(is_steep(each) for each in sub_regions if each.x_over_l == foremost_position)
          and ice.hull_form.stem_angle_deg < 80
        formula: '"icebreaking"'
      - formula: null

  # The next steps are worked for each sub-region in turn.
  sub_region: {hidden: true, formula: "sub_regions[0]"}
  local_shape:
    label: Shape coefficient
    symbol: fa_i
    detail: true
    cases:
      - when: sub_region.normal_frame_angle_deg > 0
        formula: >-
          polar_shape(class_factors, sub_region.x_over_l, sub_region.waterline_angle_deg,
                      sub_region.normal_frame_angle_deg)
      - when: sub_region.waterline_angle_deg > 0
        formula: polar_greatest_shape
        because: the side is vertical
      - formula: 0
        because: the side is parallel to the centreline
  local_aspect_ratio:
    label: Aspect ratio of the load patch
    symbol: AR_i
    detail: true
    formula: polar_aspect_ratio(sub_region.normal_frame_angle_deg)
  is_sloping: {hidden: true, formula: bow_form == "icebreaking"}
  local_force:
    label: Force at a sub-region
    symbol: F_i
    unit: MN
    detail: true
    cases:
      - {when: is_sloping, formula: "polar_sloping_force(class_factors, local_shape)"}
      - clause: UR I2.3.2.1 (iv)
        formula: polar_vertical_force(vertical_factors, sub_region.waterline_angle_deg)
  local_line_load:
    label: Line load at a sub-region
    symbol: Q_i
    unit: MN/m
    detail: true
    cases:
      - {when: is_sloping, formula: "polar_line_load(local_force, class_factors.CF_D, local_aspect_ratio)"}
      - clause: UR I2.3.2.1 (iv)
        formula: polar_vertical_line_load(vertical_factors, local_force)
  local_pressure:
    label: Pressure at a sub-region
    symbol: P_i
    unit: MPa
    detail: true
    cases:
      - {when: is_sloping, formula: "polar_pressure(local_force, class_factors.CF_D, local_aspect_ratio)"}
      - clause: UR I2.3.2.1 (iv)
        formula: polar_vertical_pressure(vertical_factors, local_force)
  greatest_force:
    label: Greatest force on the bow
    symbol: F_max
    unit: MN
    clause: UR I2.3
    detail: true
    formula: max(rework(local_force, sub_region=each) for each in sub_regions)
  greatest_line_load:
    label: Greatest line load on the bow
    symbol: Q_max
    unit: MN/m
    clause: UR I2.3
    detail: true
    formula: max(rework(local_line_load, sub_region=each) for each in sub_regions)
  greatest_pressure:
    label: Greatest pressure on the bow
    symbol: P_max
    unit: MPa
    clause: UR I2.3
    detail: true
    formula: max(rework(local_pressure, sub_region=each) for each in sub_regions)

  # A bulbous bow takes at least the load on a sloping side with fa = 0.6 and AR = 1.3.
  bulb_aspect_ratio:
    label: Aspect ratio of the least load on a bulbous bow
    symbol: AR_b
    clause: UR I2.3.1 (v)-(viii)
    detail: true
    formula: 1.3
  bulb_force:
    label: Least force on a bulbous bow
    symbol: F_b
    unit: MN
    detail: true
    formula: polar_sloping_force(class_factors, polar_greatest_shape)
  bulb_line_load:
    label: Least line load on a bulbous bow
    symbol: Q_b
    unit: MN/m
    detail: true
    formula: polar_line_load(bulb_force, class_factors.CF_D, bulb_aspect_ratio)
  bulb_pressure:
    label: Least pressure on a bulbous bow
    symbol: P_b
    unit: MPa
    detail: true
    formula: polar_pressure(bulb_force, class_factors.CF_D, bulb_aspect_ratio)
