# Dual-fuel engines, for EEDI from 2022 and for EEXI.
uses: [energy/emission_rates]
expects:
  attained: the attained index
  has_required: whether the ship has a required value
  required: the required index

tables:
  tank_defaults:
    label: Default density, kg/m³, and filling of a tank
    clause: MEPC.411(84), 4.2.3
    standing: text
    keys: [fuel]
    columns: [density, filling]
    headings:
      fuel: Fuel
      density: Density, kg/m³
      filling: Filling
    rows:
      - [lng,    450, 0.95]
      - [hfo,    991, 0.98]
      - [diesel, 900, 0.98]

steps:
  gas_fuel:
    label: Gas fuel
    detail: true
    formula: gas_modes[0].fuel
  has_two_gases:
    label: The engines burn two different gas fuels
    hidden: true
    formula: is_dual_fuel and len(distinct([mode.fuel for mode in gas_modes if given(mode.fuel)])) > 1
  alcohol_is_unsettled:
    label: The gas mode burns an alcohol, and the check is dated before the guidelines allowed it
    clause: MEPC.410(84)
    standing: text
    hidden: true
    formula: is_dual_fuel and as_of < date("2026-05-01") and has_required and gas_fuel in ["methanol", "ethanol"]
  tank_mass:
    of: [tank]
    label: Fuel in a tank
    symbol: m
    unit: kg
    cases:
      - when: tank.fuel in tank_defaults
        formula: >-
          tank.volume_m3 * assume(tank.density_kg_m3, tank_defaults[tank.fuel].density)
          * assume(tank.filling, tank_defaults[tank.fuel].filling)
      - formula: tank.volume_m3 * tank.density_kg_m3 * tank.filling
  gas_energy:
    label: Energy in the gas tanks
    symbol: E_gas
    unit: kJ
    detail: true
    formula: sum(tank_mass(tank) * fuels[tank.fuel].lcv for tank in energy.fuel_tanks if tank.fuel == gas_fuel)
  stored_energy:
    label: Energy in all tanks
    symbol: E_all
    unit: kJ
    detail: true
    cases:
      # With the liquid tanks left out, gas would always count as the primary fuel.
      - when: all(tank.fuel == gas_fuel for tank in energy.fuel_tanks)
        formula: missing(energy.fuel_tanks)
      - formula: sum(tank_mass(tank) * fuels[tank.fuel].lcv for tank in energy.fuel_tanks)
  p_me_gas:
    label: Main-engine power on dual-fuel engines
    symbol: P_ME,gas
    unit: kW
    detail: true
    cases:
      - when: is_electric_cruise
        formula: 0
      - formula: p_me * sum(share(engine) for engine in machinery.main_engines if given(engine.gas_mode))
  p_gas:
    label: Power on dual-fuel engines
    symbol: P_gas
    unit: kW
    detail: true
    formula: p_me_gas + p_ae if given(machinery.auxiliary.gas_mode) else p_me_gas
  gas_availability:
    of: [counted_power, dual_fuel_power]
    label: Availability of gas at a given power
    symbol: f_gas
    cases:
      - when: dual_fuel_power == 0
        formula: 0
      - formula: min(1, counted_power / dual_fuel_power * gas_energy / stored_energy)
  f_dfgas:
    label: Availability of gas
    symbol: f_DFgas
    needs: [gas_energy, stored_energy]
    formula: gas_availability(p_me + p_ae, p_gas)
  gas_rate:
    of: [mode]
    label: Emission rate of an engine on gas
    symbol: c_gas
    unit: g/kWh
    formula: fuels[mode.fuel].c_f * mode.sfc_g_kwh + fuels[mode.pilot_fuel].c_f * mode.pilot_sfc_g_kwh
  gas_is_primary:
    label: Gas is the primary fuel
    detail: true
    formula: f_dfgas >= 0.5
  mixed_rate:
    of: [mode, liquid_rate]
    label: Emission rate over both modes
    symbol: c_mix
    unit: g/kWh
    formula: f_dfgas * gas_rate(mode) + (1 - f_dfgas) * liquid_rate
  counted_rate:
    of: [engine]
    label: Emission rate of a main engine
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
      message: >-
        The engines burn two different gas fuels, and the method takes only one. The Administration must agree how they
        are counted.

  dual_fuel:
    - when: is_dual_fuel
      needs: f_dfgas
    - when: alcohol_is_unsettled
      needs: met
      verdict: review
      message: >-
        The index is {attained} against {required} with {fuels[gas_fuel].title} treated as a gas fuel. The guidelines
        allow this only from 1 May 2026 (MEPC.410(84)), so for an earlier date the Administration must agree to it.
