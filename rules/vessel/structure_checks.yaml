# Parts that do not fit the hull, and materials that cannot be what they are called.
uses: [vessel/particulars]

tables:
  material_ranges:
    label: Elastic modulus, MPa, and yield over tensile strength, from cryogenic to the highest design temperatures
    keys: [kind]
    columns: [least_modulus, most_modulus, least_ratio, most_ratio]
    rows:
      - [carbon_steel,     130000, 225000, 0.25, 0.99]
      - [austenitic_steel, 130000, 225000, 0.2,  0.99]
      - [aluminium,        50000,  90000,  0.2,  0.99]
      - [titanium,         70000,  135000, 0.4,  0.99]

steps:
  placed_elements:
    hidden: true
    formula: "[each for each in midship_section.elements if given(each.z_m)]"
  section_top:
    hidden: true
    formula: max([each.z_m for each in placed_elements])
  section_bottom:
    hidden: true
    formula: min([each.z_m for each in placed_elements])
  # The depth of these ships may be taken to a deck far below the top of the hull girder.
  may_have_upper_decks:
    hidden: true
    formula: ship_group == 3 or (given(ship_type) and ship_type in ["passenger", "livestock_carrier"])
  bottom_plating:
    hidden: true
    formula: >-
      sum(each.count * each.width_mm / 1000 for each in placed_elements
      if given(each.width_mm) and each.z_m <= section_bottom + 0.02 * (section_top - section_bottom))
  all_plating:
    hidden: true
    formula: sum(each.count * each.width_mm / 1000 for each in midship_section.elements)
  # The limits leave room for coamings, trunk decks, and a double bottom that is lumped at one height.
  midship_fit:
    cases:
      - when: not given(midship_section.elements) or placed_elements == []
        formula: null
      - when: >-
          given(hull.depth_m) and (section_top > (5 if may_have_upper_decks else 2) * hull.depth_m
          or (section_top < 0.5 * hull.depth_m and len(placed_elements) == len(midship_section.elements)))
        text: The highest z_m in midship_section.elements is {section_top} m, but hull.depth_m is {hull.depth_m} m.
      - when: not given(hull.breadth_m)
        formula: null
      - when: bottom_plating > 3 * hull.breadth_m
        text: >-
          The lowest plating in midship_section.elements is {bottom_plating} m wide in all, but hull.breadth_m is
          {hull.breadth_m} m.
      - when: not given(hull.depth_m) and section_top > (2 if may_have_upper_decks else 1.2) * hull.breadth_m
        text: The highest z_m in midship_section.elements is {section_top} m, but hull.breadth_m is {hull.breadth_m} m.
      - when: known(all_plating) and all_plating < hull.breadth_m
        text: >-
          All the plating in midship_section.elements is {all_plating} m wide, which would not span a hull.breadth_m of
          {hull.breadth_m} m.
      - formula: null

  # A tenth of the length is allowed for the overhang beyond the waterline or the perpendiculars.
  is_beyond_the_hull:
    of: [position]
    hidden: true
    formula: has_length and abs(position) > 0.6 * length
  beyond_in_words:
    of: [path, position]
    text: "{path} is {position} m from midships, which is outside a hull {length} m long."
  tow_geometry:
    cases:
      - when: given(escort.tow_point_z_m) and given(escort.thruster_z_m) and escort.tow_point_z_m < escort.thruster_z_m
        text: >-
          escort.tow_point_z_m is {escort.tow_point_z_m} m, which puts the tow point below the propellers at
          escort.thruster_z_m = {escort.thruster_z_m} m.
      - when: given(escort.tow_point_x_m) and is_beyond_the_hull(escort.tow_point_x_m)
        text: '{beyond_in_words("escort.tow_point_x_m", escort.tow_point_x_m)}'
      - when: given(escort.thruster_x_m) and is_beyond_the_hull(escort.thruster_x_m)
        text: '{beyond_in_words("escort.thruster_x_m", escort.thruster_x_m)}'
      - formula: null

  material_fault:
    of: [index, stated, usual]
    cases:
      - when: >-
          given(stated.elastic_modulus_mpa)
          and not usual.least_modulus <= stated.elastic_modulus_mpa <= usual.most_modulus
        text: >-
          pressure_shells[{index}].material.elastic_modulus_mpa is {stated.elastic_modulus_mpa}, but the kind
          {stated.kind} has {usual.least_modulus} to {usual.most_modulus} MPa.
      - when: >-
          given(stated.yield_mpa) and given(stated.tensile_mpa)
          and not usual.least_ratio <= stated.yield_mpa / stated.tensile_mpa <= usual.most_ratio
        text: >-
          pressure_shells[{index}].material has a yield_mpa of {stated.yield_mpa} and a tensile_mpa of
          {stated.tensile_mpa}, but for the kind {stated.kind} their ratio is {usual.least_ratio} to {usual.most_ratio}.
      - formula: null
  material:
    hidden: true
    formula: >-
      first(fault for index, shell in numbered(pressure_shells)
      if given(shell.material.kind) and shell.material.kind in material_ranges
      for fault in present([material_fault(index, shell.material, material_ranges[shell.material.kind])]))
