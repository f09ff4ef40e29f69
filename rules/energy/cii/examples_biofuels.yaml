# Biofuels. The vessels are illustrative.
as_of: 2031-01-01

examples:
  - name: a blend is weighted by energy, beside the other fuel
    vessel: ship
    change:
      "energy.annual_reports[0].fuel_t": {diesel: 500}
      "energy.annual_reports[0].biofuels":
        - {mass_t: 10000, bio_mass_t: 3000, fossil_fuel: hfo, certified: true, wtw_g_mj: 20, lcv_mj_kg: 37}
    expect:
      verdict: pass
      values:
        co2_t: [26027.6, 0.1]
        attained: [4.33793, 0.00001]
        attained_strict: [4.33793, 0.00001]
        attained_fossil: [5.45717, 0.00001]
      says: no credit for biofuel
  - name: a year on pure biofuel passes, and its factor is never negative
    vessel: ship
    change:
      "energy.annual_reports[0].fuel_t": null
      "energy.annual_reports[0].biofuels":
        - {mass_t: 10000, bio_mass_t: 10000, fossil_fuel: hfo, certified: true, wtw_g_mj: -0.5, lcv_mj_kg: 37}
    expect: {verdict: pass, values: {co2_t: 0, rating: A}}
  - name: the slip of units is judged as if it were fossil
    vessel: ship
    change:
      "energy.annual_reports[0].fuel_t": null
      "energy.annual_reports[0].biofuels":
        - {mass_t: 10, bio_mass_t: 3, fossil_fuel: hfo, certified: true, wtw_g_mj: 20, lcv_mj_kg: 37}
    expect: {verdict: review, says: units}
  - name: 33 g/MJ still earns the credit
    vessel: ship
    change:
      "energy.annual_reports[0].fuel_t": null
      "energy.annual_reports[0].biofuels":
        - {mass_t: 10000, bio_mass_t: 3000, fossil_fuel: hfo, certified: true, wtw_g_mj: 33, lcv_mj_kg: 37}
    expect: {verdict: pass, values: {co2_t: [25785.2, 0.1]}}
  - name: more does not, and needs no other figure
    vessel: ship
    change:
      "energy.annual_reports[0].fuel_t": null
      "energy.annual_reports[0].biofuels": [{mass_t: 8000, fossil_fuel: hfo, certified: true, wtw_g_mj: 33.1}]
    expect: {verdict: pass, values: {co2_t: 24912}, says: counted as its fossil fuel}
  - name: an uncertified blend counts as fossil
    vessel: ship
    change:
      "energy.annual_reports[0].fuel_t": null
      "energy.annual_reports[0].biofuels":
        - {mass_t: 12000, bio_mass_t: 12000, fossil_fuel: hfo, wtw_g_mj: 10, lcv_mj_kg: 37}
    expect: {verdict: fail, values: {co2_t: 37368}}
  - name: a certified blend needs its emissions
    vessel: ship
    change: {"energy.annual_reports[0].biofuels": [{mass_t: 100, fossil_fuel: hfo, certified: true}]}
    expect: {verdict: incomplete, missing: ["energy.annual_reports[0].biofuels[0].wtw_g_mj"]}
  - name: a pass that needs the credit in 2023 needs a person
    vessel: ship
    change:
      "energy.annual_reports[0].fuel_t": null
      "energy.annual_reports[0].year": 2023
      "energy.annual_reports[0].biofuels":
        - {mass_t: 12000, bio_mass_t: 3600, fossil_fuel: hfo, certified: true, wtw_g_mj: 20, lcv_mj_kg: 37}
    expect:
      verdict: review
      values: {attained: [4.88491, 0.00001], attained_strict: 6.228}
      says: biofuel burnt in 2023
  - name: so does a later D whose run only that credit breaks
    vessel: ship
    change:
      energy.annual_reports:
        - name: "2023"
          year: 2023
          distance_nm: 60000
          biofuels: [{mass_t: 10000, bio_mass_t: 3000, fossil_fuel: hfo, certified: true, wtw_g_mj: 20, lcv_mj_kg: 37}]
        - {name: "2024", year: 2024, distance_nm: 60000, fuel_t: {hfo: 10000}}
        - {name: "2025", year: 2025, distance_nm: 60000, fuel_t: {hfo: 10000}}
    expect: {subject: "2025", verdict: review, values: {rating: D}, says: biofuel burnt in 2023}
  - name: from 2024 the credit is not in doubt
    vessel: ship
    change:
      "energy.annual_reports[0].fuel_t": null
      "energy.annual_reports[0].year": 2024
      "energy.annual_reports[0].biofuels":
        - {mass_t: 12000, bio_mass_t: 3600, fossil_fuel: hfo, certified: true, wtw_g_mj: 20, lcv_mj_kg: 37}
    expect: {verdict: pass, values: {attained: [4.88491, 0.00001], attained_strict: [4.88491, 0.00001]}}
  - name: 2026 is still weighted by energy
    vessel: ship
    change:
      "energy.annual_reports[0].fuel_t": null
      "energy.annual_reports[0].year": 2026
      "energy.annual_reports[0].biofuels":
        - {mass_t: 10000, bio_mass_t: 3000, fossil_fuel: hfo, certified: true, wtw_g_mj: 20, lcv_mj_kg: 37}
    expect: {verdict: pass, values: {co2_t: [24424.6, 0.1]}}
  - name: from 2027 a blend is weighted by mass
    vessel: ship
    change:
      "energy.annual_reports[0].fuel_t": null
      "energy.annual_reports[0].year": 2027
      "energy.annual_reports[0].biofuels":
        - {mass_t: 10000, bio_mass_t: 3000, fossil_fuel: hfo, certified: true, wtw_g_mj: 20, lcv_mj_kg: 37}
    expect: {verdict: pass, values: {attained: 4.003, attained_strict: [4.07076, 0.00001]}}
  - name: a pass that needs the weighting by mass needs a person
    vessel: ship
    change:
      "energy.annual_reports[0].fuel_t": null
      "energy.annual_reports[0].year": 2027
      "energy.annual_reports[0].biofuels":
        - {mass_t: 10800, bio_mass_t: 3240, fossil_fuel: hfo, certified: true, wtw_g_mj: 20, lcv_mj_kg: 37}
    expect:
      verdict: review
      values: {rating: C, attained: [4.32324, 0.00001], attained_strict: [4.39642, 0.00001]}
      says: by mass
  - name: two doubtful credits are both named
    vessel: ship
    change:
      hull:
        deadweight_t: 100000
        gross_tonnage: 60000
        length_bp_m: 240
        breadth_m: 42
        draught_m: 14.5
        displacement_t: 118000
      ice_class: Ice1
      energy.cii_factors: {f_i: true}
      "energy.annual_reports[0].fuel_t": null
      "energy.annual_reports[0].year": 2023
      "energy.annual_reports[0].biofuels":
        - {mass_t: 12000, bio_mass_t: 3600, fossil_fuel: hfo, certified: true, wtw_g_mj: 20, lcv_mj_kg: 37}
    expect: {verdict: review, says: ice class Ice1 and for biofuel}
  - name: biofuel of 2024 to 2026, or of three years back, is not named as a doubtful credit
    vessel: ship
    change:
      hull:
        deadweight_t: 100000
        gross_tonnage: 60000
        length_bp_m: 240
        breadth_m: 42
        draught_m: 14.5
        displacement_t: 118000
      ice_class: Ice1
      energy.cii_factors: {f_i: true}
      energy.annual_reports:
        - {name: "2023", year: 2023, distance_nm: 60000, biofuels: [{mass_t: 10500, fossil_fuel: hfo}]}
        - {name: "2024", year: 2024, distance_nm: 60000, biofuels: [{mass_t: 10500, fossil_fuel: hfo}]}
        - {name: "2026", year: 2026, distance_nm: 60000, biofuels: [{mass_t: 9000, fossil_fuel: hfo}]}
    expect:
      subject: "2026"
      verdict: review
      values: {rating: C, attained: [4.41196, 0.00001], attained_strict: 4.671}
      says: credit for ice class Ice1, which
