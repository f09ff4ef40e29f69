id: ice.convoy
edition: 2016
authority: published_method
title: {en: Geometry of an icebreaker escort, ru: Геометрия ледокольной проводки}
source:
  en: Dobrodeev, thesis abstract on ice resistance in large floes and the escort of large ships, Krylov Centre (2016)
  ru: >-
    Добродеев, автореферат диссертации о сопротивлении в крупнобитых льдах и проводке крупнотоннажных судов,
    Крыловский центр (2016)
# The source has no formula for width. A channel is taken to be no wider than the icebreaker.
clause: {en: plain geometry, ru: из геометрии}
standing: project
uses: [shared/constants, ice/ship_form, ice/properties, ice/propulsion, ice/sinuous_channel, ice/floe]
runs_on: ice.convoys
for_each: {convoy: ice.convoys}

sheet:
  requirement:
    en: The icebreakers must leave a channel that the ship can follow.
    ru: Ледоколы должны прокладывать канал, по которому судно может пройти.
  symbols: {icebreaker_breadth_m: B_1, second_breadth_m: B_2, track_spacing_m: d, clearance_m: c, wavelength_m: λ,
            turning_diameter_m: D_t, convoys.f_j: f_j, convoys.power_kw: P_ME, auxiliary_power_kw: P_AE,
            deadweight_t: DWT, convoys.speed_knots: V}

steps:
  knot: {replaces: true, sheet: omit}
  thickness:
    label: {en: Ice thickness, ru: Толщина льда}
    symbol: h
    unit: m
    clause: {en: input, ru: исходные данные}
    detail: true
    formula: convoy.thickness_m
  half_breadths:
    label: {en: Half-breadths of both icebreakers, ru: Сумма полуширин ледоколов}
    symbol: b_m
    unit: m
    detail: true
    formula: (convoy.icebreaker_breadth_m + convoy.second_breadth_m) / 2
  channel_width_m:
    label: {en: Width of the channel, ru: Ширина канала}
    symbol: W
    unit: m
    cases:
      - when: convoy.tactic == "one_icebreaker"
        formula: convoy.icebreaker_breadth_m
      - formula: max(convoy.icebreaker_breadth_m, convoy.second_breadth_m, convoy.track_spacing_m + half_breadths)
  required_width_m:
    label: {en: Width that the ship needs, ru: Необходимая судну ширина канала}
    symbol: W_req
    unit: m
    formula: breadth + convoy.clearance_m
  strip_width_m:
    label: {en: Strip of floes between the two tracks, ru: Полоса льдин между каналами ледоколов}
    symbol: W_strip
    unit: m
    formula: max(0, convoy.track_spacing_m - half_breadths)
  co2_index:
    label: {en: Operational CO₂ index, ru: Эксплуатационный индекс выбросов CO₂}
    symbol: I_CO₂
    unit: g/(t·nm)
    clause: {en: "Dobrodeev, CO₂ formula", ru: "Добродеев, формула выбросов CO₂"}
    standing: paper
    formula: >
      3.1144 * (190 * convoy.f_j * convoy.power_kw + 215 * convoy.auxiliary_power_kw)
      / (hull.deadweight_t * convoy.speed_knots)
  pushes_floe:
    hidden: true
    formula: given(convoy.floe) and convoy.tactic != "sinuous"

  widths:
    text:
      en: The channel is {channel_width_m} m wide, and the ship needs {required_width_m} m.
      ru: Ширина канала {channel_width_m} м, судну необходимо {required_width_m} м.

require:
  - when: convoy.tactic in ["one_icebreaker", "two_icebreakers"]
    test: channel_width_m >= required_width_m
  - when: convoy.tactic == "sinuous"
    test: amplitude_m > breadth / 2
  - when: convoy.tactic == "sinuous" and given(convoy.wavelength_m)
    test: convoy.wavelength_m >= shortest_wavelength_m

verdicts:
  - needs: breadth
  - when: given(convoy.power_kw)
    needs: co2_index
  - when: not given(convoy.tactic)
    verdict: incomplete
    missing: convoy.tactic
  - when: convoy.tactic == "independent"
    needs: co2_index
  - when: convoy.tactic != "independent"
    needs: met
  - when: convoy.tactic == "two_icebreakers"
    needs: strip_width_m
  - when: convoy.tactic == "sinuous"
    needs: [r_min_m, shortest_wavelength_m]
  - when: convoy.tactic == "sinuous" and given(convoy.wavelength_m)
    needs: path_radius_m
  - when: pushes_floe
    needs: [floe_outcome, floe_time_s, floe_opening_m, floe_min_speed_knots]

  - when: convoy.tactic == "sinuous" and amplitude_m <= breadth / 2
    verdict: fail
    message:
      en: The amplitude of {amplitude_m} m must be more than half the ship's breadth, {breadth / 2} m.
      ru: Амплитуда {amplitude_m} м должна быть больше полуширины судна, равной {breadth / 2} м.
  - when: convoy.tactic == "sinuous" and not met
    verdict: fail
    message:
      en: >
        The wavelength of {convoy.wavelength_m} m is below {shortest_wavelength_m} m,
        the shortest that the ship's length and the icebreaker's turning circle allow.
      ru: >
        Длина волны {convoy.wavelength_m} м меньше {shortest_wavelength_m} м —
        наименьшей, которую допускают длина судна и циркуляция ледокола.
  - when: convoy.tactic == "sinuous"
    verdict: review
    message:
      en: >-
        A wave of {shortest_wavelength_m} m or longer can be cut, but the ship still breaks level ice with one
        side. The source confines the tactic to short stretches without ice pressure, below a thickness that it
        does not state.
      ru: >-
        Канал с длиной волны от {shortest_wavelength_m} м проложить можно, но одним бортом судно ломает сплошной
        лёд. Источник допускает этот приём на коротких участках без сжатия и до толщины льда, которую не
        называет.
    settled_by:
      en: "Ice-tank tests or trials of this escort would settle it."
      ru: "Вопрос решат испытания такой проводки в ледовом бассейне или в натуре."
  - when: convoy.tactic == "one_icebreaker" and not met
    verdict: review
    message:
      en: "{widths} The ship has to break the edges itself."
      ru: "{widths} Судну придётся самому доламывать кромки."
    settled_by:
      en: >-
        Ice-tank tests or trials in such a channel would settle it; a wider icebreaker or a second one would
        avoid it.
      ru: >-
        Вопрос решат модельные или натурные испытания в таком канале; более широкий или второй ледокол снимет
        его.
  - when: convoy.tactic == "two_icebreakers" and not met
    verdict: fail
    message: "{widths}"
  - when: convoy.tactic == "two_icebreakers" and strip_width_m > breadth
    verdict: review
    message:
      en: >-
        The strip between the tracks, {strip_width_m} m, is wider than the ship, {breadth} m, which then runs
        wholly in large floes.
      ru: >-
        Полоса между каналами, {strip_width_m} м, шире судна, {breadth} м, и оно целиком идёт в крупнобитом
        льду.
    settled_by:
      en: "Ice-tank tests or trials in such floes would settle it; closer tracks would avoid it."
      ru: "Вопрос решат модельные или натурные испытания в таком льду; сближение ледоколов снимет его."
  - when: pushes_floe and floe_outcome == "stopped"
    verdict: review
    message:
      en: "With the submitted coefficients the ship stops, or has not cleared the floe after 600 s."
      ru: "При представленных коэффициентах судно останавливается или не проходит льдину за 600 с."
    settled_by:
      en: "Ice-tank tests or trials with such a floe would settle it."
      ru: "Вопрос решат модельные или натурные испытания с такой льдиной."
  - when: convoy.tactic == "independent"
    verdict: info
    figure: co2_index
    message:
      en: The ship goes without an icebreaker, so there is no channel to judge.
      ru: Судно идёт без ледокола, поэтому канал не оценивается.
  - verdict: pass
    message:
      en: "{widths} This judges geometry alone, and says nothing about power or strength."
      ru: "{widths} Оценена только геометрия; о мощности и прочности этот вывод не говорит."

notes:
  - when: verdict == "pass" and not given(convoy.clearance_m)
    text:
      en: No clearance is given, so none is assumed between the ship and the edges of the channel.
      ru: Зазор не указан, поэтому запас между бортами и кромками канала не учтён.
  - when: worked(amplitude_m) and not given(convoy.amplitude_m)
    text:
      en: The amplitude is assumed to be {amplitude_m} m, which is 0.6 of the ship's breadth.
      ru: Амплитуда принята равной {amplitude_m} м, то есть 0.6 ширины судна.
  - when: worked(co2_index)
    text:
      en: The CO₂ index is {co2_index} g/(t·nm); it has no limit, is not the EEDI and leaves out icebreakers.
      ru: Индекс CO₂ — {co2_index} г/(т·миля); он не нормируется, не является EEDI и не учитывает ледоколы.

not_checked:
  - {en: Power and hull strength in the channel, ru: Достаточность мощности и прочности корпуса в канале}
  - {en: "Ice pressure, which closes a channel", ru: "Сжатие льда, закрывающее канал"}
  - en: Pushing floes aside in a sinuous channel or with a multihull
    ru: Раздвигание льдин в извилистом канале и многокорпусным судном

levers:
  - {vary: convoy.track_spacing_m, when: convoy.tactic == "two_icebreakers"}
