# Ships laid down before 1 September 2003. All dates and installed powers, and the coaster, are illustrative.
as_of: 2026-06-01
vessels:
  # The sample ship of Annex I, known only by its main dimensions.
  existing:
    ice_class: IA
    dates: {keel_laid: 2001-03-01, delivery: 2002-02-01}
    hull: {length_bp_m: 150, breadth_m: 25, draught_m: 9}
    machinery: {main_engines: [{mcr_kw: 9500}], propellers: {count: 1, diameter_m: 5, pitch: controllable}}
    ice: {hull_form: {bulbous_bow: true}}
  coaster:
    ice_class: IB
    dates: {keel_laid: 1996-05-01}
    hull: {breadth_m: 16, displacement_t: 6500}
    machinery: {main_engines: [{mcr_kw: 1900}], propellers: {pitch: controllable}}
    ice: {hull_form: {bulbous_bow: false, stem_angle_deg: 40}}

examples:
  - name: sample ship 1 as an existing ship, IA Super
    origin: published
    source: "Finnish-Swedish Ice Class Rules 2021, Annex I, sample ship 1"
    vessel: existing
    change: {ice_class: IA Super, ice.hull_form.lower.draught_m: 9}
    expect: {verdict: pass, values: {method: 3.2.4, required_kw: [9192, 0.5]}}

  - name: sample ship 2 as an existing ship, IA
    origin: published
    source: "Finnish-Swedish Ice Class Rules 2021, Annex I, sample ship 2"
    vessel: existing
    expect: {verdict: pass, values: {method: 3.2.4, required_kw: [6614, 0.5]}}

  - name: an older IA ship needs neither its bow nor its lower waterline
    vessel: existing
    change: {ice.hull_form: {lower: {draught_m: 6}}}
    expect: {verdict: pass, values: {upper_r_ch_kn: [642.619, 0.001], lower_required_kw: null}}

  - name: an older IA Super ship with a bulb is worked at both waterlines
    vessel: existing
    change: {ice_class: IA Super, ice.hull_form.lower.draught_m: 6}
    expect: {verdict: pass, values: {upper_r_ch_kn: [800.299, 0.001], lower_r_ch_kn: [774.820, 0.001]}}

  - name: without a bulb the consolidated layer resists less
    vessel: existing
    change: {ice_class: IA Super, ice.hull_form: {bulbous_bow: false, lower: {draught_m: 6}}}
    expect: {verdict: pass, values: {upper_r_ch_kn: [757.589, 0.001], lower_required_kw: [8042.5, 0.1]}}

  - name: an older IA Super ship needs its lower draught to pass
    vessel: existing
    change: {ice_class: IA Super}
    expect: {verdict: incomplete, missing: [ice.hull_form.lower.draught_m]}

  - name: an older IA Super ship must say whether it has a bulb
    vessel: existing
    change: {ice_class: IA Super, ice.hull_form: {lower: {draught_m: 6}}}
    expect: {verdict: incomplete, missing: [ice.hull_form.bulbous_bow]}

  - name: a shortfall by 3.2.4 asks for the form of the bow
    vessel: existing
    change: {"machinery.main_engines[0].mcr_kw": 1000, ice.hull_form: {bulbous_bow: false, bow_length_m: 45}}
    expect:
      verdict: incomplete
      missing:
        - ice.hull_form.bow_area_m2
        - ice.hull_form.bow_rake_deg
        - ice.hull_form.parallel_length_m
        - ice.hull_form.stem_angle_deg
        - ice.hull_form.waterline_angle_deg
      says: usually asks for less

  - name: no bow form makes up for a power below the floor
    vessel: existing
    change: {"machinery.main_engines[0].mcr_kw": 999}
    expect: {verdict: fail, says: [lower ice class, model tests]}

  - name: an older ship with four propellers has no factor either
    vessel: existing
    change: {machinery.propellers.count: 4}
    expect: {verdict: review, says: up to three propellers}

  - name: an older IA ship with its bow form is judged by 3.2.2
    vessel: sample
    change: {dates.keel_laid: 1995-01-01}
    expect: {verdict: pass, values: {method: 3.2.2, required_kw: [4941.1, 0.1]}}

  - name: an older IA ship short of power needs its delivery date
    vessel: sample
    change: {"machinery.main_engines[0].mcr_kw": 4000, dates.keel_laid: 2003-08-31}
    expect: {verdict: incomplete, missing: [dates.delivery]}

  - name: earlier rules apply until the twentieth year after delivery
    vessel: sample
    as_of: 2023-12-31
    change: {"machinery.main_engines[0].mcr_kw": 4000, dates: {keel_laid: 2003-08-31, delivery: 2004-11-01}}
    expect: {verdict: review, says: Until 1 January 2024}

  - name: from 1 January of that year a shortfall fails
    vessel: sample
    as_of: 2024-01-01
    change: {"machinery.main_engines[0].mcr_kw": 4000, dates: {keel_laid: 2003-08-31, delivery: 2004-11-01}}
    expect: {verdict: fail, says: lower ice class}

  - name: without a keel date a delivery before September 2003 makes a ship older
    vessel: existing
    change: {dates: {delivery: 2003-08-31}}
    expect: {verdict: pass, values: {method: 3.2.4}}

  - name: without a keel date a later delivery makes it new
    vessel: sample
    change: {dates: {delivery: 2003-09-01}}
    expect: {verdict: pass, says: on or after 1 September 2003}

  - name: an older IB ship is judged by Annex II
    vessel: coaster
    expect:
      verdict: pass
      values: {method: annex_ii, f1: 0.9, f2: 0.875, f3: [1.0288, 0.0001], annex_ii_kw: [1574.06, 0.01]}

  - name: a bulb and fixed pitch take the greatest factors
    vessel: coaster
    change: {ice.hull_form: {bulbous_bow: true}, machinery.propellers.pitch: fixed}
    expect: {verdict: fail, values: {f1: 1, f2: 1.1, required_kw: [2037.02, 0.01]}, says: by Annex II}

  - name: Annex II does not depend on the number of propellers
    vessel: coaster
    change: {machinery.propellers.count: 4}
    expect: {verdict: pass}

  - name: Annex II needs the pitch on an electric drive too
    vessel: coaster
    change: {machinery: null, ice: {propulsion: {drive: electric, power_kw: 1900}}, hull: null}
    expect:
      verdict: incomplete
      missing: [hull.breadth_m, hull.displacement_t, ice.hull_form.bulbous_bow, machinery.propellers.pitch]

  - name: IB just under 30,000 t
    vessel: coaster
    change:
      ice_class: IB
      hull: {breadth_m: 25, displacement_t: 29999}
      machinery.propellers.pitch: fixed
      ice.hull_form.stem_angle_deg: 65
    expect: {verdict: fail, values: {f4: 0.22, p0: 370, annex_ii_kw: 6969.78}}

  - name: IB at 30,000 t
    vessel: coaster
    change:
      ice_class: IB
      hull: {breadth_m: 25, displacement_t: 30000}
      machinery.propellers.pitch: fixed
      ice.hull_form.stem_angle_deg: 65
    expect: {verdict: fail, values: {f4: 0.13, p0: 3070, annex_ii_kw: 6970}}

  - name: IC just under 30,000 t
    vessel: coaster
    change:
      ice_class: IC
      hull: {breadth_m: 25, displacement_t: 29999}
      machinery.propellers.pitch: fixed
      ice.hull_form.stem_angle_deg: 65
    expect: {verdict: fail, values: {f4: 0.18, p0: 0, annex_ii_kw: 5399.82}}

  - name: IC at 30,000 t
    vessel: coaster
    change:
      ice_class: IC
      hull: {breadth_m: 25, displacement_t: 30000}
      machinery.propellers.pitch: fixed
      ice.hull_form.stem_angle_deg: 65
    expect: {verdict: fail, values: {f4: 0.11, p0: 2100, annex_ii_kw: 5400}}

  - name: displacement counts up to 80,000 t
    vessel: coaster
    change:
      ice_class: IC
      hull: {breadth_m: 40, displacement_t: 100000}
      machinery.propellers.pitch: fixed
      ice.hull_form.stem_angle_deg: 65
    expect: {verdict: fail, values: {annex_ii_kw: [12142.4, 0.1]}}

  - name: Annex II never asks for less than 740 kW
    vessel: coaster
    change:
      ice_class: IC
      hull: {breadth_m: 10, displacement_t: 1500}
      machinery.propellers.pitch: fixed
      ice.hull_form.stem_angle_deg: 65
    expect: {verdict: pass, values: {annex_ii_kw: 740}}

  - name: an older IB ship short of power needs its keel date
    vessel: coaster
    change: {"machinery.main_engines[0].mcr_kw": 1500, dates: {delivery: 1997-01-01}}
    expect: {verdict: incomplete, missing: [dates.keel_laid]}

  - name: a keel laid before November 1986 comes under the rules of 1971
    vessel: coaster
    change: {"machinery.main_engines[0].mcr_kw": 1500, dates.keel_laid: 1986-10-31}
    expect: {verdict: review, says: rules of 1971}

  - name: a keel laid on 1 November 1986 does not
    vessel: coaster
    change: {"machinery.main_engines[0].mcr_kw": 1500, dates.keel_laid: 1986-11-01}
    expect: {verdict: fail}

  - name: an older IC ship takes 3.2.2 where that asks for less
    vessel: sample
    change: {ice_class: IC, dates.keel_laid: 1996-05-01, hull.displacement_t: 20000}
    expect: {verdict: pass, values: {method: 3.2.2, annex_ii_kw: [3938.97, 0.01], required_kw: [2253.4, 0.1]}}

  - name: it keeps Annex II where that asks for less, and 3.2.2 is still shown
    vessel: sample
    change: {ice_class: IC, dates.keel_laid: 1996-05-01, hull.displacement_t: 8000}
    expect:
      verdict: pass
      values:
        method: annex_ii
        required_kw: [2138.4, 0.1]
        k_e: 2.03
        lower_required_kw: [2253.4, 0.1]
        in_range: true

  - name: one waterline is not enough to choose 3.2.2
    vessel: sample
    change: {ice_class: IC, dates.keel_laid: 1996-05-01, hull.displacement_t: 20000, ice.hull_form.lower: null}
    expect: {verdict: pass, values: {method: annex_ii, required_kw: [3938.97, 0.01], upper_required_kw: [2253.4, 0.1]}}

  - name: a ship that meets 3.2.2 needs no displacement
    vessel: sample
    change: {ice_class: IC, dates.keel_laid: 1996-05-01}
    expect: {verdict: pass, values: {method: 3.2.2}}

  - name: a ship that does not meet it is asked for its displacement
    vessel: sample
    change: {ice_class: IC, dates.keel_laid: 1996-05-01, "machinery.main_engines[0].mcr_kw": 2200}
    expect: {verdict: incomplete, values: {method: annex_ii}, missing: [hull.displacement_t]}

  - name: one absent figure of the bow is enough to keep an older ship under 3.2.4
    vessel: existing
    change:
      ice.hull_form:
        {bulbous_bow: true, bow_length_m: 45, parallel_length_m: 70, waterline_angle_deg: 24, bow_rake_deg: 90}
    expect: {verdict: pass, values: {method: 3.2.4, required_kw: [6614, 0.5]}}
