# Every cell and edge of the two tables. No tugs are stated, so each finding says what to book.
as_of: 2026-06-01
vessels:
  unbooked: {hull: {gross_tonnage: 30000}, machinery: {bow_thruster_kw: 900}, port_calls: [{name: Call, port: Osaka}]}

examples:
  - name: at 2,999 GT a thruster of 294 kW is strong
    vessel: unbooked
    change: {hull.gross_tonnage: 2999, machinery.bow_thruster_kw: 294}
    expect: {verdict: incomplete, values: {required_slots: any}}
  - name: at 2,999 GT a thruster of 293 kW is weak
    vessel: unbooked
    change: {hull.gross_tonnage: 2999, machinery.bow_thruster_kw: 293}
    expect: {verdict: incomplete, values: {required_slots: any}}
  - name: at 3,000 GT a thruster of 294 kW is strong
    vessel: unbooked
    change: {hull.gross_tonnage: 3000, machinery.bow_thruster_kw: 294}
    expect: {verdict: incomplete, values: {required_slots: 735kW}}
  - name: at 3,000 GT a thruster of 293 kW is weak
    vessel: unbooked
    change: {hull.gross_tonnage: 3000, machinery.bow_thruster_kw: 293}
    expect: {verdict: incomplete, values: {required_slots: 735kW + 735kW}}
  - name: at 3,000 GT no thruster takes the last column
    vessel: unbooked
    change: {hull.gross_tonnage: 3000, machinery.bow_thruster_kw: 0}
    expect: {verdict: incomplete, values: {required_slots: 735kW + 735kW}}
  - name: at 4,999 GT a thruster of 293 kW is weak
    vessel: unbooked
    change: {hull.gross_tonnage: 4999, machinery.bow_thruster_kw: 293}
    expect: {verdict: incomplete, values: {required_slots: 735kW + 735kW}}
  - name: at 5,000 GT a thruster of 441 kW is strong
    vessel: unbooked
    change: {hull.gross_tonnage: 5000, machinery.bow_thruster_kw: 441}
    expect: {verdict: incomplete, values: {required_slots: 735kW}}
  - name: at 5,000 GT a thruster of 440 kW is weak
    vessel: unbooked
    change: {hull.gross_tonnage: 5000, machinery.bow_thruster_kw: 440}
    expect: {verdict: incomplete, values: {required_slots: 735kW + 735kW}}
  - name: at 6,999 GT a thruster of 440 kW is weak
    vessel: unbooked
    change: {hull.gross_tonnage: 6999, machinery.bow_thruster_kw: 440}
    expect: {verdict: incomplete, values: {required_slots: 735kW + 735kW}}
  - name: at 7,000 GT a thruster of 588 kW is strong
    vessel: unbooked
    change: {hull.gross_tonnage: 7000, machinery.bow_thruster_kw: 588}
    expect: {verdict: incomplete, values: {required_slots: 735kW}}
  - name: at 7,000 GT a thruster of 587 kW is weak
    vessel: unbooked
    change: {hull.gross_tonnage: 7000, machinery.bow_thruster_kw: 587}
    expect: {verdict: incomplete, values: {required_slots: 735kW + 735kW}}
  - name: at 9,999 GT a thruster of 587 kW is weak
    vessel: unbooked
    change: {hull.gross_tonnage: 9999, machinery.bow_thruster_kw: 587}
    expect: {verdict: incomplete, values: {required_slots: 735kW + 735kW}}
  - name: at 10,000 GT a thruster of 588 kW is strong
    vessel: unbooked
    change: {hull.gross_tonnage: 10000, machinery.bow_thruster_kw: 588}
    expect: {verdict: incomplete, values: {required_slots: 1470kW}}
  - name: at 10,000 GT a thruster of 587 kW is weak
    vessel: unbooked
    change: {hull.gross_tonnage: 10000, machinery.bow_thruster_kw: 587}
    expect: {verdict: incomplete, values: {required_slots: 1470kW + 1220kW}}
  - name: at 10,000 GT no thruster takes the last column
    vessel: unbooked
    change: {hull.gross_tonnage: 10000, machinery.bow_thruster_kw: 0}
    expect: {verdict: incomplete, values: {required_slots: 1470kW + 1220kW}}
  - name: at 14,999 GT a thruster of 587 kW is weak
    vessel: unbooked
    change: {hull.gross_tonnage: 14999, machinery.bow_thruster_kw: 587}
    expect: {verdict: incomplete, values: {required_slots: 1470kW + 1220kW}}
  - name: at 15,000 GT a thruster of 735 kW is strong
    vessel: unbooked
    change: {hull.gross_tonnage: 15000, machinery.bow_thruster_kw: 735}
    expect: {verdict: incomplete, values: {required_slots: 1470kW}}
  - name: at 15,000 GT a thruster of 734 kW is weak
    vessel: unbooked
    change: {hull.gross_tonnage: 15000, machinery.bow_thruster_kw: 734}
    expect: {verdict: incomplete, values: {required_slots: 1470kW + 1220kW}}
  - name: at 15,000 GT no thruster takes the last column
    vessel: unbooked
    change: {hull.gross_tonnage: 15000, machinery.bow_thruster_kw: 0}
    expect: {verdict: incomplete, values: {required_slots: 1470kW + 1470kW}}
  - name: at 24,999 GT a thruster of 734 kW is weak
    vessel: unbooked
    change: {hull.gross_tonnage: 24999, machinery.bow_thruster_kw: 734}
    expect: {verdict: incomplete, values: {required_slots: 1470kW + 1220kW}}
  - name: at 25,000 GT a thruster of 882 kW is strong
    vessel: unbooked
    change: {hull.gross_tonnage: 25000, machinery.bow_thruster_kw: 882}
    expect: {verdict: incomplete, values: {required_slots: 2205kW}}
  - name: at 25,000 GT a thruster of 881 kW is weak
    vessel: unbooked
    change: {hull.gross_tonnage: 25000, machinery.bow_thruster_kw: 881}
    expect: {verdict: incomplete, values: {required_slots: 1470kW + 1220kW}}
  - name: at 25,000 GT no thruster takes the last column
    vessel: unbooked
    change: {hull.gross_tonnage: 25000, machinery.bow_thruster_kw: 0}
    expect: {verdict: incomplete, values: {required_slots: 1470kW + 1470kW}}
  - name: at 39,999 GT a thruster of 881 kW is weak
    vessel: unbooked
    change: {hull.gross_tonnage: 39999, machinery.bow_thruster_kw: 881}
    expect: {verdict: incomplete, values: {required_slots: 1470kW + 1220kW}}
  - name: at 40,000 GT a thruster of 1029 kW is strong
    vessel: unbooked
    change: {hull.gross_tonnage: 40000, machinery.bow_thruster_kw: 1029}
    expect: {verdict: incomplete, values: {required_slots: 2205kW}}
  - name: at 40,000 GT a thruster of 1028 kW is weak
    vessel: unbooked
    change: {hull.gross_tonnage: 40000, machinery.bow_thruster_kw: 1028}
    expect: {verdict: incomplete, values: {required_slots: 2205kW + 1220kW}}
  - name: at 40,000 GT no thruster takes the last column
    vessel: unbooked
    change: {hull.gross_tonnage: 40000, machinery.bow_thruster_kw: 0}
    expect: {verdict: incomplete, values: {required_slots: 2205kW + 1470kW}}
  - name: at 49,999 GT a thruster of 1028 kW is weak
    vessel: unbooked
    change: {hull.gross_tonnage: 49999, machinery.bow_thruster_kw: 1028}
    expect: {verdict: incomplete, values: {required_slots: 2205kW + 1220kW}}
  - name: at 50,000 GT a thruster of 1470 kW is strong
    vessel: unbooked
    change: {hull.gross_tonnage: 50000, machinery.bow_thruster_kw: 1470}
    expect: {verdict: incomplete, values: {required_slots: 2205kW}}
  - name: at 50,000 GT a thruster of 1469 kW is weak
    vessel: unbooked
    change: {hull.gross_tonnage: 50000, machinery.bow_thruster_kw: 1469}
    expect: {verdict: incomplete, values: {required_slots: 2205kW + 1220kW}}
  - name: at 59,999 GT a thruster of 1469 kW is weak
    vessel: unbooked
    change: {hull.gross_tonnage: 59999, machinery.bow_thruster_kw: 1469}
    expect: {verdict: incomplete, values: {required_slots: 2205kW + 1220kW}}
  - name: at 60,000 GT a thruster of 1470 kW is strong
    vessel: unbooked
    change: {hull.gross_tonnage: 60000, machinery.bow_thruster_kw: 1470}
    expect: {verdict: incomplete, values: {required_slots: 2646kW}}
  - name: at 60,000 GT a thruster of 1469 kW is weak
    vessel: unbooked
    change: {hull.gross_tonnage: 60000, machinery.bow_thruster_kw: 1469}
    expect: {verdict: incomplete, values: {required_slots: 2646kW + 1220kW}}
  - name: at 60,000 GT no thruster takes the last column
    vessel: unbooked
    change: {hull.gross_tonnage: 60000, machinery.bow_thruster_kw: 0}
    expect: {verdict: incomplete, values: {required_slots: 2646kW + 2205kW}}
  - name: at 2,999 GT no thruster takes the last column
    vessel: unbooked
    change: {hull.gross_tonnage: 2999, machinery.bow_thruster_kw: 0}
    expect: {verdict: incomplete, values: {required_slots: any}}
