# On the straight curve GZ is 0.04 m a degree and g·Δ is 9810 kN, so the figures can be worked by hand:
# φ_e = l / 0.04, A/B = (20 + φ_e) / (2·φ_e) and C/D = φ_d / (2·φ_e).
as_of: 2026-06-01
vessels:
  straight:
    escort:
      ratings: [{name: 10 knots, speed_knots: 10, heeling_moment_knm: 3924}]
      loading_conditions:
        - name: Full
          displacement_t: 1000
          heel_deg: [0, 10, 20, 30, 40]
          gz_m: [0, 0.4, 0.8, 1.2, 1.6]
          downflooding_deg: 45
  # Soft up to 15° and stiff beyond, so that the heel is the tightest criterion.
  tender:
    escort:
      ratings: [{name: 10 knots, heeling_moment_knm: 1962}]
      loading_conditions:
        - name: Full
          displacement_t: 1000
          heel_deg: [0, 10, 15, 20, 30, 40]
          gz_m: [0, 0.1, 0.2, 0.6, 0.9, 1.0]
          downflooding_deg: 45

examples:
  - name: a lever of 0.4 m on the straight curve passes
    expect:
      verdict: pass
      actual: 1.5
      limit: 1.25
      values:
        heeling_moment: 3924
        heeling_lever: 0.4
        equilibrium_heel: 10
        limit_angle: 40
        area_a: [0.104720, 0.000001]
        area_b: [0.069813, 0.000001]
        area_c: [0.558505, 0.000001]
        area_d: [0.279253, 0.000001]
        ratio_ab: 1.5
        ratio_cd: 2
        reserve: 1.2
      says: [A/B is 1.5, C/D is 2, heel is 10°, "highest rated speed, 10 knots"]

  - name: a box hull whose curve falls back below the lever fails
    origin: peer
    source: NavalToolbox 0.9.3, box hull 30 x 11 x 4.8 m
    change:
      escort.ratings[0].heeling_moment_knm: 3464.235
      escort.loading_conditions[0]:
        name: Box
        displacement_t: 1217.7
        heel_deg: [0, 5, 10, 15, 20, 25, 30, 35, 40]
        gz_m: [0, 0.1143, 0.2335, 0.342, 0.3699, 0.3503, 0.304, 0.2419, 0.2306]
        downflooding_deg: 60
    expect:
      verdict: fail
      values:
        equilibrium_heel: [12.603, 0.01]
        limit_angle: [31.128, 0.01]
        area_a: [0.04428, 0.0001]
        area_c: [0.14216, 0.0001]

  - name: A/B just above 1.25 passes
    change: {"escort.ratings[0].heeling_moment_knm": 5231}
    expect: {verdict: pass, says: states no steering force}
  - name: A/B of exactly 1.25 passes
    change: {"escort.ratings[0].heeling_moment_knm": 5232}
    expect: {verdict: pass, actual: 1.25, limit: 1.25, values: {reserve: 1}}
  - name: A/B just below 1.25 fails
    change: {"escort.ratings[0].heeling_moment_knm": 5233}
    expect: {verdict: fail, limit: 1.25}

  - name: C/D just above 1.4 passes
    change: {"escort.loading_conditions[0].downflooding_deg": 28.1}
    expect: {verdict: pass, actual: 1.405}
  - name: C/D of exactly 1.4 passes
    change: {"escort.loading_conditions[0].downflooding_deg": 28}
    expect: {verdict: pass, actual: 1.4, limit: 1.4, values: {limit_angle: 28, reserve: 1}}
  - name: C/D just below 1.4 fails
    change: {"escort.loading_conditions[0].downflooding_deg": 27.9}
    expect: {verdict: fail, actual: 1.395}

  - name: a heel just below 15° passes
    vessel: tender
    change: {"escort.ratings[0].heeling_moment_knm": 1961}
    expect: {verdict: pass}
  - name: a heel of exactly 15° passes
    vessel: tender
    expect: {verdict: pass, actual: 15, limit: 15, values: {ratio_ab: 2, ratio_cd: 2.53125, reserve: 1}}
  - name: a heel just above 15° fails
    vessel: tender
    change: {"escort.ratings[0].heeling_moment_knm": 1963}
    expect: {verdict: fail, limit: 15}

  - name: a heel just below 20° fails with its areas
    change: {"escort.ratings[0].heeling_moment_knm": 7808.76}
    expect: {verdict: fail, values: {equilibrium_heel: 19.9, ratio_ab: [1.00251, 0.00001]}}
  - name: a heel of 20° fails with no areas
    change: {"escort.ratings[0].heeling_moment_knm": 7848}
    expect: {verdict: fail, actual: 20, limit: 15, says: leaves no area A}
  - name: a lever above the whole curve fails
    change: {"escort.ratings[0].heeling_moment_knm": 16000}
    expect: {verdict: fail, values: {equilibrium_heel: null}, says: no equilibrium}
  - name: a curve that only touches the lever ends area C there
    change: {"escort.loading_conditions[0].gz_m": [0, 0.4, 0.3, 1.2, 1.6]}
    expect: {verdict: fail, values: {equilibrium_heel: 10, limit_angle: 10, ratio_ab: 0.875, ratio_cd: 0.5}}
  # C = (-0.1 + 0.4) / 2 · 10 + 30 = 31.5 m·deg against D = 16 m·deg.
  - name: area below the axis counts against C
    change: {"escort.loading_conditions[0].gz_m[0]": -0.1}
    expect: {verdict: pass, values: {ratio_cd: 1.96875}}
  - name: the greatest moment of all ratings is taken
    change: {"escort.ratings[1]": {name: 8 knots, speed_knots: 8, heeling_moment_knm: 5493.6}}
    expect: {verdict: fail, values: {heeling_moment: 5493.6, equilibrium_heel: 14}}

  - name: a shortfall on a keel laid before 2020 needs a person
    change: {"escort.ratings[0].heeling_moment_knm": 5493.6, dates.keel_laid: 2019-12-31}
    expect: {verdict: review, says: converted for towing}
  - name: no equilibrium on a keel laid before 2020 needs a person
    change: {"escort.ratings[0].heeling_moment_knm": 16000, dates.keel_laid: 2019-12-31}
    expect: {verdict: review, says: [no equilibrium, converted for towing]}
  - name: a shortfall on a keel laid on 1 January 2020 fails
    change: {"escort.ratings[0].heeling_moment_knm": 5493.6, dates.keel_laid: 2020-01-01}
    expect: {verdict: fail}
  - name: an older tug that meets the criteria passes
    change: {dates.keel_laid: 2010-05-01}
    expect: {verdict: pass}

  - name: a shortfall on a tug just under 24 m is left to its flag or class
    change: {"escort.ratings[0].heeling_moment_knm": 5493.6, hull.length_oa_m: 23.9}
    expect: {verdict: review, says: [criteria are not met, 23.9 m long, flag administration]}
  - name: no equilibrium on a tug under 24 m is left to its flag or class, whatever its age
    change: {"escort.ratings[0].heeling_moment_knm": 16000, hull.length_oa_m: 20, dates.keel_laid: 2010-05-01}
    expect: {verdict: review, says: [no equilibrium, 24 m and more]}
  - name: a shortfall on a tug of exactly 24 m fails
    change: {"escort.ratings[0].heeling_moment_knm": 5493.6, hull.length_oa_m: 24}
    expect: {verdict: fail}
  - name: a tug under 24 m that meets the criteria passes
    change: {hull.length_oa_m: 23.9}
    expect: {verdict: pass}

  # 1.025 · 25 · 10 · 4 = 1025 t
  - name: a displacement equal to that of the hull's box is believed
    change:
      hull: {length_wl_m: 25, breadth_m: 10, depth_m: 4}
      escort.loading_conditions[0].displacement_t: 1025
    expect: {verdict: pass}
  - name: a displacement above that of the hull's box is taken for kilonewtons
    change:
      hull: {length_wl_m: 25, breadth_m: 10, depth_m: 4}
      escort.loading_conditions[0].displacement_t: 1026
    expect: {verdict: review, says: [more than the 1025 t, not kN]}
  - name: without the depth a pass says that the displacement is taken as declared
    change: {hull: {length_wl_m: 25, breadth_m: 10}, "escort.loading_conditions[0].displacement_t": 1026}
    expect: {verdict: pass, says: displacement is taken as declared}

  - name: downflooding at 20° passes, and needs no curve beyond
    change:
      escort.ratings[0].heeling_moment_knm: 1962
      escort.loading_conditions[0].heel_deg: [0, 10, 20]
      escort.loading_conditions[0].gz_m: [0, 0.4, 0.8]
      escort.loading_conditions[0].downflooding_deg: 20
    expect: {verdict: pass, values: {ratio_cd: 2}}
  - name: downflooding just before 20° needs a person
    change: {"escort.ratings[0].heeling_moment_knm": 1962, "escort.loading_conditions[0].downflooding_deg": 19.9}
    expect: {verdict: review, says: floods at 19.9°}
  - name: a step just over 10° needs a person
    change: {"escort.loading_conditions[0].heel_deg[4]": 40.1}
    expect: {verdict: review, says: step of 10.1°}
  - name: a wide step beyond the limit angle does not matter
    change: {"escort.loading_conditions[0].heel_deg[5]": 70, "escort.loading_conditions[0].gz_m[5]": 0.5}
    expect: {verdict: pass}

  - name: a moment equal to the steering force on 1 m is believed
    change: {"escort.ratings[0].steering_force_kn": 770, "escort.ratings[0].heeling_moment_knm": 770}
    expect: {verdict: pass}
  - name: a moment below the claimed force on 1 m is taken for tonne-metres
    change: {"escort.ratings[0].steering_force_kn": 770, "escort.ratings[0].heeling_moment_knm": 769}
    expect: {verdict: review, says: not t·m}
  - name: a moment below the trial force on 1 m is taken for tonne-metres
    change: {"escort.ratings[0].trial.steering_force_kn": 770, "escort.ratings[0].heeling_moment_knm": 347}
    expect: {verdict: review, says: not t·m}

  - name: a curve that ends before 20° is incomplete
    change: {"escort.loading_conditions[0].heel_deg": [0, 5, 10, 15, 19.9]}
    expect: {verdict: incomplete, missing: ["escort.loading_conditions[0].gz_m"], says: ends at 19.9°}
  - name: a curve that ends before the limit angle is incomplete
    change: {"escort.loading_conditions[0].heel_deg[4]": 39.9}
    expect: {verdict: incomplete, missing: ["escort.loading_conditions[0].gz_m"], says: needs it to 40°}
  - name: the downflooding angle is never assumed
    change: {"escort.loading_conditions[0].downflooding_deg": null, escort.ratings: null}
    expect: {verdict: incomplete, missing: ["escort.loading_conditions[0].downflooding_deg", escort.ratings]}
  - name: a tug with no loading conditions is incomplete
    change: {escort.loading_conditions: null}
    expect: {verdict: incomplete, missing: [escort.loading_conditions]}
  - name: a tug with neither loading conditions nor ratings is asked for both
    change: {escort.loading_conditions: null, escort.ratings: null, escort.stage: final}
    expect: {verdict: incomplete, missing: [escort.loading_conditions, escort.ratings]}
