id: ice.safe_envelope
edition: 2024
title: Safe speeds and ice thicknesses
clause: this project's reading
standing: project
uses: [ice/hull_strength, ice/hull_corner, ice/hull_passport]
runs_on: ice.bow_sections
# Each section, then the ship. While an input is missing there is only the ship's finding, which names it.
for_each: {section: "ice.bow_sections + [null] if known(sections_given) else [null]"}

sheet:
  requirement: For information, the speeds that the strength of the bow allows in level ice of each thickness.
  main: [safe_thickness_m, safe_speed_knots, ship_safe_thickness, ship_safe_speed]
  columns: [safe_thickness_m, safe_speed_knots, corner_thickness_m, corner_speed_knots]

steps:
  estimated_corner_force: {replaces: true, formula: limit_force, sheet: omit}
  estimated_corner_speed: {replaces: true, formula: thick_ice_speed, sheet: omit}
  corner_speed_knots: {replaces: true, shown_when: corner_is_covered}
  corner_is_covered:
    hidden: true
    formula: corner_speed_knots == null or corner_speed_knots <= top_speed_knots
  scanned_to:
    hidden: true
    formula: thickest
  row_speeds:
    label: Speed shown safe at each thickness tried
    symbol: V_i
    unit: knots
    detail: true
    sheet: omit
    formula: >-
      [row_speed(h, V_c, F, V_o)
       for h, V_c, F, V_o in zip(scan_thicknesses, scan.cleared, scan.gate, scan.exceeded)]
  first_restricted:
    label: Thinnest ice that restricts the speed
    symbol: H_r
    unit: m
    detail: true
    sheet: value
    cases:
      - when: route == "table"
        formula: first(h for h, v in zip(scan_thicknesses, row_speeds) if v < top_speed_knots)
        because: the first thickness of the table at which the speed is below the top speed
      # The estimate never rises with thickness, so whole centimetres can be bisected.
      - formula: >-
          round(solve(estimate_speed(floor(cm) / 100) < top_speed_knots, cm, 1, 100 * level_ice_limit + 1.5, scan=1), 0)
          / 100
        because: the first whole centimetre at which the safe speed is below the top speed
  safe_speed_knots:
    label: Speed shown safe in the thickest ice
    symbol: V_s
    unit: knots
    sheet: worked
    shown_when: safe_speed_knots > 0
    cases:
      - when: route == "table"
        formula: min(row_speeds)
        because: the least of the safe speeds, found from the load table for every 0.01 m of its plan
      - formula: estimate_speed(level_ice_limit)
  safe_thickness_m:
    label: Thickest ice that allows the top speed
    symbol: H_s
    unit: m
    shown_when: safe_thickness_m > 0
    cases:
      - when: first_restricted == null
        formula: thickest
      - when: route == "table"
        formula: max([0] + [h for h in scan_thicknesses if h < first_restricted])
      - formula: round(first_restricted - 0.01, 2)

  class_thickness_m:
    label: Thickest ice that the class is meant for
    symbol: H_class
    unit: m
    sheet: omit
    formula: curve_class_limit

  # Each section's own finding shows how these are worked.
  section_results:
    hidden: true
    sheet: omit
    formula: >-
      [rework(record(safe_speed_knots, safe_thickness_m, top_speed_knots, corner_speed_knots, corner_thickness_m,
                     name=each.name), section=each)
       for each in ice.bow_sections]
  ship_safe_speed:
    label: Ship's speed shown safe in the thickest ice
    symbol: V_s
    unit: knots
    detail: true
    shown_when: ship_safe_speed > 0
    formula: min(each.safe_speed_knots for each in section_results)
  ship_safe_thickness:
    label: Thickest ice that allows the ship's top speed
    symbol: H_s
    unit: m
    detail: true
    shown_when: ship_safe_thickness > 0
    cases:
      - when: class_thickness_m != null and class_thickness_m < min(each.safe_thickness_m for each in section_results)
        formula: class_thickness_m
        because: the class is meant for no thicker ice
      - formula: min(each.safe_thickness_m for each in section_results)
  ship_top_speed:
    label: Highest speed covered at every section
    symbol: V_top
    unit: knots
    detail: true
    formula: min(each.top_speed_knots for each in section_results)
  all_have_corners:
    hidden: true
    formula: all(each.corner_speed_knots != null for each in section_results)
  ship_corner_speed:
    label: Safe speed as the paper defines it
    symbol: V*
    unit: knots
    detail: true
    formula: min(each.corner_speed_knots for each in section_results) if all_have_corners else null
  ship_corner_thickness:
    label: Safe thickness as the paper defines it
    symbol: H*
    unit: m
    detail: true
    formula: min(each.corner_thickness_m for each in section_results) if all_have_corners else null
  ship:
    label: Least over the sections
    members_as: ""
    formula: >-
      record(safe_speed_knots=ship_safe_speed, safe_thickness_m=ship_safe_thickness, top_speed_knots=ship_top_speed,
             corner_speed_knots=ship_corner_speed, corner_thickness_m=ship_corner_thickness)

  # A plan may reach beyond the class's ice and clear no speed there, yet clear one where the ship's curve ends.
  ship_end_speed:
    hidden: true
    formula: ship_safe_speed if ship_safe_speed > 0 else ship_speeds([curve_end])[0]
  speed_words:
    of: [v, h]
    cases:
      - when: section == null and not too_few_sections
        text: "{v} knots is permissible in level ice up to {h} m."
      - text: "{v} knots is shown safe in level ice up to {h} m."
  top_speed_words:
    of: [v, h]
    cases:
      - when: h > 0
        text: "{speed_words(v, h)}"
      # The sections may have different plans, so the ship's finding names them and quotes no plan's figure.
      - when: section == null
        text: >-
          There is no ice in which the top speed is shown safe at
          {[each.name for each in section_results if each.safe_thickness_m == 0]}.
      - text: There is no ice in which the top speed of the method is shown safe.
  safe_speed_words:
    of: [v, h]
    cases:
      - when: v > 0
        text: "{speed_words(v, h)}"
      - text: No speed is shown safe in level ice of {h} m.
  summary:
    of: [top, h, v, end]
    cases:
      - when: v < top
        text: "{top_speed_words(top, h)} {safe_speed_words(v, end)}"
      - text: "{safe_speed_words(v, end)}"
  strength_only:
    text: These speeds are what the hull's strength allows in winter without an escort, not what the ship can reach.
  ship_words:
    text: "{summary(ship_top_speed, ship_safe_thickness, ship_end_speed, curve_end)} {strength_only}"
  section_words:
    text: >-
      Judged by {basis_words}.
      {summary(top_speed_knots, safe_thickness_m, safe_speed_knots, thickest if route == "table" else level_ice_limit)}

# A speed of 0 means that none is shown safe, so it is never given as the finding's figure.
verdicts:
  - when: section == null
    needs: sections_given
  - when: section == null and known(sections_given)
    needs: [class_thickness_m, ship, curve]
    show: safe_curve
  - when: section == null and len(outside_validity) > 0
    verdict: review
    message: "No speed is shown safe for the ship: at {outside_validity} the side is outside {validity_range}."
    settled_by: A load table and a strength curve there would settle it.
  - when: section == null and known(sections_given) and ship_safe_speed > 0
    verdict: info
    figure: ship_safe_speed
    message: "{ship_words}"
  - when: section == null
    verdict: info
    message: "{ship_words}"

  - needs: [top_speed_knots, safe_speed_knots, safe_thickness_m, corner_pressure_mpa, corner_height_m, corner_force_mn,
            corner_thickness_m]
  - when: route == "table"
    needs: [pressure_fit, height_fit, force_fit, corner_inside_plan]
  - when: route == "table" and corner_speed_knots != null
    show: corner_load_ratio
  - when: route == "estimate" and not within_validity
    verdict: review
    message: >-
      No speed is shown safe: this section, with x/L = {section.x_over_l}, α = {section.waterline_angle_deg}° and β′ =
      {frame_angle}°, is outside {validity_range}.
    settled_by: A load table and a strength curve for it would settle it.
  - when: route == "estimate"
    needs: [basis, shape_coefficient, aspect_ratio, class_frame_load_mn_m, governing_member]
  - when: safe_speed_knots > 0
    verdict: info
    figure: safe_speed_knots
    message: "{section_words}"
  - verdict: info
    message: "{section_words}"

notes:
  - when: worked(corner_inside_plan)
    text: >-
      The regression misses the table by up to {round(pressure_fit.residual_pct)} % in pressure,
      {round(height_fit.residual_pct)} % in height and {round(force_fit.residual_pct)} % in force.
  - when: worked(corner_inside_plan) and curve_class_limit != null and thickest > curve_class_limit
    text: Whatever the table shows, the ship's class is meant for at most {curve_class_limit} m.
  - when: worked(ship) and class_thickness_m != null
    text: Ice class {ice_class} is meant for level ice up to {class_thickness_m} m; no speed is allowed in thicker ice.
  - when: worked(ship) and too_few_sections
    text: These are not the ship's limits, since the estimate needs at least three sections from stem to shoulder.
  - when: worked(ship) and len(without_power) > 0
    text: "{power_caveat}"
  - when: worked(ship) and len(without_polar_class) > 0
    text: "{class_caveat}"
  - when: >-
      worked(ship) and len(estimated) > 0
      and not (given(ice.properties.flexural_strength_kpa) and given(ice.properties.crushing_pressure_mpa))
    text: A strength of the ice that the file does not give is taken as is usual at each thickness.
  - when: >-
      worked(ship) and len(estimated) > 0 and given(ice.properties.crushing_pressure_mpa)
      and ice.properties.crushing_pressure_mpa < rework(usual_pressure, sheet_thickness=curve_end)
    text: The given crushing pressure was raised wherever it is below what is usual at the thickness.
  - when: worked(ship) and len(estimated) > 0
    text: "{estimate_caveat}"
