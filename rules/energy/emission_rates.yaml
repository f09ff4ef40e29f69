# How many grams of CO₂ the engines emit for each kWh.
uses: [energy/fuels, energy/powers]

steps:
  listed_engines:
    label:
      en: Main engines that the file lists
      ru: Главные двигатели, указанные в файле
    hidden: true
    formula: machinery.main_engines if given(machinery.main_engines) else []
  gas_modes:
    label: {en: Gas modes of the engines, ru: Газовые режимы двигателей}
    hidden: true
    formula: "[engine.gas_mode for engine in listed_engines + [machinery.auxiliary] if given(engine.gas_mode)]"
  is_dual_fuel:
    label: {en: The ship has dual-fuel engines, ru: На судне есть двухтопливные двигатели}
    hidden: true
    formula: gas_modes != []
  main_rate:
    of: [engine]
    label: {en: Emission rate of a main engine on its own fuel, ru: Удельный выброс главного двигателя на своём топливе}
    symbol: c
    unit: g/kWh
    sheet: inline
    formula: fuels[engine.fuel].c_f * engine.sfc_g_kwh
  auxiliary_rate:
    label:
      en: Emission rate of the auxiliaries on their own fuel
      ru: Удельный выброс вспомогательных на своём топливе
    symbol: c_aux
    unit: g/kWh
    detail: true
    formula: fuels[machinery.auxiliary.fuel].c_f * machinery.auxiliary.sfc_g_kwh
  share:
    of: [engine]
    label: {en: An engine's share of the main-engine power, ru: Доля двигателя в мощности главных двигателей}
    symbol: w
    sheet: inline
    formula: engine.count * engine.mcr_kw / mcr
  c_me:
    label: {en: Emission rate of the main engines, ru: Удельный выброс главных двигателей}
    symbol: c_ME
    unit: g/kWh
    formula: sum(share(engine) * main_rate(engine) for engine in machinery.main_engines)
  c_ae:
    label: {en: Emission rate of the auxiliary engines, ru: Удельный выброс вспомогательных двигателей}
    symbol: c_AE
    unit: g/kWh
    formula: auxiliary_rate
  c_eff:
    label: {en: Emission rate of the power that innovations save, ru: Удельный выброс для сэкономленной мощности}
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
