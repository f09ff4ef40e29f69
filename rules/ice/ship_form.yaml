# The ship's dimensions and bow at one ice waterline: the upper one, unless a rule reworks `waterline` and `draught`.
clause: input
standing: project

steps:
  length:
    label: Length between perpendiculars
    symbol: L
    unit: m
    detail: true
    formula: hull.length_bp_m
  breadth:
    label: Breadth
    symbol: B
    unit: m
    detail: true
    formula: hull.breadth_m
  waterline:
    label: Ice waterline
    symbol: WL
    detail: true
    sheet: omit
    formula: ice.hull_form
  draught:
    label: Draught at the ice waterline
    symbol: T
    unit: m
    detail: true
    formula: assume(ice.hull_form.draught_m, hull.draught_m)
  bow_length:
    label: Length of the bow
    symbol: L_bow
    unit: m
    detail: true
    formula: waterline.bow_length_m
  parallel_length:
    label: Length of the parallel midbody
    symbol: L_par
    unit: m
    detail: true
    formula: waterline.parallel_length_m
  bow_area:
    label: Waterplane area of the bow
    symbol: A_wf
    unit: m²
    detail: true
    formula: waterline.bow_area_m2
  alpha:
    label: Waterline angle at B/4
    symbol: α
    unit: °
    detail: true
    formula: waterline.waterline_angle_deg
  phi_1:
    label: Stem angle, 90° with a bulb
    symbol: φ_1
    unit: °
    detail: true
    formula: 90 if ice.hull_form.bulbous_bow else waterline.stem_angle_deg
  phi_2:
    label: Rake of the bow at B/4
    symbol: φ_2
    unit: °
    detail: true
    formula: waterline.bow_rake_deg
  slenderness:
    label: Slenderness term, held within 5 to 20
    symbol: S_L
    clause: FSICR 3.2.2
    standing: text
    formula: clamp((length * draught / breadth ** 2) ** 3, 5, 20)
