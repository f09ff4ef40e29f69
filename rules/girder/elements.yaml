# One element `e` of the section, in mm and MPa: all that does not depend on its strain.
# The method hull_girder.moment_curve draws the curves of stress against strain, with the coefficients of `buckling`.
clause: CSR Pt 1 Ch 5 App 2; S11A Annex 3
standing: text

steps:
  elastic_modulus:
    label: Elastic modulus of steel
    symbol: E
    unit: MPa
    detail: true
    formula: 206000
  # At a slenderness β above `compact`, a plate's effective width is  linear / β − quadratic / β²  of the whole.
  # A transversely framed panel a × b adds  transverse · (1 − a/b) · (1 + 1/β²)²  to a/b times that expression.
  # An elastic buckling stress of r times the yield stress, at the element's strain, stands while r <= `elastic`;
  # above that it is  1 − plasticity / r  times the yield stress (Johnson-Ostenfeld).
  buckling:
    label: Coefficients of the stress-strain curves
    detail: true
    formula: record(linear=2.25, quadratic=1.25, compact=1.25, transverse=0.1, elastic=0.5, plasticity=0.25)

  # Areas and yield stresses
  plate_area:
    of: [e]
    label: Area of the plating
    symbol: A_p
    unit: mm²
    formula: e.width_mm * e.thickness_mm
  web_area:
    of: [e]
    label: Area of the web
    symbol: A_w
    unit: mm²
    formula: e.web_height_mm * e.web_thickness_mm
  flange_area:
    of: [e]
    label: Area of the flange
    symbol: A_f
    unit: mm²
    formula: 0 if e.profile == "flat" else e.flange_width_mm * e.flange_thickness_mm
  element_area:
    of: [e]
    label: Area of one element
    symbol: A_e
    unit: mm²
    cases:
      - when: e.kind == "stiffener"
        formula: plate_area(e) + web_area(e) + flange_area(e)
      - formula: plate_area(e)
  total_area:
    of: [e]
    label: Area of the like elements
    symbol: A_i
    unit: m²
    formula: e.count * element_area(e) / 10 ** 6
  stiffener_yield:
    of: [e]
    label: Yield stress of the stiffener
    symbol: R_s
    unit: MPa
    formula: assume(e.stiffener_yield_mpa, e.yield_mpa)
  mean_yield:
    of: [e]
    label: Equivalent yield stress
    symbol: R
    unit: MPa
    cases:
      - when: e.kind == "stiffener"
        formula: (e.yield_mpa * plate_area(e) + stiffener_yield(e) * (web_area(e) + flange_area(e))) / element_area(e)
      - formula: e.yield_mpa

  # Elastic buckling of a stiffener
  span:
    of: [e]
    label: Span of the stiffener
    symbol: l
    unit: mm
    formula: assume(e.span_mm, midship_section.web_frame_spacing_mm)
  flange_thickness:
    of: [e]
    label: Thickness of the flange
    symbol: t_f
    unit: mm
    formula: 0 if e.profile == "flat" else e.flange_thickness_mm
  flange_arm:
    of: [e]
    label: From the plating to the middle of the flange
    symbol: e_f
    unit: mm
    formula: e.web_height_mm + flange_thickness(e) / 2
  polar_inertia:
    of: [e]
    label: Polar moment of inertia about the toe
    symbol: I_P
    unit: mm⁴
    formula: web_area(e) * e.web_height_mm ** 2 / 3 + flange_area(e) * flange_arm(e) ** 2
  strip_torsion:
    of: [b, t]
    label: Torsion constant of a strip
    symbol: i_T
    unit: mm⁴
    cases:
      - when: b > 0.63 * t
        formula: (b - 0.63 * t) * t ** 3 / 3
      - review: A web or flange {b} mm across and {t} mm thick is not a thin strip. Check whether its sizes are swapped.
  torsion_constant:
    of: [e]
    label: St Venant's torsion constant
    symbol: I_T
    unit: mm⁴
    cases:
      - when: e.profile == "flat"
        formula: strip_torsion(e.web_height_mm, e.web_thickness_mm)
      - formula: >-
          strip_torsion(e.web_height_mm, e.web_thickness_mm) + strip_torsion(e.flange_width_mm, e.flange_thickness_mm)
  flange_warping:
    of: [e]
    label: Sectorial moment of a centred flange
    symbol: I_Wf
    unit: mm⁶
    formula: flange_area(e) * flange_arm(e) ** 2 * e.flange_width_mm ** 2 / 12
  warping_constant:
    of: [e]
    label: Sectorial moment of inertia
    symbol: I_W
    unit: mm⁶
    cases:
      - when: e.profile == "flat"
        formula: web_area(e) ** 3 / 36
      - when: e.profile == "tee"
        formula: flange_warping(e)
      - formula: flange_warping(e) * (flange_area(e) + 2.6 * web_area(e)) / (flange_area(e) + web_area(e))
  fixation:
    of: [e]
    label: Degree of fixation
    symbol: ε_f
    formula: >-
      1 + (span(e) / pi) ** 2 / sqrt(warping_constant(e)
      * (0.75 * e.width_mm / e.thickness_mm ** 3 + e.web_height_mm / e.web_thickness_mm ** 3))
  torsional_stress:
    of: [e]
    label: Elastic torsional buckling stress
    symbol: σ_E2
    unit: MPa
    formula: >-
      elastic_modulus / polar_inertia(e)
      * (fixation(e) * pi ** 2 * warping_constant(e) / span(e) ** 2 + 0.385 * torsion_constant(e))
  flat_bar_stress:
    of: [e]
    label: Elastic local buckling stress of a flat bar
    symbol: σ_E4
    unit: MPa
    formula: 160000 * (e.web_thickness_mm / e.web_height_mm) ** 2

  # What the curves read, by kind
  corners:
    label: Hard corners
    detail: true
    formula: >-
      [record(z=e.z_m, area=total_area(e), yield_stress=mean_yield(e))
      for e in midship_section.elements if e.kind == "corner"]
  plates:
    label: Transversely framed plates
    detail: true
    formula: >-
      [record(z=e.z_m, area=total_area(e), yield_stress=mean_yield(e), thickness=e.thickness_mm,
      panel_short=e.panel_short_mm, panel_long=e.panel_long_mm)
      for e in midship_section.elements if e.kind == "plate"]
  stiffeners:
    label: Stiffeners with their plating
    detail: true
    formula: >-
      [record(z=e.z_m, area=total_area(e), yield_stress=mean_yield(e), span=span(e),
      width=e.width_mm, thickness=e.thickness_mm, plate_yield=e.yield_mpa, stiffener_yield=stiffener_yield(e),
      web_height=e.web_height_mm, web_thickness=e.web_thickness_mm,
      flange_area=flange_area(e), flange_thickness=flange_thickness(e),
      torsional_stress=torsional_stress(e), flat_bar_stress=flat_bar_stress(e) if e.profile == "flat" else 0)
      for e in midship_section.elements if e.kind == "stiffener"]

sheet:
  symbols:
    count: n
    z_m: z_i
    width_mm: s
    thickness_mm: t
    yield_mpa: R_p
    stiffener_yield_mpa: R_s
    web_height_mm: h_w
    web_thickness_mm: t_w
    flange_width_mm: b_f
    flange_thickness_mm: t_f
    span_mm: l
    panel_short_mm: a
    panel_long_mm: b
