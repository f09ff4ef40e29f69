as_of: 2026-06-01
vessels:
  tanker:
    ship_type: tanker
    hull: {displacement_t: 90000}
    port_calls:
      - name: Call
        port: Oakland
        tank_contents: oil
        oil_cargo_t: 50000
        displacement_t: 70000
        escort_zones: [{zone: 1, current_knots: 2}]
        tugs: [{escort: true, braking_force_kips: 50}, {escort: true, braking_force_kips: 40}]

examples:
  - name: two tugs that give exactly the force of the matrix pass
    expect:
      verdict: pass
      values: {required: 90, least: 90, booked: 90, displacement_klt: [68.8945, 0.0001]}
      says: no stronger assisting current
  - name: one kip too few fails, and the finding says what to book
    change: {"port_calls[0].tugs": [{escort: true, braking_force_kips: 50}, {escort: true, braking_force_kips: 39}]}
    expect:
      verdict: fail
      values: {required: 90, least: 90, booked: 89}
      says: Book up to three escort tugs with a total registered braking force of at least 90 kips
  - name: a tug for berthing only does not count, and a fail names the waiver
    change: {"port_calls[0].tugs": [{escort: false, braking_force_kips: 200}]}
    expect: {verdict: fail, values: {required: 90, least: 90, booked: 0}, says: set escort_waiver}
  - name: the zone that asks for most governs
    origin: published
    source: California Code of Regulations, title 14, 851.9(a); the ship and the tugs are ours
    change:
      port_calls[0].escort_zones:
        - {zone: 2, current_knots: 3}
        - {zone: 6, current_knots: 0}
        - {zone: 4, current_knots: 1}
    expect: {verdict: fail, values: {required: 180, least: 180, booked: 90}}
  - name: a current between two columns passes on the higher one
    change: {"port_calls[0].escort_zones": [{zone: 1, current_knots: 1.5}]}
    expect: {verdict: pass, values: {required: 90, least: 70, booked: 90}}
  - name: an escort that meets only the lower column needs a person
    change:
      port_calls[0].escort_zones: [{zone: 1, current_knots: 1.5}]
      port_calls[0].tugs: [{escort: true, braking_force_kips: 70}]
    expect:
      verdict: review
      values: {required: 90, least: 70, booked: 70}
      says: the lower column asks for only 70 kips
  - name: three tugs are all counted
    change:
      port_calls[0].tugs:
        - {escort: true, braking_force_kips: 30}
        - {escort: true, braking_force_kips: 30}
        - {escort: true, braking_force_kips: 30}
    expect: {verdict: pass, values: {required: 90, least: 90, booked: 90}}
  - name: an escort that needs a fourth tug needs a person
    change:
      port_calls[0].tugs:
        - {escort: true, braking_force_kips: 15}
        - {escort: true, braking_force_kips: 30}
        - {escort: true, braking_force_kips: 25}
        - {escort: true, braking_force_kips: 20}
    expect: {verdict: review, values: {required: 90, least: 90, booked: 75}, says: Only the three strongest}
  - name: a fourth tug does not spoil a pass
    change:
      port_calls[0].tugs:
        - {escort: true, braking_force_kips: 5}
        - {escort: true, braking_force_kips: 30}
        - {escort: true, braking_force_kips: 30}
        - {escort: true, braking_force_kips: 30}
    expect: {verdict: pass, values: {required: 90, least: 90, booked: 90}}
  - name: the ship"s displacement is taken when the call gives none
    change: {"port_calls[0].displacement_t": null}
    expect: {verdict: fail, values: {required: 110, least: 110, booked: 90}, says: displacement of 90000 t was taken}
  - name: 100,500 t is less than 100,000 long tons
    change: {"port_calls[0].displacement_t": 100500}
    expect: {verdict: fail, values: {required: 110, least: 110, booked: 90, displacement_klt: [98.9128, 0.0001]}}
  - name: a current above 4 knots is beyond the matrix
    change: {"port_calls[0].escort_zones": [{zone: 1, current_knots: 4.1}]}
    expect: {verdict: review, says: beyond the matrix}
  - name: 180,000 long tons is beyond the matrix in zone 4
    change: {"port_calls[0].displacement_t": 182889, "port_calls[0].escort_zones": [{zone: 4, current_knots: 0}]}
    expect: {verdict: review, says: beyond the matrix}
  - name: 220,000 long tons is beyond the matrix in every zone
    change: {"port_calls[0].displacement_t": 223531}
    expect: {verdict: review, says: beyond the matrix}
  - name: just under 5,000 long tons of oil needs no escort
    change: {"port_calls[0].oil_cargo_t": 5080}
    expect: {verdict: not_applicable, says: must still report}
  - name: just over 5,000 long tons of oil needs one
    change: {"port_calls[0].oil_cargo_t": 5081}
    expect: {verdict: pass, values: {required: 90, least: 90, booked: 90}}
  - name: a tanker in ballast needs no escort
    change: {"port_calls[0].tank_contents": ballast, "port_calls[0].oil_cargo_t": null}
    expect: {verdict: not_applicable}
  - name: a container ship needs no escort
    change: {ship_type: container_ship, "port_calls[0].tank_contents": null}
    expect: {verdict: not_applicable}
  - name: oil in bulk on a ship that is not a tanker needs a person
    change: {ship_type: other}
    expect: {verdict: review, says: Barges}
  - name: a waiver needs a person even if the escort is enough
    change: {"port_calls[0].escort_waiver": true}
    expect: {verdict: review, says: must see the document}
  - name: the ship"s type is asked for first
    change: {ship_type: null}
    expect: {verdict: incomplete, missing: [ship_type]}
  - name: the tanks" contents are asked for
    change: {"port_calls[0].tank_contents": null}
    expect: {verdict: incomplete, missing: ["port_calls[0].tank_contents"]}
  - name: the amount of oil is asked for
    change: {"port_calls[0].oil_cargo_t": null}
    expect: {verdict: incomplete, missing: ["port_calls[0].oil_cargo_t"]}
  - name: the displacement and the zones are asked for together
    change: {hull.displacement_t: null, "port_calls[0].displacement_t": null, "port_calls[0].escort_zones": null}
    expect: {verdict: incomplete, missing: ["port_calls[0].displacement_t", "port_calls[0].escort_zones"]}
  - name: an absent current is not slack water
    change: {"port_calls[0].escort_zones": [{zone: 1}]}
    expect: {verdict: incomplete, missing: ["port_calls[0].escort_zones[0].current_knots"]}
  - name: with the tugs not stated, the finding says what to book
    change: {"port_calls[0].tugs": null}
    expect:
      verdict: incomplete
      values: {required: 90, least: 90}
      missing: ["port_calls[0].tugs"]
      says: at least 90 kips
  - name: braking force is never estimated from pull
    change: {"port_calls[0].tugs": [{escort: true, bollard_pull_tf: 90}]}
    expect:
      verdict: incomplete
      values: {required: 90, least: 90, booked: 0}
      missing: ["port_calls[0].tugs[0].braking_force_kips"]
  - name: a tug that is not stated to be an escort is asked about
    change: {"port_calls[0].tugs": [{braking_force_kips: 100}]}
    expect:
      verdict: incomplete
      values: {required: 90, least: 90, booked: 0}
      missing: ["port_calls[0].tugs[0].escort"]
  - name: a tug that could not be enough as an escort fails without that question
    change: {"port_calls[0].tugs": [{braking_force_kips: 60}]}
    expect: {verdict: fail, values: {required: 90, least: 90, booked: 0}}
  - name: a call at a port that no rule knows is not dropped
    change: {"port_calls[0].port": Richmond}
    expect: [{subject: Call, verdict: review, says: name it “San Francisco”}, {subject: null, verdict: not_applicable}]
