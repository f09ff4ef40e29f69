# The joints of a cone with the cylinders at its two ends.
id: shell.cone_joints
edition: 2017
in_force_from: 2018-08-01  # the first day of GOST 34347-2017, which requires this edition
source:
  en: GOST 34233.2-2017 and GOST 34347-2017
  ru: ГОСТ 34233.2-2017 и ГОСТ 34347-2017
title: {en: Joints of a cone, ru: Соединения конической обечайки}
uses: [shell/both_sides]
clause: {en: section 8, ru: раздел 8}
standing: corroborated
where: given(shell.joints)
otherwise:
  - verdict: incomplete
    missing: "[each.joints for each in pressure_shells]"

sheet:
  requirement:
    en: The greater design pressure must not exceed the allowable pressure of the joint at either end of the cone.
    ru: Большее из расчётных давлений не должно превышать допускаемого для соединения у каждого основания конуса.
  clause: {en: section 8, ru: раздел 8}
  main: [allowable_pressure, large_end_pressure, small_end_pressure]
  columns: [design_pressure, allowable_stress, half_angle, beta_large, large_end_pressure, beta_small,
    small_end_pressure]
  symbols: {large_wall_mm: s_2, small_wall_mm: s_3}

steps:
  # The joints are worked alike whichever side the pressure is on.
  loaded_side:
    hidden: true
    formula: '"internal"'
  design_pressure:
    replaces: true
    formula: max(pressure_inside, pressure_outside)
  weld_factor:
    extends: true
    cases:
      - when: lenient
        standing: project
        formula: 1
  shape_factor:
    of: [bore, cone_wall, other_wall]
    label: {en: Shape factor of a joint, ru: Коэффициент формы соединения}
    symbol: β
    formula: >-
      0.4 * sqrt(bore / other_wall) * tan(half_angle)
      / (1 + sqrt(cone_wall / other_wall * (1 + (cone_wall / other_wall) ** 2) / (2 * cos(half_angle)))) - 0.25

  large_net_wall:
    label: {en: Net wall at the large end, ru: Толщина без прибавок у большего основания}
    symbol: t_2
    unit: mm
    detail: true
    formula: min(net_thickness, shell.joints.large_wall_mm - allowance)
  knuckle_relief:
    label: {en: Relief given by the knuckle, ru: Коэффициент влияния тороидального перехода}
    symbol: k_r
    detail: true
    formula: >-
      1 + 0.028 * half_angle * shell.joints.knuckle_radius_mm / sqrt(diameter * large_net_wall)
      / (1 + 1 / sqrt(cos(half_angle)))
  beta_large:
    label: {en: Shape factor at the large end, ru: Коэффициент формы у большего основания}
    symbol: β_2
    cases:
      - when: has_knuckle
        formula: max(0.5, shape_factor(diameter, large_net_wall, large_net_wall) / knuckle_relief)
      - formula: max(0.5, shape_factor(diameter, net_thickness, large_net_wall))
  large_end_pressure:
    label: {en: Allowable pressure at the large end, ru: Допускаемое давление у большего основания}
    symbol: "[p]_2"
    unit: MPa
    formula: 2 * allowable_stress * weld_factor * large_net_wall / (diameter * beta_large + large_net_wall)

  small_net_wall:
    label: {en: Net wall at the small end, ru: Толщина без прибавок у меньшего основания}
    symbol: t_3
    unit: mm
    detail: true
    formula: shell.joints.small_wall_mm - allowance
  beta_small:
    label: {en: Shape factor at the small end, ru: Коэффициент формы у меньшего основания}
    symbol: β_3
    cases:
      - when: net_thickness >= small_net_wall
        formula: max(1, shape_factor(small_diameter, net_thickness, small_net_wall) + 0.75)
      - formula: >-
          max(1, 0.4 * sqrt(small_diameter / small_net_wall) * tan(half_angle)
          / (sqrt((net_thickness / small_net_wall) ** 3 / cos(half_angle))
          + sqrt((1 + (net_thickness / small_net_wall) ** 2) / 2)) + 0.5)
  small_end_pressure:
    label: {en: Allowable pressure at the small end, ru: Допускаемое давление у меньшего основания}
    symbol: "[p]_3"
    unit: MPa
    formula: 2 * allowable_stress * weld_factor * small_net_wall / (small_diameter * beta_small + small_net_wall)

  allowable_pressure:
    replaces: true
    label: {en: Allowable pressure of the joints, ru: Допускаемое давление для соединений}
    cases:
      - when: small_diameter == 0
        formula: large_end_pressure
        because: {en: the cone ends in a point, ru: конус заканчивается вершиной}
      - formula: min(large_end_pressure, small_end_pressure)
  allowable_pressure_upper:
    label: {en: Allowable pressure on the lenient reading, ru: Допускаемое давление при мягком прочтении}
    symbol: "[p]_max"
    unit: MPa
    standing: project
    cases:
      - when: has_knuckle
        formula: rework(allowable_pressure, lenient=true)
      - formula: >-
          max(rework(allowable_pressure, lenient=true),
          rework(allowable_pressure, lenient=true, large_net_wall=shell.joints.large_wall_mm - allowance))
  lacks_knuckle_outside:
    hidden: true
    formula: not has_knuckle and pressure_outside > 0 and half_angle > 30
  lacks_knuckle_inside:
    hidden: true
    formula: not has_knuckle and pressure_inside > 0.05 and half_angle > 22.5
  reading_decides:
    replaces: true
    formula: worked(allowable_pressure_upper) and allowable_pressure < design_pressure <= allowable_pressure_upper

verdicts:
  - needs: [pressure_inside, pressure_outside]
  - when: pressure_inside == 0 and pressure_outside == 0
    verdict: not_applicable
    message: {en: The part bears no pressure., ru: Элемент не нагружен давлением.}
  - needs: shell.joints.large_wall_mm
  - when: shell.small_diameter_mm > 0
    needs: shell.joints.small_wall_mm
  - include: part_and_material
  - when: shell.joints.knuckle_radius_mm >= 0.3 * diameter
    verdict: review
    message:
      en: "The knuckle is outside the range of the standard's formulas: its radius must be below 0.3 of the diameter."
      ru: "Переход вне области применения формул стандарта: его радиус должен быть меньше 0.3 диаметра."
    settled_by:
      en: It needs a calculation by another method, such as finite elements.
      ru: Нужен расчёт другим методом, например методом конечных элементов.
  - needs: [met, allowable_pressure_upper]
  - when: design_pressure > allowable_pressure_upper
    verdict: fail
  - when: reading_decides
    verdict: review
    message:
      en: >-
        The design pressure, {design_pressure} MPa, lies between what a cautious reading of the standard allows,
        {allowable_pressure} MPa, and what a lenient one does, {allowable_pressure_upper} MPa.
      ru: >-
        Расчётное давление {design_pressure} МПа лежит между допускаемым при осторожном прочтении стандарта,
        {allowable_pressure} МПа, и при мягком, {allowable_pressure_upper} МПа.
    settled_by:
      en: >-
        Check in the standard whether the weld factor applies to this joint and whether a cylinder thicker than the
        cone counts in full, or strengthen the joint.
      ru: >-
        Уточните по стандарту, относится ли коэффициент шва к этому соединению и учитывается ли полностью цилиндр
        толще конуса, или усильте соединение.
  - when: lacks_knuckle_outside
    verdict: review
    message:
      en: >-
        The joints are strong enough, but GOST 34347, 3.2.9 does not allow a steel cone under external pressure to
        have no knuckle if its half angle is above 30°. This one has {half_angle}°.
      ru: >-
        Прочность соединений достаточна, но ГОСТ 34347, 3.2.9 не допускает стальной конус без тороидального перехода
        под наружным давлением при половине угла более 30°. Здесь она равна {half_angle}°.
    settled_by:
      en: Add a knuckle, or have the approving authority confirm that this clause does not cover the vessel.
      ru: Добавьте тороидальный переход или получите подтверждение надзорного органа, что пункт к сосуду не относится.
  - when: lacks_knuckle_inside
    verdict: review
    message:
      en: >-
        The joints are strong enough, but GOST 34347, 3.2.9 allows a cone under internal pressure to have no knuckle
        only after a stress analysis if its half angle is above 22.5°. This one has {half_angle}°.
      ru: >-
        Прочность соединений достаточна, но при половине угла более 22.5° ГОСТ 34347, 3.2.9 допускает конус без
        тороидального перехода под внутренним давлением только после анализа напряжений. Здесь она равна {half_angle}°.
    settled_by:
      en: Add a knuckle, or submit a stress analysis of the joint.
      ru: Добавьте тороидальный переход или представьте анализ напряжений в соединении.

notes:
  - when: worked(allowable_pressure_upper) and not met and (lacks_knuckle_outside or lacks_knuckle_inside)
    text:
      en: At this half angle GOST 34347, 3.2.9 also calls for a knuckle, so thicker walls alone will not pass.
      ru: При таком угле ГОСТ 34347, 3.2.9 требует также тороидального перехода, поэтому одного утолщения стенок мало.
  - when: verdict == "pass"
    text:
      en: The adjoining cylinders must have the cone's allowance and a material at least as strong.
      ru: У примыкающих цилиндров должны быть та же прибавка, что у конуса, и не менее прочный материал.
  - when: verdict != "incomplete" and worked(allowable_pressure) and not given(shell.joints.knuckle_radius_mm)
    text:
      en: No knuckle radius is given, so the cone was taken to have no knuckle.
      ru: Радиус перехода не указан, поэтому принят конус без тороидального перехода.

not_checked:
  - {en: Rings at the joints, ru: Укрепляющие кольца в соединениях}
  - {en: Axial force on the cone, ru: Осевая сила на конической обечайке}
  - {en: Weld sizes, ru: Размеры сварных швов}
  - {en: Fatigue and creep, ru: Усталость и ползучесть}

levers:
  - vary: shell.thickness_mm
  - vary: shell.joints.large_wall_mm
  - when: shell.small_diameter_mm > 0
    vary: shell.joints.small_wall_mm
