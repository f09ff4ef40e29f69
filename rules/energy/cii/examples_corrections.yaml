# Corrections and factors. The vessels are illustrative.
as_of: 2031-01-01

examples:
  # Claims.
  - name: with no claim every deduction is 0 and every factor 1
    vessel: ship
    expect:
      verdict: pass
      values:
        attained: 4.152
        attained_uncorrected: 4.152
        attained_strict: 4.152
        attained_fossil: 4.152
        voyage_co2_t: 0
        tanker_co2_t: 0
        cargo_co2_t: 0
        excluded_nm: 0
        refused_claims: 0
        f_i: 1
        f_m: 1
        f_c: 1
        f_ivse: 1
  - name: a poor rating says that corrections may lift it
    vessel: ship
    change: {"energy.annual_reports[0].fuel_t": {hfo: 12000}}
    expect: {verdict: fail, says: may lift the rating}
  - name: ice and safety take out both fuel and distance
    vessel: ship
    change:
      ice_class: IA
      "energy.annual_reports[0].corrections":
        - {kind: ice, fuel_t: {hfo: 1000}, distance_nm: 3000}
        - {kind: safety, fuel_t: {hfo: 200}, distance_nm: 0}
    expect:
      verdict: pass
      values: {voyage_co2_t: 3736.8, excluded_nm: 3000, attained: [3.71495, 0.00001], attained_uncorrected: 4.152}
      says: Before the corrections
  - name: a voyage claim needs its distance
    vessel: ship
    change: {"energy.annual_reports[0].corrections": [{kind: safety, fuel_t: {hfo: 200}}]}
    expect: {verdict: incomplete, missing: ["energy.annual_reports[0].corrections[0].distance_nm"]}
  - name: a claim needs its kind
    vessel: ship
    change: {"energy.annual_reports[0].corrections": [{fuel_t: {hfo: 200}}]}
    expect: {verdict: incomplete, missing: ["energy.annual_reports[0].corrections[0].kind"]}
  - name: the cargo claims of a tanker count at 0.69 in 2025
    vessel: ship
    change:
      "energy.annual_reports[0].corrections":
        - {kind: boiler, fuel_t: {hfo: 500}}
        - {kind: engine_pumps, fuel_t: {hfo: 100}}
        - {kind: electric_pumps, energy_kwh: 1000000, fuel: hfo, sfc_g_kwh: 200}
    expect: {verdict: pass, values: {cargo_co2_t: 1718.928, attained: [3.86551, 0.00001], refused_claims: 0}}
  - name: before 2023 they count at 0.75
    vessel: ship
    change:
      "energy.annual_reports[0].year": 2021
      "energy.annual_reports[0].corrections": [{kind: boiler, fuel_t: {hfo: 500}}]
    expect: {verdict: info, values: {cargo_co2_t: 1167.75}}
  - name: unmetered reefers take 2.75 kW each
    vessel: ship
    change:
      ship_type: container_ship
      "energy.annual_reports[0].corrections": [{kind: reefers, reefer_days: 50000, fuel: hfo, sfc_g_kwh: 200}]
    expect: {verdict: pass, values: {cargo_co2_t: [1418.12, 0.01]}}
  - name: metered energy comes first
    vessel: ship
    change:
      ship_type: container_ship
      "energy.annual_reports[0].corrections":
        - {kind: reefers, reefer_days: 50000, energy_kwh: 1000000, fuel: hfo, sfc_g_kwh: 200}
    expect: {verdict: pass, values: {cargo_co2_t: 429.732}}
  - name: with neither, the energy is missing
    vessel: ship
    change: {"energy.annual_reports[0].corrections": [{kind: reefers, fuel: hfo, sfc_g_kwh: 200}]}
    expect: {verdict: incomplete, missing: ["energy.annual_reports[0].corrections[0].energy_kwh"]}
  - name: a gas carrier may claim cargo cooling
    vessel: ship
    change:
      ship_type: gas_carrier
      "energy.annual_reports[0].corrections": [{kind: cargo_cooling, energy_kwh: 1000000, fuel: hfo, sfc_g_kwh: 200}]
    expect: {verdict: pass, values: {cargo_co2_t: 429.732}}
  - name: a ship-to-ship claim shuts out cargo claims
    vessel: ship
    change: {"energy.annual_reports[0].corrections": [{kind: sts, fuel_t: {hfo: 2000}}, {kind: boiler}]}
    expect:
      verdict: pass
      values:
        af_tanker: [0.363564, 0.000001]
        tanker_co2_t: [3963.72, 0.01]
        cargo_co2_t: 0
        refused_claims: 1
        attained: [3.49138, 0.00001]
      says: cannot be combined
  - name: a shuttle tanker's factor covers all its fuel
    vessel: ship
    change: {energy.dp_shuttle_tanker: true, "energy.annual_reports[0].corrections": [{kind: sts}, {kind: boiler}]}
    expect:
      verdict: pass
      values: {af_tanker: [0.518068, 0.000001], attained: [2.15102, 0.00001], refused_claims: 2}
      says: takes its place
  - name: the factor of a small shuttle tanker is capped at 1
    vessel: ship
    change:
      hull: {deadweight_t: 4000, gross_tonnage: 5000}
      energy.dp_shuttle_tanker: true
      "energy.annual_reports[0].fuel_t": {hfo: 2000}
    expect: {verdict: pass, values: {af_tanker: 1, tanker_co2_t: 0, attained: 25.95}}
  - name: so is that of a small tanker on ship-to-ship voyages
    vessel: ship
    change:
      hull: {deadweight_t: 1500, gross_tonnage: 5000}
      "energy.annual_reports[0].fuel_t": {hfo: 1400}
      "energy.annual_reports[0].corrections": [{kind: sts, fuel_t: {hfo: 500}}]
    expect: {verdict: pass, values: {af_tanker: 1, tanker_co2_t: 0, attained: 48.44}}
  - name: a chemical tanker is never a shuttle tanker
    vessel: ship
    change: {energy.dp_shuttle_tanker: true, ship_type: chemical_tanker}
    expect: {verdict: pass, values: {tanker_co2_t: 0}}
  - name: claims that are not open to the ship deduct nothing
    vessel: ship
    change:
      ship_type: combination_carrier
      "energy.annual_reports[0].fuel_t": {hfo: 7000}
      "energy.annual_reports[0].corrections":
        - {kind: ice}
        - {kind: sts}
        - {kind: cargo_cooling}
        - {kind: electric_pumps}
        - {kind: boiler}
        - {kind: engine_pumps}
    expect:
      verdict: pass
      values: {refused_claims: 6, attained: 3.633}
      says: "The ice claim is refused, because the ship has no ice class."
  - name: more fuel claimed than burnt needs a person
    vessel: ship
    change:
      "energy.annual_reports[0].corrections":
        - {kind: boiler, fuel_t: {hfo: 7900}}
        - {kind: electric_pumps, energy_kwh: 1000000, fuel: hfo, sfc_g_kwh: 200}
    expect: {verdict: review, says: more heavy fuel oil}
  - name: so does a claim on a year of biofuel alone
    vessel: ship
    change:
      "energy.annual_reports[0].fuel_t": null
      "energy.annual_reports[0].biofuels": [{mass_t: 8000, fossil_fuel: hfo}]
      "energy.annual_reports[0].corrections": [{kind: boiler, fuel_t: {hfo: 0.5}}]
    expect: {verdict: review, says: [more heavy fuel oil than, no claim can be made on a biofuel]}
  - name: so does the whole distance excluded
    vessel: ship
    change: {"energy.annual_reports[0].corrections": [{kind: safety, fuel_t: {hfo: 100}, distance_nm: 60000}]}
    expect: {verdict: review, says: leaves nothing}
  - name: with its corrections complete, an E in an ice-class ship fails
    vessel: ship
    change:
      ice_class: IA
      "energy.annual_reports[0].fuel_t": {hfo: 12000}
      "energy.annual_reports[0].corrections_complete": true
    expect: {verdict: fail, values: {rating: E}}
  - name: an earlier year breaks the run with its own corrections
    vessel: ship
    change:
      energy.annual_reports:
        - name: "2023"
          year: 2023
          distance_nm: 60000
          fuel_t: {hfo: 10000}
          corrections: [{kind: boiler, fuel_t: {hfo: 2000}}]
        - {name: "2024", year: 2024, distance_nm: 60000, fuel_t: {hfo: 10000}}
        - {name: "2025", year: 2025, distance_nm: 60000, fuel_t: {hfo: 10000}}
    expect: {subject: "2025", verdict: pass, values: {rating: D}}
  - name: an overclaimed one cannot be rated
    vessel: ship
    change:
      energy.annual_reports:
        - name: "2023"
          year: 2023
          distance_nm: 60000
          fuel_t: {hfo: 10000}
          corrections: [{kind: boiler, fuel_t: {hfo: 10001}}]
        - {name: "2024", year: 2024, distance_nm: 60000, fuel_t: {hfo: 10000}}
        - {name: "2025", year: 2025, distance_nm: 60000, fuel_t: {hfo: 10000}}
    expect: {subject: "2025", verdict: incomplete, missing: [energy.annual_reports]}

  # Factors.
  - name: class IA earns both ice factors
    vessel: ship
    change:
      hull:
        deadweight_t: 100000
        gross_tonnage: 60000
        length_bp_m: 240
        breadth_m: 42
        draught_m: 14.5
        displacement_t: 118000
      ice_class: IA
      energy.cii_factors: {f_i: true, f_m: true}
    expect: {verdict: pass, values: {f_i: [1.06521, 0.00001], f_m: 1.05, attained: [3.71221, 0.00001]}}
  - name: a factor that is not claimed stays 1
    vessel: ship
    change:
      hull:
        deadweight_t: 100000
        gross_tonnage: 60000
        length_bp_m: 240
        breadth_m: 42
        draught_m: 14.5
        displacement_t: 118000
      ice_class: IA
      energy.cii_factors: {f_m: true}
    expect: {verdict: pass, values: {f_i: 1, f_m: 1.05}}
  - name: a factor that does not fit the ship stays 1
    vessel: ship
    change: {energy.cii_factors: {f_i: true, f_m: true, f_c: true, f_ivse: true}}
    expect: {verdict: pass, values: {f_i: 1, f_m: 1, f_c: 1, f_ivse: 1}}
  - name: a pass that needs a doubtful ice class needs a person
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
      "energy.annual_reports[0].fuel_t": {hfo: 9000}
      energy.cii_factors: {f_i: true}
    expect:
      verdict: review
      values: {rating: C, attained: [4.41196, 0.00001], attained_strict: 4.671}
      says: credit for ice class Ice1
  - name: a block coefficient over 1 is a likely slip
    vessel: ship
    change:
      hull:
        deadweight_t: 100000
        gross_tonnage: 60000
        length_bp_m: 240
        breadth_m: 42
        draught_m: 14.5
        displacement_t: 118000
      hull.draught_m: 10
      ice_class: IA
      energy.cii_factors: {f_i: true}
    expect: {verdict: review, says: block coefficient}
  - name: so is one just under 0.3
    vessel: ship
    change:
      hull:
        deadweight_t: 100000
        gross_tonnage: 60000
        length_bp_m: 400
        breadth_m: 48
        draught_m: 20.1
        displacement_t: 118000
      ice_class: IC
      energy.cii_factors: {f_i: true}
      "energy.annual_reports[0].fuel_t": {hfo: 20000}
    expect: {verdict: review, says: block coefficient}
  - name: one just over 0.3 is not
    vessel: ship
    change:
      hull:
        deadweight_t: 100000
        gross_tonnage: 60000
        length_bp_m: 400
        breadth_m: 48
        draught_m: 19.9
        displacement_t: 118000
      ice_class: IC
      energy.cii_factors: {f_i: true}
      "energy.annual_reports[0].fuel_t": {hfo: 20000}
    expect: {verdict: pass, values: {f_i: [2.76761, 0.00001]}}
  - name: a chemical tanker earns the cubic-capacity factor
    vessel: ship
    change: {ship_type: chemical_tanker, hull.cargo_volume_m3: 125000, energy.cii_factors: {f_c: true}}
    expect: {verdict: pass, values: {f_c: [1.15506, 0.00001], attained: [3.59462, 0.00001]}}
  - name: a cargo volume over four times the deadweight is a likely slip
    vessel: ship
    change:
      ship_type: chemical_tanker
      hull.cargo_volume_m3: 401000
      "energy.annual_reports[0].fuel_t": {hfo: 20000}
      energy.cii_factors: {f_c: true}
    expect: {verdict: review, says: cargo volume}
  - name: one of exactly four times is not
    vessel: ship
    change:
      ship_type: chemical_tanker
      hull.cargo_volume_m3: 400000
      "energy.annual_reports[0].fuel_t": {hfo: 20000}
      energy.cii_factors: {f_c: true}
    expect: {verdict: pass, values: {f_c: [2.62502, 0.00001]}}
  - name: a self-unloader earns the factor for its lost deadweight
    vessel: ship
    change:
      ship_type: bulk_carrier
      "energy.annual_reports[0].fuel_t": {hfo: 6000}
      energy.self_unloading: true
      energy.structural_enhancement_t: 4000
      energy.cii_factors: {f_ivse: true}
    expect: {verdict: pass, values: {f_ivse: 1.04, attained: [2.99423, 0.00001]}}
