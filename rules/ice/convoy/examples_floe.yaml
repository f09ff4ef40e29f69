# An illustrative gas carrier and floe: the source publishes no coefficients.
as_of: 2026-06-01
vessels:
  among_floes:
    hull: {length_bp_m: 290, breadth_m: 50, deadweight_t: 85000, displacement_t: 130000}
    ice:
      propulsion: {open_water_speed_knots: 19.5, bollard_pull_kn: 3800}
      convoys:
        - name: Plan
          tactic: two_icebreakers
          icebreaker_breadth_m: 33
          second_breadth_m: 28
          track_spacing_m: 45
          thickness_m: 1.5
          speed_knots: 6
          floe:
            length_m: 200
            width_m: 60
            static_kn: 4000
            slope_kn_per_knot: 300
            pack_force_kn: 200
            opening_coefficients: [-0.8, 0, 0]
            side_force_ratio: 1.5
            drag_coefficient: 1.2
            ship_added_mass: 0.1
            floe_added_mass: 0.2

examples:
  - name: a free floe is pushed clear
    expect:
      verdict: pass
      values:
        floe_outcome: opened
        floe_time_s: [12.13, 0.01]
        floe_opening_m: [25, 0.01]
        floe_min_speed_knots: [5.81, 0.01]
      says: [pushed clear, "ice density: 0.9"]

  - name: the resistance of a floe that has drifted away is never negative
    change: {"ice.convoys[0].floe.opening_coefficients": [-3, 0, 0]}
    expect: {verdict: pass, values: {floe_outcome: opened, floe_time_s: [17.26, 0.05]}}

  - name: a short floe held by the pack is passed
    change: {"ice.convoys[0].floe.pack_force_kn": 20000, "ice.convoys[0].floe.length_m": 50}
    expect:
      verdict: pass
      values:
        floe_outcome: passed
        floe_time_s: [17.03, 0.01]
        floe_opening_m: [0, 0.01]
        floe_min_speed_knots: [5.42, 0.01]
      says: passes the floe

  - name: a floe that has given way a little never moves back
    change: {"ice.convoys[0].floe.pack_force_kn": 7000, "ice.convoys[0].floe.opening_coefficients": [-1, 0.3, -0.1]}
    expect:
      verdict: pass
      values:
        floe_outcome: passed
        floe_time_s: [70.95, 0.01]
        floe_opening_m: [9.53, 0.01]
        floe_min_speed_knots: [5.24, 0.01]

  - name: a held floe that stops the ship turns a pass into a review
    change:
      "ice.convoys[0].floe.pack_force_kn": 20000
      "ice.convoys[0].floe.static_kn": 6000
      "ice.convoys[0].speed_knots": 4
    expect:
      verdict: review
      values:
        floe_outcome: stopped
        floe_time_s: [98.31, 0.01]
        floe_opening_m: [0, 0.01]
        floe_min_speed_knots: [0.1, 0.01]
      says: ship stops

  - name: ten minutes without an outcome count as stopped
    change:
      "ice.convoys[0].floe.pack_force_kn": 20000
      "ice.convoys[0].floe.length_m": 5000
      "ice.convoys[0].floe.static_kn": 2000
    expect: {verdict: review, values: {floe_outcome: stopped, floe_time_s: [600, 0.01]}, says: after 600 s}

  - name: a stop leaves a fail as it is
    change:
      "ice.convoys[0].floe.pack_force_kn": 20000
      "ice.convoys[0].floe.static_kn": 6000
      "ice.convoys[0].speed_knots": 4
      "ice.convoys[0].track_spacing_m": 10
    expect: {verdict: fail, values: {floe_outcome: stopped}}

  - name: an opened floe does not improve a review
    change: {"ice.convoys[0].tactic": one_icebreaker}
    expect: {verdict: review, values: {floe_outcome: opened}, says: break the edges}

  - name: a stop turns information into a review
    change:
      "ice.convoys[0].floe.pack_force_kn": 20000
      "ice.convoys[0].floe.static_kn": 6000
      "ice.convoys[0].speed_knots": 4
      "ice.convoys[0].tactic": independent
      "ice.convoys[0].power_kw": 30000
      "ice.convoys[0].auxiliary_power_kw": 1400
    expect: {verdict: review, values: {floe_outcome: stopped}}

  - name: a floe needs all its fields, the ice, the ship and its thrust
    change:
      ice.convoys:
        - name: Plan
          tactic: two_icebreakers
          icebreaker_breadth_m: 33
          second_breadth_m: 28
          track_spacing_m: 45
          floe: {length_m: 200}
      hull.displacement_t: null
      ice.propulsion: null
    expect:
      verdict: incomplete
      missing:
        - hull.displacement_t
        - "ice.convoys[0].floe.drag_coefficient"
        - "ice.convoys[0].floe.floe_added_mass"
        - "ice.convoys[0].floe.opening_coefficients"
        - "ice.convoys[0].floe.pack_force_kn"
        - "ice.convoys[0].floe.ship_added_mass"
        - "ice.convoys[0].floe.side_force_ratio"
        - "ice.convoys[0].floe.slope_kn_per_knot"
        - "ice.convoys[0].floe.static_kn"
        - "ice.convoys[0].floe.width_m"
        - "ice.convoys[0].speed_knots"
        - "ice.convoys[0].thickness_m"
        - ice.propulsion.open_water_speed_knots
        - machinery.main_engines
        - machinery.propellers.count
        - machinery.propellers.diameter_m
        - machinery.propellers.pitch
