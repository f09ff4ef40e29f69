# The range over which the formula of FSICR 3.2.2 is said to have been checked. The regulation sets no range of
# validity, so this gives a note and never decides a verdict. The user defines `propeller_diameter`.
clause: not in the regulation
standing: unconfirmed
uses: [ice/ship_form, ice/validity]
expects:
  propeller_diameter: propeller diameter, m

tables:
  validity:
    label: Range over which the formula was checked
    keys: [parameter]
    columns: [label, low, high]
    rows:
      - [alpha,          {en: waterline angle α},   15,   55]
      - [phi_1,          {en: stem angle φ1}, 25,   90]
      - [phi_2,          {en: bow rake φ2},   10,   90]
      - [length,         {en: length L},                   65,   250]
      - [breadth,        {en: breadth B},                  11,   40]
      - [draught,        {en: draught T},                  4,    15]
      - [bow_share,      L_bow/L,                                                0.15, 0.40]
      - [parallel_share, L_par/L,                                                0.25, 0.75]
      - [area_share,     A_wf/(L·B),                                             0.09, 0.27]
      - [diameter_share, D_p/T,                                                  0.45, 0.75]

steps:
  breach:
    replaces: true
    of: [limits, value]
    text: "{limits.label} = {value} (checked from {limits.low} to {limits.high})"
  bow_share:
    label: Relative length of the bow
    symbol: k_bow
    detail: true
    formula: bow_length / length
  parallel_share:
    label: Relative length of the parallel midbody
    symbol: k_par
    detail: true
    formula: parallel_length / length
  area_share:
    label: Relative waterplane area of the bow
    symbol: k_wf
    detail: true
    formula: bow_area / (length * breadth)
  form_outside:
    label: Bow form outside the checked range
    detail: true
    formula: outside(record(alpha, phi_1, phi_2, draught, bow_share, parallel_share, area_share))
  diameter_share:
    label: Relative diameter of the propeller
    symbol: k_D
    detail: true
    formula: propeller_diameter / draught
  upper_outside:
    label: Outside the checked range at the upper ice waterline
    detail: true
    formula: >
      outside(record(length, breadth, diameter_share))
      + rework(form_outside, waterline=ice.hull_form, draught=draught)
  lower_outside:
    label: Outside the checked range at the lower ice waterline
    detail: true
    cases:
      - when: given(ice.hull_form.lower)
        formula: rework(form_outside, waterline=ice.hull_form.lower, draught=ice.hull_form.lower.draught_m)
      - formula: "[]"
  in_range:
    label: The ship is within the checked range
    formula: len(upper_outside + lower_outside) == 0
