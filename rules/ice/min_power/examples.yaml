# The sample ship of Annex I. Its installed power and its lower waterline are illustrative.
as_of: 2026-06-01
vessels:
  sample:
    ice_class: IA
    hull: {length_bp_m: 150, breadth_m: 25, draught_m: 9}
    machinery: {main_engines: [{mcr_kw: 6000}], propellers: {count: 1, diameter_m: 5, pitch: controllable}}
    ice:
      hull_form:
        bulbous_bow: true
        bow_length_m: 45
        parallel_length_m: 70
        bow_area_m2: 500
        waterline_angle_deg: 24
        bow_rake_deg: 30
        lower:
          draught_m: 9
          bow_length_m: 45
          parallel_length_m: 70
          bow_area_m2: 500
          waterline_angle_deg: 24
          bow_rake_deg: 30

examples:
  - name: sample ship 1, IA Super
    origin: published
    source: "Finnish-Swedish Ice Class Rules 2021, Annex I, sample ship 1"
    change: {ice_class: IA Super, "machinery.main_engines[0].mcr_kw": 8000}
    expect: {verdict: pass, values: {upper_required_kw: [7840, 0.5]}}

  - name: sample ship 2, IA
    origin: published
    source: "Finnish-Swedish Ice Class Rules 2021, Annex I, sample ship 2"
    change: {"machinery.main_engines[0].mcr_kw": 4900}
    expect: {verdict: fail, values: {upper_required_kw: [4941, 0.5]}}

  - name: sample ship 4, IC
    origin: published
    source: "Finnish-Swedish Ice Class Rules 2021, Annex I, sample ship 4"
    change: {ice_class: IC}
    expect: {verdict: pass, values: {upper_required_kw: [2253, 0.5]}}

  # The formulas give 5345.4 kW; the difference is unexplained, and on the safe side.
  - name: sample ship 7, IA without a bulb
    origin: published
    source: "Finnish-Swedish Ice Class Rules 2021, Annex I, sample ship 7"
    change:
      ice.hull_form.bulbous_bow: false
      ice.hull_form.waterline_angle_deg: 36
      ice.hull_form.stem_angle_deg: 30
      ice.hull_form.lower.stem_angle_deg: 30
    expect: {verdict: pass, values: {upper_required_kw: [5343, 3]}}

  - name: sample ship 9, IB with fixed pitch
    origin: published
    source: "Finnish-Swedish Ice Class Rules 2021, Annex I, sample ship 9"
    change: {ice_class: IB, machinery.propellers.pitch: fixed}
    expect: {verdict: pass, values: {upper_required_kw: [3872, 0.5]}}

  - name: IA Super adds the consolidated layer at each waterline
    change: {ice_class: IA Super, ice.hull_form.lower.draught_m: 6}
    expect:
      verdict: fail
      values:
        h_m: 1
        h_f: 5.26
        floor_kw: 2800
        upper_psi_deg: [54.8, 0.1]
        upper_c_mu: [0.462, 0.001]
        upper_c_psi: [0.462, 0.001]
        upper_slenderness: [10.078, 0.001]
        upper_c1_n: [122908.2, 0.1]
        upper_c2_n: [67783.2, 0.1]
        upper_r_ch_kn: [719.8, 0.1]
        lower_c1_n: [126703, 0.1]
        lower_c2_n: [64843.8, 0.1]
        lower_slenderness: 5
        lower_required_kw: [7627, 0.1]
      says: may accept model tests

  - name: a bluff lower waterline governs
    change: {ice.hull_form.lower.waterline_angle_deg: 30, ice.hull_form.lower.bow_rake_deg: 55}
    expect:
      verdict: fail
      values: {upper_required_kw: [4941.1, 0.1], lower_required_kw: [7332.4, 0.1], required_kw: [7332.4, 0.1]}
      says: lower ice waterline governs

  - name: a vertical buttock makes the bow surface vertical
    change: {ice.hull_form.bow_rake_deg: 90}
    expect: {verdict: fail, values: {upper_psi_deg: 90, upper_c_psi: 2.115, required_kw: [6687.2, 0.1]}}

  - name: a buttock of 89° does not
    change: {ice.hull_form.bow_rake_deg: 89}
    expect: {verdict: fail, values: {upper_psi_deg: [89.5932, 0.0001]}}

  - name: a fine bow takes the least values of both factors
    change: {ice.hull_form.bow_rake_deg: 15, ice.hull_form.waterline_angle_deg: 20}
    expect: {verdict: pass, values: {upper_c_mu: 0.45, upper_c_psi: 0, upper_required_kw: [4290.8, 0.1]}}

  - name: the upper ice waterline's own draught is used where it is given
    change: {ice.hull_form.draught_m: 11.1, hull.breadth_m: 24}
    expect: {verdict: pass, values: {upper_slenderness: 20, upper_required_kw: [4874.4, 0.1]}}

  - name: just above the required power passes
    change: {"machinery.main_engines[0].mcr_kw": 4941.1}
    expect: {verdict: pass}

  - name: just below the required power fails
    change: {"machinery.main_engines[0].mcr_kw": 4941}
    expect: {verdict: fail, says: class IA requires}

  - name: two propellers of controllable pitch
    change: {machinery.propellers.count: 2, machinery.propellers.pitch: controllable}
    expect: {verdict: pass, values: {k_e: 1.44, required_kw: [3505, 0.1]}}

  - name: two propellers of fixed pitch
    change: {machinery.propellers.count: 2, machinery.propellers.pitch: fixed}
    expect: {verdict: pass, values: {k_e: 1.6, required_kw: [3894.5, 0.1]}}

  - name: three propellers of controllable pitch
    change: {machinery.propellers.count: 3, machinery.propellers.pitch: controllable}
    expect: {verdict: pass, values: {k_e: 1.18, required_kw: [2872.2, 0.1]}}

  - name: three propellers of fixed pitch
    change: {machinery.propellers.count: 3, machinery.propellers.pitch: fixed}
    expect: {verdict: pass, values: {k_e: 1.31, required_kw: [3188.6, 0.1]}}

  - name: four propellers have no factor
    change: {machinery.propellers.count: 4}
    expect: {verdict: review, values: {upper_r_ch_kn: [529.1, 0.1]}, says: up to three propellers}

  - name: a stated power takes the place of the engines
    change: {ice.propulsion.power_kw: 4500}
    expect: {verdict: fail, values: {power_kw: 4500}}

  - name: a permanent limit below the rated power counts
    change: {energy.propulsion_limit_kw: 4500}
    expect: {verdict: fail, values: {power_kw: 4500}}

  - name: a permanent limit above the rated power adds nothing
    change: {energy.propulsion_limit_kw: 9000}
    expect: {verdict: pass, values: {power_kw: 6000}}

  - name: a diesel-electric ship counts its motors, and fixed pitch costs it nothing
    change:
      machinery.power_plant: diesel_electric
      machinery.propulsion_motors.output_kw: 5000
      machinery.propellers.pitch: fixed
    expect: {verdict: pass, values: {power_kw: 5000, k_e: 2.03}}

  - name: a hydraulic drive needs no pitch
    change: {ice.propulsion: {drive: hydraulic, power_kw: 5000}, machinery.propellers.pitch: null}
    expect: {verdict: pass, values: {k_e: 2.03}}

  - name: an electric drive does not count the engines
    change: {ice.propulsion.drive: electric}
    expect: {verdict: incomplete, missing: [ice.propulsion.power_kw]}

  - name: a permanent limit caps an electric drive
    change:
      machinery.power_plant: diesel_electric
      machinery.propulsion_motors.output_kw: 6000
      energy.propulsion_limit_kw: 4500
    expect: {verdict: fail, values: {power_kw: 4500}, says: from 6000 kW to 4500 kW}

  - name: a permanent limit caps a stated power
    change: {ice.propulsion.power_kw: 6000, energy.propulsion_limit_kw: 4500}
    expect: {verdict: fail, values: {power_kw: 4500}}

  - name: a shaft motor adds its output
    change: {"machinery.main_engines[0].mcr_kw": 4500, machinery.shaft_motor: {input_kw: 800, efficiency: 0.95}}
    expect: {verdict: pass, values: {power_kw: 5260}, says: together with the main engines}

  - name: a shaft motor needs its efficiency
    change: {machinery.shaft_motor.input_kw: 800}
    expect: {verdict: incomplete, missing: [machinery.shaft_motor.efficiency]}

  - name: an overridable limit below the requirement is for the authority to judge
    change: {"machinery.main_engines[0].limited_mcr_kw": 4941}
    expect: {verdict: review, values: {power_kw: 6000, limited_power_kw: 4941}, says: ice.propulsion.power_kw}

  - name: an overridable limit on one of two engines may leave enough
    change: {machinery.main_engines: [{mcr_kw: 3000, limited_mcr_kw: 1942}, {mcr_kw: 3000}]}
    expect: {verdict: pass, values: {limited_power_kw: 4942}}

  - name: a stated power settles an overridable limit
    change: {"machinery.main_engines[0].limited_mcr_kw": 4200, ice.propulsion.power_kw: 6000}
    expect: {verdict: pass, values: {limited_power_kw: null}}

  - name: a pass states what it assumes
    expect:
      verdict: pass
      says: [on or after 1 September 2003, draught of 9 m, mechanically, no permanent limit]

  - name: a ship laid down on 1 September 2003 is new
    change: {"machinery.main_engines[0].mcr_kw": 4000, dates.keel_laid: 2003-09-01}
    expect: {verdict: fail}

  - name: enough power at the upper waterline alone is not a pass
    change: {ice.hull_form.lower: null}
    expect: {verdict: incomplete, values: {upper_required_kw: [4941.1, 0.1]}, missing: [ice.hull_form.lower]}

  - name: too little power at the upper waterline fails without the lower
    change: {ice.hull_form.lower: null, "machinery.main_engines[0].mcr_kw": 4000}
    expect: {verdict: fail}

  - name: a lower waterline given in part is incomplete, even short of power
    change:
      ice.hull_form.lower.draught_m: null
      ice.hull_form.lower.bow_area_m2: null
      "machinery.main_engines[0].mcr_kw": 4000
    expect: {verdict: incomplete, missing: [ice.hull_form.lower.bow_area_m2, ice.hull_form.lower.draught_m]}

  - name: without a bulb both stem angles are needed
    change: {ice.hull_form.bulbous_bow: false}
    expect: {verdict: incomplete, missing: [ice.hull_form.lower.stem_angle_deg, ice.hull_form.stem_angle_deg]}

  - name: every absent input is named at once
    change: {hull: null, machinery: null, ice: {properties: {friction: 0.1}}}
    expect:
      verdict: incomplete
      missing:
        - hull.breadth_m
        - hull.draught_m
        - hull.length_bp_m
        - ice.hull_form.bow_area_m2
        - ice.hull_form.bow_length_m
        - ice.hull_form.bow_rake_deg
        - ice.hull_form.bulbous_bow
        - ice.hull_form.parallel_length_m
        - ice.hull_form.waterline_angle_deg
        - machinery.main_engines
        - machinery.propellers.count
        - machinery.propellers.diameter_m
        - machinery.propellers.pitch

  - name: an absent ice class is missing
    change: {ice_class: null}
    expect: {verdict: incomplete, missing: [ice_class]}

  - name: another ice class is outside the rule
    change: {ice_class: Arc4}
    expect: {verdict: not_applicable, says: class society's own power rule is not checked}
