# The vessels are invented. The expected figures were worked by a separate script, written from the formulas.
as_of: 2026-06-01
vessels:
  ferry:
    ship_type: roro_passenger
    hull: {length_bp_m: 56, length_wl_m: 58, breadth_m: 12.6, depth_m: 5.4}
    machinery: {service_speed_knots: 14.5}
    stability:
      keel_area_m2: 14
      loading_conditions:
        - name: Arrival
          displacement_t: 1360
          draught_m: 3.23
          kg_m: 5.58
          gm_m: 1.11
          heel_deg: [0, 5, 10, 15, 20, 25, 30, 35, 40, 45, 50, 55, 60]
          gz_m: [0, 0.097, 0.197, 0.3, 0.399, 0.462, 0.48, 0.457, 0.402, 0.319, 0.215, 0.095, -0.035]
          downflooding_deg: 44
          deck_edge_deg: 19
          windage_area_m2: 480
          windage_lever_m: 5.9
          passengers: 400
          crowd_offset_m: 4.6
examples:
  - name: a ferry withstands wind and rolling
    expect:
      verdict: pass
      values:
        steady_lever: [0.10698, 0.00001]
        gust_lever: [0.16047, 0.00001]
        fullness: [0.58218, 0.00001]
        roll_period: [10.471, 0.001]
        r: [1.1665, 0.0001]
        x1: 0.8
        x2: [0.92861, 0.00001]
        k: [0.8918, 0.00001]
        s: [0.075702, 0.000001]
        heel_limit: [15.2, 0.001]
        in_data_range: false
        roll_angle: [21.459, 0.001]
        steady_heel: [5.4992, 0.0001]
        gust_heel: [8.1737, 0.0001]
        limit_angle: 44
        area_a: [0.10017, 0.00001]
        area_b: [0.14032, 0.00001]
        ratio_ba: [1.4009, 0.0001]
        reserve: [1.4009, 0.0001]
        smooth_reserve: [1.4145, 0.0001]
        curve_gm: [1.113, 0.0001]
        widest_step: 5
      says: model tests
  - name: the administration may set another wind pressure
    change: {stability.approved_wind_pressure_pa: 300}
    expect: {verdict: pass, values: {steady_lever: [0.063681, 0.000001]}, says: 300 Pa}
  - name: "a high deck edge leaves the limit of 16°"
    change: {"stability.loading_conditions[0].deck_edge_deg": 25}
    expect: {verdict: pass, values: {heel_limit: 16}}
  - name: a low deck edge fails the steady heel
    change: {"stability.loading_conditions[0].deck_edge_deg": 6.8}
    expect: {verdict: fail, values: {heel_limit: 5.44, reserve: [0.98924, 0.00001]}}
  - name: a deck edge just high enough passes
    change: {"stability.loading_conditions[0].deck_edge_deg": 6.9}
    expect: {verdict: pass, values: {reserve: [1.0038, 0.0001]}}
  - name: early flooding leaves area b short
    change: {"stability.loading_conditions[0].downflooding_deg": 34}
    expect: {verdict: fail, values: {limit_angle: 34, ratio_ba: [0.96926, 0.00001]}}
  - name: area b just larger than area a passes
    change: {"stability.loading_conditions[0].downflooding_deg": 35}
    expect: {verdict: pass, values: {ratio_ba: [1.0213, 0.0001]}}
  - name: "the ratio b/a is compared with 1"
    change: {"stability.loading_conditions[0].downflooding_deg": 35}
    expect: {verdict: pass, limit: 1}
  - name: "area b ends at 50°"
    change: {"stability.loading_conditions[0].downflooding_deg": 70}
    expect: {verdict: pass, values: {limit_angle: 50, area_b: [0.15253, 0.00001]}}
  - name: area b ends where GZ falls below the gust lever
    change:
      "stability.loading_conditions[0].downflooding_deg": 70
      "stability.loading_conditions[0].windage_area_m2": 800
    expect: {verdict: fail, values: {limit_angle: [47.478, 0.001], area_b: [0.080518, 0.000001]}}
  - name: flooding before the gust heel leaves no area b
    change: {"stability.loading_conditions[0].downflooding_deg": 8}
    expect: {verdict: fail, values: {area_b: 0}}
  - name: a gust lever above the whole curve fails
    change: {"stability.loading_conditions[0].windage_area_m2": 1500}
    expect: {verdict: fail, values: {steady_heel: [16.733, 0.001], gust_heel: null, reserve: 0}, says: never reaches}
  - name: so does a steady lever above it
    change: {"stability.loading_conditions[0].windage_area_m2": 2500}
    expect: {verdict: fail, values: {steady_heel: null, reserve: 0}}
  - name: a list is carried over to windward
    change:
      "stability.loading_conditions[0].gz_m":
        [-0.02, 0.0771, 0.1773, 0.2807, 0.3802, 0.4439, 0.4627, 0.4406, 0.3867, 0.3049, 0.2021, 0.0835, -0.045]
    expect:
      verdict: pass
      values: {steady_heel: [6.4912, 0.0001], area_a: [0.10021, 0.00001], ratio_ba: [1.2919, 0.0001]}
  - name: a table that ends before area b is large enough is too short
    change:
      "stability.loading_conditions[0].heel_deg": [0, 5, 10, 15, 20, 25, 30]
      "stability.loading_conditions[0].gz_m": [0, 0.097, 0.197, 0.3, 0.399, 0.462, 0.48]
    expect:
      verdict: incomplete
      values: {limit_angle: 30, ratio_ba: [0.75297, 0.00001]}
      missing: ["stability.loading_conditions[0].gz_m"]
      says: too early
  - name: a table may end early if area b is already enough
    change:
      "stability.loading_conditions[0].heel_deg": [0, 5, 10, 15, 20, 25, 30, 35, 40]
      "stability.loading_conditions[0].gz_m": [0, 0.097, 0.197, 0.3, 0.399, 0.462, 0.48, 0.457, 0.402]
    expect: {verdict: pass, values: {limit_angle: 40}}
  - name: "the table must reach 30°"
    change:
      "stability.loading_conditions[0].heel_deg": [0, 5, 10, 15, 20, 25, 29.5]
      "stability.loading_conditions[0].gz_m": [0, 0.097, 0.197, 0.3, 0.399, 0.462, 0.48]
    expect: {verdict: incomplete, missing: ["stability.loading_conditions[0].gz_m"], says: "need it to 30°"}
  - name: it must do so even when GZ never reaches the gust lever
    change:
      "stability.loading_conditions[0].heel_deg": [0, 5, 10, 15, 20, 25, 29.5]
      "stability.loading_conditions[0].gz_m": [0, 0.097, 0.197, 0.3, 0.399, 0.462, 0.48]
      "stability.loading_conditions[0].windage_area_m2": 2500
    expect: {verdict: incomplete, missing: ["stability.loading_conditions[0].gz_m"], says: "need it to 30°"}
  - name: "a table to 30° is then enough to fail"
    change:
      "stability.loading_conditions[0].windage_area_m2": 2500
      "stability.loading_conditions[0].heel_deg": [0, 5, 10, 15, 20, 25, 30]
      "stability.loading_conditions[0].gz_m": [0, 0.097, 0.197, 0.3, 0.399, 0.462, 0.48]
    expect: {verdict: fail}
  - name: the table must cover the roll to windward
    change:
      "stability.loading_conditions[0].kg_m": 12
      stability.keel_area_m2: null
      "stability.loading_conditions[0].windage_area_m2": 100
      "stability.loading_conditions[0].heel_deg": [0, 5, 10, 15, 20, 25, 30]
      "stability.loading_conditions[0].gz_m": [0, 0.097, 0.197, 0.3, 0.399, 0.462, 0.48]
    expect: {verdict: incomplete, missing: ["stability.loading_conditions[0].gz_m"], says: "ends at 30°"}
  - name: a roll that outruns the table only on the smooth curve needs a finer table
    change:
      "stability.loading_conditions[0].kg_m": 7.96
      stability.keel_area_m2: null
      "stability.loading_conditions[0].gm_m": 2.4
      "stability.loading_conditions[0].heel_deg": [0, 5, 10, 15, 20, 25, 30]
      "stability.loading_conditions[0].gz_m": [0, 0.25, 0.42, 0.52, 0.58, 0.6, 0.6]
      "stability.loading_conditions[0].downflooding_deg": 30
    expect: {verdict: review, values: {smooth_reserve: null}, says: between the points}
  - name: a GM of 0 gives no roll period
    change: {"stability.loading_conditions[0].gm_m": 0}
    expect: {verdict: review, says: no roll period}
  - name: a GM just above 0 is worked
    change: {"stability.loading_conditions[0].gm_m": 0.01}
    expect: {verdict: review, values: {roll_period: [110.32, 0.01], smooth_reserve: [2.7612, 0.0001]}}
  - name: a curve with the wrong sign to windward leaves no area a
    change:
      "stability.loading_conditions[0].windage_area_m2": 20
      "stability.loading_conditions[0].heel_deg": [0, 1, 2, 20, 30, 40]
      "stability.loading_conditions[0].gz_m": [0, 0.02, -0.5, -0.5, 0.3, 0.4]
    expect: {verdict: review, says: no meaning}
  - name: a displacement above 1.1 times its box is probably in kN
    change: {"stability.loading_conditions[0].displacement_t": 2575}
    expect: {verdict: review, values: {fullness: [1.1023, 0.0001]}, says: not in kN}
  - name: a displacement just below that passes
    change: {"stability.loading_conditions[0].displacement_t": 2565}
    expect: {verdict: pass, values: {fullness: [1.098, 0.0001]}}
  - name: a windage lever of half the draught was measured from the waterline
    change: {"stability.loading_conditions[0].windage_lever_m": 1.615}
    expect: {verdict: review, says: half the draught}
  - name: a slightly longer one passes
    change: {"stability.loading_conditions[0].windage_lever_m": 1.62}
    expect: {verdict: pass}
  - name: "a sharp bilge takes k = 0.7"
    change: {stability.bilge: sharp}
    expect: {verdict: pass, values: {k: 0.7}}
  - name: "with no keels k is 1, and the waterline length alone gives the fullness"
    change: {stability.keel_area_m2: null, hull.length_bp_m: null}
    expect: {verdict: pass, values: {k: 1, fullness: [0.5621, 0.00001]}}
  - name: every absent input is named
    change:
      "stability.loading_conditions[0].displacement_t": null
      "stability.loading_conditions[0].kg_m": null
      "stability.loading_conditions[0].deck_edge_deg": null
      "stability.loading_conditions[0].windage_area_m2": null
      hull.breadth_m: null
    expect:
      verdict: incomplete
      missing:
        ["stability.loading_conditions[0].displacement_t", "stability.loading_conditions[0].kg_m",
        "stability.loading_conditions[0].deck_edge_deg", "stability.loading_conditions[0].windage_area_m2",
        hull.breadth_m]
