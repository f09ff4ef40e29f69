id: port.estimate
edition: 2003
authority: published_method
title: {en: Estimate of tugs from the practice of ports, ru: Оценка потребности в буксирах по практике портов}
source:
  en: Hensen, Tug Use in Port, 2nd ed. (2003), as fitted by Reutskii et al., RS Research Bulletin 76 (2024)
  ru: Hensen, Tug Use in Port, 2-е изд. (2003), в обработке Реуцкого и др., Научно-технический сборник РС № 76 (2024)
clause: {en: names of ports, ru: названия портов}
standing: project
uses: [port/names, port/wind, port/tankers]
runs_on: port_calls
for_each: {call: port_calls}

steps:
  # The equations are written in length between perpendiculars, but the paper works them on length overall.
  length:
    label: {en: Length overall, ru: Наибольшая длина}
    symbol: L
    unit: m
    clause: {en: "Reutskii et al., table 14", ru: "Реуцкий и др., табл. 14"}
    standing: paper
    detail: true
    formula: hull.length_oa_m
  in_range:
    label: {en: The length is within the range of the estimate, ru: Длина в пределах применимости оценки}
    clause: {en: the paper uses 172-284 m, ru: в статье использованы длины 172–284 м}
    detail: true
    formula: 100 <= length <= 400
  total_pull:
    label: {en: Total bollard pull, ru: Суммарная тяга буксиров}
    symbol: F
    unit: tf
    clause: {en: "Reutskii et al., eq. 1.3", ru: "Реуцкий и др., формула 1.3"}
    standing: paper
    always: true
    cases:
      - {when: in_range, formula: 0.6628 * length - 32.842}
      - {formula: null}
  tug_count:
    label: {en: Mean number of tugs, ru: Среднее число буксиров}
    symbol: n
    clause: {en: "Reutskii et al., eq. 1.4", ru: "Реуцкий и др., формула 1.4"}
    standing: paper
    always: true
    cases:
      - {when: in_range, formula: 0.014 * length - 0.341}
      - {formula: null}
  whole_tugs:
    label: {en: "Number of tugs, rounded up", ru: Число буксиров с округлением вверх}
    clause: {en: "Reutskii et al., eq. 1.4", ru: "Реуцкий и др., формула 1.4"}
    always: true
    cases:
      - {when: in_range, formula: ceil(tug_count)}
      - {formula: null}
  has_estimate:
    label: {en: The estimate can be worked, ru: Оценка может быть вычислена}
    clause: {en: the paper uses 172-284 m, ru: в статье использованы длины 172–284 м}
    detail: true
    formula: given(hull.length_oa_m) and in_range
  has_wind:
    hidden: true
    formula: given(call.wind_knots) and given(call.windage_area_m2)

  port_rule:
    label: {en: Rule for this port, ru: Правило для этого порта}
    always: true
    formula: first(port.rule for port in across("port", "port_names") if fold(call.port) in spellings(port.value))
  nearest_spelling:
    label: {en: The closest name of a port with a rule, ru: Ближайшее название порта с правилом}
    detail: true
    formula: >-
      nearest(fold(call.port), [each for port in across("port", "port_names") for each in spellings(port.value)])
  port_of:
    of: [rule]
    label: {en: Port of the rule, ru: Порт правила}
    hidden: true
    formula: rule[len("port."):]
  nearest_port:
    label: {en: Port with the closest name, ru: Порт с наиболее похожим названием}
    always: true
    formula: >-
      port_of(first(port.rule for port in across("port", "port_names") if nearest_spelling in spellings(port.value)))
  nearest_in_words:
    text:
      en: "{nearest_port}"
      ru: '{first(port.value for port in across("port", "russian_name") if port_of(port.rule) == nearest_port)}'
  known_ports:
    text:
      en: '{[port_of(port.rule) for port in across("port", "port_names")]}'
      ru: '{sorted([port.value for port in across("port", "russian_name")])}'
  checked_by:
    text:
      en: The port's own requirement is in the rule {port_rule}.
      ru: Требование самого порта проверяет правило {port_rule}.
  # An escort rule does not check berthing tugs, so its places are not among the known ports above.
  escort_rule:
    hidden: true
    formula: first(each.rule for each in across("port", "escort_places") if fold(call.port) in spellings(each.value))

verdicts:
  - show: [total_pull, tug_count, whole_tugs]
  - {when: has_wind, show: wind_pull}
  - when: not given(call.port)
    verdict: incomplete
    missing: call.port
  - when: port_rule == null and escort_rule != null
    needs: nearest_port
    verdict: review
    message:
      en: >-
        This call's berthing tugs were not checked against any port's table. The rule {escort_rule} knows
        “{call.port}”, but it checks only a tanker's escort. There are tables for {known_ports}, of which
        {nearest_in_words} is the nearest in spelling.
      ru: >-
        Швартовные буксиры этого захода не проверены ни по одной таблице. Порт «{call.port}» известен правилу
        {escort_rule}, но оно проверяет только эскорт танкера. Таблицы есть для портов: {known_ports}; ближайшее по
        написанию название — {nearest_in_words}.
    settled_by:
      en: Ask the port or the pilot which berthing tugs this call needs.
      ru: Запросите у порта или лоцмана, какие швартовные буксиры нужны для этого захода.
  - when: port_rule == null
    needs: nearest_port
    verdict: review
    message:
      en: >-
        This call's berthing tugs were not checked against any port's table, because there is none for “{call.port}”.
        The nearest name is {nearest_in_words}; the known ports are {known_ports}.
      ru: >-
        Швартовные буксиры этого захода не проверены ни по одной таблице: для порта «{call.port}» таблицы нет.
        Ближайшее название — {nearest_in_words}; известные порты: {known_ports}.
    settled_by:
      en: Correct the name, or ask the port what it requires.
      ru: Исправьте название или запросите требования у порта.
  - {when: has_estimate, verdict: info, figure: total_pull, message: "{checked_by}"}
  - {when: has_wind, verdict: info, figure: wind_pull, message: "{checked_by}"}
  - when: not given(hull.length_oa_m)
    verdict: incomplete
    missing: hull.length_oa_m
  - verdict: not_applicable
    message:
      en: The estimate covers lengths overall of 100-400 m, and this ship's is {in_full(length)} m.
      ru: Оценка применима при наибольшей длине 100–400 м; длина этого судна {in_full(length)} м.

notes:
  - when: >-
      given(call.port) and port_rule == null and escort_rule == null
      and given(ship_type) and (is_oil_tanker or is_gas_ship)
    text:
      en: No rule on a tanker's escort knows this name either, so the escort was not checked.
      ru: Правилам об эскорте танкеров это название тоже не известно, поэтому эскорт не проверен.
  - when: has_estimate
    text:
      en: >-
        Ports typically give a tanker or bulk carrier of this length {whole_tugs} tugs with {round(total_pull, 1)} tf
        of bollard pull in all. This is an estimate, never a requirement.
      ru: >-
        Обычная практика портов для танкера или балкера такой длины: число буксиров {whole_tugs}, суммарная тяга
        {round(total_pull, 1)} тс. Это оценка, а не требование.
  - when: has_wind
    text:
      en: Holding the ship against the stated wind takes {round(wind_pull, 1)} tf.
      ru: Для удержания судна против указанного ветра нужно {round(wind_pull, 1)} тс.

sheet:
  requirement:
    en: There is no requirement. The figures show what ports usually give a tanker or bulk carrier of this length.
    ru: Требования нет. Расчёт показывает, какие буксиры порты обычно дают танкеру или балкеру такой длины.
  main: [total_pull, tug_count, wind_pull]
  columns: [total_pull, tug_count, wind_pull]

not_checked:
  - {en: The tugs booked, ru: Заказанные буксиры}
  - en: Whether the practice for tankers and bulk carriers suits this ship and berth
    ru: Применимость практики для танкеров и балкеров к этому судну и причалу

charts:
  - title: {en: Total pull in the practice of ports, ru: Суммарная тяга по практике портов}
    when: has_estimate
    x: {label: {en: Length overall, ru: Наибольшая длина}, unit: m}
    y: {label: {en: Bollard pull, ru: Тяга на швартовах}, unit: tf, low: 0}
    series:
      - kind: line
        label: {en: Regression, ru: Регрессия}
        x: "[100, 400]"
        y: "[rework(total_pull, length=end) for end in [100, 400]]"
      - {kind: points, label: {en: This ship, ru: Это судно}, x: length, y: total_pull}
      - {kind: hline, label: {en: Against the wind, ru: Против ветра}, y: wind_pull, style: dashed}
