# Each grade of tug on and just under its figures, and the edges of the gaps in the table.
as_of: 2026-06-01

examples:
  - name: the grade of 78 tf and 4413 kW fills its slot
    vessel:
      hull: {length_oa_m: 380, draught_m: 15}
      port_calls:
        - name: Call
          port: hong_kong
          tugs: [{bollard_pull_tf: 78, power_kw: 4413}, {bollard_pull_tf: 62, power_kw: 3677.5}]
    expect: {verdict: review, values: {matched_tugs: 2}}
  - name: the grade of 78 tf and 4413 kW is needed in pull
    vessel:
      hull: {length_oa_m: 380, draught_m: 15}
      port_calls:
        - name: Call
          port: hong_kong
          tugs: [{bollard_pull_tf: 77.9, power_kw: 4413}, {bollard_pull_tf: 62, power_kw: 3677.5}]
    expect: {verdict: fail, values: {matched_tugs: 1}}
  - name: the grade of 78 tf and 4413 kW is needed in power
    vessel:
      hull: {length_oa_m: 380, draught_m: 15}
      port_calls:
        - name: Call
          port: hong_kong
          tugs: [{bollard_pull_tf: 78, power_kw: 4412.9}, {bollard_pull_tf: 62, power_kw: 3677.5}]
    expect: {verdict: fail, values: {matched_tugs: 1}}
  - name: the grade of 62 tf and 3677.5 kW fills its slot
    vessel:
      hull: {length_oa_m: 360, draught_m: 13}
      port_calls: [{name: Call, port: hong_kong, tugs: [{bollard_pull_tf: 62, power_kw: 3677.5}]}]
    expect: {verdict: review, values: {matched_tugs: 1}}
  - name: the grade of 62 tf and 3677.5 kW is needed in pull
    vessel:
      hull: {length_oa_m: 360, draught_m: 13}
      port_calls: [{name: Call, port: hong_kong, tugs: [{bollard_pull_tf: 61.9, power_kw: 3677.5}]}]
    expect: {verdict: fail, values: {matched_tugs: 0}}
  - name: the grade of 62 tf and 3677.5 kW is needed in power
    vessel:
      hull: {length_oa_m: 360, draught_m: 13}
      port_calls: [{name: Call, port: hong_kong, tugs: [{bollard_pull_tf: 62, power_kw: 3677.4}]}]
    expect: {verdict: fail, values: {matched_tugs: 0}}
  - name: the grade of 50 tf and 2647.8 kW fills its slot
    vessel:
      hull: {length_oa_m: 320, draught_m: 13}
      port_calls: [{name: Call, port: hong_kong, tugs: [{bollard_pull_tf: 50, power_kw: 2647.8}]}]
    expect: {verdict: review, values: {matched_tugs: 1}}
  - name: the grade of 50 tf and 2647.8 kW is needed in pull
    vessel:
      hull: {length_oa_m: 320, draught_m: 13}
      port_calls: [{name: Call, port: hong_kong, tugs: [{bollard_pull_tf: 49.9, power_kw: 2647.8}]}]
    expect: {verdict: review, values: {matched_tugs: 0}}
  - name: the grade of 50 tf and 2647.8 kW is needed in power
    vessel:
      hull: {length_oa_m: 320, draught_m: 13}
      port_calls: [{name: Call, port: hong_kong, tugs: [{bollard_pull_tf: 50, power_kw: 2647.7}]}]
    expect: {verdict: review, values: {matched_tugs: 0}}
  - name: the grade of 38 tf and 2206.5 kW fills its slot
    vessel:
      hull: {length_oa_m: 250, draught_m: 12}
      port_calls: [{name: Call, port: hong_kong, tugs: [{bollard_pull_tf: 38, power_kw: 2206.5}]}]
    expect: {verdict: review, values: {matched_tugs: 1}}
  - name: the grade of 38 tf and 2206.5 kW is needed in pull
    vessel:
      hull: {length_oa_m: 250, draught_m: 12}
      port_calls: [{name: Call, port: hong_kong, tugs: [{bollard_pull_tf: 37.9, power_kw: 2206.5}]}]
    expect: {verdict: review, values: {matched_tugs: 0}}
  - name: the grade of 38 tf and 2206.5 kW is needed in power
    vessel:
      hull: {length_oa_m: 250, draught_m: 12}
      port_calls: [{name: Call, port: hong_kong, tugs: [{bollard_pull_tf: 38, power_kw: 2206.4}]}]
    expect: {verdict: review, values: {matched_tugs: 0}}
  - name: the grade of 35 tf and 1912.3 kW fills its slot
    vessel:
      hull: {length_oa_m: 150, draught_m: 9}
      port_calls: [{name: Call, port: hong_kong, tugs: [{bollard_pull_tf: 35, power_kw: 1912.3}]}]
    expect: {verdict: review, values: {matched_tugs: 1}}
  - name: the grade of 35 tf and 1912.3 kW is needed in pull
    vessel:
      hull: {length_oa_m: 150, draught_m: 9}
      port_calls: [{name: Call, port: hong_kong, tugs: [{bollard_pull_tf: 34.9, power_kw: 1912.3}]}]
    expect: {verdict: review, values: {matched_tugs: 0}}
  - name: the grade of 35 tf and 1912.3 kW is needed in power
    vessel:
      hull: {length_oa_m: 150, draught_m: 9}
      port_calls: [{name: Call, port: hong_kong, tugs: [{bollard_pull_tf: 35, power_kw: 1912.2}]}]
    expect: {verdict: review, values: {matched_tugs: 0}}
  - name: 350.1 m at a draught of 14 m has a row
    vessel: {hull: {length_oa_m: 350.1, draught_m: 14}, port_calls: [{name: Call, port: hong_kong}]}
    expect: {verdict: incomplete, values: {required_slots: 62tf/3677.5kW}}
  - name: 300 m at a draught of 12.6 m lies in a gap
    vessel: {hull: {length_oa_m: 300, draught_m: 12.6}, port_calls: [{name: Call, port: hong_kong}]}
    expect: {verdict: review, values: {required_slots: null}}
  - name: 301 m at a draught of 12.5 m lies in a gap
    vessel: {hull: {length_oa_m: 301, draught_m: 12.5}, port_calls: [{name: Call, port: hong_kong}]}
    expect: {verdict: review, values: {required_slots: null}}
  - name: 200.1 m at a draught of 12.5 m has a row
    vessel: {hull: {length_oa_m: 200.1, draught_m: 12.5}, port_calls: [{name: Call, port: hong_kong}]}
    expect: {verdict: incomplete, values: {required_slots: 38tf/2206.5kW}}
  - name: 300 m at a draught of 12.5 m has a row
    vessel: {hull: {length_oa_m: 300, draught_m: 12.5}, port_calls: [{name: Call, port: hong_kong}]}
    expect: {verdict: incomplete, values: {required_slots: 38tf/2206.5kW}}
  - name: 299 m at a draught of 13 m lies in a gap
    vessel: {hull: {length_oa_m: 299, draught_m: 13}, port_calls: [{name: Call, port: hong_kong}]}
    expect: {verdict: review, values: {required_slots: null}}
  - name: 250 m at a draught of 12.55 m lies in a gap
    vessel: {hull: {length_oa_m: 250, draught_m: 12.55}, port_calls: [{name: Call, port: hong_kong}]}
    expect: {verdict: review, values: {required_slots: null}}
