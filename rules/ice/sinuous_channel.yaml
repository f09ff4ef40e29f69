# One icebreaker steers y = A·sin(x/a), of wavelength 2πa, and so cuts a way for a ship wider than itself.
clause: Dobrodeev eq. 3-5
standing: paper
expects:
  breadth: breadth, m
  convoy: the convoy that is being checked
  length: length between perpendiculars, m
  thickness: ice thickness, m

steps:
  turning_radius_m:
    label: Icebreaker's turning radius in level ice
    symbol: R_lb
    unit: m
    clause: Dobrodeev eq. 4, in cables of 185.2 m
    formula: (convoy.turning_diameter_m + 2.7 * 185.2 * thickness ** 2) / 2
  r_min_m:
    label: Tightest bend of the shortest wave
    symbol: R_min
    unit: m
    clause: Dobrodeev eq. 5
    formula: length ** 2 / (pi ** 2 * 0.6 * breadth)
  amplitude_m:
    label: Amplitude of the channel
    symbol: A
    unit: m
    formula: assume(convoy.amplitude_m, 0.6 * breadth)
  # The icebreaker can follow a bend whose radius is at least its own turning radius: see misprints_propulsion.md.
  shortest_wavelength_m:
    label: Shortest wave that both ships can follow
    symbol: λ_min
    unit: m
    formula: max(2 * length, 2 * pi * sqrt(amplitude_m * turning_radius_m))
  path_radius_m:
    label: Tightest bend of the planned wave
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
  - title: Plan of the sinuous channel, wavelength {chart_wavelength} m
    when: worked(shortest_wavelength_m)
    x: {label: Along the route, unit: m}
    y: {label: Across the route, unit: m}
    series:
      - kind: band
        label: Channel
        when: given(convoy.icebreaker_breadth_m)
        x: chart_distances
        y: "[y + convoy.icebreaker_breadth_m / 2 for y in chart_track]"
        low: "[y - convoy.icebreaker_breadth_m / 2 for y in chart_track]"
      - {kind: line, label: Icebreaker's track, x: chart_distances, y: chart_track}
      - kind: area
        label: Ship
        x: "[share * length for share in [0, 0.85, 1, 0.85, 0]]"
        y: "[side * breadth / 2 for side in [1, 1, 0, -1, -1]]"
        tone: verdict
