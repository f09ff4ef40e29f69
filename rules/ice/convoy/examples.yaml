# An illustrative gas carrier, wider than any one icebreaker.
as_of: 2026-06-01
vessels:
  gas_carrier:
    hull: {length_bp_m: 290, breadth_m: 50, deadweight_t: 85000, displacement_t: 130000}
    ice:
      convoys:
        - {name: Plan, tactic: two_icebreakers, icebreaker_breadth_m: 33, second_breadth_m: 28, track_spacing_m: 35}

examples:
  - name: one icebreaker must be as wide as the ship and its clearance
    change:
      ice.convoys:
        - {name: a, tactic: one_icebreaker, icebreaker_breadth_m: 53, clearance_m: 2}
        - {name: b, tactic: one_icebreaker, icebreaker_breadth_m: 52, clearance_m: 2}
        - {name: c, tactic: one_icebreaker, icebreaker_breadth_m: 51.9, clearance_m: 2}
    expect:
      - subject: a
        verdict: pass
        values: {channel_width_m: 53, required_width_m: 52}
        says: nothing about power or strength
      - {subject: b, verdict: pass}
      - {subject: c, verdict: review, says: break the edges}

  - name: two icebreakers too close together fail
    change:
      ice.convoys:
        - {name: a, tactic: two_icebreakers, icebreaker_breadth_m: 33, second_breadth_m: 28, track_spacing_m: 19.4}
        - {name: b, tactic: two_icebreakers, icebreaker_breadth_m: 33, second_breadth_m: 28, track_spacing_m: 19.5}
        - {name: c, tactic: two_icebreakers, icebreaker_breadth_m: 33, second_breadth_m: 28, track_spacing_m: 0}
    expect:
      - {subject: a, verdict: fail, values: {channel_width_m: 49.9}}
      - {subject: b, verdict: pass, values: {channel_width_m: 50, strip_width_m: 0}}
      - {subject: c, verdict: fail, values: {channel_width_m: 33}}

  - name: a strip wider than the ship needs a person
    change:
      ice.convoys:
        - {name: a, tactic: two_icebreakers, icebreaker_breadth_m: 33, second_breadth_m: 28, track_spacing_m: 80.5}
        - {name: b, tactic: two_icebreakers, icebreaker_breadth_m: 33, second_breadth_m: 28, track_spacing_m: 80.6}
    expect:
      - {subject: a, verdict: pass, values: {strip_width_m: 50}}
      - {subject: b, verdict: review, values: {strip_width_m: 50.1}, says: wholly in large floes}

  - name: a sinuous channel with no plan gives the shortest wave, and never a pass
    change:
      ice.convoys: [{name: Wave, tactic: sinuous, thickness_m: 1, turning_diameter_m: 370, icebreaker_breadth_m: 33}]
    expect:
      verdict: review
      values:
        turning_radius_m: 435.02
        r_min_m: [284, 0.1]
        amplitude_m: 30
        shortest_wavelength_m: [717.8, 0.1]
        path_radius_m: null
      says: one side

  - name: in thin ice the ship's length sets the shortest wave
    change:
      ice.convoys:
        - {name: a, tactic: sinuous, thickness_m: 0.5, turning_diameter_m: 370, wavelength_m: 579}
        - {name: b, tactic: sinuous, thickness_m: 0.5, turning_diameter_m: 370, wavelength_m: 580}
    expect:
      - {subject: a, verdict: fail}
      - subject: b
        verdict: review
        values: {turning_radius_m: 247.505, shortest_wavelength_m: 580, path_radius_m: [284, 0.1]}

  - name: in thick ice the icebreaker's turning circle sets it
    change:
      ice.convoys:
        - {name: a, tactic: sinuous, thickness_m: 1.5, turning_diameter_m: 370, wavelength_m: 940}
        - {name: b, tactic: sinuous, thickness_m: 1.5, turning_diameter_m: 370, wavelength_m: 941}
    expect:
      - subject: a
        verdict: fail
        values: {turning_radius_m: 747.545, shortest_wavelength_m: [940.9, 0.1]}
        says: turning circle
      - {subject: b, verdict: review}

  - name: the amplitude must be more than half the breadth
    change:
      ice.convoys:
        - {name: a, tactic: sinuous, thickness_m: 1, turning_diameter_m: 370, amplitude_m: 24.9}
        - {name: b, tactic: sinuous, thickness_m: 1, turning_diameter_m: 370, amplitude_m: 25}
        - {name: c, tactic: sinuous, thickness_m: 1, turning_diameter_m: 370, amplitude_m: 25.1}
    expect:
      - {subject: a, verdict: fail}
      - {subject: b, verdict: fail, says: half the ship's breadth}
      - {subject: c, verdict: review, limit: 25}

  - name: a sinuous channel ignores a floe
    change:
      ice.convoys: [{name: Wave, tactic: sinuous, thickness_m: 1, turning_diameter_m: 370, floe: {length_m: 200}}]
    expect: {verdict: review}

  - name: going alone gives only the CO₂ index
    change:
      ice.convoys: [{name: Alone, tactic: independent, power_kw: 38000, auxiliary_power_kw: 1400, speed_knots: 3}]
    expect: {verdict: info, values: {co2_index: [91.856, 0.001]}, says: not the EEDI}

  - name: any tactic with a power gets the index
    change:
      "ice.convoys[0].power_kw": 24000
      "ice.convoys[0].auxiliary_power_kw": 1400
      "ice.convoys[0].speed_knots": 7
      "ice.convoys[0].f_j": 0.9
    expect: {verdict: pass, values: {co2_index: [23.1, 0.1]}}

  - name: a power asks for the rest of the index
    change: {"ice.convoys[0].power_kw": 24000, hull.deadweight_t: null}
    expect:
      verdict: incomplete
      missing: [hull.deadweight_t, "ice.convoys[0].auxiliary_power_kw", "ice.convoys[0].speed_knots"]

  - name: each tactic names all that it lacks
    change:
      hull: null
      ice.convoys:
        - {name: a, tactic: one_icebreaker}
        - {name: b, tactic: two_icebreakers}
        - {name: c, tactic: sinuous}
        - {name: d, tactic: independent}
    expect:
      - {subject: a, verdict: incomplete, missing: [hull.breadth_m, "ice.convoys[0].icebreaker_breadth_m"]}
      - subject: b
        verdict: incomplete
        missing:
          - hull.breadth_m
          - "ice.convoys[1].icebreaker_breadth_m"
          - "ice.convoys[1].second_breadth_m"
          - "ice.convoys[1].track_spacing_m"
      - subject: c
        verdict: incomplete
        missing: [hull.breadth_m, hull.length_bp_m, "ice.convoys[2].thickness_m", "ice.convoys[2].turning_diameter_m"]
      - subject: d
        verdict: incomplete
        missing:
          - hull.breadth_m
          - hull.deadweight_t
          - "ice.convoys[3].auxiliary_power_kw"
          - "ice.convoys[3].power_kw"
          - "ice.convoys[3].speed_knots"

  - name: a plan needs its tactic
    change: {"ice.convoys[0].tactic": null}
    expect: {verdict: incomplete, missing: ["ice.convoys[0].tactic"]}
