id: escort.notation
edition: 2013
title: {en: Grounds for an escort notation, ru: Основания для знака эскортного буксира в символе класса}
clause: {en: summary of the checks, ru: свод проверок}
standing: project
uses: [escort/paper]
runs_on: escort

sheet:
  requirement:
    en: A notation needs a rating at 8 or 10 knots, and the forces, the stability and the towline must all be accepted.
    ru: Для знака нужен режим при 8 или 10 уз, а силы, остойчивость и буксирный канат должны отвечать требованиям.

tables:
  stages:
    label: {en: Stages of the notation, ru: Стадии присвоения знака}
    keys: [stage]
    columns: [words]
    rows:
      - [preliminary, {en: "preliminary, on model tests", ru: "предварительная, по модельным испытаниям"}]
      - [final,       {en: "final, on full-scale trials", ru: "окончательная, по натурным испытаниям"}]

steps:
  force_verdicts:
    label: {en: "Verdicts on the forces, by rating", ru: Результаты проверки сил по режимам}
    detail: true
    formula: '[finding.verdict for finding in findings("escort.steering_force")]'
  stability_verdicts:
    label: {en: "Verdicts on stability, by loading condition", ru: Результаты проверки остойчивости по случаям нагрузки}
    detail: true
    formula: '[finding.verdict for finding in findings("escort.stability")]'
  towline_verdicts:
    label: {en: Verdict on the towline, ru: Результат проверки каната}
    detail: true
    formula: '[finding.verdict for finding in findings("escort.towline")]'
  outcomes:
    label: {en: Verdicts that occur, ru: Полученные результаты}
    detail: true
    formula: distinct(force_verdicts + stability_verdicts + towline_verdicts)
  findings_with:
    of: [outcome]
    label: {en: Findings with this verdict, ru: Выводы с этим результатом}
    formula: >-
      [finding for finding in
      findings("escort.steering_force") + findings("escort.stability") + findings("escort.towline")
      if finding.verdict == outcome]

  timed_ratings:
    label: {en: Ratings that state their speed, ru: Режимы с указанной скоростью}
    detail: true
    cases:
      - when: given(escort.ratings)
        formula: "[rating for rating in escort.ratings if given(rating.speed_knots)]"
      - formula: "[]"
  counted:
    label: {en: Ratings at 8 or 10 knots, ru: Режимы при 8 или 10 уз}
    detail: true
    clause: {en: "Russian Register 2024, part I, 3.2.17.1", ru: "Правила РС 2024 г., часть I, 3.2.17.1"}
    standing: text
    formula: "[rating for rating in timed_ratings if rating.speed_knots in [8, 10]]"
  untried:
    label: {en: Those of them that have no trial, ru: Из них без натурных испытаний}
    detail: true
    formula: "[rating for rating in counted if not given(rating.trial)]"
  force_at:
    of: [knots]
    label: {en: Steering force of the rating at this speed, ru: Управляющая сила в режиме с этой скоростью}
    symbol: FS
    unit: kN
    formula: >-
      first(finding.values.steering_force for rating in counted if rating.speed_knots == knots
      for finding in findings("escort.steering_force") if finding.subject == rating.name)
  steering_force_8:
    label: {en: Steering force at 8 knots, ru: Управляющая сила при 8 уз}
    symbol: FS_8
    unit: kN
    formula: force_at(8)
  steering_force_10:
    label: {en: Steering force at 10 knots, ru: Управляющая сила при 10 уз}
    symbol: FS_10
    unit: kN
    formula: force_at(10)

  # The escort criteria come on top of the Code's general ones, which ask for an area under GZ beyond 30°.
  early_flooding:
    label: {en: Loading conditions that flood at 30° or less, ru: Случаи нагрузки с углом заливания не более 30°}
    detail: true
    clause: {en: "IS Code, part A, 2.2.1", ru: "Кодекс ОНС, часть A, 2.2.1"}
    cases:
      - when: given(escort.loading_conditions)
        formula: >-
          [load for load in escort.loading_conditions if given(load.downflooding_deg) and load.downflooding_deg <= 30]
      - formula: "[]"

  sound:
    label:
      en: A rating is at 8 or 10 knots, every check is met, and the tug floods only beyond 30°
      ru: Есть режим при 8 или 10 уз, все проверки пройдены, и угол заливания больше 30°
    detail: true
    formula: len(counted) > 0 and all(outcome in ["pass", "info"] for outcome in outcomes) and len(early_flooding) == 0
  heel_limited:
    label:
      en: Loading conditions that meet the criteria only within the declared heel limit
      ru: Случаи нагрузки, в которых критерии выполнены только при заявленном ограничении крена
    detail: true
    formula: >-
      [finding.subject for finding in findings("escort.stability") if finding.values.uncut_criteria_met == false]
  notation:
    label: {en: Notation supported, ru: Обоснованный знак}
    cases:
      - {when: sound, formula: '"Escort tug"'}
      - formula: "null"
  stage:
    label: {en: Stage supported, ru: Обоснованная стадия}
    clause: {en: introduction, ru: введение}
    standing: paper
    cases:
      - {when: not sound, formula: "null"}
      - {when: len(untried) == 0, formula: '"final"'}
      - formula: '"preliminary"'

  listed:
    of: [outcome]
    text: "{join([named(finding) for finding in findings_with(outcome)], '; ')}"
  named:
    of: [finding]
    cases:
      - {when: finding.subject == null, text: "{finding.rule}"}
      - text: "{finding.rule} ({finding.subject})"
  flooding_warning:
    text:
      en: >-
        The tug floods at 30° or less ({early_flooding}), so it cannot have the area beyond 30° that the IS Code asks
        for in part A, 2.2.1. Protect the opening, or show that the administration accepts this angle.
      ru: >-
        Угол заливания не превышает 30° ({early_flooding}), поэтому нет площади диаграммы за 30°, которую требует 2.2.1
        части A Кодекса ОНС. Обеспечьте закрытие отверстия или подтвердите, что этот угол согласован с администрацией.

verdicts:
  - needs: [outcomes, steering_force_8, steering_force_10, notation, stage]
  - when: '"fail" in outcomes'
    verdict: fail
    message:
      en: "An escort notation is not supported. Not met: {listed('fail')}."
      ru: "Знак эскортного буксира не обоснован. Не выполнено: {listed('fail')}."
  - when: '"incomplete" in outcomes or (escort.stage == "final" and len(untried) > 0)'
    verdict: incomplete
    missing:
      - '[path for finding in findings_with("incomplete") for path in finding.missing]'
      - '[rating.trial for rating in untried if escort.stage == "final"]'
  - when: '"review" in outcomes'
    verdict: review
    message:
      en: "The notation cannot be supported until these findings are reviewed: {listed('review')}."
      ru: "Для обоснования знака нужно решение специалиста по выводам: {listed('review')}."
  - when: len(counted) == 0
    verdict: review
    message:
      en: No rating is at 8 or 10 knots.
      ru: Нет режима при 8 или 10 уз.
    settled_by:
      en: Add one, or ask the class society whether it accepts another speed.
      ru: Добавьте его или согласуйте другую скорость с классификационным обществом.
  - when: len(early_flooding) > 0
    verdict: review
    message: "{flooding_warning}"
  - verdict: pass
    message:
      en: The forces, the stability and the towline support an escort notation.
      ru: Силы, остойчивость и буксирный канат дают основания для знака эскортного буксира.

notes:
  # Where another reason decided the verdict, the message would not otherwise name the early flooding.
  - when: len(early_flooding) > 0 and (verdict != "review" or "review" in outcomes or len(counted) == 0)
    text: "{flooding_warning}"
  - when: verdict == "pass" and given(escort.heel_limit_deg)
    text:
      en: This holds on condition that the tug is kept within the declared heel limit of {escort.heel_limit_deg}°.
      ru: Это верно при условии, что крен буксира не превышает заявленных {escort.heel_limit_deg}°.
  - when: verdict == "pass" and len(heel_limited) > 0
    text:
      en: Without that limit the stability criteria are not met ({join(heel_limited, '; ')}).
      ru: Без этого ограничения критерии остойчивости не выполнены ({join(heel_limited, '; ')}).
  - when: >-
      verdict == "pass" and not given(escort.heel_limit_deg)
      and any(not given(rating.trial) for rating in escort.ratings)
    text:
      en: No heel limit is declared, so the forces from model tests are those within the default of 10°.
      ru: Ограничение крена не заявлено, поэтому силы по модельным испытаниям найдены при крене до 10° (по умолчанию).
  - when: verdict == "pass" and not given(escort.towline_factor)
    text:
      en: The towline is checked with the default factor of 2.5.
      ru: Канат проверен с коэффициентом запаса 2,5, принятым по умолчанию.
  - when: stage != escort.stage
    text:
      en: "Stage applied for: {stages[escort.stage].words}."
      ru: "Запрошенная стадия: {stages[escort.stage].words}."
  - when: sound
    text: {en: "Stage supported: {stages[stage].words}.", ru: "Обоснованная стадия: {stages[stage].words}."}
  - when: steering_force_8 != null
    text:
      en: The steering force at 8 knots is {steering_force_8} kN.
      ru: Управляющая сила при 8 уз равна {steering_force_8} кН.
  - when: steering_force_10 != null
    text:
      en: The steering force at 10 knots is {steering_force_10} kN.
      ru: Управляющая сила при 10 уз равна {steering_force_10} кН.
  - text:
      en: Only a class society grants a notation, in its own wording.
      ru: Знак присваивает только классификационное общество, в собственной формулировке.

not_checked:
  - en: The general and towing stability criteria, stern freeboard, winch construction and quick release
    ru: Общие и буксирные критерии остойчивости, надводный борт в корме, конструкция лебёдки и быстрая отдача каната
