# The ships are invented. The figures were worked from the text of the rules by a separate program.
as_of: 2026-06-01
vessels:
  ship:
    ice_class: IA
    dates: {contract: 2022-03-01}
    hull: {displacement_t: 14000}
    machinery: {main_engines: [{count: 1, mcr_kw: 7000}], service_speed_knots: 17.9}
    ice:
      baltic_hull:
        zones:
          - {name: Zone, region: bow, part: plating, above_m: 0.5, below_m: 0.9}
examples:
  - name: a belt that just reaches both limits passes
    expect: {verdict: pass, actual: 0, limit: 0}
  - name: a belt that is too low fails
    change: {"ice.baltic_hull.zones[0].above_m": 0.49}
    expect: {verdict: fail, values: {required_above_m: 0.5, required_below_m: 0.9, least_margin_m: -0.01},
       says: extend to 0.5 m above}
  - name: a belt that is too shallow fails
    change: {"ice.baltic_hull.zones[0].below_m": 0.8}
    expect: {verdict: fail, values: {required_above_m: 0.5, required_below_m: 0.9, least_margin_m: -0.1},
       says: extend to 0.9 m below}
  - name: from 18 knots the framing needs an upper bow belt
    change: {machinery.service_speed_knots: 18, "ice.baltic_hull.zones[0].part": framing,
       "ice.baltic_hull.zones[0].ends_at_deck_above": true}
    expect: {verdict: fail, values: {required_above_m: 2.25, required_below_m: 1.6, least_margin_m: -1.75}}
  - name: a fast IB ship needs no upper bow belt
    change: {machinery.service_speed_knots: 22, ice_class: IB}
    expect: {verdict: pass, values: {required_above_m: 0.4, required_below_m: 0.7, least_margin_m: 0.1}}
  - name: framing may end 0.25 m short at a deck
    change: {"ice.baltic_hull.zones[0].part": framing, "ice.baltic_hull.zones[0].above_m": 0.75,
       "ice.baltic_hull.zones[0].below_m": 1.35, "ice.baltic_hull.zones[0].ends_at_deck_above": true,
       "ice.baltic_hull.zones[0].ends_at_deck_below": true}
    expect: {verdict: pass, values: {required_above_m: 0.75, required_below_m: 1.35, least_margin_m: 0}}
  - name: plating gains nothing from a deck
    change: {"ice.baltic_hull.zones[0].ends_at_deck_above": true, "ice.baltic_hull.zones[0].ends_at_deck_below": true,
       "ice.baltic_hull.zones[0].above_m": 0.3}
    expect: {verdict: fail, values: {required_above_m: 0.5, required_below_m: 0.9, least_margin_m: -0.2}}
  - name: IA Super bow plating needs a strengthened fore foot
    change: {ice_class: IA Super, "ice.baltic_hull.zones[0].above_m": 1, "ice.baltic_hull.zones[0].below_m": 2,
       "ice.baltic_hull.zones[0].fore_foot_strengthened": false}
    expect: {verdict: fail, values: {required_above_m: 0.6, required_below_m: 1.2, least_margin_m: 0.4},
       says: the fore foot}
  - name: IA Super bow framing must reach the tank top
    change: {ice_class: IA Super, "ice.baltic_hull.zones[0].part": framing, "ice.baltic_hull.zones[0].above_m": 1.5,
       "ice.baltic_hull.zones[0].below_m": null, "ice.baltic_hull.zones[0].reaches_tank_top": false}
    expect: {verdict: fail, values: {required_above_m: 1.2, required_below_m: null, least_margin_m: 0.3},
       says: the tank top}
  - name: the speed is needed for the bow
    change: {machinery.service_speed_knots: null}
    expect: {verdict: incomplete, missing: [machinery.service_speed_knots]}
  - name: a short belt still asks about the fore foot
    change: {ice_class: IA Super}
    expect: {verdict: incomplete, missing: ["ice.baltic_hull.zones[0].fore_foot_strengthened"]}
  - name: the side view is to scale when both ice draughts are given
    change: {hull.draught_m: 8, hull.depth_m: 11, ice.hull_form.lower.draught_m: 5}
    expect: {verdict: pass}
  - name: the side view takes the upper ice waterline before the summer draught
    change: {ice.hull_form.draught_m: 8, ice.hull_form.lower.draught_m: 5}
    expect: {verdict: pass}
  - name: a class of another family is not checked
    change: {ice_class: PC6}
    expect: {verdict: not_applicable}
  - name: without a class nothing is judged
    change: {ice_class: null}
    expect: {verdict: incomplete, missing: [ice_class]}
  - name: a shortfall on a ship contracted on the first day of the edition fails
    change: {dates.contract: 2021-07-05, "ice.baltic_hull.zones[0].above_m": 0.4}
    expect: {verdict: fail}
  - name: a shortfall on a ship contracted a day earlier needs a person
    change: {dates.contract: 2021-07-04, "ice.baltic_hull.zones[0].above_m": 0.4}
    expect: {verdict: review, says: earlier edition}
