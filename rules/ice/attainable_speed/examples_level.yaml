# The FSICR sample ship without its bulb. Its power, speed and ice are illustrative.
as_of: 2026-06-01
vessels:
  freighter:
    hull: {length_bp_m: 150, breadth_m: 25, draught_m: 9}
    machinery: {main_engines: [{mcr_kw: 12000}], propellers: {count: 1, diameter_m: 5, pitch: controllable}}
    ice:
      hull_form:
        bulbous_bow: false
        bow_length_m: 45
        parallel_length_m: 70
        waterline_angle_deg: 24
        stem_angle_deg: 30
      propulsion: {open_water_speed_knots: 17}
      properties: {flexural_strength_kpa: 500}
      conditions: [{name: Level, kind: level, thickness_m: 0.5, speed_knots: 5}]

examples:
  - name: a speed that both methods reach passes
    expect:
      verdict: pass
      values:
        bollard_pull_kn: [1194.9, 0.1]
        r_lindqvist_kn: [858.4, 0.1]
        r_riska_kn: [714.1, 0.1]
        r_jeong_kn: [441.4437, 0.0001]
        r_keinonen_kn: null
        speed_lindqvist_knots: [6.102, 0.001]
        speed_riska_knots: [7.682, 0.001]
        capability_lindqvist_m: [0.834, 0.001]
        capability_riska_m: [0.908, 0.001]
        capability_m: [0.834, 0.001]
      says:
        - early-design
        - "friction: 0.15"
        - "ice density: 0.9"
        - "water density: 1.025"
        - "modulus: 2000"
        - capability at 2 knots is 0.83 m

  - name: the two methods agree within an eighth in a metre of ice at 2 knots
    change: {ice.conditions: [{name: Metre, kind: level, thickness_m: 1, speed_knots: 2}]}
    expect: {verdict: fail, values: {r_lindqvist_kn: [1429.9, 0.1], r_riska_kn: [1282.8, 0.1]}}

  - name: the verdict turns at the lower and the higher speed
    change:
      ice.conditions:
        - {name: a, kind: level, thickness_m: 0.5, speed_knots: 6.101}
        - {name: b, kind: level, thickness_m: 0.5, speed_knots: 6.102}
        - {name: c, kind: level, thickness_m: 0.5, speed_knots: 7.681}
        - {name: d, kind: level, thickness_m: 0.5, speed_knots: 7.682}
    expect:
      - {subject: a, verdict: pass}
      - {subject: b, verdict: review, says: methods disagree}
      - {subject: c, verdict: review}
      - {subject: d, verdict: fail}

  - name: ice that the ship cannot break at rest gives no speed
    change: {"ice.conditions[0].thickness_m": 1.2}
    expect: {verdict: fail, values: {speed_high_knots: 0}, says: cannot move}

  - name: an escort turns a fail into a review, and leaves a pass
    change:
      ice.conditions:
        - {name: a, kind: level, thickness_m: 0.8, speed_knots: 8, escorted: true}
        - {name: b, kind: level, thickness_m: 0.5, speed_knots: 5, escorted: true}
    expect: [{subject: a, verdict: review, says: ignores the icebreaker}, {subject: b, verdict: pass}]

  - name: stated properties enter Lindqvist's method but not Riska's
    change:
      ice.properties:
        flexural_strength_kpa: 700
        friction: 0.1
        density_t_m3: 0.92
        water_density_t_m3: 1.005
        elastic_modulus_mpa: 5000
    expect: {verdict: pass, values: {r_lindqvist_kn: [610.8, 0.1], r_riska_kn: [714.1, 0.1]}}

  - name: Keinonen is shown when flare, rake and temperature are all given
    change: {ice.hull_form.flare_angle_deg: 45, ice.hull_form.bow_rake_deg: 30, ice.properties.air_temperature_c: -10}
    expect: {verdict: pass, values: {r_keinonen_kn: [525.1, 0.1], speed_low_knots: [6.102, 0.001]}}

  - name: a short hull with a very flat bow has no sliding length, and nothing is added for its rake
    change:
      hull: {length_bp_m: 65, breadth_m: 30, draught_m: 12}
      ice.hull_form:
        {bulbous_bow: false, bow_length_m: 45, parallel_length_m: 10, waterline_angle_deg: 8, stem_angle_deg: 8,
         bow_rake_deg: 5, flare_angle_deg: 45}
      ice.properties.air_temperature_c: -10
      "ice.conditions[0].thickness_m": 0.2
    expect: {verdict: pass, values: {r_lindqvist_kn: [238.98, 0.01], r_keinonen_kn: [106.20, 0.01]}}

  - name: a bulb is bracketed by two readings of Riska, and needs no angles
    change:
      ice.hull_form.bulbous_bow: true
      ice.hull_form.waterline_angle_deg: null
      ice.hull_form.stem_angle_deg: null
    expect:
      verdict: review
      values:
        r_lindqvist_kn: null
        speed_riska_knots: [4.118, 0.001]
        speed_heavy_knots: [1.637, 0.001]
        speed_raked_knots: [7.682, 0.001]
        speed_low_knots: [1.637, 0.001]
        speed_high_knots: [7.682, 0.001]
        capability_m: [0.62, 0.001]
      says: [bulbous bow, 1.6 to 7.7 knots, gives 4.1 knots]

  - name: with a bulb the verdict turns at the two readings
    change:
      ice.hull_form.bulbous_bow: true
      ice.conditions:
        - {name: a, kind: level, thickness_m: 0.5, speed_knots: 1.637}
        - {name: b, kind: level, thickness_m: 0.5, speed_knots: 1.638}
        - {name: c, kind: level, thickness_m: 0.5, speed_knots: 7.681}
        - {name: d, kind: level, thickness_m: 0.5, speed_knots: 7.682}
    expect:
      - {subject: a, verdict: pass}
      - {subject: b, verdict: review, says: too wide}
      - {subject: c, verdict: review}
      - {subject: d, verdict: fail}

  - name: a stem of 60° is the steepest for Lindqvist's method
    change: {ice.hull_form.stem_angle_deg: 60, "ice.conditions[0].thickness_m": 0.2}
    expect: {verdict: pass, values: {r_lindqvist_kn: [713.7, 0.1], speed_high_knots: [12.155, 0.001]}}

  - name: where friction locks the ice on a stem of 60°, only Riska's speed is shown
    change: {ice.hull_form.stem_angle_deg: 60, ice.properties.friction: 0.5, "ice.conditions[0].thickness_m": 0.2}
    expect: {verdict: review, values: {speed_low_knots: [12.155, 0.001]}}

  - name: a steeper stem does no better than one of 60°
    change: {ice.hull_form.stem_angle_deg: 60.1, "ice.conditions[0].thickness_m": 0.2}
    expect:
      verdict: pass
      values:
        r_lindqvist_kn: null
        speed_heavy_knots: [10.67, 0.001]
        speed_low_knots: [7.025, 0.001]
        speed_high_knots: [13.093, 0.001]
      says: [too steep, Lindqvist's for a stem of 60°]

  - name: a steeper stem earns no pass where friction locks the ice on one of 60°
    change: {ice.hull_form.stem_angle_deg: 61, ice.properties.friction: 0.5, "ice.conditions[0].thickness_m": 0.2}
    expect: {verdict: review, values: {speed_low_knots: 0}}

  - name: a speed that fails in 1.5 m of ice is warned against in thicker ice
    change: {"ice.conditions[0].thickness_m": 1.6}
    expect: {verdict: review, says: cannot make it even in 1.5 m}

  - name: friction that locks the ice on the bow leaves Riska alone
    change: {ice.hull_form.stem_angle_deg: 55, ice.properties.friction: 0.5}
    expect: {verdict: review, values: {r_lindqvist_kn: null}, says: friction of 0.5 keeps}

  - name: both reasons are given for a bulb in ice that is too thick
    change: {ice.hull_form.bulbous_bow: true, "ice.conditions[0].thickness_m": 2}
    expect: {verdict: review, says: [ice thickness h = 2, bulbous bow]}

  - name: both reasons are given for high friction in ice that is too thick
    change: {ice.hull_form.stem_angle_deg: 55, ice.properties.friction: 0.5, "ice.conditions[0].thickness_m": 2}
    expect: {verdict: review, says: [ice thickness h = 2, friction of 0.5 keeps]}

  - name: a permanent power limit lowers the bollard pull
    change: {"machinery.main_engines[0].mcr_kw": 20000, energy.propulsion_limit_kw: 12000}
    expect: {verdict: pass, values: {bollard_pull_kn: [1194.9, 0.1]}, says: estimated from the power at 1195 kN}

  - name: the methods hold up to 1.5 m of ice
    change:
      ice.propulsion.bollard_pull_kn: 6000
      ice.conditions:
        - {name: a, kind: level, thickness_m: 1.5, speed_knots: 3}
        - {name: b, kind: level, thickness_m: 1.51, speed_knots: 3}
    expect:
      - {subject: a, verdict: pass, values: {capability_m: [2.781, 0.001]}, says: extrapolated}
      - {subject: b, verdict: review, values: {speed_low_knots: [7.968, 0.001]}, says: valid from 0 to 1.5}

  - name: the smallest ship in range passes
    change: {hull: {length_bp_m: 65, breadth_m: 11, draught_m: 4}, ice.hull_form.parallel_length_m: 20}
    expect: {verdict: pass}

  - name: a smaller one needs a person
    change: {hull: {length_bp_m: 64.9, breadth_m: 10.9, draught_m: 3.9}, ice.hull_form.parallel_length_m: 20}
    expect: {verdict: review, says: [L = 64.9, B = 10.9, T = 3.9]}

  - name: the largest ship in range passes
    change: {ice.propulsion.bollard_pull_kn: 6000, hull: {length_bp_m: 250, breadth_m: 40, draught_m: 15}}
    expect: {verdict: pass}

  - name: a larger one needs a person
    change: {ice.propulsion.bollard_pull_kn: 6000, hull: {length_bp_m: 250.1, breadth_m: 40.1, draught_m: 15.1}}
    expect: {verdict: review, says: [L = 250.1, B = 40.1, T = 15.1]}

  - name: going astern needs a person, and no further input
    change: {hull: null, machinery: null, ice.conditions: [{name: Astern, kind: level, astern: true}]}
    expect: {verdict: review, says: astern}

  - name: four propellers need a stated bollard pull
    change: {machinery.propellers.count: 4}
    expect: {verdict: incomplete, missing: [ice.propulsion.bollard_pull_kn]}

  - name: every absent input of level ice is named at once
    change:
      hull: null
      machinery: null
      ice.hull_form: {bulbous_bow: false}
      ice.properties: null
      ice.conditions: [{name: Level, kind: level}]
    expect:
      verdict: incomplete
      missing:
        - hull.breadth_m
        - hull.draught_m
        - hull.length_bp_m
        - "ice.conditions[0].speed_knots"
        - "ice.conditions[0].thickness_m"
        - ice.hull_form.bow_length_m
        - ice.hull_form.parallel_length_m
        - ice.hull_form.stem_angle_deg
        - ice.hull_form.waterline_angle_deg
        - ice.properties.flexural_strength_kpa
        - machinery.main_engines
        - machinery.propellers.count
        - machinery.propellers.diameter_m
        - machinery.propellers.pitch

  - name: a condition needs its kind
    change: {"ice.conditions[0].kind": null}
    expect: {verdict: incomplete, missing: ["ice.conditions[0].kind"]}

  - name: propulsion without conditions is incomplete
    change: {ice.conditions: null}
    expect: {verdict: incomplete, missing: [ice.conditions]}
