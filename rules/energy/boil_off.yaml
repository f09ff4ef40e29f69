# An LNG carrier's auxiliary power, worked from the design of its boil-off system.
clause: MEPC.364(79), 2.2.5.6.3
standing: corroborated
uses: [energy/powers]

steps:
  has_boil_off:
    label: The boil-off system is described
    hidden: true
    formula: given(energy.boil_off) and kind == "lng_carrier" and plant in ["diesel", "diesel_electric"]
  p_reliquefaction:
    label: Power of the reliquefaction plant
    symbol: P_reliq
    unit: kW
    cases:
      - when: energy.boil_off.reliquefied_share == 0
        formula: 0
      # 425 kg/m³ and 511 kJ/kg are the density and the latent heat of LNG.
      - formula: >-
          hull.cargo_volume_m3 * energy.boil_off.rate_pct_day / 100 * energy.boil_off.reliquefied_share
          * 425 * 511 / (86400 * energy.boil_off.cooling_cop)
  p_gas_fed:
    label: Power of the engines that the compressor feeds, with no limit or shaft generator
    symbol: P
    unit: kW
    standing: project
    detail: true
    cases:
      - when: plant == "diesel_electric"
        formula: 0.83 * machinery.propulsion_motors.output_kw / motor_efficiency
      - formula: 0.75 * mcr
  p_compressor:
    label: Power of the gas compressor
    symbol: P_comp
    unit: kW
    cases:
      - when: not given(energy.boil_off.compressor)
        formula: missing(energy.boil_off.compressor)
      - when: energy.boil_off.compressor == "low_pressure"
        formula: 0.02 * p_gas_fed
      - when: energy.boil_off.compressor == "high_pressure"
        formula: >-
          energy.boil_off.compressor_kwh_kg * sum(p_gas_fed * engine.count * engine.mcr_kw / mcr
          * engine.gas_mode.sfc_g_kwh for engine in machinery.main_engines) / 1000
      - formula: 0
  p_ae:
    extends: true
    cases:
      - when: has_boil_off and given(energy.auxiliary_power_kw)
        formula: max(p_ae_estimate + p_reliquefaction + p_compressor, energy.auxiliary_power_kw)
      - when: has_boil_off
        formula: p_ae_estimate + p_reliquefaction + p_compressor
