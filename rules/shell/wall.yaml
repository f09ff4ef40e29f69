# What every shell rule starts and ends with: the part's sizes, the range of the formulas, and the comparison.
# Each rule supplies design_pressure and allowable_pressure. The two editions number their sections alike, but the
# number 5.4 is unconfirmed.
expects:
  allowable_pressure: the allowable pressure, MPa
  design_pressure: the design pressure, MPa
  weld_factor: weld strength factor

governing_date: dates.contract
runs_on: pressure_shells
for_each: {shell: pressure_shells}
clause: {en: sections 5-8, ru: разделы 5–8}
standing: corroborated

steps:
  diameter:
    label: {en: Inner diameter, ru: Внутренний диаметр}
    symbol: D
    unit: mm
    detail: true
    formula: shell.inner_diameter_mm
  thickness:
    label: {en: Wall thickness as built, ru: Исполнительная толщина стенки}
    symbol: s
    unit: mm
    detail: true
    formula: shell.thickness_mm
  allowance:
    label: {en: Sum of allowances, ru: Сумма прибавок к толщине}
    symbol: c
    unit: mm
    detail: true
    formula: shell.allowance_mm
  net_thickness:
    label: {en: Wall less allowances, ru: Толщина стенки без прибавок}
    symbol: t
    unit: mm
    formula: thickness - allowance
  thickness_ratio:
    label: {en: Relative thickness, ru: Относительная толщина}
    symbol: t/D
    formula: net_thickness / diameter
  length:
    label: {en: Design length, ru: Расчётная длина}
    symbol: L
    unit: mm
    detail: true
    formula: shell.length_mm
  small_diameter:
    label: {en: Inner diameter at the cone's small end, ru: Внутренний диаметр меньшего основания конуса}
    symbol: D_1
    unit: mm
    clause: "8.3"
    detail: true
    formula: shell.small_diameter_mm
  head_height:
    label: {en: Inside depth of the head, ru: Внутренняя высота днища}
    symbol: H
    unit: mm
    clause: "6.3"
    detail: true
    cases:
      - when: shell.shape == "hemispherical_head"
        formula: diameter / 2
      - formula: shell.head_height_mm
  half_angle:
    label: {en: Half the cone's apex angle, ru: Половина угла при вершине конуса}
    symbol: α
    unit: "°"
    clause: "8.3"
    formula: atan((diameter - small_diameter) / (2 * length))
  opening_ratio:
    label: {en: Share of the diameter that openings take, ru: "Доля диаметра, занятая отверстиями"}
    symbol: δ
    clause: "7.2"
    detail: true
    formula: shell.openings_mm / diameter

  in_range:
    label: {en: The formulas apply, ru: Формулы применимы}
    detail: true
    cases:
      - when: shell.shape == "cylinder" and diameter >= 200
        clause: "5.3"
        formula: thickness_ratio <= 0.1
      - when: shell.shape == "cylinder"
        clause: "5.3"
        formula: thickness_ratio <= 0.3
      - when: shell.shape == "cone"
        clause: "8.3"
        formula: 0.001 <= thickness * cos(half_angle) / diameter <= 0.05 and half_angle <= 70
      - when: shell.shape == "flat_cover"
        clause: "7.2"
        standing: project  # the limit on thickness
        formula: thickness_ratio <= 0.3 and opening_ratio <= 0.7
      - clause: "6.3"
        formula: 0.002 <= thickness_ratio <= 0.1 and 0.2 <= head_height / diameter <= 0.5
  range_in_words:
    cases:
      - when: shell.shape == "cylinder"
        text:
          en: t/D = {thickness_ratio}, where the limit is {0.1 if diameter >= 200 else 0.3}
          ru: t/D = {thickness_ratio} при пределе {0.1 if diameter >= 200 else 0.3}
      - when: shell.shape == "cone"
        text:
          en: s·cos α/D = {thickness * cos(half_angle) / diameter} (0.001 to 0.05), α = {half_angle}° (up to 70°)
          ru: s·cos α/D = {thickness * cos(half_angle) / diameter} (от 0.001 до 0.05), α = {half_angle}° (до 70°)
      - when: shell.shape == "flat_cover"
        text:
          en: t/D = {thickness_ratio} (up to 0.3), d/D = {opening_ratio} (up to 0.7)
          ru: t/D = {thickness_ratio} (до 0.3), d/D = {opening_ratio} (до 0.7)
      - text:
          en: t/D = {thickness_ratio} (0.002 to 0.1), H/D = {head_height / diameter} (0.2 to 0.5)
          ru: t/D = {thickness_ratio} (от 0.002 до 0.1), H/D = {head_height / diameter} (от 0.2 до 0.5)

  # The allowable pressure rises with the wall, so the search needs no scan.
  least_net_thickness:
    label: {en: Least net wall that bears the load, ru: Наименьшая достаточная толщина без прибавок}
    symbol: t_min
    unit: mm
    standing: project
    detail: true
    formula: solve(design_pressure <= allowable_pressure, net_thickness, 0.0001, 0.3 * diameter, scan=1)
  required_thickness:
    label: {en: Required wall thickness, ru: Требуемая толщина стенки}
    symbol: s_req
    unit: mm
    standing: project
    cases:
      - when: least_net_thickness == null
        formula: "null"
      - formula: least_net_thickness + allowance

require: design_pressure <= allowable_pressure

verdict_lists:
  # Inputs are asked for by name, so that no pressure is worked outside the range of its formula.
  sizes_and_range:
    - needs: [shell.shape, net_thickness, thickness_ratio, weld_factor]
    - when: shell.shape == "cone"
      needs: [shell.small_diameter_mm, shell.length_mm]
    - when: shell.shape == "elliptical_head"
      needs: shell.head_height_mm
    - when: given(shell.rings)
      needs: [shell.rings.spacing_mm, shell.rings.end_bay_mm, shell.rings.width_mm, shell.rings.height_mm]
    - when: not in_range
      verdict: review
      message:
        en: >-
          The part is outside the range of the standard's formulas: {range_in_words}.
          It needs a calculation by another method, such as finite elements.
        ru: >-
          Элемент вне области применения формул стандарта: {range_in_words}.
          Нужен расчёт другим методом, например методом конечных элементов.

notes:
  - when: worked(required_thickness) and not met and required_thickness != null
    text:
      en: A wall of {ceil(100 * required_thickness) / 100} mm would bear the load.
      ru: Нагрузку выдержит стенка толщиной {ceil(100 * required_thickness) / 100} мм.
  - when: >-
      worked(required_thickness) and not met and required_thickness != null
      and not rework(in_range, thickness=required_thickness)
    text:
      en: So thick a wall is outside the range of the formulas, and the figure is only a guide.
      ru: Такая толщина выходит за область применения формул и служит лишь ориентиром.
  - when: worked(required_thickness) and required_thickness == null
    text:
      en: No net wall up to 0.3 of the diameter would bear the load.
      ru: Нагрузку не выдержит и стенка толщиной 0.3 диаметра без учёта прибавок.

not_checked:
  - {en: Openings in shells and heads, ru: Отверстия в обечайках и выпуклых днищах}
  - en: Joints, bolts and seals, and the bending that bolts put on a cover
    ru: Соединения, болты и уплотнения, а также изгиб крышки от затяжки болтов
  - en: The least thickness of a flat cover, which is that of its shell
    ru: Наименьшая толщина плоской крышки, равная толщине её обечайки
  - {en: Tripping of rings, ru: Потеря устойчивости плоской формы колец жёсткости}
  - {en: Out-of-roundness, ru: Отклонения от круговой формы}
  - {en: Fatigue and creep, ru: Усталость и ползучесть}
  - {en: Axial force and bending, ru: Осевая сила и изгибающий момент}
  - {en: The test condition, ru: Условия испытаний}
  - en: "Class rules for submersibles: meeting this pressure-vessel standard is not class approval"
    ru: "Правила классификации подводных аппаратов: соответствие стандарту на сосуды не означает одобрения класса"
