id: energy.footprint
edition: 2024
authority: published_method
title: Carbon footprint of a voyage
source: Reutskii, Yakimov, Butsanets, RS Research Bulletin 76 (2024), p. 87
clause: eq. 1-2
standing: paper
uses: [energy/capacity, energy/fuels, shared/main_engines]
runs_on: energy.route_legs
# The finding with no subject is the whole route.
for_each: {leg: "energy.route_legs + [null]"}

sheet:
  requirement: The CO₂ of a voyage is calculated for information. There is no limit on it.
  main: [co2_t, ekpi, alternative_co2_t, change_pct]
  columns: [hours, main_work, auxiliary_work, fuel_t, co2_t, ekpi]
  symbols:
    {distance_nm: D_i, speed_knots: V_i, main_power_kw: P_ME, auxiliary_power_kw: P_AE, count: n, mcr_kw: MCR_i,
     sfc_g_kwh: SFC_ME, auxiliary.sfc_g_kwh: SFC_AE}

steps:
  legs:
    label: Legs that the finding covers
    hidden: true
    formula: energy.route_legs if leg == null else [leg]
  distance:
    label: Distance
    symbol: D
    unit: nm
    detail: true
    formula: sum(each.distance_nm for each in legs)
  hours:
    label: Time under way
    symbol: T
    unit: h
    formula: sum(each.distance_nm / each.speed_knots for each in legs)
  main_work:
    label: Work of the main engines
    symbol: W_ME
    unit: kWh
    detail: true
    formula: sum(each.main_power_kw * each.distance_nm / each.speed_knots for each in legs)
  auxiliary_work:
    label: Work of the auxiliary engines
    symbol: W_AE
    unit: kWh
    detail: true
    formula: sum(each.auxiliary_power_kw * each.distance_nm / each.speed_knots for each in legs)
  main_fuel:
    of: [engine]
    label: Fuel burnt by like main engines
    symbol: m_ME
    unit: t
    formula: main_work * engine.count * engine.mcr_kw / mcr * engine.sfc_g_kwh / 10 ** 6
  auxiliary_fuel:
    label: Fuel burnt by the auxiliary engines
    symbol: m_AE
    unit: t
    detail: true
    formula: auxiliary_work * machinery.auxiliary.sfc_g_kwh / 10 ** 6
  fuel_t:
    label: Fuel burnt
    symbol: m
    unit: t
    formula: sum(main_fuel(engine) for engine in machinery.main_engines) + auxiliary_fuel
  co2_t:
    label: CO₂ emitted
    symbol: M
    unit: t
    formula: >-
      sum(main_fuel(engine) * fuels[engine.fuel].c_f for engine in machinery.main_engines)
      + auxiliary_fuel * fuels[machinery.auxiliary.fuel].c_f
  ekpi:
    label: CO₂ per unit of transport work
    symbol: EKPI
    unit: g/(t·nm)
    formula: co2_t * 10 ** 6 / (capacity * distance)
  fuel_energy:
    label: Energy in the fuel burnt
    symbol: E
    unit: MJ
    detail: true
    formula: >-
      sum(main_fuel(engine) * fuels[engine.fuel].lcv for engine in machinery.main_engines)
      + auxiliary_fuel * fuels[machinery.auxiliary.fuel].lcv
  alternative_co2_t:
    label: CO₂ from the same energy of the other fuel
    symbol: M_alt
    unit: t
    # The paper compares equal masses of fuel, which flatters a fuel that holds less energy.
    standing: project
    formula: fuel_energy / fuels[energy.alternative_fuel].lcv * fuels[energy.alternative_fuel].c_f
  change_pct:
    label: Change in CO₂
    symbol: δ
    unit: "%"
    formula: 100 * (alternative_co2_t / co2_t - 1)
  stretch:
    cases:
      - when: leg == null
        text: The whole route
      - text: The leg

verdicts:
  - when: given(energy.alternative_fuel)
    needs: change_pct
  - needs: [hours, fuel_t, ekpi]
    verdict: info
    figure: co2_t
    message: "{stretch} takes {hours} h and {fuel_t} t of fuel, and emits {co2_t} t of CO₂, or {ekpi} g/(t·nm)."

notes:
  - when: worked(change_pct)
    text: >-
      The same energy from {fuels[energy.alternative_fuel].title} gives {alternative_co2_t} t, a change of
      {round(change_pct, 1)} %.

not_checked:
  - Emissions other than exhaust CO₂
  - The gas mode of dual-fuel engines
