# The standard's own allowable stress and verdicts, for pressure from either side.
authority: standard
uses: [shell/readings, shell/chart]
clause: {en: safety factors, ru: коэффициенты запаса}
standing: corroborated

steps:
  material_stress:
    label: {en: Allowable stress from the material's strength, ru: Допускаемое напряжение по свойствам материала}
    symbol: "[σ]_0"
    unit: MPa
    detail: true
    formula: min(shell.material.yield_mpa / 1.5, shell.material.tensile_mpa / tensile_factor)
  allowable_stress:
    label: {en: Allowable stress, ru: Допускаемое напряжение}
    symbol: "[σ]"
    unit: MPa
    cases:
      - when: given(shell.material.allowable_stress_mpa)
        formula: min(material_stress, shell.material.allowable_stress_mpa)
      - formula: material_stress
  allowable_pressure_upper:
    label: {en: Allowable pressure on the lenient reading, ru: Допускаемое давление при мягком прочтении}
    symbol: "[p]_max"
    unit: MPa
    standing: project
    formula: rework(allowable_pressure, lenient=true)
  between_readings:
    label: {en: The verdict depends on the reading, ru: Вывод зависит от прочтения стандарта}
    standing: project
    detail: true
    formula: allowable_pressure < design_pressure <= allowable_pressure_upper
  chart_lenient_curve:
    replaces: true
    formula: "[rework(chart_pressure(wall), lenient=true) for wall in chart_walls]"

verdict_lists:
  material_and_range:
    - needs: [shell.material.kind, shell.material.yield_mpa, shell.material.tensile_mpa]
    - include: sizes_and_range
    - when: shell.material.kind == "other"
      verdict: review
      message:
        en: >-
          Safety factors are known here only for wrought steel, aluminium and titanium.
          The allowable stress of this material must be agreed with the approving authority.
        ru: >-
          Коэффициенты запаса здесь известны только для деформируемых сталей, алюминия и титана.
          Допускаемое напряжение для этого материала нужно согласовать с надзорным органом.
  comparison:
    - needs: [met, allowable_pressure_upper, required_thickness]
    - when: design_pressure > allowable_pressure_upper
      verdict: fail
    - when: between_readings
      verdict: review
      message:
        en: >-
          The design pressure, {design_pressure} MPa, lies between what a cautious reading of the standard allows,
          {allowable_pressure} MPa, and what a lenient one does, {allowable_pressure_upper} MPa.
        ru: >-
          Расчётное давление {design_pressure} МПа лежит между допускаемым при осторожном прочтении стандарта,
          {allowable_pressure} МПа, и при мягком, {allowable_pressure_upper} МПа.
    - when: shell.shape == "cone"
      verdict: review
      message:
        en: >-
          The wall is adequate: {design_pressure} ≤ {allowable_pressure} MPa.
          The standard also demands a check of the cone's joints, which remains to be made.
        ru: >-
          Толщина стенки достаточна: {design_pressure} ≤ {allowable_pressure} МПа.
          Стандарт требует также проверить соединения конической обечайки; этот расчёт нужно выполнить отдельно.

notes:
  - when: worked(between_readings) and between_readings and rework(allowable_stress, lenient=true) > allowable_stress
    text:
      en: Look up the standard's safety factor on tensile strength for this material (2.4 to 3.5).
      ru: Уточните по стандарту коэффициент запаса по временному сопротивлению для этого материала (от 2.4 до 3.5).

levers:
  - when: shell.shape != "cone"
    vary: shell.thickness_mm
    otherwise:
      en: A cone never passes, since its joints are not checked. The finding gives the wall that it needs.
      ru: Для конуса вывод о соответствии не даётся, так как соединения не проверяются. Нужная толщина указана в выводе.
  - when: given(shell.rings)
    vary: shell.rings.spacing_mm
