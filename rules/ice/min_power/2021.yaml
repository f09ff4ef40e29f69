id: ice.min_power
edition: 2021
authority: statutory
title: {en: Engine output for a Finnish-Swedish ice class, ru: Мощность для финско-шведского ледового класса}
source:
  en: Finnish-Swedish Ice Class Rules (FSICR), Traficom Ice Class Regulations 2021, 1.6, 1.7, chapter 3 and Annex II
  ru: Финско-шведские правила ледовых классов (FSICR), Traficom, 2021, пп. 1.6, 1.7, глава 3 и приложение II
clause: FSICR 3.2.2
standing: text
uses: [ice/ship_form, ice/propulsion, ice/power_new_ships, ice/power_older_ships, ice/power_checked_range]
runs_on: ice

sheet:
  requirement:
    en: The engine output must be at least the power that the ice class requires at the upper and lower ice waterlines.
    ru: Мощность должна быть не меньше требуемой для ледового класса по верхней и нижней ледовым ватерлиниям.
  clause: FSICR 3.2
  main: [required_kw]
  symbols: {displacement_t: Δ_ship}

tables:
  classes:
    label: {en: Brash thickness and least power by ice class, ru: Толщина ледяной каши и наименьшая мощность по классам}
    keys: [class]
    columns: [brash_thickness, least_power]
    rows:
      - [IA Super, 1.0, 2800]
      - [IA,       1.0, 1000]
      - [IB,       0.8, 1000]
      - [IC,       0.6, 1000]
  bars:
    label: {en: Bars of the chart, ru: Столбцы диаграммы}
    standing: project
    keys: [key]
    columns: [label]
    rows:
      - [ship,    {en: The ship,        ru: Судно}]
      - [limited, {en: With its limit,  ru: С ограничением}]
      - [floor,   {en: Class floor,     ru: Минимум для класса}]
      - [upper,   {en: Upper waterline, ru: Верхняя ватерлиния}]
      - [lower,   {en: Lower waterline, ru: Нижняя ватерлиния}]
      - [annex,   {en: Annex II,        ru: Приложение II}]

steps:
  # Which formula applies.
  older_ship:
    label: {en: Laid down before 1 September 2003, ru: Судно заложено до 1 сентября 2003 года}
    clause: FSICR 1.6, 1.7
    detail: true
    cases:
      - when: given(dates.keel_laid)
        formula: dates.keel_laid < date("2003-09-01")
      - when: given(dates.delivery)
        formula: dates.delivery < date("2003-09-01")
      - formula: "false"
  older_ia:
    hidden: true
    formula: older_ship and ice_class in ["IA Super", "IA"]
  older_ib_or_ic:
    hidden: true
    formula: older_ship and ice_class in ["IB", "IC"]
  absent_form:
    hidden: true
    formula: >
      ["ice.hull_form." + name for name, is_given in items(record(
      bulbous_bow=given(ice.hull_form.bulbous_bow),
      bow_length_m=given(ice.hull_form.bow_length_m),
      parallel_length_m=given(ice.hull_form.parallel_length_m),
      bow_area_m2=given(ice.hull_form.bow_area_m2),
      waterline_angle_deg=given(ice.hull_form.waterline_angle_deg),
      bow_rake_deg=given(ice.hull_form.bow_rake_deg),
      stem_angle_deg=given(ice.hull_form.stem_angle_deg) or not given(ice.hull_form.bulbous_bow)
      or ice.hull_form.bulbous_bow)) if not is_given]
  without_form:
    label:
      en: An older IA Super or IA ship whose bow form is not given in full
      ru: Судно прежней постройки класса IA Super или IA без полных данных об обводах носа
    clause: FSICR 3.2.4
    detail: true
    formula: older_ia and len(absent_form) > 0
  has_k_e:
    hidden: true
    formula: not given(machinery.propellers.count) or machinery.propellers.count in propeller_factors
  new_formula_is_better:
    label:
      en: 3.2.2 can be worked in full, and serves the owner better than Annex II
      ru: Расчёт по п. 3.2.2 выполним полностью и выгоднее для судовладельца, чем приложение II
    clause: FSICR 1.6, 1.7
    detail: true
    cases:
      - when: >
          not (len(absent_form) == 0 and given(ice.hull_form.lower) and has_k_e
          and known(channel_required_kw) and known(in_range))
        formula: "false"
      - when: known(annex_ii_kw)
        formula: channel_required_kw < annex_ii_kw
      - formula: known(power_kw) and power_kw >= channel_required_kw
  method:
    label: {en: Formula that sets the requirement, ru: "Формула, по которой определено требование"}
    clause: FSICR 1.6, 1.7
    cases:
      - when: without_form
        formula: '"3.2.4"'
      - when: older_ib_or_ic and not new_formula_is_better
        formula: '"annex_ii"'
      - formula: '"3.2.2"'

  h_m:
    label: {en: Thickness of brash at mid-channel, ru: Толщина ледяной каши на оси канала}
    symbol: H_M
    unit: m
    formula: classes[ice_class].brash_thickness
  h_f:
    label: {en: Thickness of brash displaced by the bow, ru: "Толщина слоя каши, вытесненного носом"}
    symbol: H_F
    unit: m
    formula: 0.26 + sqrt(h_m * breadth)

  # Both waterlines, with L and B unchanged. Under 3.2.4 the lower one can govern only for IA Super.
  has_lower:
    hidden: true
    cases:
      - when: without_form
        formula: ice_class == "IA Super" and given(ice.hull_form.lower.draught_m)
      - formula: given(ice.hull_form.lower)
  upper:
    label: {en: At the upper ice waterline, ru: По верхней ледовой ватерлинии}
    members_as: upper_
    cases:
      - when: without_form
        formula: rework(older_resistance, draught=draught)
        clause: FSICR 3.2.4
      - formula: rework(resistance, waterline=ice.hull_form, draught=draught)
  lower:
    label: {en: At the lower ice waterline, ru: По нижней ледовой ватерлинии}
    members_as: lower_
    cases:
      - when: without_form
        formula: rework(older_resistance, draught=ice.hull_form.lower.draught_m)
        clause: FSICR 3.2.4
      - formula: rework(resistance, waterline=ice.hull_form.lower, draught=ice.hull_form.lower.draught_m)
  upper_required_kw:
    label: {en: Power required at the upper ice waterline, ru: Требуемая мощность по верхней ледовой ватерлинии}
    symbol: P_upper
    unit: kW
    formula: k_e * upper.r_ch_kn ** 1.5 / propeller_diameter
  lower_required_kw:
    label: {en: Power required at the lower ice waterline, ru: Требуемая мощность по нижней ледовой ватерлинии}
    symbol: P_lower
    unit: kW
    formula: k_e * lower.r_ch_kn ** 1.5 / propeller_diameter
  floor_kw:
    label: {en: Least power for the class, ru: Наименьшая мощность для класса}
    symbol: P_floor
    unit: kW
    clause: FSICR 3.2
    formula: classes[ice_class].least_power
  channel_required_kw:
    label: {en: Power required for 5 knots in the brash channel, ru: Требуемая мощность для хода 5 уз в канале}
    symbol: P_CH
    unit: kW
    detail: true
    cases:
      - when: has_lower
        formula: max(floor_kw, upper_required_kw, lower_required_kw)
      - formula: max(floor_kw, upper_required_kw)
  required_kw:
    label: {en: Required power, ru: Требуемая мощность}
    symbol: P_min
    unit: kW
    cases:
      - when: method == "annex_ii"
        formula: annex_ii_kw
        clause: {en: FSICR Annex II, ru: "FSICR, приложение II"}
      - when: method == "3.2.4"
        formula: channel_required_kw
        clause: FSICR 3.2.4
      - formula: channel_required_kw

  limited_mcr:
    label: {en: Power of the main engines under their overridable limits, ru: Мощность при снимаемых ограничениях}
    symbol: MCR_lim
    unit: kW
    clause: FSICR 3.1
    standing: project
    detail: true
    formula: >
      sum(engine.count * (engine.limited_mcr_kw if given(engine.limited_mcr_kw) else engine.mcr_kw)
      for engine in machinery.main_engines)
  limit_lowers_power:
    hidden: true
    formula: engines_drive_shaft and known(power_kw) and rework(power_kw, mcr=limited_mcr) < power_kw
  limited_power_kw:
    label: {en: Propulsion power under the overridable limit, ru: Мощность на винтах при снимаемом ограничении}
    symbol: P_lim
    unit: kW
    clause: FSICR 3.1
    standing: project
    sheet: worked
    formula: rework(power_kw, mcr=limited_mcr)
  compliance_year:
    label: {en: Year from which an older IA Super or IA ship must comply, ru: "Год, с которого действует требование"}
    clause: FSICR 1.6, 1.7
    detail: true
    formula: year(dates.delivery) + 20

  method_name:
    cases:
      - when: method == "annex_ii"
        text: {en: Annex II, ru: приложению II}
      - text: {en: "{method}", ru: "п. {method}"}
  shortfall:
    text:
      en: The power of {power_kw} kW is below the {required_kw} kW that class {ice_class} requires by {method_name}.
      ru: Мощность {power_kw} кВт меньше требуемой для класса {ice_class} по {method_name} ({required_kw} кВт).
  model_tests_instead:
    text:
      en: Under 3.2.5 the authority may accept model tests instead.
      ru: Согласно п. 3.2.5 администрация может принять взамен результаты модельных испытаний.

  chart_bars:
    hidden: true
    formula: >
      [["ship", power_kw]] + ([["limited", limited_power_kw]] if limit_lowers_power else [])
      + [["floor", annex_floor if method == "annex_ii" else floor_kw]]
      + ([["upper", upper_required_kw]] if has_k_e and known(upper_required_kw) else [])
      + ([["lower", lower_required_kw]] if has_k_e and has_lower and known(lower_required_kw) else [])
      + ([["annex", annex_ii_kw]] if older_ib_or_ic and known(annex_ii_kw) else [])
  bar_names:
    hidden: true
    formula: "[bars[key].label for key, power in chart_bars]"
  bar_powers:
    hidden: true
    formula: "[power for key, power in chart_bars]"

require: power_kw >= required_kw

verdicts:
  - when: ice_class not in classes
    verdict: not_applicable
    message:
      en: >
        The rule covers the ice classes IA Super, IA, IB and IC, and this ship has none of them.
        A class society's own power rule is not checked.
      ru: >
        Правило распространяется на ледовые классы IA Super, IA, IB и IC; у судна такого класса нет.
        Собственные требования классификационного общества к мощности не проверяются.
  - needs: power_kw
  - when: limit_lowers_power
    show: limited_power_kw
  - when: method == "3.2.2"
    needs: in_range
  - when: method != "annex_ii"
    needs: [machinery.propellers.count, propeller_diameter, fixed_pitch_on_engine, upper]
  - when: method != "annex_ii" and has_lower
    needs: lower
  - when: method == "annex_ii"
    needs: annex_ii_kw
    show: [upper, in_range]
  - when: method == "annex_ii" and has_lower
    show: lower
  - when: method == "annex_ii" and has_k_e
    show: [k_e, channel_required_kw]
  - when: method != "annex_ii" and not has_k_e
    verdict: review
    message:
      en: "The rules give K_e for up to three propellers, and this ship has {machinery.propellers.count}."
      ru: "Коэффициент K_e задан для одного, двух и трёх винтов, а у судна их {machinery.propellers.count}."
    settled_by:
      en: "Model tests or a calculation of thrust, accepted by the authority, would settle it."
      ru: "Вопрос решат модельные испытания или расчёт тяги, принятые администрацией."
  - show: met

  - when: not met and older_ib_or_ic and not given(dates.keel_laid)
    verdict: incomplete
    missing: dates.keel_laid
    message:
      en: "{shortfall} Give dates.keel_laid: a ship laid down before 1 November 1986 comes under the rules of 1971."
      ru: "{shortfall} Укажите dates.keel_laid: при закладке до 1 ноября 1986 года действуют правила 1971 года."
  - when: not met and older_ib_or_ic and dates.keel_laid < date("1986-11-01")
    verdict: review
    message:
      en: >-
        {shortfall} The keel was laid before 1 November 1986, so the rules of 1971 apply, and they are not
        checked here.
      ru: >-
        {shortfall} Киль заложен до 1 ноября 1986 года, поэтому действуют правила 1971 года, которые здесь не
        проверяются.
    settled_by:
      en: "A calculation by those rules, or the ice class certificate, would settle it."
      ru: "Вопрос решит расчёт по ним или свидетельство о ледовом классе."
  - when: not met and older_ia and not given(dates.delivery)
    verdict: incomplete
    missing: dates.delivery
    message:
      en: "{shortfall} Give dates.delivery: an older ship must comply only from the twentieth year after its delivery."
      ru: "{shortfall} Укажите dates.delivery: для такого судна требование действует с двадцатого года после сдачи."
  - when: not met and older_ia and year(as_of) < compliance_year
    verdict: review
    message:
      en: >-
        {shortfall} Until 1 January {in_full(compliance_year)} this ship comes under earlier rules, which are
        not checked here.
      ru: >-
        {shortfall} До 1 января {in_full(compliance_year)} года для судна действуют прежние правила, которые
        здесь не проверяются.
    settled_by:
      en: "A calculation by those rules, or the ice class certificate, would settle it."
      ru: "Вопрос решит расчёт по ним или свидетельство о ледовом классе."
  - when: not met and method == "3.2.4" and power_kw >= floor_kw
    verdict: incomplete
    missing: absent_form
    message:
      en: "{shortfall} The formula of 3.2.2 usually asks for less. To work it, give {absent_form}."
      ru: "{shortfall} Формула п. 3.2.2 обычно требует меньше. Для расчёта по ней укажите {absent_form}."
  - when: not met and older_ia
    verdict: fail
    message:
      en: "{shortfall} {model_tests_instead} Otherwise a lower ice class may be confirmed for the ship."
      ru: "{shortfall} {model_tests_instead} Иначе судну может быть подтверждён более низкий ледовый класс."
  - when: not met
    verdict: fail
    message: "{shortfall} {model_tests_instead}"

  - when: method == "3.2.2" and not has_lower
    verdict: incomplete
    missing: ice.hull_form.lower
    message:
      en: "Missing: ice.hull_form.lower. The lower ice waterline can govern, so both must be worked."
      ru: "Не хватает данных: ice.hull_form.lower. Нижняя ледовая ватерлиния может оказаться определяющей."
  - when: method == "3.2.4" and ice_class == "IA Super" and not has_lower
    verdict: incomplete
    missing: ice.hull_form.lower.draught_m
    message:
      en: "Missing: ice.hull_form.lower.draught_m. The lower ice waterline can govern, so both must be worked."
      ru: "Не хватает данных: ice.hull_form.lower.draught_m. Нижняя ледовая ватерлиния может оказаться определяющей."
  - when: limit_lowers_power and limited_power_kw < required_kw
    verdict: review
    message:
      en: >-
        The ship has {power_kw} kW against the {required_kw} kW required, but only {limited_power_kw} kW under
        its overridable power limit. Paragraph 3.1 counts restrictions, and does not say whether one that may be
        overridden in ice is among them.
      ru: >-
        Мощность судна {power_kw} кВт при требуемых {required_kw} кВт, но при снимаемом ограничении остаётся
        {limited_power_kw} кВт. Пункт 3.1 учитывает ограничения, но не говорит, относится ли к ним снимаемое во
        льдах.
    settled_by:
      en: "The output that the authority accepts, given as ice.propulsion.power_kw, would settle it."
      ru: "Вопрос решит мощность, принятая администрацией и указанная в ice.propulsion.power_kw."
  - verdict: pass
    message:
      en: The power of {power_kw} kW meets the {required_kw} kW that class {ice_class} requires by {method_name}.
      ru: Мощность {power_kw} кВт не меньше требуемой для класса {ice_class} по {method_name} ({required_kw} кВт).

notes:
  - when: >
      worked(required_kw) and method != "annex_ii" and has_lower
      and lower_required_kw > max(floor_kw, upper_required_kw)
    text: {en: The lower ice waterline governs., ru: Определяющей является нижняя ледовая ватерлиния.}
  - when: verdict == "pass" and not given(dates.keel_laid) and not older_ship
    text:
      en: The keel is assumed to have been laid on or after 1 September 2003.
      ru: Принято, что киль заложен не ранее 1 сентября 2003 года.
  - when: verdict == "pass" and method != "annex_ii" and not given(ice.hull_form.draught_m)
    text:
      en: The upper ice waterline is assumed to be at the ship's draught of {draught} m.
      ru: Верхняя ледовая ватерлиния принята по осадке судна, {draught} м.
  - when: verdict == "pass" and limit_lowers_power
    text:
      en: The {limited_power_kw} kW left under the overridable power limit is enough too.
      ru: Мощности при снимаемом ограничении, {limited_power_kw} кВт, также достаточно.
  - when: verdict == "pass" and engines_drive_shaft and not limit_lowers_power
    text:
      en: The engines are assumed to have no overridable power limit.
      ru: Принято, что снимаемого ограничения мощности двигателей нет.
  - when: worked(in_range) and method == "3.2.2" and len(upper_outside) > 0
    text:
      en: "The formula is not known to have been checked for these values at the upper ice waterline: {upper_outside}."
      ru: "Нет сведений о проверке формулы при таких значениях по верхней ледовой ватерлинии: {upper_outside}."
  - when: worked(in_range) and method == "3.2.2" and len(lower_outside) > 0
    text:
      en: "The formula is not known to have been checked for these values at the lower ice waterline: {lower_outside}."
      ru: "Нет сведений о проверке формулы при таких значениях по нижней ледовой ватерлинии: {lower_outside}."
  - when: worked(in_range) and method == "3.2.2" and not in_range
    text:
      en: The regulation sets no range of validity, so this does not affect the verdict.
      ru: Правила не ограничивают область применения формулы, поэтому на вывод это не влияет.

not_checked:
  - en: The earlier editions that 1.2 to 1.5 name for contracts before 5 July 2021; they were not compared with this one
    ru: Прежние редакции, названные в пп. 1.2–1.5 для контрактов до 5 июля 2021 года; с этой редакцией они не сверялись
  - en: The earlier rules that still apply to some ships laid down before 1 September 2003
    ru: Прежние правила, которые ещё действуют для части судов, заложенных до 1 сентября 2003 года
  - en: Strength of the hull, propellers and shafting for the ice class
    ru: Прочность корпуса, винтов и валопровода по ледовому классу
  - en: A class society's own power rule
    ru: Собственные требования классификационного общества к мощности

levers:
  - {vary: machinery.propellers.diameter_m, when: method != "annex_ii"}

charts:
  - title: {en: Power against the requirement, ru: Мощность и требование к ней}
    when: worked(required_kw)
    x: {}
    y: {label: {en: Power, ru: Мощность}, unit: kW, low: 0}
    series:
      - {kind: bars, x: bar_names, y: bar_powers, tone: '[verdict] + repeat("muted", len(bar_names) - 1)'}
