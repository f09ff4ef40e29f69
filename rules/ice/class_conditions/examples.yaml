as_of: 2026-06-01
vessels:
  open_ice:
    ice_class: Arc4
    ice: {conditions: [{name: Ice, kind: broken, thickness_m: 0.6, speed_knots: 6, concentration_tenths: 6}]}
  heavy_ice:
    ice:
      conditions:
        - {name: winter, kind: level, thickness_m: 5, speed_knots: 3}
        - {name: summer, kind: level, thickness_m: 5, speed_knots: 3, season: summer_autumn}
        - {name: winter escort, kind: level, thickness_m: 5, speed_knots: 3, escorted: true}
        - {name: summer escort, kind: level, thickness_m: 5, speed_knots: 3, season: summer_autumn, escorted: true}

examples:
  - name: thickness, speed and concentration exactly at their limits pass
    expect:
      verdict: pass
      values: {thickness_limit_m: 0.6, reference_speed_knots: 6}
      says: [first-year ice, Ice Certificate may allow more]

  - name: thicker ice fails
    change: {"ice.conditions[0].thickness_m": 0.61}
    expect: {verdict: fail}

  - name: a higher speed withholds the pass
    change: {"ice.conditions[0].speed_knots": 6.1}
    expect: {verdict: review, says: above the reference speed of 6 knots}

  - name: a class meant for open ice may go alone in closer ice while the RIO is not below 0
    change: {ice_class: Arc4, ice.conditions: [{name: level, kind: level, thickness_m: 0.6, speed_knots: 6}]}
    expect: [{subject: level, verdict: pass, values: {thickness_limit_m: 0.6, rio: 0}}]

  - name: closer ice with an RIO below 0 withholds the pass, unless there is an escort
    change:
      ice_class: Arc6
      ice.conditions:
        - {name: open, kind: broken, thickness_m: 1.1, speed_knots: 6, concentration_tenths: 6}
        - {name: close, kind: broken, thickness_m: 1.1, speed_knots: 6, concentration_tenths: 8}
        - {name: level, kind: level, thickness_m: 1.1, speed_knots: 6}
        - {name: escorted, kind: level, thickness_m: 1.1, speed_knots: 6, escorted: true}
    expect:
      - {subject: open, verdict: pass, values: {thickness_limit_m: 1.1, rio: 6}}
      - {subject: close, verdict: review, values: {thickness_limit_m: 1.1, rio: -2}, says: up to 6 tenths}
      - {subject: level, verdict: review, values: {thickness_limit_m: 1.1, rio: -10}, says: counts as 10}
      - {subject: escorted, verdict: pass, values: {thickness_limit_m: 1.2, rio: 0}}

  - name: a class meant for close ice meets level ice alone
    change: {ice_class: Arc7, ice.conditions: [{name: level, kind: level, thickness_m: 1.4, speed_knots: 6}]}
    expect: [{subject: level, verdict: pass, values: {thickness_limit_m: 1.4, rio: -20}, says: ice.polaris governs}]

  - name: Arc9 meets level ice alone
    change: {ice_class: Arc9, "ice.conditions[0].kind": level}
    expect: {verdict: pass}

  - name: going astern withholds the pass
    change: {"ice.conditions[0].astern": true}
    expect: {verdict: review, says: astern}

  - name: Ice1 under escort is disputed above 0.35 m and fails above 0.4 m
    change:
      ice_class: Ice1
      ice.conditions:
        - {name: sure, kind: level, thickness_m: 0.35, speed_knots: 3, escorted: true}
        - {name: disputed, kind: level, thickness_m: 0.4, speed_knots: 3, escorted: true}
        - {name: over, kind: level, thickness_m: 0.41, speed_knots: 3, escorted: true}
    expect:
      - {subject: sure, verdict: pass, values: {thickness_limit_m: 0.4, reference_speed_knots: 3}}
      - {subject: disputed, verdict: review, says: only 0.35 m}
      - {subject: over, verdict: fail}

  - name: Ice2 under escort is disputed above 0.5 m and fails above 0.55 m
    change:
      ice_class: Ice2
      ice.conditions:
        - {name: sure, kind: level, thickness_m: 0.5, speed_knots: 3, escorted: true}
        - {name: disputed, kind: level, thickness_m: 0.55, speed_knots: 3, escorted: true}
        - {name: over, kind: level, thickness_m: 0.56, speed_knots: 3, escorted: true}
    expect:
      - {subject: sure, verdict: pass, values: {thickness_limit_m: 0.55, reference_speed_knots: 3}}
      - {subject: disputed, verdict: review, says: only 0.5 m}
      - {subject: over, verdict: fail}

  - name: Ice3 under escort is disputed above 0.65 m and fails above 0.7 m
    change:
      ice_class: Ice3
      ice.conditions:
        - {name: sure, kind: level, thickness_m: 0.65, speed_knots: 3, escorted: true}
        - {name: disputed, kind: level, thickness_m: 0.7, speed_knots: 3, escorted: true}
        - {name: over, kind: level, thickness_m: 0.71, speed_knots: 3, escorted: true}
    expect:
      - {subject: sure, verdict: pass, values: {thickness_limit_m: 0.7, reference_speed_knots: 3}}
      - {subject: disputed, verdict: review, says: only 0.65 m}
      - {subject: over, verdict: fail}

  - name: Ice3 alone has no disputed figure
    change: {ice_class: Ice3, "ice.conditions[0].thickness_m": 0.7, "ice.conditions[0].speed_knots": 5}
    expect: {verdict: pass, values: {thickness_limit_m: 0.7, reference_speed_knots: 5}, says: non-Arctic}

  - name: Arc8 alone in summer is disputed above 3 m
    change: {ice_class: Arc8, "ice.conditions[0].season": summer_autumn, "ice.conditions[0].thickness_m": 3.05}
    expect: {verdict: review, says: only 3 m}

  - name: the four limits of Arc4
    vessel: heavy_ice
    change: {ice_class: Arc4}
    expect:
      - {subject: winter, verdict: fail, values: {thickness_limit_m: 0.6, reference_speed_knots: 6}}
      - {subject: summer, verdict: fail, values: {thickness_limit_m: 0.8, reference_speed_knots: 6}}
      - {subject: winter escort, verdict: fail, values: {thickness_limit_m: 0.7, reference_speed_knots: 6}}
      - {subject: summer escort, verdict: fail, values: {thickness_limit_m: 1, reference_speed_knots: 6}}

  - name: the four limits of Arc5
    vessel: heavy_ice
    change: {ice_class: Arc5}
    expect:
      - {subject: winter, verdict: fail, values: {thickness_limit_m: 0.8, reference_speed_knots: 6}}
      - {subject: summer, verdict: fail, values: {thickness_limit_m: 1, reference_speed_knots: 6}}
      - {subject: winter escort, verdict: fail, values: {thickness_limit_m: 0.9, reference_speed_knots: 6}}
      - {subject: summer escort, verdict: fail, values: {thickness_limit_m: 1.2, reference_speed_knots: 6}}

  - name: the four limits of Arc6
    vessel: heavy_ice
    change: {ice_class: Arc6}
    expect:
      - {subject: winter, verdict: fail, values: {thickness_limit_m: 1.1, reference_speed_knots: 6}}
      - {subject: summer, verdict: fail, values: {thickness_limit_m: 1.3, reference_speed_knots: 6}}
      - {subject: winter escort, verdict: fail, values: {thickness_limit_m: 1.2, reference_speed_knots: 6}}
      - {subject: summer escort, verdict: fail, values: {thickness_limit_m: 1.7, reference_speed_knots: 6}}

  - name: the four limits of Arc7
    vessel: heavy_ice
    change: {ice_class: Arc7}
    expect:
      - {subject: winter, verdict: fail, values: {thickness_limit_m: 1.4, reference_speed_knots: 6}}
      - {subject: summer, verdict: fail, values: {thickness_limit_m: 1.7, reference_speed_knots: 6}}
      - {subject: winter escort, verdict: fail, values: {thickness_limit_m: 2, reference_speed_knots: 6}}
      - subject: summer escort
        verdict: fail
        values: {thickness_limit_m: 3.2, reference_speed_knots: 6}
        says: second-year

  - name: the four limits of Arc8
    vessel: heavy_ice
    change: {ice_class: Arc8}
    expect:
      - {subject: winter, verdict: fail, values: {thickness_limit_m: 2.1, reference_speed_knots: 10}}
      - {subject: summer, verdict: fail, values: {thickness_limit_m: 3.1, reference_speed_knots: 10}}
      - {subject: winter escort, verdict: fail, values: {thickness_limit_m: 3.4, reference_speed_knots: 10}}
      - subject: summer escort
        verdict: review
        values: {thickness_limit_m: 3.4, reference_speed_knots: 10}
        says: No limit is confirmed

  - name: the four limits of Arc9
    vessel: heavy_ice
    change: {ice_class: Arc9}
    expect:
      - {subject: winter, verdict: fail, values: {thickness_limit_m: 3.5, reference_speed_knots: 12}}
      - {subject: summer, verdict: fail, values: {thickness_limit_m: 4, reference_speed_knots: 12}}
      - {subject: winter escort, verdict: review, values: {thickness_limit_m: 3.5, reference_speed_knots: 12}}
      - {subject: summer escort, verdict: review, values: {thickness_limit_m: 4, reference_speed_knots: 12}}

  - name: a ship with no ice class is meant for 0.15 m
    change:
      ice_class: none
      ice.conditions:
        - {name: within, kind: level, thickness_m: 0.15, speed_knots: 3}
        - {name: over, kind: level, thickness_m: 0.16, speed_knots: 3}
    expect:
      - {subject: within, verdict: pass, values: {thickness_limit_m: 0.15, rio: 0}}
      - {subject: over, verdict: fail, values: {thickness_limit_m: 0.15, rio: -10}, says: no ice class}

  - name: ice beyond a Finnish-Swedish class fails only if POLARIS agrees
    change:
      ice_class: IA
      ice.conditions:
        - {name: within, kind: level, thickness_m: 0.8, speed_knots: 3}
        - {name: over, kind: level, thickness_m: 0.81, speed_knots: 3}
        - {name: open, kind: broken, thickness_m: 0.81, speed_knots: 3, concentration_tenths: 7}
        - {name: escorted, kind: level, thickness_m: 0.81, speed_knots: 3, escorted: true}
    expect:
      - {subject: within, verdict: pass, values: {thickness_limit_m: 0.8, rio: -10}, says: ice.polaris governs}
      - {subject: over, verdict: fail, values: {thickness_limit_m: 0.8, rio: -10}, says: special consideration}
      - {subject: open, verdict: review, values: {thickness_limit_m: 0.8, rio: 2}, says: basis of design}
      - {subject: escorted, verdict: review, values: {thickness_limit_m: 0.8, rio: 0}}

  - name: elevated risk does not fail a Polar Class
    change:
      ice_class: PC7
      ice.conditions:
        - {name: within, kind: level, thickness_m: 0.7, speed_knots: 3}
        - {name: elevated, kind: level, thickness_m: 1.2, speed_knots: 3}
        - {name: special, kind: level, thickness_m: 1.21, speed_knots: 3}
    expect:
      - {subject: within, verdict: pass, values: {thickness_limit_m: 0.7, rio: 10}}
      - {subject: elevated, verdict: review, values: {thickness_limit_m: 0.7, rio: -10}}
      - {subject: special, verdict: fail, values: {thickness_limit_m: 0.7, rio: -20}}

  - name: a channel thicker than that of a Finnish-Swedish class never fails
    change:
      ice_class: IC
      ice.conditions:
        - {name: within, kind: brash_channel, thickness_m: 0.6, speed_knots: 5}
        - {name: over, kind: brash_channel, thickness_m: 3, speed_knots: 5}
    expect:
      - {subject: within, verdict: pass, values: {thickness_limit_m: 0.6, rio: null}}
      - {subject: over, verdict: review, values: {thickness_limit_m: 0.6, rio: null}}

  - name: the ice type follows the thickness
    change:
      ice_class: IB
      ice.conditions:
        - {name: 0.1 m, kind: level, thickness_m: 0.1, speed_knots: 3}
        - {name: 0.15 m, kind: level, thickness_m: 0.15, speed_knots: 3}
        - {name: 0.3 m, kind: level, thickness_m: 0.3, speed_knots: 3}
        - {name: 0.5 m, kind: level, thickness_m: 0.5, speed_knots: 3}
        - {name: 0.7 m, kind: level, thickness_m: 0.7, speed_knots: 3}
        - {name: 1 m, kind: level, thickness_m: 1, speed_knots: 3}
        - {name: 1.2 m, kind: level, thickness_m: 1.2, speed_knots: 3}
        - {name: 2 m, kind: level, thickness_m: 2, speed_knots: 3}
        - {name: 2.5 m, kind: level, thickness_m: 2.5, speed_knots: 3}
        - {name: 2.51 m, kind: level, thickness_m: 2.51, speed_knots: 3}
    expect:
      - {subject: 0.1 m, verdict: pass, values: {thickness_limit_m: 0.6, rio: 20}}
      - {subject: 0.15 m, verdict: pass, values: {thickness_limit_m: 0.6, rio: 20}}
      - {subject: 0.3 m, verdict: pass, values: {thickness_limit_m: 0.6, rio: 10}}
      - {subject: 0.5 m, verdict: pass, values: {thickness_limit_m: 0.6, rio: 0}}
      - {subject: 0.7 m, verdict: fail, values: {thickness_limit_m: 0.6, rio: -10}}
      - {subject: 1 m, verdict: fail, values: {thickness_limit_m: 0.6, rio: -20}}
      - {subject: 1.2 m, verdict: fail, values: {thickness_limit_m: 0.6, rio: -30}}
      - {subject: 2 m, verdict: fail, values: {thickness_limit_m: 0.6, rio: -40}}
      - {subject: 2.5 m, verdict: fail, values: {thickness_limit_m: 0.6, rio: -50}}
      - {subject: 2.51 m, verdict: fail, values: {thickness_limit_m: 0.6, rio: -60}}

  - name: the other classes set no thickness for a channel
    change: {ice_class: Arc4, ice.conditions: [{name: channel, kind: brash_channel, thickness_m: 1, speed_knots: 5}]}
    expect: [{subject: channel, verdict: not_applicable, says: brash channel}]

  - name: an icebreaker is outside the rule, whatever the ice
    change: {ice_class: Icebreaker7, ice.conditions: [{name: Ice}]}
    expect: {verdict: not_applicable, says: icebreakers}

  - name: every absent input is named at once
    change: {ice_class: null, ice.conditions: [{name: Ice}]}
    expect:
      verdict: incomplete
      missing: ["ice.conditions[0].kind", "ice.conditions[0].speed_knots", "ice.conditions[0].thickness_m", ice_class]

  - name: PC1 is meant for no thicker ice in summer than in winter
    change:
      ice_class: PC1
      ice.conditions: [{name: summer, kind: level, thickness_m: 4.0, speed_knots: 3, season: summer_autumn}]
    expect: {verdict: pass, values: {thickness_limit_m: 4.0}}

  - name: PC2 is meant for no thicker ice in summer than in winter
    change:
      ice_class: PC2
      ice.conditions: [{name: summer, kind: level, thickness_m: 3.0, speed_knots: 3, season: summer_autumn}]
    expect: {verdict: pass, values: {thickness_limit_m: 3.0}}

  - name: PC3 is meant for no thicker ice in summer than in winter
    change:
      ice_class: PC3
      ice.conditions: [{name: summer, kind: level, thickness_m: 2.5, speed_knots: 3, season: summer_autumn}]
    expect: {verdict: pass, values: {thickness_limit_m: 2.5}}

  - name: PC4 is meant for no thicker ice in summer than in winter
    change:
      ice_class: PC4
      ice.conditions: [{name: summer, kind: level, thickness_m: 2.0, speed_knots: 3, season: summer_autumn}]
    expect: {verdict: pass, values: {thickness_limit_m: 2.0}}

  - name: PC5 is meant for no thicker ice in summer than in winter
    change:
      ice_class: PC5
      ice.conditions: [{name: summer, kind: level, thickness_m: 1.2, speed_knots: 3, season: summer_autumn}]
    expect: {verdict: pass, values: {thickness_limit_m: 1.2}}

  - name: PC7 is meant for no thicker ice in summer than in winter
    change:
      ice_class: PC7
      ice.conditions: [{name: summer, kind: level, thickness_m: 0.7, speed_knots: 3, season: summer_autumn}]
    expect: {verdict: pass, values: {thickness_limit_m: 0.7}}

  - name: a ship with no class is meant for no thicker ice in summer than in winter
    change:
      ice_class: none
      ice.conditions: [{name: summer, kind: level, thickness_m: 0.15, speed_knots: 3, season: summer_autumn}]
    expect: {verdict: pass, values: {thickness_limit_m: 0.15}}

  - name: with an RIO below 0, a class meant for open ice passes in 6 tenths and in no more
    change:
      ice.polaris_class: none
      ice.conditions:
        - {name: six, kind: broken, thickness_m: 0.6, speed_knots: 6, concentration_tenths: 6}
        - {name: seven, kind: broken, thickness_m: 0.6, speed_knots: 6, concentration_tenths: 7}
    expect:
      - {subject: six, verdict: pass, values: {rio: -6}}
      - {subject: seven, verdict: review, values: {rio: -12}}

  - name: an RIO of -1 in closer ice already withholds the pass
    change: {ice.polaris_class: IC, "ice.conditions[0].concentration_tenths": 6.2}
    expect: {verdict: review, values: {rio: -1}}
