as_of: 2026-06-01
vessels:
  rigged:
    escort: {towline_design_force_kn: 1000, towline_breaking_kn: 2500}

examples:
  - name: a line just above 2.5 times the design force passes
    change: {escort.towline_breaking_kn: 2501}
    expect: {verdict: pass}
  - name: a line of exactly 2.5 times the design force passes
    expect:
      verdict: pass
      values: {rated_force: null, towline_load: 1000, required_strength: 2500, safety_factor: 2.5}
      says: [taken as declared and compared with no escort force, default of 2.5]
  - name: a line just below 2.5 times the design force fails
    change: {escort.towline_breaking_kn: 2499}
    expect: {verdict: fail, actual: 2499, limit: 2500}

  - name: a rating that states no force leaves the design force as declared
    change: {escort.ratings: [{name: 10 knots, speed_knots: 10}], escort.towline_breaking_kn: 2499}
    expect: {verdict: fail, values: {rated_force: null}, says: taken as declared}
  - name: forces below the design force change nothing
    change: {escort.ratings: [{name: 10 knots, steering_force_kn: 770, trial: {steering_force_kn: 790}}]}
    expect: {verdict: pass, values: {rated_force: 790, towline_load: 1000}, says: 790 kN}
  - name: a single claim is the rated force
    change: {escort.ratings: [{name: 10 knots, steering_force_kn: 770}]}
    expect: {verdict: pass, values: {rated_force: 770}}
  - name: a claim above the design force sets the load
    change: {escort.ratings: [{name: 10 knots, steering_force_kn: 770, braking_force_kn: 1040}]}
    expect: {verdict: fail, values: {towline_load: 1040, required_strength: 2600}, says: taken as 1040 kN}
  - name: a trial force above the design force sets the load, uncut
    change: {escort.ratings: [{name: 10 knots, trial: {steering_force_kn: 770, braking_force_kn: 1100}}]}
    expect: {verdict: fail, values: {rated_force: 1100, towline_load: 1100, required_strength: 2750}}

  - name: a higher class factor is applied
    change: {escort.towline_factor: 3}
    expect: {verdict: fail, values: {required_strength: 3000}}
  - name: a lower class factor is not needed by a line that meets 2.5
    change: {escort.towline_factor: 2.2}
    expect: {verdict: pass, values: {required_strength: 2500}}
  - name: a line that exactly meets a lower class factor needs a person
    change: {escort.towline_factor: 2.2, escort.towline_breaking_kn: 2200}
    expect: {verdict: review, limit: 2500, says: class society}
  - name: a line just below a lower class factor fails
    change: {escort.towline_factor: 2.2, escort.towline_breaking_kn: 2199}
    expect: {verdict: fail}

  - name: both towline figures are needed
    vessel: {escort: {ratings: [{name: 10 knots, steering_force_kn: 770}]}}
    expect: {verdict: incomplete, missing: [escort.towline_design_force_kn, escort.towline_breaking_kn]}
