id: ice.polar_frames
edition: 2019
title: Frames for a Polar Class
clause: UR I2.6, I2.7
standing: text
uses: [ice/shared/scantlings/polar_patch, ice/polar_frame]
runs_on: ice.polar_hull.frames
for_each: {member: ice.polar_hull.frames}

steps:
  members: {hidden: true, formula: ice.polar_hull.frames}
  is_transverse: {hidden: true, formula: effective_framing == "transverse"}

  shear_area_cm2:
    label: Net shear area
    symbol: A_w
    unit: cm²
    clause: UR I2.5.7
    formula: polar_shear_area(member)
  net_web:
    label: Net thickness of the web
    symbol: t_wn
    unit: mm
    clause: UR I2.5.7
    detail: true
    formula: polar_net_web(member)
  neutral_axis:
    label: Height of the plastic neutral axis above the plating
    symbol: z
    unit: mm
    clause: UR I2.5.8
    detail: true
    formula: max(0, polar_neutral_axis(member, member.plate_net_thickness_mm, spacing))
  plastic_modulus_cm3:
    label: Net plastic section modulus
    symbol: Z_p
    unit: cm³
    clause: UR I2.5.8
    formula: polar_plastic_modulus(member, member.plate_net_thickness_mm, spacing, neutral_axis)

  peak_factor:
    label: Peak pressure factor
    symbol: PPF
    clause: UR I2 table 3
    cases:
      - {when: is_bottom, formula: 1, because: the frame is in the bottom}
      - {when: is_transverse, formula: "polar_transverse_peak_factor(spacing, member.load_distributing_stringers)"}
      - formula: polar_longitudinal_peak_factor(member.web_frame_spacing_m, patch_width_m)
  frame_pressure:
    label: Peak pressure on the frame
    symbol: p
    unit: MPa
    detail: true
    formula: area_factor * peak_factor * pressure_mpa
  loaded_span:
    label: Loaded length of the span
    symbol: LL
    unit: m
    clause: UR I2.6
    detail: true
    formula: min(member.frame_span_m, patch_height_m)
  loaded_height:
    label: Height of the load that one longitudinal takes
    symbol: b_1
    unit: m
    clause: UR I2.7
    detail: true
    formula: polar_longitudinal_height(spacing, patch_height_m)
  required_area_cm2:
    label: Required shear area
    symbol: A_req
    unit: cm²
    cases:
      - when: is_transverse
        clause: UR I2.6
        formula: polar_required_area(frame_pressure, loaded_span, spacing, member.yield_stress_mpa)
      - clause: UR I2.7
        formula: polar_required_area(frame_pressure, loaded_height, member.frame_span_m, member.yield_stress_mpa)
  area_ratio:
    label: Required shear area over the fitted one
    symbol: a
    detail: true
    formula: required_area_cm2 / shear_area_cm2
  end_factor:
    label: Factor for ends without brackets
    symbol: k_z
    clause: UR I2.6
    detail: true
    formula: polar_end_factor(member, member.plate_net_thickness_mm, spacing, plastic_modulus_cm3)
  required_modulus_cm3:
    label: Required plastic modulus
    symbol: Z_req
    unit: cm³
    cases:
      - when: area_ratio > 1
        formula: null
        because: shear alone uses up the section
      - when: is_transverse
        clause: UR I2.6
        formula: >-
          polar_transverse_modulus(frame_pressure, loaded_span, spacing, member.frame_span_m, member.yield_stress_mpa,
                                   area_ratio, polar_web_factor(member), polar_fixed_ends(member), end_factor)
      - clause: UR I2.7
        formula: >-
          polar_longitudinal_modulus(frame_pressure, loaded_height, member.frame_span_m, member.yield_stress_mpa,
                                     area_ratio, polar_web_factor(member))
  required_web_mm:
    label: Required net web thickness
    symbol: t_wn,req
    unit: mm
    clause: UR I2.9.1, I2.9.3
    formula: max(polar_stable_web(member), 0.35 * member.plate_net_thickness_mm * sqrt(member.plate_yield_stress_mpa / 235))

  has_welded_flange:
    hidden: true
    formula: member.profile in ["tee", "angle"] and not member.rolled
  required_flange_width:
    label: Required flange width
    symbol: b_f,req
    unit: mm
    clause: UR I2.9.4
    detail: true
    formula: 5 * net_web
  flange_outstand:
    label: Outstand of the flange
    symbol: b_out
    unit: mm
    clause: UR I2.9.4
    standing: project
    detail: true
    cases:
      - {when: member.profile == "tee", formula: member.flange_width_mm / 2}
      - formula: member.flange_width_mm - member.web_thickness_mm / 2
  required_flange_thickness:
    label: Required net flange thickness
    symbol: t_fn,req
    unit: mm
    clause: UR I2.9.4
    detail: true
    formula: flange_outstand * sqrt(member.yield_stress_mpa) / 155

  has_modulus: {hidden: true, formula: required_modulus_cm3 != null}
  modulus_ratio: {hidden: true, formula: required_modulus_cm3 / plastic_modulus_cm3}
  web_ratio: {hidden: true, formula: required_web_mm / net_web}
  flange_width_ratio: {hidden: true, formula: required_flange_width / member.flange_width_mm}
  flange_outstand_ratio: {hidden: true, formula: required_flange_thickness / polar_net_flange(member)}
  utilisation:
    label: Utilisation
    symbol: η
    clause: UR I2.6, I2.7, I2.9
    cases:
      - when: has_modulus and has_welded_flange
        formula: max(modulus_ratio, area_ratio, web_ratio, flange_width_ratio, flange_outstand_ratio)
      - {when: has_modulus, formula: "max(modulus_ratio, area_ratio, web_ratio)"}
      - {when: has_welded_flange, formula: "max(area_ratio, web_ratio, flange_width_ratio, flange_outstand_ratio)"}
      - formula: max(area_ratio, web_ratio)
  criteria:
    hidden: true
    formula: >-
      ([criterion("modulus", modulus_ratio, required_modulus_cm3)] if has_modulus else [])
      + [criterion("area", area_ratio, required_area_cm2),
         criterion("web", web_ratio, required_web_mm + member.corrosion_deduction_mm)]
      + ([criterion("flange_width", flange_width_ratio, required_flange_width),
          criterion("flange_outstand", flange_outstand_ratio, required_flange_thickness + member.corrosion_deduction_mm)]
         if has_welded_flange else [])

  has_odd_section:
    hidden: true
    formula: neutral_axis > member.web_height_mm or plastic_modulus_cm3 <= 0
  is_too_widely_spaced: {hidden: true, formula: not is_transverse and loaded_height <= 0}
  is_covered:
    extends: true
    cases:
      - {when: is_unstrengthened, formula: true}
      - {when: has_special_bow or has_odd_section or is_too_widely_spaced, formula: false}
  need:
    extends: true
    of: [unmet]
    cases:
      - when: unmet.key == "modulus"
        text: a net plastic modulus of at least {rounded_up(unmet.figure)} cm³
      - when: unmet.key == "area"
        text: a net shear area of at least {rounded_up(unmet.figure)} cm²
  direct_calculation:
    text: Check the frame by a direct calculation, and record the decision.

verdicts:
  - include: class_family
  - include: unstrengthened
  - needs:
      - effective_framing
      - spacing
      - member.frame_span_m
      - member.yield_stress_mpa
      - member.profile
      - member.web_height_mm
      - member.web_thickness_mm
      - member.plate_net_thickness_mm
      - member.plate_yield_stress_mpa
  - {when: member.profile != "flat_bar", needs: [member.flange_width_mm, member.flange_thickness_mm]}
  - {when: is_transverse, needs: [member.end_brackets, member.one_simple_support]}
  - {when: not is_transverse, needs: [member.web_frame_spacing_m]}
  - include: bow_form
  - when: has_odd_section
    verdict: review
    message: >-
      The formula for the plastic modulus does not hold for this section, because its neutral axis lies above the web or
      its flange leans too far.
    settled_by: "{direct_calculation}"
  - when: is_too_widely_spaced
    verdict: review
    message: >-
      The longitudinals are so far apart, for a load patch {patch_height_m} m high, that the formula gives them no load.
    settled_by: "{direct_calculation}"
  - include: figures
  - include: sub_regions
  - include: passing_spacing
  - include: shortfall
  - include: stern_loads

notes:
  - when: worked(utilisation) and member.corrosion_deduction_mm == 1
    condition: true
    text: The corrosion deduction is 1 mm, the least that is allowed. The class society may set more.
  - when: verdict == "pass" and not given(member.web_angle_deg)
    text: The web is assumed to stand square to the shell.

levers:
  - vary: member.web_thickness_mm
  - vary: member.web_height_mm

not_checked:
  - text: The plating at the frame, which ice.polar_plating checks if it is listed under ice.polar_hull.plates
    clause: UR I2.4
  - text: Web frames and load-carrying stringers, which need a direct calculation
    clause: UR I2.8

sheet:
  requirement: >-
    Each frame must have the required plastic modulus and shear area, and a web and flange that do not buckle.
  clause: UR I2.6, I2.7, I2.9
  main: [utilisation, required_modulus_cm3, required_area_cm2, required_web_mm]
  columns:
    [required_modulus_cm3, plastic_modulus_cm3, required_area_cm2, shear_area_cm2,
     governing_name, passing_spacing_m, local_shape, local_aspect_ratio, local_force, local_line_load, local_pressure]
  symbols:
    web_height_mm: h_w
    web_thickness_mm: t_w
    flange_width_mm: b_f
    flange_thickness_mm: t_f
    web_angle_deg: φ_w
    corrosion_deduction_mm: t_c
    plate_net_thickness_mm: t_pn
    plate_yield_stress_mpa: σ_p
    web_frame_spacing_m: S_w
