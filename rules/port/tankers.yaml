# The ships that the escort rules are about.
steps:
  is_oil_tanker:
    hidden: true
    formula: ship_type in ["tanker", "chemical_tanker", "combination_carrier"]
  is_gas_ship:
    hidden: true
    formula: ship_type in ["gas_carrier", "lng_carrier"]
