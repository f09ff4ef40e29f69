# The sections are illustrative.
as_of: 2026-06-01
vessels:
  tanker:
    ship_type: tanker
    hull: {breadth_m: 32, block_coefficient: 0.8}
    midship_section:
      rule_length_m: 200
      still_water_hogging_knm: 1500000
      still_water_sagging_knm: 1200000
      full_load_sagging_knm: 900000
      web_frame_spacing_mm: 3600
      elements:
        - {kind: stiffener, z_m: 0.08, count: 38, width_mm: 800, thickness_mm: 16, yield_mpa: 315, profile: tee,
           web_height_mm: 350, web_thickness_mm: 11, flange_width_mm: 120, flange_thickness_mm: 18}
        - {kind: corner, z_m: 0.1, count: 6, width_mm: 800, thickness_mm: 17, yield_mpa: 315}
        - {kind: stiffener, z_m: 1.9, count: 34, width_mm: 800, thickness_mm: 15, yield_mpa: 315, profile: angle,
           web_height_mm: 300, web_thickness_mm: 11, flange_width_mm: 100, flange_thickness_mm: 16,
           stiffener_yield_mpa: 355}
        - {kind: stiffener, z_m: 4.5, count: 20, width_mm: 800, thickness_mm: 14, yield_mpa: 235, profile: angle,
           web_height_mm: 250, web_thickness_mm: 10, flange_width_mm: 90, flange_thickness_mm: 15}
        - {kind: plate, z_m: 9, count: 4, width_mm: 4000, thickness_mm: 14, yield_mpa: 235, panel_short_mm: 800,
           panel_long_mm: 4000}
        - {kind: stiffener, z_m: 13, count: 20, width_mm: 800, thickness_mm: 14, yield_mpa: 235, profile: tee,
           web_height_mm: 220, web_thickness_mm: 10, flange_width_mm: 90, flange_thickness_mm: 14}
        - {kind: corner, z_m: 17.8, count: 4, width_mm: 800, thickness_mm: 18, yield_mpa: 315}
        - {kind: stiffener, z_m: 17.9, count: 38, width_mm: 800, thickness_mm: 18, yield_mpa: 315, profile: flat,
           web_height_mm: 280, web_thickness_mm: 20}
  two_flanges:
    ship_type: other
    midship_section:
      elements:
        - {kind: corner, z_m: 0, count: 1, width_mm: 1000, thickness_mm: 20, yield_mpa: 235}
        - {name: Deck, kind: corner, z_m: 2, count: 1, width_mm: 1000, thickness_mm: 10, yield_mpa: 235}

examples:
  - name: a tanker passes both ways
    expect:
      - subject: hogging
        verdict: pass
        values:
          area: [3.0068, 0.0001]
          neutral_axis: [7.6389, 0.0001]
          inertia: [162.18, 0.01]
          modulus_top: [15.805, 0.001]
          modulus_bottom: [21.455, 0.001]
          first_yield_moment: [4978600, 100]
          plastic_moment: [5868000, 100]
          corner_share: [0.046295, 0.000001]
          ultimate_moment: [5530000, 1000]
          design_moment: [3890200, 100]
          allowable_moment: [4570000, 1000]
      - subject: sagging
        verdict: pass
        values: {ultimate_moment: [4279000, 1000], design_moment: [3799300, 100], allowable_moment: [3890000, 1000]}

  - name: the wave moments of a 200 m ship, in sagging 0.18 % above UR S11
    origin: peer
    source: "digitalmodel (github.com/vamseeachanta/digitalmodel), tests of the UR S11 wave moment"
    change: {ship_type: bulk_carrier}
    expect:
      - {subject: hogging, verdict: pass, values: {wave_coefficient: 9.75, wave_moment: [1896960, 1]}}
      - {subject: sagging, verdict: pass, values: {wave_moment: [2059200, 4000]}}

  - name: two flanges bear the yield force of the weaker times the depth, 235 × 10 × 2
    vessel: two_flanges
    expect:
      - subject: hogging
        verdict: info
        values: {ultimate_moment: [4700, 1], plastic_moment: 4700}
        says: only for tankers
      - subject: sagging
        verdict: info
        values: {ultimate_moment: [4700, 1], plastic_moment: 4700}
        says: only for tankers

  - name: a pass states the defaults that it took
    change: {ship_type: bulk_carrier, "midship_section.elements[1].count": null}
    expect:
      - subject: hogging
        verdict: pass
        says: [at most 1500000 kN·m, No wave moment, left empty, counted once, that of its plating, 3600 mm]
      - {subject: sagging, verdict: pass, says: at most 1200000 kN·m}

  - name: a chemical tanker's full load may govern in sagging
    change: {ship_type: chemical_tanker, midship_section.full_load_sagging_knm: 1180000}
    expect:
      - {subject: hogging, verdict: pass, values: {design_moment: [3890200, 100]}}
      - {subject: sagging, verdict: fail, values: {design_moment: [3995900, 100]}}

  - name: a bulk carrier is taken to have an empty hold
    change: {ship_type: bulk_carrier, midship_section.still_water_hogging_knm: 1900000}
    expect:
      - {subject: hogging, verdict: fail, values: {gamma_m: 1.1, gamma_db: 1.25}}
      - {subject: sagging, verdict: pass, values: {gamma_m: 1.1, gamma_db: 1}}

  - name: with no empty hold it passes
    change:
      ship_type: bulk_carrier
      midship_section.still_water_hogging_knm: 1900000
      midship_section.alternate_loading: false
    expect:
      - {subject: hogging, verdict: pass, values: {gamma_db: 1.1}}
      - {subject: sagging, verdict: pass, values: {gamma_db: 1}}

  - name: a given wave moment can only raise the load
    change: {midship_section.wave_hogging_knm: 1000000, midship_section.wave_sagging_knm: 2100000}
    expect:
      - {subject: hogging, verdict: pass, values: {wave_moment: [1897000, 100]}}
      - {subject: sagging, verdict: pass, values: {wave_moment: 2100000}}

  - name: a container ship just within 32.26 m takes its given wave moments
    change:
      ship_type: container_ship
      hull.block_coefficient: null
      midship_section.wave_hogging_knm: 1800000
      midship_section.wave_sagging_knm: 2200000
      hull.breadth_m: 32.25
    expect:
      - {subject: hogging, verdict: pass, values: {design_moment: 3660000, gamma_m: 1.05, gamma_db: 1.15}}
      - {subject: sagging, verdict: pass, values: {design_moment: 3840000, gamma_m: 1.05, gamma_db: 1}}

  - name: a container ship of exactly 32.26 m passes
    change:
      ship_type: container_ship
      hull.block_coefficient: null
      midship_section.wave_hogging_knm: 1800000
      midship_section.wave_sagging_knm: 2200000
      hull.breadth_m: 32.26
    expect: [{subject: hogging, verdict: pass}, {subject: sagging, verdict: pass}]

  - name: a wider one needs its whipping assessed, unless it fails anyway
    change:
      ship_type: container_ship
      hull.block_coefficient: null
      midship_section.wave_hogging_knm: 1800000
      midship_section.wave_sagging_knm: 3000000
      hull.breadth_m: 32.27
    expect: [{subject: hogging, verdict: review}, {subject: sagging, verdict: fail}]

  - name: just under 150 m there is no requirement
    change: {midship_section.rule_length_m: 149.9}
    expect: [{subject: hogging, verdict: info, says: "150 m"}, {subject: sagging, verdict: info, says: "150 m"}]

  - name: at 150 m there is, and the block coefficient is taken as at least 0.6
    change: {midship_section.rule_length_m: 150, hull.block_coefficient: 0.55}
    expect:
      - {subject: hogging, verdict: pass, values: {wave_coefficient: [8.9129, 0.0001], wave_moment: [731570, 10]}}
      - {subject: sagging, verdict: pass, values: {wave_coefficient: [8.9129, 0.0001], wave_moment: [919340, 10]}}

  - name: the wave coefficient at 290 m
    change: {midship_section.rule_length_m: 290}
    expect:
      - {subject: hogging, verdict: fail, values: {wave_coefficient: [10.718, 0.001]}}
      - {subject: sagging, verdict: fail}

  - name: the wave coefficient at 299 m
    change: {midship_section.rule_length_m: 299}
    expect: {subject: hogging, verdict: fail, values: {wave_coefficient: [10.74900, 0.00001]}}

  - name: the wave coefficient at 300 m
    change: {midship_section.rule_length_m: 300}
    expect: [{subject: hogging, verdict: fail, values: {wave_coefficient: 10.75}}, {subject: sagging, verdict: fail}]

  - name: the wave coefficient at 301 m
    change: {midship_section.rule_length_m: 301}
    expect: {subject: hogging, verdict: fail, values: {wave_coefficient: 10.75}}

  - name: the wave coefficient at 325 m
    change: {midship_section.rule_length_m: 325}
    expect: [{subject: hogging, verdict: fail, values: {wave_coefficient: 10.75}}, {subject: sagging, verdict: fail}]

  - name: the wave coefficient at 349 m
    change: {midship_section.rule_length_m: 349}
    expect: {subject: hogging, verdict: fail, values: {wave_coefficient: 10.75}}

  - name: the wave coefficient at 350 m
    change: {midship_section.rule_length_m: 350}
    expect: [{subject: hogging, verdict: fail, values: {wave_coefficient: 10.75}}, {subject: sagging, verdict: fail}]

  - name: the wave coefficient at 351 m
    change: {midship_section.rule_length_m: 351}
    expect: {subject: hogging, verdict: fail, values: {wave_coefficient: [10.74946, 0.00001]}}

  - name: the wave coefficient at 360 m
    change: {midship_section.rule_length_m: 360}
    expect:
      - {subject: hogging, verdict: fail, values: {wave_coefficient: [10.733, 0.001]}}
      - {subject: sagging, verdict: fail}

  - name: the wave coefficient at 500 m
    change: {midship_section.rule_length_m: 500}
    expect: {subject: hogging, verdict: fail, values: {wave_coefficient: 9.75}}

  - name: corners of just under 35 % of the area pass
    change:
      midship_section.elements:
        - {kind: stiffener, z_m: 0, count: 65, width_mm: 800, thickness_mm: 20, yield_mpa: 355, profile: flat,
           web_height_mm: 200, web_thickness_mm: 20}
        - {kind: stiffener, z_m: 18, count: 65, width_mm: 800, thickness_mm: 20, yield_mpa: 355, profile: flat,
           web_height_mm: 200, web_thickness_mm: 20}
        - {kind: corner, z_m: 0, count: 35, width_mm: 999, thickness_mm: 20, yield_mpa: 235}
        - {kind: corner, z_m: 18, count: 35, width_mm: 999, thickness_mm: 20, yield_mpa: 235}
    expect:
      - {subject: hogging, verdict: pass, values: {corner_share: [0.34977, 0.00001]}}
      - {subject: sagging, verdict: pass}

  - name: corners of exactly 35 % pass
    change:
      midship_section.elements:
        - {kind: stiffener, z_m: 0, count: 65, width_mm: 800, thickness_mm: 20, yield_mpa: 355, profile: flat,
           web_height_mm: 200, web_thickness_mm: 20}
        - {kind: stiffener, z_m: 18, count: 65, width_mm: 800, thickness_mm: 20, yield_mpa: 355, profile: flat,
           web_height_mm: 200, web_thickness_mm: 20}
        - {kind: corner, z_m: 0, count: 35, width_mm: 1000, thickness_mm: 20, yield_mpa: 235}
        - {kind: corner, z_m: 18, count: 35, width_mm: 1000, thickness_mm: 20, yield_mpa: 235}
    expect: [{subject: hogging, verdict: pass, values: {corner_share: 0.35}}, {subject: sagging, verdict: pass}]

  - name: more corners need a person
    change:
      midship_section.elements:
        - {kind: stiffener, z_m: 0, count: 65, width_mm: 800, thickness_mm: 20, yield_mpa: 355, profile: flat,
           web_height_mm: 200, web_thickness_mm: 20}
        - {kind: stiffener, z_m: 18, count: 65, width_mm: 800, thickness_mm: 20, yield_mpa: 355, profile: flat,
           web_height_mm: 200, web_thickness_mm: 20}
        - {kind: corner, z_m: 0, count: 35, width_mm: 1001, thickness_mm: 20, yield_mpa: 235}
        - {kind: corner, z_m: 18, count: 35, width_mm: 1001, thickness_mm: 20, yield_mpa: 235}
    expect:
      - {subject: hogging, verdict: review, values: {corner_share: [0.35023, 0.00001]}, says: Hard corners}
      - {subject: sagging, verdict: review, says: Hard corners}

  - name: a web thicker than it is high needs a person
    change: {"midship_section.elements[7].web_height_mm": 20, "midship_section.elements[7].web_thickness_mm": 200}
    expect:
      - {subject: hogging, verdict: review, says: not a thin strip}
      - {subject: sagging, verdict: review, says: not a thin strip}

  - name: each subject names only the loads that it needs
    change:
      midship_section.still_water_hogging_knm: null
      midship_section.full_load_sagging_knm: null
      hull.block_coefficient: null
    expect:
      - subject: hogging
        verdict: incomplete
        missing: [midship_section.still_water_hogging_knm, hull.block_coefficient]
      - subject: sagging
        verdict: incomplete
        missing: [midship_section.full_load_sagging_knm, hull.block_coefficient]

  - name: a container ship must give its breadth and wave moments
    change: {ship_type: container_ship, hull: null}
    expect:
      - {subject: hogging, verdict: incomplete, missing: [midship_section.wave_hogging_knm, hull.breadth_m]}
      - {subject: sagging, verdict: incomplete, missing: [midship_section.wave_sagging_knm, hull.breadth_m]}

  - name: absent scantlings are named even where there is no requirement
    change:
      ship_type: tug
      midship_section.web_frame_spacing_mm: null
      "midship_section.elements[0].flange_width_mm": null
    expect:
      - subject: hogging
        verdict: incomplete
        missing: [midship_section.web_frame_spacing_mm, "midship_section.elements[0].flange_width_mm"]
      - subject: sagging
        verdict: incomplete
        missing: [midship_section.web_frame_spacing_mm, "midship_section.elements[0].flange_width_mm"]
