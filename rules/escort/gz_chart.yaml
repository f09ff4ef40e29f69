# The chart of escort.stability: the GZ curve, the heeling lever and the four areas.
clause: "2.8.4.4"
standing: corroborated
expects:
  area_a: area under GZ from the equilibrium heel to 20°, m·rad
  area_b: area under the heeling lever from the equilibrium heel to 20°, m·rad
  area_c: area under GZ from upright to the limit angle, m·rad
  area_d: area under the heeling lever from upright to the limit angle, m·rad
  condition: the loading condition that is being checked
  end_of_a: heel at which areas A and B end, °
  equilibrium_heel: heel at which GZ first reaches the heeling lever, °
  greatest_heel: greatest equilibrium heel, °
  heeling_lever: heeling lever, constant with heel, m
  limit_angle: heel at which areas C and D end, °

steps:
  curve_a:
    label: {en: The GZ curve over area A, ru: Участок диаграммы над площадью A}
    detail: true
    formula: curves.part(condition.heel_deg, condition.gz_m, equilibrium_heel, end_of_a)
  curve_c:
    label: {en: The GZ curve over area C, ru: Участок диаграммы над площадью C}
    detail: true
    formula: curves.part(condition.heel_deg, condition.gz_m, 0, limit_angle)

charts:
  - title: {en: "Righting and heeling levers: {condition.name}", ru: "Диаграмма остойчивости: {condition.name}"}
    x: {label: {en: Heel, ru: Угол крена}, unit: "°", low: 0}
    y: {label: {en: Lever, ru: Плечо}, unit: m}
    series:
      - kind: band
        when: worked(area_c)
        label: {en: "C = {area_c} m·rad", ru: "C = {area_c} м·рад"}
        x: curve_c.x
        y: curve_c.y
        low: 0
      - kind: band
        when: worked(area_d)
        label: {en: "D = {area_d} m·rad", ru: "D = {area_d} м·рад"}
        style: hatched
        x: "[0, limit_angle]"
        y: heeling_lever
        low: 0
      - kind: band
        when: worked(area_a)
        label: {en: "A = {area_a} m·rad", ru: "A = {area_a} м·рад"}
        x: curve_a.x
        y: curve_a.y
        low: 0
      - kind: band
        when: worked(area_b)
        label: {en: "B = {area_b} m·rad", ru: "B = {area_b} м·рад"}
        style: hatched
        x: "[equilibrium_heel, end_of_a]"
        y: heeling_lever
        low: 0
      - kind: line
        label: {en: Righting lever GZ, ru: Плечо остойчивости}
        style: bold
        x: condition.heel_deg
        y: condition.gz_m
      - kind: hline
        label: {en: "Heeling lever, {heeling_lever} m", ru: "Кренящее плечо {heeling_lever} м"}
        y: heeling_lever
      - kind: points
        when: worked(equilibrium_heel)
        label: {en: "Equilibrium, {equilibrium_heel}°", ru: "Статический крен {equilibrium_heel}°"}
        x: equilibrium_heel
        y: heeling_lever
        tone: verdict
      - kind: vline
        label: {en: "Greatest heel, {greatest_heel}°", ru: "Допустимый крен {greatest_heel}°"}
        style: dashed
        x: greatest_heel
      - kind: vline
        label: {en: "End of A and B, {end_of_a}°", ru: "Граница A и B, {end_of_a}°"}
        style: thin
        x: end_of_a
      - kind: vline
        when: worked(limit_angle)
        label: {en: "End of C and D, {limit_angle}°", ru: "Граница C и D, {limit_angle}°"}
        style: dotted
        x: limit_angle
