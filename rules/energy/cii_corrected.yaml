# The attained CII with the correction factors, the claims and the biofuels of a report.
clause: G5 MEPC.355(78), 4
standing: text
uses: [energy/cii_claims, energy/cii_biofuels, energy/ice_capacity_2022, energy/capacity_factors]
expects:
  report: the annual report that is being rated

steps:
  # These are worked as for EEDI.
  length: {replaces: true, clause: "MEPC.364(79), 2.2.13", standing: corroborated}
  draught: {replaces: true, clause: "MEPC.364(79), 2.2.15", standing: corroborated}
  breadth: {replaces: true, clause: "MEPC.364(79), 2.2.16", standing: corroborated}
  volume: {replaces: true, clause: "MEPC.364(79), 2.2.17", standing: corroborated}
  c_b: {replaces: true, clause: "MEPC.364(79), 2.2.11.1", standing: corroborated}
  ice_column: {replaces: true, clause: "MEPC.364(79), 2.2.11.1", standing: corroborated}
  f_class: {replaces: true, clause: "MEPC.364(79), 2.2.11.1", standing: corroborated}
  f_i_ice: {replaces: true, clause: "MEPC.364(79), 2.2.11.1", standing: corroborated}
  f_i_vse: {replaces: true, clause: "MEPC.364(79), 2.2.11.2", standing: corroborated}
  cargo_ratio: {replaces: true, clause: "MEPC.364(79), 2.2.12.1", standing: corroborated}
  f_c_chemical: {replaces: true, clause: "MEPC.364(79), 2.2.12.1", standing: corroborated}

  f_i:
    label: Ice-class capacity factor
    symbol: f_i
    clause: G5 MEPC.355(78), 4.6
    formula: f_i_ice if energy.cii_factors.f_i else 1
  f_m:
    replaces: true
    clause: G5 MEPC.355(78), 4.6
    standing: corroborated
    formula: ice_capacity[ice_column].f_m if energy.cii_factors.f_m and has_ice_credit else 1
  claims_cubic_factor:
    label: The cubic-capacity factor is claimed
    hidden: true
    formula: energy.cii_factors.f_c and ship_type == "chemical_tanker"
  f_c:
    label: Cubic-capacity factor
    symbol: f_c
    clause: G5 MEPC.355(78), 4.6
    formula: f_c_chemical if claims_cubic_factor else 1
  f_ivse:
    label: Factor for a self-unloading bulk carrier
    symbol: f_i,VSE
    clause: G5 MEPC.355(78), 2.10, 4.6
    formula: f_i_vse if energy.cii_factors.f_ivse and energy.self_unloading and kind == "bulk_carrier" else 1

  is_corrected:
    label: A correction is claimed
    hidden: true
    formula: >-
      given(report.corrections) or is_shuttle or (given(energy.cii_factors) and
      (energy.cii_factors.f_i or energy.cii_factors.f_m or energy.cii_factors.f_c or energy.cii_factors.f_ivse))
  attained_uncorrected:
    label: Attained CII before corrections
    symbol: CII_0
    unit: g/(t·nm)
    clause: G1 MEPC.352(78)
    formula: rework(attained, is_corrected=false) if is_corrected else attained
  attained:
    extends: true
    cases:
      # The capacity stays that of G1, with no cap or floor, although G5 points to the table of G2.
      - when: is_corrected
        formula: (co2_t - deducted_co2) * 10 ** 6 / (f_i * f_m * f_c * f_ivse * capacity * counted_distance)
  claims_doubtful_ice_factor:
    label: A doubtful ice factor is claimed
    hidden: true
    formula: ice_is_doubtful and (energy.cii_factors.f_i or energy.cii_factors.f_m)
  attained_strict:
    label: Attained CII without doubtful credits
    symbol: CII_strict
    unit: g/(t·nm)
    standing: project
    formula: rework(attained, strict=true) if given(report.biofuels) or claims_doubtful_ice_factor else attained
  attained_fossil:
    label: Attained CII with no credit for biofuel
    symbol: CII_fossil
    unit: g/(t·nm)
    standing: project
    cases:
      - when: given(report.biofuels) or strict
        formula: rework(attained, as_fossil=true, strict=false)
      - formula: attained

  cargo_ratio_is_suspect:
    label: Deadweight over cargo volume is implausibly low
    standing: project
    hidden: true
    formula: claims_cubic_factor and cargo_ratio < 0.25
  fullness_is_suspect:
    label: The block coefficient is implausible
    standing: project
    hidden: true
    formula: >-
      energy.cii_factors.f_i and stated_ice_class != "none" and kind in ["bulk_carrier", "tanker", "general_cargo"]
      and not 0.3 <= c_b <= 1
  is_likely_slip:
    replaces: true
    standing: project
    formula: attained_fossil < 0.4 * required or cargo_ratio_is_suspect or fullness_is_suspect
  likely_slip:
    cases:
      - when: cargo_ratio_is_suspect
        text: Deadweight over cargo volume is only {cargo_ratio} t/m³. Check the unit of the cargo volume.
      - when: fullness_is_suspect
        text: The displacement and dimensions give a block coefficient of {c_b}. Check their units.
      - text: >-
          With all fuel counted as fossil, the CII is {attained_fossil}, under 40 % of the required {required}. Very few
          ships reach that, so check the units of the fuel and the distance.

verdict_lists:
  rated_values:
    - needs: rating
    - when: known(rating)
      show:
        - attained_uncorrected
        - attained_strict
        - attained_fossil
        - voyage_co2_t
        - tanker_co2_t
        - cargo_co2_t
        - excluded_nm
        - refused_claims
        - f_i
        - f_m
        - f_c
        - f_ivse

notes:
  - when: worked(attained_uncorrected) and attained != attained_uncorrected
    text: Before the corrections the CII is {attained_uncorrected}. The evidence for them was not checked.
  - when: worked(attained_fossil) and attained != attained_fossil
    text: With no credit for biofuel the CII is {attained_fossil}. The proof of sustainability was not checked.
  - when: worked(rating) and rating in ["D", "E"] and not is_corrected
    text: No correction is claimed. Those of G5 (MEPC.355(78)) for ice, voyages and cargo may lift the rating.

not_checked:
  - text: That each correction factor claimed is in the EEDI or EEXI technical file
    clause: G5 MEPC.355(78), 4.6
