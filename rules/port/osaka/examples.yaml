as_of: 2026-06-01
vessels:
  ship:
    hull: {gross_tonnage: 30000}
    machinery: {bow_thruster_kw: 900}
    port_calls: [{name: Call, port: 大阪, tugs: [{power_kw: 2205}]}]

examples:
  - name: a strong thruster and one tug of 3,000 PS pass
    expect: {verdict: pass, values: {required_slots: 2205kW, matched_tugs: 1}, says: special standard}
  - name: one weaker tug fails, and the finding says what to book
    change: {"port_calls[0].tugs": [{power_kw: 2204}]}
    expect:
      verdict: fail
      values: {required_slots: 2205kW, matched_tugs: 0}
      says: lacks 1 tug with a power of at least 2205 kW
  - name: with a strong thruster, the two tugs for a weak one need a person
    change: {hull.gross_tonnage: 25000, "port_calls[0].tugs": [{power_kw: 1470}, {power_kw: 1220}]}
    expect: {verdict: review, values: {required_slots: 1470kW + 1220kW, matched_tugs: 2}, says: that booking would pass}
  - name: they still do just under 40,000 GT
    change: {hull.gross_tonnage: 39999, "port_calls[0].tugs": [{power_kw: 1470}, {power_kw: 1220}]}
    expect: {verdict: review, values: {required_slots: 1470kW + 1220kW, matched_tugs: 2}}
  - name: from 40,000 GT they fail
    change:
      hull.gross_tonnage: 40000
      machinery.bow_thruster_kw: 1100
      port_calls[0].tugs: [{power_kw: 1470}, {power_kw: 1220}]
    expect: {verdict: fail, values: {required_slots: 2205kW, matched_tugs: 0}}
  - name: with a weak thruster they pass
    change: {machinery.bow_thruster_kw: 1, "port_calls[0].tugs": [{power_kw: 1220}, {power_kw: 1470}]}
    expect: {verdict: pass, values: {required_slots: 1470kW + 1220kW, matched_tugs: 2}}
  - name: a second tug just under 1220 kW fails
    change: {machinery.bow_thruster_kw: 500, "port_calls[0].tugs": [{power_kw: 1470}, {power_kw: 1219}]}
    expect: {verdict: fail, values: {required_slots: 1470kW + 1220kW, matched_tugs: 1}}
  - name: a first tug just under 1470 kW fails
    change: {machinery.bow_thruster_kw: 500, "port_calls[0].tugs": [{power_kw: 1469}, {power_kw: 1220}]}
    expect: {verdict: fail, values: {required_slots: 1470kW + 1220kW, matched_tugs: 1}}
  - name: a tug of 735 kW passes for a small ship
    change: {hull.gross_tonnage: 4000, "port_calls[0].tugs": [{power_kw: 735}]}
    expect: {verdict: pass, values: {required_slots: 735kW, matched_tugs: 1}}
  - name: a tug just under 735 kW fails
    change: {hull.gross_tonnage: 4000, "port_calls[0].tugs": [{power_kw: 734}]}
    expect: {verdict: fail, values: {required_slots: 735kW, matched_tugs: 0}}
  - name: under 3,000 GT any tug passes
    change: {hull.gross_tonnage: 2000, "port_calls[0].tugs": [{name: Any}]}
    expect: {verdict: pass, values: {required_slots: any, matched_tugs: 1}, says: strength of the tug was not checked}
  - name: from 60,000 GT with no thruster, two large tugs pass
    origin: published
    source: Osaka Bay Pilots' Association, standard for the use of tugs, 2015; the ship and the tugs are ours
    change:
      hull.gross_tonnage: 60000
      machinery.bow_thruster_kw: 0
      port_calls[0].tugs: [{power_kw: 2646}, {power_kw: 2205}]
    expect: {verdict: pass, values: {required_slots: 2646kW + 2205kW, matched_tugs: 2}}
  - name: a first tug just under 2646 kW fails, and both bookings are named
    change:
      hull.gross_tonnage: 60000
      machinery.bow_thruster_kw: 0
      port_calls[0].tugs: [{power_kw: 2645}, {power_kw: 2205}]
    expect:
      verdict: fail
      values: {required_slots: 2646kW + 2205kW, matched_tugs: 1}
      says: or 3 tugs with a power of at least 1470 kW
  - name: three tugs of 2,000 PS pass in their place
    origin: published
    source: Osaka Bay Pilots' Association, standard for the use of tugs, 2015; the ship and the tugs are ours
    change:
      hull.gross_tonnage: 60000
      machinery.bow_thruster_kw: 0
      port_calls[0].tugs: [{power_kw: 1470}, {power_kw: 1470}, {power_kw: 1470}]
    expect: {verdict: pass, values: {required_slots: 1470kW + 1470kW + 1470kW, matched_tugs: 3}}
  - name: a third tug with no power is asked for it
    change:
      hull.gross_tonnage: 60000
      machinery.bow_thruster_kw: 0
      port_calls[0].tugs: [{power_kw: 1470}, {power_kw: 1470}, {bollard_pull_tf: 50}]
    expect:
      verdict: incomplete
      values: {required_slots: 1470kW + 1470kW + 1470kW, matched_tugs: 2}
      missing: ["port_calls[0].tugs[2].power_kw"]
  - name: under 60,000 GT three such tugs fail
    change:
      hull.gross_tonnage: 59999
      machinery.bow_thruster_kw: 0
      port_calls[0].tugs: [{power_kw: 1470}, {power_kw: 1470}, {power_kw: 1470}]
    expect: {verdict: fail, values: {required_slots: 2205kW + 1470kW, matched_tugs: 1}}
  - name: with a weak thruster three such tugs fail
    change:
      hull.gross_tonnage: 60000
      machinery.bow_thruster_kw: 500
      port_calls[0].tugs: [{power_kw: 1470}, {power_kw: 1470}, {power_kw: 1470}]
    expect: {verdict: fail, values: {required_slots: 2646kW + 1220kW, matched_tugs: 1}}
  - name: just under 70,000 GT a full booking passes
    change: {hull.gross_tonnage: 69999, machinery.bow_thruster_kw: 1500, "port_calls[0].tugs": [{power_kw: 2646}]}
    expect: {verdict: pass, values: {required_slots: 2646kW, matched_tugs: 1}}
  - name: from 70,000 GT it needs a person
    change: {hull.gross_tonnage: 70000, machinery.bow_thruster_kw: 1500, "port_calls[0].tugs": [{power_kw: 2646}]}
    expect: {verdict: review, values: {required_slots: 2646kW, matched_tugs: 1}, says: consultation}
  - name: the tonnage and the thruster are asked for together
    change: {hull.gross_tonnage: null, machinery.bow_thruster_kw: null}
    expect: {verdict: incomplete, missing: [hull.gross_tonnage, machinery.bow_thruster_kw]}
