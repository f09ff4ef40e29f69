as_of: 2026-06-01
vessels:
  ship:
    hull: {gross_tonnage: 12000}
    machinery: {bow_thruster_kw: 0}
    port_calls: [{name: Call, port: surigao, tugs: [{power_kw: 600}, {power_kw: 560}]}]

examples:
  - name: two tugs of 551 kW or more pass
    expect: {verdict: pass, values: {required_slots: 551kW + 551kW, matched_tugs: 2}}

  - name: one strong tug does not do for two
    change: {"port_calls[0].tugs": [{power_kw: 2000}]}
    expect: {verdict: fail, values: {required_slots: 551kW + 551kW, matched_tugs: 1}}

  - name: a tug just under 551 kW is too weak
    change: {"port_calls[0].tugs": [{power_kw: 551}, {power_kw: 550.9}]}
    expect: {verdict: fail, values: {required_slots: 551kW + 551kW, matched_tugs: 1}}

  - name: with a bow thruster, a short booking needs a person
    change: {machinery.bow_thruster_kw: 400, "port_calls[0].tugs": []}
    expect:
      verdict: review
      values: {required_slots: 551kW + 551kW, least_slots: none, matched_tugs: 0}
      says: not established

  - name: every absent input is named at once
    change: {hull: null, machinery: null}
    expect:
      verdict: incomplete
      values: {required_tugs: null}
      missing: [hull.gross_tonnage, machinery.bow_thruster_kw]
