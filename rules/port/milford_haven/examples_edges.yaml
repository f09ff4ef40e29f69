# A tanker at each edge of the table.
as_of: 2026-06-01

examples:
  - name: with no tug, a deadweight of just under 25,000 t needs a person
    change: {hull.deadweight_t: 24999, "port_calls[0].tugs": []}
    expect: {verdict: review, values: {required_tugs: 2, least_tugs: 0}}
  - name: with no tug, a deadweight of exactly 25,000 t needs a person
    change: {hull.deadweight_t: 25000, "port_calls[0].tugs": []}
    expect: {verdict: review, values: {required_tugs: 2, least_tugs: 0}}
  - name: with no tug, a deadweight of just over 25,000 t fails
    change: {hull.deadweight_t: 25001, "port_calls[0].tugs": []}
    expect: {verdict: fail, values: {required_tugs: 2, least_tugs: 1}}

  - name: with two tugs, a deadweight of just under 100,000 t passes
    change: {hull.deadweight_t: 99999}
    expect: {verdict: pass, values: {required_tugs: 2, least_tugs: 1}}
  - name: with two tugs, a deadweight of exactly 100,000 t needs a person
    change: {hull.deadweight_t: 100000}
    expect: {verdict: review, values: {required_tugs: 3, least_tugs: 1}}
  - name: with two tugs, a deadweight of just over 100,000 t needs a person
    change: {hull.deadweight_t: 100001}
    expect: {verdict: review, values: {required_tugs: 3, least_tugs: 1}}

  - name: with two tugs, a deadweight of just under 150,000 t needs a person
    change: {hull.deadweight_t: 149999}
    expect: {verdict: review, values: {required_tugs: 3, least_tugs: 1}}
  - name: with two tugs, a deadweight of exactly 150,000 t needs a person
    change: {hull.deadweight_t: 150000}
    expect: {verdict: review, values: {required_tugs: 3, least_tugs: 1}}
  - name: with two tugs, a deadweight of just over 150,000 t needs a person
    change: {hull.deadweight_t: 150001}
    expect: {verdict: review, values: {required_tugs: 4, least_tugs: 1}}
