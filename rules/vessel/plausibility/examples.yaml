as_of: 2026-06-01
vessels:
  kamsarmax:
    ship_type: bulk_carrier
    dates: {contract: 2010-02-01, keel_laid: 2011-06-01, delivery: 2012-05-15}
    hull: {length_bp_m: 225.5, breadth_m: 32.26, draught_m: 14.43, deadweight_t: 82000, gross_tonnage: 43500}
    machinery: {main_engines: [{mcr_kw: 11060}]}
    energy:
      reference_speed_knots: 14.2
      annual_reports: [{name: "2025", year: 2025, distance_nm: 58400, fuel_t: {hfo: 7650, diesel: 700}}]
  bare: {}
examples:
  - name: an ordinary ship has no finding, although its CII is an E
    expect: []
  - name: a file with only a name has no finding
    vessel: bare
    expect: []
  - name: a ship with every particular given has no finding
    change:
      imo_number: "9074729"
      hull.length_oa_m: 229
      hull.length_wl_m: 227
      hull.depth_m: 20
      hull.lightweight_t: 13500
      hull.displacement_t: 95500
      hull.cargo_volume_m3: 97000
      machinery.propellers: {diameter_m: 7}
      ice: {propulsion: {power_kw: 11000}, hull_form: {draught_m: 14}}
      port_calls:
        - {name: Arrival, draught_m: 14, windage_area_m2: 2500,
           tugs: [{name: One, bollard_pull_tf: 60, power_kw: 3700}, {name: Two}, {bollard_pull_tf: 40}]}
    expect: []
  - name: a ratio on the edge of its range is in range
    vessel: {ship_type: tanker, hull: {length_wl_m: 120, breadth_m: 10}}
    expect: []
  - name: a ratio just beyond the edge is not
    vessel: {ship_type: tanker, hull: {length_oa_m: 120.1, breadth_m: 10}}
    expect: {verdict: review, values: {suspect: [length_breadth], length_breadth: 12.01}}
  - name: the ratios of a submersible are not checked
    change: {ship_type: submersible, hull.deadweight_t: 82}
    expect: []
  - name: a draught alone is compared with the propeller
    vessel: {hull: {draught_m: 5, lightweight_t: 900}, machinery: {propellers: {diameter_m: 0.4}}}
    expect: {verdict: review, values: {suspect: [propeller_draught], propeller_draught: 0.08}}

  - name: a point that separates thousands is caught, and the figure meant is offered
    change: {"energy.annual_reports[0].fuel_t.hfo": 7.65}
    expect:
      verdict: review
      values: {suspect: [fuel_intensity], fuel_intensity: [0.11365, 0.00001]}
      says: ["Did you mean energy.annual_reports[0].fuel_t.hfo = 7650 (1000 times as much)", figures in doubt]
  - name: a breadth in feet is offered in metres
    change: {hull.breadth_m: 105.8}
    expect: {verdict: review, says: "Did you mean hull.breadth_m = 32.246 (if the figure was in feet)?"}
  - name: a speed in km/h is offered in knots
    change: {energy.reference_speed_knots: 26.3}
    expect: {verdict: review, values: {suspect: [power_speed]}, says: energy.reference_speed_knots = 14.201}
  - name: a lost zero is offered back
    change: {hull.deadweight_t: 8200}
    expect: {verdict: review, says: "Did you mean hull.deadweight_t = 82000 (10 times as much)?"}
  - name: an extra zero is caught in the second report
    change: {"energy.annual_reports[1]": {name: "2024", year: 2024, distance_nm: 210000, fuel_t: {hfo: 2250}}}
    expect:
      verdict: review
      values: {suspect: [fuel_intensity, distance_hours], distance_hours: [1.6836, 0.0001]}
      says: "energy.annual_reports[1].distance_nm = 21000 (a tenth)"
  - name: kilograms are offered as tonnes when no commoner slip fits
    vessel: {ship_type: tug, hull: {length_bp_m: 30, breadth_m: 12, deadweight_t: 250000}}
    expect: {verdict: review, says: "Did you mean hull.deadweight_t = 250 (a thousandth)?"}
  - name: metres that were converted from feet are offered back
    change: {hull.length_bp_m: 68.73}
    expect: {verdict: review, says: hull.length_bp_m = 225.503}
  - name: knots that were converted from km/h are offered back
    vessel:
      ship_type: tanker
      hull: {deadweight_t: 1000}
      machinery: {main_engines: [{mcr_kw: 2900}]}
      energy: {reference_speed_knots: 7, annual_reports: [{name: "2025", distance_nm: 70000}]}
    expect: {verdict: review, values: {suspect: [power_speed, distance_hours]}, says: knots = 12.964}

  - name: every fuel counts by its carbon, and a biofuel as its fossil fuel
    change:
      "energy.annual_reports[0].fuel_t":
        {diesel: 10, lfo: 10, hfo: 10, propane: 10, butane: 10, ethane: 10, lng: 10, methanol: 10, ethanol: 10}
      "energy.annual_reports[0].biofuels": [{mass_t: 100, fossil_fuel: hfo}]
    expect: {verdict: review, values: {suspect: [fuel_intensity], fuel_intensity: [0.0278645, 0.0000001]}}
  - name: a year on biofuel alone is plausible
    change:
      "energy.annual_reports[0].fuel_t": null
      "energy.annual_reports[0].biofuels": [{mass_t: 7000, bio_mass_t: 7000, fossil_fuel: hfo}]
    expect: []
  - name: a ship under 5,000 GT has no CII to compare
    vessel:
      ship_type: general_cargo
      hull: {deadweight_t: 7000, gross_tonnage: 4999}
      energy: {annual_reports: [{name: "2025", distance_nm: 40000, fuel_t: {diesel: 2}}]}
    expect: []
  - name: a ship of 5,000 GT has one
    vessel:
      ship_type: general_cargo
      hull: {deadweight_t: 7000, gross_tonnage: 5000}
      energy: {annual_reports: [{name: "2025", distance_nm: 40000, fuel_t: {diesel: 2}}]}
    expect: {verdict: review, values: {suspect: [fuel_intensity], fuel_intensity: [0.001214, 0.000001]}}
  - name: of several items out of range, only the first is reported
    change:
      energy.annual_reports:
        - {name: "2024", year: 2024, distance_nm: 200000, fuel_t: {hfo: 190000}}
        - {name: "2025", year: 2025, distance_nm: 201000, fuel_t: {hfo: 199000}}
      escort.loading_conditions: [{name: Full, displacement_t: 9550}, {name: Light, displacement_t: 9000}]
      port_calls:
        - {name: In, draught_m: 1.4, windage_area_m2: 25, tugs: [{bollard_pull_tf: 50, power_kw: 400}]}
        - {name: Out, draught_m: 1.2, windage_area_m2: 20, tugs: [{bollard_pull_tf: 60, power_kw: 400}]}
    expect:
      verdict: review
      values:
        suspect: [fuel_intensity, fuel_power, distance_hours, displacement_box, draughts, windage_length, tug_pull]
        fuel_intensity: [8.6573, 0.0001]
        fuel_power: [1955.7, 0.1]
        distance_hours: [1.6034, 0.0001]
        displacement_box: [0.08876, 0.00001]
        draughts: [0.09702, 0.00001]
        windage_length: [0.11086, 0.00001]
        tug_pull: 12.5
  - name: a tanker with no stated speed is taken to make 15 knots
    vessel: {ship_type: tanker, energy: {annual_reports: [{name: "2025", distance_nm: 197640}]}}
    expect: {verdict: review, values: {distance_hours: 1.5}}
  - name: any other ship is taken to make 25 knots
    vessel: {energy: {annual_reports: [{name: "2025", distance_nm: 241560}]}}
    expect: {verdict: review, values: {distance_hours: 1.1}}

  - name: a permanent limit counts as the power
    vessel:
      ship_type: tanker
      hull: {deadweight_t: 27000}
      machinery: {main_engines: [{mcr_kw: 8000}]}
      energy: {propulsion_limit_kw: 900}
    expect: {verdict: review, values: {suspect: [power_size], power_size: 1}}
  - name: motors cannot give more than the engines that feed them
    vessel:
      machinery: {power_plant: diesel_electric, main_engines: [{mcr_kw: 4000}], propulsion_motors: {output_kw: 5000}}
    expect: {verdict: review, values: {suspect: [power_installed], power_installed: 1.25}}
  - name: a hybrid's batteries may give more than its engines
    vessel:
      machinery: {power_plant: hybrid, main_engines: [{mcr_kw: 4000}], propulsion_motors: {output_kw: 5000}}
      ice: {propulsion: {power_kw: 9000}}
    expect: []
  - name: a shaft motor adds to the power installed
    vessel:
      machinery: {main_engines: [{mcr_kw: 4000}], shaft_motor: {input_kw: 1000}}
      ice: {propulsion: {power_kw: 6000}}
    expect: {verdict: review, values: {suspect: [power_installed], power_installed: 1.2}}
  - name: a tug's loading conditions are compared with its hull
    vessel:
      hull: {length_wl_m: 40, breadth_m: 10, draught_m: 4}
      escort: {loading_conditions: [{name: Full, displacement_t: 900}, {name: Light, displacement_t: 82}]}
    expect: {verdict: review, values: {suspect: [displacement_box], displacement_box: 0.05}}
  - name: the rule length is one of the lengths
    vessel: {hull: {length_bp_m: 100}, midship_section: {rule_length_m: 320}}
    expect: {verdict: review, values: {suspect: [lengths], lengths: 3.2}}
  - name: the ice waterline is compared with the summer draught
    vessel: {hull: {draught_m: 8}, ice: {hull_form: {draught_m: 26}}}
    expect: {verdict: review, values: {suspect: [draughts], draughts: 3.25}}
  - name: on a diesel-electric ship the motors give the power in ice
    vessel:
      machinery: {power_plant: diesel_electric, main_engines: [{mcr_kw: 9000}], propulsion_motors: {output_kw: 5000}}
      ice: {propulsion: {power_kw: 6000}}
    expect: {verdict: review, values: {suspect: [power_installed], power_installed: 1.2}}
