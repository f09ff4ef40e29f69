# A steady beam wind heels the ship. Waves roll it to windward from there, and then a gust strikes.
id: stability.weather
edition: 2008
title: {en: Severe wind and rolling (weather criterion), ru: Критерий погоды (сильный ветер и бортовая качка)}
source: {en: "IMO 2008 IS Code (MSC.267(85)), part A, 2.3", ru: "Кодекс ОНС 2008 года (MSC.267(85)), часть A, 2.3"}
clause: "2.3"
standing: corroborated
uses: [stability/verdicts, stability/fullness, stability/roll]

sheet:
  requirement:
    en: >-
      A steady beam wind must not heel the ship beyond its limit, and area b, which resists a gust, must be at least
      area a, which the roll to windward builds up.
    ru: >-
      Крен от постоянного бокового ветра не должен превышать допустимого, а площадь b, противодействующая порыву, должна
      быть не меньше площади a, набранной при качке на наветренный борт.
  clause: {en: "part A, 2.3", ru: "часть A, 2.3"}
  main: [steady_lever, roll_angle, ratio_ba]
  columns: [steady_lever, gust_lever, roll_period, roll_angle, limit_angle, area_a, area_b]
  symbols: {approved_wind_pressure_pa: P, windage_area_m2: A, windage_lever_m: Z, deck_edge_deg: φ_d}

steps:
  steady_lever:
    label: {en: Heeling lever of the steady wind, ru: Кренящее плечо от постоянного ветра}
    symbol: l_w1
    unit: m
    clause: "2.3.2"
    formula: >-
      stability.approved_wind_pressure_pa * condition.windage_area_m2 * condition.windage_lever_m
      / (1000 * gravity * displacement)
  gust_lever:
    label: {en: Heeling lever of the gust, ru: Кренящее плечо от порыва ветра}
    symbol: l_w2
    unit: m
    clause: "2.3.2"
    formula: 1.5 * steady_lever
  steady_heel:
    label: {en: Heel in the steady wind, ru: Крен от постоянного ветра}
    symbol: φ_0
    unit: "°"
    sheet: value
    formula: first_intercept(heels, gz, steady_lever)
    because: {en: where GZ first reaches the steady wind's lever, ru: первое пересечение с плечом постоянного ветра}
  heel_limit:
    label: {en: Greatest heel allowed in the steady wind, ru: Допустимый крен от постоянного ветра}
    symbol: φ_0,max
    unit: "°"
    clause: "2.3.1.2"
    formula: min(16, 0.8 * condition.deck_edge_deg)
  gust_heel:
    label: {en: Heel at which GZ reaches the gust lever, ru: Угол первого пересечения с плечом порыва}
    symbol: φ_g
    unit: "°"
    sheet: value
    formula: first_intercept(heels, gz, gust_lever)
  has_areas:
    hidden: true
    formula: gust_heel != null
  falling_heel:
    label: {en: Heel at which GZ falls below the gust lever, ru: Угол второго пересечения с плечом порыва}
    symbol: φ_c
    unit: "°"
    detail: true
    sheet: value
    formula: second_intercept(heels, gz, gust_lever)
  greatest_angle: {hidden: true, formula: 50}
  table_ends_area:
    hidden: true
    formula: falling_heel == null and table_end < min(greatest_angle, flooding_angle)
  limit_angle:
    label: {en: Heel at which area b ends, ru: "Угол крена, ограничивающий площадь b"}
    symbol: φ_2
    unit: "°"
    cases:
      - {when: table_ends_area, formula: table_end, because: {en: the table ends there, ru: здесь кончается таблица}}
      - {when: falling_heel == null, formula: "min(greatest_angle, flooding_angle)"}
      - formula: min(greatest_angle, flooding_angle, falling_heel)
  windward_heel:
    label: {en: Heel at the end of the roll to windward, ru: Крен в конце размаха на наветренный борт}
    symbol: φ_w
    unit: "°"
    detail: true
    formula: steady_heel - roll_angle

  # To windward the table is mirrored point by point, in a way that carries over any list.
  both_heels:
    hidden: true
    formula: "[-heel for heel in reversed(heels[1:])] + heels"
  both_gz:
    hidden: true
    formula: "[2 * gz[0] * cos(heel) - lever for heel, lever in reversed(zip(heels, gz)[1:])] + gz"
  mirrored_integral:
    of: [start, end]
    label: {en: Integral of GZ, ru: Интеграл плеча остойчивости}
    symbol: ∫GZ
    unit: m·°
    sheet: value
    formula: curves.area(both_heels, both_gz, start, end)
    because: {en: "by trapezoids, with GZ mirrored to windward", ru: "по правилу трапеций, с зеркальной ветвью диаграммы"}
  area_a:
    label: {en: "Area a, below the gust lever", ru: Площадь a под плечом порыва}
    symbol: a
    unit: m·rad
    formula: radians(gust_lever * (gust_heel - windward_heel) - mirrored_integral(windward_heel, gust_heel))
  area_b:
    label: {en: "Area b, above the gust lever", ru: Площадь b над плечом порыва}
    symbol: b
    unit: m·rad
    cases:
      - when: limit_angle <= gust_heel
        formula: 0
        because: {en: the area would end before it starts, ru: предельный угол не больше угла первого пересечения}
      - formula: radians(gz_integral(gust_heel, limit_angle) - gust_lever * (limit_angle - gust_heel))
  ratio_ba:
    label: {en: Ratio of area b to area a, ru: Отношение площади b к площади a}
    symbol: K_w
    formula: area_b / area_a

  box_length:
    hidden: true
    formula: min(waterline_length, hull.length_bp_m) if given(hull.length_bp_m) else waterline_length
  needed_heel:
    hidden: true
    formula: max(30, -windward_heel) if has_areas else 30
  reach:
    hidden: true
    formula: max(limit_angle, -windward_heel) if has_areas else null
  is_workable:
    replaces: true
    hidden: true
    formula: gm > 0 and table_end >= needed_heel and (not has_areas or area_a > 0)
  ratios:
    hidden: true
    formula: "[ratio_ba, heel_limit / steady_heel] if has_areas else [0]"
  is_cut_short:
    hidden: true
    formula: has_areas and table_ends_area and ratio_ba < 1
  misses:
    hidden: true
    formula: not has_areas or steady_heel > heel_limit or (ratio_ba < 1 and not is_cut_short)

  results:
    cases:
      - when: has_areas
        text:
          en: >-
            The steady wind heels the ship {steady_heel}° (at most {heel_limit}°), and after a roll of {roll_angle}° the
            ratio b/a is {ratio_ba} (at least 1).
          ru: >-
            Крен от постоянного ветра равен {steady_heel}° (не более {heel_limit}°), и при амплитуде качки {roll_angle}°
            отношение b/a равно {ratio_ba} (не менее 1).
      - text:
          en: Up to {table_end}°, GZ never reaches the gust lever of {gust_lever} m.
          ru: До {table_end}° плечо остойчивости не достигает плеча порыва {gust_lever} м.

require:
  - {when: steady_heel != null, test: steady_heel <= heel_limit, clause: "2.3.1.2"}
  - {when: has_areas, test: ratio_ba >= 1}
  - {when: not has_areas, test: greatest_gz >= gust_lever}

verdict_lists:
  inputs:
    - needs: [table_heels, table_gz, flooding_angle, gm, kg, steady_lever, heel_limit, fullness]
    - when: gm <= 0
      verdict: review
      message:
        en: GM is {gm} m, so the ship has no roll period and the criterion cannot be worked.
        ru: Метацентрическая высота равна {gm} м, поэтому период качки не определён и критерий не рассчитан.
      settled_by:
        en: Load the ship so that GM is positive, and check the condition again.
        ru: Измените загрузку так, чтобы метацентрическая высота стала положительной, и повторите проверку.
  figures:
    - needs: [roll_angle, in_data_range, steady_heel]
    - when: has_areas and area_a <= 0
      verdict: review
      message:
        en: Area a is not positive, so the ratio b/a has no meaning.
        ru: Площадь a не положительна, поэтому отношение b/a не имеет смысла.
      settled_by:
        en: Check the signs of the righting levers at small angles.
        ru: Проверьте знаки плеч остойчивости при малых углах крена.
  doubts:
    - include: doubt_of_fullness
    - when: condition.windage_lever_m <= condition.draught_m / 2
      verdict: review
      message:
        en: The windage lever of {condition.windage_lever_m} m is no more than half the draught. {results}
        ru: Плечо парусности {condition.windage_lever_m} м не больше половины осадки. {results}
      settled_by:
        en: Measure the windage lever from half the draught, and not from the waterline.
        ru: Отсчитайте плечо парусности от середины осадки, а не от ватерлинии.

notes:
  - when: worked(met) and given(stability.approved_wind_pressure_pa)
    condition: true
    text:
      en: The wind pressure of {stability.approved_wind_pressure_pa} Pa is taken as set by the administration.
      ru: Давление ветра {stability.approved_wind_pressure_pa} Па принято как установленное администрацией.
  - when: verdict == "pass" and not given(stability.approved_wind_pressure_pa)
    text:
      en: The wind pressure is the Code's {stability.approved_wind_pressure_pa} Pa.
      ru: Давление ветра принято по Кодексу равным {stability.approved_wind_pressure_pa} Па.
  - when: verdict == "pass" and not given(condition.length_wl_m)
    text:
      en: The hull's waterline length is used for this condition.
      ru: Для этого случая нагрузки принята длина корпуса по ватерлинии.

levers:
  - vary: condition.windage_area_m2
  - {vary: condition.downflooding_deg, when: given(condition.downflooding_deg) and flooding_angle < greatest_angle}
  - {vary: stability.keel_area_m2, when: given(stability.keel_area_m2) and stability.bilge == "round"}

charts:
  - title: {en: "Wind and rolling: {condition.name}", ru: "Ветер и качка: {condition.name}"}
    when: has_table
    x: {label: {en: "Heel, negative to windward", ru: Угол крена (на наветренный борт отрицателен)}, unit: "°"}
    y: {label: {en: Lever, ru: Плечо}, unit: m}
    series:
      - kind: band
        when: worked(ratio_ba)
        label: {en: "a = {area_a} m·rad", ru: "a = {area_a} м·рад"}
        style: hatched
        x: curves.part(both_heels, both_gz, windward_heel, gust_heel).x
        y: gust_lever
        low: curves.part(both_heels, both_gz, windward_heel, gust_heel).y
      - kind: band
        when: worked(area_b) and limit_angle > gust_heel
        label: {en: "b = {area_b} m·rad", ru: "b = {area_b} м·рад"}
        x: curves.part(heels, gz, gust_heel, limit_angle).x
        y: curves.part(heels, gz, gust_heel, limit_angle).y
        low: gust_lever
      - kind: line
        label: {en: Righting lever GZ, ru: Плечо остойчивости}
        style: bold
        x: curves.part(both_heels, both_gz, min(0, windward_heel) if worked(ratio_ba) else 0, table_end).x
        y: curves.part(both_heels, both_gz, min(0, windward_heel) if worked(ratio_ba) else 0, table_end).y
      - {kind: points, style: hollow, tone: '"muted"', x: heels, y: gz}
      - kind: hline
        label: {en: "Steady wind, {steady_lever} m", ru: "Постоянный ветер, {steady_lever} м"}
        style: dashed
        y: steady_lever
      - {kind: hline, label: {en: "Gust, {gust_lever} m", ru: "Порыв, {gust_lever} м"}, y: gust_lever}
      - kind: points
        when: steady_heel != null
        label: {en: "Steady heel, {steady_heel}°", ru: "Статический крен, {steady_heel}°"}
        x: steady_heel
        y: steady_lever
        tone: verdict
      - {kind: points, when: has_areas, x: gust_heel, y: gust_lever}
      - kind: vline
        label: {en: "Flooding, {flooding_angle}°", ru: "Заливание, {flooding_angle}°"}
        style: dotted
        x: flooding_angle
