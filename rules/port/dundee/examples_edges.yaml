# Two tugs of 65 tf at each edge of the tables.
as_of: 2026-06-01

examples:
  - name: in a light wind, a length of just under 90 m is outside the table
    change: {hull.length_oa_m: 89.9, "port_calls[0].wind_knots": 10}
    expect: {verdict: not_applicable}
  - name: in a light wind, a length of exactly 90 m passes
    change: {hull.length_oa_m: 90, "port_calls[0].wind_knots": 10}
    expect: {verdict: pass, values: {required_pull: 20, least_pull: 0}}
  - name: in a light wind, a length of just over 90 m passes
    change: {hull.length_oa_m: 90.1, "port_calls[0].wind_knots": 10}
    expect: {verdict: pass, values: {required_pull: 20, least_pull: 0}}

  - name: in a light wind, a length of just under 120 m passes
    change: {hull.length_oa_m: 119.9, "port_calls[0].wind_knots": 10}
    expect: {verdict: pass, values: {required_pull: 20, least_pull: 0}}
  - name: in a light wind, a length of exactly 120 m passes
    change: {hull.length_oa_m: 120, "port_calls[0].wind_knots": 10}
    expect: {verdict: pass, values: {required_pull: 20, least_pull: 0}}
  - name: in a light wind, a length of just over 120 m passes
    change: {hull.length_oa_m: 120.1, "port_calls[0].wind_knots": 10}
    expect: {verdict: pass, values: {required_pull: 20, least_pull: 20}}

  - name: in a light wind, a length of just under 140 m passes
    change: {hull.length_oa_m: 139.9, "port_calls[0].wind_knots": 10}
    expect: {verdict: pass, values: {required_pull: 20, least_pull: 20}}
  - name: in a light wind, a length of exactly 140 m passes
    change: {hull.length_oa_m: 140, "port_calls[0].wind_knots": 10}
    expect: {verdict: pass, values: {required_pull: 60, least_pull: 20}}
  - name: in a light wind, a length of just over 140 m passes
    change: {hull.length_oa_m: 140.1, "port_calls[0].wind_knots": 10}
    expect: {verdict: pass, values: {required_pull: 60, least_pull: 60}}

  - name: in a light wind, a length of just under 180 m passes
    change: {hull.length_oa_m: 179.9, "port_calls[0].wind_knots": 10}
    expect: {verdict: pass, values: {required_pull: 60, least_pull: 60}}
  - name: in a light wind, a length of exactly 180 m passes
    change: {hull.length_oa_m: 180, "port_calls[0].wind_knots": 10}
    expect: {verdict: pass, values: {required_pull: 60, least_pull: 60}}
  - name: in a light wind, a length of just over 180 m passes
    change: {hull.length_oa_m: 180.1, "port_calls[0].wind_knots": 10}
    expect: {verdict: pass, values: {required_pull: 120, least_pull: 120}}

  - name: a wind of just under 50 knots passes
    change: {"port_calls[0].wind_knots": 49.9, "port_calls[0].windage_area_m2": 1000}
    expect: {verdict: pass, values: {required_pull: 60}}
  - name: a wind of exactly 50 knots passes
    change: {"port_calls[0].wind_knots": 50, "port_calls[0].windage_area_m2": 1000}
    expect: {verdict: pass, values: {required_pull: 60}}
  - name: a wind of just over 50 knots needs a person
    change: {"port_calls[0].wind_knots": 50.1, "port_calls[0].windage_area_m2": 1000}
    expect: {verdict: review, values: {required_pull: 60}}

  - name: a windage area of just under 12,000 m² passes
    change: {"port_calls[0].windage_area_m2": 11999, "port_calls[0].wind_knots": 10}
    expect: {verdict: pass, values: {required_pull: 60}}
  - name: a windage area of exactly 12,000 m² passes
    change: {"port_calls[0].windage_area_m2": 12000, "port_calls[0].wind_knots": 10}
    expect: {verdict: pass, values: {required_pull: 60}}
  - name: a windage area of just over 12,000 m² needs a person
    change: {"port_calls[0].windage_area_m2": 12001, "port_calls[0].wind_knots": 10}
    expect: {verdict: review, values: {required_pull: 60}}
  - name: a wind that needs 38 tf takes the second order at 130 m
    vessel: {hull: {length_oa_m: 130}, port_calls: [{name: Call, port: dundee, wind_knots: 30, windage_area_m2: 2000}]}
    expect: {verdict: incomplete, values: {required_tugs: 2, required_pull: 120}}
  - name: a wind that needs 152 tf takes the second order at 200 m
    vessel: {hull: {length_oa_m: 200}, port_calls: [{name: Call, port: dundee, wind_knots: 30, windage_area_m2: 8000}]}
    expect: {verdict: incomplete, values: {required_tugs: 3, required_pull: 180}}
