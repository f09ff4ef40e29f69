# The section at its ultimate moment. It decides nothing, but lets a checker add that moment up by hand.
uses: [girder/section]
clause: CSR Pt 1 Ch 5 App 2; S11A Annex 3
standing: text

steps:
  peak_state:
    hidden: true
    formula: >-
      hull_girder.peak_state(corners, plates, stiffeners, sagging=deck_is_shortened,
      modulus=elastic_modulus, buckling=buckling, curvature_step=curvature_step, steps=most_steps, stop_ratio=stop_ratio)
  peak_curvature:
    label: Curvature at the ultimate moment
    symbol: χ_U
    unit: 1/m
    detail: true
    sheet: value
    formula: peak_state.curvature
  peak_axis:
    label: Neutral axis at the ultimate moment
    symbol: z_0
    unit: m
    detail: true
    sheet: value
    formula: peak_state.axis
    because: where the forces balance
  elements_by_kind:
    hidden: true
    sheet: omit
    formula: '[e for kind in ["corner", "plate", "stiffener"] for e in midship_section.elements if e.kind == kind]'
  peak_stresses:
    label: Stresses at the ultimate moment, positive in compression
    detail: true
    sheet: value
    formula: >-
      [record(name=e.name if given(e.name) else e.kind, area_m2=total_area(e), arm_m=abs(e.z_m - peak_axis),
      stress_mpa=stress, moment_knm=1000 * total_area(e) * abs(stress * (e.z_m - peak_axis)))
      for e, stress in zip(elements_by_kind, peak_state.stresses)]

sheet:
  symbols: {area_m2: A_i, arm_m: "|z_i − z_0|", stress_mpa: σ_i, moment_knm: M_i}
