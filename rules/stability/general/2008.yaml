id: stability.general
edition: 2008
title: {en: General intact stability criteria, ru: Общие критерии остойчивости}
source:
  en: IMO 2008 IS Code (MSC.267(85)), part A, 2.2; for wide shallow hulls, MSC.1/Circ.1281, chapter 4
  ru: Кодекс ОНС 2008 года (MSC.267(85)), часть A, 2.2; для широких низкобортных судов MSC.1/Circ.1281, глава 4
clause: "2.2"
standing: corroborated
uses: [stability/verdicts, stability/peak, stability/fishing]

sheet:
  requirement:
    en: The areas under the GZ curve, its height, the angle of its peak and GM must each reach the Code's least value.
    ru: >-
      Площади под диаграммой остойчивости, её плечо, угол максимума и метацентрическая высота должны быть не меньше
      значений, заданных Кодексом.
  clause: {en: "part A, 2.2", ru: "часть A, 2.2"}
  main: [area_30, area_40, area_30_40]
  columns: [max_gz]

steps:
  least_area_30: {hidden: true, formula: 0.055}
  least_area_40: {hidden: true, formula: 0.09}
  least_area_30_40: {hidden: true, formula: 0.03}
  least_gz: {hidden: true, formula: 0.20}
  least_gm: {hidden: true, formula: 0.15}
  standard_peak_angle: {hidden: true, formula: 25}
  alternative_peak_angle: {hidden: true, formula: 15}

  end_of_areas:
    label: {en: Heel at which the areas end, ru: "Угол крена, ограничивающий площади"}
    symbol: φ_u
    unit: "°"
    clause: "2.2.1"
    detail: true
    formula: min(40, flooding_angle)
  area_30:
    label: {en: Area under GZ up to 30°, ru: Площадь под диаграммой до 30°}
    symbol: A_30
    unit: m·rad
    clause: "2.2.1"
    formula: radians(gz_integral(0, 30))
  area_40:
    label: {en: Area under GZ up to 40° or flooding, ru: Площадь под диаграммой до 40° или угла заливания}
    symbol: A_40
    unit: m·rad
    clause: "2.2.1"
    formula: radians(gz_integral(0, end_of_areas))
  area_30_40:
    label: {en: Area under GZ from 30° to 40° or flooding, ru: Площадь под диаграммой от 30° до 40° или угла заливания}
    symbol: A_30,40
    unit: m·rad
    clause: "2.2.1"
    cases:
      - when: flooding_angle <= 30
        formula: 0
        because: {en: the ship floods at 30° or less, ru: угол заливания не больше 30°}
      - formula: area_40 - area_30
  gz_30:
    label: {en: Greatest GZ at 30° or more, ru: Наибольшее плечо при крене 30° и более}
    symbol: GZ_30
    unit: m
    clause: "2.2.2"
    sheet: value
    formula: max(curves.part(heels, gz, 30, max(30, min(flooding_angle, table_end))).y)
    because: {en: "read from the table, no further than flooding", ru: "по таблице, не далее угла заливания"}

  criteria:
    label: {en: Criteria that apply to the peak, ru: Критерии для максимума диаграммы}
    clause: &circular {en: "MSC.1/Circ.1281, chapter 4", ru: "MSC.1/Circ.1281, глава 4"}
    sheet: omit
    cases:
      - {when: max_gz_angle >= standard_peak_angle, formula: '"standard"'}
      - when: >-
          stability.alternative_approved or (given(ship_type) and ship_type in ["tug", "offshore"])
          or hull.breadth_m / hull.depth_m >= 2.5
        formula: '"alternative"'
      - formula: '"standard"'
  least_peak_angle:
    hidden: true
    formula: alternative_peak_angle if criteria == "alternative" else standard_peak_angle
  area_max:
    label: {en: Area under GZ up to its peak, ru: Площадь под диаграммой до её максимума}
    symbol: A_m
    unit: m·rad
    clause: *circular
    formula: radians(gz_integral(0, max_gz_angle))
  area_max_required:
    label: {en: Least area up to the peak, ru: Наименьшая допустимая площадь до максимума}
    symbol: A_m,min
    unit: m·rad
    clause: *circular
    formula: least_area_30 + 0.001 * (30 - max(alternative_peak_angle, max_gz_angle))

  needed_heel: {hidden: true, formula: "max(30, end_of_areas)"}
  reach: {hidden: true, formula: needed_heel}
  ratios_of_areas_and_gm:
    hidden: true
    formula: >-
      [area_30 / least_area_30, area_40 / least_area_40, area_30_40 / least_area_30_40, gm / least_gm]
      + ([area_max / area_max_required] if criteria == "alternative" else [])
  ratios:
    hidden: true
    formula: ratios_of_areas_and_gm + [gz_30 / least_gz, max_gz_angle / least_peak_angle]
  is_cut_short:
    hidden: true
    formula: gz_30 < least_gz and table_end < flooding_angle and gz[-1] == gz_30
  misses:
    hidden: true
    formula: >-
      min(ratios_of_areas_and_gm) < 1 or (gz_30 < least_gz and not is_cut_short)
      or max_gz_angle < least_peak_angle - peak_uncertainty

  results:
    text:
      en: >-
        The areas are {area_30} m·rad to 30° (at least {least_area_30}), {area_40} to {end_of_areas}° (at least
        {least_area_40}) and {area_30_40} beyond 30° (at least {least_area_30_40}). GZ at 30° or more is {gz_30} m (at
        least {least_gz}), its peak is at {max_gz_angle}° (at least {least_peak_angle}°), and GM is {gm} m (at least
        {least_gm}).
      ru: >-
        Площади равны {area_30} м·рад до 30° (не менее {least_area_30}), {area_40} до {end_of_areas}° (не менее
        {least_area_40}) и {area_30_40} за 30° (не менее {least_area_30_40}). Плечо при крене 30° и более {gz_30} м (не
        менее {least_gz}), угол максимума {max_gz_angle}° (не менее {least_peak_angle}°), метацентрическая высота
        {gm} м (не менее {least_gm}).

require:
  - {test: area_30 >= least_area_30, clause: "2.2.1"}
  - {test: area_40 >= least_area_40, clause: "2.2.1"}
  - {test: area_30_40 >= least_area_30_40, clause: "2.2.1"}
  - {test: gz_30 >= least_gz, clause: "2.2.2"}
  - {test: max_gz_angle >= least_peak_angle, clause: "2.2.3"}
  - {test: gm >= least_gm, clause: "2.2.4"}
  - {when: criteria == "alternative", test: area_max >= area_max_required, clause: *circular}

verdict_lists:
  inputs:
    - needs: [table_heels, table_gz, flooding_angle, gm]
  figures:
    - needs: [max_gz, max_gz_angle, criteria]
  doubts:
    - when: abs(max_gz_angle - least_peak_angle) <= peak_uncertainty
      verdict: review
      message:
        en: The table places the peak only to within {peak_uncertainty}°, so it may lie below its limit. {results}
        ru: Угол максимума определён с точностью {peak_uncertainty}° и может оказаться меньше допустимого. {results}
      settled_by:
        en: Give the GZ table in finer steps near its peak.
        ru: Задайте диаграмму остойчивости с меньшим шагом вблизи максимума.
    - when: criteria == "alternative" and not stability.alternative_approved
      verdict: review
      message:
        en: GZ peaks below 25°, so only the alternative criteria for wide shallow hulls are met. {results}
        ru: Максимум диаграммы наступает до 25°, и выполнены лишь критерии для широких низкобортных судов. {results}
      settled_by:
        en: Ask the administration to accept those criteria, and then set stability.alternative_approved to true.
        ru: Согласуйте эти критерии с администрацией и задайте stability.alternative_approved = true.
    - when: curve_gm < 0.14
      verdict: review
      message:
        en: The GZ table starts as if GM were only {curve_gm} m. {results}
        ru: Начальный участок диаграммы отвечает метацентрической высоте всего {curve_gm} м. {results}
      settled_by:
        en: Check that GM is corrected for free surface, and that it belongs to the same condition as the table.
        ru: Проверьте, что метацентрическая высота исправлена и относится к тому же случаю нагрузки, что и диаграмма.
    - when: is_tender_fishing_vessel(gm)
      verdict: review
      message:
        en: GM is below the {fishing_gm} m that a single-deck fishing vessel needs. {results}
        ru: Метацентрическая высота меньше {fishing_gm} м, требуемых для однопалубного рыболовного судна. {results}
      settled_by:
        en: Check this condition against the Code's criteria for fishing vessels.
        ru: Проверьте этот случай нагрузки по критериям Кодекса для рыболовных судов.

notes:
  - when: worked(area_max)
    text:
      en: >-
        Under the criteria for wide shallow hulls, the area up to the peak is {area_max} m·rad (at least
        {area_max_required}).
      ru: >-
        По критериям для широких низкобортных судов площадь до максимума равна {area_max} м·рад (не менее
        {area_max_required}).
  - when: verdict == "pass" and criteria == "alternative"
    text:
      en: The administration is stated to have accepted those criteria.
      ru: Заявлено, что эти критерии приняты администрацией.
  - when: verdict == "pass" and not given(ship_type) and gm < fishing_gm
    text:
      en: No ship type is given, so the ship is taken not to be a fishing vessel.
      ru: Тип судна не указан, поэтому принято, что оно не рыболовное.

levers:
  - {vary: condition.downflooding_deg, when: given(condition.downflooding_deg) and flooding_angle < 40}

charts:
  - title: {en: "Righting levers and areas: {condition.name}", ru: "Диаграмма остойчивости и площади: {condition.name}"}
    when: has_table
    x: {label: {en: Heel, ru: Угол крена}, unit: "°", low: 0}
    y: {label: {en: Lever, ru: Плечо}, unit: m}
    series:
      - kind: band
        when: worked(area_30)
        label: {en: "Up to 30°: {area_30} m·rad", ru: "До 30°: {area_30} м·рад"}
        x: curves.part(heels, gz, 0, 30).x
        y: curves.part(heels, gz, 0, 30).y
        low: 0
      - kind: band
        when: worked(area_30_40) and flooding_angle > 30
        label: {en: "30° to {end_of_areas}°: {area_30_40} m·rad", ru: "От 30° до {end_of_areas}°: {area_30_40} м·рад"}
        style: hatched
        x: curves.part(heels, gz, 30, end_of_areas).x
        y: curves.part(heels, gz, 30, end_of_areas).y
        low: 0
      - {kind: line, label: {en: Righting lever GZ, ru: Плечо остойчивости}, style: bold, x: heels, y: gz}
      - {kind: points, style: hollow, tone: '"muted"', x: heels, y: gz}
      - kind: hline
        label: {en: "Least GZ at 30° or more, {least_gz} m", ru: "Требуемое плечо при 30° и более, {least_gz} м"}
        style: dashed
        y: least_gz
      - kind: points
        when: worked(max_gz_angle)
        label: {en: "Peak, {max_gz_angle}°", ru: "Максимум, {max_gz_angle}°"}
        x: max_gz_angle
        y: max_gz
        tone: verdict
      - kind: vline
        label: {en: "Flooding, {flooding_angle}°", ru: "Заливание, {flooding_angle}°"}
        style: dotted
        x: flooding_angle
