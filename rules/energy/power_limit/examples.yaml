# The vessels are illustrative. Each limit was found by a separate script that edits the file and checks EEXI.
as_of: 2026-06-01
vessels:
  ship:
    ship_type: bulk_carrier
    dates: {delivery: '2011-01-01'}
    hull: {deadweight_t: 80000}
    machinery:
      main_engines: [{mcr_kw: 11000, sfc_g_kwh: 170, fuel: diesel}]
      auxiliary: {sfc_g_kwh: 210, fuel: diesel}
    energy: {reference_speed_knots: 14.2}

examples:
  - name: the greatest limit that passes
    expect:
      verdict: info
      values:
        {limit_kw: 7157, limit_pct: [65.0636, 0.0001], v_ref: [12.7274, 0.0001], attained: [3.5269, 0.0001],
         speed_source: scaled, sfc_sources: [unlimited], minimum_kw: null, below_ice_power: null}
      says: machinery.main_engines[0].limited_sfc_g_kwh = 170
  - name: each engine gets the same share
    change:
      machinery.main_engines:
        - {count: 2, mcr_kw: 4000, sfc_g_kwh: 175, fuel: diesel}
        - {mcr_kw: 3000, sfc_g_kwh: 180, fuel: diesel}
    expect: {verdict: info, values: {limit_kw: 6751, limit_pct: [61.3727, 0.0001]}, says: '2 × '}
  - name: a limit that is too high is replaced, with its speed
    change:
      "machinery.main_engines[0].limited_mcr_kw": 9000
      "machinery.main_engines[0].limited_sfc_g_kwh": 174
      energy.limited_speed_knots: 13.7
    expect: {verdict: info, values: {limit_kw: 6897, sfc_sources: [limited]}, says: remove energy.limited_speed_knots}
  - name: a ship that fails only with its limit needs none
    change:
      energy.reference_speed_knots: 17.5
      "machinery.main_engines[0].limited_mcr_kw": 9500
      "machinery.main_engines[0].limited_sfc_g_kwh": 174
      energy.limited_speed_knots: 13
    expect: {verdict: info, values: {limit_kw: 11000, limit_pct: 100}, says: with no limit}
  - name: the approximations stand in for the speed and the consumption
    change: {energy: {eexi_approximations: true}, 'machinery.main_engines[0].sfc_g_kwh': null}
    expect:
      verdict: info
      values: {limit_kw: 6039, speed_source: approximated, sfc_sources: [approximated]}
      says: 190 g/kWh
  - name: a shaft generator is judged at its stricter end
    change: {machinery.shaft_generator_kw: 600}
    expect: {verdict: info, values: {limit_kw: 7485}, says: stricter reading}
  - name: a dual-fuel engine copies its figures on gas
    change:
      "machinery.main_engines[0].gas_mode": {fuel: lng, sfc_g_kwh: 165, pilot_sfc_g_kwh: 8}
      "machinery.main_engines[0].sfc_g_kwh": null
      energy.fuel_tanks: [{fuel: lng, volume_m3: 3000}, {fuel: diesel, volume_m3: 300}]
      energy.reference_speed_knots: 13
    expect: {verdict: info, values: {limit_kw: 7506, sfc_sources: [unlimited]}, says: 165 g/kWh on gas}
  - name: a dual-fuel engine keeps the figures given for a limit
    change:
      "machinery.main_engines[0].gas_mode":
        fuel: lng
        sfc_g_kwh: 165
        pilot_sfc_g_kwh: 8
        limited_sfc_g_kwh: 168
        limited_pilot_sfc_g_kwh: 9
      "machinery.main_engines[0].sfc_g_kwh": null
      energy.fuel_tanks: [{fuel: lng, volume_m3: 3000}, {fuel: diesel, volume_m3: 300}]
      energy.reference_speed_knots: 13
    expect: {verdict: info, values: {limit_kw: 7228, sfc_sources: [limited]}, says: 168 g/kWh on gas}
  - name: the limit is under the minimum propulsion power
    change:
      dates: {contract: '2015-06-01', delivery: '2017-06-01'}
      energy:
        speed_power_curve:
          - {power_kw: 3000, speed_knots: 10.14}
          - {power_kw: 6000, speed_knots: 12.77}
          - {power_kw: 9000, speed_knots: 14.62}
    expect:
      verdict: info
      values: {limit_kw: 7157, speed_source: curve, minimum_kw: 9478.3, below_minimum_power: true}
      says: level 2
  - name: the limit is under the power for the ice class
    change:
      ice_class: IB
      dates.keel_laid: '2001-03-01'
      dates.delivery: '2002-05-01'
      ship_type: tanker
      ice: {hull_form: {stem_angle_deg: 70, bulbous_bow: false}}
      hull: {deadweight_t: 37000, length_bp_m: 176, breadth_m: 27.4, draught_m: 11.2, displacement_t: 45800}
      machinery.propellers: {count: 1, pitch: fixed}
    expect:
      verdict: info
      values: {limit_kw: 5077, ice_required_kw: [9249.6, 2.8], below_ice_power: true}
      says: can no longer pass
  - name: the power for the ice class is not checked without its inputs
    change:
      ice_class: IC
      hull: {deadweight_t: 80000, length_bp_m: 222, breadth_m: 32.2, draught_m: 14.4, displacement_t: 92000}
    expect: {verdict: info, values: {limit_kw: 7444}, says: was not checked}
  - name: no limit is enough when the auxiliary load is great
    change: {energy.auxiliary_power_kw: 6000}
    expect: {verdict: info, values: {limit_kw: null}, says: No power limit is enough}
  - name: a curve that does not reach the limit needs a person
    change: {energy: {speed_power_curve: [{power_kw: 7000, speed_knots: 13.44}, {power_kw: 9000, speed_knots: 14.62}]}}
    expect: {verdict: review, says: outside the speed-power curve}
  - name: a shaft motor needs a person
    change: {machinery.shaft_motor: {input_kw: 500, efficiency: 0.95, generator_efficiency: 0.95}}
    expect: {verdict: review, says: shaft motor}
  - name: a speed given only for another limit is not enough
    change:
      energy: {limited_speed_knots: 13.5}
      "machinery.main_engines[0].limited_mcr_kw": 9000
      "machinery.main_engines[0].limited_sfc_g_kwh": 174
    expect: {verdict: incomplete, missing: [energy.reference_speed_knots]}
  - name: the speed is named when the section holds other fields too
    change:
      energy: {limited_speed_knots: 13.5, international_voyages: true}
      "machinery.main_engines[0].limited_mcr_kw": 9000
      "machinery.main_engines[0].limited_sfc_g_kwh": 174
    expect: {verdict: incomplete, missing: [energy.reference_speed_knots]}
  - name: a diesel-electric ship is not covered
    change:
      ship_type: cruise_passenger
      hull: {gross_tonnage: 40000}
      machinery.power_plant: diesel_electric
      machinery.propulsion_motors: {output_kw: 20000, efficiency: 0.92}
      energy.auxiliary_power_kw: 6000
    expect: {verdict: review, says: propulsion motors}
  - name: an unsettled EEXI comes first
    change: {energy: {speed_power_curve: [{power_kw: 3000, speed_knots: 10.14}, {power_kw: 6000, speed_knots: 12.77}]}}
    expect: {verdict: review, says: Settle the EEXI finding first}
  - name: what EEXI lacks is named
    change: {machinery.auxiliary.sfc_g_kwh: null}
    expect: {verdict: incomplete, missing: [machinery.auxiliary.sfc_g_kwh]}
  - name: a ship that passes needs no limit
    change: {energy.reference_speed_knots: 17.5}
    expect: {verdict: not_applicable}
  - name: a tug needs no limit
    change: {ship_type: tug}
    expect: {verdict: not_applicable}
