# A cylinder under axial force, bending and shear together with its pressure. The standard's formulas give N and N·mm,
# so each is divided by 1000 or 1000000.
id: shell.combined_loads
edition: 2017
in_force_from: 2018-08-01  # the first day of GOST 34347-2017, which requires this edition
source:
  en: GOST 34233.2-2017, with the safety factors of GOST 34233.1-2017
  ru: ГОСТ 34233.2-2017 с коэффициентами запаса по ГОСТ 34233.1-2017
title:
  en: Cylinder under axial force, bending and shear
  ru: Обечайка под осевой силой, изгибом и поперечной силой
uses: [shell/utilisation]
clause: "5.3"
standing: corroborated
where: given(shell.loads)
otherwise:
  - verdict: incomplete
    missing: "[each.loads for each in pressure_shells]"

sheet:
  requirement:
    en: The cylinder must not buckle under all its loads together, and must bear its axial tension.
    ru: Обечайка должна сохранять устойчивость при совместном действии нагрузок и выдерживать осевое растяжение.
  clause: "5.3"
  main: [utilisation, stability_sum, tension_sum]
  columns: [allowable_stress, allowable_force, allowable_moment, allowable_shear, allowable_tension, stability_sum,
    tension_sum]
  symbols: {compression_kn: F, tension_kn: F_t, shear_kn: Q, bending_moment_knm: M, buckling_length_mm: l_b,
    weld_factor: φ_t}

steps:
  loaded_side:
    hidden: true
    formula: '"external"'
  section_area:
    label: {en: Sectional area of the wall, ru: Площадь поперечного сечения стенки}
    symbol: S
    unit: mm²
    detail: true
    formula: pi * (diameter + net_thickness) * net_thickness
  wall_parameter:
    label: {en: Thickness parameter, ru: Параметр толщины}
    symbol: u
    detail: true
    formula: (100 * net_thickness / diameter) ** 2.5

  force_strength:
    label: {en: Allowable force by strength, ru: Допускаемое осевое усилие по прочности}
    symbol: "[F]_s"
    unit: kN
    formula: allowable_stress * section_area / 1000
  # One module of the calculator that was compared has 31e-6. That would not agree with the formula for the moment.
  local_buckling_force:
    label: {en: Allowable force by local buckling, ru: Допускаемое усилие по местной устойчивости}
    symbol: "[F]_E1"
    unit: kN
    detail: true
    formula: 310e-6 * elastic_modulus / stability_factor * diameter ** 2 * wall_parameter / 1000
  strut_buckling_force:
    label: {en: Allowable force by buckling as a strut, ru: Допускаемое усилие по общей устойчивости}
    symbol: "[F]_E2"
    unit: kN
    detail: true
    formula: >-
      section_area * elastic_modulus / stability_factor
      * (pi * (diameter + net_thickness) / (2.83 * shell.loads.buckling_length_mm)) ** 2 / 1000
  force_elastic:
    label: {en: Allowable force by buckling, ru: Допускаемое осевое усилие по устойчивости}
    symbol: "[F]_E"
    unit: kN
    cases:
      - when: given(shell.loads.buckling_length_mm)
        formula: min(local_buckling_force, strut_buckling_force)
      - formula: local_buckling_force
  allowable_force:
    label: {en: Allowable axial compression, ru: Допускаемое осевое сжимающее усилие}
    symbol: "[F]"
    unit: kN
    formula: combined(force_strength, force_elastic)
  allowable_tension:
    label: {en: Allowable axial tension, ru: Допускаемое осевое растягивающее усилие}
    symbol: "[F]_t"
    unit: kN
    formula: shell.weld_factor * force_strength

  moment_strength:
    label: {en: Allowable moment by strength, ru: Допускаемый момент по прочности}
    symbol: "[M]_s"
    unit: kN·m
    formula: allowable_stress * section_area * diameter / 4 / 1000000
  moment_elastic:
    label: {en: Allowable moment by buckling, ru: Допускаемый момент по устойчивости}
    symbol: "[M]_E"
    unit: kN·m
    formula: 89e-6 * elastic_modulus / stability_factor * diameter ** 3 * wall_parameter / 1000000
  allowable_moment:
    label: {en: Allowable bending moment, ru: Допускаемый изгибающий момент}
    symbol: "[M]"
    unit: kN·m
    formula: combined(moment_strength, moment_elastic)

  shear_strength:
    label: {en: Allowable shear by strength, ru: Допускаемое поперечное усилие по прочности}
    symbol: "[Q]_s"
    unit: kN
    formula: allowable_stress * pi * diameter * net_thickness / 4 / 1000
  shear_length:
    hidden: true
    formula: bay_length if lenient and given(shell.rings) else length
  shear_elastic:
    label: {en: Allowable shear by buckling, ru: Допускаемое поперечное усилие по устойчивости}
    symbol: "[Q]_E"
    unit: kN
    formula: >-
      2.4 * elastic_modulus * net_thickness ** 2 / stability_factor
      * (0.18 + 3.3 * diameter * net_thickness / shear_length ** 2) / 1000
  allowable_shear:
    label: {en: Allowable shear force, ru: Допускаемое поперечное усилие}
    symbol: "[Q]"
    unit: kN
    formula: combined(shear_strength, shear_elastic)

  load_shares:
    hidden: true
    formula: >-
      shell.loads.compression_kn / allowable_force + shell.loads.bending_moment_knm / allowable_moment
      + (shell.loads.shear_kn / allowable_shear) ** 2
  stability_sum:
    label: {en: Sum of the shares of the buckling loads, ru: Сумма долей нагрузок по условию устойчивости}
    symbol: U_s
    cases:
      - when: pressure_outside == 0
        formula: load_shares
        because: {en: there is no external pressure, ru: наружного давления нет}
      - formula: pressure_outside / allowable_pressure + load_shares
  utilisation:
    label: {en: Utilisation, ru: Коэффициент использования}
    symbol: U
    formula: max(stability_sum, shell.loads.tension_kn / allowable_tension)
  tension_sum:
    label: {en: Sum of the shares of the loads that stretch the wall, ru: Сумма долей растягивающих нагрузок}
    symbol: U_t
    standing: project
    formula: >-
      (shell.loads.tension_kn + pressure_inside * pi * diameter ** 2 / 4 / 1000) / allowable_tension
      + shell.loads.bending_moment_knm / (shell.weld_factor * moment_strength)

verdicts:
  - needs: [pressure_inside, pressure_outside, shell.weld_factor]
  - when: shell.loads.compression_kn > 0 and length >= 10 * diameter
    needs: shell.loads.buckling_length_mm
  - include: buckling_inputs
  - include: part_and_material
  - needs: tension_sum
  - include: utilisation_verdicts
  - when: tension_sum > 1
    verdict: review
    message:
      en: >-
        The standard's conditions are met, but the axial tension, the thrust of the internal pressure and the bending
        together come to {tension_sum} times the allowable stress of the girth seam.
      ru: >-
        Условия стандарта выполнены, но осевое растяжение, усилие от внутреннего давления и изгиб вместе дают
        {tension_sum} допускаемого напряжения кольцевого шва.
    settled_by:
      en: Thicken the wall, or submit a check of the axial stress under the loads that really act together.
      ru: Увеличьте толщину стенки или представьте проверку осевых напряжений от действующих совместно нагрузок.

notes:
  - when: reading_decides and given(shell.rings)
    text:
      en: Look up how much wall acts with a ring, and whether the rings shorten the length that buckles in shear.
      ru: Уточните по стандарту эффективную длину стенки у кольца и то, сокращают ли кольца расчётную длину при сдвиге.
  - when: verdict == "pass"
    text:
      en: The loads were taken to act together, and any that is not given was taken as 0.
      ru: Нагрузки приняты действующими совместно, а не указанные — равными 0.
  - when: verdict == "pass" and shell.loads.compression_kn != 0 and not given(shell.loads.buckling_length_mm)
    text:
      en: No buckling length is given, so the cylinder was taken not to be part of a longer strut.
      ru: Приведённая длина не указана, поэтому принято, что обечайка не входит в более длинный сжатый стержень.

not_checked:
  - {en: Local loads from supports, ru: Местные нагрузки от опор}
  - {en: Out-of-roundness, ru: Отклонения от круговой формы}
  - {en: Fatigue and creep, ru: Усталость и ползучесть}

levers:
  - vary: shell.thickness_mm
