# Work the expected figures by hand or take them from the source, never from the rule itself.
as_of: 2026-06-01
vessels:
  ship:
    hull: {length_oa_m: 140, breadth_m: 17}

examples:
  - name: a ship on the limit passes
    expect: {verdict: pass, limit: 17}
  - name: a wider ship fails
    change: {hull.breadth_m: 17.01}
    expect: {verdict: fail}
  - name: without its breadth the ship is not judged
    change: {hull.breadth_m: null}
    expect: {verdict: incomplete, missing: [hull.breadth_m]}
