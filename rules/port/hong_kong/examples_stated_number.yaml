# Calls that state how many tugs the pilot or the berth sets.
as_of: 2026-06-01

examples:
  - name: two tugs of the stronger printed grade pass at 260 m
    change:
      hull: {length_oa_m: 260, draught_m: 12}
      port_calls[0].pilot_tug_count: 2
      port_calls[0].tugs:
        - {bollard_pull_tf: 42, power_kw: 2353.6}
        - {bollard_pull_tf: 42, power_kw: 2353.6}
    expect:
      verdict: pass
      values:
        required_slots: 42tf/2353.6kW + 42tf/2353.6kW
        least_slots: any + any
        matched_tugs: 2
      says: [submitter's own statement, may name stronger tugs]

  - name: tugs just short of that grade in pull or in power need a person
    change:
      hull: {length_oa_m: 260, draught_m: 12}
      port_calls[0].pilot_tug_count: 2
      port_calls[0].tugs:
        - {bollard_pull_tf: 41.9, power_kw: 2353.6}
        - {bollard_pull_tf: 42, power_kw: 2353.5}
    expect:
      verdict: review
      values:
        required_slots: 42tf/2353.6kW + 42tf/2353.6kW
        least_slots: any + any
        matched_tugs: 0
      says: prints two grades

  - name: fewer tugs than the stated number fail
    change:
      hull: {length_oa_m: 260, draught_m: 12}
      port_calls[0].pilot_tug_count: 2
      port_calls[0].tugs:
        - {bollard_pull_tf: 80, power_kw: 4500}
    expect:
      verdict: fail
      values:
        required_slots: 42tf/2353.6kW + 42tf/2353.6kW
        least_slots: any + any
        matched_tugs: 1

  - name: a tug of the stronger printed grade passes at 320 m
    change:
      hull: {length_oa_m: 320, draught_m: 13}
      port_calls[0].pilot_tug_count: 1
      port_calls[0].tugs:
        - {bollard_pull_tf: 52, power_kw: 2942}
    expect:
      verdict: pass
      values:
        required_slots: 52tf/2942kW
        least_slots: any
        matched_tugs: 1

  - name: tugs just short of that grade need a person at 320 m
    change:
      hull: {length_oa_m: 320, draught_m: 13}
      port_calls[0].pilot_tug_count: 1
      port_calls[0].tugs:
        - {bollard_pull_tf: 51.9, power_kw: 2942}
        - {bollard_pull_tf: 52, power_kw: 2941.9}
    expect:
      verdict: review
      values:
        required_slots: 52tf/2942kW
        least_slots: any
        matched_tugs: 0

  - name: a ship of 150 m has one grade, and a weaker second tug needs a person
    change:
      hull: {length_oa_m: 150, draught_m: 9}
      port_calls[0].pilot_tug_count: 2
      port_calls[0].tugs:
        - {bollard_pull_tf: 35, power_kw: 1912.3}
        - {bollard_pull_tf: 20, power_kw: 1200}
    expect:
      verdict: review
      values:
        required_slots: 35tf/1912.3kW + 35tf/1912.3kW
        least_slots: any + any
        matched_tugs: 1
      says: does not say that every tug

  - name: a ship of 150 m for which no tug is set passes with none
    change:
      hull: {length_oa_m: 150, draught_m: 9}
      port_calls[0].pilot_tug_count: 0
      port_calls[0].tugs: []
    expect:
      verdict: pass
      values:
        required_slots: none
        least_slots: none
        matched_tugs: 0

  - name: a third tug for the largest ship takes the grade of the second
    change:
      hull: {length_oa_m: 399, draught_m: 15}
      port_calls[0].pilot_tug_count: 3
      port_calls[0].tugs:
        - {bollard_pull_tf: 62, power_kw: 3677.5}
        - {bollard_pull_tf: 78, power_kw: 4413}
        - {bollard_pull_tf: 62, power_kw: 3677.5}
    expect:
      verdict: pass
      values:
        required_slots: 78tf/4413kW + 62tf/3677.5kW + 62tf/3677.5kW
        least_slots: 78tf/4413kW + 62tf/3677.5kW + any
        matched_tugs: 3

  - name: a stated number of one does not cut the two tugs of the largest ship
    change:
      hull: {length_oa_m: 399, draught_m: 15}
      port_calls[0].pilot_tug_count: 1
      port_calls[0].tugs:
        - {bollard_pull_tf: 78, power_kw: 4413}
    expect:
      verdict: fail
      values:
        required_slots: 78tf/4413kW + 62tf/3677.5kW
        least_slots: 78tf/4413kW + 62tf/3677.5kW
        matched_tugs: 1

  - name: a stated number of none does not cut the tug of a ship over 350 m
    change:
      hull: {length_oa_m: 360, draught_m: 13}
      port_calls[0].pilot_tug_count: 0
      port_calls[0].tugs: []
    expect:
      verdict: fail
      values:
        required_slots: 62tf/3677.5kW
        least_slots: 62tf/3677.5kW
        matched_tugs: 0

  - name: a stated number does not close the gap in the table
    change: {hull: {length_oa_m: 284, draught_m: 12.8}, "port_calls[0].pilot_tug_count": 2}
    expect: {verdict: review, values: {required_tugs: null}, says: has a gap}
