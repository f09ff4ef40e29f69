id: eu.fueleu
edition: 2023
title: {en: FuelEU Maritime balance and penalty, ru: Баланс и штраф по FuelEU Maritime}
source:
  en: >-
    Regulation (EU) 2023/1805, Articles 2, 4, 5, 20 and 23, and Annexes I, II, IV and V as restated in "FuelEU
    calculation methodologies" (European Sustainable Shipping Forum, working draft, May 2025)
  ru: >-
    Регламент (ЕС) 2023/1805, статьи 2, 4, 5, 20 и 23, и приложения I, II, IV и V в изложении «FuelEU calculation
    methodologies» (European Sustainable Shipping Forum, рабочий проект, май 2025)
clause: {en: Annex IV, ru: приложение IV}
standing: corroborated
uses: [eu/intensity]
for_each: {report: eu.annual_reports}

tables:
  reductions:
    label: {en: "Reduction from the reference value, %", ru: "Снижение относительно базового значения, %"}
    clause: &article_4 {en: Article 4(2), ru: статья 4(2)}
    standing: text
    keys: [year]
    columns: [cut]
    rows:
      - [2025 <= x < 2030, 2]
      - [2030 <= x < 2035, 6]
      - [2035 <= x < 2040, 14.5]
      - [2040 <= x < 2045, 31]
      - [2045 <= x < 2050, 62]
      - [x >= 2050,        80]

steps:
  is_covered_anyway: {hidden: true, formula: false}
  first_year: {hidden: true, formula: 2025}
  reduction_pct:
    label: {en: Reduction for the year, ru: Снижение для этого года}
    symbol: R
    unit: "%"
    clause: *article_4
    standing: text
    detail: true
    formula: reductions[report.year].cut
  target:
    label: {en: Limit on the intensity, ru: Предельная интенсивность}
    symbol: GHGIE_target
    unit: g/MJ
    clause: *article_4
    standing: text
    always: true
    formula: 91.16 * (1 - reduction_pct / 100)
  balance_t:
    label: {en: Compliance balance of the year, ru: Баланс соответствия за год}
    symbol: CB
    unit: t CO₂eq
    always: true
    formula: (target - intensity) * energy_mj / 10 ** 6

  # Nothing can be brought into the first year, whatever the report says.
  banked:
    label: {en: Surplus banked from earlier years, ru: Профицит прошлых лет}
    symbol: B
    unit: t CO₂eq
    clause: &article_20 {en: Article 20, ru: статья 20}
    detail: true
    cases:
      - when: report.year == first_year
        formula: 0
        because: &first_year {en: this is the first year of FuelEU, ru: это первый год действия FuelEU}
      - formula: report.banked_t
  borrowed_last_year:
    label: {en: Borrowed in the year before, ru: Заимствовано в предыдущем году}
    symbol: A_prev
    unit: t CO₂eq
    clause: *article_20
    detail: true
    cases:
      - {when: report.year == first_year, formula: 0, because: *first_year}
      - when: any(other.year == report.year - 1 and not other.borrow for other in eu.annual_reports)
        formula: assume(report.borrowed_last_year_t, 0)
      - formula: report.borrowed_last_year_t
  penalty_years:
    label: {en: Earlier years in a row with a penalty, ru: Число предыдущих лет подряд со штрафом}
    symbol: n
    clause: {en: Article 23, ru: статья 23}
    detail: true
    cases:
      - {when: report.year == first_year, formula: 0, because: *first_year}
      - formula: report.earlier_penalty_years
  repayment_factor:
    label: {en: Repayment for each tonne borrowed, ru: Возврат за каждую заимствованную тонну}
    symbol: k
    clause: *article_20
    detail: true
    formula: 1.1
  adjusted_t:
    label: {en: Balance after banking and repayment, ru: Баланс с учётом профицита и возврата}
    symbol: CB_adj
    unit: t CO₂eq
    clause: *article_20
    always: true
    formula: balance_t + banked - repayment_factor * borrowed_last_year
  borrow_limit_t:
    label: {en: Most that may be borrowed, ru: Предел заимствования}
    symbol: A_max
    unit: t CO₂eq
    clause: *article_20
    always: true
    formula: 0.02 * target * energy_mj / 10 ** 6
  # A part of a deficit cannot be borrowed.
  may_borrow:
    hidden: true
    formula: 0 < -adjusted_t <= borrow_limit_t and borrowed_last_year == 0 and report.pool_transfer_t == 0
  borrowed_t:
    label: {en: Borrowed from next year, ru: Заимствовано из следующего года}
    symbol: A
    unit: t CO₂eq
    clause: *article_20
    always: true
    cases:
      - when: report.borrow and may_borrow
        formula: -adjusted_t
        because: {en: the whole deficit is borrowed, ru: заимствуется весь дефицит}
      - formula: 0
        because: {en: nothing is borrowed, ru: заимствования нет}
  verified_t:
    label: {en: Final compliance balance, ru: Итоговый баланс соответствия}
    symbol: CB_final
    unit: t CO₂eq
    clause: {en: Articles 20 and 21, ru: статьи 20 и 21}
    always: true
    formula: adjusted_t + borrowed_t + report.pool_transfer_t
  penalty_eur:
    label: {en: Penalty, ru: Штраф}
    symbol: F
    unit: EUR
    clause: {en: Article 23; Annex IV, ru: статья 23; приложение IV}
    always: true
    cases:
      - when: verified_t >= 0
        formula: 0
        because: {en: there is no deficit, ru: дефицита нет}
      - when: intensity <= 0
        formula: null
      - formula: -verified_t * 10 ** 6 / (intensity * 41000) * 2400 * (1 + penalty_years / 10)
        because: {en: the year ends in deficit, ru: год завершается с дефицитом}

  headline:
    cases:
      - when: verified_t >= 0
        text: {en: No penalty, ru: Штрафа нет}
      - when: penalty_eur == null
        text: {en: "Penalty to be set by the verifier", ru: Штраф определяет верификатор}
      - text: {en: "Penalty €{grouped(penalty_eur)}", ru: "Штраф {grouped(penalty_eur)} евро"}
  answer:
    cases:
      - when: borrowed_t > 0
        text:
          en: >-
            No penalty for {report.year}, because the deficit of {borrowed_t} t CO₂eq is borrowed.
            {repayment_factor * borrowed_t} t must be repaid in {report.year + 1}.
          ru: >-
            Штрафа за {report.year} год нет, так как дефицит {borrowed_t} т CO₂-экв. заимствован. В {report.year + 1}
            году нужно вернуть {repayment_factor * borrowed_t} т.
      - when: verified_t >= 0
        text:
          en: No penalty for {report.year}, and a surplus of {verified_t} t CO₂eq may be banked.
          ru: Штрафа за {report.year} год нет, а профицит {verified_t} т CO₂-экв. можно перенести на будущее.
      - when: penalty_eur == null
        text:
          en: >-
            A penalty is due for {report.year} on a deficit of {-verified_t} t CO₂eq. The formula gives no amount,
            because the intensity is not above zero.
          ru: >-
            За {report.year} год начисляется штраф за дефицит {-verified_t} т CO₂-экв. Формула не даёт его суммы, так
            как интенсивность не выше нуля.
      - text:
          en: The penalty for {report.year} is €{grouped(penalty_eur)}, on a deficit of {-verified_t} t CO₂eq.
          ru: Штраф за {report.year} год — {grouped(penalty_eur)} евро за дефицит {-verified_t} т CO₂-экв.
  against_target:
    text:
      en: The greenhouse gas intensity is {intensity} g/MJ against a limit of {target}.
      ru: Интенсивность выбросов — {intensity} г/МДж при пределе {target}.
  borrowing:
    cases:
      - when: may_borrow
        text:
          en: The deficit could be borrowed from {report.year + 1}.
          ru: Дефицит можно заимствовать из {report.year + 1} года.
      - when: borrowed_last_year > 0
        text:
          en: The deficit cannot be borrowed, because the ship borrowed the year before.
          ru: Заимствовать нельзя, так как судно заимствовало в предыдущем году.
      - when: report.pool_transfer_t != 0
        text:
          en: The deficit cannot be borrowed, because the ship is in a pool.
          ru: Заимствовать нельзя, так как судно входит в пул.
      - text:
          en: The deficit cannot be borrowed, because it is above the limit of {borrow_limit_t} t.
          ru: Заимствовать нельзя, так как дефицит больше предела {borrow_limit_t} т.
  charted_years:
    hidden: true
    formula: grid(first_year, 2050, 1)
  other_reports:
    hidden: true
    formula: >-
      [[other.year, finding.values.intensity] for other, finding in zip(eu.annual_reports, findings("eu.fueleu"))
      if other != report and finding.values.intensity != null]

require: verified_t >= 0

sheet:
  requirement:
    en: The year's compliance balance, after banking, borrowing and pooling, must not be negative.
    ru: Баланс соответствия за год с учётом переноса, заимствования и пула не должен быть отрицательным.
  clause: {en: Articles 4 and 23, ru: статьи 4 и 23}
  applies:
    en: The ship is above 5,000 GT and carries cargo or passengers to, from or between EU ports.
    ru: Судно валовой вместимостью более 5000 перевозит грузы или пассажиров в порты ЕС, из них или между ними.
  headline: "{headline}"
  main: [balance_t, verified_t, penalty_eur]
  columns: [target, intensity, energy_mj, balance_t, penalty_eur]
  symbols: {pool_transfer_t: T_pool}

verdicts:
  - when: report.year < first_year
    verdict: not_applicable
    message: {en: "FuelEU applies from {first_year}.", ru: "FuelEU действует с {first_year} года."}
  - when: given(hull.gross_tonnage) and hull.gross_tonnage <= 5000
    verdict: not_applicable
    message:
      en: FuelEU covers ships above 5,000 GT, and this one has {grouped(hull.gross_tonnage)}.
      ru: FuelEU охватывает суда валовой вместимостью более 5000, а у этого судна она {grouped(hull.gross_tonnage)}.
  - include: covered_ships
  - needs: borrowed_last_year
  - when: report.wind_power_kw > 0
    needs: report.propulsion_power_kw
  - when: deducts_ice_conditions
    needs: [report.distance_nm, report.ice_distance_nm]
  - include: unlisted_fuels
  - when: report.year >= 2030 and any(batch.exempt_t > 0 for batch in report.fuels)
    verdict: review
    message:
      en: The report lists fuel on exempted voyages, but the exemptions have expired by {report.year}.
      ru: В отчёте указано топливо освобождённых рейсов, но к {report.year} году освобождения уже не действуют.
    settled_by:
      en: Move that fuel from exempt_t to the voyages or ports in which it was burnt.
      ru: Перенесите это топливо из exempt_t в рейсы или порты, где оно израсходовано.
  - when: deducts_ice_conditions and report.ice_distance_nm == report.distance_nm
    verdict: review
    message:
      en: The whole distance was sailed in ice, so there is no open-water consumption to compare it with.
      ru: Всё расстояние пройдено во льдах, поэтому расход не с чем сравнить на чистой воде.
    settled_by:
      en: Check the two distances, or ask the verifier to set the deduction.
      ru: Проверьте оба расстояния или попросите верификатора установить вычет.
  - when: not has_energy and borrowed_last_year > 0
    verdict: review
    message:
      en: The ship used no energy in scope in {report.year}, so it cannot repay what it borrowed the year before.
      ru: В {report.year} году у судна нет учитываемой энергии, поэтому оно не может вернуть заимствованное ранее.
    settled_by:
      en: Ask the administering State for the penalty under Article 20(4).
      ru: Запросите у администрирующего государства сумму штрафа по статье 20(4).
  - when: not has_energy
    verdict: not_applicable
    message:
      en: The ship used no energy within the scope of FuelEU in {report.year}.
      ru: В {report.year} году судно не расходовало энергию в сфере действия FuelEU.
  - needs: [verified_t, penalty_eur, borrow_limit_t, allocated_t]
  - when: year_is_open
    verdict: info
    figure: verified_t
    message:
      en: "{answer} This is a forecast, because the year is not over. {against_target}"
      ru: "{answer} Это прогноз, так как год не закончился. {against_target}"
  - when: met
    verdict: pass
    message: "{answer} {against_target}"
  - verdict: fail
    message: "{answer} {against_target} {borrowing}"

notes:
  - when: verdict == "pass" and report.year > first_year and not given(report.borrowed_last_year_t)
    text:
      en: Nothing is taken as borrowed in {report.year - 1}, because that year's report does not borrow.
      ru: Принято, что в {report.year - 1} году заимствования не было, так как в отчёте за тот год оно не заявлено.
  - when: verdict == "pass" and not given(report.pool_transfer_t)
    text: {en: The ship is assumed to be in no pool., ru: "Принято, что судно не входит в пул."}
  - when: worked(verified_t) and adjusted_t < 0 <= verified_t and report.pool_transfer_t > 0
    condition: true
    text:
      en: The result relies on {report.pool_transfer_t} t received from a pool.
      ru: Результат опирается на {report.pool_transfer_t} т, полученные из пула.
  - when: worked(verified_t) and report.year > first_year and not given(report.banked_t)
    text: {en: The banked surplus is taken as 0., ru: Профицит прошлых лет не указан и принят равным нулю.}
  - when: worked(verified_t) and report.year > first_year and not given(report.earlier_penalty_years)
    text:
      en: It is assumed that no penalty was owed for the year before.
      ru: Принято, что за предыдущий год штрафа не было.
  - text: {en: The verifier's figures prevail., ru: Приоритет имеют данные верификатора.}

levers:
  - advice:
      en: Join a pool that can give this ship {grouped(ceil(-verified_t))} t CO₂eq more, and no penalty is due.
      ru: Войдите в пул, который передаст судну ещё {grouped(ceil(-verified_t))} т CO₂-экв., и штрафа не будет.
  - when: may_borrow
    advice:
      en: Or borrow the deficit, and repay {grouped(-repayment_factor * adjusted_t)} t CO₂eq in {report.year + 1}.
      ru: >-
        Или заимствуйте дефицит и верните {grouped(-repayment_factor * adjusted_t)} т CO₂-экв. в {report.year + 1} году.

not_checked:
  - en: The duty to use shore power from 2030, and the subtarget for RFNBOs
    ru: Обязанность использовать береговое питание с 2030 года и отдельная цель по RFNBO
  - {en: That a pool is valid, ru: Действительность пула}

charts:
  - title: {en: Greenhouse gas intensity and its limit, ru: Интенсивность выбросов и её предел}
    when: worked(intensity)
    x: {label: {en: Year, ru: Год}}
    y: {label: {en: Intensity, ru: Интенсивность}, unit: g/MJ}
    series:
      - kind: line
        label: {en: Limit, ru: Предел}
        x: "[each + end for each in charted_years for end in [0, 1]]"
        y: "[rework(target, reduction_pct=reductions[each].cut) for each in charted_years for end in [0, 1]]"
        style: bold
      - kind: points
        label: {en: Other reports, ru: Другие отчёты}
        when: other_reports != []
        x: "[each[0] for each in other_reports]"
        y: "[each[1] for each in other_reports]"
        style: hollow
      - {kind: points, label: {en: This report, ru: Этот отчёт}, x: report.year, y: intensity, tone: verdict}
