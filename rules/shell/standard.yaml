# The standard's own allowable stress and verdicts, for pressure from either side.
expects:
  allowable_pressure: the allowable pressure, MPa
  design_pressure: the design pressure, MPa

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
    formula: min(shell.material.yield_mpa / yield_factor, shell.material.tensile_mpa / tensile_factor)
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
      en: >-
        Look up the standard's allowable stress for this grade and product form, which lies between {allowable_stress}
        and {rework(allowable_stress, lenient=true)} MPa.
      ru: >-
        Уточните по стандарту допускаемое напряжение для этой марки и вида заготовки: оно лежит между {allowable_stress}
        и {rework(allowable_stress, lenient=true)} МПа.
  - when: worked(between_readings) and between_readings and shell.shape == "cone"
    text:
      en: The cone's joints also remain to be checked.
      ru: Кроме того, нужно отдельно проверить соединения конической обечайки.
  - when: verdict == "pass" and not given(shell.material.allowable_stress_mpa)
    text:
      en: >-
        No tabulated allowable stress is given, so {allowable_stress} MPa was worked from the material's strength.
        If the standard lists a lower one for this grade, give it as material.allowable_stress_mpa.
      ru: >-
        Табличное допускаемое напряжение не указано, поэтому по свойствам материала принято {allowable_stress} МПа.
        Если в стандарте для этой марки оно ниже, укажите его в поле material.allowable_stress_mpa.
  - when: verdict == "pass" and shell.shape == "flat_cover"
    text:
      en: >-
        This pass does not hold for a cover that is bent by bolts outside its gasket. Such a cover can need an edge
        factor above 0.53, and must be checked to section 7.3.
      ru: >-
        Вывод не распространяется на крышку, которую изгибают болты, расположенные за прокладкой. Для неё коэффициент
        конструкции может превышать 0.53, и её нужно проверить по разделу 7.3.
  - when: verdict == "pass" and shell.shape == "flat_cover" and not given(shell.openings_mm)
    text:
      en: No openings are given, so the cover was taken to have none.
      ru: Отверстия не указаны, поэтому крышка принята сплошной.
  - when: worked(allowable_pressure) and shell.shape == "flat_cover" and not given(shell.edge_factor)
    text:
      en: No edge factor is given, so {shell.edge_factor} was taken, the most severe in the standard's table.
      ru: Коэффициент конструкции не указан, поэтому принят наибольший по таблице стандарта, {shell.edge_factor}.

levers:
  - when: shell.shape != "cone"
    vary: shell.thickness_mm
    otherwise:
      en: A cone never passes, since its joints are not checked. The finding gives the wall that it needs.
      ru: Для конуса вывод о соответствии не даётся, так как соединения не проверяются. Нужная толщина указана в выводе.
  - when: given(shell.rings)
    vary: shell.rings.spacing_mm
