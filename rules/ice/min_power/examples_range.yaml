# Illustrative ships on the edges of the range over which the formula was checked. The range gives only a note.
as_of: 2026-06-01
vessels:
  smallest:
    ice_class: IC
    hull: {length_bp_m: 65, breadth_m: 11, draught_m: 4}
    machinery: {main_engines: [{mcr_kw: 1000}], propellers: {count: 1, diameter_m: 1.8, pitch: controllable}}
    ice:
      hull_form:
        bulbous_bow: false
        bow_length_m: 9.75
        parallel_length_m: 16.25
        bow_area_m2: 64.35
        waterline_angle_deg: 15
        stem_angle_deg: 25
        bow_rake_deg: 10
        lower:
          draught_m: 4
          bow_length_m: 9.75
          parallel_length_m: 16.25
          bow_area_m2: 64.35
          waterline_angle_deg: 15
          stem_angle_deg: 25
          bow_rake_deg: 10
  largest:
    ice_class: IC
    hull: {length_bp_m: 250, breadth_m: 40, draught_m: 15}
    machinery: {main_engines: [{mcr_kw: 30000}], propellers: {count: 1, diameter_m: 11.25, pitch: controllable}}
    ice:
      hull_form:
        bulbous_bow: false
        bow_length_m: 100
        parallel_length_m: 187.5
        bow_area_m2: 2700
        waterline_angle_deg: 55
        stem_angle_deg: 90
        bow_rake_deg: 90
        lower:
          draught_m: 15
          bow_length_m: 100
          parallel_length_m: 187.5
          bow_area_m2: 2700
          waterline_angle_deg: 55
          stem_angle_deg: 90
          bow_rake_deg: 90

examples:
  - name: a ship on every lower edge, with exactly the least power, passes
    expect: {verdict: pass, values: {in_range: true, required_kw: 1000, upper_required_kw: [560.6, 0.1]}}

  - name: a kilowatt below the least power fails
    change: {"machinery.main_engines[0].mcr_kw": 999}
    expect: {verdict: fail}

  - name: below the least power fails even out of range
    change: {"machinery.main_engines[0].mcr_kw": 999, hull.length_bp_m: 60}
    expect: {verdict: fail, values: {in_range: false}}

  - name: IA Super needs 2800 kW
    change: {ice_class: IA Super, "machinery.main_engines[0].mcr_kw": 2799, hull.length_bp_m: 60}
    expect: {verdict: fail, values: {floor_kw: 2800}}

  - name: IA Super with 2800 kW passes out of range
    change: {ice_class: IA Super, "machinery.main_engines[0].mcr_kw": 2800, hull.length_bp_m: 60}
    expect: {verdict: pass, says: does not affect the verdict}

  - name: each parameter just below its range is named
    change:
      hull: {length_bp_m: 64.9, breadth_m: 10.9, draught_m: 3.99}
      machinery.propellers.diameter_m: 1.79
      ice.hull_form.lower.draught_m: 3.99
      ice.hull_form.bow_length_m: 9.7
      ice.hull_form.parallel_length_m: 16.2
      ice.hull_form.bow_area_m2: 63.6
      ice.hull_form.waterline_angle_deg: 14.9
      ice.hull_form.stem_angle_deg: 24.9
      ice.hull_form.bow_rake_deg: 9.9
    expect:
      verdict: pass
      says:
        - length L = 64.9
        - breadth B = 10.9
        - D_p/T = 0.4486
        - α = 14.9
        - φ1 = 24.9
        - φ2 = 9.9
        - draught T = 3.99
        - L_bow/L = 0.1495
        - L_par/L = 0.2496
        - A_wf/(L·B) = 0.08991

  - name: a ship on every upper edge passes
    vessel: largest
    expect: {verdict: pass, values: {in_range: true, required_kw: [10410.3, 0.1]}}

  - name: each parameter just above its range is named
    vessel: largest
    change:
      hull: {length_bp_m: 250.1, breadth_m: 40.1, draught_m: 15.1}
      machinery.propellers.diameter_m: 11.4
      ice.hull_form.bow_length_m: 101
      ice.hull_form.parallel_length_m: 188
      ice.hull_form.bow_area_m2: 2720
      ice.hull_form.waterline_angle_deg: 55.1
    expect:
      verdict: pass
      says:
        - length L = 250.1
        - breadth B = 40.1
        - D_p/T = 0.755
        - α = 55.1
        - draught T = 15.1
        - L_bow/L = 0.4038
        - L_par/L = 0.7517
        - A_wf/(L·B) = 0.2712

  - name: the lower waterline has the range too, and a shortfall outside it still fails
    vessel: largest
    change: {ice.hull_form.lower.draught_m: 3.9, "machinery.main_engines[0].mcr_kw": 5000}
    expect: {verdict: fail, says: "at the lower ice waterline: draught T = 3.9"}

  - name: the propeller is measured against the upper draught only
    vessel: largest
    change: {ice.hull_form.lower.draught_m: 8}
    expect: {verdict: pass, values: {in_range: true}}

  - name: IB needs 1000 kW however small the ship
    change: {ice_class: IB, "machinery.main_engines[0].mcr_kw": 999}
    expect: {verdict: fail, values: {h_m: 0.8, floor_kw: 1000}}
