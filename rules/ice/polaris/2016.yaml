id: ice.polaris
edition: 2016
authority: statutory
title: POLARIS risk index
source: IMO MSC.1/Circ.1519 (6 June 2016), appendix; interim guidance under the Polar Code
clause: POLARIS table 1.3
standing: corroborated
uses: [ice/hull_scope, ice/polaris_outcome]
runs_on: ice.regimes
for_each: {regime: ice.regimes}

sheet:
  requirement: >-
    The risk index outcome, the sum of each ice type's tenths times its risk index value, must be at least 0 for normal
    operation.
  clause: POLARIS table 1.1
  main: [rio]
  columns: [rio]
  symbols: {speed_knots: V}

steps:
  on_floor_row:
    label: The row may understate the class
    clause: Polar Code, part I-B, 4
    standing: project
    detail: true
    formula: not given(ice.polaris_class) and ice_class in rs_classes and rs_classes[ice_class].is_floor
  rio_independent:
    label: Risk index outcome without an escort
    symbol: RIO_0
    formula: risk_outcome(items(regime.tenths))
  rio:
    label: Risk index outcome
    symbol: RIO
    formula: with_escort(rio_independent, regime.escorted)
  level:
    label: Level of risk
    clause: POLARIS table 1.1
    formula: risk_level(rio)
  speed_limit_knots:
    label: Speed limit
    symbol: V_lim
    unit: knots
    clause: POLARIS table 1.2
    formula: speed_limits[polaris_class].knots if level == "elevated" else null
  listed_tenths:
    hidden: true
    formula: sum(tenths for ice_type, tenths in items(regime.tenths))
  outcome:
    cases:
      - when: polaris_class == "none"
        text: RIO is {rio} for a ship without ice strengthening
      - text: RIO is {rio} for class {polaris_class}

require:
  - {when: level == "elevated", test: regime.speed_knots <= speed_limit_knots}
  - {when: level != "elevated", test: rio >= 0}

verdicts:
  - needs: [polaris_class, level, speed_limit_knots, met]
  - when: level == "normal"
    verdict: pass
    message: "{outcome}: normal operation."
  - when: level == "elevated" and met
    verdict: review
    message: >-
      {outcome}: elevated risk. {regime.speed_knots} knots is within the limit of {speed_limit_knots} knots, but a
      voyage plan should avoid such ice.
    settled_by: >-
      Added measures set out in the Polar Water Operational Manual, such as more watchkeeping or icebreaker support,
      would settle it.
  - when: level == "elevated"
    verdict: fail
    message: "{outcome}: elevated risk, and {regime.speed_knots} knots is above the limit of {speed_limit_knots} knots."
  - when: on_floor_row
    verdict: review
    message: >-
      {outcome}, which calls for special consideration. But POLARIS has no row for {ice_class}, and this one is only a
      floor.
    settled_by: Give the class on the Polar Ship Certificate as ice.polaris_class to settle it.
  # The circular calls itself decision support (1.4); a fail here is this project's reading.
  - verdict: fail
    message: "{outcome}: operation is subject to special consideration, which this check reads as a fail."

notes:
  - when: verdict == "incomplete" and level == "elevated"
    text: "{outcome}: elevated risk, at which the speed is limited to {speed_limit_knots} knots."
  - when: verdict == "pass" and listed_tenths < 10
    text: The regime lists {listed_tenths} tenths, and the rest is taken as ice-free.
  - when: verdict == "pass" and not given(ice.polaris_class)
    text: The row is that of the ship's ice class, as no other is given.
  - when: worked(rio) and regime.escorted
    text: The 10 added for the escort is an average for voyage planning, not for use under way.

levers:
  - {vary: regime.speed_knots, when: level == "elevated"}

not_checked:
  - text: Decayed ice, which must be confirmed on board
    clause: POLARIS table 1.4
