# The seal and the rim of a flat cover that is bent by bolts outside its gasket. shell.internal_pressure checks its
# middle.
id: shell.bolted_cover
edition: 2017
in_force_from: 2018-08-01  # the first day of GOST 34347-2017, which requires this edition
source:
  en: GOST 34233.2-2017, with the safety factors of GOST 34233.1-2017
  ru: ГОСТ 34233.2-2017 с коэффициентами запаса по ГОСТ 34233.1-2017
title: {en: Seal and rim of a bolted cover, ru: Место уплотнения и край крышки на болтах}
uses: [shell/utilisation]
clause: "7.3"
standing: corroborated
where: given(shell.bolting)
otherwise:
  - verdict: incomplete
    missing: "[each.bolting for each in pressure_shells]"

sheet:
  requirement:
    en: The cover must be thick enough at its gasket and outside it to bear the load of the bolts.
    ru: Толщина крышки в месте уплотнения и вне его должна быть достаточной для болтовой нагрузки.
  clause: "7.3"
  main: [utilisation, required_seal_thickness, required_rim_thickness]
  columns: [allowable_stress, bolt_load_ratio, bolt_load_area, required_seal_thickness, required_rim_thickness]
  symbols: {assembly_load_kn: P_m, seal_thickness_mm: s_2, rim_thickness_mm: s_3, internal_pressure_mpa: p_i}

steps:
  loaded_side:
    hidden: true
    formula: '"internal"'
  has_thinner_rim:
    hidden: true
    formula: shell.bolting.rim_thickness_mm < shell.bolting.seal_thickness_mm
  rim_diameter:
    label: {en: Diameter where the rim begins, ru: Диаметр начала утонённой части}
    symbol: D_2
    unit: mm
    detail: true
    cases:
      - when: has_thinner_rim
        formula: shell.bolting.step_diameter_mm
      - formula: diameter
        because: {en: the cover is no thinner outside its gasket, ru: вне уплотнения крышка не утоняется}
  # The load at tightening is allowed a safety factor of 1.1, where that in service has 1.5.
  bolt_load_area:
    label: {en: Bolt load over the allowable stress, ru: Отношение болтовой нагрузки к допускаемому напряжению}
    symbol: Φ
    unit: mm²
    formula: 1000 * max(shell.bolting.load_kn, shell.bolting.assembly_load_kn * 1.1 / 1.5) / allowable_stress
  thickness_needed_at:
    of: [circle]
    label: {en: Thickness that the bolt load needs at a diameter, ru: Требуемая толщина на заданном диаметре}
    unit: mm
    sheet: inline
    formula: >-
      allowance + max(0.8 * sqrt((shell.bolting.circle_mm / circle - 1) * bolt_load_area), 0.6 * bolt_load_area /
      diameter)
  required_seal_thickness:
    label: {en: Required thickness at the gasket, ru: Требуемая толщина в месте уплотнения}
    symbol: s_2p
    unit: mm
    formula: thickness_needed_at(diameter)
  required_rim_thickness:
    label: {en: Required thickness outside the gasket, ru: Требуемая толщина вне уплотнения}
    symbol: s_3p
    unit: mm
    formula: thickness_needed_at(rim_diameter)
  utilisation:
    label: {en: Utilisation, ru: Коэффициент использования}
    symbol: U
    formula: >-
      max(required_seal_thickness / shell.bolting.seal_thickness_mm,
      required_rim_thickness / shell.bolting.rim_thickness_mm)

verdicts:
  - when: pressure_inside == 0
    verdict: not_applicable
    message: {en: The part bears no internal pressure., ru: Элемент не нагружен внутренним давлением.}
  - needs: [shell.bolting.circle_mm, shell.bolting.load_kn, shell.bolting.assembly_load_kn, rim_diameter]
  - include: part_and_material
  - needs: [bolt_load_ratio, k_6]
  - include: utilisation_verdicts
  - when: bolt_load_ratio < 1
    verdict: review
    message:
      en: >-
        The bolt load in service is only {bolt_load_ratio} of the thrust of the pressure, so it would not hold the
        cover.
      ru: Болтовая нагрузка в рабочих условиях составляет лишь {bolt_load_ratio} усилия от давления и не удержит крышку.
    settled_by:
      en: Check that load_kn is the load of all the bolts together, and correct it.
      ru: Проверьте, что в load_kn указана нагрузка всех болтов вместе, и исправьте её.

notes:
  - when: verdict == "pass"
    text:
      en: The bolt loads were taken as given, and the cover's inner diameter as the mean diameter of its gasket.
      ru: Болтовые нагрузки приняты как указаны, а внутренний диаметр крышки — как средний диаметр прокладки.
  - when: verdict == "fail"
    text:
      en: >-
        The cover needs {ceil(100 * required_seal_thickness) / 100} mm at the gasket and
        {ceil(100 * required_rim_thickness) / 100} mm outside it.
      ru: >-
        Крышке нужна толщина {ceil(100 * required_seal_thickness) / 100} мм в месте уплотнения и
        {ceil(100 * required_rim_thickness) / 100} мм вне его.

not_checked:
  - {en: "Flanges, bolts and seals", ru: "Фланцы, болты и уплотнения"}
  - {en: Fatigue and creep, ru: Усталость и ползучесть}

levers:
  - when: required_seal_thickness > shell.bolting.seal_thickness_mm
    vary: shell.bolting.seal_thickness_mm
  - when: required_rim_thickness > shell.bolting.rim_thickness_mm
    vary: shell.bolting.rim_thickness_mm
