id: ice.permissible_speed
edition: 2024
title: Permissible speed in ice by hull strength
clause: this project's reading
standing: project
uses: [ice/hull_strength]
runs_on: ice.conditions
for_each: {condition: ice.conditions}

sheet:
  requirement: The intended speed must not exceed the speed that is shown safe at every bow section.
  main: [permissible_speed_knots, shown_overload]
  columns: [class_thickness_m, limit_force, sheet_energy, section_speed]

steps:
  # The steps of one section are worked again with each section in this place.
  section:
    label: Bow section
    detail: true
    sheet: omit
    formula: ice.bow_sections[0]
  thickness:
    label: Ice thickness
    symbol: H
    unit: m
    detail: true
    formula: condition.thickness_m
  speed:
    label: Intended speed
    symbol: V
    unit: knots
    detail: true
    formula: condition.speed_knots
  sheet_thickness: {replaces: true, formula: thickness}
  ice_kind: {replaces: true, formula: condition.kind}
  ice_tenths: {replaces: true, formula: condition.concentration_tenths}
  floe_size:
    replaces: true
    cases:
      # About the mass of the largest block of FSICR 6.3.
      - when: condition.kind == "brash_channel"
        formula: assume(condition.floe_size_m, 5)
      - when: condition.kind == "broken" and given(condition.floe_size_m)
        formula: condition.floe_size_m
      - formula: null
  # An escort earns nothing but the greater thickness of an RS class.
  class_thickness_m:
    label: Thickest ice that the class is meant for
    symbol: H_class
    unit: m
    sheet: value
    formula: class_ice_limit(condition.kind, condition.escorted, condition.season) if given(ice_class) else null
  beyond_class:
    hidden: true
    formula: class_thickness_m != null and thickness > class_thickness_m

  # A load table is read for broken ice and brash as for a sheet of the same thickness, which overstates the load.
  scanned_to:
    label: Thickness held to the plan
    symbol: H′
    unit: m
    detail: true
    formula: clamp(thickness, thinnest, thickest)
  worst_row:
    label: h, V_c, F and V_o where the speed is least
    detail: true
    sheet: omit
    formula: >-
      where_least(row_speed(h, V_c, F, V_o)
        for h, V_c, F, V_o in zip(scan_thicknesses, scan.cleared, scan.gate, scan.exceeded))
  section_speed:
    label: Speed shown safe at the section
    symbol: V_p
    unit: knots
    detail: true
    sheet: worked
    shown_when: section_speed > 0
    cases:
      - when: route == "estimate"
        formula: estimated_speed
      - when: thickness > thickest
        formula: 0
        because: none, since the ice is thicker than the load table covers
      - formula: row_speed(worst_row[0], worst_row[1], worst_row[2], worst_row[3])
  section_overload:
    label: Overload speed of the section
    symbol: V_o
    unit: knots
    detail: true
    cases:
      - when: route == "estimate"
        formula: estimated_overload
      - when: thickness < thinnest or condition.kind != "level"
        formula: null
      - formula: first_overloaded
        because: >-
          the first speed at which the pressure exceeds the strength while the ice holds, both by the regression and by
          interpolation in the load table
  first_overloaded:
    hidden: true
    sheet: omit
    formula: least_of(scan.exceeded)

  permissible_speed_knots:
    label: Permissible speed
    symbol: V_perm
    unit: knots
    sheet: worked
    shown_when: permissible_speed_knots > 0
    cases:
      - when: beyond_class
        formula: 0
        because: none, since the ice is thicker than the class is meant for
      - formula: min(rework(section_speed, section=each) for each in ice.bow_sections)
  overload_speed_knots:
    label: Speed from which the hull is overloaded
    symbol: V_over
    unit: knots
    formula: least_of([rework(section_overload, section=each) for each in ice.bow_sections])
  # The overload speed is worked on the sheet only where it bears on the verdict.
  shown_overload:
    label: Speed from which the hull is overloaded
    symbol: V_over
    unit: knots
    detail: true
    formula: min(rework(section_overload, section=each) for each in overloaded_sections)
  overloaded_sections:
    hidden: true
    sheet: omit
    formula: "[each for each in ice.bow_sections if rework(section_overload, section=each) != null]"
  governing:
    hidden: true
    formula: where_least(rework(section_speed, section=each) for each in ice.bow_sections)
  governing_section:
    label: Governing section
    formula: governing.name
  overloaded:
    label: The ice overloads the hull
    detail: true
    formula: overload_speed_knots != null and speed >= overload_speed_knots

  is_judged:
    hidden: true
    formula: worked(governing_section) and known([governing_section, met, sections_given])
  is_estimated:
    hidden: true
    formula: is_judged and len(estimated) > 0
  # The hull's strength, and not the class's thickness, is what withholds the pass.
  is_short:
    hidden: true
    formula: is_judged and not met and not beyond_class
  too_thick_for:
    hidden: true
    formula: "[each for each in tabulated if thickness > rework(thickest, section=each)]"
  too_fast_for:
    hidden: true
    formula: "[each for each in tabulated if speed > rework(top_speed_knots, section=each)]"
  breaking_first_at:
    hidden: true
    formula: >-
      [each for each in estimated
       if rework(within_validity and speed > estimated_speed and rework(not ice_holds, for_overload=true),
                 section=each)]
  without_frames:
    hidden: true
    formula: >-
      [each for each in estimated
       if not given(each.frame) and rework(within_validity and speed > estimated_speed, section=each)]
  ceiling:
    hidden: true
    formula: rework(service_speed, section=estimated[0])

  the_ice:
    cases:
      - when: condition.kind == "level"
        text: level ice of {thickness} m
      - when: condition.kind == "broken"
        text: broken ice of {thickness} m
      - text: brash ice of {thickness} m
  comparison:
    cases:
      - when: beyond_class
        text: "no speed is permissible in {the_ice}: ice class {ice_class} is meant for at most {class_thickness_m} m"
      - when: permissible_speed_knots == 0
        text: no speed is shown safe in {the_ice} at section {governing_section}
      - when: met
        text: >-
          {speed} knots ahead in {the_ice} is within the {permissible_speed_knots} knots shown safe at section
          {governing_section}
      - text: >-
          {speed} knots in {the_ice} is above the {permissible_speed_knots} knots shown safe at section
          {governing_section}
  finding:
    text: >-
      Judged by {rework(basis_words, section=governing)}, {comparison}. This is about the hull's strength, not the speed
      that the ship can reach.
  how_to_settle:
    text: The ship's Ice Certificate, or a direct calculation of the ice load and the side's strength, would settle it.

require: speed <= permissible_speed_knots

verdicts:
  - needs: [condition.kind, condition.thickness_m, condition.speed_knots, sections_given]
  - when: condition.astern
    verdict: review
    message: The sections describe the bow and say nothing of going astern.
    settled_by: The ship's Ice Certificate, or a calculation of the stern, rudder and propeller, would settle it.
  - needs: [class_thickness_m, met, overload_speed_knots, governing_section]
  - when: met and too_few_sections
    verdict: review
    message: "{finding}"
    settled_by: "{sections_caveat}"
  - when: met
    verdict: pass
    message: "{finding}"
  - when: overload_speed_knots != null
    show: shown_overload
  - when: overloaded
    verdict: fail
    message: "{finding} From {overload_speed_knots} knots the bow is overloaded before the ice gives way."
  - when: beyond_class
    verdict: review
    message: "{finding}"
    settled_by: The ship's Ice Certificate or Polar Water Operational Manual would settle it.
  - when: overload_speed_knots != null
    verdict: review
    message: "{finding} Overload is shown only from {overload_speed_knots} knots."
    settled_by: "{how_to_settle}"
  - verdict: review
    message: "{finding} No overload is shown either."
    settled_by: "{how_to_settle}"

notes:
  # Why there is no pass, and what could show more.
  - when: is_short and len(too_thick_for) > 0
    text: The ice is thicker than the plan of the load table at {too_thick_for}; a wider plan is needed.
  - when: is_short and len(too_fast_for) > 0
    text: The speed is above the plan of the load table at {too_fast_for}; a wider plan is needed.
  - when: is_short and len(tabulated) > 0 and condition.kind != "level"
    text: The load table is for level ice, which overstates the load of this ice, so it cannot show an overload.
  - when: >-
      is_short and given(governing.load_table) and condition.kind == "level" and overload_speed_knots == null
      and len(too_thick_for + too_fast_for) == 0
    text: The ice may break first, or the table leaves the load too near the strength to tell.
  - when: is_short and len(outside_validity) > 0
    text: At {outside_validity} the side is outside {validity_range}; a load table is needed there.
  - when: is_short and is_estimated and speed > ceiling
    text: However strong the hull, the estimate allows at most {ceiling} knots to this class in such ice.
  - when: is_short and not overloaded and condition.kind == "level" and len(breaking_first_at) > 0
    text: At {breaking_first_at} the ice may break first, but a sheet that is hit fast holds more, so that is not sure.
  - when: is_short and is_estimated and condition.kind == "broken" and floe_size == null
    text: The floes are taken as a sheet. In ice of up to 6 tenths, giving floe_size_m could show more.
  - when: is_short and is_estimated and speed <= ceiling and len(without_frames) > 0
    text: Giving the plating and the frame at {without_frames} could show more.
  - when: is_judged and len(without_power) > 0
    text: "{power_caveat}"
  - when: is_judged and not met and len(without_polar_class) > 0
    text: "{class_caveat}"
  - when: is_short and too_few_sections
    text: A pass would also need at least three sections from stem to shoulder.

  # What the figures rest on.
  - when: is_judged and condition.kind == "brash_channel"
    text: Check the channel's frozen edge as level ice.
  - when: is_estimated and condition.kind == "brash_channel" and not given(condition.floe_size_m)
    text: "Assumed size of the blocks: {floe_size} m."
  - when: is_estimated and condition.kind == "broken" and not given(condition.concentration_tenths)
    text: "Assumed concentration: {ice_tenths} tenths."
  - when: is_estimated and not given(ice.properties.flexural_strength_kpa)
    text: "Assumed flexural strength: {usual_flexural_strength} MPa."
  - when: is_estimated and not given(ice.properties.crushing_pressure_mpa)
    text: "Assumed crushing pressure: {pressure_of_class(usual_ice_row)}."
  - when: is_estimated and given(ice.properties.crushing_pressure_mpa) and crushing_pressure > ice.properties.crushing_pressure_mpa
    text: >-
      For the speed shown safe, the given crushing pressure of {ice.properties.crushing_pressure_mpa} MPa was raised to
      {crushing_pressure} MPa, which is usual at this thickness.
  - when: verdict == "pass" and any(not given(each.frame.corrosion_deduction_mm) for each in with_frames)
    text: Where a frame gives no corrosion deduction, 1 mm is assumed; class may set more.
  - when: >-
      verdict == "pass"
      and any(each.framing == "transverse" and not given(each.frame.load_distributing_stringers) for each in with_frames)
    text: Frames are assumed to have no load-distributing stringers unless the file says so.
  - when: verdict == "pass" and any(not given(each.plate_net_thickness_mm) for each in estimated)
    text: Where no plating is given, it is assumed to meet the class.
  - when: verdict == "pass" and any(not given(each.frame) and not each.frames_match_plating for each in estimated)
    text: Where no frame is given, it is assumed to meet the class.
  - when: verdict == "pass" and any(not given(each.frame_span_m) for each in estimated)
    text: Where no frame span is given, the whole height of the load is put on the frame.
  - when: >-
      verdict == "pass" and given(ice_class) and (ice_class, false) in rs_thicknesses
      and not (given(condition.escorted) and given(condition.season))
    text: Where the file does not say otherwise, the ship is taken to be without an escort, in winter or spring.
  - when: verdict == "pass" and not given(ice_class)
    text: No ice_class is given, so the thickness was not held to that of a class.
  - when: is_estimated
    text: "{estimate_caveat}"

levers:
  - vary: condition.speed_knots
  - vary: condition.thickness_m
  - vary: "[each.plate_net_thickness_mm for each in estimated if given(each.plate_net_thickness_mm)]"
  - vary: "[each.frame_spacing_m for each in with_frames]"
