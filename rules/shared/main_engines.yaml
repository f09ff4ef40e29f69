# The installed power, which several groups use.
steps:
  mcr:
    label: Rated power of all main engines
    symbol: MCR
    unit: kW
    detail: true
    formula: sum(engine.count * engine.mcr_kw for engine in machinery.main_engines)
