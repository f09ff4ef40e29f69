# Three points of the standard are known only within bounds. Every step takes the cautious bound, and
# allowable_pressure_upper works the rule again with the lenient one.
standing: project
clause: safety factors
expects:
  diameter: inner diameter, mm
  half_angle: half the cone's apex angle, °
  shell: the shell that is being checked
  small_diameter: inner diameter at the cone's small end, mm

tables:
  # The factors are those that the allowable stresses tabulated in GOST 34233.1 imply. For austenitic steel, table A.3
  # goes up to the proof stress / 1.14 and the tensile strength / 2.81; the lenient pair is this project's bound on it.
  # For aluminium, table A.5 has entries at both 3.0 and 3.5. Titanium takes 3.0 as bar or forging, and 2.6 as plate or
  # rolled pipe. The built-in rules give no pressure for the kind `other`; a pack that does gets the greatest factors.
  safety_factors:
    label: Safety factors on yield stress and tensile strength, on the cautious and the lenient reading
    standing: corroborated
    keys: [material]
    columns: [cautious_yield, cautious_tensile, lenient_yield, lenient_tensile]
    rows:
      - [carbon_steel,       1.5, 2.4, 1.5, 2.4]
      - [austenitic_steel,   1.5, 3.0, 1.1, 2.8]
      - [[aluminium, other], 1.5, 3.5, 1.5, 3.0]
      - [titanium,           1.5, 3.0, 1.5, 2.6]

steps:
  lenient:
    label: Lenient reading of the standard
    detail: true
    formula: "false"
  yield_factor:
    label: Safety factor on yield stress
    symbol: n_T
    detail: true
    cases:
      - when: lenient
        formula: safety_factors[shell.material.kind].lenient_yield
      - standing: corroborated
        formula: safety_factors[shell.material.kind].cautious_yield
  tensile_factor:
    label: Safety factor on tensile strength
    symbol: n_B
    detail: true
    cases:
      - when: given(shell.material.form) and shell.material.kind == "titanium" and shell.material.form == "forging"
        standing: corroborated
        formula: safety_factors["titanium"].cautious_tensile
        because: the part is a titanium bar or forging
      - when: given(shell.material.form) and shell.material.kind == "titanium"
        standing: corroborated
        formula: safety_factors["titanium"].lenient_tensile
        because: the part is of titanium plate or pipe
      - when: lenient
        formula: safety_factors[shell.material.kind].lenient_tensile
      - standing: corroborated
        formula: safety_factors[shell.material.kind].cautious_tensile
  ring_width_factor:
    label: Factor on the wall acting with a ring
    symbol: m
    clause: "5.4"
    detail: true
    cases:
      - when: lenient
        standing: unconfirmed
        formula: 1.1
      - standing: paper
        formula: 1.0
        because: the lower of the two values in use
  # These bounds need no wall thickness. shell/cones replaces them with the standard's formula.
  effective_diameter:
    label: Effective diameter of the cone
    symbol: D_E
    unit: mm
    clause: "8.3"
    standing: corroborated
    cases:
      - when: lenient
        formula: (diameter + small_diameter) / (2 * cos(half_angle))
      - formula: diameter / cos(half_angle)
