# Tugs of 600 and 560 kW at each edge of the table.
as_of: 2026-06-01

examples:
  - name: a tonnage of just under 500 is outside the table
    change: {hull.gross_tonnage: 499}
    expect: {verdict: not_applicable}
  - name: a tonnage of exactly 500 passes
    change: {hull.gross_tonnage: 500}
    expect: {verdict: pass, values: {required_slots: 551kW}}
  - name: a tonnage of just over 500 passes
    change: {hull.gross_tonnage: 501}
    expect: {verdict: pass, values: {required_slots: 551kW}}

  - name: a tonnage of just under 3000 passes
    change: {hull.gross_tonnage: 2999}
    expect: {verdict: pass, values: {required_slots: 551kW}}
  - name: a tonnage of exactly 3000 passes
    change: {hull.gross_tonnage: 3000}
    expect: {verdict: pass, values: {required_slots: 551kW}}
  - name: a tonnage of just over 3000 fails
    change: {hull.gross_tonnage: 3001}
    expect: {verdict: fail, values: {required_slots: 735kW}}

  - name: a tonnage of just under 10,000 fails
    change: {hull.gross_tonnage: 9999}
    expect: {verdict: fail, values: {required_slots: 735kW}}
  - name: a tonnage of exactly 10,000 fails
    change: {hull.gross_tonnage: 10000}
    expect: {verdict: fail, values: {required_slots: 735kW}}
  - name: a tonnage of just over 10,000 passes
    change: {hull.gross_tonnage: 10001}
    expect: {verdict: pass, values: {required_slots: 551kW + 551kW}}

  - name: a tonnage of just under 15,000 passes
    change: {hull.gross_tonnage: 14999}
    expect: {verdict: pass, values: {required_slots: 551kW + 551kW}}
  - name: a tonnage of exactly 15,000 passes
    change: {hull.gross_tonnage: 15000}
    expect: {verdict: pass, values: {required_slots: 551kW + 551kW}}
  - name: a tonnage of just over 15,000 fails
    change: {hull.gross_tonnage: 15001}
    expect: {verdict: fail, values: {required_slots: 735kW + 735kW}}

  - name: a tonnage of just under 20,000 fails
    change: {hull.gross_tonnage: 19999}
    expect: {verdict: fail, values: {required_slots: 735kW + 735kW}}
  - name: a tonnage of exactly 20,000 fails
    change: {hull.gross_tonnage: 20000}
    expect: {verdict: fail, values: {required_slots: 735kW + 735kW}}
  - name: a tonnage of just over 20,000 fails
    change: {hull.gross_tonnage: 20001}
    expect: {verdict: fail, values: {required_slots: 1102kW + 1102kW}}
  - name: tugs of 735 kW pass at 5,000 GT
    vessel:
      machinery: {bow_thruster_kw: 0}
      hull: {gross_tonnage: 5000}
      port_calls: [{name: Call, port: surigao, tugs: [{power_kw: 735}]}]
    expect: {verdict: pass}
  - name: tugs of 734 kW fail at 5,000 GT
    vessel:
      machinery: {bow_thruster_kw: 0}
      hull: {gross_tonnage: 5000}
      port_calls: [{name: Call, port: surigao, tugs: [{power_kw: 734}]}]
    expect: {verdict: fail}
  - name: tugs of 1102 kW pass at 25,000 GT
    vessel:
      machinery: {bow_thruster_kw: 0}
      hull: {gross_tonnage: 25000}
      port_calls: [{name: Call, port: surigao, tugs: [{power_kw: 1102}, {power_kw: 1102}]}]
    expect: {verdict: pass}
  - name: tugs of 1101 kW fail at 25,000 GT
    vessel:
      machinery: {bow_thruster_kw: 0}
      hull: {gross_tonnage: 25000}
      port_calls: [{name: Call, port: surigao, tugs: [{power_kw: 1101}, {power_kw: 1101}]}]
    expect: {verdict: fail}
