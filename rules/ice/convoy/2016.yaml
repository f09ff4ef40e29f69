id: ice.convoy
edition: 2016
authority: published_method
title: Geometry of an icebreaker escort
source: Dobrodeev, thesis abstract on ice resistance in large floes and the escort of large ships, Krylov Centre (2016)
# The source has no formula for width. A channel is taken to be no wider than the icebreaker.
clause: plain geometry
standing: project
uses: [shared/constants, ice/ship_form, ice/properties, ice/propulsion, ice/sinuous_channel, ice/floe]
runs_on: ice.convoys
for_each: {convoy: ice.convoys}

sheet:
  requirement: The icebreakers must leave a channel that the ship can follow.
  symbols: {icebreaker_breadth_m: B_1, second_breadth_m: B_2, track_spacing_m: d, clearance_m: c, wavelength_m: λ,
            turning_diameter_m: D_t, convoys.f_j: f_j, convoys.power_kw: P_ME, auxiliary_power_kw: P_AE,
            deadweight_t: DWT, convoys.speed_knots: V}

steps:
  knot: {replaces: true, sheet: omit}
  thickness:
    label: Ice thickness
    symbol: h
    unit: m
    clause: input
    detail: true
    formula: convoy.thickness_m
  half_breadths:
    label: Half-breadths of both icebreakers
    symbol: b_m
    unit: m
    detail: true
    formula: (convoy.icebreaker_breadth_m + convoy.second_breadth_m) / 2
  channel_width_m:
    label: Width of the channel
    symbol: W
    unit: m
    cases:
      - when: convoy.tactic == "one_icebreaker"
        formula: convoy.icebreaker_breadth_m
      - formula: max(convoy.icebreaker_breadth_m, convoy.second_breadth_m, convoy.track_spacing_m + half_breadths)
  required_width_m:
    label: Width that the ship needs
    symbol: W_req
    unit: m
    formula: breadth + convoy.clearance_m
  strip_width_m:
    label: Strip of floes between the two tracks
    symbol: W_strip
    unit: m
    formula: max(0, convoy.track_spacing_m - half_breadths)
  co2_index:
    label: Operational CO₂ index
    symbol: I_CO₂
    unit: g/(t·nm)
    clause: Dobrodeev, CO₂ formula
    standing: paper
    formula: >
      3.1144 * (190 * convoy.f_j * convoy.power_kw + 215 * convoy.auxiliary_power_kw)
      / (hull.deadweight_t * convoy.speed_knots)
  pushes_floe:
    hidden: true
    formula: given(convoy.floe) and convoy.tactic != "sinuous"

  widths:
    text: The channel is {channel_width_m} m wide, and the ship needs {required_width_m} m.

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
    message: The amplitude of {amplitude_m} m must be more than half the ship's breadth, {breadth / 2} m.
  - when: convoy.tactic == "sinuous" and not met
    verdict: fail
    message: >-
      The wavelength of {convoy.wavelength_m} m is below {shortest_wavelength_m} m, the shortest that the ship's length
      and the icebreaker's turning circle allow.
  - when: convoy.tactic == "sinuous"
    verdict: review
    message: >-
      A wave of {shortest_wavelength_m} m or longer can be cut, but the ship still breaks level ice with one side. The
      source confines the tactic to short stretches without ice pressure, below a thickness that it does not state.
    settled_by: Ice-tank tests or trials of this escort would settle it.
  - when: convoy.tactic == "one_icebreaker" and not met
    verdict: review
    message: "{widths} The ship has to break the edges itself."
    settled_by: >-
      Ice-tank tests or trials in such a channel would settle it; a wider icebreaker or a second one would avoid it.
  - when: convoy.tactic == "two_icebreakers" and not met
    verdict: fail
    message: "{widths}"
  - when: convoy.tactic == "two_icebreakers" and strip_width_m > breadth
    verdict: review
    message: >-
      The strip between the tracks, {strip_width_m} m, is wider than the ship, {breadth} m, which then runs wholly in
      large floes.
    settled_by: Ice-tank tests or trials in such floes would settle it; closer tracks would avoid it.
  - when: pushes_floe and floe_outcome == "stopped"
    verdict: review
    message: With the submitted coefficients the ship stops, or has not cleared the floe after 600 s.
    settled_by: Ice-tank tests or trials with such a floe would settle it.
  - when: convoy.tactic == "independent"
    verdict: info
    figure: co2_index
    message: The ship goes without an icebreaker, so there is no channel to judge.
  - verdict: pass
    message: "{widths} This judges geometry alone, and says nothing about power or strength."

notes:
  - when: verdict == "pass" and not given(convoy.clearance_m)
    text: No clearance is given, so none is assumed between the ship and the edges of the channel.
  - when: worked(amplitude_m) and not given(convoy.amplitude_m)
    text: The amplitude is assumed to be {amplitude_m} m, which is 0.6 of the ship's breadth.
  - when: worked(co2_index)
    text: The CO₂ index is {co2_index} g/(t·nm); it has no limit, is not the EEDI and leaves out icebreakers.

not_checked:
  - Power and hull strength in the channel, which ice.attainable_speed and ice.permissible_speed check
  - Ice pressure, which closes a channel
  - text: Pushing floes aside in a sinuous channel or with a multihull
    clause: Dobrodeev eq. 1-2
  - text: The emissions of the icebreakers
    clause: Dobrodeev, CO₂ formula

levers:
  - {vary: convoy.track_spacing_m, when: convoy.tactic == "two_icebreakers"}
