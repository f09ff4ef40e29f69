questions:
  eexi:
    ask: Does my ship meet EEXI?
    rules: [energy.eexi, energy.power_limit]
    also: [ice_class, dates.delivery, "machinery.main_engines[].count"]
    next: [energy.cii]
  cii:
    ask: What is my CII, and what will it be?
    rules: [energy.cii, energy.cii_outlook]
    also: [hull.deadweight_t, dates.delivery]
    next: [energy.eexi, eu.cost]
  eedi:
    ask: Does a new design meet EEDI?
    rules: [energy.eedi, energy.min_power]
    also: [ice_class, "machinery.main_engines[].count"]
  fuel_switch:
    ask: What would another fuel change?
    rules: [energy.fuel_switch]
  footprint:
    ask: How much CO₂ does a voyage emit?
    rules: [energy.footprint]

answers:
  energy.cii: {figure: rating}
  energy.cii_outlook: {table: [years, ratings, cut_pct, speed_cut_pct]}
  energy.power_limit:
    figure: limit_kw
    apply:
      step: changes
      button: Apply this limit
      caution: >-
        The power limit is an estimate, and the fuel consumption and speed at the limit may be assumed. Confirm them
        from the NOx technical file and the sea trials before relying on the EEXI pass.

found_in:
  - document: the sea trial report or the EEXI technical file
    fields: [energy.reference_speed_knots, energy.speed_power_curve, energy.limited_speed_knots]
  - document: the EEDI or EEXI technical file
    fields:
      [energy.auxiliary_power_kw, energy.propulsion_limit_kw, energy.eexi_main_power_kw, energy.boil_off,
       energy.weather_factor, energy.innovations, energy.structural_enhancement_t, energy.side_loaders_t,
       energy.roro_ramps_t, energy.cranes, energy.cii_factors]
  - document: the supplement to the IEE certificate
    fields: [energy.verified_eedi]
  - document: the polar ship certificate
    fields: [energy.polar_category]
  - document: the IMO DCS fuel report for the year
    fields: [energy.annual_reports]
  - document: the bunker delivery notes
    fields: ["energy.annual_reports[].biofuels"]
  - document: the voyage plan
    fields: [energy.route_legs]

whole_numbers: ["energy.annual_reports[].distance_nm", "energy.speed_power_curve[].power_kw", energy.auxiliary_power_kw]

examples:
  owners_bulk_carrier.yaml: "EEXI and CII: a bulk carrier that needs a power limit"
  existing_tanker.yaml: "EEXI and CII: a tanker with a power limit"
  product_tanker.yaml: "CII: corrections for ice and cargo heating"
  bulk_carrier.yaml: "EEDI: a new bulk carrier"
  # These reproduce a paper under the 2012 edition, and lack figures that today's edition needs.
  rst27.yaml: null
  005rsd06.yaml: null
  dcv36.yaml: null
