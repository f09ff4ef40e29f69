as_of: 2026-06-01
vessels:
  ship:
    hull: {length_oa_m: 250}
    machinery: {bow_thruster_kw: 0}
    port_calls:
      - name: Call
        port: malta
        terminal: palumbo
        tugs: [{bollard_pull_tf: 40}, {bollard_pull_tf: 40}, {bollard_pull_tf: 40}]

examples:
  - name: the tanker of 172 m takes two tugs
    origin: published
    source: Reutskii et al., RS Research Bulletin 76, tables 12 and 13; the booking and the thruster's power are ours
    change: {hull.length_oa_m: 172, machinery.bow_thruster_kw: 900}
    expect: {verdict: pass, values: {required_tugs: 2}}

  - name: the tanker of 219 m takes three tugs
    origin: published
    source: Reutskii et al., RS Research Bulletin 76, tables 12 and 13; the booking and the thruster's power are ours
    change: {hull.length_oa_m: 219, machinery.bow_thruster_kw: 900}
    expect: {verdict: pass, values: {required_tugs: 3}}

  - name: the gas carrier of 274 m takes four tugs
    origin: published
    source: Reutskii et al., RS Research Bulletin 76, tables 12 and 13; the booking and the thruster's power are ours
    change: {hull.length_oa_m: 274, machinery.bow_thruster_kw: 1500}
    expect: {verdict: review, values: {required_tugs: 4}}

  - name: three of four tugs fail with no thruster
    expect: {verdict: fail, values: {required_slots: any + any + any + any, matched_tugs: 3}}

  - name: with a thruster, the cut of one tug is the port's to grant
    change: {machinery.bow_thruster_kw: 1200}
    expect:
      verdict: review
      values: {required_slots: any + any + any + any, least_slots: any + any + any, matched_tugs: 3}
      says: may cut the number by one

  - name: at 200-239 m a thruster saves nothing
    change:
      hull.length_oa_m: 220
      machinery.bow_thruster_kw: 1200
      port_calls[0].tugs: [{bollard_pull_tf: 40}, {bollard_pull_tf: 40}]
    expect:
      verdict: fail
      values: {required_slots: any + any + any, matched_tugs: 2}
      says: may raise the number by one

  - name: an edge printed in two bands needs a person
    change: {hull.length_oa_m: 239}
    expect:
      verdict: review
      values: {required_slots: any + any + any + any, least_slots: any + any + any, matched_tugs: 3}
      says: printed in two bands

  - name: tugs need no figures where the table sets none
    change:
      hull.length_oa_m: 150
      port_calls[0].port: Port of Valletta
      port_calls[0].terminal: Palumbo Shipyard Docks
      port_calls[0].tugs: [{name: First}, {name: Second}]
    expect: {verdict: pass, values: {required_slots: any + any, matched_tugs: 2}}

  - name: another terminal needs a person
    change: {"port_calls[0].terminal": Freeport}
    expect: {verdict: review, values: {required_tugs: null}}

  - name: every absent input is named at once
    change: {hull: null, machinery: null, "port_calls[0].terminal": null}
    expect:
      verdict: incomplete
      values: {required_tugs: null}
      missing: [hull.length_oa_m, machinery.bow_thruster_kw, "port_calls[0].terminal"]

  - name: the weakest bow thruster allows the cut, and a single tug is asked for by its path
    change: {hull.length_oa_m: 90, machinery.bow_thruster_kw: 1, "port_calls[0].tugs": null}
    expect:
      verdict: incomplete
      values: {required_tugs: 1, least_tugs: 0}
      missing: ["port_calls[0].tugs"]
      says: Book 1 tug
