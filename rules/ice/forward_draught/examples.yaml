# The ships are invented. The figures were worked from the text of the rules by a separate program.
as_of: 2026-06-01
vessels:
  ship:
    ice_class: IA
    hull: {displacement_t: 6000}
    ice:
      least_forward_draught_m: 2.8
examples:
  - name: a draught of exactly the required one passes
    expect: {verdict: pass, values: {required_m: 2.8}}
  - name: an old ship is bound too
    change: {ice.least_forward_draught_m: 2.79, dates.keel_laid: 1995-04-01}
    expect: {verdict: fail}
  - name: a large ship checked against IA Super needs four times the ice thickness
    change: {hull.displacement_t: 20000, ice.baltic_hull.ice_class: IA Super}
    expect: {verdict: fail, values: {required_m: 4}}
  - name: a large ship checked against IA needs four times the ice thickness
    change: {hull.displacement_t: 20000, ice.baltic_hull.ice_class: IA}
    expect: {verdict: fail, values: {required_m: 3.2}}
  - name: a large ship checked against IB needs four times the ice thickness
    change: {hull.displacement_t: 20000, ice.baltic_hull.ice_class: IB}
    expect: {verdict: pass, values: {required_m: 2.4}}
  - name: a large ship checked against IC needs four times the ice thickness
    change: {hull.displacement_t: 20000, ice.baltic_hull.ice_class: IC}
    expect: {verdict: pass, values: {required_m: 1.6}}
  - name: a Polar Class is not checked
    change: {ice_class: PC6}
    expect: {verdict: not_applicable}
  - name: the displacement is needed
    change: {hull.displacement_t: null}
    expect: {verdict: incomplete, missing: [hull.displacement_t]}
