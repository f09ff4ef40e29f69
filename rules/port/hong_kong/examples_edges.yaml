# Each edge of the table. A full booking never passes here, so the slots are what these prove.
as_of: 2026-06-01

examples:
  - name: a length of just under 200 m needs a person
    change: {hull.length_oa_m: 199.9}
    expect: {verdict: review, values: {required_slots: 35tf/1912.3kW, least_tugs: 0}}
  - name: a length of exactly 200 m needs a person
    change: {hull.length_oa_m: 200}
    expect: {verdict: review, values: {required_slots: 35tf/1912.3kW, least_tugs: 0}}
  - name: a length of just over 200 m needs a person
    change: {hull.length_oa_m: 200.1}
    expect: {verdict: review}

  - name: a length of just under 300 m needs a person
    change: {hull.length_oa_m: 299.9}
    expect: {verdict: review}
  - name: a length of exactly 300 m needs a person
    change: {hull.length_oa_m: 300}
    expect: {verdict: review}
  - name: a length of just over 300 m needs a person
    change: {hull.length_oa_m: 300.1}
    expect: {verdict: review, values: {required_slots: 50tf/2647.8kW, least_tugs: 0}}

  - name: a length of just under 350 m needs a person
    change: {hull.length_oa_m: 349.9}
    expect: {verdict: review, values: {required_slots: 50tf/2647.8kW, least_tugs: 0}}
  - name: a length of exactly 350 m needs a person
    change: {hull.length_oa_m: 350}
    expect: {verdict: review, values: {required_slots: 50tf/2647.8kW, least_tugs: 0}}
  - name: a length of just over 350 m needs a person
    change: {hull.length_oa_m: 350.1}
    expect: {verdict: review, values: {required_slots: 62tf/3677.5kW + 62tf/3677.5kW, least_tugs: 2}}

  - name: a length of just under 370 m needs a person
    change: {hull.length_oa_m: 369.9}
    expect: {verdict: review, values: {required_slots: 62tf/3677.5kW + 62tf/3677.5kW, least_tugs: 2}}
  - name: a length of exactly 370 m needs a person
    change: {hull.length_oa_m: 370}
    expect: {verdict: review, values: {required_slots: 62tf/3677.5kW + 62tf/3677.5kW, least_tugs: 2}}
  - name: a length of just over 370 m needs a person
    change: {hull.length_oa_m: 370.1}
    expect: {verdict: review, values: {required_slots: 78tf/4413kW + 62tf/3677.5kW, least_tugs: 2}}

  - name: at 399 m, a draught of just under 14 m needs a person
    change: {hull.draught_m: 13.99}
    expect: {verdict: review, values: {required_slots: 62tf/3677.5kW, least_tugs: 1}}
  - name: at 399 m, a draught of exactly 14 m needs a person
    change: {hull.draught_m: 14}
    expect: {verdict: review, values: {required_slots: 62tf/3677.5kW, least_tugs: 1}}
  - name: at 399 m, a draught of just over 14 m needs a person
    change: {hull.draught_m: 14.01}
    expect: {verdict: review, values: {required_slots: 78tf/4413kW + 62tf/3677.5kW, least_tugs: 2}}

  - name: at 250 m, a draught of just under 12.5 m needs a person
    change: {hull.draught_m: 12.49, hull.length_oa_m: 250}
    expect: {verdict: review, values: {required_slots: 38tf/2206.5kW, least_tugs: 0}}
  - name: at 250 m, a draught of exactly 12.5 m needs a person
    change: {hull.draught_m: 12.5, hull.length_oa_m: 250}
    expect: {verdict: review, values: {required_slots: 38tf/2206.5kW, least_tugs: 0}}
  - name: at 250 m, a draught of just over 12.5 m needs a person
    change: {hull.draught_m: 12.51, hull.length_oa_m: 250}
    expect: {verdict: review}

  - name: at 320 m, a draught of just under 12.5 m needs a person
    change: {hull.draught_m: 12.49, hull.length_oa_m: 320}
    expect: {verdict: review}
  - name: at 320 m, a draught of exactly 12.5 m needs a person
    change: {hull.draught_m: 12.5, hull.length_oa_m: 320}
    expect: {verdict: review}
  - name: at 320 m, a draught of just over 12.5 m needs a person
    change: {hull.draught_m: 12.51, hull.length_oa_m: 320}
    expect: {verdict: review, values: {required_slots: 50tf/2647.8kW, least_tugs: 0}}
