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
