as_of: 2026-06-01
vessels:
  ship:
    hull: {deadweight_t: 30000}
    machinery: {bow_thruster_kw: 900}
    port_calls: [{name: Call, port: lulea, terminal: uddebo, movement: arrival, tugs: [{bollard_pull_tf: 30}]}]

examples:
  - name: the tanker of 54,900 dwt takes two tugs
    origin: published
    source: Reutskii et al., RS Research Bulletin 76, tables 12 and 13; the booking and the thruster's power are ours
    change: {hull.deadweight_t: 54900}
    expect: {verdict: fail, values: {required_slots: ">26tf + >26tf"}}

  - name: a ship of 30,000 dwt with no thruster arrives at Victoria with two tugs
    origin: published
    source: Swedish Maritime Administration, Luleå standards, Victoria and Sandskär; the booking is ours
    change:
      machinery.bow_thruster_kw: 0
      port_calls[0].port: Luleå
      port_calls[0].terminal: Victoriahamnen
      port_calls[0].tugs: [{bollard_pull_tf: 40}, {bollard_pull_tf: 40}]
    expect: {verdict: pass, values: {required_tugs: 2}}

  - name: a ship of 30,000 dwt with no thruster leaves Sandskär with two tugs
    origin: published
    source: Swedish Maritime Administration, Luleå standards, Victoria and Sandskär; the booking is ours
    change:
      machinery.bow_thruster_kw: 0
      port_calls[0].terminal: Sandskär Ore Terminal
      port_calls[0].movement: departure
    expect: {verdict: fail, values: {required_tugs: 2}}

  - name: a departure takes one tug
    change: {"port_calls[0].movement": departure}
    expect: {verdict: pass, values: {required_slots: ">26tf", matched_tugs: 1}, says: No wind is stated}

  - name: a tug of exactly 26 tf is too weak
    change: {"port_calls[0].movement": departure, "port_calls[0].tugs": [{bollard_pull_tf: 26}]}
    expect: {verdict: fail, values: {required_slots: ">26tf", matched_tugs: 0}}

  - name: where no tug is needed, the tugs need not be stated
    change: {hull.deadweight_t: 6000, "port_calls[0].terminal": victoria, "port_calls[0].tugs": null}
    expect: {verdict: pass, actual: 0, values: {required_slots: none}, says: asks for no tug}

  - name: a wind just under 10 m/s passes
    change: {"port_calls[0].movement": departure, "port_calls[0].wind_knots": 19.43}
    expect: {verdict: pass, values: {required_slots: ">26tf", matched_tugs: 1}}

  - name: a wind just over 10 m/s needs a person
    change: {"port_calls[0].movement": departure, "port_calls[0].wind_knots": 19.44}
    expect: {verdict: review, values: {required_slots: ">26tf", matched_tugs: 1}, says: may add tugs}

  - name: the row lost for Uddebo needs a person
    change: {machinery.bow_thruster_kw: 0}
    expect: {verdict: review, values: {required_tugs: null}, says: lacks the row}

  - name: another terminal needs a person
    change: {"port_calls[0].terminal": Svartön}
    expect: {verdict: review, values: {required_tugs: null}, says: "uddebo, victoria, sandskar"}

  - name: every absent input is named at once
    change: {hull: null, machinery: null, "port_calls[0].terminal": null, "port_calls[0].movement": null}
    expect:
      verdict: incomplete
      values: {required_tugs: null}
      missing: [hull.deadweight_t, machinery.bow_thruster_kw, "port_calls[0].movement", "port_calls[0].terminal"]

  - name: a ship of just under 5000 dwt with no tug needs a person at Victoria
    change:
      hull.deadweight_t: 4999
      machinery.bow_thruster_kw: 0
      port_calls[0].terminal: victoria
      port_calls[0].tugs: []
    expect: {verdict: review, values: {required_slots: ">26tf", least_slots: none}, says: no tug below 5000 dwt}

  - name: a ship of just under 5000 dwt with no tug needs a person at Sandskär
    change:
      hull.deadweight_t: 4999
      machinery.bow_thruster_kw: 0
      port_calls[0].terminal: sandskar
      port_calls[0].tugs: []
    expect: {verdict: review, values: {required_slots: ">26tf", least_slots: none}}

  - name: a ship of exactly 5000 dwt with no tug fails at Victoria
    change:
      hull.deadweight_t: 5000
      machinery.bow_thruster_kw: 0
      port_calls[0].terminal: victoria
      port_calls[0].tugs: []
    expect: {verdict: fail, values: {required_slots: ">26tf", least_slots: ">26tf"}}

  - name: a ship of just under 5000 dwt with no tug fails at Uddebo
    change:
      hull.deadweight_t: 4999
      machinery.bow_thruster_kw: 0
      port_calls[0].terminal: uddebo
      port_calls[0].tugs: []
    expect: {verdict: fail, values: {required_slots: ">26tf", least_slots: ">26tf"}}
