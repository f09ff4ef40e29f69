as_of: 2026-06-01
vessels:
  tanker:
    ship_type: tanker
    hull: {gross_tonnage: 80000}
    port_calls: [{name: Call, port: Valdez, tank_contents: oil, tugs: [{escort: true}, {escort: true}]}]

examples:
  - name: two escorts pass, but their performance is not recomputed
    origin: published
    source: 79 FR 33864, summary of the final rule; the ship and the tugs are ours
    expect: {verdict: pass, values: {required: 2, least: 2, booked: 2}, says: was not recomputed}
  - name: one escort and a berthing tug fail
    change: {"port_calls[0].tugs": [{escort: true}, {escort: false}]}
    expect: {verdict: fail, values: {required: 2, least: 2, booked: 1}, says: Book 2 escort tugs}
  - name: a second tug that may be an escort is asked about
    change: {"port_calls[0].tugs": [{escort: true}, {name: Second}]}
    expect: {verdict: incomplete, values: {required: 2, least: 2, booked: 1}, missing: ["port_calls[0].tugs[1].escort"]}
  - name: just under 5,000 GT needs no escort
    change: {hull.gross_tonnage: 4999}
    expect: {verdict: not_applicable}
  - name: exactly 5,000 GT with no escort needs a person
    change: {hull.gross_tonnage: 5000, "port_calls[0].tugs": []}
    expect: {verdict: review, values: {required: 2, least: 0, booked: 0}, says: "exactly 5,000 GT"}
  - name: just over 5,000 GT with no escort fails
    change: {hull.gross_tonnage: 5001, "port_calls[0].tugs": []}
    expect: {verdict: fail, values: {required: 2, least: 2, booked: 0}}
  - name: five escorts pass
    change: {"port_calls[0].tugs": [{escort: true}, {escort: true}, {escort: true}, {escort: true}, {escort: true}]}
    expect: {verdict: pass, values: {required: 2, least: 2, booked: 5}, says: has 5 escort tugs}
  - name: a gas carrier with its own cargo needs no escort
    change: {ship_type: gas_carrier, "port_calls[0].tank_contents": other}
    expect: {verdict: not_applicable}
  - name: the tonnage is asked for
    change: {hull.gross_tonnage: null}
    expect: {verdict: incomplete, missing: [hull.gross_tonnage]}
