id: energy.power_limit
edition: 2022
in_force_from: 2022-11-01
authority: published_method
title: {en: Engine power limit that meets EEXI, ru: Ограничение мощности для соответствия EEXI}
source:
  en: This project's search for the greatest overridable limit, with the EEXI of MEPC.350(78)
  ru: Собственный подбор наибольшего снимаемого ограничения с расчётом EEXI по MEPC.350(78)
clause: MEPC.350(78), 2.2
standing: project
uses: [shared/main_engines]
runs_on: energy

steps:
  eexi:
    hidden: true
    formula: findings("energy.eexi")[0]
  eexi_is_unsettled:
    hidden: true
    formula: >-
      eexi.verdict == "review" and (eexi.values.attained_strict == null or eexi.values.required == null
      or eexi.values.attained_strict <= eexi.values.required)

  # A trial is EEXI on a copy of the file that has the limit. Each change is a path and its new value.
  engine_path:
    of: [position, key]
    hidden: true
    formula: '"machinery.main_engines[" + in_full(position) + "]." + key'
  copied_sfc:
    of: [engine]
    hidden: true
    formula: >-
      ([["limited_sfc_g_kwh", assume(engine.limited_sfc_g_kwh, engine.sfc_g_kwh)]]
      if given(engine.sfc_g_kwh) and not given(engine.limited_sfc_g_kwh) else [])
      + ([["gas_mode.limited_sfc_g_kwh", assume(engine.gas_mode.limited_sfc_g_kwh, engine.gas_mode.sfc_g_kwh)]]
      if given(engine.gas_mode.sfc_g_kwh) and not given(engine.gas_mode.limited_sfc_g_kwh) else [])
      + ([["gas_mode.limited_pilot_sfc_g_kwh",
      assume(engine.gas_mode.limited_pilot_sfc_g_kwh, engine.gas_mode.pilot_sfc_g_kwh)]]
      if given(engine.gas_mode.pilot_sfc_g_kwh) and not given(engine.gas_mode.limited_pilot_sfc_g_kwh) else [])
  copied_fields:
    hidden: true
    formula: >-
      [[engine_path(position, key), value] for position, engine in numbered(machinery.main_engines)
      for key, value in copied_sfc(engine)]
  # The first two belong to another limit, and a verified EEDI would be judged in place of the calculation.
  removed_fields:
    hidden: true
    formula: >-
      [["energy." + key, null] for key, value in items(energy)
      if key in ["limited_speed_knots", "eexi_main_power_kw", "verified_eedi"]]
  limit_fields:
    of: [limits]
    hidden: true
    formula: '[[engine_path(position, "limited_mcr_kw"), limit] for position, limit in numbered(limits)]'
  trial:
    of: [limits]
    hidden: true
    formula: findings_with("energy.eexi", limit_fields(limits) + copied_fields + removed_fields)[0]
  limits_at:
    of: [cut]
    hidden: true
    formula: "[engine.mcr_kw * (100 - cut) / 100 for engine in machinery.main_engines]"
  whole_limits_at:
    of: [cut]
    hidden: true
    formula: "[floor(limit) for limit in limits_at(cut)]"
  trial_at:
    of: [cut]
    hidden: true
    formula: trial(limits_at(cut))

  # The index does not fall steadily with the power. It rises again at low power, where the auxiliaries dominate, and on
  # a fast general cargo ship it first rises as f_j is lost. So the power is cut 1 % at a time before any bisection.
  deepest_cut: {hidden: true, formula: 89}
  least_cut:
    hidden: true
    formula: >-
      solve(trial_at(cut).verdict == "pass", cut, 0, deepest_cut, scan=deepest_cut, until_same=whole_limits_at(cut))
  failed_trials:
    hidden: true
    cases:
      - {when: least_cut == null, formula: "[trial_at(cut) for cut in spaced(0, deepest_cut, deepest_cut + 1)]"}
      # Rounding down could leave a narrow band of passing limits, so the rounded limits are tried too.
      - formula: '[each for each in [at_limit] if each.verdict != "pass"]'
  # A trial whose `energy` section has become empty lacks the speed.
  missing_in_trials:
    hidden: true
    formula: >-
      distinct(["energy.reference_speed_knots" if path == "energy" else path
      for each in failed_trials for path in each.missing])
  doubtful_trial:
    hidden: true
    formula: first(each for each in failed_trials if each.verdict == "review")
  rounded_limits:
    hidden: true
    formula: whole_limits_at(least_cut)
  at_limit:
    hidden: true
    formula: trial(rounded_limits)

  engine_limits_kw:
    label: {en: Limit of one engine, ru: Ограничение одного двигателя}
    symbol: MCR_lim,i
    unit: kW
    always: true
    sheet: omit
    formula: rounded_limits
  limit_kw:
    label: {en: Power limit of all main engines, ru: Ограничение мощности всех главных двигателей}
    symbol: MCR_lim
    unit: kW
    always: true
    sheet: value
    formula: sum(engine.count * limit for engine, limit in zip(machinery.main_engines, engine_limits_kw))
    because:
      en: the greatest power at which EEXI passes, found by trial and rounded down
      ru: наибольшая мощность, при которой EEXI выполняется; найдена подбором и округлена вниз
  limit_pct:
    label: {en: Limit as a share of the rated power, ru: Ограничение в долях номинальной мощности}
    symbol: k
    unit: "%"
    always: true
    formula: 100 * limit_kw / mcr
  p_me:
    label: {en: Main-engine power in the index at the limit, ru: Мощность главных двигателей в индексе при ограничении}
    symbol: P_ME
    unit: kW
    standing: corroborated
    sheet: value
    formula: at_limit.values.p_me
  speed_source:
    label: {en: Where the speed comes from, ru: Источник скорости}
    always: true
    formula: at_limit.values.speed_source
  v_ref:
    label: {en: Reference speed at the limit, ru: Расчётная скорость при ограничении}
    symbol: V_ref
    unit: knots
    standing: corroborated
    always: true
    sheet: value
    formula: at_limit.values.v_ref
  attained:
    label: {en: Attained EEXI at the limit, ru: Достигнутый EEXI при ограничении}
    symbol: EEXI
    unit: g/(t·nm)
    standing: corroborated
    always: true
    sheet: value
    formula: at_limit.values.attained
    because:
      en: enter the limit in the vessel file to get the full EEXI calculation
      ru: полный расчёт EEXI будет выдан, если внести ограничение в файл судна
  required:
    label: {en: Required EEXI, ru: Требуемый EEXI}
    symbol: EEXI_req
    unit: g/(t·nm)
    clause: {en: "Annex VI, regulation 25", ru: "Приложение VI, правило 25"}
    standing: corroborated
    always: true
    sheet: value
    formula: eexi.values.required
  sfc_source:
    of: [engine]
    hidden: true
    cases:
      - {when: "copied_sfc(engine) != []", formula: '"unlimited"'}
      - {when: given(engine.limited_sfc_g_kwh) or given(engine.gas_mode.limited_sfc_g_kwh), formula: '"limited"'}
      - formula: '"approximated"'
  sfc_sources:
    label: {en: Where each engine's fuel consumption comes from, ru: Источник удельного расхода каждого двигателя}
    always: true
    sheet: omit
    formula: "[sfc_source(engine) for engine in machinery.main_engines]"
  changes:
    label: {en: Changes to the vessel file that apply the limit, ru: "Изменения в файле судна, вводящие ограничение"}
    always: true
    sheet: omit
    formula: "[record(path, value) for path, value in limit_fields(rounded_limits) + copied_fields + removed_fields]"

  minimum_kw:
    label: {en: Minimum propulsion power, ru: Минимальная пропульсивная мощность}
    symbol: P_min
    unit: kW
    clause: {en: "MEPC.262(68), level 1", ru: "MEPC.262(68), уровень 1"}
    always: true
    sheet: value
    formula: findings("energy.min_power")[0].values.minimum_kw
  below_minimum_power:
    label: {en: The limit is under the minimum propulsion power, ru: Ограничение ниже минимальной мощности}
    always: true
    formula: null if minimum_kw == null else limit_kw < minimum_kw
  ice_required_kw:
    label: {en: Power required for the ice class, ru: "Мощность, требуемая для ледового класса"}
    symbol: P_ice
    unit: kW
    clause: {en: the rule for engine power in ice, ru: правило о мощности для плавания во льдах}
    always: true
    sheet: value
    formula: first(each.values.required_kw for each in findings("ice.min_power")) if given(ice) else null
  below_ice_power:
    label: {en: The limit is under the power for the ice class, ru: Ограничение ниже мощности для ледового класса}
    always: true
    formula: null if ice_required_kw == null else limit_kw < ice_required_kw

  has_answer:
    hidden: true
    formula: worked(limit_kw)
  answer:
    cases:
      - when: least_cut == 0
        text:
          en: The ship meets EEXI at its full {grouped(limit_kw)} kW with no limit, though not with the limit given.
          ru: Судно отвечает EEXI на полной мощности {grouped(limit_kw)} кВт без ограничения, но не с указанным.
      - when: sum(engine.count for engine in machinery.main_engines) == 1
        text:
          en: >-
            Limit the engine to {grouped(limit_kw)} kW ({round(limit_pct, 1)} % of MCR); the reference speed is then
            {v_ref} knots.
          ru: >-
            Ограничьте мощность двигателя до {grouped(limit_kw)} кВт ({round(limit_pct, 1)} % номинальной); расчётная
            скорость составит {v_ref} уз.
      - text:
          en: >-
            Limit the engines to {grouped(limit_kw)} kW in all ({round(limit_pct, 1)} % of MCR), which is
            {limits_in_words} kW; the reference speed is then {v_ref} knots.
          ru: >-
            Ограничьте суммарную мощность двигателей до {grouped(limit_kw)} кВт ({round(limit_pct, 1)} % номинальной),
            то есть {limits_in_words} кВт; расчётная скорость составит {v_ref} уз.
  limits_in_words:
    hidden: true
    formula: >-
      join([join([engine.count, grouped(limit)], " × ")
      for engine, limit in zip(machinery.main_engines, rounded_limits)], " + ")
  liquid_sfc_in_words:
    of: [engine]
    cases:
      - when: given(engine.limited_sfc_g_kwh)
        text:
          en: "{engine.limited_sfc_g_kwh} g/kWh, the figure given for another limit"
          ru: "{engine.limited_sfc_g_kwh} г/(кВт·ч), как указано для другого ограничения"
      - when: given(engine.sfc_g_kwh)
        text:
          en: "{engine.sfc_g_kwh} g/kWh, the figure for 75 % MCR"
          ru: "{engine.sfc_g_kwh} г/(кВт·ч), как при 75 % мощности"
      - when: given(engine.gas_mode)
        formula: null
      - text: {en: "190 g/kWh, the guidelines' approximation", ru: "190 г/(кВт·ч), приближённо по руководству"}
  gas_sfc_in_words:
    of: [engine]
    cases:
      - when: given(engine.gas_mode.limited_sfc_g_kwh)
        text:
          en: "{engine.gas_mode.limited_sfc_g_kwh} g/kWh on gas, the figure given for another limit"
          ru: "{engine.gas_mode.limited_sfc_g_kwh} г/(кВт·ч) на газе, как указано для другого ограничения"
      - when: given(engine.gas_mode.sfc_g_kwh)
        text:
          en: "{engine.gas_mode.sfc_g_kwh} g/kWh on gas, the figure for 75 % MCR"
          ru: "{engine.gas_mode.sfc_g_kwh} г/(кВт·ч) на газе, как при 75 % мощности"
      - formula: null
  sfc_in_words:
    hidden: true
    formula: >-
      join([words for engine in machinery.main_engines
      for words in present([liquid_sfc_in_words(engine), gas_sfc_in_words(engine)])], "; ")
  fields_to_set:
    hidden: true
    formula: '[path + " = " + in_full(value) for path, value in limit_fields(rounded_limits) + copied_fields]'
  charted_cuts:
    hidden: true
    formula: "[cut for cut in spaced(0, 88, 45) if trial_at(cut).values.attained != null]"

sheet:
  requirement:
    en: This is advice. It finds the greatest overridable engine power limit with which the ship meets EEXI.
    ru: Это рекомендация. Подбирается наибольшее снимаемое ограничение мощности, при котором судно отвечает EEXI.
  applies:
    en: As the file stands, the EEXI is {eexi.values.attained} against the required {eexi.values.required}.
    ru: По данным файла EEXI равен {eexi.values.attained} при требуемом {eexi.values.required}.
  headline: {en: "Limit to {grouped(limit_kw)} kW", ru: "Ограничить до {grouped(limit_kw)} кВт"}
  main: [limit_pct]
  terms: [limit_kw, mcr, p_me, v_ref, attained, required]
  symbols: {count: n, mcr_kw: MCR_i}

verdicts:
  - when: eexi.verdict == "pass"
    verdict: not_applicable
    message:
      en: The ship meets EEXI as it is, so no new power limit is needed.
      ru: Судно уже отвечает EEXI, поэтому новое ограничение мощности не нужно.
  - when: eexi.verdict in ["info", "not_applicable"]
    verdict: not_applicable
    message:
      en: No EEXI is required of this ship, so no power limit is needed.
      ru: Требуемый EEXI для судна не установлен, поэтому ограничение мощности не нужно.
  - when: eexi.verdict == "incomplete"
    verdict: incomplete
    missing: eexi.missing
  - when: eexi_is_unsettled
    verdict: review
    message:
      en: No limit was sought, because it is not settled whether the ship meets EEXI.
      ru: Ограничение не подбиралось, так как не установлено, отвечает ли судно EEXI.
    settled_by: {en: Settle the EEXI finding first., ru: Сначала решите вопрос по выводу об EEXI.}
  - when: machinery.power_plant == "diesel_electric"
    verdict: review
    message:
      en: The method does not cover a limit on propulsion motors.
      ru: Методика не охватывает ограничение мощности гребных электродвигателей.
    settled_by:
      en: Ask the verifier to work out the limit.
      ru: Обратитесь за расчётом ограничения в проверяющую организацию.
  - when: missing_in_trials != []
    verdict: incomplete
    missing: missing_in_trials
  - when: doubtful_trial != null
    verdict: review
    message:
      en: "No limit gives a clear pass. With a limit, the EEXI finding says: {doubtful_trial.message}"
      ru: "Ни одно ограничение не даёт однозначного соответствия. Вывод об EEXI с ограничением: {doubtful_trial.message}"
    settled_by:
      en: Settle that point, or ask the verifier to work out the limit.
      ru: Решите этот вопрос или обратитесь за расчётом ограничения в проверяющую организацию.
  - when: failed_trials != []
    show: required
    verdict: info
    message:
      en: No power limit is enough. Down to {100 - deepest_cut} % of MCR, the EEXI stays above the required {required}.
      ru: >-
        Ограничения мощности недостаточно. Вплоть до {100 - deepest_cut} % номинальной мощности EEXI остаётся выше
        требуемого {required}.
  - show: [limit_pct, p_me, v_ref, speed_source, attained, required, sfc_sources, changes]
  - show: [below_minimum_power, below_ice_power]
    verdict: info
    figure: limit_kw
    message: "{answer}"

notes:
  - when: has_answer and least_cut > 0
    text:
      en: >-
        The fuel consumption at the limit is assumed: {sfc_in_words}. Take the real one from the engine's NOx technical
        file, since each 1 % more lowers the limit by about 1.5 %, and by more at a deep limit.
      ru: >-
        Удельный расход при ограничении принят условно: {sfc_in_words}. Возьмите фактический из технического файла
        двигателя по NOx: каждый лишний 1 % снижает ограничение примерно на 1.5 %, а при глубоком ограничении сильнее.
  - when: has_answer and speed_source == "scaled"
    text:
      en: The speed is assumed to fall as the cube root of the power.
      ru: Принято, что скорость падает как кубический корень из мощности.
  - when: has_answer and speed_source == "approximated"
    text:
      en: The speed is assumed from the ship's type, size and power, because the file gives none.
      ru: Скорость принята по типу, размеру и мощности судна, так как в файле она не указана.
  - when: has_answer and at_limit.values.attained_strict > attained
    text:
      en: >-
        The limit must also hold on the stricter reading of a shaft generator or a doubtful credit, so the EEXI of
        {attained} stays under the required {required}.
      ru: >-
        Ограничение должно быть достаточным и при строгом учёте валогенератора или спорной льготы, поэтому EEXI
        {attained} остаётся ниже требуемого {required}.
  - when: has_answer and below_minimum_power == true
    text:
      en: >-
        The limit is under the minimum propulsion power of {grouped(minimum_kw)} kW. That is allowed while it can be
        overridden, but a permanent derating to this figure needs a level 2 assessment.
      ru: >-
        Ограничение ниже минимальной пропульсивной мощности {grouped(minimum_kw)} кВт. Это допустимо, пока его можно
        снять, но для постоянного снижения мощности до этого значения нужна оценка уровня 2.
  - when: has_answer and below_ice_power == true
    text:
      en: >-
        The ice class requires {grouped(ice_required_kw)} kW, so with this limit its power check can no longer pass. Ask
        the authority how it counts a limit that may be overridden in ice.
      ru: >-
        Для ледового класса нужно {grouped(ice_required_kw)} кВт, поэтому с таким ограничением проверка мощности не будет
        пройдена. Уточните у администрации, как учитывается ограничение, снимаемое во льдах.
  - when: has_answer and ice_required_kw == null and assume(ice_class, "none") != "none"
    text:
      en: Whether the limit leaves enough power for the ice class was not checked.
      ru: Достаточно ли оставшейся мощности для ледового класса, не проверялось.
  - when: has_answer
    text:
      en: To apply the limit, set {fields_to_set}.
      ru: Чтобы ввести ограничение, укажите {fields_to_set}.
  - when: has_answer and removed_fields != []
    text:
      en: Also remove {[path for path, value in removed_fields]}.
      ru: Кроме того, удалите {[path for path, value in removed_fields]}.

not_checked:
  - en: Whether the engine can run at the limit, for example because of a barred speed range
    ru: Возможность работы двигателя при таком ограничении, например из-за запретной зоны частот вращения

charts:
  - title: {en: EEXI against the power limit, ru: EEXI в зависимости от ограничения мощности}
    when: worked(required)
    x: {label: {en: Power limit, ru: Ограничение мощности}, unit: kW}
    y: {label: EEXI, unit: g/(t·nm)}
    series:
      - kind: line
        label: {en: Attained EEXI, ru: Достигнутый EEXI}
        x: "[mcr * (100 - cut) / 100 for cut in charted_cuts]"
        y: "[trial_at(cut).values.attained for cut in charted_cuts]"
        style: bold
      - {kind: hline, label: {en: Required EEXI, ru: Требуемый EEXI}, y: required, style: dashed}
      - kind: points
        label: {en: Greatest limit that passes, ru: Наибольшее подходящее ограничение}
        when: failed_trials == []
        x: limit_kw
        y: attained
        tone: '"pass"'
