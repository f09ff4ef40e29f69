# The fuel and distance that a report claims to leave out of its CII: which claims count, and what they deduct.
clause: G5 MEPC.355(78), 4
standing: text
uses: [energy/cii_rating]
expects:
  report: the annual report that is being rated

tables:
  claim_kinds:
    label: Kinds of correction
    keys: [kind]
    columns: [deducted_as, open_to, given_as]
    headings:
      kind: Kind of claim
      deducted_as: Deducted as
      open_to: Open to
      given_as: Given as
    rows:
      - [ice,            voyage, ice_classed,  fuel]
      - [safety,         voyage, all,          fuel]
      - [sts,            tanker, tankers,      fuel]
      - [reefers,        cargo,  all,          energy]
      - [cargo_cooling,  cargo,  gas_carriers, energy]
      - [electric_pumps, cargo,  tankers,      energy]
      - [boiler,         cargo,  tankers,      fuel]
      - [engine_pumps,   cargo,  tankers,      fuel]

steps:
  is_shuttle:
    label: Shuttle tanker with dynamic positioning
    clause: G5 MEPC.355(78), 2.9
    hidden: true
    formula: energy.dp_shuttle_tanker and ship_type == "tanker"
  has_sts_claim:
    label: Ship-to-ship voyages are claimed
    clause: G5 MEPC.355(78), 2.8, 4.2
    hidden: true
    formula: any(claim.kind == "sts" for claim in report.corrections) and kind == "tanker" and not is_shuttle
  refusal:
    of: [claim]
    label: Why a claim is refused
    hidden: true
    cases:
      - when: claim_kinds[claim.kind].open_to == "ice_classed" and stated_ice_class == "none"
        text: the ship has no ice class
      - when: claim_kinds[claim.kind].open_to == "tankers" and kind != "tanker"
        text: it is open to tankers only
      - when: claim_kinds[claim.kind].open_to == "gas_carriers" and kind not in ["gas_carrier", "lng_carrier"]
        text: it is open to gas and LNG carriers only
      - when: claim_kinds[claim.kind].deducted_as != "voyage" and is_shuttle
        text: the shuttle tanker's factor takes its place
      - when: claim_kinds[claim.kind].deducted_as == "cargo" and has_sts_claim
        text: it cannot be combined with a ship-to-ship claim
      - formula: null
  accepted_claims:
    label: Claims that are accepted
    hidden: true
    formula: "[claim for claim in report.corrections if refusal(claim) == null]"
  claims_deducted_as:
    label: Accepted claims of one kind
    of: [deduction]
    hidden: true
    formula: "[claim for claim in accepted_claims if claim_kinds[claim.kind].deducted_as == deduction]"
  refused_claims:
    label: Number of claims refused
    formula: len(report.corrections) - len(accepted_claims)
  refusal_sentence:
    label: Sentence that refuses a claim
    of: [claim]
    text: The {claim.kind} claim is refused, because {refusal(claim)}.
  refusal_sentences:
    label: Sentences that refuse claims
    hidden: true
    formula: distinct([refusal_sentence(claim) for claim in report.corrections if refusal(claim) != null])

  claimed_energy:
    of: [claim]
    label: Electric energy of a claim
    symbol: W
    unit: kWh
    clause: G5 MEPC.355(78), appendix 1, part A
    cases:
      - when: claim.kind == "reefers" and not given(claim.energy_kwh) and given(claim.reefer_days)
        clause: G5 MEPC.355(78), appendix 1, A.1
        formula: 2.75 * 24 * claim.reefer_days
      - formula: claim.energy_kwh
  electric_fuel:
    of: [claim]
    label: Fuel burnt for that energy
    symbol: FC_el
    unit: t
    clause: G5 MEPC.355(78), appendix 1, part A
    formula: claimed_energy(claim) * claim.sfc_g_kwh / 10 ** 6
  claim_co2:
    of: [claim]
    label: CO₂ of a claim
    symbol: M_claim
    unit: t
    clause: G5 MEPC.355(78), 4 and appendix 1
    cases:
      - when: claim_kinds[claim.kind].given_as == "energy"
        formula: electric_fuel(claim) * fuels[claim.fuel].c_f
      - formula: fuel_co2(claim.fuel_t)
  voyage_co2_t:
    label: CO₂ of voyages in ice or in danger
    symbol: M_voyage
    unit: t
    clause: G5 MEPC.355(78), 4.1
    cases:
      - {when: not given(report.corrections), formula: 0}
      - formula: sum(claim_co2(claim) for claim in claims_deducted_as("voyage"))
  excluded_nm:
    label: Distance of those voyages
    symbol: D_x
    unit: nm
    clause: G5 MEPC.355(78), 4.1
    cases:
      - {when: not given(report.corrections), formula: 0}
      - formula: sum(claim.distance_nm for claim in claims_deducted_as("voyage"))
  af_tanker:
    label: Factor for shuttle or ship-to-ship service
    symbol: AF_Tanker
    clause: G5 MEPC.355(78), 4.2
    cases:
      - when: is_shuttle
        formula: min(1, 5.6805 * dwt ** -0.208)
      - formula: min(1, 6.1742 * dwt ** -0.246)
  tanker_co2_t:
    label: CO₂ deducted for that service
    symbol: M_tanker
    unit: t
    clause: G5 MEPC.355(78), 4.2
    cases:
      - when: is_shuttle
        formula: (1 - af_tanker) * co2_t
      - when: has_sts_claim
        formula: (1 - af_tanker) * sum(claim_co2(claim) for claim in claims_deducted_as("tanker"))
      - formula: 0
  cargo_co2_t:
    label: CO₂ deducted for cooling, heating and pumping cargo
    symbol: M_cargo
    unit: t
    cases:
      - {when: not given(report.corrections), formula: 0}
      - formula: >-
          (0.75 - 0.03 * max(0, reported_year - 2023)) * sum(claim_co2(claim) for claim in claims_deducted_as("cargo"))

  # A report cannot claim more than it has.
  tonnes_of:
    label: Tonnes of one fuel
    of: [tonnes_by_fuel, wanted]
    hidden: true
    formula: sum(tonnes for fuel, tonnes in items(tonnes_by_fuel) if fuel == wanted)
  tonnes_claimed:
    label: Tonnes of one fuel in a claim
    of: [claim, wanted]
    hidden: true
    cases:
      - {when: 'claim_kinds[claim.kind].given_as == "fuel"', formula: "tonnes_of(claim.fuel_t, wanted)"}
      - {when: claim.fuel == wanted, formula: electric_fuel(claim)}
      - formula: 0
  overclaimed_fuels:
    label: Fuels of which more is claimed than was burnt
    hidden: true
    formula: >-
      [row.title for row in fuels if sum(tonnes_claimed(claim, row.fuel) for claim in accepted_claims)
      > (tonnes_of(report.fuel_t, row.fuel) if given(report.fuel_t) else 0)]
  deducted_co2:
    label: All CO₂ deducted
    symbol: M_x
    unit: t
    detail: true
    needs: [voyage_co2_t, tanker_co2_t, cargo_co2_t]
    cases:
      - when: given(report.corrections) and overclaimed_fuels != []
        standing: project
        review: >-
          The corrections claim more {join(overclaimed_fuels, " and ")} than the report's fuel_t shows. Correct the
          claims or the fuel burnt; no claim can be made on a biofuel.
      - formula: voyage_co2_t + tanker_co2_t + cargo_co2_t
  counted_distance:
    label: Distance that counts
    symbol: D
    unit: nm
    detail: true
    cases:
      - when: excluded_nm >= report.distance_nm
        standing: project
        review: >-
          The corrections exclude a distance of {excluded_nm} nm, which leaves nothing of the report's
          {report.distance_nm} nm. Correct the claims or the year's distance.
      - formula: report.distance_nm - excluded_nm

notes:
  - when: given(report.corrections) and worked(rating) and refusal_sentences != []
    text: '{join(refusal_sentences, " ")}'

not_checked:
  - text: The evidence for a correction, such as the logbook, meters and ice charts
    clause: G5 MEPC.355(78), 4
  - text: That no period is claimed twice
    clause: G5 MEPC.355(78), 3.3
  - text: That each ship-to-ship voyage was within 600 nm and 72 hours
    clause: G5 MEPC.355(78), 4.2
