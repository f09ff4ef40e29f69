as_of: 2026-06-01
vessels:
  mixed:
    ice_class: PC6
    ice:
      regimes:
        - name: One tenth of each from grey ice up
          tenths: {grey: 1, grey_white: 1, thin_first_year_1: 1, thin_first_year_2: 1, medium_first_year_1: 1,
                   medium_first_year_2: 1, thick_first_year: 1, second_year: 1, light_multi_year: 1,
                   heavy_multi_year: 1}
          speed_knots: 3

examples:
  - name: the row of PC1
    change: {ice_class: PC1}
    expect: {verdict: pass, values: {rio: 20, level: normal}}

  - name: the row of PC2
    change: {ice_class: PC2}
    expect: {verdict: pass, values: {rio: 18, level: normal}}

  - name: the row of PC3
    change: {ice_class: PC3}
    expect: {verdict: pass, values: {rio: 16, level: normal}}

  - name: the row of PC4
    change: {ice_class: PC4}
    expect: {verdict: pass, values: {rio: 12, level: normal}}

  - name: the row of PC5
    change: {ice_class: PC5}
    expect: {verdict: pass, values: {rio: 7, level: normal}}

  - name: the row of PC6
    change: {ice_class: PC6}
    expect: {verdict: review, values: {rio: -1, level: elevated}}

  - name: the row of PC7
    change: {ice_class: PC7}
    expect: {verdict: review, values: {rio: -6, level: elevated}}

  - name: the row of IA Super
    change: {ice_class: IA Super}
    expect: {verdict: fail, values: {rio: -7, level: special}}

  - name: the row of IA
    change: {ice_class: IA}
    expect: {verdict: fail, values: {rio: -15, level: special}}

  - name: the row of IB
    change: {ice_class: IB}
    expect: {verdict: fail, values: {rio: -24, level: special}}

  - name: the row of IC
    change: {ice_class: IC}
    expect: {verdict: fail, values: {rio: -35, level: special}}

  - name: the row of a ship without ice strengthening
    change: {ice_class: none}
    expect: {verdict: fail, values: {rio: -44, level: special}}

  - name: Ice1 is read as unstrengthened
    change: {ice_class: Ice1}
    expect: {verdict: fail, values: {polaris_class: none}}

  - name: Ice2 is read as IC
    change: {ice_class: Ice2}
    expect: {verdict: fail, values: {polaris_class: IC}}

  - name: Ice3 is read as IB
    change: {ice_class: Ice3}
    expect: {verdict: fail, values: {polaris_class: IB}}

  - name: Arc4 is read as IA
    change: {ice_class: Arc4}
    expect: {verdict: fail, values: {polaris_class: IA}}

  - name: the remainder is ice-free
    change:
      ice.regimes:
        - {name: a, tenths: {thick_first_year: 7}}
        - {name: b, tenths: {ice_free: 0}}
        - {name: c, tenths: {new: 10}}
    expect:
      - {subject: a, verdict: pass, values: {rio: 2}}
      - {subject: b, verdict: pass, values: {rio: 30}}
      - {subject: c, verdict: pass, values: {rio: 20}}

  - name: risk is normal from 0, elevated from -10 and special below
    change:
      ice.regimes:
        - {name: zero, tenths: {medium_first_year_2: 10}}
        - {name: minus one, tenths: {medium_first_year_2: 9, thick_first_year: 1}, speed_knots: 3}
        - {name: minus ten, tenths: {thick_first_year: 10}, speed_knots: 3}
        - {name: minus eleven, tenths: {thick_first_year: 9, second_year: 1}, speed_knots: 3}
    expect:
      - {subject: zero, verdict: pass, values: {rio: 0, level: normal, speed_limit_knots: null}}
      - {subject: minus one, verdict: review, values: {rio: -1, level: elevated, speed_limit_knots: 3}}
      - {subject: minus ten, verdict: review, values: {rio: -10, level: elevated, speed_limit_knots: 3}}
      - {subject: minus eleven, verdict: fail, values: {rio: -11, level: special, speed_limit_knots: null}}

  - name: elevated risk fails above the speed limit, and needs a speed
    change:
      ice.regimes:
        - {name: fast, tenths: {thick_first_year: 10}, speed_knots: 3.1}
        - {name: unstated, tenths: {thick_first_year: 10}}
    expect:
      - {subject: fast, verdict: fail, values: {rio: -10, level: elevated, speed_limit_knots: 3}}
      - subject: unstated
        verdict: incomplete
        values: {rio: -10, level: elevated, speed_limit_knots: 3}
        missing: ["ice.regimes[1].speed_knots"]
        says: limited to 3 knots

  - name: PC3 is held to 5 knots
    change:
      ice_class: PC3
      ice.regimes:
        - {name: on, tenths: {heavy_multi_year: 10}, speed_knots: 5}
        - {name: above, tenths: {heavy_multi_year: 10}, speed_knots: 5.1}
    expect:
      - {subject: on, verdict: review, values: {rio: -10, level: elevated, speed_limit_knots: 5}}
      - {subject: above, verdict: fail, values: {rio: -10, level: elevated, speed_limit_knots: 5}}

  - name: a class below the Polar Classes has no elevated level, and an escort adds 10
    change:
      ice_class: IA
      ice.regimes:
        - {name: alone, tenths: {medium_first_year_1: 6, medium_first_year_2: 3}}
        - {name: escorted, tenths: {medium_first_year_1: 6, medium_first_year_2: 3}, escorted: true}
    expect:
      - {subject: alone, verdict: fail, values: {rio_independent: -9, rio: -9}}
      - {subject: escorted, verdict: pass, values: {rio_independent: -9, rio: 1}, says: voyage planning}

  - name: a strong RS class can pass on the floor row, but never fails on it
    change:
      ice_class: Arc7
      ice.regimes: [{name: thin, tenths: {thin_first_year_2: 10}}, {name: thick, tenths: {thick_first_year: 9}}]
    expect:
      - {subject: thin, verdict: pass, values: {polaris_class: IA Super, rio: 10}}
      - {subject: thick, verdict: review, values: {polaris_class: IA Super, rio: -15}, says: ice.polaris_class}

  - name: the class on the certificate is no floor
    change: {ice_class: Arc7, ice.polaris_class: IA Super}
    expect: {verdict: fail, values: {polaris_class: IA Super}}

  - name: the class on the certificate is enough alone
    change: {ice_class: null, ice.polaris_class: PC4}
    expect: {verdict: pass, values: {polaris_class: PC4, rio: 12}}

  - name: without a class or any ice, both are named
    change: {ice_class: null, "ice.regimes[0].tenths": {}}
    expect: {verdict: incomplete, missing: ["ice.regimes[0].tenths", ice_class]}

  - name: new ice and open water in the row of PC1
    change: {ice_class: PC1, "ice.regimes[0].tenths": {new: 3}}
    expect: {verdict: pass, values: {rio: 30}}

  - name: new ice and open water in the row of PC2
    change: {ice_class: PC2, "ice.regimes[0].tenths": {new: 3}}
    expect: {verdict: pass, values: {rio: 30}}

  - name: new ice and open water in the row of PC3
    change: {ice_class: PC3, "ice.regimes[0].tenths": {new: 3}}
    expect: {verdict: pass, values: {rio: 30}}

  - name: new ice and open water in the row of PC4
    change: {ice_class: PC4, "ice.regimes[0].tenths": {new: 3}}
    expect: {verdict: pass, values: {rio: 30}}

  - name: new ice and open water in the row of PC5
    change: {ice_class: PC5, "ice.regimes[0].tenths": {new: 3}}
    expect: {verdict: pass, values: {rio: 30}}

  - name: new ice and open water in the row of PC6
    change: {ice_class: PC6, "ice.regimes[0].tenths": {new: 3}}
    expect: {verdict: pass, values: {rio: 27}}

  - name: new ice and open water in the row of PC7
    change: {ice_class: PC7, "ice.regimes[0].tenths": {new: 3}}
    expect: {verdict: pass, values: {rio: 27}}

  - name: new ice and open water in the row of IA Super
    change: {ice_class: IA Super, "ice.regimes[0].tenths": {new: 3}}
    expect: {verdict: pass, values: {rio: 27}}

  - name: new ice and open water in the row of IA
    change: {ice_class: IA, "ice.regimes[0].tenths": {new: 3}}
    expect: {verdict: pass, values: {rio: 27}}

  - name: new ice and open water in the row of IB
    change: {ice_class: IB, "ice.regimes[0].tenths": {new: 3}}
    expect: {verdict: pass, values: {rio: 27}}

  - name: new ice and open water in the row of IC
    change: {ice_class: IC, "ice.regimes[0].tenths": {new: 3}}
    expect: {verdict: pass, values: {rio: 27}}

  - name: new ice and open water in the row of a ship without ice strengthening
    change: {ice_class: none, "ice.regimes[0].tenths": {new: 3}}
    expect: {verdict: pass, values: {rio: 24}}

  - name: an outcome of -1 already calls for special consideration below the Polar Classes
    change: {ice_class: IA, "ice.regimes[0].tenths": {thin_first_year_2: 9, medium_first_year_1: 1}}
    expect: {verdict: fail, limit: 0, values: {rio: -1, level: special}}
