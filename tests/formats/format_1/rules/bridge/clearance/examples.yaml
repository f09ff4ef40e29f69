as_of: 2026-06-01
vessels:
  ship:
    custom:
      air_draught_m: 5.38
      bridges: [{name: Low bridge, span_height_m: 5.71, water_level_m: 0}]

examples:
  - name: at datum the ship passes
    expect: {verdict: pass, limit: 5.41}
  - name: a ship exactly on the limit passes
    change: {custom.air_draught_m: 5.41}
    expect: {verdict: pass}
  - name: with the water 0.25 m up it fails
    change: {"custom.bridges[0].water_level_m": 0.25}
    expect: {verdict: fail, limit: 5.16}
  - name: the water level is never assumed
    change: {"custom.bridges[0].water_level_m": null}
    expect: {verdict: incomplete, missing: ["custom.bridges[0].water_level_m"]}
