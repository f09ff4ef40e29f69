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
    label: The GZ curve over area A
    detail: true
    formula: curves.part(condition.heel_deg, condition.gz_m, equilibrium_heel, end_of_a)
  curve_c:
    label: The GZ curve over area C
    detail: true
    formula: curves.part(condition.heel_deg, condition.gz_m, 0, limit_angle)

charts:
  - title: "Righting and heeling levers: {condition.name}"
    x: {label: Heel, unit: "°", low: 0}
    y: {label: Lever, unit: m}
    series:
      - kind: band
        when: worked(area_c)
        label: C = {area_c} m·rad
        x: curve_c.x
        y: curve_c.y
        low: 0
      - kind: band
        when: worked(area_d)
        label: D = {area_d} m·rad
        style: hatched
        x: "[0, limit_angle]"
        y: heeling_lever
        low: 0
      - kind: band
        when: worked(area_a)
        label: A = {area_a} m·rad
        x: curve_a.x
        y: curve_a.y
        low: 0
      - kind: band
        when: worked(area_b)
        label: B = {area_b} m·rad
        style: hatched
        x: "[equilibrium_heel, end_of_a]"
        y: heeling_lever
        low: 0
      - kind: line
        label: Righting lever GZ
        style: bold
        x: condition.heel_deg
        y: condition.gz_m
      - kind: hline
        label: Heeling lever, {heeling_lever} m
        y: heeling_lever
      - kind: points
        when: worked(equilibrium_heel)
        label: Equilibrium, {equilibrium_heel}°
        x: equilibrium_heel
        y: heeling_lever
        tone: verdict
      - kind: vline
        label: Greatest heel, {greatest_heel}°
        style: dashed
        x: greatest_heel
      - kind: vline
        label: End of A and B, {end_of_a}°
        style: thin
        x: end_of_a
      - kind: vline
        when: worked(limit_angle)
        label: End of C and D, {limit_angle}°
        style: dotted
        x: limit_angle
