id: energy.power_limit
edition: 2022
in_force_from: 2022-11-01
authority: published_method
title: Engine power limit that meets EEXI
source: This project's search for the greatest overridable limit, with the EEXI of MEPC.350(78)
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
    label: Limit of one engine
    symbol: MCR_lim,i
    unit: kW
    always: true
    sheet: omit
    formula: rounded_limits
  limit_kw:
    label: Power limit of all main engines
    symbol: MCR_lim
    unit: kW
    always: true
    sheet: value
    formula: sum(engine.count * limit for engine, limit in zip(machinery.main_engines, engine_limits_kw))
    because: the greatest power at which EEXI passes, found by trial and rounded down
  limit_pct:
    label: Limit as a share of the rated power
    symbol: k
    unit: "%"
    always: true
    formula: 100 * limit_kw / mcr
  p_me:
    label: Main-engine power in the index at the limit
    symbol: P_ME
    unit: kW
    standing: corroborated
    sheet: value
    formula: at_limit.values.p_me
  speed_source:
    label: Where the speed comes from
    always: true
    formula: at_limit.values.speed_source
  v_ref:
    label: Reference speed at the limit
    symbol: V_ref
    unit: knots
    standing: corroborated
    always: true
    sheet: value
    formula: at_limit.values.v_ref
  attained:
    label: Attained EEXI at the limit
    symbol: EEXI
    unit: g/(t·nm)
    standing: corroborated
    always: true
    sheet: value
    formula: at_limit.values.attained
    because: enter the limit in the vessel file to get the full EEXI calculation
  required:
    label: Required EEXI
    symbol: EEXI_req
    unit: g/(t·nm)
    clause: Annex VI, regulation 25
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
    label: Where each engine's fuel consumption comes from
    always: true
    sheet: omit
    formula: "[sfc_source(engine) for engine in machinery.main_engines]"
  changes:
    label: Changes to the vessel file that apply the limit
    always: true
    sheet: omit
    formula: "[record(path, value) for path, value in limit_fields(rounded_limits) + copied_fields + removed_fields]"

  minimum_kw:
    label: Minimum propulsion power
    symbol: P_min
    unit: kW
    clause: MEPC.262(68), level 1
    always: true
    sheet: value
    formula: findings("energy.min_power")[0].values.minimum_kw
  below_minimum_power:
    label: The limit is under the minimum propulsion power
    always: true
    formula: null if minimum_kw == null else limit_kw < minimum_kw
  ice_required_kw:
    label: Power required for the ice class
    symbol: P_ice
    unit: kW
    clause: the rule for engine power in ice
    always: true
    sheet: value
    formula: first(each.values.required_kw for each in findings("ice.min_power")) if given(ice) else null
  below_ice_power:
    label: The limit is under the power for the ice class
    always: true
    formula: null if ice_required_kw == null else limit_kw < ice_required_kw

  has_answer:
    hidden: true
    formula: worked(limit_kw)
  answer:
    cases:
      - when: least_cut == 0
        text: The ship meets EEXI at its full {grouped(limit_kw)} kW with no limit, though not with the limit given.
      - when: sum(engine.count for engine in machinery.main_engines) == 1
        text: >-
          Limit the engine to {grouped(limit_kw)} kW ({round(limit_pct, 1)} % of MCR); the reference speed is then
          {v_ref} knots.
      - text: >-
          Limit the engines to {grouped(limit_kw)} kW in all ({round(limit_pct, 1)} % of MCR), which is
          {limits_in_words} kW; the reference speed is then {v_ref} knots.
  limits_in_words:
    hidden: true
    formula: >-
      join([join([engine.count, grouped(limit)], " × ")
      for engine, limit in zip(machinery.main_engines, rounded_limits)], " + ")
  liquid_sfc_in_words:
    of: [engine]
    cases:
      - when: given(engine.limited_sfc_g_kwh)
        text: "{engine.limited_sfc_g_kwh} g/kWh, the figure given for another limit"
      - when: given(engine.sfc_g_kwh)
        text: "{engine.sfc_g_kwh} g/kWh, the figure for 75 % MCR"
      - when: given(engine.gas_mode)
        formula: null
      - text: 190 g/kWh, the guidelines' approximation
  gas_sfc_in_words:
    of: [engine]
    cases:
      - when: given(engine.gas_mode.limited_sfc_g_kwh)
        text: "{engine.gas_mode.limited_sfc_g_kwh} g/kWh on gas, the figure given for another limit"
      - when: given(engine.gas_mode.sfc_g_kwh)
        text: "{engine.gas_mode.sfc_g_kwh} g/kWh on gas, the figure for 75 % MCR"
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
  requirement: This is advice. It finds the greatest overridable engine power limit with which the ship meets EEXI.
  applies: As the file stands, the EEXI is {eexi.values.attained} against the required {eexi.values.required}.
  headline: Limit to {grouped(limit_kw)} kW
  main: [limit_pct]
  terms: [limit_kw, mcr, p_me, v_ref, attained, required]
  symbols: {count: n, mcr_kw: MCR_i}

verdicts:
  - when: eexi.verdict == "pass"
    verdict: not_applicable
    message: The ship meets EEXI as it is, so no new power limit is needed.
  - when: eexi.verdict in ["info", "not_applicable"]
    verdict: not_applicable
    message: No EEXI is required of this ship, so no power limit is needed.
  - when: eexi.verdict == "incomplete"
    verdict: incomplete
    missing: eexi.missing
  - when: eexi_is_unsettled
    verdict: review
    message: No limit was sought, because it is not settled whether the ship meets EEXI.
    settled_by: Settle the EEXI finding first.
  - when: machinery.power_plant == "diesel_electric"
    verdict: review
    message: The method does not cover a limit on propulsion motors.
    settled_by: Ask the verifier to work out the limit.
  - when: missing_in_trials != []
    verdict: incomplete
    missing: missing_in_trials
  - when: doubtful_trial != null
    verdict: review
    message: "No limit gives a clear pass. With a limit, the EEXI finding says: {doubtful_trial.message}"
    settled_by: Settle that point, or ask the verifier to work out the limit.
  - when: failed_trials != []
    show: required
    verdict: info
    message: >-
      No power limit is enough. Down to {100 - deepest_cut} % of MCR, the EEXI stays above the required {required}.
  - show: [limit_pct, p_me, v_ref, speed_source, attained, required, sfc_sources, changes]
  - show: [below_minimum_power, below_ice_power]
    verdict: info
    figure: limit_kw
    message: "{answer}"

notes:
  - when: has_answer and least_cut > 0
    text: >-
      The fuel consumption at the limit is assumed: {sfc_in_words}. Take the real one from the engine's NOx technical
      file, since each 1 % more lowers the limit by about 1.5 %, and by more at a deep limit.
  - when: has_answer and speed_source == "scaled"
    text: The speed is assumed to fall as the cube root of the power.
  - when: has_answer and speed_source == "approximated"
    text: The speed is assumed from the ship's type, size and power, because the file gives none.
  - when: has_answer and at_limit.values.attained_strict > attained
    text: >-
      The limit must also hold on the stricter reading of a shaft generator or a doubtful credit, so the EEXI of
      {attained} stays under the required {required}.
  - when: has_answer and below_minimum_power == true
    text: >-
      The limit is under the minimum propulsion power of {grouped(minimum_kw)} kW. That is allowed while it can be
      overridden, but a permanent derating to this figure needs a level 2 assessment.
  - when: has_answer and below_ice_power == true
    text: >-
      The ice class requires {grouped(ice_required_kw)} kW, so with this limit its power check can no longer pass. Ask
      the authority how it counts a limit that may be overridden in ice.
  - when: has_answer and ice_required_kw == null and assume(ice_class, "none") != "none"
    text: Whether the limit leaves enough power for the ice class was not checked.
  - when: has_answer
    text: To apply the limit, set {fields_to_set}.
  - when: has_answer and removed_fields != []
    text: Also remove {[path for path, value in removed_fields]}.

not_checked:
  - Whether the engine can run at the limit, for example because of a barred speed range
  - text: A limit on the propulsion motors of a diesel-electric plant
    clause: MEPC.350(78), 2.2

charts:
  - title: EEXI against the power limit
    when: worked(required)
    x: {label: Power limit, unit: kW}
    y: {label: EEXI, unit: g/(t·nm)}
    series:
      - kind: line
        label: Attained EEXI
        x: "[mcr * (100 - cut) / 100 for cut in charted_cuts]"
        y: "[trial_at(cut).values.attained for cut in charted_cuts]"
        style: bold
      - {kind: hline, label: Required EEXI, y: required, style: dashed}
      - kind: points
        label: Greatest limit that passes
        when: failed_trials == []
        x: limit_kw
        y: attained
        tone: '"pass"'
