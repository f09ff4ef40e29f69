as_of: 2026-06-01
vessels:
  bare: {}
  bulker:
    ship_type: bulk_carrier
    hull: {deadweight_t: 81000}
    machinery: {main_engines: [{mcr_kw: 10000}]}
    energy: {speed_power_curve: [{speed_knots: 12, power_kw: 4100}, {speed_knots: 14, power_kw: 7500}]}
  box:
    ship_type: tanker
    hull: {breadth_m: 32, depth_m: 18}
    midship_section:
      elements:
        - {name: Bottom, z_m: 0, count: 40, width_mm: 800}
        - {name: Deck, z_m: 18, count: 40, width_mm: 800}
  tug:
    hull: {length_wl_m: 30}
    escort: {tow_point_x_m: 9, thruster_x_m: -13, tow_point_z_m: 6.8, thruster_z_m: 1.3}
examples:
  - name: one tug is listed twice, in whatever case
    change: {port_calls: [{name: Docking, tugs: [{name: Tug One}, {name: Other}, {name: TUG ONE}]}]}
    expect: {verdict: review, values: {suspect: [duplicate_name]}, says: "port_calls[0].tugs lists “TUG ONE” twice"}
  - name: a Cyrillic letter that looks Latin does not make a second tug
    change: {port_calls: [{name: Docking, tugs: [{name: Bow tug}, {name: "B\u043ew tug"}]}]}
    expect: {verdict: review, values: {suspect: [duplicate_name]}}
  - name: nor does a Latin letter in a Russian name, in another case
    change: {port_calls: [{name: Docking, tugs: [{name: Нева}, {name: "\u0048ЕВА"}]}]}
    expect: {verdict: review, values: {suspect: [duplicate_name]}}
  - name: nor does a Greek letter
    change: {port_calls: [{name: Docking, tugs: [{name: Atlas}, {name: "\u0391tlas"}]}]}
    expect: {verdict: review, values: {suspect: [duplicate_name]}}
  - name: tugs that are lettered in Russian are different tugs
    change: {port_calls: [{name: Docking, tugs: [{name: Буксир А}, {name: Буксир Б}, {name: Буксир В}]}]}
    expect: []
  - name: a look-alike letter and an invisible character do not make a second element
    vessel: box
    change: {"midship_section.elements[1].name": "B\u043et\u200btom"}
    expect: {verdict: review, values: {suspect: [duplicate_name]}}
  - name: elements whose numbers differ by a point are different elements
    vessel: box
    change: {"midship_section.elements[0].name": L 1.1, "midship_section.elements[1].name": L 11}
    expect: []
  - name: a displacement typed in thousands of tonnes is less than the oil on board
    change: {port_calls: [{name: In}, {name: Out, oil_cargo_t: 90000, displacement_t: 110}]}
    expect: {verdict: review, values: {suspect: [oil_cargo]}, says: "port_calls[1].oil_cargo_t is 90000 t"}
  - name: the oil is held against the ship's displacement when the call gives none
    change: {hull.displacement_t: 9000, port_calls: [{name: In, oil_cargo_t: 9000}]}
    expect: {verdict: review, values: {suspect: [oil_cargo]}}
  - name: oil that weighs less than the ship is let through
    change: {port_calls: [{name: In, oil_cargo_t: 90000, displacement_t: 110000}]}
    expect: []
  - name: one tug may serve two calls
    change: {port_calls: [{name: In, tugs: [{name: Tug One}]}, {name: Out, tugs: [{name: Tug One}]}]}
    expect: []
  - name: one element is listed twice
    vessel: box
    change: {"midship_section.elements[1].name": Bottom}
    expect: {verdict: review, values: {suspect: [duplicate_name]}, says: “Bottom” twice}
  - name: an element with a Russian name is listed twice, and is quoted as written
    vessel: box
    change: {"midship_section.elements[0].name": Днище, "midship_section.elements[1].name": Днище}
    expect: {verdict: review, values: {suspect: [duplicate_name]}, says: “Днище” twice}
  - name: seven zeros are no IMO number, on a submersible either
    change: {imo_number: "0000000", ship_type: submersible}
    expect: {verdict: review, values: {suspect: [imo_placeholder]}}

  - name: a contract of 1900-01-01 is a placeholder
    change: {dates.contract: 1900-01-01}
    expect: {verdict: review, values: {suspect: [build_dates]}, says: "dates.contract is 1900-01-01, which looks like"}
  - name: the year 2024 in a date cell is a day of 1905
    change: {dates.keel_laid: 1905-07-16}
    expect: {verdict: review, says: "dates.keel_laid is 1905-07-16, which looks like"}
  - name: a delivery in 2099 is a placeholder
    change: {dates.delivery: 2099-12-31}
    expect: {verdict: review, says: "dates.delivery is 2099-12-31, which looks like"}
  - name: a contract before 1950 is doubted
    change: {dates.contract: 1949-12-31}
    expect: {verdict: review, says: before 1950}
  - name: a contract of 1950 is not
    change: {dates.contract: 1950-01-01}
    expect: []
  - name: no ship is built in a month
    change: {dates: {contract: 2020-03-01, delivery: 2020-04-01}}
    expect: {verdict: review, says: within a month}
  - name: a day more than a month is let through
    change: {dates: {contract: 2020-03-01, delivery: 2020-04-02}}
    expect: []
  - name: thirty years are let through
    change: {dates: {contract: 1992-01-01, delivery: 2022-01-01}}
    expect: []
  - name: more than thirty years are doubted
    change: {dates: {contract: 1992-01-01, delivery: 2022-01-02}}
    expect: {verdict: review, says: more than 30 years}

  - name: a ship reports no year before that of its delivery
    change: {dates.delivery: 2024-05-01, energy.annual_reports: [{name: a, year: 2024}, {name: b, year: 2023}]}
    expect: {verdict: review, values: {suspect: [report_year]}, says: "energy.annual_reports[1].year is 2023"}
  - name: a poor year that has not begun may be mistyped
    vessel: bulker
    change:
      hull.gross_tonnage: 44000
      energy.annual_reports: [{name: a, year: 2027, distance_nm: 55000, fuel_t: {hfo: 8000}}]
    expect: {verdict: review, values: {suspect: [report_year]}, says: rated D or E}
  - name: a good year that has not begun is a forecast
    vessel: bulker
    change:
      hull.gross_tonnage: 44000
      energy.annual_reports: [{name: a, year: 2027, distance_nm: 55000, fuel_t: {hfo: 4000}}]
    expect: []

  - name: a speed 3 % above the curve is let through
    vessel: bulker
    change: {energy.reference_speed_knots: 14.42}
    expect: []
  - name: a speed more than 3 % above the curve is doubted
    vessel: bulker
    change: {energy.reference_speed_knots: 14.43}
    expect: {verdict: review, values: {suspect: [speed_curve]}, says: [at 7500 kW, no more than 14 knots]}
  - name: less power than the curve's first point cannot give more speed
    vessel: bulker
    change: {energy.reference_speed_knots: 12.5, "machinery.main_engines[0].mcr_kw": 5000}
    expect: {verdict: review, values: {suspect: [speed_curve]}, says: no more than 12 knots}
  - name: between two points the speed is read from the curve
    vessel: bulker
    change: {energy.reference_speed_knots: 13.1, "machinery.main_engines[0].mcr_kw": 7000}
    expect: []
  - name: beyond its last point the curve says nothing
    vessel: bulker
    change: {energy.reference_speed_knots: 16, "machinery.main_engines[0].mcr_kw": 14000}
    expect: []
  - name: without the power the curve says nothing
    vessel: bulker
    change: {energy.reference_speed_knots: 16, machinery: null}
    expect: []
  - name: the whole auxiliary load may be saved
    vessel: bulker
    change: {energy.innovations: [{kind: auxiliary, power_kw: 1000, availability: 0.5}]}
    expect: []
  - name: more than the auxiliary load cannot be saved
    vessel: bulker
    change: {energy.innovations: [{kind: auxiliary, power_kw: 501, availability: 1}]}
    expect: {verdict: review, values: {suspect: [auxiliary_saving]}, says: load of 500 kW}

  - name: a section that fits its hull has no finding
    vessel: box
    expect: []
  - name: heights in feet do not fit the depth
    vessel: box
    change: {"midship_section.elements[1].z_m": 59}
    expect: {verdict: review, values: {suspect: [midship_fit]}, says: hull.depth_m is 18}
  - name: a section of less than half the depth does not fit
    vessel: box
    change: {"midship_section.elements[1].z_m": 8.9}
    expect: {verdict: review, values: {suspect: [midship_fit]}}
  - name: a passenger ship's girder may reach far above its depth
    vessel: box
    change: {ship_type: passenger, hull.depth_m: 11, "midship_section.elements[1].z_m": 45}
    expect: []
  - name: with no depth the height is compared with the breadth
    vessel: box
    change: {hull.depth_m: null, "midship_section.elements[1].z_m": 45}
    expect: {verdict: review, values: {suspect: [midship_fit]}, says: hull.breadth_m is 32}
  - name: a passenger ship may be higher than it is wide
    vessel: box
    change: {ship_type: passenger, hull.depth_m: null, "midship_section.elements[1].z_m": 45}
    expect: []
  - name: a bottom of 32 m does not fit a breadth of 3.2 m
    vessel: box
    change: {hull.breadth_m: 3.2}
    expect: {verdict: review, values: {suspect: [midship_fit]}, says: hull.breadth_m = 32 (10 times as much)}
  - name: the plating must at least span the breadth
    vessel: box
    change: {hull.breadth_m: 105}
    expect: {verdict: review, values: {suspect: [midship_fit]}, says: is 64 m wide}
  - name: with no hull there is nothing to fit
    vessel: box
    change: {hull: null}
    expect: []

  - name: a tow point above the propellers and within the hull has no finding
    vessel: tug
    expect: []
  - name: a tow point below the propellers is doubted
    vessel: tug
    change: {escort.tow_point_z_m: 1.2}
    expect: {verdict: review, values: {suspect: [tow_geometry]}, says: below the propellers}
  - name: a tow point beyond the end of the hull is doubted
    vessel: tug
    change: {escort.tow_point_x_m: 18.1}
    expect: {verdict: review, says: escort.tow_point_x_m is 18.1 m from midships}
  - name: so are thrusters beyond the other end
    vessel: tug
    change: {escort.thruster_x_m: -18.1}
    expect: {verdict: review, says: escort.thruster_x_m is -18.1 m from midships}

  - name: ordinary materials have no finding, and one of no named kind is not checked
    change:
      pressure_shells:
        - {name: a, material: {kind: carbon_steel, elastic_modulus_mpa: 199000, yield_mpa: 280, tensile_mpa: 470}}
        - {name: b, material: {kind: other, elastic_modulus_mpa: 3000}}
        - {name: c}
    expect: []
  - name: carbon steel cannot have a modulus of 70,000 MPa
    change: {pressure_shells: [{name: a, material: {kind: carbon_steel, elastic_modulus_mpa: 70000}}]}
    expect: {verdict: review, values: {suspect: [material]}, says: has 130000 to 225000 MPa}
  - name: carbon steel does not yield only as it breaks
    change: {pressure_shells: [{name: a, material: {kind: carbon_steel, yield_mpa: 400, tensile_mpa: 400}}]}
    expect: {verdict: review, values: {suspect: [material]}, says: ratio is 0.25 to 0.99.}
  - name: austenitic steel cannot have a modulus of 70,000 MPa
    change: {pressure_shells: [{name: a, material: {kind: austenitic_steel, elastic_modulus_mpa: 70000}}]}
    expect: {verdict: review, values: {suspect: [material]}, says: has 130000 to 225000 MPa}
  - name: austenitic steel does not yield only as it breaks
    change: {pressure_shells: [{name: a, material: {kind: austenitic_steel, yield_mpa: 400, tensile_mpa: 400}}]}
    expect: {verdict: review, values: {suspect: [material]}, says: ratio is 0.2 to 0.99.}
  - name: aluminium cannot have a modulus of 206,000 MPa
    change: {pressure_shells: [{name: a, material: {kind: aluminium, elastic_modulus_mpa: 206000}}]}
    expect: {verdict: review, values: {suspect: [material]}, says: has 50000 to 90000 MPa}
  - name: aluminium does not yield only as it breaks
    change: {pressure_shells: [{name: a, material: {kind: aluminium, yield_mpa: 400, tensile_mpa: 400}}]}
    expect: {verdict: review, values: {suspect: [material]}, says: ratio is 0.2 to 0.99.}
  - name: titanium cannot have a modulus of 206,000 MPa
    change: {pressure_shells: [{name: a, material: {kind: titanium, elastic_modulus_mpa: 206000}}]}
    expect: {verdict: review, values: {suspect: [material]}, says: has 70000 to 135000 MPa}
  - name: titanium does not yield only as it breaks
    change: {pressure_shells: [{name: a, material: {kind: titanium, yield_mpa: 400, tensile_mpa: 400}}]}
    expect: {verdict: review, values: {suspect: [material]}, says: ratio is 0.4 to 0.99.}

  - name: a section twice as high as the depth is let through
    vessel: box
    change: {"midship_section.elements[1].z_m": 36}
    expect: []
  - name: a section just over twice the depth does not fit
    vessel: box
    change: {"midship_section.elements[1].z_m": 36.1}
    expect: {verdict: review, values: {suspect: [midship_fit]}}
  - name: a section half as high as the depth is let through
    vessel: box
    change: {"midship_section.elements[1].z_m": 9}
    expect: []
  - name: a vehicle carrier may be five times as high as its depth
    vessel: box
    change: {ship_type: vehicle_carrier, hull.depth_m: 10, "midship_section.elements[1].z_m": 50}
    expect: []
  - name: a vehicle carrier may be no higher than that
    vessel: box
    change: {ship_type: vehicle_carrier, hull.depth_m: 10, "midship_section.elements[1].z_m": 50.1}
    expect: {verdict: review, values: {suspect: [midship_fit]}}
  - name: with no depth, a section of 1.2 times the breadth is let through
    vessel: box
    change: {hull.depth_m: null, "midship_section.elements[1].z_m": 38.4}
    expect: []
  - name: with no depth, a higher section does not fit
    vessel: box
    change: {hull.depth_m: null, "midship_section.elements[1].z_m": 38.5}
    expect: {verdict: review, values: {suspect: [midship_fit]}}
  - name: with no depth, a vehicle carrier may be at most twice as high as it is wide
    vessel: box
    change: {ship_type: vehicle_carrier, hull: {breadth_m: 25}, "midship_section.elements[1].z_m": 50.1}
    expect: {verdict: review, values: {suspect: [midship_fit]}}
  - name: bottom plating of three times the breadth is let through
    vessel: box
    change: {"midship_section.elements[0].width_mm": 2400}
    expect: []
  - name: bottom plating of just over three times the breadth does not fit
    vessel: box
    change: {"midship_section.elements[0].width_mm": 2401}
    expect: {verdict: review, values: {suspect: [midship_fit]}}
  - name: a tow point 0.6 of the length from midships is let through
    vessel: tug
    change: {escort.tow_point_x_m: 18}
    expect: []
  - name: the size of a container ship is its deadweight where that is the greater
    vessel: bare
    change: {ship_type: container_ship, hull: {length_bp_m: 100, deadweight_t: 26000, gross_tonnage: 13000}}
    expect: {verdict: review, values: {suspect: [size_length]}}
  - name: a container ship with no tonnage is sized by its deadweight
    vessel: bare
    change: {ship_type: container_ship, hull: {length_bp_m: 100, deadweight_t: 26000}}
    expect: {verdict: review, values: {suspect: [size_length]}}
  - name: the size of a ro-ro ship is never its deadweight
    vessel: bare
    change: {ship_type: roro_cargo, hull: {length_bp_m: 100, deadweight_t: 26000, gross_tonnage: 14000}}
    expect: []
  - name: a ro-ro ship with no tonnage has no size to compare
    vessel: bare
    change: {ship_type: roro_cargo, hull: {length_bp_m: 100, deadweight_t: 26000}}
    expect: []
