# The defaults that a pass of EEDI or EEXI rests on, in words.
standing: project
uses: [energy/emission_rates]

tables:
  default_wording:
    label: What is assumed where the file is silent
    keys: [input]
    columns: [words]
    headings:
      input: Input
      words: What is assumed
    rows:
      - [plant,      {en: a diesel plant}]
      - [voyages,    {en: international voyages}]
      - [tonnage,    {en: a gross tonnage of 400 or more}]
      - [polar,      {en: no Polar Code category A}]
      - [ice_class,  {en: no ice class}]
      - [count,      {en: one engine for an entry with no count}]
      - [generator,  {en: no shaft generator}]
      - [motor,      {en: no shaft motor}]
      - [limit,      {en: no power limit}]
      - [gas_mode,   {en: one fuel for an engine with no gas mode}]
      - [boil_off,   {en: no further power for boil-off gas}]
      - [auxiliary,  {en: the auxiliary power of the formula}]
      - [efficiency, {en: an electric efficiency of 0.913}]
      - [demand,     {en: no power to run a propulsion device}]
      - [pilot,      {en: diesel oil as the pilot fuel}]
      - [tanks,      {en: the usual density and filling of tanks}]
      - [cooling,    {en: a cooling COP of 0.166}]
      - [compressor, {en: 0.33 kWh/kg for the compressor}]

steps:
  default_is_taken:
    label: Whether each default is taken
    hidden: true
    formula: >-
      record(
      plant=not given(machinery.power_plant),
      voyages=not given(energy.international_voyages),
      tonnage=not given(hull.gross_tonnage),
      polar=not given(energy.polar_category),
      ice_class=not given(ice_class),
      count=any(not given(engine.count) for engine in listed_engines),
      generator=not given(machinery.shaft_generator_kw),
      motor=not given(machinery.shaft_motor),
      limit=not given(energy.propulsion_limit_kw) and not any(given(each.limited_mcr_kw) for each in listed_engines),
      gas_mode=len(gas_modes) <= len(listed_engines),
      boil_off=kind == "lng_carrier" and plant != "steam_turbine" and not given(energy.boil_off),
      auxiliary=not given(energy.auxiliary_power_kw),
      efficiency=kind == "lng_carrier" and plant == "diesel_electric"
      and not given(machinery.propulsion_motors.efficiency),
      demand=any(each.kind == "propulsion" and not given(each.demand_kw) for each in energy.innovations),
      pilot=any(not given(mode.pilot_fuel) for mode in gas_modes),
      tanks=is_dual_fuel and any(not (given(tank.density_kg_m3) and given(tank.filling)) for tank in energy.fuel_tanks),
      cooling=kind == "lng_carrier" and plant != "steam_turbine" and given(energy.boil_off)
      and energy.boil_off.reliquefied_share > 0 and not given(energy.boil_off.cooling_cop),
      compressor=kind == "lng_carrier" and plant != "steam_turbine" and given(energy.boil_off)
      and energy.boil_off.compressor == "high_pressure" and not given(energy.boil_off.compressor_kwh_kg))
  defaults_taken:
    label: Defaults that are taken
    hidden: true
    formula: "[row.words for row in default_wording if default_is_taken[row.input]]"

notes:
  - when: verdict == "pass" and defaults_taken != []
    text: 'Where the file is silent, the pass rests on these defaults: {join(defaults_taken, ", ")}.'
