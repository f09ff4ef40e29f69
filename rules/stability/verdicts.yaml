# The verdicts that the four checks share. Each criterion is also written as a ratio that must be 1 or more.
#
# Straight lines overstate a hollow curve and understate a peak, by several per cent at steps of 10°. So each check is
# worked on the table as given and on a smoothed table, and it passes or fails only if the two agree.
uses: [stability/gz_curve]
authority: statutory
clause: {en: reading of the GZ table, ru: чтение диаграммы остойчивости}
standing: project
runs_on: stability
expects:
  ratios: each criterion as a ratio that must be 1 or more
  misses: a criterion is not met, and a longer table could not change that
  is_cut_short: a criterion is not met, but the table ends before the angle up to which it may be counted
  needed_heel: the angle that the table must reach, °
  reach: the greatest angle at which the steps of the table matter, °, or null if there is none
  results: the criteria in words, each with its result

steps:
  reserve:
    label: {en: Least ratio of a result to its limit, ru: Наименьший запас по критериям}
    symbol: K
    sheet: value
    formula: min(ratios) if ratios != [] else null
  is_workable:
    hidden: true
    formula: table_end >= needed_heel
  meets_criteria:
    hidden: true
    formula: is_workable and all(ratio >= 1 for ratio in ratios)
  smooth_is_workable:
    hidden: true
    formula: rework(is_workable, heels=smooth_table.x, gz=smooth_table.y)
  smooth_reserve:
    label: {en: The same on a smooth curve through the points, ru: То же по плавной кривой через точки таблицы}
    symbol: K_s
    sheet: value
    formula: rework(reserve, heels=smooth_table.x, gz=smooth_table.y) if smooth_is_workable else null
  both_tables_miss:
    hidden: true
    formula: misses and smooth_is_workable and rework(misses, heels=smooth_table.x, gz=smooth_table.y)
  both_tables_meet:
    hidden: true
    formula: meets_criteria and rework(meets_criteria, heels=smooth_table.x, gz=smooth_table.y)
  widest_step:
    label: {en: Widest step in the part of the table that is used, ru: Наибольший шаг на используемом участке таблицы}
    unit: "°"
    sheet: value
    formula: widest_step_below(reach)

  in_effect_from:
    hidden: true
    formula: date("2010-07-01")
  is_existing_ship:
    label: {en: The keel was laid before the criteria took effect, ru: Киль заложен до вступления критериев в силу}
    detail: true
    clause: MSC.267(85)
    standing: text
    formula: given(dates.keel_laid) and dates.keel_laid < in_effect_from
  ship_length:
    hidden: true
    cases:
      - {when: given(stability.load_line_length_m), formula: stability.load_line_length_m}
      - {when: given(hull.length_oa_m), formula: hull.length_oa_m}
      - formula: null
  is_small_ship:
    label: {en: The ship is shorter than the 24 m that the Code covers, ru: "Длина судна менее 24 м, Кодекс не применяется"}
    detail: true
    clause: {en: "introduction, 1.2", ru: "введение, 1.2"}
    standing: text
    formula: ship_length != null and ship_length < 24

verdict_lists:
  inputs: []
  figures: []
  doubts: []

verdicts:
  - include: inputs
  - when: not has_table
    verdict: incomplete
    missing: [condition.heel_deg, condition.gz_m]
    message:
      en: One column of the GZ table comes from the escort section, and the two columns differ in length.
      ru: Один столбец диаграммы остойчивости взят из раздела escort, и длины столбцов не совпадают.
  - when: table_end < needed_heel
    verdict: incomplete
    missing: condition.gz_m
    message:
      en: The GZ table ends at {table_end}°, and the criteria need it to {needed_heel}°.
      ru: Диаграмма остойчивости кончается на {table_end}°, а для критериев она нужна до {needed_heel}°.
    settled_by: &longer_table
      en: Extend the GZ table to greater angles of heel.
      ru: Продолжите диаграмму остойчивости до больших углов крена.
  - include: figures
  - needs: [met, reserve, smooth_reserve, curve_gm]
  - when: reach != null
    needs: widest_step

  - when: both_tables_miss and is_small_ship and not stability.binding
    verdict: review
    message:
      en: The criteria are not met. {results} The Code covers ships of 24 m and more, and this one is {ship_length} m long.
      ru: Критерии не выполнены. {results} Кодекс применяется к судам длиной 24 м и более, а длина судна {ship_length} м.
    settled_by: &ask_if_binding
      en: Ask the flag or class whether these criteria apply, and set stability.binding to true if they do.
      ru: Уточните у флага или класса, применяются ли эти критерии, и если да, задайте stability.binding = true.
  - when: both_tables_miss and is_existing_ship and not stability.binding
    verdict: review
    message:
      en: The criteria are not met. {results} The keel was laid before they took effect on {in_effect_from}.
      ru: Критерии не выполнены. {results} Киль заложен до их вступления в силу ({in_effect_from}).
    settled_by: *ask_if_binding
  - when: both_tables_miss
    verdict: fail
    message: {en: "The criteria are not met. {results}", ru: "Критерии не выполнены. {results}"}
  - when: is_cut_short
    verdict: incomplete
    missing: condition.gz_m
    message:
      en: The GZ table ends at {table_end}°, which is too early to show that the criteria are met. {results}
      ru: Диаграмма кончается на {table_end}°, и этого мало, чтобы подтвердить выполнение критериев. {results}
    settled_by: *longer_table
  - when: not both_tables_meet
    verdict: review
    message:
      en: The result depends on how the curve runs between the points of the GZ table. {results}
      ru: Результат зависит от хода кривой между точками диаграммы остойчивости. {results}
    settled_by:
      en: Give the GZ table in finer steps.
      ru: Задайте диаграмму остойчивости с меньшим шагом.
  - when: widest_step > 10
    verdict: review
    message:
      en: The GZ table has a step of {widest_step}°, which is too coarse to rely on. {results}
      ru: Шаг диаграммы остойчивости {widest_step}° слишком велик. {results}
    settled_by: &five_degree_steps
      en: Give a point of the GZ table every 5° or less.
      ru: Задайте точки диаграммы остойчивости не реже чем через 5°.
  - when: widest_step_below(20) > 5 and any(ratio < 1.1 for ratio in ratios)
    verdict: review
    message:
      en: The margin is under 10 %, which steps of {widest_step_below(20)}° below 20° cannot confirm. {results}
      ru: Запас меньше 10 %, и при шаге {widest_step_below(20)}° на углах до 20° он не подтверждается. {results}
    settled_by: *five_degree_steps
  - when: given(condition.gm_m) and curve_gm > 1.25 * gm + 0.3
    verdict: review
    message:
      en: The GZ table starts as if GM were {curve_gm} m, but GM is given as {gm} m. {results}
      ru: Начальный участок диаграммы отвечает метацентрической высоте {curve_gm} м, а задано {gm} м. {results}
    settled_by:
      en: Check that the table holds GZ and not KN, in metres, and for this loading condition.
      ru: Проверьте, что в таблице даны плечи остойчивости, а не плечи формы, в метрах и для этого случая нагрузки.
  - include: doubts
  - verdict: pass
    message: "{results}"

notes:
  - when: worked(both_tables_meet) and not both_tables_meet and smooth_reserve != null
    text:
      en: The least ratio of a result to its limit is {reserve} on straight lines and {smooth_reserve} on a smooth curve.
      ru: Наименьшее отношение результата к норме равно {reserve} по ломаной и {smooth_reserve} по плавной кривой.
  - when: verdict == "fail" and reach != null and widest_step > 5
    text:
      en: The GZ table has steps of {widest_step}°, and a finer table may change this result.
      ru: Шаг диаграммы остойчивости достигает {widest_step}°, и при меньшем шаге результат может измениться.
  - when: verdict != "not_applicable" and takes_from_escort
    text:
      en: Figures that this condition leaves out are taken from the escort condition of the same name.
      ru: Не указанные для этого случая данные взяты из одноимённого случая раздела escort.
