# Yury Topchev, as given by Karulina and Karulin, RS Research Bulletin 76 (2024).
as_of: 2026-06-01
vessels:
  topchev:
    hull: {length_bp_m: 84.4, breadth_m: 19, draught_m: 8}
    ice:
      propulsion: {open_water_speed_knots: 16.3, bollard_pull_kn: 1620, open_water_resistance_kn: 681}
      conditions: [{name: Channel, kind: brash_channel, thickness_m: 1, speed_knots: 5, thrust_loss_pct: 0}]

examples:
  - name: the FSICR bow term is the heavier one
    change:
      ice.conditions:
        - {name: One metre, kind: brash_channel, thickness_m: 1, speed_knots: 5, thrust_loss_pct: 0}
        - {name: Three metres, kind: brash_channel, thickness_m: 3, speed_knots: 5, thrust_loss_pct: 0}
    expect:
      - subject: One metre
        verdict: pass
        values:
          h_f_m: [4.619, 0.001]
          r_no_crust_kn: [294.2, 0.1]
          r_karulina_kn: [362.8, 0.1]
          r_fsicr_kn: [447.9, 0.1]
          speed_no_crust_knots: [15.296, 0.001]
          speed_karulina_knots: [14.27, 0.001]
          speed_fsicr_knots: [13.67, 0.001]
      - subject: Three metres
        verdict: review
        values:
          h_f_m: [7.81, 0.001]
          r_karulina_kn: [977.2, 0.1]
          r_fsicr_kn: [1539.3, 0.1]
          speed_no_crust_knots: [9.944, 0.001]
          speed_karulina_knots: [9.107, 0.001]
          speed_fsicr_knots: [3.459, 0.001]
        says: methods disagree

  - name: a bulb adds to the FSICR crust, and leaves Karulina's as it is
    change: {ice.hull_form.bulbous_bow: true}
    expect:
      verdict: pass
      values: {r_fsicr_kn: [473.877, 0.001], speed_fsicr_knots: [13.303, 0.001], r_karulina_kn: [362.8, 0.1]}

  - name: a bow that is not described is taken to have no bulb
    expect: {verdict: pass, values: {r_fsicr_kn: [447.9, 0.1]}, says: assumed to have no bulb}

  # The paper gives 14.7 and about 6.5 knots. The losses are fitted to those, so this is no independent check.
  - name: a thrust loss brings Karulina's speed down to the paper's
    change:
      ice.conditions:
        - {name: Half a metre, kind: brash_channel, thickness_m: 0.5, speed_knots: 14, thrust_loss_pct: 11}
        - {name: Three metres, kind: brash_channel, thickness_m: 3, speed_knots: 8, thrust_loss_pct: 22}
    expect:
      - {subject: Half a metre, verdict: pass, values: {speed_karulina_knots: [14.725, 0.001]}}
      - subject: Three metres
        verdict: fail
        values: {speed_karulina_knots: [6.512, 0.001], speed_low_knots: 0, speed_high_knots: [7.452, 0.001]}

  - name: an escort earns nothing in a channel
    change:
      ice.conditions:
        - {name: Channel, kind: brash_channel, thickness_m: 3, speed_knots: 12, thrust_loss_pct: 0, escorted: true}
    expect: {verdict: fail}

  - name: brash thicker than 3 m needs a person, and its side layer stops at the draught
    change:
      ice.conditions:
        - {name: a, kind: brash_channel, thickness_m: 3.01, speed_knots: 1, thrust_loss_pct: 0}
        - {name: b, kind: brash_channel, thickness_m: 4, speed_knots: 1, thrust_loss_pct: 0}
    expect: [{subject: a, verdict: review, says: valid from 0 to 3}, {subject: b, verdict: review, values: {h_f_m: 8}}]

  # With so much open-water resistance, the thrust falls short and then recovers as the speed rises.
  - name: of two balances the lower speed counts
    change:
      ice.propulsion.bollard_pull_kn: 838
      ice.propulsion.open_water_resistance_kn: 4000
      ice.conditions: [{name: Channel, kind: brash_channel, thickness_m: 3, speed_knots: 12, thrust_loss_pct: 0}]
    expect:
      verdict: fail
      values: {speed_no_crust_knots: [0.505, 0.001], speed_karulina_knots: 0, speed_fsicr_knots: 0}

  - name: thrust that is never used up gives the open-water speed
    change: {ice.propulsion.open_water_resistance_kn: 4000}
    expect: {verdict: pass, values: {speed_low_knots: [16.3, 0.001]}}

  # The paper states 1620 kN.
  - name: the bollard pull is estimated where it is not given
    change:
      ice.propulsion.bollard_pull_kn: null
      ice.propulsion.drive: electric
      ice.propulsion.power_kw: 15000
      machinery.propellers: {count: 2, diameter_m: 4.2}
    expect: {verdict: pass, values: {bollard_pull_kn: [1552, 0.1]}}

  - name: going astern in brash needs a person
    change: {"ice.conditions[0].astern": true}
    expect: {verdict: review, says: astern}

  - name: the thrust loss must be stated, even when it is nil
    change: {"ice.conditions[0].thrust_loss_pct": null, ice.propulsion.open_water_resistance_kn: null}
    expect:
      verdict: incomplete
      missing: ["ice.conditions[0].thrust_loss_pct", ice.propulsion.open_water_resistance_kn]
