# The required EEDI by phase, for both editions. Each adds `has_later_line`.
expects:
  has_later_line: whether the line of a ship type that was added later applies
  has_reference_line: whether the ship's type has a reference line
  type_not_covered: the words that say that the ship's type is not covered

title: Energy Efficiency Design Index (EEDI)
clause: Annex VI, required index
standing: text
uses: [energy/phase, energy/reference_lines]

sheet:
  requirement: The attained EEDI must not exceed the required EEDI.
  applies: The EEDI applies to new ships. This one is in phase {phase} ({phase_date_words}).

steps:
  full_reduction:
    label: Reduction from the full size up
    symbol: X_full
    unit: "%"
    detail: true
    because: phase {phase}
    cases:
      - {when: phase == 3, formula: 30}
      - {when: phase == 2, formula: line.x_2}
      - {when: phase == 1, formula: line.x_1}
      - {when: phase == 0, formula: 0}
  type_has_required:
    label: The type has a required value
    hidden: true
    cases:
      - when: kind == "passenger" or (kind == "cruise_passenger" and plant == "diesel")
        formula: false
      - formula: not line.added_later or has_later_line
  least_size:
    label: Least size with a required value
    detail: true
    formula: line.full if phase == 0 else line.lower
  has_required:
    label: There is a required value
    detail: true
    formula: type_has_required and size >= least_size
  why_none_is_required:
    cases:
      - when: type_has_required
        text: under a size of {least_size}
      - text: for this type of ship and plant in phase {phase} of this edition
  index_name: {text: EEDI}
  phase_name: {of: [number], text: "Phase {number}"}
  other_lines:
    hidden: true
    formula: >-
      [record(title=phase_name(other), y=rework(required_line, phase=other))
      for other in [0, 1, 2, 3] if other != phase and rework(type_has_required, phase=other)]

verdict_lists:
  covered_types:
    - when: not (has_reference_line or kind == "passenger")
      verdict: not_applicable
      message: "{type_not_covered}"
