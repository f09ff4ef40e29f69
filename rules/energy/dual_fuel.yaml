# Dual-fuel engines, for EEDI from 2022 and for EEXI.
uses: [energy/emission_rates]

tables:
  tank_defaults:
    label: {en: "Default density, kg/m³, and filling of a tank", ru: "Плотность, кг/м³, и заполнение по умолчанию"}
    keys: [fuel]
    columns: [density, filling]
    rows:
      - [lng,    450, 0.95]
      - [hfo,    991, 0.98]
      - [diesel, 900, 0.98]

steps:
  gas_fuel:
    label: {en: Gas fuel, ru: Газовое топливо}
    detail: true
    formula: gas_modes[0].fuel
  tank_mass:
    of: [tank]
    label: {en: Fuel in a tank, ru: Масса топлива в цистерне}
    symbol: m
    unit: kg
    cases:
      - when: tank.fuel in tank_defaults
        formula: >-
          tank.volume_m3 * assume(tank.density_kg_m3, tank_defaults[tank.fuel].density)
          * assume(tank.filling, tank_defaults[tank.fuel].filling)
      - formula: tank.volume_m3 * tank.density_kg_m3 * tank.filling
  gas_energy:
    label: {en: Energy in the gas tanks, ru: Энергия в газовых цистернах}
    symbol: E_gas
    unit: kJ
    detail: true
    formula: sum(tank_mass(tank) * fuels[tank.fuel].lcv for tank in energy.fuel_tanks if tank.fuel == gas_fuel)
  stored_energy:
    label: {en: Energy in all tanks, ru: Энергия во всех цистернах}
    symbol: E_all
    unit: kJ
    detail: true
    cases:
      # With the liquid tanks left out, gas would always count as the primary fuel.
      - when: all(tank.fuel == gas_fuel for tank in energy.fuel_tanks)
        formula: missing(energy.fuel_tanks)
      - formula: sum(tank_mass(tank) * fuels[tank.fuel].lcv for tank in energy.fuel_tanks)
  p_me_gas:
    label: {en: Main-engine power on dual-fuel engines, ru: Мощность главных двухтопливных двигателей}
    symbol: P_ME,gas
    unit: kW
    detail: true
    cases:
      - when: is_electric_cruise
        formula: 0
      - formula: p_me * sum(share(engine) for engine in machinery.main_engines if given(engine.gas_mode))
  p_gas:
    label: {en: Power on dual-fuel engines, ru: Мощность двухтопливных двигателей}
    symbol: P_gas
    unit: kW
    detail: true
    formula: p_me_gas + p_ae if given(machinery.auxiliary.gas_mode) else p_me_gas
  f_dfgas:
    label: {en: Availability of gas, ru: Коэффициент обеспеченности газом}
    symbol: f_DFgas
    needs: [gas_energy, stored_energy]
    cases:
      - when: p_gas == 0
        formula: 0
      - formula: min(1, (p_me + p_ae) / p_gas * gas_energy / stored_energy)
  gas_rate:
    of: [mode]
    label: {en: Emission rate of an engine on gas, ru: Удельный выброс двигателя на газе}
    symbol: c_gas
    unit: g/kWh
    formula: fuels[mode.fuel].c_f * mode.sfc_g_kwh + fuels[mode.pilot_fuel].c_f * mode.pilot_sfc_g_kwh
  gas_is_primary:
    label: {en: Gas is the primary fuel, ru: Газ — основное топливо}
    detail: true
    formula: f_dfgas >= 0.5
  mixed_rate:
    of: [mode, liquid_rate]
    label: {en: Emission rate over both modes, ru: Удельный выброс с учётом обоих режимов}
    symbol: c_mix
    unit: g/kWh
    formula: f_dfgas * gas_rate(mode) + (1 - f_dfgas) * liquid_rate
  counted_rate:
    of: [engine]
    label: {en: Emission rate of a main engine, ru: Удельный выброс главного двигателя}
    symbol: c_DF
    unit: g/kWh
    cases:
      - {when: not given(engine.gas_mode), formula: main_rate(engine)}
      - {when: gas_is_primary, formula: gas_rate(engine.gas_mode)}
      - formula: mixed_rate(engine.gas_mode, main_rate(engine))
  c_me:
    extends: true
    cases:
      - when: is_electric_cruise
        formula: 0
      - when: is_dual_fuel
        formula: sum(share(engine) * counted_rate(engine) for engine in machinery.main_engines)
  c_ae:
    extends: true
    cases:
      - when: given(machinery.auxiliary.gas_mode) and gas_is_primary
        formula: gas_rate(machinery.auxiliary.gas_mode)
      - when: given(machinery.auxiliary.gas_mode)
        formula: mixed_rate(machinery.auxiliary.gas_mode, auxiliary_rate)

verdict_lists:
  two_gases:
    - when: is_dual_fuel and len(distinct([mode.fuel for mode in gas_modes if given(mode.fuel)])) > 1
      verdict: review
      message:
        en: The engines burn two different gas fuels, and the method takes only one.
        ru: Двигатели работают на двух разных газовых топливах, а методика учитывает только одно.

  dual_fuel:
    - when: is_dual_fuel
      needs: f_dfgas
    - when: is_dual_fuel and has_required and gas_fuel in ["methanol", "ethanol"]
      needs: met
      verdict: review
      message:
        en: >-
          The index is {attained} against {required} with {fuels[gas_fuel].title} treated as a gas fuel. Whether the
          dual-fuel method holds for an alcohol is for the Administration to decide.
        ru: >-
          Индекс равен {attained} при требуемом {required}, если считать {fuels[gas_fuel].title} газовым топливом.
          Применим ли двухтопливный метод к спиртам, решает Администрация.

notes:
  - when: is_dual_fuel and verdict != "not_applicable"
    text:
      en: The 2026 amendment MEPC.410(84) is not applied.
      ru: Поправка 2026 года MEPC.410(84) не применена.
