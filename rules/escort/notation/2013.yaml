id: escort.notation
edition: 2013
title: {en: Grounds for an escort notation, ru: Основания для знака эскортного буксира в символе класса}
clause: {en: summary of the checks, ru: свод проверок}
standing: project
uses: [escort/paper]
runs_on: escort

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
    clause: {en: introduction, ru: введение}
    standing: paper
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

  sound:
    label: {en: A rating counts and every check holds, ru: "Есть режим при 8 или 10 уз, и все проверки пройдены"}
    detail: true
    formula: len(counted) > 0 and all(outcome in ["pass", "info"] for outcome in outcomes)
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
      en: "The notation waits for a person to settle these findings: {listed('review')}."
      ru: "Для обоснования знака нужно решение специалиста по выводам: {listed('review')}."
  - when: len(counted) == 0
    verdict: review
    message:
      en: No rating is at 8 or 10 knots. Add one, or ask the class society whether it accepts another speed.
      ru: Нет режима при 8 или 10 уз. Добавьте его или согласуйте другую скорость с классификационным обществом.
  - verdict: pass
    message:
      en: The forces, the stability and the towline support an escort notation.
      ru: Силы, остойчивость и буксирный канат дают основания для знака эскортного буксира.

notes:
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
