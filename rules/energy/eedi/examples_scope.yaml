# Who is covered, and in which phase. The vessels are illustrative.
as_of: 2026-06-01
vessels:
  ship:
    ship_type: tanker
    dates: {contract: 2021-01-01, delivery: 2023-06-01}
    hull: {deadweight_t: 50000}
    machinery: {main_engines: [{mcr_kw: 7000, sfc_g_kwh: 165, fuel: diesel}], auxiliary: {sfc_g_kwh: 210, fuel: diesel}}
    energy: {reference_speed_knots: 14.5}
  cruise:
    ship_type: cruise_passenger
    dates: {contract: 2021-01-01, delivery: 2023-06-01}
    hull: {gross_tonnage: 160000}
    machinery:
      power_plant: diesel_electric
      propulsion_motors: {output_kw: 40000, efficiency: 0.92}
      auxiliary: {sfc_g_kwh: 185, fuel: diesel}
    energy: {reference_speed_knots: 22, auxiliary_power_kw: 15000}
  lng:
    ship_type: lng_carrier
    dates: {contract: 2021-01-01, delivery: 2023-06-01}
    hull: {deadweight_t: 90000, cargo_volume_m3: 174000}
    machinery:
      main_engines: [{count: 2, mcr_kw: 12000, sfc_g_kwh: 170, fuel: diesel}]
      auxiliary: {sfc_g_kwh: 210, fuel: diesel}
      power_plant: diesel
    energy: {reference_speed_knots: 19.5, auxiliary_power_kw: 2500}

examples:
  - name: a tug is not covered
    change: {ship_type: tug}
    expect: {verdict: not_applicable}
  - name: without a type nothing is judged
    change: {ship_type: null}
    expect: {verdict: incomplete, missing: [ship_type]}
  - name: 399 GT is exempt
    change: {hull.gross_tonnage: 399}
    expect: {verdict: not_applicable}
  - name: 400 GT is covered
    change: {hull.gross_tonnage: 400}
    expect: {verdict: pass}
  - name: domestic trade is exempt
    change: {energy.international_voyages: false}
    expect: {verdict: not_applicable}
  - name: polar category A is exempt
    change: {energy.polar_category: A}
    expect: {verdict: not_applicable}
  - name: a class above IA Super must state its category
    change: {ice_class: Arc7}
    expect: {verdict: incomplete, missing: [energy.polar_category]}
  - name: a diesel-electric tanker is not covered
    change: {machinery.power_plant: diesel_electric}
    expect: {verdict: not_applicable}
  - name: an LNG carrier must state its plant
    vessel: lng
    change: {machinery.power_plant: null}
    expect: {verdict: incomplete, missing: [machinery.power_plant]}
  - name: a hybrid LNG carrier needs a person
    vessel: lng
    change: {machinery.power_plant: hybrid}
    expect: {verdict: review}
  - name: so does a steam cruise ship
    vessel: cruise
    change: {machinery.power_plant: steam_turbine, machinery.propulsion_motors: null}
    expect: {verdict: review}
  - name: an LNG carrier is not covered in phase 0
    vessel: lng
    change: {dates: {contract: 2015-08-31, delivery: 2019-08-31}}
    expect: {verdict: not_applicable}
  - name: and is covered a day later
    vessel: lng
    change: {dates: {contract: 2015-09-01, delivery: 2019-08-31}}
    expect: {verdict: pass, values: {phase: 1}}

  # Each date means "on or after".
  - name: a ship delivered before 2013 needs no other date
    change: {dates: {delivery: 2012-12-31}}
    expect: {verdict: not_applicable}
  - name: the last contract before phase 0
    change: {dates: {contract: 2012-12-31, delivery: 2015-06-30}}
    expect: {verdict: not_applicable}
  - name: phase 0 by contract
    change: {dates: {contract: 2013-01-01, delivery: 2015-06-30}}
    expect: {verdict: pass, values: {phase: 0, reduction_pct: 0}}
  - name: phase 0 by delivery
    change: {dates: {contract: 2012-12-31, delivery: 2015-07-01}}
    expect: {verdict: pass, values: {phase: 0}}
  - name: phase 0 by keel
    change: {dates: {keel_laid: 2013-07-01, delivery: 2015-06-30}}
    expect: {verdict: pass, values: {phase: 0}}
  - name: a day short of phase 1 by contract and delivery
    change: {dates: {contract: 2014-12-31, delivery: 2018-12-31}}
    expect: {verdict: pass, values: {phase: 0, reduction_pct: 0}}
  - name: phase 1 by contract
    change: {dates: {contract: 2015-01-01, delivery: 2018-12-31}}
    expect: {verdict: pass, values: {phase: 1, reduction_pct: 10}}
  - name: phase 1 by delivery
    change: {dates: {contract: 2014-12-31, delivery: 2019-01-01}}
    expect: {verdict: pass, values: {phase: 1}}
  - name: a day short of phase 1 by keel
    change: {dates: {keel_laid: 2015-06-30, delivery: 2018-12-31}}
    expect: {verdict: pass, values: {phase: 0}}
  - name: phase 1 by keel
    change: {dates: {keel_laid: 2015-07-01, delivery: 2018-12-31}}
    expect: {verdict: pass, values: {phase: 1}}
  - name: a day short of phase 2 by contract and delivery
    change: {dates: {contract: 2019-12-31, delivery: 2023-12-31}}
    expect: {verdict: pass, values: {phase: 1, reduction_pct: 10}}
  - name: phase 2 by contract
    change: {dates: {contract: 2020-01-01, delivery: 2023-12-31}}
    expect: {verdict: pass, values: {phase: 2, reduction_pct: 20}}
  - name: phase 2 by delivery
    change: {dates: {contract: 2019-12-31, delivery: 2024-01-01}}
    expect: {verdict: pass, values: {phase: 2}}
  - name: a day short of phase 2 by keel
    change: {dates: {keel_laid: 2020-06-30, delivery: 2023-12-31}}
    expect: {verdict: pass, values: {phase: 1}}
  - name: phase 2 by keel
    change: {dates: {keel_laid: 2020-07-01, delivery: 2023-12-31}}
    expect: {verdict: pass, values: {phase: 2}}
  - name: a day short of phase 3 by contract and delivery
    change: {dates: {contract: 2024-12-31, delivery: 2028-12-31}}
    expect: {verdict: pass, values: {phase: 2, reduction_pct: 20}}
  - name: phase 3 by contract
    change: {dates: {contract: 2025-01-01, delivery: 2028-12-31}}
    expect: {verdict: pass, values: {phase: 3, reduction_pct: 30}}
  - name: phase 3 by delivery
    change: {dates: {contract: 2024-12-31, delivery: 2029-01-01}}
    expect: {verdict: pass, values: {phase: 3}}
  - name: a day short of phase 3 by keel
    change: {dates: {keel_laid: 2025-06-30, delivery: 2028-12-31}}
    expect: {verdict: pass, values: {phase: 2}}
  - name: phase 3 by keel
    change: {dates: {keel_laid: 2025-07-01, delivery: 2028-12-31}}
    expect: {verdict: pass, values: {phase: 3}}
  - name: a contract outranks a later keel
    change: {dates: {contract: 2019-12-31, keel_laid: 2021-01-01, delivery: 2023-01-01}}
    expect: {verdict: pass, values: {phase: 1}}
  - name: a gas carrier of 15,000 t reaches phase 3 early
    change: {ship_type: gas_carrier, hull.deadweight_t: 15000, dates: {contract: 2022-04-01, delivery: 2025-01-01}}
    expect: {verdict: fail, values: {phase: 3}}
  - name: one of 14,999 t does not
    change: {ship_type: gas_carrier, hull.deadweight_t: 14999, dates: {contract: 2022-04-01, delivery: 2025-01-01}}
    expect: {verdict: fail, values: {phase: 2}}
  - name: a contract in phase 3 needs no delivery date
    change: {dates: {contract: 2025-01-01}}
    expect: {verdict: pass, values: {phase: 3}}
  - name: an earlier one does
    change: {dates.delivery: null}
    expect: {verdict: incomplete, missing: [dates.delivery]}
  - name: a delivery alone is not enough
    change: {dates.contract: null}
    expect: {verdict: incomplete, missing: [dates.contract]}

  # The edition follows the date of the check.
  - name: no edition before 2013
    as_of: 2012-12-31
    expect: {verdict: not_applicable, edition: null}
  - name: the last day of the 2012 edition
    as_of: 2022-03-31
    expect: {verdict: pass, edition: 2012, says: superseded}
  - name: the first day of the 2022 edition
    as_of: 2022-04-01
    expect: {verdict: pass, edition: 2022}
