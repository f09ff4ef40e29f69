id: ice.min_power
edition: 2021
authority: statutory
title: {en: Engine output for a Finnish-Swedish ice class, ru: Мощность для финско-шведского ледового класса}
source:
  en: Finnish-Swedish Ice Class Rules (FSICR), Traficom Ice Class Regulations 2021, 3.1 and 3.2
  ru: Финско-шведские правила ледовых классов (FSICR), Traficom, 2021, пп. 3.1 и 3.2
# The formulas reproduce the sample ships of Appendix I. The clause numbers were not checked against the official text.
clause: FSICR 3.2.2
standing: corroborated
uses: [ice/ship_form, ice/propulsion, ice/validity]
runs_on: ice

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
  validity:
    label: {en: Range of validity, ru: Область применимости}
    standing: unconfirmed
    keys: [parameter]
    columns: [label, low, high]
    rows:
      - [alpha,          {en: waterline angle α, ru: угол входа ватерлинии α},   15,   55]
      - [phi_1,          {en: stem angle φ1,     ru: угол наклона форштевня φ1}, 25,   90]
      - [phi_2,          {en: bow rake φ2,       ru: угол наклона батокса φ2},   10,   90]
      - [length,         {en: length L,          ru: длина L},                   65,   250]
      - [breadth,        {en: breadth B,         ru: ширина B},                  11,   40]
      - [draught,        {en: draught T,         ru: осадка T},                  4,    15]
      - [bow_share,      L_bow/L,                                                0.15, 0.40]
      - [parallel_share, L_par/L,                                                0.25, 0.75]
      - [area_share,     A_wf/(L·B),                                             0.09, 0.27]
      - [diameter_share, D_p/T,                                                  0.45, 0.75]
  bars:
    label: {en: Bars of the chart, ru: Столбцы диаграммы}
    keys: [key]
    columns: [label]
    rows:
      - [ship,  {en: The ship,        ru: Судно}]
      - [floor, {en: Class floor,     ru: Минимум для класса}]
      - [upper, {en: Upper waterline, ru: Верхняя ватерлиния}]
      - [lower, {en: Lower waterline, ru: Нижняя ватерлиния}]

steps:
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

  # At one waterline.
  psi_deg:
    label: {en: Slope of the bow surface, ru: Угол наклона поверхности носовой оконечности}
    symbol: ψ
    unit: °
    cases:
      - when: phi_2 == 90
        formula: 90
      - formula: atan(tan(phi_2) / sin(alpha))
  c_mu:
    label: {en: Friction and slope factor, ru: Коэффициент трения и наклона}
    symbol: C_μ
    formula: max(0.45, 0.15 * cos(phi_2) + sin(psi_deg) * sin(alpha))
  c_psi:
    label: {en: Bow slope factor, ru: Коэффициент наклона носовой оконечности}
    symbol: C_ψ
    formula: max(0, 0.047 * psi_deg - 2.115)
  c1_n:
    label: {en: "Consolidated layer, static part", ru: "Смёрзшийся слой, статическая составляющая"}
    symbol: C_1
    unit: N
    cases:
      - when: ice_class == "IA Super"
        formula: >
          23 * breadth * parallel_length / (2 * draught / breadth + 1)
          + (1 + 0.021 * phi_1) * (45.8 * breadth + 14.7 * bow_length + 29 * breadth * bow_length)
      - formula: 0
  c2_n:
    label: {en: "Consolidated layer, speed part", ru: "Смёрзшийся слой, скоростная составляющая"}
    symbol: C_2
    unit: N
    cases:
      - when: ice_class == "IA Super"
        formula: >
          (1 + 0.063 * phi_1) * (1530 + 170 * breadth)
          + 400 * (1 + 1.2 * draught / breadth) * breadth ** 2 / sqrt(length)
      - formula: 0
  bow_term:
    label: {en: Brash against the bow, ru: Давление ледяной каши на носовую оконечность}
    symbol: R_bow
    unit: N
    detail: true
    formula: 845 * c_mu * (h_f + h_m) ** 2 * (breadth + c_psi * h_f)
  midbody_term:
    label: {en: Friction of brash on the parallel midbody, ru: Трение ледяной каши о цилиндрическую вставку}
    symbol: R_par
    unit: N
    detail: true
    formula: 42 * parallel_length * h_f ** 2
  area_term:
    label: {en: Term of the bow's waterplane, ru: Составляющая от площади носовой части ватерлинии}
    symbol: R_wf
    unit: N
    detail: true
    formula: 825 * slenderness * bow_area / length
  r_ch_kn:
    label: {en: Resistance in the brash channel at 5 knots, ru: Сопротивление в канале с ледяной кашей на 5 уз}
    symbol: R_CH
    unit: kN
    formula: (c1_n + c2_n + bow_term + midbody_term + area_term) / 1000
  resistance:
    label: {en: Resistance and its terms, ru: Сопротивление и его составляющие}
    detail: true
    formula: record(psi_deg, c_mu, c_psi, slenderness, c1_n, c2_n, r_ch_kn)
  bow_share:
    label: {en: Relative length of the bow, ru: Относительная длина носового заострения}
    symbol: k_bow
    standing: unconfirmed
    detail: true
    formula: bow_length / length
  parallel_share:
    label: {en: Relative length of the parallel midbody, ru: Относительная длина цилиндрической вставки}
    symbol: k_par
    standing: unconfirmed
    detail: true
    formula: parallel_length / length
  area_share:
    label: {en: Relative waterplane area of the bow, ru: Относительная площадь носовой части ватерлинии}
    symbol: k_wf
    standing: unconfirmed
    detail: true
    formula: bow_area / (length * breadth)
  form_outside:
    label: {en: Bow form outside the range of validity, ru: Параметры обводов вне области применимости}
    standing: unconfirmed
    detail: true
    formula: outside(record(alpha, phi_1, phi_2, draught, bow_share, parallel_share, area_share))

  # Both waterlines, with L and B unchanged.
  upper:
    label: {en: At the upper ice waterline, ru: По верхней ледовой ватерлинии}
    members_as: upper_
    formula: rework(resistance, waterline=ice.hull_form, draught=draught)
  lower:
    label: {en: At the lower ice waterline, ru: По нижней ледовой ватерлинии}
    members_as: lower_
    formula: rework(resistance, waterline=ice.hull_form.lower, draught=ice.hull_form.lower.draught_m)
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
    standing: unconfirmed
    formula: classes[ice_class].least_power
  required_kw:
    label: {en: Required power, ru: Требуемая мощность}
    symbol: P_min
    unit: kW
    cases:
      - when: given(ice.hull_form.lower)
        formula: max(floor_kw, upper_required_kw, lower_required_kw)
      - formula: max(floor_kw, upper_required_kw)

  diameter_share:
    label: {en: Relative diameter of the propeller, ru: Относительный диаметр винта}
    symbol: k_D
    standing: unconfirmed
    detail: true
    formula: propeller_diameter / draught
  upper_outside:
    label: {en: Out of range at the upper ice waterline, ru: Вне области применимости по верхней ватерлинии}
    standing: unconfirmed
    detail: true
    formula: >
      outside(record(length, breadth, diameter_share))
      + rework(form_outside, waterline=ice.hull_form, draught=draught)
  lower_outside:
    label: {en: Out of range at the lower ice waterline, ru: Вне области применимости по нижней ватерлинии}
    standing: unconfirmed
    detail: true
    cases:
      - when: given(ice.hull_form.lower)
        formula: rework(form_outside, waterline=ice.hull_form.lower, draught=ice.hull_form.lower.draught_m)
      - formula: "[]"
  in_range:
    label: {en: The formulas are valid for this ship, ru: Формулы применимы к этому судну}
    standing: unconfirmed
    formula: len(upper_outside + lower_outside) == 0
  short_of_power:
    label: {en: The power is shown to be too low, ru: Недостаток мощности установлен}
    standing: project
    detail: true
    formula: power_kw < floor_kw or (in_range and power_kw < required_kw)
  shortfall:
    cases:
      - when: in_range
        text:
          en: The power of {power_kw} kW is below the {required_kw} kW that class {ice_class} requires.
          ru: Мощность {power_kw} кВт меньше требуемой для класса {ice_class} ({required_kw} кВт).
      - text:
          en: The power of {power_kw} kW is below {floor_kw} kW, the least for any ship of class {ice_class}.
          ru: Мощность {power_kw} кВт меньше {floor_kw} кВт — наименьшей для любого судна класса {ice_class}.

  bar_names:
    hidden: true
    formula: '[bar.label for bar in bars if bar.key != "lower" or given(ice.hull_form.lower)]'
  bar_powers:
    hidden: true
    formula: "[power_kw, floor_kw, upper_required_kw] + ([lower_required_kw] if given(ice.hull_form.lower) else [])"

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
  - needs: [power_kw, machinery.propellers.count, fixed_pitch_on_engine, upper, in_range]
  - when: given(ice.hull_form.lower)
    needs: lower
  - when: given(machinery.propellers.count) and machinery.propellers.count not in propeller_factors
    verdict: review
    message:
      en: >
        The rules give K_e for up to three propellers, and this ship has {machinery.propellers.count}.
        Model tests or a calculation of thrust, accepted by the authority, would settle it.
      ru: >
        Коэффициент K_e задан для одного, двух и трёх винтов, а у судна их {machinery.propellers.count}.
        Вопрос решат модельные испытания или расчёт тяги, принятые администрацией.
  - show: met
  - when: short_of_power and given(dates.keel_laid) and dates.keel_laid < date("2003-09-01")
    verdict: review
    message:
      en: >
        {shortfall} The keel was laid before 2003-09-01, so older formulas, which are not implemented, may apply.
        A check against those, or the ice class certificate, would settle it.
      ru: >
        {shortfall} Киль заложен до 2003-09-01, поэтому могут действовать прежние формулы, которые здесь
        не реализованы. Вопрос решит расчёт по ним или свидетельство о ледовом классе.
  - when: short_of_power
    verdict: fail
    message:
      en: "{shortfall} Under 3.2.5 the authority may accept model tests instead."
      ru: "{shortfall} Согласно п. 3.2.5 администрация может принять взамен результаты модельных испытаний."
  - when: not given(ice.hull_form.lower)
    verdict: incomplete
    missing: ice.hull_form.lower
    message:
      en: "Missing: ice.hull_form.lower. The lower ice waterline can govern, so both must be worked."
      ru: "Не хватает данных: ice.hull_form.lower. Нижняя ледовая ватерлиния может оказаться определяющей."
  - when: not in_range
    verdict: review
    message:
      en: >
        The ship has {power_kw} kW against {required_kw} kW by the formulas, but lies outside their range.
        Model tests or a more exact calculation under 3.2.5 would settle it.
      ru: >
        Мощность судна {power_kw} кВт, по формулам требуется {required_kw} кВт, но судно вне области их применимости.
        Вопрос решат модельные испытания или уточнённый расчёт по п. 3.2.5.

notes:
  - when: worked(in_range) and len(upper_outside) > 0
    text:
      en: "Out of range at the upper ice waterline: {upper_outside}."
      ru: "Вне области применимости по верхней ледовой ватерлинии: {upper_outside}."
  - when: worked(in_range) and len(lower_outside) > 0
    text:
      en: "Out of range at the lower ice waterline: {lower_outside}."
      ru: "Вне области применимости по нижней ледовой ватерлинии: {lower_outside}."
  - when: worked(lower_required_kw) and lower_required_kw > max(floor_kw, upper_required_kw)
    text: {en: The lower ice waterline governs., ru: Определяющей является нижняя ледовая ватерлиния.}

not_checked:
  - en: The formulas for ships laid down before 2003-09-01
    ru: Формулы для судов, заложенных до 2003-09-01
  - en: Strength of the hull, propellers and shafting for the ice class
    ru: Прочность корпуса, винтов и валопровода по ледовому классу
  - en: A class society's own power rule
    ru: Собственные требования классификационного общества к мощности

levers:
  - vary: machinery.propellers.diameter_m

charts:
  - title: {en: Power against the requirement, ru: Мощность и требование к ней}
    when: worked(required_kw)
    x: {}
    y: {label: {en: Power, ru: Мощность}, unit: kW, low: 0}
    series:
      - {kind: bars, x: bar_names, y: bar_powers, tone: '[verdict] + repeat("muted", len(bar_names) - 1)'}
