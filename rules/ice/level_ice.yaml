# Level ice: the methods that decide. Forces are in kN, taken at `speed` in ice of `thickness`.
# Lindqvist's formulas are the corrected ones: see misprints_propulsion.md.
clause: {en: "Lindqvist (1989); Rodionov 2.2", ru: "Линдквист (1989); Родионов, п. 2.2"}
standing: corroborated
expects:
  alpha: waterline angle at B/4, °
  bow_length: length of the bow, m
  breadth: breadth, m
  condition: the ice condition that is being checked
  draught: draught at the ice waterline, m
  gravity: the acceleration of gravity, m/s²
  length: length between perpendiculars, m
  modulus: elastic modulus of ice, MPa
  mu: friction of ice on the hull
  net_thrust: thrust left after open-water resistance, kN
  parallel_length: length of the parallel midbody, m
  phi_1: stem angle, 90° with a bulb, °
  r_jeong_kn: resistance by Jeong, for comparison, kN
  r_keinonen_kn: resistance by Keinonen (salt water, low-friction paint), for comparison, kN
  rho_i: ice density, t/m³
  rho_w: water density, t/m³
  sigma: flexural strength of the ice, kPa
  thickness: ice thickness, m
  top_speed: top speed in open water, knots
  validity: the table of the method's range of validity
  velocity: the speed in m/s

steps:
  psi:
    label: {en: Slope of the bow surface at the stem, ru: Угол наклона поверхности корпуса у форштевня}
    symbol: ψ
    unit: °
    detail: true
    formula: atan(tan(phi_1) / sin(alpha))
  bow_bends_ice:
    label: {en: "The bow bends the ice, as Lindqvist assumes", ru: "Нос ломает лёд изгибом, как принято у Линдквиста"}
    standing: project
    detail: true
    cases:
      - when: ice.hull_form.bulbous_bow
        formula: "false"
      - formula: phi_1 <= 60 and mu * sin(phi_1) < cos(psi)
  steep_bow:
    label: {en: The bow has a bulb or a stem steeper than 60°, ru: Нос имеет бульб или форштевень круче 60°}
    standing: project
    detail: true
    formula: ice.hull_form.bulbous_bow or phi_1 > 60
  lindqvist_left_out:
    cases:
      - when: ice.hull_form.bulbous_bow
        text:
          en: "Lindqvist's method is left out: a bulbous bow does not bend the ice down."
          ru: "Методика Линдквиста не применена: нос с бульбом не ломает лёд изгибом вниз."
      - when: phi_1 > 60
        text:
          en: "Lindqvist's method is left out: a stem at {phi_1}° is too steep to bend the ice."
          ru: "Методика Линдквиста не применена: форштевень с наклоном {phi_1}° слишком крут для изгиба льда."
      - text:
          en: "Lindqvist's method is left out: friction of {mu} keeps so steep a bow from bending the ice."
          ru: "Методика Линдквиста не применена: при коэффициенте трения {mu} такой крутой нос не изгибает лёд."
  crushing:
    label: {en: Crushing at the stem, ru: Сопротивление смятия льда форштевнем}
    symbol: R_c
    unit: kN
    detail: true
    formula: >
      0.5 * sigma * thickness ** 2 * (tan(phi_1) + mu * cos(phi_1) / cos(psi)) / (1 - mu * sin(phi_1) / cos(psi))
  plate_term:
    label: {en: Stiffness of the floating sheet, ru: Параметр жёсткости плавающей пластины}
    symbol: m
    unit: m
    detail: true
    formula: 1000 * modulus / (12 * (1 - 0.3 ** 2) * rho_w * gravity)
  bow_term:
    label: {en: Bow form in bending, ru: Влияние формы носа при изгибе льда}
    symbol: k_b
    detail: true
    formula: (tan(psi) + mu * cos(phi_1) / (sin(alpha) * cos(psi))) * (1 + 1 / cos(psi))
  bending:
    label: {en: Breaking by bending, ru: Сопротивление разрушения льда изгибом}
    symbol: R_b
    unit: kN
    detail: true
    formula: 27 / 64 * sigma * breadth * thickness ** 1.5 / sqrt(plate_term) * bow_term
  sliding_length:
    label: {en: Length of hull along which ice slides, ru: "Длина корпуса, вдоль которой скользит лёд"}
    symbol: s
    unit: m
    detail: true
    formula: >
      max(0, 0.7 * length - draught / tan(phi_1) - breadth / (4 * tan(alpha))
      + draught * cos(phi_1) * cos(psi) * sqrt(1 / sin(phi_1) ** 2 + 1 / tan(alpha) ** 2))
  submersion:
    label: {en: Submerging the broken ice, ru: Сопротивление притапливания обломков}
    symbol: R_s
    unit: kN
    detail: true
    formula: >
      (rho_w - rho_i) * gravity * thickness * breadth
      * (draught * (breadth + draught) / (breadth + 2 * draught) + mu * sliding_length)
  r_lindqvist_kn:
    label: {en: Resistance by Lindqvist, ru: Сопротивление по Линдквисту}
    symbol: R_L
    unit: kN
    formula: >
      (crushing + bending) * (1 + 1.4 * velocity / sqrt(gravity * thickness))
      + submersion * (1 + 9.4 * velocity / sqrt(gravity * length))

  riska_static:
    label: {en: "Riska, static part", ru: "По Риске, статическая составляющая"}
    symbol: C_1
    unit: kN
    clause: {en: "Riska (1997); Rodionov 2.3", ru: "Риска (1997); Родионов, п. 2.3"}
    detail: true
    formula: >
      0.23 * breadth * parallel_length * thickness / (2 * draught / breadth + 1) + (1 + 0.021 * phi_1)
      * (4.58 * breadth * thickness ** 2 + 1.47 * bow_length * thickness ** 2 + 0.29 * breadth * bow_length * thickness)
  riska_slope:
    label: {en: "Riska, rise for each m/s", ru: "По Риске, прирост на 1 м/с"}
    symbol: C_2
    unit: kN
    clause: {en: "Riska (1997); Rodionov 2.3", ru: "Риска (1997); Родионов, п. 2.3"}
    detail: true
    formula: >
      (1 + 0.063 * phi_1) * (18.9 * thickness ** 1.5 + 0.67 * breadth * thickness)
      + 1.55 * thickness * (1 + 1.2 * draught / breadth) * breadth ** 2 / sqrt(length)
  r_riska_kn:
    label: {en: Resistance by Riska, ru: Сопротивление по Риске}
    symbol: R_R
    unit: kN
    clause: {en: "Riska (1997); Rodionov 2.3", ru: "Риска (1997); Родионов, п. 2.3"}
    formula: riska_static + riska_slope * velocity

  # Resistance rises with speed and with thickness, and thrust falls with speed: there is one crossing, and no scan.
  speed_lindqvist_knots:
    label: {en: Attainable speed by Lindqvist, ru: Достижимая скорость по Линдквисту}
    symbol: V_L
    unit: knots
    formula: solve(r_lindqvist_kn >= net_thrust, speed, 0, top_speed, scan=1)
  speed_riska_knots:
    label: {en: Attainable speed by Riska, ru: Достижимая скорость по Риске}
    symbol: V_R
    unit: knots
    clause: {en: "Riska (1997); Rodionov 2.3", ru: "Риска (1997); Родионов, п. 2.3"}
    formula: solve(r_riska_kn >= net_thrust, speed, 0, top_speed, scan=1)
  # FSICR 3.2.2 applies Riska's formula to a bulb, with a stem of 90°, in 0.1 m of ice. In thicker ice it is bracketed:
  # the two methods differ by up to 35 % on ordinary hulls, and a steep bow does no better than an icebreaking stem.
  speed_heavy_knots:
    label:
      en: Attainable speed at 1.35 times Riska's resistance
      ru: Достижимая скорость при сопротивлении по Риске, увеличенном в 1.35 раза
    symbol: V_heavy
    unit: knots
    clause: {en: low estimate for a steep bow, ru: нижняя оценка для крутого носа}
    standing: project
    formula: solve(1.35 * r_riska_kn >= net_thrust, speed, 0, top_speed, scan=1)
  # Lindqvist's resistance climbs steeply towards 60°, and has no bound where friction locks the ice on the bow.
  speed_stem_60_knots:
    label:
      en: Attainable speed by Lindqvist with a stem of 60°
      ru: Достижимая скорость по Линдквисту при форштевне 60°
    symbol: V_60
    unit: knots
    clause: {en: low estimate for a steep bow, ru: нижняя оценка для крутого носа}
    standing: project
    formula: rework(speed_lindqvist_knots if bow_bends_ice else 0, phi_1=60)
  steep_bow_low_speed:
    label: {en: Low estimate for a steep bow, ru: Нижняя оценка для крутого носа}
    symbol: V_steep
    unit: knots
    clause: {en: low estimate for a steep bow, ru: нижняя оценка для крутого носа}
    standing: project
    detail: true
    cases:
      - when: ice.hull_form.bulbous_bow
        formula: speed_heavy_knots
      # A steeper stem is not taken to do better than one of 60°.
      - formula: min(speed_heavy_knots, speed_stem_60_knots)
  speed_raked_knots:
    label: {en: Attainable speed by Riska with a stem of 30°, ru: Достижимая скорость по Риске при форштевне 30°}
    symbol: V_raked
    unit: knots
    clause: {en: high estimate for a steep bow, ru: верхняя оценка для крутого носа}
    standing: project
    formula: rework(speed_riska_knots, phi_1=30)
  capability_lindqvist_m:
    label: {en: Icebreaking capability by Lindqvist, ru: Ледопроходимость по Линдквисту}
    symbol: h_L
    unit: m
    formula: rework(solve(r_lindqvist_kn >= net_thrust, thickness, 0.0001, 1000, scan=1), speed=2)
  capability_riska_m:
    label: {en: Icebreaking capability by Riska, ru: Ледопроходимость по Риске}
    symbol: h_R
    unit: m
    clause: {en: "Riska (1997); Rodionov 2.3", ru: "Риска (1997); Родионов, п. 2.3"}
    formula: rework(solve(r_riska_kn >= net_thrust, thickness, 0.0001, 1000, scan=1), speed=2)
  capability_m:
    label: {en: Icebreaking capability at 2 knots, ru: Ледопроходимость на скорости 2 уз}
    symbol: h_max
    unit: m
    clause: {en: the lesser of the methods, ru: меньшее из значений по методикам}
    standing: project
    formula: min(capability_lindqvist_m, capability_riska_m) if bow_bends_ice else capability_riska_m

verdict_lists:
  level_ice:
    - when: condition.kind == "level"
      needs: [r_riska_kn, r_jeong_kn, bow_bends_ice]
      show: [speed_riska_knots, capability_m]
    - when: condition.kind == "level" and given(ice.hull_form.bulbous_bow) and not ice.hull_form.bulbous_bow
      needs: alpha
    - when: condition.kind == "level" and bow_bends_ice
      show: r_lindqvist_kn
    - when: >
        condition.kind == "level" and given(ice.hull_form.flare_angle_deg) and given(ice.hull_form.bow_rake_deg)
        and given(ice.properties.air_temperature_c)
      show: r_keinonen_kn

notes:
  - when: worked(capability_m) and capability_m <= validity["level_thickness"].high
    text:
      en: The icebreaking capability at 2 knots is {round(capability_m, 2)} m.
      ru: Ледопроходимость на скорости 2 уз — {round(capability_m, 2)} м.
  - when: worked(capability_m) and capability_m > validity["level_thickness"].high
    text:
      en: The icebreaking capability at 2 knots, {round(capability_m, 2)} m, is extrapolated beyond the methods' range.
      ru: Ледопроходимость на скорости 2 уз, {round(capability_m, 2)} м, получена экстраполяцией за пределы методик.
  - when: worked(capability_m) and known(capability_m) and steep_bow
    text:
      en: That figure is by Riska's method alone, without the added 35 %.
      ru: Она определена только по методике Риски, без надбавки в 35 %.
