# The EEDI in wind and waves. It is reported beside the attained EEDI, and no verdict depends on it.
standing: text
uses: [energy/index]

tables:
  weather_curves:
    label: {en: Standard curve a·ln(Capacity) + b, ru: Стандартная кривая a·ln(Capacity) + b}
    clause: {en: "MEPC.1/Circ.796, part 2", ru: "MEPC.1/Circ.796, часть 2"}
    keys: [type]
    columns: [a, b]
    headings:
      type: {en: Ship type, ru: Тип судна}
    rows:
      - [bulk_carrier,   0.0429, 0.294]
      - [tanker,         0.0238, 0.526]
      - [container_ship, 0.0208, 0.633]

steps:
  has_weather_factor:
    label: {en: There is a weather factor, ru: Есть погодный коэффициент}
    hidden: true
    formula: given(energy.weather_factor) or (energy.standard_weather_factor and kind in weather_curves)
  f_w:
    label: {en: Weather factor, ru: Погодный коэффициент}
    symbol: f_w
    cases:
      - when: given(energy.weather_factor)
        formula: energy.weather_factor
      - clause: {en: "MEPC.1/Circ.796, part 2", ru: "MEPC.1/Circ.796, часть 2"}
        formula: weather_curves[kind].a * ln(capacity) + weather_curves[kind].b
  attained_weather:
    label: {en: Attained index in wind and waves, ru: Достигнутый индекс при ветре и волнении}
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
    text:
      en: With the weather factor of {f_w}, the index is {attained_weather}. The verdict does not depend on it.
      ru: С погодным коэффициентом {f_w} индекс равен {attained_weather}. На заключение это не влияет.
