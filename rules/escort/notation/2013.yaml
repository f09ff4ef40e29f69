id: escort.notation
edition: 2013
title: Grounds for an escort notation
clause: summary of the checks
standing: project
uses: [escort/paper]
runs_on: escort

sheet:
  requirement: >-
    A notation needs a rating at 8 or 10 knots, and the forces, the stability and the towline must all be accepted.

tables:
  stages:
    label: Stages of the notation
    keys: [stage]
    columns: [words]
    rows:
      - [preliminary, {en: "preliminary, on model tests"}]
      - [final,       {en: "final, on full-scale trials"}]

steps:
  force_verdicts:
    label: Verdicts on the forces, by rating
    detail: true
    formula: '[finding.verdict for finding in findings("escort.steering_force")]'
  stability_verdicts:
    label: Verdicts on stability, by loading condition
    detail: true
    formula: '[finding.verdict for finding in findings("escort.stability")]'
  towline_verdicts:
    label: Verdict on the towline
    detail: true
    formula: '[finding.verdict for finding in findings("escort.towline")]'
  outcomes:
    label: Verdicts that occur
    detail: true
    formula: distinct(force_verdicts + stability_verdicts + towline_verdicts)
  findings_with:
    of: [outcome]
    label: Findings with this verdict
    formula: >-
      [finding for finding in
      findings("escort.steering_force") + findings("escort.stability") + findings("escort.towline")
      if finding.verdict == outcome]

  timed_ratings:
    label: Ratings that state their speed
    detail: true
    cases:
      - when: given(escort.ratings)
        formula: "[rating for rating in escort.ratings if given(rating.speed_knots)]"
      - formula: "[]"
  counted:
    label: Ratings at 8 or 10 knots
    detail: true
    clause: Russian Register 2024, part I, 3.2.17.1
    standing: text
    formula: "[rating for rating in timed_ratings if rating.speed_knots in [8, 10]]"
  untried:
    label: Those of them that have no trial
    detail: true
    formula: "[rating for rating in counted if not given(rating.trial)]"
  force_at:
    of: [knots]
    label: Steering force of the rating at this speed
    symbol: FS
    unit: kN
    formula: >-
      first(finding.values.steering_force for rating in counted if rating.speed_knots == knots
      for finding in findings("escort.steering_force") if finding.subject == rating.name)
  steering_force_8:
    label: Steering force at 8 knots
    symbol: FS_8
    unit: kN
    formula: force_at(8)
  steering_force_10:
    label: Steering force at 10 knots
    symbol: FS_10
    unit: kN
    formula: force_at(10)

  # The escort criteria come on top of the Code's general ones, which ask for an area under GZ beyond 30°.
  early_flooding:
    label: Loading conditions that flood at 30° or less
    detail: true
    clause: IS Code, part A, 2.2.1
    cases:
      - when: given(escort.loading_conditions)
        formula: >-
          [load for load in escort.loading_conditions if given(load.downflooding_deg) and load.downflooding_deg <= 30]
      - formula: "[]"

  sound:
    label: A rating is at 8 or 10 knots, every check is met, and the tug floods only beyond 30°
    detail: true
    formula: len(counted) > 0 and all(outcome in ["pass", "info"] for outcome in outcomes) and len(early_flooding) == 0
  heel_limited:
    label: Loading conditions that meet the criteria only within the declared heel limit
    detail: true
    formula: >-
      [finding.subject for finding in findings("escort.stability") if finding.values.uncut_criteria_met == false]
  notation:
    label: Notation supported
    cases:
      - {when: sound, formula: '"Escort tug"'}
      - formula: "null"
  stage:
    label: Stage supported
    clause: introduction
    standing: paper
    cases:
      - {when: not sound, formula: "null"}
      - {when: len(untried) == 0, formula: '"final"'}
      - formula: '"preliminary"'

  listed:
    of: [outcome]
    text: "{join([named(finding) for finding in findings_with(outcome)], '; ')}"
  named:
    of: [finding]
    cases:
      - {when: finding.subject == null, text: "{finding.rule}"}
      - text: "{finding.rule} ({finding.subject})"
  flooding_warning:
    text: >-
      The tug floods at 30° or less ({early_flooding}), so it cannot have the area beyond 30° that the IS Code asks for
      in part A, 2.2.1. Protect the opening, or show that the administration accepts this angle.

verdicts:
  - needs: [outcomes, steering_force_8, steering_force_10, notation, stage]
  - when: '"fail" in outcomes'
    verdict: fail
    message: "An escort notation is not supported. Not met: {listed('fail')}."
  - when: '"incomplete" in outcomes or (escort.stage == "final" and len(untried) > 0)'
    verdict: incomplete
    missing:
      - '[path for finding in findings_with("incomplete") for path in finding.missing]'
      - '[rating.trial for rating in untried if escort.stage == "final"]'
  - when: '"review" in outcomes'
    verdict: review
    message: "The notation cannot be supported until these findings are reviewed: {listed('review')}."
  - when: len(counted) == 0
    verdict: review
    message: No rating is at 8 or 10 knots.
    settled_by: Add one, or ask the class society whether it accepts another speed.
  - when: len(early_flooding) > 0
    verdict: review
    message: "{flooding_warning}"
  - verdict: pass
    message: The forces, the stability and the towline support an escort notation.

notes:
  # Where another reason decided the verdict, the message would not otherwise name the early flooding.
  - when: len(early_flooding) > 0 and (verdict != "review" or "review" in outcomes or len(counted) == 0)
    text: "{flooding_warning}"
  - when: verdict == "pass" and given(escort.heel_limit_deg)
    text: This holds on condition that the tug is kept within the declared heel limit of {escort.heel_limit_deg}°.
  - when: verdict == "pass" and len(heel_limited) > 0
    text: Without that limit the stability criteria are not met ({join(heel_limited, '; ')}).
  - when: >-
      verdict == "pass" and not given(escort.heel_limit_deg)
      and any(not given(rating.trial) for rating in escort.ratings)
    text: No heel limit is declared, so the forces from model tests are those within the default of 10°.
  - when: verdict == "pass" and not given(escort.towline_factor)
    text: The towline is checked with the default factor of 2.5.
  - when: stage != escort.stage
    text: "Stage applied for: {stages[escort.stage].words}."
  - when: sound
    text: "Stage supported: {stages[stage].words}."
  - when: steering_force_8 != null
    text: The steering force at 8 knots is {steering_force_8} kN.
  - when: steering_force_10 != null
    text: The steering force at 10 knots is {steering_force_10} kN.
  - text: Only a class society grants a notation, in its own wording.

not_checked:
  - text: The general criteria, which stability.general checks
    clause: IS Code, part A, 2.2
  - text: The towing criteria, which stability.towing checks
    clause: IS Code, part B, 2.8.4.2, 2.8.4.3
  - text: Freeboard at the stern, which stability.towing checks
    clause: IS Code, part B, 2.8.6.2
  - Construction of the winch and the towing fittings
  - Quick release of the towline
