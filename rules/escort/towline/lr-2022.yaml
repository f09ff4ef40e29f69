id: escort.towline
edition: lr-2022
authority: class
title: Strength of the escort towline
source: Lloyd's Register, Rules for the Classification of Ships, July 2022, Pt 4 Ch 3
clause: "9.2.1-9.2.2"
standing: text
runs_on: escort

sheet:
  requirement: The towline's breaking strength must be at least 2.5 times the greatest load on it.
  clause: "9.2.1-9.2.2"
  main: [required_strength, safety_factor]
  symbols: {towline_design_force_kn: T_max, towline_breaking_kn: T_br, towline_factor: k_class}

steps:
  rule_factor:
    label: Factor on the design towline force
    symbol: k
    detail: true
    formula: 2.5
  rated:
    label: Escort ratings
    detail: true
    standing: project
    formula: escort.ratings if given(escort.ratings) else []
  claimed_forces:
    label: Claimed forces
    symbol: F_claim
    unit: kN
    detail: true
    standing: project
    formula: >-
      [rating.steering_force_kn for rating in rated if given(rating.steering_force_kn)]
      + [rating.braking_force_kn for rating in rated if given(rating.braking_force_kn)]
  trial_forces:
    label: Forces measured on trials
    symbol: F_trial
    unit: kN
    detail: true
    standing: project
    formula: >-
      [rating.trial.steering_force_kn for rating in rated if given(rating.trial.steering_force_kn)]
      + [rating.trial.braking_force_kn for rating in rated if given(rating.trial.braking_force_kn)]
  rated_force:
    label: Greatest claimed or measured force
    symbol: F_max
    unit: kN
    standing: project
    cases:
      - {when: len(claimed_forces + trial_forces) > 0, formula: max(claimed_forces + trial_forces)}
      - formula: "null"
  # A force that was claimed or measured is one that the line carries, whatever the winch is set to.
  towline_load:
    label: Greatest load on the towline
    symbol: T
    unit: kN
    standing: project
    cases:
      - when: rated_force == null
        formula: escort.towline_design_force_kn
        because: no rating states a force
        clause: "9.2.2"
        standing: text
      - formula: max(escort.towline_design_force_kn, rated_force)
  required_strength:
    label: Required breaking strength
    symbol: T_req
    unit: kN
    formula: max(rule_factor, escort.towline_factor) * towline_load
  safety_factor:
    label: Factor of safety
    symbol: n
    formula: escort.towline_breaking_kn / towline_load

require: escort.towline_breaking_kn >= required_strength

verdicts:
  - needs: [required_strength, safety_factor]
  - when: not met and safety_factor >= escort.towline_factor
    verdict: review
    message: >-
      The towline's factor of safety is {safety_factor}: below {rule_factor}, but not below the declared
      {escort.towline_factor}.
    settled_by: Confirm that factor in the rules of the tug's class society.

notes:
  - when: verdict != "incomplete" and rated_force == null
    text: >-
      No rating states a force, so the design force of {towline_load} kN was taken as declared and compared with no
      escort force.
  - when: rated_force != null and rated_force <= escort.towline_design_force_kn
    text: The design force of {towline_load} kN covers the greatest claimed or trial force, {rated_force} kN.
  - when: towline_load > escort.towline_design_force_kn
    text: The load is taken as {towline_load} kN, since a claimed or trial force exceeds the design towline force.
  - when: verdict == "pass" and not given(escort.towline_factor)
    text: No factor is given for the tug's class society, so the default of {rule_factor} is used.

not_checked:
  - Construction of the winch and the towing fittings
  - Quick release of the towline

levers:
  - vary: escort.towline_breaking_kn
