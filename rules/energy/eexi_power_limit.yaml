# The overridable power limit of EEXI, alone and together with a shaft generator or dual-fuel engines.
uses: [energy/index_2022]

steps:
  unlimited_load:
    label: Share of MCR that counts with no limit
    symbol: k
    detail: true
    formula: 0.83 if plant == "steam_turbine" else 0.75
  is_limited:
    of: [engine]
    label: The engine's limit lowers its power
    formula: given(engine.limited_mcr_kw) and 0.83 * engine.limited_mcr_kw < unlimited_load * engine.mcr_kw
  has_limit:
    label: An overridable limit counts
    detail: true
    formula: any(is_limited(engine) for engine in listed_engines)
  engine_power:
    of: [engine]
    label: Power of like engines
    symbol: P
    unit: kW
    cases:
      - when: is_limited(engine)
        formula: engine.count * 0.83 * engine.limited_mcr_kw
      - formula: engine.count * unlimited_load * engine.mcr_kw
  p_limited:
    label: Main-engine power under the limit
    symbol: P_lim
    unit: kW
    detail: true
    formula: sum(engine_power(engine) for engine in machinery.main_engines)
  p_me_no_limit:
    label: Main-engine power with no overridable limit
    symbol: P_0
    unit: kW
    detail: true
    formula: unlimited_load * mcr - p_shaft
  share:
    extends: true
    cases:
      - when: has_limit
        formula: engine_power(engine) / p_limited
  main_rate:
    extends: true
    cases:
      - when: is_limited(engine)
        formula: fuels[engine.fuel].c_f * engine.limited_sfc_g_kwh
  limit_has_no_method:
    label: The limit comes with a shaft motor, a permanent limit or a diesel-electric plant
    hidden: true
    formula: >-
      has_limit and (given(machinery.shaft_motor) or given(energy.propulsion_limit_kw) or plant == "diesel_electric")

  # The guidelines do not say how a limit and a shaft generator combine, so the index is worked at both extremes.
  has_limit_and_generator:
    label: The limit comes with a shaft generator
    hidden: true
    formula: has_limit and shaft_generator > 0
  at_greatest_power:
    label: The index is worked at the greater power
    hidden: true
    formula: false
  limited_mcr:
    label: Rated power of all engines under the limit
    symbol: MCR_lim
    unit: kW
    detail: true
    formula: >-
      sum(engine.count * (engine.limited_mcr_kw if is_limited(engine) else engine.mcr_kw)
      for engine in machinery.main_engines)
  p_me_least:
    label: Main-engine power if the shaft generator lowers the limited power
    symbol: P_ME,min
    unit: kW
    standing: unconfirmed
    detail: true
    formula: 0.75 * limited_mcr - p_shaft
  p_me_greatest:
    label: Main-engine power if the shaft generator does not lower the limited power
    symbol: P_ME,max
    unit: kW
    standing: unconfirmed
    detail: true
    formula: min(p_limited, p_me_no_limit)
  p_me_approved:
    label: Main-engine power in the technical file
    symbol: P_ME,file
    unit: kW
    standing: project
    detail: true
    cases:
      - when: 0.99 * p_me_least <= energy.eexi_main_power_kw <= 1.01 * p_me_greatest
        formula: energy.eexi_main_power_kw
      - review: >-
          The stated main-engine power of {energy.eexi_main_power_kw} kW is outside the {p_me_least} to {p_me_greatest}
          kW that the limit and the shaft generator allow. Check energy.eexi_main_power_kw, the limit and the generator
          against the EEXI technical file.
  p_me_strict:
    label: Main-engine power on the stricter reading
    symbol: P_ME,strict
    unit: kW
    formula: p_me_approved if given(energy.eexi_main_power_kw) else p_me_greatest
  p_me:
    extends: true
    clause: MEPC.350(78), 2.2.1
    cases:
      - when: has_limit_and_generator and (at_greatest_power or given(energy.eexi_main_power_kw))
        formula: p_me_strict
      - when: has_limit_and_generator and p_me_least <= 0
        review: >-
          The shaft generator would take all of the limited power. Check the limit and the generator's output against
          the EEXI technical file.
      - when: has_limit_and_generator
        formula: p_me_least
      - when: has_limit
        formula: p_limited
  has_two_powers:
    label: The index is worked at two powers
    hidden: true
    formula: has_limit_and_generator and not given(energy.eexi_main_power_kw)
  curve_speed:
    extends: true
    cases:
      - when: has_two_powers and p_me_strict > curve_powers[-1]
        review: >-
          The main-engine power may be as high as {p_me_strict} kW, and the speed-power curve ends at {curve_powers[-1]}
          kW. Extend the curve, or give the approved power as energy.eexi_main_power_kw.
  attained_strict:
    extends: true
    standing: project
    cases:
      - when: has_two_powers
        formula: max(rework(attained, strict=true), rework(attained, strict=true, at_greatest_power=true))
  why_strict_index_fails:
    extends: true
    cases:
      - when: has_two_powers and rework(attained, strict=true) <= required
        text: >-
          The index is {attained} at the lower power and {attained_strict} at the higher, against the required
          {required}. Give the main-engine power of the approved EEXI technical file as energy.eexi_main_power_kw.

  # A limit on dual-fuel engines.
  f_dfgas:
    extends: true
    standing: project
    cases:
      - when: has_limit
        formula: >-
          min(gas_availability(p_me_no_limit + p_ae, rework(p_gas, has_limit=false)),
          gas_availability(p_limited + p_ae, rework(p_gas, p_me=p_limited)))
  limited_gas_rate:
    of: [mode]
    label: Emission rate of a limited engine on gas
    symbol: c_gas,lim
    unit: g/kWh
    formula: fuels[mode.fuel].c_f * mode.limited_sfc_g_kwh + fuels[mode.pilot_fuel].c_f * mode.limited_pilot_sfc_g_kwh
  counted_rate:
    extends: true
    cases:
      - when: is_limited(engine) and given(engine.gas_mode) and gas_is_primary
        formula: limited_gas_rate(engine.gas_mode)
      - when: is_limited(engine) and given(engine.gas_mode)
        formula: f_dfgas * limited_gas_rate(engine.gas_mode) + (1 - f_dfgas) * main_rate(engine)

verdict_lists:
  unworkable_limits:
    - when: limit_has_no_method
      verdict: review
      message: >-
        The method takes no overridable power limit together with a shaft motor, a permanent limit or a diesel-electric
        plant. The verifier must work this case.
    - when: has_limit_and_generator
      needs: p_me_strict

notes:
  - when: worked(attained) and has_two_powers and known(attained)
    text: >-
      The guidelines do not say how a power limit and a shaft generator combine, so the index was worked at both {p_me}
      and {p_me_strict} kW.
