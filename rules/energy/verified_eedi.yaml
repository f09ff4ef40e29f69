# A verified attained EEDI may stand as the attained EEXI when it meets the required EEXI.
clause: Annex VI, regulation 23.3
standing: text
uses: [energy/eexi_attained, energy/phase]
expects:
  has_required: whether the ship has a required value

steps:
  certified_index:
    label: Attained EEDI on the IEE certificate
    symbol: EEDI
    unit: g/(t·nm)
    detail: true
    formula: energy.verified_eedi
  scope_is_settled:
    label: The rule is known to cover the ship
    hidden: true
    formula: >-
      given(ship_type) and known(plant) and not plant_has_no_method
      and (given(energy.polar_category) or not may_be_category_a)
  dates_reach_eedi:
    label: The dates reach an EEDI phase for the type
    # For a type added later, an index from before its phase 1 may rest on another capacity or ship type.
    standing: project
    hidden: true
    formula: reaches(1, "late") if line.added_later else reaches(0, "usual")
  certificate_obstacle:
    label: Why the verified EEDI cannot stand as the EEXI
    hidden: true
    cases:
      - {when: not scope_is_settled, formula: '"scope"'}
      - {when: not (known(has_required) and has_required and known(required)), formula: '"no_required"'}
      - {when: not (known(dates_reach_eedi) and dates_reach_eedi), formula: '"dates"'}
      - {when: certified_index > required, formula: '"above"'}
      - {when: certified_index < 0.1 * required, formula: '"slip"'}
      - formula: null
  certificate_serves:
    label: The verified EEDI can stand as the EEXI
    hidden: true
    formula: given(energy.verified_eedi) and certificate_obstacle == null
  calculation_is_barred:
    label: The index cannot be calculated for this plant
    hidden: true
    formula: >-
      shaft_motor_is_combined or shaft_machine_has_no_method or has_two_gases or limit_has_no_method
      or alcohol_is_unsettled
  factor_is_suspect:
    label: A factor rests on an implausible figure
    hidden: true
    formula: (worked(cargo_ratio) and cargo_ratio_is_suspect) or (worked(volume) and fullness_is_suspect)
  calculation_decides:
    label: The calculated EEXI gives a pass or a fail
    hidden: true
    cases:
      - when: not known(calculation_is_barred) or calculation_is_barred
        formula: false
      - when: not known([attained, attained_strict, p_propulsion]) or (is_dual_fuel and not known(f_dfgas))
        formula: false
      - formula: attained > required or not (attained_strict > required or index_is_suspect or factor_is_suspect)
  certificate_is_used:
    label: The verified EEDI stands as the EEXI
    hidden: true
    # Setting `kind` to itself keeps the figures of a calculation that decides nothing out of the finding.
    formula: certificate_serves and not rework(calculation_decides, kind=kind)
  charted_index:
    extends: true
    cases: [{when: certificate_is_used, formula: certified_index}]
  charted_strict_index:
    extends: true
    cases: [{when: certificate_is_used, formula: certified_index}]
  defaults_taken:
    extends: true
    cases: [{when: certificate_is_used, formula: "[]"}]
  why_certificate_is_unused:
    cases:
      - when: certificate_obstacle == "scope"
        text: it is not settled how the rule applies to this ship
      - when: certificate_obstacle == "no_required"
        text: there is no required EEXI to compare it with
      - when: certificate_obstacle == "dates"
        text: the dates given do not reach an EEDI phase for this type of ship
      - when: certificate_obstacle == "above"
        text: it is above the required {required}
      - text: it is under a tenth of the required {required}, which is a likely slip of units

sheet:
  main: [attained, certified_index, required]
  terms: [p_me, c_me, p_ae, c_ae, p_shaft, p_pti, p_eff, p_ae_eff, f_j, f_i, f_c, f_l, f_m, capacity, v_ref]

require:
  - {when: not certificate_is_used, test: attained <= required}
  - {when: certificate_is_used, test: certified_index <= required}

verdict_lists:
  certificate:
    - when: certificate_is_used
      verdict: pass
      message: >-
        The verified EEDI of {certified_index} g/(t·nm) is within the required EEXI of {required}, so it stands as the
        attained EEXI (regulation 23.3). The certificate's figure was not recomputed.

  certificate_against_calculation:
    - when: certificate_serves and not met
      verdict: review
      message: >-
        The calculated EEXI, {attained}, is above the required {required}, but the verified EEDI, {certified_index}, is
        within it. Check the vessel file against the EEDI technical file to find which figure is right.

notes:
  - when: given(energy.verified_eedi) and verdict != "not_applicable" and not certificate_serves
    text: The verified EEDI of {certified_index} cannot stand as the EEXI, because {why_certificate_is_unused}.

not_checked_when:
  - when: given(energy.verified_eedi)
    text: That a stated verified EEDI is the one on the ship's IEE certificate
    clause: Annex VI, regulation 23.3
