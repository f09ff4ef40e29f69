as_of: 2026-06-01
vessels:
  ship:
    hull: {length_oa_m: 160}
    port_calls:
      - name: Call
        port: dundee
        wind_knots: 35
        windage_area_m2: 3000
        tugs: [{bollard_pull_tf: 65}, {bollard_pull_tf: 65}]

examples:
  - name: in 12 m/s the tanker of 172 m takes one tug of 60 tf
    origin: published
    source: Reutskii et al., RS Research Bulletin 76, tables 12 and 13; the booking is ours
    change: {hull.length_oa_m: 172, "port_calls[0].wind_knots": 23.326}
    expect: {verdict: pass, values: {required_tugs: 1, required_pull: 60}}

  - name: in 12 m/s the tanker of 219 m takes two
    origin: published
    source: Reutskii et al., RS Research Bulletin 76, tables 12 and 13; the booking is ours
    change: {hull.length_oa_m: 219, "port_calls[0].wind_knots": 23.326, "port_calls[0].windage_area_m2": 3800}
    expect: {verdict: pass, values: {required_tugs: 2, required_pull: 120}}

  - name: in 12 m/s the gas carrier of 274 m takes two
    origin: published
    source: Reutskii et al., RS Research Bulletin 76, tables 12 and 13; the booking is ours
    change: {hull.length_oa_m: 274, "port_calls[0].wind_knots": 23.326, "port_calls[0].windage_area_m2": 7500}
    expect: {verdict: pass, values: {required_tugs: 2, required_pull: 120}}

  - name: in 12 m/s the gas carrier of 284 m takes two
    origin: published
    source: Reutskii et al., RS Research Bulletin 76, tables 12 and 13; the booking is ours
    change: {hull.length_oa_m: 284, "port_calls[0].wind_knots": 23.326, "port_calls[0].windage_area_m2": 8400}
    expect: {verdict: pass, values: {required_tugs: 2, required_pull: 120}}

  - name: a wind beyond the first order takes the second
    expect:
      verdict: pass
      values:
        wind_pull: [77.808, 0.001]
        required_tugs: 2
        required_pull: 120
        least_tugs: 1
        least_pull: [77.808, 0.001]
        booked_pull: 130

  - name: one tug with the pull of two needs a person
    change: {"port_calls[0].tugs": [{bollard_pull_tf: 130}]}
    expect:
      verdict: review
      values:
        wind_pull: [77.808, 0.001]
        required_tugs: 2
        required_pull: 120
        least_tugs: 1
        least_pull: [77.808, 0.001]
        booked_pull: 130
      says: do not make up an order

  - name: too little pull for the wind fails
    change: {"port_calls[0].tugs": [{bollard_pull_tf: 65}]}
    expect:
      verdict: fail
      values:
        wind_pull: [77.808, 0.001]
        required_tugs: 2
        required_pull: 120
        least_tugs: 1
        least_pull: [77.808, 0.001]
        booked_pull: 65

  - name: only the strongest tugs count towards the order
    change:
      port_calls[0].tugs:
        - {bollard_pull_tf: 30}
        - {bollard_pull_tf: 40}
        - {bollard_pull_tf: 30}
        - {bollard_pull_tf: 50}
        - {bollard_pull_tf: 30}
    expect:
      verdict: review
      values:
        wind_pull: [77.808, 0.001]
        required_tugs: 2
        required_pull: 120
        least_tugs: 1
        least_pull: [77.808, 0.001]
        booked_pull: 90
      says: The booking has 5 tugs

  - name: a tug of unknown pull cannot be judged
    change: {"port_calls[0].tugs": [{bollard_pull_tf: 65}, {power_kw: 4000}]}
    expect:
      verdict: incomplete
      values:
        wind_pull: [77.808, 0.001]
        required_tugs: 2
        required_pull: 120
        least_tugs: 1
        least_pull: [77.808, 0.001]
        booked_pull: 65
      missing: ["port_calls[0].tugs[1].bollard_pull_tf"]

  - name: a tug of unknown pull does no harm when the others are enough
    change: {"port_calls[0].tugs": [{power_kw: 4000}, {bollard_pull_tf: 65}, {bollard_pull_tf: 65}]}
    expect:
      verdict: pass
      values:
        wind_pull: [77.808, 0.001]
        required_tugs: 2
        required_pull: 120
        least_tugs: 1
        least_pull: [77.808, 0.001]
        booked_pull: 130

  - name: a wind beyond every order needs a person
    change: {"port_calls[0].wind_knots": 45, "port_calls[0].tugs": [{bollard_pull_tf: 80}, {bollard_pull_tf: 80}]}
    expect:
      verdict: review
      values:
        wind_pull: [128.621, 0.001]
        required_tugs: 2
        required_pull: [128.621, 0.001]
        least_tugs: 1
        least_pull: [128.621, 0.001]
        booked_pull: 160
      says: more than any order

  - name: the pull to book is rounded up
    change: {"port_calls[0].wind_knots": 45, "port_calls[0].tugs": null}
    expect:
      verdict: incomplete
      values:
        wind_pull: [128.621, 0.001]
        required_tugs: 2
        required_pull: [128.621, 0.001]
        least_tugs: 1
        least_pull: [128.621, 0.001]
      missing: ["port_calls[0].tugs"]
      says: at least 128.7 tf

  - name: a small ship departs in a light wind with no tug
    change:
      hull.length_oa_m: 105
      port_calls[0].wind_knots: 15
      port_calls[0].windage_area_m2: 1200
      port_calls[0].movement: departure
      port_calls[0].tugs: null
    expect:
      verdict: pass
      actual: 0
      values: {wind_pull: [5.717, 0.001], required_tugs: 0, required_pull: 0, least_tugs: 0, least_pull: 0}

  - name: a small ship berths starboard side to with no tug
    change:
      hull.length_oa_m: 105
      port_calls[0].wind_knots: 15
      port_calls[0].windage_area_m2: 1200
      port_calls[0].berthing_side: starboard
      port_calls[0].tugs: []
    expect:
      verdict: pass
      values:
        wind_pull: [5.717, 0.001]
        required_tugs: 0
        required_pull: 0
        least_tugs: 0
        least_pull: 0
        booked_pull: 0

  - name: a small ship that may berth port side to may need a tug
    change:
      hull.length_oa_m: 105
      port_calls[0].wind_knots: 15
      port_calls[0].windage_area_m2: 1200
      port_calls[0].tugs: []
    expect:
      verdict: review
      values:
        wind_pull: [5.717, 0.001]
        required_tugs: 1
        required_pull: 20
        least_tugs: 0
        least_pull: 0
        booked_pull: 0
      says: port side to

  - name: a small ship in a strong wind needs the wind's pull
    change: {hull.length_oa_m: 105, "port_calls[0].movement": departure}
    expect:
      verdict: review
      values:
        wind_pull: [77.808, 0.001]
        required_tugs: 1
        required_pull: [77.808, 0.001]
        least_tugs: 0
        least_pull: 0
        booked_pull: 65

  - name: an edge printed in two bands needs a person
    change: {hull.length_oa_m: 140, "port_calls[0].wind_knots": 10, "port_calls[0].tugs": [{bollard_pull_tf: 30}]}
    expect:
      verdict: review
      values:
        wind_pull: [6.352, 0.001]
        required_tugs: 1
        required_pull: 60
        least_tugs: 1
        least_pull: 20
        booked_pull: 30
      says: printed in two bands

  - name: every absent input is named at once
    change: {hull: null, "port_calls[0].wind_knots": null, "port_calls[0].windage_area_m2": null}
    expect:
      verdict: incomplete
      values: {required_tugs: null}
      missing: [hull.length_oa_m, "port_calls[0].wind_knots", "port_calls[0].windage_area_m2"]
