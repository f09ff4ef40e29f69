# Dual-fuel engines, for EEDI from 2022 and for EEXI.
uses: [energy/emission_rates]
expects:
  attained: the attained index
  has_required: whether the ship has a required value
  required: the required index

tables:
  tank_defaults:
    label: {en: "Default density, kg/m³, and filling of a tank", ru: "Плотность, кг/м³, и заполнение по умолчанию"}
    clause: MEPC.411(84), 4.2.3
    standing: text
    keys: [fuel]
    columns: [density, filling]
    headings:
      fuel: {en: Fuel, ru: Топливо}
      density: {en: "Density, kg/m³", ru: "Плотность, кг/м³"}
      filling: {en: Filling, ru: Заполнение}
    rows:
      - [lng,    450, 0.95]
      - [hfo,    991, 0.98]
      - [diesel, 900, 0.98]

steps:
  gas_fuel:
    label: {en: Gas fuel, ru: Газовое топливо}
    detail: true
    formula: gas_modes[0].fuel
  has_two_gases:
    label: {en: The engines burn two different gas fuels, ru: Двигатели работают на двух разных газовых топливах}
    hidden: true
    formula: is_dual_fuel and len(distinct([mode.fuel for mode in gas_modes if given(mode.fuel)])) > 1
  alcohol_is_unsettled:
    label:
      en: The gas mode burns an alcohol, and the check is dated before the guidelines allowed it
      ru: В газовом режиме сжигается спирт, а дата проверки раньше, чем это допустило руководство
    clause: MEPC.410(84)
    standing: text
    hidden: true
    formula: is_dual_fuel and as_of < date("2026-05-01") and has_required and gas_fuel in ["methanol", "ethanol"]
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
  gas_availability:
    of: [counted_power, dual_fuel_power]
    label: {en: Availability of gas at a given power, ru: Обеспеченность газом при данной мощности}
    symbol: f_gas
    cases:
      - when: dual_fuel_power == 0
        formula: 0
      - formula: min(1, counted_power / dual_fuel_power * gas_energy / stored_energy)
  f_dfgas:
    label: {en: Availability of gas, ru: Коэффициент обеспеченности газом}
    symbol: f_DFgas
    needs: [gas_energy, stored_energy]
    formula: gas_availability(p_me + p_ae, p_gas)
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
    - when: has_two_gases
      verdict: review
      message:
        en: >-
          The engines burn two different gas fuels, and the method takes only one. The Administration must agree how
          they are counted.
        ru: >-
          Двигатели работают на двух разных газовых топливах, а методика учитывает только одно. Порядок их учёта
          согласует Администрация.

  dual_fuel:
    - when: is_dual_fuel
      needs: f_dfgas
    - when: alcohol_is_unsettled
      needs: met
      verdict: review
      message:
        en: >-
          The index is {attained} against {required} with {fuels[gas_fuel].title} treated as a gas fuel. The guidelines
          allow this only from 1 May 2026 (MEPC.410(84)), so for an earlier date the Administration must agree to it.
        ru: >-
          Индекс равен {attained} при требуемом {required}, если считать {fuels[gas_fuel].title} газовым топливом.
          Руководство допускает это только с 1 мая 2026 года (MEPC.410(84)), поэтому для более ранней даты нужно
          согласие Администрации.
