# One bow section against ice: what its two routes (hull_table, hull_estimate) share. The using rule sets `section`.
#
# The bow crushes the edge of the ice, harder at higher speed, until the sheet breaks in bending. A section is shown
# safe up to its permissible speed, and shown overloaded from its overload speed; between them nothing is shown.
expects:
  section: the bow section that is being checked

source: >-
  Platonov, Tryaskin, Moroz, RS Research Bulletin 76 (2024), pp. 52-62; without a load table, the glancing collision of
  IACS UR I2.3.2.1 solved for speed, against I2.4-I2.7 or the design load of the ship's class
authority: published_method
clause: this project's reading
standing: project
uses: [shared/constants, ice/hull_scope, ice/hull_table, ice/hull_estimate]

steps:
  knot: {replaces: true, sheet: omit}
  route:
    label: Source of the ice loads
    formula: '"table" if given(section.load_table) else "estimate"'
  estimated:
    hidden: true
    formula: "[each for each in ice.bow_sections if not given(each.load_table)]"
  tabulated:
    hidden: true
    formula: "[each for each in ice.bow_sections if given(each.load_table)]"
  outside_validity:
    hidden: true
    formula: "[each for each in estimated if not rework(within_validity, section=each)]"
  # Names every absent input of every section at once.
  sections_given:
    hidden: true
    needs:
      - "[each.normal_frame_angle_deg for each in ice.bow_sections]"
      - >-
        [[each.load_table.thicknesses_m, each.load_table.speeds_knots, each.load_table.pressure_mpa,
          each.load_table.height_m, each.load_table.force_mn, ice.properties.flexural_strength_kpa,
          [[point.height_m, point.pressure_mpa] for point in each.strength_curve]] for each in tabulated]
      - >-
        [[each.x_over_l, each.waterline_angle_deg, each.frame_spacing_m, each.framing, hull.displacement_t, ice_class]
         for each in estimated]
      - '[each.frame_span_m for each in estimated if given(each.frame) or each.framing == "longitudinal"]'
      - >-
        [[each.plate_net_thickness_mm, each.yield_stress_mpa] for each in estimated
         if given(each.plate_net_thickness_mm) or given(each.frame) or each.frames_match_plating]
      - >-
        [[each.frame.profile, each.frame.web_height_mm, each.frame.web_thickness_mm, each.frame.web_angle_deg,
          each.frame.yield_stress_mpa] for each in with_frames]
      - >-
        [[each.frame.flange_width_mm, each.frame.flange_thickness_mm] for each in with_frames
         if each.frame.profile != "flat_bar"]
      - >-
        [[each.frame.end_brackets, each.frame.one_simple_support] for each in with_frames
         if each.framing == "transverse"]
      # Where the class gives no load, only the frame can show any strength.
      - "[each.frame.profile for each in estimated if not given(each.frame) and not has_load_of_class(each)]"
    formula: true
  with_frames:
    hidden: true
    formula: "[each for each in estimated if given(each.frame)]"
  has_load_of_class:
    of: [bow_section]
    hidden: true
    formula: rework(has_class_load, section=bow_section)
  without_power:
    hidden: true
    formula: "[each for each in estimated if rework(lacks_power, section=each)]"
  without_polar_class:
    hidden: true
    formula: "[each for each in estimated if rework(lacks_polar_class, section=each)]"
  too_few_sections:
    hidden: true
    formula: len(ice.bow_sections) < 3 and len(estimated) > 0

  flexural_strength:
    label: Flexural strength of the ice
    symbol: σ
    unit: MPa
    detail: true
    sheet: value
    cases:
      - when: given(ice.properties.flexural_strength_kpa) or route == "table"
        formula: ice.properties.flexural_strength_kpa / 1000
      - formula: usual_flexural_strength
  frame_angle:
    label: Normal frame angle
    symbol: β′
    unit: "°"
    detail: true
    formula: section.normal_frame_angle_deg
  breaking_factor:
    label: Force that breaks ice of 1 m in bending
    symbol: k
    unit: MPa
    detail: true
    cases:
      # So steep a side never bends the sheet: the force has no bound.
      - when: frame_angle < 10
        formula: null
        because: so steep a side never bends the ice
      - when: route == "table"
        clause: eq. 12, 14
        standing: paper
        formula: 1.33 * flexural_strength / sin(frame_angle)
      - clause: UR I2.3.2.1 (iii)
        standing: text
        formula: 1.2 * flexural_strength / sin(frame_angle)
  breaking_force:
    of: [h]
    label: Static force that breaks the sheet
    symbol: F_b
    unit: MN
    clause: eq. 12, 14; I2.3.2.1
    standing: paper
    formula: breaking_factor * h ** 2
  # For a pass, F_b is raised by Lindqvist's factor (see hull_speed_factor). This step solves that for the speed.
  breaking_speed:
    of: [F, h]
    label: Speed up to which the ice breaks first
    symbol: V_b
    unit: knots
    clause: Lindqvist's (1989) speed factor
    formula: max(0, (F / (breaking_factor * h ** 2) - 1) * sqrt(gravity * h) / lindqvist_slope) / knot

  top_speed_knots:
    label: Highest speed that the method covers
    symbol: V_top
    unit: knots
    cases:
      - when: route == "table"
        formula: section.load_table.speeds_knots[2]
      # The highest speed behind the class factors of UR I2.
      - formula: 11
  # The least of the speeds that exist.
  least_of:
    of: [speeds]
    symbol: least
    hidden: true
    formula: min(present(speeds)) if len(present(speeds)) > 0 else null

  validity_range:
    text: >-
      the range of the estimate (x/L up to 0.25, α up to 75°, β′ up to 70°, and a frame whose web is thick enough not to
      buckle and holds the plastic neutral axis)
  estimate_caveat:
    text: >-
      The estimate's limit is the class's design load or the onset of permanent set, not first yield. Web frames and
      stringers are not examined.
  basis_words:
    cases:
      - when: route == "table"
        text: the load table and the strength curve
      - when: basis == "frames"
        text: the scantlings
      - when: basis == "declared"
        text: the plating and the declared frames
      - text: the class's design load
  pressure_of_class:
    of: [row]
    text: "{row.pressure} MPa for {row.ice} ({row.polar_class})"

  # Sentences for the using rule's notes.
  power_caveat:
    text: >-
      The power is not known, so the class's load is worked with the least that the rules allow, and no overload can be
      shown. Give machinery.main_engines or ice.propulsion.power_kw to show more.
  class_caveat:
    text: >-
      The load of {design_load_class} stands in for that of {ice_class} and may understate it, so no overload can be
      shown. Give the Polar Class as ice.polaris_class, or each section's frame, to show more.
  sections_caveat:
    text: The estimate needs at least three sections from stem to shoulder; adding them would settle it.

not_checked:
  - The hull aft of the bow, the rudder and the propeller
  - Web frames and stringers, unless a strength curve covers them
  - The power to reach the speed, which ice.attainable_speed checks
  - text: The paper's own load models
    clause: section 1
