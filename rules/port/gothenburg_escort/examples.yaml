as_of: 2026-06-01
vessels:
  tanker:
    ship_type: tanker
    hull: {deadweight_t: 30001}
    port_calls: [{name: Call, port: Göteborg, tank_contents: oil, tugs: [{escort: true}]}]

examples:
  - name: one escort of any strength passes
    expect: {verdict: pass, values: {required: 1, least: 1, booked: 1}, says: sets no strength}
  - name: berthing tugs alone fail
    change: {"port_calls[0].tugs": [{escort: false}, {escort: false}]}
    expect: {verdict: fail, values: {required: 1, least: 1, booked: 0}, says: Book 1 escort tug}
  - name: exactly 30,000 dwt needs no escort
    change: {hull.deadweight_t: 30000}
    expect: {verdict: not_applicable}
  - name: a gas-free tanker needs no escort
    change: {"port_calls[0].tank_contents": gas_free}
    expect: {verdict: not_applicable}
  - name: a tanker in ballast is asked for its last cargo"s flashpoint
    change: {"port_calls[0].tank_contents": ballast}
    expect: {verdict: incomplete, missing: ["port_calls[0].flashpoint_c"]}
  - name: ballast after a flashpoint under 60 °C needs an escort
    change: {"port_calls[0].tank_contents": ballast, "port_calls[0].flashpoint_c": 59.9, "port_calls[0].tugs": []}
    expect: {verdict: fail, values: {required: 1, least: 1, booked: 0}}
  - name: ballast after a flashpoint of 60 °C needs none
    change: {"port_calls[0].tank_contents": ballast, "port_calls[0].flashpoint_c": 60}
    expect: {verdict: not_applicable}
  - name: a laden tanker needs an escort whatever the flashpoint
    change: {"port_calls[0].flashpoint_c": 100, "port_calls[0].tugs": []}
    expect: {verdict: fail, values: {required: 1, least: 1, booked: 0}}
  - name: a gas carrier counts as a tanker
    change: {ship_type: lng_carrier, "port_calls[0].tank_contents": other, "port_calls[0].tugs": []}
    expect: {verdict: fail, values: {required: 1, least: 1, booked: 0}, says: counted as a tanker}
