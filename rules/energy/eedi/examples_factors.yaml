# The correction factors of the 2022 edition. The vessels are illustrative.
as_of: 2026-06-01

examples:
  # Ice classes.
  - name: tanker of class IC
    vessel: formed
    change: {ship_type: tanker, ice_class: IC, "machinery.main_engines[0].mcr_kw": 11000}
    expect: {verdict: fail, values: {f_j: [0.9521, 0.00001], f_i: [1.067, 0.0001], f_m: 1}}
  - name: tanker of class IA Super
    vessel: formed
    change: {ship_type: tanker, ice_class: IA Super, "machinery.main_engines[0].mcr_kw": 11000}
    expect: {verdict: pass, values: {f_j: [0.81223, 0.00001], f_i: [1.0823, 0.0001], f_m: 1.05}}
  - name: bulk carrier of class IB
    vessel: formed
    change: {ship_type: bulk_carrier, ice_class: IB, "machinery.main_engines[0].mcr_kw": 11000}
    expect: {verdict: fail, values: {f_j: [0.87198, 0.00001], f_i: [1.0966, 0.0001], f_m: 1}}
  - name: refrigerated cargo of class Arc4
    vessel: formed
    change: {ship_type: refrigerated_cargo, ice_class: Arc4, "machinery.main_engines[0].mcr_kw": 11000}
    expect: {verdict: pass, values: {f_j: [0.94869, 0.00001], f_i: [1.0118, 0.0001], f_m: 1.05}}
  - name: container ship of class PC6
    vessel: formed
    change: {ship_type: container_ship, ice_class: PC6, "machinery.main_engines[0].mcr_kw": 11000}
    expect: {verdict: pass, values: {f_j: 1, f_i: [1.0197, 0.0001], f_m: 1.05}}
  - name: the reference fullness of a bulk carrier of 9,999 t
    vessel: formed
    change: {ship_type: bulk_carrier, ice_class: IC, hull.deadweight_t: 9999}
    expect: {verdict: info, values: {f_i: [1.0452, 0.0001]}}
  - name: the reference fullness of a bulk carrier of 10,000 t
    vessel: formed
    change: {ship_type: bulk_carrier, ice_class: IC, hull.deadweight_t: 10000}
    expect: {verdict: fail, values: {f_i: [1.072, 0.0001]}}
  - name: the reference fullness of a bulk carrier of 24,999 t
    vessel: formed
    change: {ship_type: bulk_carrier, ice_class: IC, hull.deadweight_t: 24999}
    expect: {verdict: fail, values: {f_i: [1.0683, 0.0001]}}
  - name: the reference fullness of a bulk carrier of 25,000 t
    vessel: formed
    change: {ship_type: bulk_carrier, ice_class: IC, hull.deadweight_t: 25000}
    expect: {verdict: fail, values: {f_i: [1.095, 0.0001]}}
  - name: the reference fullness of a bulk carrier of 54,999 t
    vessel: formed
    change: {ship_type: bulk_carrier, ice_class: IC, hull.deadweight_t: 54999}
    expect: {verdict: pass, values: {f_i: [1.0936, 0.0001]}}
  - name: the reference fullness of a bulk carrier of 55,000 t
    vessel: formed
    change: {ship_type: bulk_carrier, ice_class: IC, hull.deadweight_t: 55000}
    expect: {verdict: pass, values: {f_i: [1.147, 0.0001]}}
  - name: the reference fullness of a tanker of 24,999 t
    vessel: formed
    change: {ship_type: tanker, ice_class: IC, hull.deadweight_t: 24999}
    expect: {verdict: fail, values: {f_i: [1.0416, 0.0001]}}
  - name: the reference fullness of a tanker of 25,000 t
    vessel: formed
    change: {ship_type: tanker, ice_class: IC, hull.deadweight_t: 25000}
    expect: {verdict: fail, values: {f_i: [1.0683, 0.0001]}}
  - name: the reference fullness of a tanker of 54,999 t
    vessel: formed
    change: {ship_type: tanker, ice_class: IC, hull.deadweight_t: 54999}
    expect: {verdict: pass, values: {f_i: [1.0669, 0.0001]}}
  - name: the reference fullness of a tanker of 55,000 t
    vessel: formed
    change: {ship_type: tanker, ice_class: IC, hull.deadweight_t: 55000}
    expect: {verdict: pass, values: {f_i: [1.1069, 0.0001]}}
  - name: a cruise ship gets f_m alone
    vessel: cruise
    change: {ice_class: IA}
    expect: {verdict: pass, values: {f_i: 1, f_m: 1.05}}
  - name: a pass that rests on Ice1 needs a person
    vessel: formed
    change: {ice_class: Ice1, energy.reference_speed_knots: 11.8}
    expect:
      verdict: review
      values: {attained: [4.7857, 0.0001], attained_strict: [5.1065, 0.0001]}
      says: ice class Ice1
  - name: so does one that rests on a class above IA Super
    vessel: formed
    change: {ice_class: PC5, energy.polar_category: B, energy.reference_speed_knots: 11.8}
    expect: {verdict: review, values: {attained: [4.4934, 0.0001], attained_strict: [5.1065, 0.0001]}}

  # General cargo and ro-ro ships.
  - name: a general cargo ship with ice class and cranes
    vessel: coaster
    change: {ice_class: IA, energy.cranes: [{count: 2, swl_t: 60, reach_m: 16}]}
    expect: {verdict: pass, values: {f_j: [0.71853, 0.00001], f_i: [1.0859, 0.0001], f_l: [1.0205, 0.0001]}}
  - name: its Froude number is capped
    vessel: coaster
    change: {energy.reference_speed_knots: 20}
    expect: {verdict: pass, values: {f_j: [0.61348, 0.00001]}}
  - name: a pass that rests on ramps needs a person
    vessel: coaster
    change: {energy.roro_ramps_t: 1500, "machinery.main_engines[0].mcr_kw": 3500}
    expect:
      verdict: review
      values: {f_l: [1.1875, 0.0001], attained: [13.22, 0.001], attained_strict: [15.699, 0.001]}
      says: side loaders and ramps
  - name: and on Ice1 as well
    vessel: coaster
    change: {ice_class: Ice1, energy.side_loaders_t: 1500, "machinery.main_engines[0].mcr_kw": 4300}
    expect:
      verdict: review
      values: {attained: [12.848, 0.001], attained_strict: [19.287, 0.001]}
      says: Ice1 and for side loaders
  - name: a ro-ro cargo ship
    vessel: roro
    expect: {verdict: fail, values: {f_j: [0.3294, 0.00001]}}
  - name: a ro-ro passenger ship of 12,000 t and 48,000 GT
    vessel: roro
    change: {ship_type: roro_passenger, hull.gross_tonnage: 48000}
    expect: {verdict: pass, values: {f_j: [0.40432, 0.00001], f_c: 1}}
  - name: a ro-ro passenger ship of 12,000 t and 50,000 GT
    vessel: roro
    change: {ship_type: roro_passenger, hull.gross_tonnage: 50000}
    expect: {verdict: pass, values: {f_j: [0.40432, 0.00001], f_c: [1.0332, 0.0001]}}

  # Tankers and bulk carriers.
  - name: a shuttle tanker of 79,999 t
    vessel: ship
    change: {hull.deadweight_t: 79999, energy.shuttle_tanker: true}
    expect: {verdict: pass, values: {f_j: 1}}
  - name: a shuttle tanker of 80,000 t
    vessel: ship
    change: {hull.deadweight_t: 80000, energy.shuttle_tanker: true}
    expect: {verdict: pass, values: {f_j: 0.77}}
  - name: a shuttle tanker of 160,000 t
    vessel: ship
    change: {hull.deadweight_t: 160000, energy.shuttle_tanker: true}
    expect: {verdict: pass, values: {f_j: 0.77}}
  - name: a shuttle tanker of 160,001 t
    vessel: ship
    change: {hull.deadweight_t: 160001, energy.shuttle_tanker: true}
    expect: {verdict: pass, values: {f_j: 1}}
  - name: Common Structural Rules and voluntary strengthening
    vessel: ship
    change: {energy.common_structural_rules: true, hull.lightweight_t: 10000, energy.structural_enhancement_t: 500}
    expect: {verdict: pass, values: {f_i: [1.0262, 0.0001]}}
  - name: a chemical tanker of 48,999 t and 50,000 m³
    vessel: ship
    change: {ship_type: chemical_tanker, hull.deadweight_t: 48999, hull.cargo_volume_m3: 50000}
    expect: {verdict: pass, values: {f_c: [1.0003, 0.0001]}}
  - name: a chemical tanker of 49,000 t and 50,000 m³
    vessel: ship
    change: {ship_type: chemical_tanker, hull.deadweight_t: 49000, hull.cargo_volume_m3: 50000}
    expect: {verdict: pass, values: {f_c: 1}}
  - name: a bulk carrier of 54,999 t and 100,000 m³
    vessel: ship
    change: {ship_type: bulk_carrier, hull.deadweight_t: 54999, hull.cargo_volume_m3: 100000}
    expect: {verdict: pass, values: {f_c: [1.0938, 0.0001]}}
  - name: a bulk carrier of 55,000 t and 100,000 m³
    vessel: ship
    change: {ship_type: bulk_carrier, hull.deadweight_t: 55000, hull.cargo_volume_m3: 100000}
    expect: {verdict: pass, values: {f_c: 1}}

  # Likely slips of units.
  - name: power ten times too small
    vessel: ship
    change: {"machinery.main_engines[0].mcr_kw": 700}
    expect: {verdict: review, says: under a tenth}
  - name: cargo volume in barrels
    vessel: ship
    change: {ship_type: chemical_tanker, hull.cargo_volume_m3: 350000}
    expect: {verdict: review, says: cargo volume}
  - name: a cargo volume just over four times the deadweight is a likely slip
    vessel: ship
    change: {ship_type: chemical_tanker, hull.cargo_volume_m3: 200100}
    expect: {verdict: review, says: cargo volume}
  - name: one of exactly four times is not
    vessel: ship
    change: {ship_type: chemical_tanker, hull.cargo_volume_m3: 200000}
    expect: {verdict: pass, values: {f_c: [2.62502, 0.00001]}}
  - name: a block coefficient just under 0.3 is a likely slip
    vessel: formed
    change: {ice_class: IC, hull.length_bp_m: 300, hull.breadth_m: 42, hull.draught_m: 16.1}
    expect: {verdict: review, says: block coefficient}
  - name: one just over 0.3 is not
    vessel: formed
    change: {ice_class: IC, hull.length_bp_m: 300, hull.breadth_m: 42, hull.draught_m: 16}
    expect: {verdict: pass, values: {f_i: [2.68037, 0.00001]}}
  - name: a block coefficient above 1
    vessel: coaster
    change: {hull.draught_m: 5, "machinery.main_engines[0].mcr_kw": 3000}
    expect: {verdict: review, says: block coefficient}
  - name: a vehicle carrier with DWT/GT just over 0.3 takes the plain line
    vessel: any_type
    change: {ship_type: vehicle_carrier, hull.deadweight_t: 15500, hull.gross_tonnage: 50000}
    expect: {verdict: pass, values: {reference_line: [19.2603, 0.0001]}}
  - name: a ro-ro passenger ship with DWT/GT just over 0.25 has no capacity factor
    vessel: any_type
    change: {ship_type: roro_passenger, hull.deadweight_t: 5100}
    expect: {verdict: fail, values: {f_c: 1}}
  - name: a slow ro-ro ship has a power factor of 1
    vessel: any_type
    change: {ship_type: roro_cargo, hull.deadweight_t: 15000, energy.reference_speed_knots: 9}
    expect: {verdict: fail, values: {f_j: 1}}
  - name: the power factor of a fast general cargo ship follows its Froude number
    vessel: any_type
    change: {ship_type: general_cargo, hull.deadweight_t: 15000, energy.reference_speed_knots: 19}
    expect: {verdict: pass, values: {f_j: [0.738425, 0.000001]}}
  - name: each crane adds its own weight to the capacity
    vessel: any_type
    change: {ship_type: general_cargo, hull.deadweight_t: 5000, energy.cranes: [{count: 2, swl_t: 40, reach_m: 20}]}
    expect: {verdict: fail, values: {f_l: [1.02945, 0.00001]}}
  - name: a structural enhancement of half a tonne counts
    vessel: ship
    change: {energy.structural_enhancement_t: 0.5}
    expect: {verdict: pass, values: {f_i: 1.00001}}
  - name: the auxiliary power at 9,950 kW comes from the formula for its side of 10,000 kW
    vessel: ship
    change: {"machinery.main_engines[0].mcr_kw": 9950}
    expect: {verdict: fail, values: {p_ae: 497.5}}
  - name: the auxiliary power at 10,050 kW comes from the formula for its side of 10,000 kW
    vessel: ship
    change: {"machinery.main_engines[0].mcr_kw": 10050}
    expect: {verdict: fail, values: {p_ae: 501.25}}
  - name: a diesel-electric cruise ship takes its speed at three quarters of the motors' output
    vessel: cruise
    change: {hull.gross_tonnage: 150000}
    expect: {verdict: pass, values: {p_propulsion: 30000}}
