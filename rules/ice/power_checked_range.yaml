# The range over which the formula of FSICR 3.2.2 is said to have been checked. The regulation sets no range of
# validity, so this gives a note and never decides a verdict. The user defines `propeller_diameter`.
clause: {en: not in the regulation, ru: в правилах отсутствует}
standing: unconfirmed
uses: [ice/ship_form, ice/validity]
expects:
  propeller_diameter: propeller diameter, m

tables:
  validity:
    label: {en: Range over which the formula was checked, ru: "Диапазон, в котором проверялась формула"}
    keys: [parameter]
    columns: [label, low, high]
    rows:
      - [alpha,          {en: waterline angle α, ru: угол входа ватерлинии α},   15,   55]
      - [phi_1,          {en: stem angle φ1,     ru: угол наклона форштевня φ1}, 25,   90]
      - [phi_2,          {en: bow rake φ2,       ru: угол наклона батокса φ2},   10,   90]
      - [length,         {en: length L,          ru: длина L},                   65,   250]
      - [breadth,        {en: breadth B,         ru: ширина B},                  11,   40]
      - [draught,        {en: draught T,         ru: осадка T},                  4,    15]
      - [bow_share,      L_bow/L,                                                0.15, 0.40]
      - [parallel_share, L_par/L,                                                0.25, 0.75]
      - [area_share,     A_wf/(L·B),                                             0.09, 0.27]
      - [diameter_share, D_p/T,                                                  0.45, 0.75]

steps:
  breach:
    replaces: true
    of: [limits, value]
    text:
      en: "{limits.label} = {value} (checked from {limits.low} to {limits.high})"
      ru: "{limits.label} = {value} (проверено от {limits.low} до {limits.high})"
  bow_share:
    label: {en: Relative length of the bow, ru: Относительная длина носового заострения}
    symbol: k_bow
    detail: true
    formula: bow_length / length
  parallel_share:
    label: {en: Relative length of the parallel midbody, ru: Относительная длина цилиндрической вставки}
    symbol: k_par
    detail: true
    formula: parallel_length / length
  area_share:
    label: {en: Relative waterplane area of the bow, ru: Относительная площадь носовой части ватерлинии}
    symbol: k_wf
    detail: true
    formula: bow_area / (length * breadth)
  form_outside:
    label: {en: Bow form outside the checked range, ru: Параметры обводов вне проверенного диапазона}
    detail: true
    formula: outside(record(alpha, phi_1, phi_2, draught, bow_share, parallel_share, area_share))
  diameter_share:
    label: {en: Relative diameter of the propeller, ru: Относительный диаметр винта}
    symbol: k_D
    detail: true
    formula: propeller_diameter / draught
  upper_outside:
    label: {en: Outside the checked range at the upper ice waterline, ru: Вне проверенного диапазона по верхней ватерлинии}
    detail: true
    formula: >
      outside(record(length, breadth, diameter_share))
      + rework(form_outside, waterline=ice.hull_form, draught=draught)
  lower_outside:
    label: {en: Outside the checked range at the lower ice waterline, ru: Вне проверенного диапазона по нижней ватерлинии}
    detail: true
    cases:
      - when: given(ice.hull_form.lower)
        formula: rework(form_outside, waterline=ice.hull_form.lower, draught=ice.hull_form.lower.draught_m)
      - formula: "[]"
  in_range:
    label: {en: The ship is within the checked range, ru: Судно находится в проверенном диапазоне}
    formula: len(upper_outside + lower_outside) == 0
