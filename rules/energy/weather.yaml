# The EEDI in wind and waves. It is reported beside the attained EEDI, and no verdict depends on it.
standing: text
uses: [energy/index]

tables:
  weather_curves:
    label: Standard curve a·ln(Capacity) + b
    clause: MEPC.1/Circ.796, part 2
    keys: [type]
    columns: [a, b]
    headings:
      type: Ship type
    rows:
      - [bulk_carrier,   0.0429, 0.294]
      - [tanker,         0.0238, 0.526]
      - [container_ship, 0.0208, 0.633]

steps:
  has_weather_factor:
    label: There is a weather factor
    hidden: true
    formula: given(energy.weather_factor) or (energy.standard_weather_factor and kind in weather_curves)
  f_w:
    label: Weather factor
    symbol: f_w
    cases:
      - when: given(energy.weather_factor)
        formula: energy.weather_factor
      - clause: MEPC.1/Circ.796, part 2
        formula: weather_curves[kind].a * ln(capacity) + weather_curves[kind].b
  attained_weather:
    label: Attained index in wind and waves
    symbol: I_weather
    unit: g/(t·nm)
    clause: MEPC.411(84), 4.2.2.7
    formula: attained / f_w

verdict_lists:
  weather:
    - when: has_weather_factor and known(attained)
      show: attained_weather

notes:
  - when: worked(attained_weather)
    text: With the weather factor of {f_w}, the index is {attained_weather}. The verdict does not depend on it.
