id: eu.ets
edition: 2023
title: {en: EU ETS allowances and their cost, ru: Квоты системы торговли выбросами ЕС и их стоимость}
source:
  en: Directive 2003/87/EC as amended by 2023/959, Articles 3ga, 3gb and 12; Regulation (EU) 2015/757, Annex I
  ru: Директива 2003/87/ЕС в редакции 2023/959, статьи 3ga, 3gb и 12; Регламент (ЕС) 2015/757, приложение I
clause: {en: "Regulation (EU) 2015/757, Annex I", ru: "Регламент (ЕС) 2015/757, приложение I"}
standing: corroborated
uses: [eu/scope]
for_each: {report: eu.annual_reports}

tables:
  phases:
    label: {en: Share of the emissions to be covered by allowances, ru: "Доля выбросов, покрываемая квотами"}
    clause: &article_3gb {en: Article 3gb, ru: статья 3gb}
    keys: [year]
    columns: [share]
    rows:
      - [2024,      0.4]
      - [2025,      0.7]
      - [x >= 2026, 1]
  warming:
    label: {en: Tonnes of CO₂ that a tonne of each gas counts as, ru: "Масса CO₂, к которой приравнена тонна газа"}
    keys: [year]
    columns: [methane, nitrous_oxide]
    rows:
      - [x >= 2026, 28, 265]

steps:
  is_covered_anyway:
    hidden: true
    formula: report.year >= 2027 and ship_type == "offshore"
  # Two reliefs depend on facts that the file does not hold, so the allowances are worked with and without them.
  with_reliefs: {hidden: true, formula: false}
  mass:
    of: [batch]
    label: {en: Fuel in scope, ru: Учитываемое топливо}
    symbol: m
    unit: t
    clause: {en: Article 3ga, ru: статья 3ga}
    cases:
      - when: with_reliefs and report.year <= 2030
        clause: {en: Article 12(3-b) to (3-d), ru: статья 12(3-b)–(3-d)}
        formula: batch.intra_t + batch.port_t + batch.extra_t / 2
      - formula: batch.intra_t + batch.port_t + batch.extra_t / 2 + batch.outermost_t + batch.exempt_t
  charged_co2:
    of: [batch]
    label: {en: CO₂ charged per tonne of fuel, ru: Учитываемый CO₂ на тонну топлива}
    symbol: c_CO₂
    cases:
      - when: origin(batch) == "bio"
        formula: 0
        because: {en: a biofuel's CO₂ is not charged, ru: CO₂ биотоплива не учитывается}
      - {when: with_reliefs and origin(batch) == "rfnbo", standing: unconfirmed, formula: 0}
      - formula: co2(batch)
  co2_t:
    label: {en: CO₂ in scope, ru: Учитываемый выброс CO₂}
    symbol: M_CO₂
    unit: t
    always: true
    formula: sum(mass(batch) * charged_co2(batch) for batch in report.fuels)
  ch4_t:
    label: {en: Methane in scope, ru: Учитываемый выброс метана}
    symbol: M_CH₄
    unit: t
    always: true
    formula: sum(mass(batch) * ch4(batch) for batch in report.fuels)
  n2o_t:
    label: {en: Nitrous oxide in scope, ru: Учитываемый выброс закиси азота}
    symbol: M_N₂O
    unit: t
    always: true
    formula: sum(mass(batch) * n2o(batch) for batch in report.fuels)
  covered_t:
    label: {en: Emissions covered, ru: Охваченные выбросы}
    symbol: M
    unit: t CO₂eq
    always: true
    cases:
      - when: report.year not in warming
        formula: co2_t
        because: {en: only CO₂ counts up to 2025, ru: по 2025 год учитывается только CO₂}
      - formula: co2_t + warming[report.year].methane * ch4_t + warming[report.year].nitrous_oxide * n2o_t
        because: {en: all three gases count from 2026, ru: с 2026 года учитываются все три газа}
  phase_in:
    label: {en: Share to be covered in the year, ru: "Доля, покрываемая в этом году"}
    symbol: p
    clause: *article_3gb
    always: true
    formula: phases[report.year].share
  ice_factor:
    label: {en: Factor for the ice class, ru: Коэффициент за ледовый класс}
    symbol: f_ice
    clause: {en: Article 12(3-e), ru: статья 12(3-e)}
    always: true
    cases:
      - when: report.year <= 2030 and has_strong_ice_class
        formula: 0.95
        because: {en: "the ship has ice class {ice_class}", ru: "судно имеет ледовый класс {ice_class}"}
      - formula: 1
        because:
          en: the relief is for class IA or above, up to 2030
          ru: льгота даётся для класса IA и выше по 2030 год
  allowances:
    label: {en: Allowances, ru: Квоты}
    symbol: N
    unit: allowances
    clause: *article_3gb
    always: true
    formula: covered_t * phase_in * ice_factor
  allowances_least:
    label: {en: Allowances if every relief applies, ru: Квоты при всех льготах}
    symbol: N_min
    unit: allowances
    clause: &article_12 {en: Article 12, ru: статья 12}
    always: true
    formula: rework(allowances, with_reliefs=true)
  cost_eur:
    label: {en: Cost of the allowances, ru: Стоимость квот}
    symbol: C
    unit: EUR
    clause: *article_12
    always: true
    formula: allowances * report.allowance_price_eur if given(report.allowance_price_eur) else null
  allowances_due:
    label: {en: Allowances to surrender, ru: Квоты к сдаче}
    symbol: N_due
    unit: allowances
    clause: *article_12
    standing: project
    detail: true
    sheet: value
    formula: floor(allowances + 0.5)
    because: {en: rounded to the nearest whole allowance, ru: округлено до целой квоты}
  least_due:
    hidden: true
    formula: rework(allowances_due, with_reliefs=true)
  shortfall:
    hidden: true
    formula: allowances_due - report.surrendered_allowances
  deadline_has_passed:
    hidden: true
    formula: as_of > date(in_full(report.year + 1) + "-09-30")

  amount:
    cases:
      - when: cost_eur == null
        text: {en: "{grouped(allowances_due)} allowances", ru: "квот: {grouped(allowances_due)}"}
      - text:
          en: €{grouped(cost_eur)} for {grouped(allowances_due)} allowances
          ru: "{grouped(cost_eur)} евро, квот: {grouped(allowances_due)}"
  answer:
    cases:
      - when: cost_eur == null
        text:
          en: "{grouped(allowances_due)} allowances are needed for {report.year}."
          ru: "Число квот за {report.year} год — {grouped(allowances_due)}."
      - text:
          en: >-
            The allowances for {report.year} cost about €{grouped(cost_eur)}: {grouped(allowances_due)} at
            €{in_full(report.allowance_price_eur)} each.
          ru: >-
            Квоты за {report.year} год стоят около {grouped(cost_eur)} евро: {grouped(allowances_due)} шт. по
            {in_full(report.allowance_price_eur)} евро.
  charted:
    hidden: true
    formula: >-
      [each for each, finding in zip(eu.annual_reports, findings("eu.ets")) if finding.values.allowances != null]
  charted_names:
    hidden: true
    formula: "[each.name for each in charted]"

require:
  - {test: report.surrendered_allowances >= allowances_due, unit: allowances}

sheet:
  requirement:
    en: Allowances for the year's emissions must be surrendered by 30 September of the next year.
    ru: Квоты за выбросы года должны быть сданы до 30 сентября следующего года включительно.
  clause: *article_12
  applies:
    en: The ship has a gross tonnage of 5,000 or more and calls at EU ports.
    ru: Судно валовой вместимостью 5000 и более заходит в порты ЕС.
  headline: "{amount}"
  main: [allowances, cost_eur]
  columns: [covered_t, phase_in, allowances, cost_eur]
  symbols: {allowance_price_eur: P, surrendered_allowances: N_given, methane: GWP_CH₄, nitrous_oxide: GWP_N₂O}

verdicts:
  - when: report.year not in phases
    verdict: not_applicable
    message: {en: The ETS covers ships from 2024., ru: Система торговли выбросами охватывает суда с 2024 года.}
  - when: given(hull.gross_tonnage) and hull.gross_tonnage < 5000
    verdict: not_applicable
    message:
      en: The ETS covers ships of 5,000 GT and above, and this one has {grouped(hull.gross_tonnage)}.
      ru: Система охватывает суда валовой вместимостью от 5000, а у этого судна она {grouped(hull.gross_tonnage)}.
  - include: covered_ships
  - include: unlisted_fuels
  - needs: [allowances_due, allowances_least, cost_eur, ch4_t, n2o_t]
  - when: year_is_open
    verdict: info
    figure: allowances
    message:
      en: "{answer} This is a forecast, because the year is not over. They are due by 30 September {report.year + 1}."
      ru: "{answer} Это прогноз, так как год не закончился. Срок сдачи — 30 сентября {report.year + 1} года."
  - when: not given(report.surrendered_allowances)
    verdict: info
    figure: allowances
    message:
      en: "{answer} The deadline for surrendering them is 30 September {report.year + 1}."
      ru: "{answer} Срок сдачи — 30 сентября {report.year + 1} года."
  - when: met
    verdict: pass
    message:
      en: "{answer} {grouped(report.surrendered_allowances)} have been surrendered, which is enough."
      ru: "{answer} Сдано {grouped(report.surrendered_allowances)}, этого достаточно."
  - when: not deadline_has_passed
    verdict: info
    message:
      en: "{answer} {grouped(shortfall)} are still to be surrendered by 30 September {report.year + 1}."
      ru: "{answer} До 30 сентября {report.year + 1} года осталось сдать {grouped(shortfall)}."
  - when: report.surrendered_allowances < least_due
    verdict: fail
    message:
      en: "{answer} {grouped(shortfall)} of them were not surrendered by 30 September {report.year + 1}."
      ru: "{answer} К 30 сентября {report.year + 1} года не сдано {grouped(shortfall)}."
  - verdict: review
    message:
      en: "{answer} The {grouped(report.surrendered_allowances)} surrendered are enough only with a relief."
      ru: "{answer} Сданных квот ({grouped(report.surrendered_allowances)}) достаточно только с учётом льготы."
    settled_by:
      en: Compare them with the emissions that the verifier has confirmed for surrender.
      ru: Сравните их с выбросами, которые верификатор подтвердил для сдачи квот.

notes:
  - when: worked(allowances) and cost_eur == null
    text:
      en: Give the price of an allowance (allowance_price_eur) to see the cost.
      ru: Чтобы узнать стоимость, укажите цену квоты (allowance_price_eur).
  - when: worked(allowances) and allowances_least < allowances
    text:
      en: >-
        The number falls to {grouped(least_due)} if the reliefs for RFNBOs, outermost regions and exempted routes apply,
        which the file cannot show.
      ru: >-
        Число квот снизится до {grouped(least_due)}, если применимы льготы для RFNBO, отдалённых регионов и
        освобождённых маршрутов; по файлу этого установить нельзя.
  - when: worked(allowances) and ice_factor < 1
    condition: true
    text:
      en: The relief of 5 % for the ice class is counted, and the company must claim it.
      ru: Учтена льгота 5 % за ледовый класс; компания должна её заявить.
  - when: worked(allowances) and ice_factor < 1 and ice_class_is_equivalent
    condition: true
    text: "{equivalence}"
  - when: verdict == "pass"
    text:
      en: Allowances are surrendered for a whole fleet, and the number given is taken as this ship's share.
      ru: Квоты сдаются за весь флот компании; указанное число принято как доля этого судна.
  - text: {en: The verifier's figures prevail., ru: Приоритет имеют данные верификатора.}

levers:
  - advice:
      en: Surrender {grouped(shortfall)} more allowances. The fine for being late is not calculated here.
      ru: "Сдайте недостающие квоты: {grouped(shortfall)}. Штраф за просрочку здесь не рассчитывается."

charts:
  - title: {en: Allowances by year, ru: Квоты по годам}
    when: worked(allowances)
    x: {}
    y: {label: {en: Allowances, ru: Квоты}, low: 0}
    series:
      - kind: bars
        label: {en: Needed, ru: Требуется}
        x: charted_names
        y: "[rework(allowances, report=each) for each in charted]"
      - kind: bars
        label: {en: Of which for methane, ru: В том числе за метан}
        when: any(each.year in warming for each in charted)
        x: charted_names
        y: "[round(rework(allowances, report=each, co2_t=0, n2o_t=0)) for each in charted]"
        style: hatched
      - kind: bars
        label: {en: Of which for nitrous oxide, ru: В том числе за закись азота}
        when: any(each.year in warming for each in charted)
        x: charted_names
        y: "[round(rework(allowances, report=each, co2_t=0, ch4_t=0)) for each in charted]"
        style: hatched
      - kind: bars
        label: {en: Surrendered, ru: Сдано}
        x: charted_names
        y: "[each.surrendered_allowances if given(each.surrendered_allowances) else null for each in charted]"
        when: any(given(each.surrendered_allowances) for each in charted)
        style: hollow
