as_of: 2026-06-01
vessels:
  ship:
    hull: {length_oa_m: 399, draught_m: 15}
    port_calls:
      - name: Call
        port: hong_kong
        tugs: [{bollard_pull_tf: 65, power_kw: 3700}, {bollard_pull_tf: 80, power_kw: 4500}]

examples:
  - name: the tanker of 172 m takes a tug of 35 tf
    origin: published
    source: Reutskii et al., RS Research Bulletin 76, tables 12 and 13; the booking and the thruster's power are ours
    change: {hull.length_oa_m: 172, hull.draught_m: 10.4}
    expect: {verdict: review, values: {required_slots: 35tf/1912.3kW}}

  - name: the tanker of 219 m takes a tug of 38 tf
    origin: published
    source: Reutskii et al., RS Research Bulletin 76, tables 12 and 13; the booking and the thruster's power are ours
    change: {hull.length_oa_m: 219, hull.draught_m: 11}
    expect: {verdict: review, values: {required_slots: 38tf/2206.5kW}}

  - name: the gas carrier of 274 m takes a tug of 38 tf
    origin: published
    source: Reutskii et al., RS Research Bulletin 76, tables 12 and 13; the booking and the thruster's power are ours
    change: {hull.length_oa_m: 274, hull.draught_m: 12.3}
    expect: {verdict: review, values: {required_slots: 38tf/2206.5kW}}

  - name: the strong tug goes to the strong slot, and still the pilot decides
    expect:
      verdict: review
      values: {required_slots: 78tf/4413kW + 62tf/3677.5kW, matched_tugs: 2}
      says: [leaves their number to the pilot, pilot_tug_count, ship's draught of 15 m was taken]

  - name: the pull of one tug and the power of another fill no slot together
    change: {"port_calls[0].tugs": [{bollard_pull_tf: 80, power_kw: 3700}, {bollard_pull_tf: 65, power_kw: 4500}]}
    expect: {verdict: fail, values: {required_slots: 78tf/4413kW + 62tf/3677.5kW, matched_tugs: 1}}

  - name: tugs exactly on the figures fill their slots
    change: {"port_calls[0].tugs": [{bollard_pull_tf: 78, power_kw: 4413}, {bollard_pull_tf: 62, power_kw: 3677.5}]}
    expect: {verdict: review, values: {required_slots: 78tf/4413kW + 62tf/3677.5kW, matched_tugs: 2}}

  - name: a tug without its power cannot be judged
    change: {"port_calls[0].tugs": [{bollard_pull_tf: 65, power_kw: 3700}, {bollard_pull_tf: 80}]}
    expect:
      verdict: incomplete
      values: {required_slots: 78tf/4413kW + 62tf/3677.5kW, matched_tugs: 1}
      missing: ["port_calls[0].tugs[1].power_kw"]

  - name: a tug too weak in pull fails whatever its power
    change: {"port_calls[0].tugs": [{bollard_pull_tf: 65, power_kw: 3700}, {bollard_pull_tf: 70}]}
    expect: {verdict: fail, values: {required_slots: 78tf/4413kW + 62tf/3677.5kW, matched_tugs: 1}}

  - name: the call's draught prevails over the ship's
    change: {"port_calls[0].draught_m": 12}
    expect: {verdict: review, values: {required_slots: 62tf/3677.5kW, matched_tugs: 1}}

  - name: a smaller ship with no tug needs a person
    change: {hull.length_oa_m: 150, "port_calls[0].tugs": []}
    expect:
      verdict: review
      values: {required_slots: 35tf/1912.3kW, least_slots: none, matched_tugs: 0}
      says: [at least 1912.3 kW, without saying that one must be taken]

  - name: a ship of 284 m drawing 12.8 m is in a gap
    change: {hull.length_oa_m: 284, hull.draught_m: 12.8}
    expect: {verdict: review, values: {required_tugs: null}, says: has a gap}

  - name: with neither draught given, the ship's is named
    change: {hull: null}
    expect: {verdict: incomplete, values: {required_tugs: null}, missing: [hull.draught_m, hull.length_oa_m]}
