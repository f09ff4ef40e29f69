# One icebreaker steers y = A·sin(x/a), of wavelength 2πa, and so cuts a way for a ship wider than itself.
clause: {en: Dobrodeev eq. 3-5, ru: "Добродеев, формулы 3–5"}
standing: paper
expects:
  breadth: breadth, m
  convoy: the convoy that is being checked
  length: length between perpendiculars, m
  thickness: ice thickness, m

steps:
  turning_radius_m:
    label: {en: Icebreaker's turning radius in level ice, ru: Радиус циркуляции ледокола в сплошном льду}
    symbol: R_lb
    unit: m
    clause: {en: "Dobrodeev eq. 4, in cables of 185.2 m", ru: "Добродеев, формула 4, кабельтов — 185.2 м"}
    formula: (convoy.turning_diameter_m + 2.7 * 185.2 * thickness ** 2) / 2
  r_min_m:
    label: {en: Tightest bend of the shortest wave, ru: Наименьший радиус кривизны самой короткой волны}
    symbol: R_min
    unit: m
    clause: {en: Dobrodeev eq. 5, ru: "Добродеев, формула 5"}
    formula: length ** 2 / (pi ** 2 * 0.6 * breadth)
  amplitude_m:
    label: {en: Amplitude of the channel, ru: Амплитуда канала}
    symbol: A
    unit: m
    formula: assume(convoy.amplitude_m, 0.6 * breadth)
  # The icebreaker can follow a bend whose radius is at least its own turning radius: see misprints_propulsion.md.
  shortest_wavelength_m:
    label: {en: Shortest wave that both ships can follow, ru: "Наименьшая длина волны, доступная обоим судам"}
    symbol: λ_min
    unit: m
    formula: max(2 * length, 2 * pi * sqrt(amplitude_m * turning_radius_m))
  path_radius_m:
    label: {en: Tightest bend of the planned wave, ru: Наименьший радиус кривизны планируемого канала}
    symbol: R_path
    unit: m
    formula: (convoy.wavelength_m / (2 * pi)) ** 2 / amplitude_m

  chart_wavelength:
    hidden: true
    formula: convoy.wavelength_m if given(convoy.wavelength_m) else shortest_wavelength_m
  chart_distances:
    hidden: true
    formula: spaced(0, 1.5 * max(chart_wavelength, length), 121)
  chart_track:
    hidden: true
    formula: "[amplitude_m * sin(360 * x / chart_wavelength) for x in chart_distances]"

charts:
  - title:
      en: Plan of the sinuous channel, wavelength {chart_wavelength} m
      ru: План извилистого канала, длина волны {chart_wavelength} м
    when: worked(shortest_wavelength_m)
    x: {label: {en: Along the route, ru: Вдоль пути}, unit: m}
    y: {label: {en: Across the route, ru: Поперёк пути}, unit: m}
    series:
      - kind: band
        label: {en: Channel, ru: Канал}
        when: given(convoy.icebreaker_breadth_m)
        x: chart_distances
        y: "[y + convoy.icebreaker_breadth_m / 2 for y in chart_track]"
        low: "[y - convoy.icebreaker_breadth_m / 2 for y in chart_track]"
      - {kind: line, label: {en: Icebreaker's track, ru: Путь ледокола}, x: chart_distances, y: chart_track}
      - kind: area
        label: {en: Ship, ru: Судно}
        x: "[share * length for share in [0, 0.85, 1, 0.85, 0]]"
        y: "[side * breadth / 2 for side in [1, 1, 0, -1, -1]]"
        tone: verdict
