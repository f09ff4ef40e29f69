# The ship's dimensions and bow at one ice waterline: the upper one, unless a rule reworks `waterline` and `draught`.
clause: {en: input, ru: исходные данные}
standing: project

steps:
  length:
    label: {en: Length between perpendiculars, ru: Длина между перпендикулярами}
    symbol: L
    unit: m
    detail: true
    formula: hull.length_bp_m
  breadth:
    label: {en: Breadth, ru: Ширина}
    symbol: B
    unit: m
    detail: true
    formula: hull.breadth_m
  waterline:
    label: {en: Ice waterline, ru: Ледовая ватерлиния}
    symbol: WL
    detail: true
    sheet: omit
    formula: ice.hull_form
  draught:
    label: {en: Draught at the ice waterline, ru: Осадка по ледовую ватерлинию}
    symbol: T
    unit: m
    detail: true
    formula: assume(ice.hull_form.draught_m, hull.draught_m)
  bow_length:
    label: {en: Length of the bow, ru: Длина носового заострения}
    symbol: L_bow
    unit: m
    detail: true
    formula: waterline.bow_length_m
  parallel_length:
    label: {en: Length of the parallel midbody, ru: Длина цилиндрической вставки}
    symbol: L_par
    unit: m
    detail: true
    formula: waterline.parallel_length_m
  bow_area:
    label: {en: Waterplane area of the bow, ru: Площадь носовой части ватерлинии}
    symbol: A_wf
    unit: m²
    detail: true
    formula: waterline.bow_area_m2
  alpha:
    label: {en: Waterline angle at B/4, ru: Угол входа ватерлинии на B/4}
    symbol: α
    unit: °
    detail: true
    formula: waterline.waterline_angle_deg
  phi_1:
    label: {en: "Stem angle, 90° with a bulb", ru: "Угол наклона форштевня, при бульбе 90°"}
    symbol: φ_1
    unit: °
    detail: true
    formula: 90 if ice.hull_form.bulbous_bow else waterline.stem_angle_deg
  phi_2:
    label: {en: Rake of the bow at B/4, ru: Угол наклона батокса на B/4}
    symbol: φ_2
    unit: °
    detail: true
    formula: waterline.bow_rake_deg
  slenderness:
    label: {en: "Slenderness term, held within 5 to 20", ru: "Параметр удлинения, в пределах от 5 до 20"}
    symbol: S_L
    clause: FSICR 3.2.2
    standing: text
    formula: clamp((length * draught / breadth ** 2) ** 3, 5, 20)
