# One tug of 1800 kW at each edge of the tables; the bow thruster has 700 kW unless stated.
as_of: 2026-06-01

examples:
  - name: a tonnage of just under 5000 passes
    change: {hull.gross_tonnage: 4999}
    expect: {verdict: pass, values: {required_slots: 1764kW, least_slots: none}}
  - name: a tonnage of exactly 5000 passes
    change: {hull.gross_tonnage: 5000}
    expect: {verdict: pass, values: {required_slots: 1764kW, least_slots: none}}
  - name: a tonnage of just over 5000 passes
    change: {hull.gross_tonnage: 5001}
    expect: {verdict: pass, values: {required_slots: 1764kW, least_slots: none}}

  - name: a tonnage of just under 7000 passes
    change: {hull.gross_tonnage: 6999}
    expect: {verdict: pass, values: {required_slots: 1764kW, least_slots: none}}
  - name: a tonnage of exactly 7000 passes
    change: {hull.gross_tonnage: 7000}
    expect: {verdict: pass, values: {required_slots: 1764kW, least_slots: none}}
  - name: a tonnage of just over 7000 passes
    change: {hull.gross_tonnage: 7001}
    expect: {verdict: pass, values: {required_slots: 1764kW, least_slots: 1764kW}}

  - name: a tonnage of just under 15,000 passes
    change: {hull.gross_tonnage: 14999}
    expect: {verdict: pass, values: {required_slots: 1764kW, least_slots: 1764kW}}
  - name: a tonnage of exactly 15,000 needs a person
    change: {hull.gross_tonnage: 15000}
    expect: {verdict: review, values: {required_slots: 1764kW + 1764kW, least_slots: 1764kW}}
  - name: a tonnage of just over 15,000 fails
    change: {hull.gross_tonnage: 15001}
    expect: {verdict: fail, values: {required_slots: 1764kW + 1764kW, least_slots: 1764kW + 1764kW}}

  - name: a tonnage of just under 25,000 fails
    change: {hull.gross_tonnage: 24999}
    expect: {verdict: fail, values: {required_slots: 1764kW + 1764kW, least_slots: 1764kW + 1764kW}}
  - name: a tonnage of exactly 25,000 fails
    change: {hull.gross_tonnage: 25000}
    expect: {verdict: fail, values: {required_slots: 2646kW + 1764kW, least_slots: 1764kW + 1764kW}}
  - name: a tonnage of just over 25,000 fails
    change: {hull.gross_tonnage: 25001}
    expect: {verdict: fail, values: {required_slots: 2646kW + 1764kW, least_slots: 2646kW + 1764kW}}

  - name: a tonnage of just under 45,000 fails
    change: {hull.gross_tonnage: 44999}
    expect: {verdict: fail, values: {required_slots: 2646kW + 1764kW, least_slots: 2646kW + 1764kW}}
  - name: a tonnage of exactly 45,000 fails
    change: {hull.gross_tonnage: 45000}
    expect: {verdict: fail, values: {required_slots: 2646kW + 1764kW, least_slots: 2646kW + 1764kW}}
  - name: a tonnage of just over 45,000 fails
    change: {hull.gross_tonnage: 45001}
    expect: {verdict: fail, values: {required_slots: 2646kW + 1764kW, least_slots: 2646kW + 1764kW}}

  - name: a tonnage of just under 75,000 fails
    change: {hull.gross_tonnage: 74999}
    expect: {verdict: fail, values: {required_slots: 2646kW + 1764kW, least_slots: 2646kW + 1764kW}}
  - name: a tonnage of exactly 75,000 fails
    change: {hull.gross_tonnage: 75000}
    expect: {verdict: fail, values: {required_slots: 2646kW + 1764kW, least_slots: 2646kW + 1764kW}}
  - name: a tonnage of just over 75,000 fails
    change: {hull.gross_tonnage: 75001}
    expect: {verdict: fail, values: {required_slots: 2646kW + 1764kW, least_slots: 2646kW + 1764kW}}

  - name: with no thruster, a tonnage of just under 5000 passes
    change: {hull.gross_tonnage: 4999, machinery.bow_thruster_kw: 0}
    expect: {verdict: pass, values: {required_slots: 1764kW, least_slots: 1764kW}}
  - name: with no thruster, a tonnage of exactly 5000 fails
    change: {hull.gross_tonnage: 5000, machinery.bow_thruster_kw: 0}
    expect: {verdict: fail, values: {required_slots: 1764kW + 1764kW, least_slots: 1764kW + 1764kW}}
  - name: with no thruster, a tonnage of just over 5000 fails
    change: {hull.gross_tonnage: 5001, machinery.bow_thruster_kw: 0}
    expect: {verdict: fail, values: {required_slots: 1764kW + 1764kW, least_slots: 1764kW + 1764kW}}

  - name: with no thruster, a tonnage of just under 25,000 fails
    change: {hull.gross_tonnage: 24999, machinery.bow_thruster_kw: 0}
    expect: {verdict: fail, values: {required_slots: 1764kW + 1764kW, least_slots: 1764kW + 1764kW}}
  - name: with no thruster, a tonnage of exactly 25,000 fails
    change: {hull.gross_tonnage: 25000, machinery.bow_thruster_kw: 0}
    expect: {verdict: fail, values: {required_slots: 2646kW + 1764kW, least_slots: 1764kW + 1764kW}}
  - name: with no thruster, a tonnage of just over 25,000 fails
    change: {hull.gross_tonnage: 25001, machinery.bow_thruster_kw: 0}
    expect: {verdict: fail, values: {required_slots: 2646kW + 1764kW, least_slots: 1764kW + 1764kW}}

  - name: at 4000 GT, a thruster of just under 294 kW passes
    change: {machinery.bow_thruster_kw: 293, hull.gross_tonnage: 4000}
    expect: {verdict: pass, values: {required_slots: 1764kW, least_slots: 1764kW}}
  - name: at 4000 GT, a thruster of exactly 294 kW passes
    change: {machinery.bow_thruster_kw: 294, hull.gross_tonnage: 4000}
    expect: {verdict: pass, values: {required_slots: 1764kW, least_slots: none}}
  - name: at 4000 GT, a thruster of just over 294 kW passes
    change: {machinery.bow_thruster_kw: 295, hull.gross_tonnage: 4000}
    expect: {verdict: pass, values: {required_slots: 1764kW, least_slots: none}}

  - name: at 6000 GT, a thruster of just under 441 kW passes
    change: {machinery.bow_thruster_kw: 440, hull.gross_tonnage: 6000}
    expect: {verdict: pass, values: {required_slots: 1764kW, least_slots: 1764kW}}
  - name: at 6000 GT, a thruster of exactly 441 kW passes
    change: {machinery.bow_thruster_kw: 441, hull.gross_tonnage: 6000}
    expect: {verdict: pass, values: {required_slots: 1764kW, least_slots: none}}
  - name: at 6000 GT, a thruster of just over 441 kW passes
    change: {machinery.bow_thruster_kw: 442, hull.gross_tonnage: 6000}
    expect: {verdict: pass, values: {required_slots: 1764kW, least_slots: none}}

  - name: at 10,000 GT, a thruster of just under 588 kW fails
    change: {machinery.bow_thruster_kw: 587, hull.gross_tonnage: 10000}
    expect: {verdict: fail, values: {required_slots: 1764kW + 1764kW, least_slots: 1764kW + 1764kW}}
  - name: at 10,000 GT, a thruster of exactly 588 kW needs a person
    change: {machinery.bow_thruster_kw: 588, hull.gross_tonnage: 10000}
    expect: {verdict: review, values: {required_slots: 1764kW + 1764kW, least_slots: 1764kW}}
  - name: at 10,000 GT, a thruster of just over 588 kW passes
    change: {machinery.bow_thruster_kw: 589, hull.gross_tonnage: 10000}
    expect: {verdict: pass, values: {required_slots: 1764kW, least_slots: 1764kW}}

  - name: at 20,000 GT, a thruster of just under 736 kW fails
    change: {machinery.bow_thruster_kw: 735, hull.gross_tonnage: 20000}
    expect: {verdict: fail, values: {required_slots: 1764kW + 1764kW, least_slots: 1764kW + 1764kW}}
  - name: at 20,000 GT, a thruster of exactly 736 kW needs a person
    change: {machinery.bow_thruster_kw: 736, hull.gross_tonnage: 20000}
    expect: {verdict: review, values: {required_slots: 1764kW + 1764kW, least_slots: 1764kW}}
  - name: at 20,000 GT, a thruster of just over 736 kW passes
    change: {machinery.bow_thruster_kw: 737, hull.gross_tonnage: 20000}
    expect: {verdict: pass, values: {required_slots: 1764kW, least_slots: 1764kW}}

  - name: at 30,000 GT, a thruster of just under 883 kW fails
    change: {machinery.bow_thruster_kw: 882, hull.gross_tonnage: 30000}
    expect: {verdict: fail, values: {required_slots: 2646kW + 1764kW, least_slots: 2646kW + 1764kW}}
  - name: at 30,000 GT, a thruster of exactly 883 kW fails
    change: {machinery.bow_thruster_kw: 883, hull.gross_tonnage: 30000}
    expect: {verdict: fail, values: {required_slots: 2646kW + 1764kW, least_slots: 2646kW}}
  - name: at 30,000 GT, a thruster of just over 883 kW fails
    change: {machinery.bow_thruster_kw: 884, hull.gross_tonnage: 30000}
    expect: {verdict: fail, values: {required_slots: 2646kW, least_slots: 2646kW}}

  - name: at 60,000 GT, a thruster of just under 1030 kW fails
    change: {machinery.bow_thruster_kw: 1029, hull.gross_tonnage: 60000}
    expect: {verdict: fail, values: {required_slots: 2646kW + 1764kW, least_slots: 2646kW + 1764kW}}
  - name: at 60,000 GT, a thruster of exactly 1030 kW fails
    change: {machinery.bow_thruster_kw: 1030, hull.gross_tonnage: 60000}
    expect: {verdict: fail, values: {required_slots: 2646kW + 1764kW, least_slots: 2646kW}}
  - name: at 60,000 GT, a thruster of just over 1030 kW fails
    change: {machinery.bow_thruster_kw: 1031, hull.gross_tonnage: 60000}
    expect: {verdict: fail, values: {required_slots: 2646kW, least_slots: 2646kW}}

  - name: at 90,000 GT, a thruster of just under 1470 kW fails
    change: {machinery.bow_thruster_kw: 1469, hull.gross_tonnage: 90000}
    expect: {verdict: fail, values: {required_slots: 2646kW + 1764kW, least_slots: 2646kW + 1764kW}}
  - name: at 90,000 GT, a thruster of exactly 1470 kW fails
    change: {machinery.bow_thruster_kw: 1470, hull.gross_tonnage: 90000}
    expect: {verdict: fail, values: {required_slots: 2646kW + 1764kW, least_slots: 2646kW}}
  - name: at 90,000 GT, a thruster of just over 1470 kW fails
    change: {machinery.bow_thruster_kw: 1471, hull.gross_tonnage: 90000}
    expect: {verdict: fail, values: {required_slots: 2646kW, least_slots: 2646kW}}

  - name: with no thruster, a tonnage of exactly 40,000 passes with one large and one small tug
    change:
      hull.gross_tonnage: 40000
      machinery.bow_thruster_kw: 0
      port_calls[0].tugs: [{power_kw: 2646}, {power_kw: 1764}]
    expect: {verdict: pass, values: {required_slots: 2646kW + 1764kW, least_slots: 1764kW + 1764kW}}
  - name: with no thruster, a tonnage of just over 40,000 needs a person with the same tugs
    change:
      hull.gross_tonnage: 40001
      machinery.bow_thruster_kw: 0
      port_calls[0].tugs: [{power_kw: 2646}, {power_kw: 1764}]
    expect: {verdict: review, values: {required_slots: 2646kW + 2646kW, least_slots: 1764kW + 1764kW, matched_tugs: 1}}
  - name: with no thruster, a tonnage of just over 40,000 passes with two large tugs
    change:
      hull.gross_tonnage: 40001
      machinery.bow_thruster_kw: 0
      port_calls[0].tugs: [{power_kw: 2646}, {power_kw: 2646}]
    expect: {verdict: pass, values: {matched_tugs: 2}}
  - name: a tug just under 1764 kW fails
    vessel:
      machinery: {bow_thruster_kw: 0}
      hull: {gross_tonnage: 4000}
      port_calls: [{name: Call, port: kobe, tugs: [{power_kw: 1763}]}]
    expect: {verdict: fail}
