# Each annual report against the ship. The CII rule is read only for a file that has such a report.
uses: [vessel/particulars, vessel/ranges, energy/fuels]

steps:
  hours_in_a_year:
    label: Hours in a leap year
    symbol: T
    unit: h
    detail: true
    formula: 8784
  has_cii_line:
    hidden: true
    formula: >-
      given(ship_type) and step_of("energy.cii", "has_reference_line")
      and not (given(hull.gross_tonnage) and hull.gross_tonnage < 5000) and known(step_of("energy.cii", "capacity"))
  fossil_co2:
    of: [report]
    label: CO₂ emitted, with each biofuel counted as its fossil fuel
    symbol: M
    unit: t
    formula: >-
      sum(tonnes * fuels[fuel].c_f for fuel, tonnes in items(report.fuel_t))
      + (sum(each.mass_t * fuels[each.fossil_fuel].c_f for each in report.biofuels) if given(report.biofuels) else 0)
  fuel_intensity:
    of: [report]
    label: The year's CII over its reference line
    formula: >-
      fossil_co2(report) * 10 ** 6 / (step_of("energy.cii", "capacity") * report.distance_nm)
      / step_of("energy.cii", "reference_line")
  fuel_power:
    of: [report]
    label: The year's fuel in g/kWh of a whole year at full power
    formula: >-
      sum(tonnes * fuels[fuel].lcv / 40200 for fuel, tonnes in items(report.fuel_t)) * 10 ** 6 / (hours_in_a_year * mcr)
  top_speed:
    label: Speed that the ship can keep up
    symbol: V
    unit: knots
    detail: true
    cases:
      - {when: given(energy.reference_speed_knots), formula: energy.reference_speed_knots}
      - {when: ship_group == 1, formula: 15}
      - formula: 25
  distance_hours:
    of: [report]
    label: The year's distance over that of a whole year at full speed
    formula: report.distance_nm / (hours_in_a_year * top_speed)
  reports_of_odd_intensity:
    hidden: true
    formula: >-
      [each for each in energy.annual_reports
      if (given(each.fuel_t) or given(each.biofuels)) and has_cii_line and known(fuel_intensity(each))
      and is_unusual("fuel_intensity", fuel_intensity(each))]
  odd_reports:
    hidden: true
    formula: >-
      [traced(fuel_intensity(report)) for report in reports_of_odd_intensity[:1]]
      + [traced(fuel_power(report)) for report in [each for each in energy.annual_reports
      if given(each.fuel_t) and has_mcr and is_unusual("fuel_power", fuel_power(each))][:1]]
      + [traced(distance_hours(report)) for report in [each for each in energy.annual_reports
      if given(each.distance_nm) and is_unusual("distance_hours", distance_hours(each))][:1]]
