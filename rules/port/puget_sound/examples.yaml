as_of: 2026-06-01
vessels:
  tanker:
    ship_type: tanker
    hull: {deadweight_t: 100000}
    port_calls:
      - name: Call
        port: Tacoma
        tank_contents: oil
        tugs: [{escort: true, shaft_power_kw: 2000}, {escort: true, shaft_power_kw: 1729}]

examples:
  - name: shaft power of 5 % of the deadweight passes
    expect: {verdict: pass, values: {required: 5000, least: [4921.03, 0.01], booked: [5000.67, 0.01]}}
  - name: less than 5 % in long tons fails, and the finding says what to book
    change: {"port_calls[0].tugs": [{escort: true, shaft_power_kw: 3669}]}
    expect:
      verdict: fail
      values: {required: 5000, least: [4921.03, 0.01], booked: [4920.21, 0.01]}
      says: at least 5000 hp (3729 kW at the shafts, or 4143 kW of engine power)
  - name: an escort that is enough only in long tons needs a person
    change: {"port_calls[0].tugs": [{escort: true, shaft_power_kw: 3728}]}
    expect:
      verdict: review
      values: {required: 5000, least: [4921.03, 0.01], booked: [4999.33, 0.01]}
      says: If the statute means long tons, it asks for only 4922 hp
  - name: nine tenths of the engine power count
    change: {"port_calls[0].tugs": [{escort: true, power_kw: 4143}]}
    expect: {verdict: pass, values: {required: 5000, least: [4921.03, 0.01], booked: [5000.27, 0.01]}}
  - name: an escort that is enough only without losses needs a person
    change: {"port_calls[0].tugs": [{escort: true, power_kw: 3900}]}
    expect:
      verdict: review
      values: {required: 5000, least: [4921.03, 0.01], booked: [4706.99, 0.01]}
      says: shaft_power_kw
  - name: a stated shaft power is taken before the engine power
    change: {"port_calls[0].tugs": [{escort: true, power_kw: 5000, shaft_power_kw: 3000}]}
    expect: {verdict: fail, values: {required: 5000, least: [4921.03, 0.01], booked: [4023.07, 0.01]}}
  - name: a tug with neither power is asked for its engine power
    change: {"port_calls[0].tugs": [{escort: true, bollard_pull_tf: 80}]}
    expect:
      verdict: incomplete
      values: {required: 5000, least: [4921.03, 0.01], booked: 0}
      missing: ["port_calls[0].tugs[0].power_kw"]
  - name: exactly 125,000 dwt may enter
    change: {hull.deadweight_t: 125000}
    expect: {verdict: fail, values: {required: 6250, least: [6151.29, 0.01], booked: [5000.67, 0.01]}}
  - name: over 125,000 metric tons but not long tons needs a person
    change: {hull.deadweight_t: 125001}
    expect: {verdict: review, says: does not say which ton}
  - name: just under 125,000 long tons still needs a person
    change: {hull.deadweight_t: 127005}
    expect: {verdict: review}
  - name: over 125,000 long tons is barred even in ballast
    change: {hull.deadweight_t: 127006, "port_calls[0].tank_contents": ballast}
    expect: {verdict: fail, says: No booking of tugs would pass}
  - name: the Coast Guard"s leave for such a ship needs a person
    change: {hull.deadweight_t: 150000, "port_calls[0].escort_waiver": true}
    expect: {verdict: review}
  - name: exactly 40,000 dwt takes 5 % on any route
    change: {hull.deadweight_t: 40000}
    expect: {verdict: pass, values: {required: 2000, least: 0, booked: [5000.67, 0.01]}}
  - name: under 40,000 long tons with no escort needs a person
    change: {hull.deadweight_t: 40641, "port_calls[0].tugs": []}
    expect: {verdict: review, values: {required: [2032.05, 0.01], least: 0, booked: 0}}
  - name: over 40,000 long tons with no escort fails
    change: {hull.deadweight_t: 40642, "port_calls[0].tugs": []}
    expect:
      verdict: fail
      values: {required: [2032.1, 0.01], least: [2000.01, 0.01], booked: 0}
      says: No tug is booked as an escort
  - name: a tanker under 40,000 dwt is asked for its route
    change: {hull.deadweight_t: 39999}
    expect: {verdict: incomplete, missing: ["port_calls[0].rosario_strait"]}
  - name: a small tanker outside Rosario Strait needs no escort
    change: {hull.deadweight_t: 20000, "port_calls[0].rosario_strait": false}
    expect: {verdict: not_applicable}
  - name: a small tanker at Ferndale needs a person on any route
    change: {hull.deadweight_t: 20000, "port_calls[0].rosario_strait": false, "port_calls[0].port": Ferndale}
    expect: {verdict: review, says: believed to reach Ferndale}
  - name: a small tanker in Rosario Strait never passes without a person
    change: {hull.deadweight_t: 20000, "port_calls[0].rosario_strait": true}
    expect: {verdict: review, values: {required: 2000, least: 2000, booked: [5000.67, 0.01]}, says: 88.16.260}
  - name: a call at Anacortes enters Rosario Strait whatever the file says
    change:
      hull.deadweight_t: 20000
      port_calls[0].rosario_strait: false
      port_calls[0].port: Anacortes
      port_calls[0].tugs: [{escort: true, shaft_power_kw: 1490}]
    expect: {verdict: fail, values: {required: 2000, least: 2000, booked: [1998.12, 0.01]}, says: provides bunkers}
  - name: just under 5,000 dwt needs no escort
    change: {hull.deadweight_t: 4999}
    expect: {verdict: not_applicable}
  - name: exactly 5,000 dwt with no escort needs a person
    change: {hull.deadweight_t: 5000, "port_calls[0].rosario_strait": true, "port_calls[0].tugs": []}
    expect: {verdict: review, values: {required: 2000, least: 0, booked: 0}}
  - name: a small tanker whose escort is enough only without losses needs a person
    change:
      hull.deadweight_t: 20000
      port_calls[0].rosario_strait: true
      port_calls[0].tugs: [{escort: true, power_kw: 1500}]
    expect: {verdict: review, values: {required: 2000, least: 2000, booked: [1810.38, 0.01]}, says: Only 90 %}
  - name: over 5,000 long tons with no escort fails
    change: {hull.deadweight_t: 5081, "port_calls[0].rosario_strait": true, "port_calls[0].tugs": []}
    expect: {verdict: fail, values: {required: 2000, least: 2000, booked: 0}}
  - name: a tanker in ballast needs no escort
    change: {"port_calls[0].tank_contents": ballast}
    expect: {verdict: not_applicable}
  - name: a cargo other than oil needs a person
    change: {"port_calls[0].tank_contents": other}
    expect: {verdict: review}
  - name: a gas carrier needs a person
    change: {ship_type: lng_carrier}
    expect: {verdict: review, says: pilotage board}
  - name: the deadweight is asked for
    change: {hull.deadweight_t: null}
    expect: {verdict: incomplete, missing: [hull.deadweight_t]}
