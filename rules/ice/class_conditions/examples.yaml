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

  - name: closer ice without an escort withholds the pass
    change: {"ice.conditions[0].concentration_tenths": 6.1}
    expect: {verdict: review, says: up to 6 tenths}

  - name: level ice counts as 10 tenths
    change: {"ice.conditions[0].kind": level}
    expect: {verdict: review, says: counts as 10}

  - name: an escort lifts the limit on concentration
    change: {"ice.conditions[0].kind": level, "ice.conditions[0].escorted": true}
    expect: {verdict: pass}

  - name: Arc7 meets 8 tenths alone
    change: {ice_class: Arc7, "ice.conditions[0].concentration_tenths": 8}
    expect: {verdict: pass}

  - name: Arc7 does not meet 9 tenths alone
    change: {ice_class: Arc7, "ice.conditions[0].concentration_tenths": 9}
    expect: {verdict: review}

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

  - name: a ship without an ice class needs a person
    change: {ice_class: none}
    expect: {verdict: review, says: no ice class}

  - name: a brash channel is outside the rule, whatever the class
    change: {ice_class: null, "ice.conditions[0].kind": brash_channel}
    expect: {verdict: not_applicable, says: brash channel}

  - name: a class of another system is outside the rule, whatever the ice
    change: {ice_class: IA, ice.conditions: [{name: Ice}]}
    expect: {verdict: not_applicable, says: not IA}

  - name: every absent input is named at once
    change: {ice_class: null, ice.conditions: [{name: Ice}]}
    expect:
      verdict: incomplete
      missing: ["ice.conditions[0].kind", "ice.conditions[0].speed_knots", "ice.conditions[0].thickness_m", ice_class]
