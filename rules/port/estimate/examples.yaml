as_of: 2026-06-01
vessels:
  ship:
    hull: {length_oa_m: 172}
    port_calls: [{name: Call, port: Kobe}]

examples:
  - name: the tanker of 172 m
    origin: published
    source: Reutskii et al., RS Research Bulletin 76, table 14
    expect:
      verdict: info
      values: {total_pull: [81.16, 0.005], tug_count: [2.067, 0.0005], whole_tugs: 3, port_rule: port.kobe}
      says: never a requirement

  - name: the tanker of 219 m
    origin: published
    source: Reutskii et al., RS Research Bulletin 76, table 14
    change: {hull.length_oa_m: 219}
    expect: {verdict: info, values: {total_pull: [112.3, 0.05], tug_count: [2.725, 0.0005]}}

  # The table cuts 148.77 to 148.7.
  - name: the gas carrier of 274 m
    origin: published
    source: Reutskii et al., RS Research Bulletin 76, table 14
    change: {hull.length_oa_m: 274}
    expect: {verdict: info, values: {total_pull: [148.7, 0.07], tug_count: [3.495, 0.0005]}}

  - name: the gas carrier of 284 m
    origin: published
    source: Reutskii et al., RS Research Bulletin 76, table 14
    change: {hull.length_oa_m: 284}
    expect: {verdict: info, values: {total_pull: [155.39, 0.005], tug_count: [3.635, 0.0005]}}

  # 25, 10, 12.5 and 25 m/s.
  - name: the pull against the wind, with no length given
    origin: published
    source: Reutskii et al., RS Research Bulletin 76, table 10 with its headings restored
    vessel:
      port_calls:
        - {name: a, port: Dundee, wind_knots: 48.5961, windage_area_m2: 500}
        - {name: b, port: Dundee, wind_knots: 19.4384, windage_area_m2: 3000}
        - {name: c, port: Dundee, wind_knots: 24.2981, windage_area_m2: 7500}
        - {name: d, port: Dundee, wind_knots: 48.5961, windage_area_m2: 12000}
    expect:
      - {subject: a, verdict: info, values: {wind_pull: [25, 0.5], total_pull: null}}
      - {subject: b, verdict: info, values: {wind_pull: [24, 0.5]}}
      - {subject: c, verdict: info, values: {wind_pull: [94, 0.5]}}
      - {subject: d, verdict: info, values: {wind_pull: [600, 0.5]}}

  - name: a length just under 100 m is outside the estimate
    change: {hull.length_oa_m: 99.9}
    expect: {verdict: not_applicable, values: {total_pull: null, tug_count: null, whole_tugs: null}}

  - name: a length of exactly 100 m is estimated
    change: {hull.length_oa_m: 100}
    expect: {verdict: info, actual: 33.438, values: {tug_count: 1.059, whole_tugs: 2}}

  - name: a length of exactly 400 m is estimated
    change: {hull.length_oa_m: 400}
    expect: {verdict: info, actual: 232.278, values: {tug_count: 5.259, whole_tugs: 6}}

  - name: a length just over 400 m is outside the estimate
    change: {hull.length_oa_m: 400.1}
    expect: {verdict: not_applicable, says: 400.1 m}

  - name: a misspelt port needs a person, and is offered the nearest name
    change: {"port_calls[0].port": Port of Gothenberg}
    expect:
      verdict: review
      values: {total_pull: [81.16, 0.005], port_rule: null, nearest_port: gothenburg}
      says: [not checked against any port's table, milford_haven]

  - name: a port with no rule needs a person even when nothing can be computed
    vessel: {port_calls: [{name: Call, port: Сурегао}]}
    expect: {verdict: review, values: {total_pull: null, nearest_port: surigao}}

  - name: a call without its port is incomplete
    change: {"port_calls[0].port": null}
    expect: {verdict: incomplete, missing: ["port_calls[0].port"]}

  - name: with neither length nor wind, the length is asked for
    change: {hull: null}
    expect: {verdict: incomplete, missing: [hull.length_oa_m]}

  - name: a place that only an escort rule knows has no table of berthing tugs
    vessel: {hull: {length_oa_m: 250}, port_calls: [{name: Call, port: Valdez}]}
    expect: {verdict: review, values: {port_rule: null}, says: checks only a tanker's escort}

  - name: a tanker at a misspelt place is told that its escort was not checked either
    vessel: {ship_type: tanker, port_calls: [{name: Call, port: Seatle}]}
    expect: {verdict: review, says: the escort was not checked}
