# How many grams of CO₂ the engines emit for each kWh.
uses: [energy/fuels, energy/powers]

steps:
  listed_engines:
    label: Main engines that the file lists
    hidden: true
    formula: machinery.main_engines if given(machinery.main_engines) else []
  gas_modes:
    label: Gas modes of the engines
    hidden: true
    formula: "[engine.gas_mode for engine in listed_engines + [machinery.auxiliary] if given(engine.gas_mode)]"
  is_dual_fuel:
    label: The ship has dual-fuel engines
    hidden: true
    formula: gas_modes != []
  main_rate:
    of: [engine]
    label: Emission rate of a main engine on its own fuel
    symbol: c
    unit: g/kWh
    sheet: inline
    formula: fuels[engine.fuel].c_f * engine.sfc_g_kwh
  auxiliary_rate:
    label: Emission rate of the auxiliaries on their own fuel
    symbol: c_aux
    unit: g/kWh
    detail: true
    formula: fuels[machinery.auxiliary.fuel].c_f * machinery.auxiliary.sfc_g_kwh
  share:
    of: [engine]
    label: An engine's share of the main-engine power
    symbol: w
    sheet: inline
    formula: engine.count * engine.mcr_kw / mcr
  c_me:
    label: Emission rate of the main engines
    symbol: c_ME
    unit: g/kWh
    formula: sum(share(engine) * main_rate(engine) for engine in machinery.main_engines)
  c_ae:
    label: Emission rate of the auxiliary engines
    symbol: c_AE
    unit: g/kWh
    formula: auxiliary_rate
  c_eff:
    label: Emission rate of the power that innovations save
    symbol: c_eff
    unit: g/kWh
    formula: (p_me * c_me + p_pti * c_ae) / (p_me + p_pti)
  p_eff:
    extends: true
    clause: MEPC.1/Circ.896, 4.3-4.4
    standing: corroborated
    cases:
      - when: any(each.demand_kw > 0 for each in energy.innovations)
        formula: >-
          sum(each.availability * (each.power_kw - each.demand_kw * c_ae / c_eff)
          for each in energy.innovations if each.kind == "propulsion")
