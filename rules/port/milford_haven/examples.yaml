as_of: 2026-06-01
vessels:
  ship:
    ship_type: tanker
    hull: {deadweight_t: 110000}
    port_calls: [{name: Call, port: milford_haven, tugs: [{bollard_pull_tf: 80}, {bollard_pull_tf: 80}]}]

examples:
  - name: the tanker of 30,000 dwt takes two tugs
    origin: published
    source: Reutskii et al., RS Research Bulletin 76, tables 12 and 13; the booking and the thruster's power are ours
    change: {hull.deadweight_t: 30000}
    expect: {verdict: pass, values: {required_tugs: 2}}

  - name: the gas carrier of 98,000 dwt takes two tugs
    origin: published
    source: Reutskii et al., RS Research Bulletin 76, tables 12 and 13; the booking and the thruster's power are ours
    change: {ship_type: lng_carrier, hull.deadweight_t: 98000}
    expect: {verdict: review, values: {required_tugs: 2}}

  - name: fewer tugs than the guidance need a person
    expect:
      verdict: review
      values: {required_slots: any + any + any, least_slots: any, matched_tugs: 2}
      says: The numbers are guidance

  - name: a gas carrier never passes
    change:
      ship_type: gas_carrier
      port_calls[0].tugs: [{bollard_pull_tf: 80}, {bollard_pull_tf: 80}, {bollard_pull_tf: 80}]
    expect:
      verdict: review
      values: {required_slots: any + any + any, least_slots: any, matched_tugs: 3}
      says: higher number for LNG ships

  - name: every absent input is named at once
    change: {ship_type: null, hull: null}
    expect: {verdict: incomplete, values: {required_tugs: null}, missing: [hull.deadweight_t, ship_type]}
