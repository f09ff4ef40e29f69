# The estimate route, part 3: the force that a bow section carries. It is the least of those that the plating, the frame
# and the class's load allow. Each demand rises with the force, so each is found by bisection on ln F, and the upper end
# is taken where there is no root. Part of ice/hull_estimate.
clause: this project's reading
standing: project
uses: [ice/hull_class_load]
expects:
  section: the bow section that is being checked

sheet:
  symbols: {lnF: ln F}

steps:
  force_at:
    of: [ln_F]
    label: Force found
    symbol: F
    unit: MN
    sheet: inline
    formula: exp(20 if ln_F == null else ln_F)
  trial_force:
    of: [lnF]
    symbol: F
    hidden: true
    sheet: omit
    formula: exp(lnF)

  plating_taken:
    label: Net plating
    symbol: t
    unit: mm
    detail: true
    formula: section.plate_net_thickness_mm if given(section.plate_net_thickness_mm) else class_plating
  plating_force:
    label: Force that the plating carries
    symbol: F_plate
    unit: MN
    clause: UR I2.4.2
    standing: text
    detail: true
    formula: force_at(solve(plating_needed(trial_force(lnF)) >= plating_taken, lnF, -20, 20, scan=1))

  frame_neutral_axis:
    label: Height of the frame's plastic neutral axis
    symbol: z_na
    unit: mm
    clause: UR I2.5.8
    standing: text
    detail: true
    formula: polar_neutral_axis(section.frame, section.plate_net_thickness_mm, spacing)
  frame_modulus:
    label: Net plastic modulus of the frame
    symbol: Z_p
    unit: cm³
    clause: UR I2.5.8
    standing: text
    detail: true
    formula: polar_plastic_modulus(section.frame, section.plate_net_thickness_mm, spacing, frame_neutral_axis)
  frame_shear_area:
    label: Net shear area of the frame
    symbol: A_w
    unit: cm²
    clause: UR I2.5.7
    standing: text
    detail: true
    formula: polar_shear_area(section.frame)
  frame_web_factor:
    label: Factor for the web's share of the section
    symbol: k_w
    clause: UR I2.6
    standing: text
    detail: true
    formula: polar_web_factor(section.frame)
  frame_end_factor:
    label: Factor for ends without brackets
    symbol: k_z
    clause: UR I2.6
    standing: text
    detail: true
    formula: polar_end_factor(section.frame, section.plate_net_thickness_mm, spacing, frame_modulus)
  frame_covered:
    label: The frame is within the range of the formulas
    detail: true
    formula: >-
      frame_neutral_axis <= section.frame.web_height_mm and frame_modulus > 0
      and section.frame.web_thickness_mm >= polar_stable_web(section.frame)
  frame_pressure:
    of: [F]
    label: Peak pressure on the frame
    symbol: p_f
    unit: MPa
    clause: UR I2 table 3
    standing: text
    cases:
      - when: section.framing == "transverse"
        formula: polar_transverse_peak_factor(spacing, section.frame.load_distributing_stringers) * patch_pressure(F)
      - formula: polar_longitudinal_peak_factor(section.frame_span_m, patch_width(F)) * patch_pressure(F)
  frame_area_ratio:
    of: [p, b_1]
    label: Required shear area over the fitted one
    symbol: a
    clause: UR I2.6, I2.7
    standing: text
    formula: >-
      polar_required_area(p, b_1, spacing if section.framing == "transverse" else section.frame_span_m,
                          section.frame.yield_stress_mpa) / frame_shear_area
  frame_required_modulus:
    of: [p, b_1, a]
    label: Required plastic modulus
    symbol: Z_req
    unit: cm³
    standing: text
    cases:
      - when: section.framing == "transverse"
        clause: UR I2.6
        formula: >-
          polar_transverse_modulus(p, b_1, spacing, section.frame_span_m, section.frame.yield_stress_mpa, a,
                                   frame_web_factor, polar_fixed_ends(section.frame), frame_end_factor)
      - clause: UR I2.7
        formula: >-
          polar_longitudinal_modulus(p, b_1, section.frame_span_m, section.frame.yield_stress_mpa, a, frame_web_factor)
  frame_load_ratio:
    of: [p, b_1]
    label: Share of the frame's strength that is used
    symbol: u_f
    clause: UR I2.6, I2.7
    standing: text
    cases:
      # The required modulus has no value once the shear area is used up.
      - when: frame_area_ratio(p, b_1) >= 1
        formula: frame_area_ratio(p, b_1)
      - formula: max(frame_area_ratio(p, b_1), frame_required_modulus(p, b_1, frame_area_ratio(p, b_1)) / frame_modulus)
  frame_load_ratio_at:
    of: [F]
    hidden: true
    formula: frame_load_ratio(frame_pressure(F), height_on_frame(patch_height(F)))
  frame_force:
    label: Force that the frame carries
    symbol: F_frame
    unit: MN
    clause: UR I2.5-I2.7
    standing: text
    detail: true
    formula: force_at(solve(frame_load_ratio_at(trial_force(lnF)) >= 1, lnF, -20, 20, scan=1))

  class_load_factor:
    label: Multiple of the class's load that is allowed
    symbol: n
    detail: true
    cases:
      # A structure that has not been seen may be stronger than its class, so overload is shown only beyond this.
      - when: for_overload or basis == "frames"
        formula: 1.5
        because: the margin for a structure that may be stronger than its class
      - when: basis == "declared"
        formula: 1 if ice_class in ["none", "Ice1"] else 1.2
        because: the frames are declared as strong as the plating
      # A transverse frame of just the rule's modulus reaches only 0.73 to 0.99 of N_0.
      - when: has_baltic_load
        formula: 0.7
        because: a minimum frame may carry less than N₀
      - formula: 1
  # The whole line load reaches the web frames, whatever the framing.
  class_load_ratio:
    of: [p, b, w]
    label: Load over the class's load
    symbol: u
    formula: max(load_on_frame(p, b, w) / class_frame_load_mn_m, p * b / class_line_load)
  class_load_ratio_at:
    of: [F]
    hidden: true
    formula: class_load_ratio(patch_pressure(F), patch_height(F), patch_width(F))
  class_force:
    label: Force that the class's load allows
    symbol: F_class
    unit: MN
    detail: true
    formula: force_at(solve(class_load_ratio_at(trial_force(lnF)) >= class_load_factor, lnF, -20, 20, scan=1))

  # Without a given thickness, the plating may be stronger than the class asks, so it cannot show an overload.
  plating_counts:
    hidden: true
    formula: given(section.plate_net_thickness_mm) or not for_overload
  member_forces:
    label: Force that each part allows
    unit: MN
    detail: true
    formula: >-
      record(plating=plating_force,
             frame=frame_force if basis == "frames" else null,
             class_load=class_force if has_class_load else null)
  framing_force:
    symbol: F_fr
    unit: MN
    hidden: true
    cases:
      - when: basis != "frames"
        formula: class_force
      - when: has_class_load
        formula: min(frame_force, class_force)
      - formula: frame_force
  limit_force:
    label: Force that the section carries
    symbol: F
    unit: MN
    detail: true
    cases:
      # Where the class gives no load, only the frame can show any strength.
      - when: not has_class_load and basis != "frames"
        formula: missing(section.frame.profile)
      - when: not plating_counts
        formula: framing_force
      - when: plating_needed(framing_force) < plating_taken
        formula: framing_force
      - formula: min(plating_force, framing_force)
  strength_used:
    of: [F]
    label: Share of the strength that this force uses
    symbol: U
    because: up to 1, the ice breaks first at every speed
    cases:
      - when: basis != "frames" and has_class_load and plating_counts
        formula: max(class_load_ratio_at(F) / class_load_factor, plating_needed(F) / plating_taken)
      - formula: F / limit_force
  governing_member:
    label: Part that limits the force
    formula: first(name for name, force in items(member_forces) if force != null and force <= limit_force)
