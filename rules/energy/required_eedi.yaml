# The required EEDI by phase, for both editions. Each adds `has_later_line`.
expects:
  has_later_line: whether the line of a ship type that was added later applies
  has_reference_line: whether the ship's type has a reference line
  type_not_covered: the words that say that the ship's type is not covered

title: {en: Energy Efficiency Design Index (EEDI), ru: Конструктивный коэффициент энергоэффективности (EEDI)}
clause: {en: "Annex VI, required index", ru: "Приложение VI, требуемый индекс"}
standing: text
uses: [energy/phase, energy/reference_lines]

sheet:
  requirement:
    en: "The attained EEDI must not exceed the required EEDI."
    ru: "Достигнутый EEDI не должен превышать требуемый."
  applies:
    en: "The EEDI applies to new ships. This one is in phase {phase} ({phase_date_words})."
    ru: "EEDI определяется для новых судов. Судно относится к этапу {phase} ({phase_date_words})."

steps:
  full_reduction:
    label: {en: Reduction from the full size up, ru: Снижение для судов полного размера}
    symbol: X_full
    unit: "%"
    detail: true
    because: {en: "phase {phase}", ru: "этап {phase}"}
    cases:
      - {when: phase == 3, formula: 30}
      - {when: phase == 2, formula: line.x_2}
      - {when: phase == 1, formula: line.x_1}
      - {when: phase == 0, formula: 0}
  type_has_required:
    label: {en: The type has a required value, ru: Для типа судна есть требуемое значение}
    hidden: true
    cases:
      - when: kind == "passenger" or (kind == "cruise_passenger" and plant == "diesel")
        formula: false
      - formula: not line.added_later or has_later_line
  least_size:
    label: {en: Least size with a required value, ru: Наименьший размер с требуемым значением}
    detail: true
    formula: line.full if phase == 0 else line.lower
  has_required:
    label: {en: There is a required value, ru: Требуемое значение установлено}
    detail: true
    formula: type_has_required and size >= least_size
  why_none_is_required:
    cases:
      - when: type_has_required
        text: {en: "under a size of {least_size}", ru: "для размера менее {least_size}"}
      - text:
          en: for this type of ship and plant in phase {phase} of this edition
          ru: для судна этого типа с такой установкой на этапе {phase} в этой редакции
  index_name: {text: EEDI}
  phase_name: {of: [number], text: {en: "Phase {number}", ru: "Этап {number}"}}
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
