# The standard's verdicts on a wall, for pressure from either side.
expects:
  allowable_pressure: the allowable pressure, MPa
  design_pressure: the design pressure, MPa

uses: [shell/materials, shell/chart]
clause: {en: safety factors, ru: коэффициенты запаса}
standing: corroborated

steps:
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
  reading_decides:
    replaces: true
    formula: worked(between_readings) and between_readings
  can_pass:
    hidden: true
    formula: shell.shape != "cone" or given(shell.joints)
  chart_lenient_curve:
    replaces: true
    formula: "[rework(chart_pressure(wall), lenient=true, grade_thickness=wall) for wall in chart_walls]"

verdict_lists:
  material_and_range:
    - include: material_inputs
    - include: sizes_and_range
    - include: material_range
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
      settled_by:
        en: Settle the doubtful point as noted, or strengthen the part until it passes on the cautious reading.
        ru: >-
          Уточните спорный пункт, как указано далее, или усильте элемент до выполнения условия при осторожном прочтении.
    - when: not can_pass
      verdict: review
      message:
        en: >-
          The wall is adequate: {design_pressure} ≤ {allowable_pressure} MPa.
          The standard also demands a check of the cone's joints.
        ru: >-
          Толщина стенки достаточна: {design_pressure} ≤ {allowable_pressure} МПа.
          Стандарт требует также проверить соединения конической обечайки.
      settled_by:
        en: Give the walls of the adjoining cylinders under joints, and they will be checked.
        ru: Укажите толщины примыкающих цилиндров, и соединения будут проверены.

notes:
  - when: verdict == "fail" and worked(allowable_pressure_upper) and allowable_pressure_upper > allowable_pressure
    text:
      en: Even a lenient reading of the standard allows only {allowable_pressure_upper} MPa.
      ru: Даже при мягком прочтении стандарта допускается лишь {allowable_pressure_upper} МПа.
  - when: verdict == "pass" and shell.shape == "cone"
    text:
      en: This pass is for the wall alone, and the cone's joints have a finding of their own.
      ru: Вывод относится только к стенке; по соединениям конической обечайки даётся отдельный вывод.
  - when: reading_decides and not can_pass
    text:
      en: The cone's joints also remain to be checked.
      ru: Кроме того, нужно отдельно проверить соединения конической обечайки.
  - when: verdict == "pass" and is_bent_by_bolts
    text:
      en: This pass is for the middle of the cover, and its seal and rim have a finding of their own.
      ru: Вывод относится к середине крышки; по месту уплотнения и краю даётся отдельный вывод.
  - when: verdict == "pass" and shell.shape == "flat_cover" and not is_bent_by_bolts
    text:
      en: >-
        This pass does not hold for a cover that is bent by bolts outside its gasket. Such a cover can need an edge
        factor above 0.53. Section 7.3 is checked only under internal pressure, for a cover that gives its bolting.
      ru: >-
        Вывод не распространяется на крышку, которую изгибают болты, расположенные за прокладкой. Для неё коэффициент
        конструкции может превышать 0.53. Раздел 7.3 проверяется только при внутреннем давлении, если задано
        болтовое крепление.
  - when: verdict == "pass" and shell.shape == "flat_cover" and not given(shell.openings_mm)
    text:
      en: No openings are given, so the cover was taken to have none.
      ru: Отверстия не указаны, поэтому крышка принята сплошной.
  - when: >-
      worked(allowable_pressure) and shell.shape == "flat_cover" and not (given(shell.edge_factor) or is_bent_by_bolts)
    text:
      en: No edge factor is given, so {shell.edge_factor} was taken, the most severe in the standard's table.
      ru: Коэффициент конструкции не указан, поэтому принят наибольший по таблице стандарта, {shell.edge_factor}.

levers:
  - when: can_pass
    vary: shell.thickness_mm
    otherwise:
      en: A cone cannot pass until its joints are given. The finding gives the wall that it needs.
      ru: Пока не заданы соединения, вывод о соответствии конуса не даётся. Нужная толщина указана в выводе.
  - when: given(shell.rings)
    vary: shell.rings.spacing_mm
