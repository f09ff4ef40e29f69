as_of: 2026-06-01
vessels:
  ship:
    hull: {length_oa_m: 250}
    machinery: {bow_thruster_kw: 0}
    port_calls:
      - name: Call
        port: gothenburg
        terminal: torshamnen
        movement: arrival
        tugs: [{bollard_pull_tf: 60}, {bollard_pull_tf: 60}]

examples:
  - name: the tanker of 172 m takes one tug
    origin: published
    source: Reutskii et al., RS Research Bulletin 76, tables 12 and 13; the booking and the thruster's power are ours
    change: {hull.length_oa_m: 172, machinery.bow_thruster_kw: 900}
    expect: {verdict: pass, values: {required_tugs: 1}}

  - name: the tanker of 219 m takes two tugs
    origin: published
    source: Reutskii et al., RS Research Bulletin 76, tables 12 and 13; the booking and the thruster's power are ours
    change: {hull.length_oa_m: 219, machinery.bow_thruster_kw: 900}
    expect: {verdict: pass, values: {required_tugs: 2}}

  - name: the gas carrier of 274 m takes three tugs
    origin: published
    source: Reutskii et al., RS Research Bulletin 76, tables 12 and 13; the booking and the thruster's power are ours
    change: {hull.length_oa_m: 274, machinery.bow_thruster_kw: 1500}
    expect: {verdict: fail, values: {required_tugs: 3}}

  - name: the gas carrier of 284 m takes three tugs
    origin: published
    source: Reutskii et al., RS Research Bulletin 76, tables 12 and 13; the booking and the thruster's power are ours
    change: {hull.length_oa_m: 284, machinery.bow_thruster_kw: 1500}
    expect: {verdict: fail, values: {required_tugs: 3}}

  - name: two of four tugs fail, and the message names what is lacking
    expect:
      verdict: fail
      values: {required_slots: any + any + any + any, matched_tugs: 2}
      says: The booking lacks 2 tugs

  - name: a departure takes one tug fewer
    change:
      port_calls[0].movement: departure
      port_calls[0].tugs: [{bollard_pull_tf: 30}, {bollard_pull_tf: 30}, {bollard_pull_tf: 30}]
    expect:
      verdict: pass
      values: {required_slots: any + any + any, matched_tugs: 3}
      says: [was not checked, at most 10 m/s, escort of tankers, Port of Gothenburg (2020), pilot prevail]

  - name: with a bow thruster, a high-lift rudder saves a tug
    change: {machinery.bow_thruster_kw: 1500, machinery.high_lift_rudder: true}
    expect: {verdict: pass, values: {required_slots: any + any, matched_tugs: 2}}

  - name: with a bow thruster, a stern thruster saves a tug
    change: {machinery.bow_thruster_kw: 1500, machinery.stern_thruster_kw: 600}
    expect: {verdict: pass, values: {required_slots: any + any, matched_tugs: 2}}

  - name: with a bow thruster, azimuth propulsion saves a tug
    change: {machinery.bow_thruster_kw: 1500, machinery.azimuth_propulsion: true}
    expect: {verdict: pass, values: {required_slots: any + any, matched_tugs: 2}}

  - name: with a bow thruster, a twin-screw ship with two rudders saves a tug
    change: {machinery.bow_thruster_kw: 1500, machinery.propellers.count: 2, machinery.rudder_count: 2}
    expect: {verdict: pass, values: {required_slots: any + any, matched_tugs: 2}}

  - name: two propellers with one rudder are no aid
    change: {machinery.bow_thruster_kw: 1500, machinery.propellers.count: 2}
    expect: {verdict: fail, values: {required_slots: any + any + any, matched_tugs: 2}}

  - name: an aid counts for nothing without a bow thruster
    change: {machinery.high_lift_rudder: true}
    expect: {verdict: fail, values: {required_slots: any + any + any + any, matched_tugs: 2}}

  - name: a tug of exactly 50 tf does not serve the largest ships
    change:
      hull.length_oa_m: 333
      port_calls[0].tugs: [{bollard_pull_tf: 60}, {bollard_pull_tf: 60}, {bollard_pull_tf: 55}, {bollard_pull_tf: 50}]
    expect:
      verdict: fail
      values: {required_slots: ">50tf + >50tf + >50tf + >50tf", matched_tugs: 3}
      says: lacks 1 tug with a bollard pull above 50 tf

  - name: a length between two bands needs a person
    change: {hull.length_oa_m: 179.9}
    expect:
      verdict: review
      values: {required_slots: any + any + any, least_slots: any + any, matched_tugs: 2}
      says: 179.9 m lies between two bands

  - name: a wind just under 10 m/s passes
    change: {hull.length_oa_m: 150, "port_calls[0].wind_knots": 19.43}
    expect: {verdict: pass, values: {required_slots: any + any, matched_tugs: 2}}

  - name: a wind just over 10 m/s needs a person
    change: {hull.length_oa_m: 150, "port_calls[0].wind_knots": 19.44}
    expect: {verdict: review, values: {required_slots: any + any, matched_tugs: 2}, says: above the 10 m/s}

  - name: a strong wind does not excuse too few tugs
    change: {"port_calls[0].wind_knots": 30}
    expect: {verdict: fail, values: {required_slots: any + any + any + any, matched_tugs: 2}}

  - name: other names of the port and the terminal are read
    change: {hull.length_oa_m: 150, "port_calls[0].port": Порт Гётеборг, "port_calls[0].terminal": Tor Harbour}
    expect: {verdict: pass, values: {required_slots: any + any, matched_tugs: 2}}

  - name: another terminal needs a person
    change: {"port_calls[0].terminal": Skandiahamnen}
    expect: {verdict: review, values: {required_tugs: null}, says: only for torshamnen}

  - name: with the tugs not stated, the message says what to book
    change: {hull.length_oa_m: 333, "port_calls[0].tugs": null}
    expect:
      verdict: incomplete
      values: {required_slots: ">50tf + >50tf + >50tf + >50tf"}
      missing: ["port_calls[0].tugs"]
      says: Book 4 tugs with a bollard pull above 50 tf

  - name: with no tug booked, the message says what to book
    change: {"port_calls[0].tugs": []}
    expect:
      verdict: fail
      values: {required_slots: any + any + any + any, matched_tugs: 0}
      says: No tugs are booked. Book 4 tugs

  - name: every absent input is named at once
    change: {hull: null, machinery: null, "port_calls[0].terminal": null, "port_calls[0].movement": null}
    expect:
      verdict: incomplete
      values: {required_tugs: null}
      missing: [hull.length_oa_m, machinery.bow_thruster_kw, "port_calls[0].movement", "port_calls[0].terminal"]

  - name: asked for with no call at the port, the rule does not apply
    change: {"port_calls[0].port": Kobe}
    expect: {verdict: not_applicable, says: no call at this port}

  - name: asked for while a call has no port, the rule names it
    change: {"port_calls[0].port": null}
    expect: {verdict: incomplete, missing: ["port_calls[0].port"]}

  - name: asked for while a call is at a port that no rule knows, the rule leaves that call to a person
    change: {"port_calls[0].port": Gothenberg}
    expect:
      - {subject: Call, verdict: review, says: "If the call is at Gothenburg, correct the name"}
      - {subject: null, verdict: not_applicable}

  - name: beside a call at the port, a call with no port is incomplete and a call at another known port is left out
    change:
      port_calls:
        - {name: Unnamed port}
        - {name: Here, port: Port of Gothenburg, terminal: Skandiahamnen, movement: arrival}
        - {name: Elsewhere, port: Port of Kobe}
    expect:
      - {subject: Unnamed port, verdict: incomplete, missing: ["port_calls[0].port"]}
      - {subject: Here, verdict: review, says: no table for the terminal}
