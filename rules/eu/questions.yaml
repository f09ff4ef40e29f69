questions:
  cost:
    ask: What do FuelEU and the ETS cost?
    rules: [eu.fueleu, eu.ets]
    also:
      ["eu.annual_reports[].fuels[].intra_t", "eu.annual_reports[].fuels[].port_t",
       "eu.annual_reports[].fuels[].extra_t", "eu.annual_reports[].allowance_price_eur"]
    later: [eu.carries_cargo_or_passengers]
    next: [energy.cii]

answers:
  eu.fueleu: {figure: penalty_eur}
  eu.ets: {figure: cost_eur}

found_in:
  - document: the EU MRV emissions report
    fields: [eu.annual_reports]
