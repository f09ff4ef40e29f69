# What every plate and beam shares: the greatest of its ratios, what would pass, and the chart.
uses: [ice/shared/scantlings/edition, ice/shared/scantlings/class_trials]
expects:
  member: the item that is being checked
  members: all the items of the rule
  criteria: a record for each criterion that applies, with its key, its ratio and the figure that would just meet it
  utilisation: the greatest ratio
  spacing: the spacing of the member's frames or supports, m
  member_region: the part of the ship's length in which the member lies

tables:
  criterion_names:
    label: {en: Criteria, ru: Критерии}
    standing: project
    keys: [key]
    columns: [name, short_name]
    rows:
      - [thickness,       {en: thickness, ru: толщина}, {en: thickness, ru: толщина, context: criterion in a table}]
      - [spacing,         {en: spacing, ru: шпация}, {en: spacing, ru: шпация, context: criterion in a table}]
      - [as_built,        {en: thickness as built, ru: построечная толщина}, {en: as built, ru: толщина, context: criterion in a table}]
      - [gauged,          {en: gauged thickness, ru: замеренная толщина}, {en: gauged, ru: замер, context: criterion in a table}]
      - [modulus,         {en: section modulus, ru: момент сопротивления}, {en: modulus, ru: изгиб, context: criterion in a table}]
      - [area,            {en: shear area, ru: площадь сдвига}, {en: area, ru: сдвиг, context: criterion in a table}]
      - [web,             {en: web thickness, ru: толщина стенки}, {en: web, ru: стенка, context: criterion in a table}]
      - [tripping,        {en: tripping, ru: заваливание}, {en: tripping, ru: опоры, context: criterion in a table}]
      - [flange_width,    {en: flange width, ru: ширина пояска}, {en: flange, ru: поясок, context: criterion in a table}]
      - [flange_outstand, {en: flange outstand, ru: свес пояска}, {en: outstand, ru: свес, context: criterion in a table}]

steps:
  criterion:
    of: [key, ratio, figure]
    hidden: true
    formula: record(key=key, ratio=ratio, figure=figure)
  governing:
    label: {en: Key of the governing criterion, ru: Ключ определяющего критерия}
    sheet: omit
    formula: where_greatest(each.ratio for each in criteria).key
  governing_name:
    label: {en: Governed by, ru: Определяет}
    detail: true
    sheet: value
    formula: criterion_names[governing].short_name
  meets:
    hidden: true
    formula: utilisation <= 1

  closer_spacings:
    hidden: true
    formula: grid(0.2, spacing, 0.01)
  meets_at:
    of: [closer]
    hidden: true
    formula: rework(is_decided and meets, spacing=closer)
  passing_spacing_m:
    label: {en: Greatest spacing at which it would pass, ru: "Наибольшая шпация, при которой требование выполняется"}
    symbol: s_pass
    unit: m
    standing: project
    sheet: value
    cases:
      - when: meets_at(closer_spacings[0])
        formula: first(round(each, 2) for each in reversed(closer_spacings) if meets_at(each))
      - formula: null
  rounded_up:
    of: [figure]
    hidden: true
    formula: ceil(figure) if figure >= 1000 else ceil(10 * figure) / 10 if figure >= 100 else ceil(100 * figure) / 100
  need:
    of: [unmet]
    cases:
      - when: unmet.key in ["thickness", "as_built"]
        text: {en: "a thickness of at least {rounded_up(unmet.figure)} mm", ru: "толщина не менее {rounded_up(unmet.figure)} мм"}
      - when: unmet.key == "gauged"
        text:
          en: renewal, because it is gauged at less than {rounded_up(unmet.figure)} mm
          ru: замена листа, так как замеренная толщина меньше {rounded_up(unmet.figure)} мм
      - when: unmet.key == "spacing"
        text: {en: "supports at most {unmet.figure} m apart", ru: "шаг опор не более {unmet.figure} м"}
      - when: unmet.key == "modulus"
        text:
          en: a section modulus of at least {rounded_up(unmet.figure)} cm³
          ru: момент сопротивления не менее {rounded_up(unmet.figure)} см³
      - when: unmet.key == "area"
        text:
          en: a shear area of at least {rounded_up(unmet.figure)} cm²
          ru: площадь сдвига не менее {rounded_up(unmet.figure)} см²
      - when: unmet.key == "web"
        text:
          en: a web at least {rounded_up(unmet.figure)} mm thick as built
          ru: построечная толщина стенки не менее {rounded_up(unmet.figure)} мм
      - when: unmet.key == "tripping"
        text:
          en: supports against tripping at most {unmet.figure} m apart
          ru: подкрепления от заваливания с шагом не более {unmet.figure} м
      - when: unmet.key == "flange_width"
        text:
          en: a flange at least {rounded_up(unmet.figure)} mm wide
          ru: ширина пояска не менее {rounded_up(unmet.figure)} мм
      - text:
          en: a flange at least {rounded_up(unmet.figure)} mm thick as built
          ru: построечная толщина пояска не менее {rounded_up(unmet.figure)} мм
  unmet_needs:
    hidden: true
    formula: "[need(each) for each in criteria if each.ratio > 1]"
  shortfall_in_size:
    text:
      en: The utilisation is {utilisation}, governed by {criterion_names[governing].name}. The member needs {join(unmet_needs, " and ")}.
      ru: 'Коэффициент использования {utilisation}, определяет {criterion_names[governing].name}. Требуется: {join(unmet_needs, "; ")}.'
  spacing_words:
    text: {en: "a spacing of {passing_spacing_m} m", ru: "шпации {passing_spacing_m} м"}
  shortfall:
    cases:
      - when: passing_spacing_m == null
        text: "{shortfall_in_size}"
      - text:
          en: "{shortfall_in_size} With its present scantlings it would pass at {spacing_words}."
          ru: "{shortfall_in_size} При нынешних размерах требование выполнялось бы при {spacing_words}."

  point_on_chart:
    hidden: true
    formula: record(region=member_region, utilisation=utilisation) if is_decided and known(utilisation) and known(member_region) else null
  utilisations:
    hidden: true
    formula: present([rework(point_on_chart, member=each) for each in members])

require: utilisation <= 1

verdict_lists:
  figures:
    - needs: [utilisation, governing_name]
  passing_spacing:
    - {when: not meets, show: [passing_spacing_m]}

charts:
  - title: {en: "Required over fitted: {member.name}", ru: "Отношение требуемого к фактическому: {member.name}"}
    when: worked(utilisation) and len(criteria) > 1
    x: {}
    y: {label: {en: Required / fitted, ru: Треб. / факт.}, low: 0, high: "1.15 * max(1, utilisation)"}
    series:
      - kind: bars
        x: "[criterion_names[each.key].name for each in criteria]"
        y: "[each.ratio for each in criteria]"
        tone: '["pass" if each.ratio <= 1 else "fail" for each in criteria]'
      - {kind: hline, label: {en: Limit, ru: Предел}, y: 1}
