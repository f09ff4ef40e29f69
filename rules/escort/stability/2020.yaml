id: escort.stability
edition: 2020
authority: statutory
title: {en: Stability of a tug while escorting, ru: Остойчивость буксира при эскортировании}
source:
  en: IMO 2008 IS Code, part B (recommendatory), 2.8.1, 2.8.3 and 2.8.4.4, added by MSC.415(97)
  ru: Кодекс ОНС 2008 года, часть B (рекомендательная), 2.8.1, 2.8.3 и 2.8.4.4 в редакции MSC.415(97)
clause: "2.8.4.4"
standing: corroborated
uses: [escort/heeling_moment, escort/without_heel_limit, escort/gz_chart]
runs_on: escort
for_each:
  # With neither list in the file, the one finding asks for both.
  condition: >-
    escort.loading_conditions if given(escort.loading_conditions) or given(escort.ratings)
    else missing([escort.loading_conditions, escort.ratings])

sheet:
  requirement:
    en: >-
      Under the greatest escort heeling moment, area A must be at least 1.25 times B, area C at least 1.4 times D, and
      the heel at most 15°.
    ru: >-
      При наибольшем кренящем моменте от эскортирования площадь A должна быть не менее 1,25 B, площадь C не менее
      1,4 D, а крен не более 15°.
  clause: {en: "part B, 2.8.4.4", ru: "часть B, 2.8.4.4"}
  main: [heeling_lever, ratio_ab, ratio_cd]
  columns:
    - heeling_moment
    - heeling_lever
    - area_a
    - area_b
    - area_c
    - area_d
    - uncut_heeling_moment
    - uncut_ratio_ab
    - uncut_ratio_cd
    - uncut_equilibrium_heel

steps:
  least_ratio_ab:
    label: {en: Least ratio of A to B, ru: Наименьшее допустимое отношение A к B}
    symbol: k_AB
    detail: true
    formula: 1.25
    sheet: inline
  least_ratio_cd:
    label: {en: Least ratio of C to D, ru: Наименьшее допустимое отношение C к D}
    symbol: k_CD
    detail: true
    formula: 1.40
    sheet: inline
  greatest_heel:
    label: {en: Greatest equilibrium heel, ru: Наибольший допустимый угол статического крена}
    symbol: φ_max
    unit: "°"
    detail: true
    formula: 15
    sheet: inline
  end_of_a:
    label: {en: Heel at which areas A and B end, ru: "Угол крена, ограничивающий площади A и B"}
    symbol: φ_A
    unit: "°"
    detail: true
    formula: 20
    sheet: inline

  heeling_lever:
    label: {en: "Heeling lever, constant with heel", ru: "Кренящее плечо, не зависящее от крена"}
    symbol: l
    unit: m
    clause: "2.8.3"
    formula: heeling_moment / (gravity * condition.displacement_t)
  equilibrium_heel:
    label: {en: Heel at which GZ first reaches the heeling lever, ru: Угол статического крена}
    symbol: φ_e
    unit: "°"
    formula: first(heel for heel in curves.rises(condition.heel_deg, condition.gz_m, heeling_lever, tolerance=1e-9))
    sheet: value
  second_intercept:
    label: {en: Heel at which GZ falls below the heeling lever, ru: Угол второго пересечения с кренящим плечом}
    symbol: φ_c
    unit: "°"
    detail: true
    formula: first(heel for heel in curves.falls(condition.heel_deg, condition.gz_m, heeling_lever, tolerance=1e-9))
    sheet: value
  end_of_c: {hidden: true, formula: 40}
  limit_angle:
    label: {en: Heel at which areas C and D end, ru: "Угол крена, ограничивающий площади C и D"}
    symbol: φ_d
    unit: "°"
    cases:
      - {when: second_intercept == null, formula: "min(end_of_c, condition.downflooding_deg)"}
      - formula: min(end_of_c, condition.downflooding_deg, second_intercept)
  has_areas:
    label: {en: The equilibrium heel is below 20°, ru: Угол статического крена меньше 20°}
    detail: true
    formula: equilibrium_heel != null and equilibrium_heel < end_of_a

  gz_integral:
    of: [start, end]
    label: {en: Integral of GZ, ru: Интеграл плеча остойчивости}
    symbol: ∫GZ
    unit: m·°
    sheet: value
    formula: curves.area(condition.heel_deg, condition.gz_m, start, end)
    because: {en: by trapezoids, ru: по правилу трапеций}
  # A and C are the whole areas under GZ, not the parts above the heeling lever.
  area_a:
    label: {en: Area under GZ from the equilibrium heel to 20°, ru: Площадь под диаграммой от статического крена до 20°}
    symbol: A
    unit: m·rad
    formula: radians(gz_integral(equilibrium_heel, end_of_a))
  area_b:
    label:
      en: Area under the heeling lever from the equilibrium heel to 20°
      ru: Площадь под кренящим плечом от статического крена до 20°
    symbol: B
    unit: m·rad
    formula: heeling_lever * radians(end_of_a - equilibrium_heel)
  area_c:
    label: {en: Area under GZ from upright to the limit angle, ru: Площадь под диаграммой от 0° до предельного угла}
    symbol: C
    unit: m·rad
    formula: radians(gz_integral(0, limit_angle))
  area_d:
    label:
      en: Area under the heeling lever from upright to the limit angle
      ru: Площадь под кренящим плечом от 0° до предельного угла
    symbol: D
    unit: m·rad
    formula: heeling_lever * radians(limit_angle)
  ratio_ab:
    label: {en: Ratio of A to B, ru: Отношение A к B}
    symbol: r_AB
    formula: area_a / area_b
  ratio_cd:
    label: {en: Ratio of C to D, ru: Отношение C к D}
    symbol: r_CD
    formula: area_c / area_d
  reserve:
    label: {en: Reserve on the tightest criterion, ru: Запас по определяющему критерию}
    symbol: K
    formula: min(ratio_ab / least_ratio_ab, ratio_cd / least_ratio_cd, greatest_heel / equilibrium_heel)
  falls_short:
    label: {en: A criterion is not met, ru: Хотя бы один критерий не выполнен}
    detail: true
    formula: not has_areas or reserve < 1

  is_existing_ship:
    label: {en: The keel was laid before the section took effect, ru: Киль заложен до вступления раздела в силу}
    detail: true
    clause: "2.8.1"
    standing: text
    formula: given(dates.keel_laid) and dates.keel_laid < date("2020-01-01")
  is_small_ship:
    label: {en: The tug is shorter than the 24 m that the Code covers, ru: "Длина менее 24 м, Кодекс не применяется"}
    detail: true
    clause: {en: "introduction, 1.2", ru: "введение, 1.2"}
    standing: text
    formula: given(hull.length_oa_m) and hull.length_oa_m < 24
  has_dimensions:
    hidden: true
    formula: given(hull.length_wl_m) and given(hull.breadth_m) and given(hull.depth_m)
  box_displacement:
    label:
      en: Displacement of a box of the hull's length, breadth and depth
      ru: Водоизмещение параллелепипеда с длиной, шириной и высотой борта судна
    symbol: Δ_box
    unit: t
    detail: true
    clause: {en: check of units, ru: проверка единиц}
    standing: project
    formula: sea_water_density * hull.length_wl_m * hull.breadth_m * hull.depth_m
  widest_step:
    label: {en: Widest step in the part of the curve that is used, ru: Наибольший шаг на используемом участке диаграммы}
    unit: "°"
    detail: true
    clause: {en: quality of the curve, ru: качество диаграммы}
    standing: project
    formula: max(after - before for before, after in pairs(condition.heel_deg) if before < max(end_of_a, limit_angle))

  criteria:
    cases:
      - when: equilibrium_heel == null
        text:
          en: GZ never reaches the heeling lever of {heeling_lever} m, so the tug finds no equilibrium.
          ru: Плечо остойчивости не достигает кренящего плеча {heeling_lever} м, равновесие невозможно.
      - when: not has_areas
        text:
          en: The equilibrium heel is {equilibrium_heel}° (at most {greatest_heel}°), which leaves no area A.
          ru: Угол статического крена равен {equilibrium_heel}° (не более {greatest_heel}°), площадь A отсутствует.
      - text:
          en: >-
            A/B is {ratio_ab} (at least {least_ratio_ab}), C/D is {ratio_cd} (at least {least_ratio_cd}) and the
            equilibrium heel is {equilibrium_heel}° (at most {greatest_heel}°).
          ru: >-
            A/B = {ratio_ab} (не менее {least_ratio_ab}), C/D = {ratio_cd} (не менее {least_ratio_cd}), угол
            статического крена {equilibrium_heel}° (не более {greatest_heel}°).
  top_speed:
    cases:
      - when: all(given(rating.speed_knots) for rating in escort.ratings)
        text:
          en: the highest rated speed, {max(rating.speed_knots for rating in escort.ratings)} knots
          ru: наибольшей заявленной скорости, {max(rating.speed_knots for rating in escort.ratings)} уз
      - text: {en: the highest rated speed, ru: наибольшей заявленной скорости}

require:
  - {when: has_areas, test: ratio_ab >= least_ratio_ab}
  - {when: has_areas, test: ratio_cd >= least_ratio_cd}
  - equilibrium_heel <= greatest_heel

verdicts:
  - needs: [heeling_lever, condition.heel_deg, condition.gz_m, condition.downflooding_deg]
  - when: condition.heel_deg[-1] < end_of_a
    verdict: incomplete
    missing: condition.gz_m
    message:
      en: The GZ curve ends at {condition.heel_deg[-1]}°; it is needed to {end_of_a}° at least.
      ru: Диаграмма остойчивости кончается на {condition.heel_deg[-1]}°; она нужна по меньшей мере до {end_of_a}°.
  - when: heeling_moment < 1
    verdict: review
    message:
      en: The model test gives no working drift angle, and so no heeling moment to judge.
      ru: По модельным испытаниям нет рабочего угла дрейфа, а значит, и кренящего момента для проверки.
    settled_by:
      en: Check the coefficients and the GZ curve, or submit the moment.
      ru: Проверьте коэффициенты и диаграмму остойчивости или укажите момент.
  - when: has_areas and condition.heel_deg[-1] < limit_angle
    verdict: incomplete
    missing: condition.gz_m
    message:
      en: The GZ curve ends at {condition.heel_deg[-1]}°; area C needs it to {limit_angle}°.
      ru: Диаграмма остойчивости кончается на {condition.heel_deg[-1]}°; для площади C она нужна до {limit_angle}°.
  - when: equilibrium_heel != null
    needs: met
  - include: without_heel_limit
  - when: falls_short and is_small_ship
    verdict: review
    message:
      en: >-
        The criteria are not met. {criteria} The Code covers ships of 24 m and more, and this tug is {hull.length_oa_m}
        m long.
      ru: >-
        Критерии не выполнены. {criteria} Кодекс применяется к судам длиной 24 м и более, а длина буксира
        {hull.length_oa_m} м.
    settled_by:
      en: Ask its flag administration or class society whether the criteria apply.
      ru: Уточните у администрации флага или классификационного общества, применяются ли критерии.
  - when: falls_short and is_existing_ship
    verdict: review
    message:
      en: >-
        The criteria are not met. {criteria} The keel was laid before 2020, so they bind the tug only if it was
        converted for towing after 1 January 2020.
      ru: >-
        Критерии не выполнены. {criteria} Киль заложен до 2020 года, поэтому они применяются, только если судно
        переоборудовано для буксировки после 1 января 2020 года.
    settled_by:
      en: Confirm whether the tug was converted for towing after that date.
      ru: Уточните, было ли судно переоборудовано для буксировки после этой даты.
  - when: falls_short
    verdict: fail
    message: {en: "The criteria are not met. {criteria}", ru: "Критерии не выполнены. {criteria}"}
  - when: condition.downflooding_deg < end_of_a
    verdict: review
    message:
      en: The tug floods at {condition.downflooding_deg}°, so area A counts stability that it does not have. {criteria}
      ru: Заливание начинается при {condition.downflooding_deg}°, поэтому площадь A завышена. {criteria}
    settled_by:
      en: Protect the opening, or ask the administration to accept it.
      ru: Обеспечьте закрытие отверстия или согласуйте его с администрацией.
  - when: widest_step > 10
    verdict: review
    message:
      en: The GZ curve has a step of {widest_step}°, which is too coarse. {criteria}
      ru: Шаг диаграммы {widest_step}° слишком велик. {criteria}
    settled_by:
      en: Give a point every 10° or less.
      ru: Задайте точки не реже чем через 10°.
  - when: len(short_tables) > 0
    verdict: review
    message:
      en: >-
        The model test stops short of 90° of drift ({short_tables}), so it may miss the greatest heeling moment.
        {criteria}
      ru: >-
        Модельные испытания не доведены до угла дрейфа 90° ({short_tables}), и наибольший кренящий момент мог быть
        пропущен. {criteria}
    settled_by:
      en: Extend the table or submit that moment.
      ru: Дополните таблицу или укажите этот момент.
  - when: len(doubtful_moments) > 0
    verdict: review
    message:
      en: >-
        The submitted heeling moment ({doubtful_moments}) is less than the steering force on an arm of {least_arm} m.
        {criteria}
      ru: >-
        Представленный кренящий момент ({doubtful_moments}) меньше момента управляющей силы на плече {least_arm} м.
        {criteria}
    settled_by:
      en: Check that it is in kN·m, not t·m.
      ru: Проверьте, что он указан в кН·м, а не в т·м.
  - when: has_dimensions and condition.displacement_t > box_displacement
    verdict: review
    message:
      en: >-
        The displacement of {condition.displacement_t} t is more than the {box_displacement} t that a box of the hull's
        length, breadth and depth displaces. {criteria}
      ru: >-
        Водоизмещение {condition.displacement_t} т больше {box_displacement} т, вытесняемых параллелепипедом с длиной,
        шириной и высотой борта судна. {criteria}
    settled_by:
      en: Check that it is in tonnes, not kN.
      ru: Проверьте, что оно указано в тоннах, а не в кН.
  - verdict: pass
    message: "{criteria}"

notes:
  - when: verdict != "incomplete"
    condition: true
    text:
      en: The result holds only up to {top_speed}.
      ru: Результат действителен только до {top_speed}.
  - when: verdict == "pass" and not has_dimensions
    text:
      en: The displacement is taken as declared, since the hull's waterline length, breadth or depth is not given.
      ru: "Водоизмещение принято как заявлено: не задана длина по ватерлинии, ширина или высота борта."
  - when: >-
      verdict == "pass"
      and any(given(rating.heeling_moment_knm) and stated_steering(rating) == 0 for rating in escort.ratings)
    text:
      en: A submitted heeling moment is taken as declared, since its rating states no steering force to compare it with.
      ru: "Представленный кренящий момент принят как заявлен: в его режиме нет управляющей силы для сравнения."

not_checked:
  - en: The general and towing criteria, which the stability rules judge
    ru: Общие критерии и критерии для буксировки, которые проверяют правила группы stability
  - {en: Freeboard at the stern, ru: Надводный борт в корме}
  - en: The GZ curve and any submitted heeling moment, which are taken as given
    ru: Правильность диаграммы остойчивости и представленных кренящих моментов

# Each value tried repeats the search over drift angles, so the tug's geometry is left to `shiprules solve`.
levers:
  - {vary: escort.heel_limit_deg, when: given(escort.heel_limit_deg) and len(modelled) > 0}
  - {vary: condition.downflooding_deg, when: has_areas and limit_angle == condition.downflooding_deg}
