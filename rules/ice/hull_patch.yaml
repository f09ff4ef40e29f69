# The estimate route, part 1: the ice, the load patch that a force makes on a bow section, and what that patch asks of
# the plating and of one frame. Part of ice/hull_estimate.
#
# The steps are worked for ice of `sheet_thickness`. As they stand they describe the corner, in ice too thick to limit
# the patch; a user sets that step, and `for_overload`, to work another case.
clause: UR I2.3.2.1 (iii)
standing: text
uses: [ice/class_ice, ice/polar_load, ice/polar_plate, ice/polar_frame]
expects:
  frame_angle: normal frame angle, °
  section: the bow section that is being checked

sheet:
  symbols:
    x_over_l: x/L
    waterline_angle_deg: α
    normal_frame_angle_deg: β′
    frame_spacing_m: s
    frame_span_m: l
    plate_net_thickness_mm: t
    displacement_t: Δ
    crushing_pressure_mpa: P_0,file
    flexural_strength_kpa: σ_file

tables:
  class_pressures:
    label: Crushing pressure behind each CF_D
    standing: corroborated
    columns: [polar_class, pressure, ice]
    rows:
      - [PC1, 6.02, {en: any ice}]
      - [PC2, 4.21, {en: moderate multi-year ice}]
      - [PC3, 2.98, {en: second-year ice}]
      - [PC4, 2.46, {en: thick first-year ice}]
      - [PC5, 2.00, {en: medium first-year ice}]
      - [PC6, 1.50, {en: medium first-year ice in summer}]
      - [PC7, 1.31, {en: thin first-year ice in summer}]
  class_flexural_strengths:
    label: Flexural strength behind each CF_F, MPa
    standing: corroborated
    keys: [polar_class]
    columns: [strength]
    rows:
      - [PC1, 1.40]
      - [PC2, 1.30]
      - [PC3, 1.20]
      - [PC4, 1.10]
      - [PC5, 1.00]
      - [PC6, 0.70]
      - [PC7, 0.65]
  ice_by_thickness:
    label: Polar Class whose ice is assumed at a thickness
    clause: this project's reading
    standing: project
    keys: [thickness]
    columns: [polar_class]
    rows:
      - [x <= 1.0,       PC6]
      - [1.0 < x <= 1.2, PC5]
      - [1.2 < x <= 2.0, PC4]
      - [2.0 < x <= 2.5, PC3]
      - [2.5 < x <= 3.0, PC2]
      - [x > 3.0,        PC1]

steps:
  # The sheet writes these formulas of UR I2 into the steps below, so that no quantity takes two lines.
  polar_line_load: {replaces: true, sheet: inline}
  polar_plate_peak_factor: {replaces: true, sheet: inline}
  polar_transverse_peak_factor: {replaces: true, sheet: inline}

  sheet_thickness:
    symbol: H
    unit: m
    hidden: true
    formula: null
  for_overload:
    hidden: true
    formula: false

  usual_ice:
    label: Polar Class whose ice is assumed
    clause: this project's reading
    standing: project
    detail: true
    cases:
      - when: sheet_thickness == null
        formula: class_loads[ice_class].corner_ice
      - formula: ice_by_thickness[sheet_thickness].polar_class
  usual_ice_row:
    hidden: true
    formula: first(row for row in class_pressures if row.polar_class == usual_ice)
  usual_pressure:
    label: Usual crushing pressure of such ice
    symbol: P_0,ice
    unit: MPa
    standing: corroborated
    detail: true
    formula: usual_ice_row.pressure
  usual_flexural_strength:
    label: Usual flexural strength of such ice
    symbol: σ_ice
    unit: MPa
    standing: corroborated
    detail: true
    formula: class_flexural_strengths[usual_ice].strength
  crushing_pressure:
    label: Crushing pressure on 1 m²
    symbol: P_0
    unit: MPa
    clause: this project's reading
    standing: project
    detail: true
    sheet: value
    cases:
      - when: not given(ice.properties.crushing_pressure_mpa)
        formula: usual_pressure
        because: usual for {usual_ice_row.ice}
      - when: sheet_thickness == null or for_overload
        formula: ice.properties.crushing_pressure_mpa
      # A pass never rests on ice that is softer than is usual at its thickness.
      - formula: max(ice.properties.crushing_pressure_mpa, usual_pressure)
        because: as given, but at least the usual {usual_pressure} MPa
  patch_factor:
    label: Factor of the load patch
    symbol: CF_D
    standing: corroborated
    detail: true
    formula: crushing_pressure ** 0.389

  entry_angle:
    of: [alpha]
    label: Waterline angle, at least 5°
    symbol: α″
    unit: "°"
    clause: this project's reading
    standing: project
    sheet: value
    formula: max(alpha, 5)
  flare_angle:
    label: Normal frame angle, at least 10°
    symbol: β″
    unit: "°"
    clause: this project's reading
    standing: project
    detail: true
    sheet: value
    formula: max(frame_angle, 10)
  # UR I2 caps this coefficient at 0.6. Leaving the cap out lowers the speed.
  shape_coefficient:
    label: Shape coefficient
    symbol: fa
    formula: polar_crushing_shape(section.x_over_l, entry_angle(section.waterline_angle_deg), flare_angle)
  aspect_ratio:
    label: Aspect ratio of the load patch
    symbol: AR
    formula: polar_aspect_ratio(flare_angle)
  patch_pressure:
    of: [F]
    label: Pressure on the load patch
    symbol: p
    unit: MPa
    formula: polar_pressure(F, patch_factor, aspect_ratio)
  patch_width:
    of: [F]
    label: Width of the load patch
    symbol: w
    unit: m
    formula: F / polar_line_load(F, patch_factor, aspect_ratio)
  edge_height:
    label: Height of the ice edge along the shell
    symbol: b_ice
    unit: m
    clause: this project's reading
    standing: project
    detail: true
    sheet: inline
    formula: sheet_thickness / cos(frame_angle)
  # The patch is w wide and w / AR high, which is F / (p·w).
  patch_height:
    of: [F]
    label: Height of the load patch
    symbol: b
    unit: m
    cases:
      - when: sheet_thickness == null
        formula: patch_width(F) / aspect_ratio
      - standing: project
        formula: min(patch_width(F) / aspect_ratio, edge_height)

  spacing:
    label: Frame spacing
    symbol: s
    unit: m
    clause: UR I2.4.2
    detail: true
    formula: section.frame_spacing_m
  # Without a plate thickness, the yield stress cancels out of the comparison with the class's plating.
  plate_yield_stress:
    label: Yield stress of the plating
    symbol: σ_y
    unit: MPa
    clause: UR I2.4.2
    detail: true
    formula: section.yield_stress_mpa if given(section.plate_net_thickness_mm) else 355
  peak_factor:
    label: Peak pressure factor
    symbol: PPF
    clause: UR I2 table 3
    detail: true
    formula: polar_plate_peak_factor(section.framing, spacing)
  loaded_share:
    of: [b]
    label: Loaded share of the frame spacing
    symbol: r
    clause: UR I2.4.2
    formula: polar_loaded_share(spacing, b)
  panel_factor:
    of: [b]
    label: Factor for the loaded part of the panel
    symbol: K
    clause: UR I2.4.2
    cases:
      - when: section.framing == "longitudinal"
        formula: polar_longitudinal_panel(spacing, section.frame_span_m, loaded_share(b))
      - when: b >= spacing / 2
        formula: polar_transverse_panel(spacing, b)
      # This keeps the whole line load on a low patch, where the form of UR I2 would shed it.
      - standing: project
        formula: sqrt(b / (2 * spacing))
  plating_for_patch:
    of: [p, b]
    label: Net plating needed for a patch
    symbol: T
    unit: mm
    clause: UR I2.4.2
    formula: polar_net_plating(spacing, peak_factor, p, plate_yield_stress, panel_factor(b))
  plating_needed:
    of: [F]
    label: Net plating needed for a force
    symbol: t_req
    unit: mm
    clause: UR I2.4.2
    formula: plating_for_patch(patch_pressure(F), patch_height(F))

  height_on_frame:
    of: [b]
    label: Height of the load that one frame takes
    symbol: b_1
    unit: m
    clause: UR I2.6, I2.7
    sheet: inline
    cases:
      - when: section.framing == "transverse"
        formula: min(b, section.frame_span_m) if given(section.frame_span_m) else b
      - when: b >= spacing
        formula: polar_longitudinal_height(spacing, b)
      # This too keeps the whole line load on a low patch.
      - standing: project
        formula: min(b, 0.525 * spacing)
  load_on_frame:
    of: [p, b, w]
    label: Load on one frame
    symbol: N
    unit: MN/m
    clause: UR I2.6, I2.7
    cases:
      - when: section.framing == "transverse"
        formula: polar_transverse_peak_factor(spacing, false) * p * height_on_frame(b)
      - formula: polar_longitudinal_peak_factor(section.frame_span_m, w) * p * height_on_frame(b)
