as_of: 2026-06-01
vessels:
  ship:
    hull: {gross_tonnage: 30000}
    machinery: {bow_thruster_kw: 700}
    port_calls: [{name: Call, port: kobe, tugs: [{power_kw: 1800}]}]

examples:
  - name: the tanker of 26,000 GT takes one tug of 2646 kW, given a strong thruster
    origin: published
    source: Reutskii et al., RS Research Bulletin 76, tables 12 and 13; the booking and the thruster's power are ours
    change: {hull.gross_tonnage: 26000, machinery.bow_thruster_kw: 900, "port_calls[0].tugs": [{power_kw: 2646}]}
    expect: {verdict: pass, values: {required_slots: 2646kW}}

  - name: the tanker of 47,194 GT takes a second tug, given a weak thruster
    origin: published
    source: Reutskii et al., RS Research Bulletin 76, tables 12 and 13; the booking and the thruster's power are ours
    change:
      hull.gross_tonnage: 47194
      machinery.bow_thruster_kw: 900
      port_calls[0].tugs: [{power_kw: 1764}, {power_kw: 2646}]
    expect: {verdict: pass, values: {required_slots: 2646kW + 1764kW}}

  - name: two weak tugs never fill a strong slot
    change: {"port_calls[0].tugs": [{power_kw: 1800}, {power_kw: 1800}, {power_kw: 1800}]}
    expect:
      verdict: fail
      values: {required_slots: 2646kW + 1764kW, matched_tugs: 1}
      says: lacks 1 tug with a power of at least 2646 kW

  - name: a thruster exactly on the threshold needs a person
    change: {machinery.bow_thruster_kw: 883, "port_calls[0].tugs": [{power_kw: 2700}]}
    expect:
      verdict: review
      values: {required_slots: 2646kW + 1764kW, least_slots: 2646kW, matched_tugs: 1}
      says: exactly on the table's threshold of 883 kW

  - name: on a shared edge each reading takes its own band's threshold
    change: {hull.gross_tonnage: 25000, machinery.bow_thruster_kw: 800}
    expect:
      verdict: review
      values: {required_slots: 2646kW + 1764kW, least_slots: 1764kW, matched_tugs: 1}
      says: printed in two bands

  - name: a small ship with a strong thruster has no row
    change: {hull.gross_tonnage: 4000, machinery.bow_thruster_kw: 400, "port_calls[0].tugs": []}
    expect:
      verdict: review
      values: {required_slots: 1764kW, least_slots: none, matched_tugs: 0}
      says: no row for a bow thruster

  - name: a large ship with no thruster meets a suspected misprint
    change: {machinery.bow_thruster_kw: 0, "port_calls[0].tugs": [{power_kw: 1800}, {power_kw: 1900}]}
    expect:
      verdict: review
      values: {required_slots: 2646kW + 1764kW, least_slots: 1764kW + 1764kW, matched_tugs: 1}
      says: misprint

  - name: power is never estimated from pull
    change: {machinery.bow_thruster_kw: 0, "port_calls[0].tugs": [{power_kw: 1800}, {bollard_pull_tf: 60}]}
    expect:
      verdict: incomplete
      values: {required_slots: 2646kW + 1764kW, least_slots: 1764kW + 1764kW, matched_tugs: 1}
      missing: ["port_calls[0].tugs[1].power_kw"]

  - name: an absent bow thruster is missing, not none
    change: {hull: null, machinery: null}
    expect:
      verdict: incomplete
      values: {required_tugs: null}
      missing: [hull.gross_tonnage, machinery.bow_thruster_kw]
