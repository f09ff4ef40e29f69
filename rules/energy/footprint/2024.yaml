id: energy.footprint
edition: 2024
authority: published_method
title: {en: Carbon footprint of a voyage, ru: Углеродный след рейса}
source:
  en: Reutskii, Yakimov, Butsanets, RS Research Bulletin 76 (2024), p. 87
  ru: Реуцкий, Якимов, Буцанец, Научно-технический сборник РС № 76 (2024), с. 87
clause: {en: eq. 1-2, ru: формулы 1–2}
standing: paper
uses: [energy/capacity, energy/fuels, shared/main_engines]
runs_on: energy.route_legs
# The finding with no subject is the whole route.
for_each: {leg: "energy.route_legs + [null]"}

sheet:
  requirement:
    en: "The CO₂ of a voyage is calculated for information. There is no limit on it."
    ru: "Выброс CO₂ за рейс рассчитан для сведения. Предел для него не установлен."
  main: [co2_t, ekpi, alternative_co2_t, change_pct]
  columns: [hours, main_work, auxiliary_work, fuel_t, co2_t, ekpi]
  symbols:
    {distance_nm: D_i, speed_knots: V_i, main_power_kw: P_ME, auxiliary_power_kw: P_AE, count: n, mcr_kw: MCR_i,
     sfc_g_kwh: SFC_ME, auxiliary.sfc_g_kwh: SFC_AE}

steps:
  legs:
    label:
      en: Legs that the finding covers
      ru: Участки, к которым относится заключение
    hidden: true
    formula: energy.route_legs if leg == null else [leg]
  distance:
    label: {en: Distance, ru: Расстояние}
    symbol: D
    unit: nm
    detail: true
    formula: sum(each.distance_nm for each in legs)
  hours:
    label: {en: Time under way, ru: Ходовое время}
    symbol: T
    unit: h
    formula: sum(each.distance_nm / each.speed_knots for each in legs)
  main_work:
    label: {en: Work of the main engines, ru: Работа главных двигателей}
    symbol: W_ME
    unit: kWh
    detail: true
    formula: sum(each.main_power_kw * each.distance_nm / each.speed_knots for each in legs)
  auxiliary_work:
    label: {en: Work of the auxiliary engines, ru: Работа вспомогательных двигателей}
    symbol: W_AE
    unit: kWh
    detail: true
    formula: sum(each.auxiliary_power_kw * each.distance_nm / each.speed_knots for each in legs)
  main_fuel:
    of: [engine]
    label: {en: Fuel burnt by like main engines, ru: Расход топлива одинаковыми главными двигателями}
    symbol: m_ME
    unit: t
    formula: main_work * engine.count * engine.mcr_kw / mcr * engine.sfc_g_kwh / 10 ** 6
  auxiliary_fuel:
    label: {en: Fuel burnt by the auxiliary engines, ru: Расход топлива вспомогательными двигателями}
    symbol: m_AE
    unit: t
    detail: true
    formula: auxiliary_work * machinery.auxiliary.sfc_g_kwh / 10 ** 6
  fuel_t:
    label: {en: Fuel burnt, ru: Расход топлива}
    symbol: m
    unit: t
    formula: sum(main_fuel(engine) for engine in machinery.main_engines) + auxiliary_fuel
  co2_t:
    label: {en: CO₂ emitted, ru: Выброс CO₂}
    symbol: M
    unit: t
    formula: >-
      sum(main_fuel(engine) * fuels[engine.fuel].c_f for engine in machinery.main_engines)
      + auxiliary_fuel * fuels[machinery.auxiliary.fuel].c_f
  ekpi:
    label: {en: CO₂ per unit of transport work, ru: Выброс CO₂ на единицу транспортной работы}
    symbol: EKPI
    unit: g/(t·nm)
    formula: co2_t * 10 ** 6 / (capacity * distance)
  fuel_energy:
    label: {en: Energy in the fuel burnt, ru: Энергия сожжённого топлива}
    symbol: E
    unit: MJ
    detail: true
    formula: >-
      sum(main_fuel(engine) * fuels[engine.fuel].lcv for engine in machinery.main_engines)
      + auxiliary_fuel * fuels[machinery.auxiliary.fuel].lcv
  alternative_co2_t:
    label: {en: CO₂ from the same energy of the other fuel, ru: Выброс CO₂ на другом топливе при равной энергии}
    symbol: M_alt
    unit: t
    # The paper compares equal masses of fuel, which flatters a fuel that holds less energy.
    standing: project
    formula: fuel_energy / fuels[energy.alternative_fuel].lcv * fuels[energy.alternative_fuel].c_f
  change_pct:
    label: {en: Change in CO₂, ru: Изменение выброса CO₂}
    symbol: δ
    unit: "%"
    formula: 100 * (alternative_co2_t / co2_t - 1)
  stretch:
    cases:
      - when: leg == null
        text: {en: The whole route, ru: Весь маршрут}
      - text: {en: The leg, ru: Участок}

verdicts:
  - when: given(energy.alternative_fuel)
    needs: change_pct
  - needs: [hours, fuel_t, ekpi]
    verdict: info
    figure: co2_t
    message:
      en: "{stretch} takes {hours} h and {fuel_t} t of fuel, and emits {co2_t} t of CO₂, or {ekpi} g/(t·nm)."
      ru: "{stretch}: {hours} ч, {fuel_t} т топлива, {co2_t} т CO₂, или {ekpi} г/(т·миля)."

notes:
  - when: worked(change_pct)
    text:
      en: >-
        The same energy from {fuels[energy.alternative_fuel].title} gives {alternative_co2_t} t, a change of
        {round(change_pct, 1)} %.
      ru: >-
        При равной энергии {fuels[energy.alternative_fuel].title} даёт {alternative_co2_t} т, изменение на
        {round(change_pct, 1)} %.

not_checked:
  - {en: Emissions other than exhaust CO₂, ru: "Выбросы, кроме CO₂ в отработавших газах"}
  - {en: The gas mode of dual-fuel engines, ru: Газовый режим двухтопливных двигателей}
