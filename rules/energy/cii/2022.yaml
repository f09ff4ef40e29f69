id: energy.cii
edition: 2022
in_force_from: 2022-11-01
authority: statutory
title: {en: Carbon intensity indicator (CII), ru: Показатель углеродной интенсивности (CII)}
source:
  en: MARPOL Annex VI, regulation 28; guidelines G1-G4 (MEPC.352(78), 353(78), 338(76) with 400(83), 354(78))
  ru: МАРПОЛ, Приложение VI, правило 28; Руководства G1–G4 (MEPC.352(78), 353(78), 338(76) с 400(83), 354(78))
clause: {en: "Annex VI, regulation 28", ru: "Приложение VI, правило 28"}
standing: corroborated
uses: [energy/scope, energy/cii_rating]
runs_on: energy.annual_reports
for_each: {report: energy.annual_reports}

steps:
  least_tonnage:
    replaces: true
    standing: text
    formula: 5000
  first_rated_year:
    label: {en: First year that is rated, ru: Первый год присвоения рейтинга}
    detail: true
    formula: 2023
  report_of:
    of: [calendar_year]
    hidden: true
    formula: first(other for other in energy.annual_reports if given(other.year) and other.year == calendar_year)
  rating_of:
    of: [calendar_year]
    label: {en: Rating of an earlier year, ru: Рейтинг за прошлый год}
    cases:
      - when: report_of(calendar_year) == null
        formula: null
      # A likely slip of units must not break a run.
      - when: rework(known(rating) and not is_likely_slip, report=report_of(calendar_year))
        formula: rework(rating, report=report_of(calendar_year))
      - formula: null
  precedes_rating:
    of: [calendar_year]
    label: {en: The ship had no rating to earn that year, ru: В этом году рейтинг судну не присваивался}
    formula: calendar_year < first_rated_year or (given(dates.delivery) and calendar_year < year(dates.delivery))
  breaks_run:
    of: [calendar_year]
    label: {en: The year breaks a run of D ratings, ru: Год прерывает серию рейтингов D}
    formula: precedes_rating(calendar_year) or rating_of(calendar_year) in ["A", "B", "C"]
  run_is_broken:
    label: {en: One of the two preceding years breaks the run, ru: Один из двух прошлых лет прерывает серию}
    formula: breaks_run(reported_year - 1) or breaks_run(reported_year - 2)
  earlier_ratings:
    label: {en: Ratings of the two preceding years, ru: Рейтинги за два прошлых года}
    detail: true
    formula: "[rating_of(reported_year - 1), rating_of(reported_year - 2)]"
  plan_boundary:
    label:
      en: Value from which a corrective plan is due
      ru: Значение, с которого нужен план корректирующих действий
    symbol: CII_plan
    unit: g/(t·nm)
    detail: true
    formula: boundary_de if run_is_broken else boundary_cd
  run_length:
    label: {en: D ratings in a row, ru: Число рейтингов D подряд}
    detail: true
    formula: 2 if not precedes_rating(reported_year - 1) and rating_of(reported_year - 1) == "D" else 1
  cause_of_plan:
    cases:
      - when: rating == "E"
        text: {en: "Rated E at {attained} g/(t·nm)", ru: "Рейтинг E при {attained} г/(т·миля)"}
      - text:
          en: Rated D for the third year in a row, at {attained} against {boundary_cd} g/(t·nm)
          ru: Рейтинг D третий год подряд, {attained} при границе {boundary_cd} г/(т·миля)
  charted_years:
    hidden: true
    formula: "[row.year for row in cii_reductions]"
  charted_reports:
    hidden: true
    formula: >-
      [other for other in energy.annual_reports
      if given(other.year) and other.year in cii_reductions and known(rework(attained, report=other))]
  band_edges:
    of: [calendar_year]
    hidden: true
    formula: >-
      rework([0.85 * boundary_ab, boundary_ab, boundary_bc, boundary_cd, boundary_de, 1.1 * boundary_de],
      reported_year=calendar_year)

require: attained < plan_boundary

verdicts:
  - when: not has_reference_line
    verdict: not_applicable
    message: "{type_not_covered}"
  - include: exemptions
  - needs: gt
  - when: reported_year not in cii_reductions
    verdict: review
    message:
      en: No reduction factor is set for {reported_year}; the guidelines cover 2019 to 2030.
      ru: Для {reported_year} года коэффициент снижения не установлен; руководство охватывает 2019–2030 годы.
  - needs: rating
  - when: reported_year < first_rated_year
    verdict: info
    figure: attained
    message:
      en: It would be rated {rating} at {attained} g/(t·nm); ratings count from {first_rated_year}.
      ru: Рейтинг был бы {rating} при {attained} г/(т·миля); рейтинги учитываются с {first_rated_year} года.
  - when: reported_year >= year(as_of)
    verdict: info
    figure: attained
    message:
      en: On course for {rating} at {attained} g/(t·nm); the year is not over.
      ru: Ожидаемый рейтинг — {rating} при {attained} г/(т·миля); год ещё не закончился.
  - needs: met
  - when: is_likely_slip
    verdict: review
    message:
      en: The CII, {attained}, is under a tenth of the required {required}. Check the units of fuel and distance.
      ru: CII {attained} меньше десятой части требуемого {required}. Проверьте единицы топлива и расстояния.
  - when: rating in ["A", "B", "C"]
    verdict: pass
    message:
      en: Rated {rating} at {attained} g/(t·nm); the required CII is {required}.
      ru: Рейтинг {rating} при {attained} г/(т·миля); требуемый CII — {required}.
  - when: rating == "D" and run_is_broken
    verdict: pass
    message:
      en: >-
        Rated D at {attained} g/(t·nm). Warning: as far as the file shows, this is D number {run_length} in a row, and
        the third calls for a corrective plan.
      ru: >-
        Рейтинг D при {attained} г/(т·миля). Внимание: по данным файла это {run_length}-й рейтинг D подряд, а после
        третьего нужен план корректирующих действий.
  - when: rating == "D" and null in earlier_ratings
    verdict: incomplete
    missing: energy.annual_reports
    message:
      en: Rated D. Add usable reports for {reported_year - 2} and {reported_year - 1} to show whether it is a third D.
      ru: >-
        Рейтинг D. Добавьте пригодные отчёты за {reported_year - 2} и {reported_year - 1} годы, чтобы установить, третий
        ли он подряд.
  - when: rating == "D" and "E" in earlier_ratings
    verdict: review
    message:
      en: Rated D after an E. Whether an E counts towards three Ds in a row is for the Administration to decide.
      ru: Рейтинг D после рейтинга E. Засчитывается ли E в серию из трёх D, решает Администрация.
  - when: stated_ice_class != "none"
    verdict: review
    message:
      en: "{cause_of_plan}. The ship has an ice class, and the ice corrections may lift the rating."
      ru: "{cause_of_plan}. Судно имеет ледовый класс, и ледовые поправки могут улучшить рейтинг."
  - verdict: fail
    message:
      en: "{cause_of_plan}: a corrective plan is due."
      ru: "{cause_of_plan}: нужен план корректирующих действий."

notes:
  - text:
      en: The G5 corrections (MEPC.355(78)) and biofuel factors are not applied.
      ru: Поправки G5 (MEPC.355(78)) и коэффициенты для биотоплива не применены.

not_checked:
  - en: Corrections for ice, excluded voyages and cargo loads (G5)
    ru: Поправки на лёд, исключаемые рейсы и грузовые нагрузки (G5)
  - {en: Biofuel factors, ru: Коэффициенты для биотоплива}

levers:
  - vary: "[report.fuel_t[fuel] for fuel, tonnes in items(report.fuel_t) if tonnes > 0]"

charts:
  - title: {en: CII bands by year, ru: Рейтинги CII по годам}
    when: worked(rating)
    x: {label: {en: Year, ru: Год}}
    y: {label: CII, unit: g/(t·nm)}
    series:
      - kind: band
        for_each: {band: 'numbered(["A", "B", "C", "D", "E"])'}
        label: "{band[1]}"
        x: charted_years
        low: "[band_edges(calendar_year)[band[0]] for calendar_year in charted_years]"
        y: "[band_edges(calendar_year)[band[0] + 1] for calendar_year in charted_years]"
        tone: band[0] / 4
      - kind: points
        label: {en: Other reports, ru: Другие отчёты}
        x: "[other.year for other in charted_reports if other != report]"
        y: "[rework(attained, report=other) for other in charted_reports if other != report]"
        style: hollow
      - {kind: points, label: {en: This report, ru: Этот отчёт}, x: reported_year, y: attained, tone: verdict}
