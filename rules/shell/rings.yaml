# The section of a stiffening ring, the bays between rings, and the stiffness that the rings give a cylinder.
uses: [shell/wall, shell/readings]
clause: "5.4"
standing: paper

steps:
  ring_spacing:
    label: Ring spacing
    symbol: l_1
    unit: mm
    detail: true
    formula: shell.rings.spacing_mm
  web_thickness:
    label: Thickness of the ring's web
    symbol: w
    unit: mm
    detail: true
    formula: shell.rings.width_mm
  web_height:
    label: Height of the ring's web
    symbol: h
    unit: mm
    detail: true
    formula: shell.rings.height_mm
  flange_width:
    label: Width of the ring's flange
    symbol: b_f
    unit: mm
    detail: true
    formula: shell.rings.flange_width_mm
  flange_thickness:
    label: Thickness of the ring's flange
    symbol: t_f
    unit: mm
    detail: true
    formula: shell.rings.flange_thickness_mm

  bay_length:
    label: Longest clear bay
    symbol: b
    unit: mm
    standing: corroborated
    formula: max(ring_spacing - web_thickness, shell.rings.end_bay_mm)
  bay_slenderness:
    label: Relative length of the bay
    symbol: λ
    detail: true
    standing: corroborated
    formula: bay_length / sqrt(diameter * net_thickness)

  ring_area:
    label: Sectional area of a ring
    symbol: A
    unit: mm²
    formula: web_thickness * web_height + flange_width * flange_thickness
  ring_centroid:
    label: Ring's centroid above the wall
    symbol: y
    unit: mm
    detail: true
    formula: >-
      (web_thickness * web_height ** 2 / 2 + flange_width * flange_thickness * (web_height + flange_thickness / 2))
      / ring_area
  ring_eccentricity:
    label: Ring's centroid from the middle of the wall
    symbol: e
    unit: mm
    formula: ring_centroid + net_thickness / 2
  ring_inertia:
    label: Ring's own moment of inertia
    symbol: I_k
    unit: mm⁴
    formula: >-
      web_thickness * web_height ** 3 / 3 + flange_width * ((web_height + flange_thickness) ** 3 - web_height ** 3) / 3
      - ring_area * ring_centroid ** 2
  acting_width:
    label: Wall that could act with a lone ring
    symbol: l_0
    unit: mm
    detail: true
    formula: web_thickness + ring_width_factor * sqrt(diameter * net_thickness)
  effective_width:
    label: Wall acting with each ring
    symbol: l_e
    unit: mm
    formula: min(ring_spacing, acting_width)
  effective_inertia:
    label: Inertia of a ring with its wall
    symbol: I
    unit: mm⁴
    formula: >-
      ring_inertia + ring_spacing * net_thickness ** 3 / 10.9
      + ring_eccentricity ** 2 * ring_area * effective_width * net_thickness
      / (ring_area + effective_width * net_thickness)
  stiffness_factor:
    label: Stiffness factor of the ringed shell
    symbol: k
    formula: sqrt(10.9 * effective_inertia / (ring_spacing * net_thickness ** 3))
