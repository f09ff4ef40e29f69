# The ships are invented. The figures were worked from the text of the rules by a separate program.
as_of: 2026-06-01
vessels:
  every_zone:
    ice_class: IA
    dates: {contract: 2022-03-01}
    hull: {displacement_t: 14000}
    machinery: {main_engines: [{count: 1, mcr_kw: 7000}], service_speed_knots: 17.9}
    ice:
      baltic_hull:
        zones:
          - {name: bow plating, region: bow, part: plating, above_m: 1.2, below_m: 2, fore_foot_strengthened: true}
          - {name: midbody plating, region: midbody, part: plating, above_m: 1.2, below_m: 2}
          - {name: stern plating, region: stern, part: plating, above_m: 1.2, below_m: 2}
          - {name: bow framing, region: bow, part: framing, above_m: 1.2, below_m: 2, reaches_tank_top: true}
          - {name: midbody framing, region: midbody, part: framing, above_m: 1.2, below_m: 2}
          - {name: stern framing, region: stern, part: framing, above_m: 1.2, below_m: 2}
examples:
  - name: the extents of IA Super
    vessel: every_zone
    change: {ice_class: IA Super}
    expect:
      - {subject: bow plating, verdict: pass, values: {required_above_m: 0.6, required_below_m: 1.2}}
      - {subject: midbody plating, verdict: pass, values: {required_above_m: 0.6, required_below_m: 1.2}}
      - {subject: stern plating, verdict: pass, values: {required_above_m: 0.6, required_below_m: 1}}
      - {subject: bow framing, verdict: pass, values: {required_above_m: 1.2, required_below_m: null}}
      - {subject: midbody framing, verdict: pass, values: {required_above_m: 1.2, required_below_m: 2}}
      - {subject: stern framing, verdict: pass, values: {required_above_m: 1.2, required_below_m: 1.6}}
  - name: the extents of IA
    vessel: every_zone
    change: {ice_class: IA}
    expect:
      - {subject: bow plating, verdict: pass, values: {required_above_m: 0.5, required_below_m: 0.9}}
      - {subject: midbody plating, verdict: pass, values: {required_above_m: 0.5, required_below_m: 0.75}}
      - {subject: stern plating, verdict: pass, values: {required_above_m: 0.5, required_below_m: 0.75}}
      - {subject: bow framing, verdict: pass, values: {required_above_m: 1, required_below_m: 1.6}}
      - {subject: midbody framing, verdict: pass, values: {required_above_m: 1, required_below_m: 1.3}}
      - {subject: stern framing, verdict: pass, values: {required_above_m: 1, required_below_m: 1}}
  - name: the extents of IB
    vessel: every_zone
    change: {ice_class: IB}
    expect:
      - {subject: bow plating, verdict: pass, values: {required_above_m: 0.4, required_below_m: 0.7}}
      - {subject: midbody plating, verdict: pass, values: {required_above_m: 0.4, required_below_m: 0.6}}
      - {subject: stern plating, verdict: pass, values: {required_above_m: 0.4, required_below_m: 0.6}}
      - {subject: bow framing, verdict: pass, values: {required_above_m: 1, required_below_m: 1.6}}
      - {subject: midbody framing, verdict: pass, values: {required_above_m: 1, required_below_m: 1.3}}
      - {subject: stern framing, verdict: pass, values: {required_above_m: 1, required_below_m: 1}}
  - name: the extents of IC
    vessel: every_zone
    change: {ice_class: IC}
    expect:
      - {subject: bow plating, verdict: pass, values: {required_above_m: 0.4, required_below_m: 0.7}}
      - {subject: midbody plating, verdict: pass, values: {required_above_m: 0.4, required_below_m: 0.6}}
      - {subject: stern plating, verdict: pass, values: {required_above_m: 0.4, required_below_m: 0.6}}
      - {subject: bow framing, verdict: pass, values: {required_above_m: 1, required_below_m: 1.6}}
      - {subject: midbody framing, verdict: pass, values: {required_above_m: 1, required_below_m: 1.3}}
      - {subject: stern framing, verdict: pass, values: {required_above_m: 1, required_below_m: 1}}
