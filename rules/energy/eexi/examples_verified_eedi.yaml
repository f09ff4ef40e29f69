# A verified EEDI as the attained EEXI. The vessels are illustrative.
as_of: 2026-06-01

examples:
  - name: a calculated pass stands as it is
    vessel: ship
    change: {energy.verified_eedi: 4.5, dates.contract: 2013-01-01}
    expect: {verdict: pass, values: {attained: [4.15564, 0.00001]}, actual: [4.1556, 0.0001]}
  - name: it stands in for a calculation that lacks an input
    vessel: ship
    change: {energy.verified_eedi: 4.5, dates.contract: 2013-01-01, energy.reference_speed_knots: null}
    expect:
      verdict: pass
      values: {required: [4.96507, 0.00001], reduction_pct: 20}
      actual: 4.5
      limit: [4.9651, 0.0001]
      says: not recomputed
  - name: it stands in for a plant that the method cannot work
    vessel: ship
    change:
      energy.verified_eedi: 4.5
      dates.contract: 2013-01-01
      machinery.shaft_generator_kw: 400
      machinery.shaft_motor: {input_kw: 500}
    expect: {verdict: pass, actual: 4.5}
  - name: it stands in for a calculation with a suspect cargo volume
    vessel: ship
    change:
      energy.verified_eedi: 4.5
      dates.contract: 2013-01-01
      ship_type: chemical_tanker
      hull.cargo_volume_m3: 250000
    expect: {verdict: pass, actual: 4.5}
  - name: it stands in for a calculation with a suspect displacement
    vessel: ship
    change:
      energy.verified_eedi: 4.5
      dates.contract: 2013-01-01
      ice_class: IC
      hull: {deadweight_t: 50000, length_bp_m: 190, breadth_m: 32, draught_m: 9, displacement_t: 62000}
    expect: {verdict: pass, actual: 4.5}
  - name: against a calculated fail it needs a person
    vessel: ship
    change: {energy.verified_eedi: 4.5, dates.contract: 2013-01-01, "machinery.main_engines[0].mcr_kw": 12000}
    expect: {verdict: review, values: {attained: [7.07752, 0.00001]}, says: which figure is right}
  - name: it does not serve above the required value
    vessel: ship
    change: {energy.verified_eedi: 4.97, dates.contract: 2013-01-01, energy.reference_speed_knots: null}
    expect: {verdict: incomplete, says: above the required}
  - name: it does not serve under a tenth of it
    vessel: ship
    change:
      energy.verified_eedi: 0.5
      dates.contract: 2013-01-01
      energy.reference_speed_knots: null
      hull.deadweight_t: 45000
    expect: {verdict: incomplete, says: slip of units}
  - name: it serves just over a tenth of it
    vessel: ship
    change: {energy.verified_eedi: 0.5, dates.contract: 2013-01-01, energy.reference_speed_knots: null}
    expect: {verdict: pass, actual: 0.5, limit: [4.9651, 0.0001]}
  - name: it does not serve on a ship from before phase 0
    vessel: ship
    change: {energy.verified_eedi: 4.5, dates.contract: 2012-12-31, energy.reference_speed_knots: null}
    expect: {verdict: incomplete, says: do not reach}
  - name: it does not serve without dates
    vessel: ship
    change: {energy.verified_eedi: 4.5, "machinery.main_engines[0].mcr_kw": 12000}
    expect: {verdict: fail, says: do not reach}
  - name: a type added later must be in phase 1
    vessel: lng
    change: {energy.verified_eedi: 4.5, dates.contract: 2015-08-31, energy.reference_speed_knots: null}
    expect: {verdict: incomplete, says: do not reach}
  - name: from then on it serves
    vessel: lng
    change: {energy.verified_eedi: 4.5, dates.contract: 2015-09-01, energy.reference_speed_knots: null}
    expect: {verdict: pass, actual: 4.5}
  - name: it does not serve with no required value
    vessel: ship
    change: {energy.verified_eedi: 4.5, dates.contract: 2013-01-01, hull.deadweight_t: 3000}
    expect: {verdict: info, says: no required EEXI}
  - name: it does not serve while the plant is not stated
    vessel: lng
    change: {energy.verified_eedi: 4.5, dates.contract: 2020-01-01, machinery.power_plant: null}
    expect: {verdict: incomplete, says: not settled}
