# The section as a whole, in m and kN·m. Each element is a point, with no inertia of its own.
uses: [girder/elements]
clause: CSR Pt 1 Ch 5 App 2; S11A Annex 3
standing: text
expects:
  bending: the direction of bending, hogging or sagging

steps:
  area:
    label: Area of the section
    symbol: A
    unit: m²
    formula: sum(total_area(e) for e in midship_section.elements)
  neutral_axis:
    label: Elastic neutral axis above the baseline
    symbol: z_n
    unit: m
    formula: sum(total_area(e) * e.z_m for e in midship_section.elements) / area
  inertia:
    label: Moment of inertia
    symbol: I
    unit: m⁴
    formula: sum(total_area(e) * (e.z_m - neutral_axis) ** 2 for e in midship_section.elements)
  modulus_top:
    label: Section modulus at the highest element
    symbol: Z_D
    unit: m³
    sheet: value
    formula: inertia / (max(e.z_m for e in midship_section.elements) - neutral_axis)
  modulus_bottom:
    label: Section modulus at the lowest element
    symbol: Z_B
    unit: m³
    sheet: value
    formula: inertia / (neutral_axis - min(e.z_m for e in midship_section.elements))
  first_yield_moment:
    label: Moment at first yield
    symbol: M_Y
    unit: kN·m
    formula: >-
      1000 * min(mean_yield(e) * inertia / abs(e.z_m - neutral_axis)
      for e in midship_section.elements if e.z_m != neutral_axis)
  plastic_moment:
    label: Fully plastic moment
    symbol: M_P
    unit: kN·m
    standing: project
    formula: >-
      hull_girder.plastic_moment([e.z_m for e in midship_section.elements],
      [1000 * total_area(e) * mean_yield(e) for e in midship_section.elements])
    sheet: value
    because: every element at its yield stress
  corner_share:
    label: Share of the area in hard corners
    symbol: k_c
    standing: project
    formula: sum(total_area(e) for e in midship_section.elements if e.kind == "corner") / area

  deck_is_shortened:
    label: The deck is in compression
    detail: true
    formula: bending == "sagging"
  curvature_step:
    label: Step of curvature
    symbol: Δχ
    unit: 1/m
    detail: true
    formula: 0.01 * first_yield_moment / (1000 * elastic_modulus * inertia)
  most_steps: {hidden: true, formula: 500}
  # Stopping 1 % below the peak is this project's rule. Going on could only find a higher peak.
  stop_ratio: {hidden: true, formula: 0.99}
  moments:
    label: Moment at each step of curvature
    symbol: M
    unit: kN·m
    detail: true
    formula: >-
      hull_girder.moment_curve(corners, plates, stiffeners, sagging=deck_is_shortened,
      modulus=elastic_modulus, buckling=buckling, curvature_step=curvature_step, steps=most_steps, stop_ratio=stop_ratio)
  ultimate_moment:
    label: Ultimate bending moment
    symbol: M_U
    unit: kN·m
    formula: max(moments)
    because: the peak of the curve of moment against curvature, and the sum of the last column in the table of stresses
