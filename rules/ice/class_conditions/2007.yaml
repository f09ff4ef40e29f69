# The Register's thicknesses come from secondary accounts of its class descriptions; the text of its Rules and the clause
# number are unconfirmed. A figure marked unconfirmed can withhold a pass, but never causes a fail.
#
# A Finnish-Swedish or Polar thickness is a basis of design, not a prohibition, so a fail there needs POLARIS to agree.
id: ice.class_conditions
edition: 2007
authority: class
title: Ice conditions of the ice class
source: >-
  RS Rules for the Classification and Construction of Sea-Going Ships, part I, 2.2.3, class names in use from 2007;
  Finnish-Swedish Ice Class Rules (FSICR), 3.2.2 and 4.2.1; IACS UR I1, Polar Class descriptions
clause: RS Rules, part I, 2.2.3
standing: corroborated
uses: [ice/hull_scope, ice/class_ice, ice/polaris_outcome]
runs_on: ice.conditions
for_each: {condition: ice.conditions}

sheet:
  requirement: The ice must be no thicker than the ship's class is meant for.
  main: [thickness_limit_m, deciding_rio]
  symbols: {thickness_m: H, speed_knots: V}

tables:
  lower_thicknesses:
    label: Lower thicknesses that are also quoted, m
    standing: unconfirmed
    keys: [rs_class, escorted, season]
    columns: [limit]
    rows:
      - [Ice1, true,  any,           0.35]
      - [Ice2, true,  any,           0.50]
      - [Ice3, true,  any,           0.65]
      - [Arc8, false, summer_autumn, 3.0]
  # The WMO meanings of open (6) and close (8) ice.
  concentrations:
    label: Greatest concentration without an escort, tenths
    keys: [rs_class]
    columns: [tenths]
    rows:
      - [[Ice1, Ice2, Ice3, Arc4, Arc5, Arc6], 6]
      - [[Arc7, Arc8],                         8]
      - [Arc9,                                 10]
  speeds:
    label: Reference speeds, knots
    standing: unconfirmed
    keys: [rs_class]
    columns: [independent, escorted]
    rows:
      - [[Ice1, Ice2, Ice3],       5,  3]
      - [[Arc4, Arc5, Arc6, Arc7], 6,  6]
      - [Arc8,                     10, 10]
      - [Arc9,                     12, 12]

steps:
  thickness_limit_m:
    label: Greatest thickness for the class
    symbol: H_lim
    unit: m
    clause: description of the class
    formula: class_ice_limit(condition.kind, condition.escorted, condition.season)
  has_rs_description:
    hidden: true
    formula: ice_class in concentrations
  undisputed_thickness:
    label: Thickness that no account disputes
    symbol: H_0
    unit: m
    standing: unconfirmed
    detail: true
    cases:
      - when: (ice_class, condition.escorted, condition.season) in lower_thicknesses
        formula: lower_thicknesses[ice_class, condition.escorted, condition.season].limit
      - formula: thickness_limit_m
  reference_speed_knots:
    label: Reference speed for the class
    symbol: V_ref
    unit: knots
    standing: unconfirmed
    cases:
      - when: has_rs_description
        formula: speeds[ice_class].escorted if condition.escorted else speeds[ice_class].independent
      - formula: null
  concentration:
    label: Concentration of the ice
    symbol: C
    unit: tenths
    detail: true
    formula: 10 if condition.kind == "level" else condition.concentration_tenths
  # Class descriptions say little of concentration, so the condition is also read as a regime of one ice type.
  rio:
    label: POLARIS risk index outcome
    symbol: RIO
    clause: this project's reading
    standing: project
    cases:
      - when: condition.kind == "brash_channel"
        formula: null
      - formula: >-
          with_escort(risk_outcome([[ice_types[condition.thickness_m].ice_type, concentration]]), condition.escorted)
  # The sheet works the RIO only where it can bear on the verdict.
  deciding_rio:
    label: POLARIS risk index outcome
    symbol: RIO
    clause: this project's reading
    standing: project
    detail: true
    cases:
      - when: not given(ice.polaris_class) and ice_class in rs_classes and rs_classes[ice_class].is_floor
        formula: rio
        because: POLARIS has no row for {ice_class}, so this is a lower bound
      - formula: rio
  polaris_class: {replaces: true, detail: true}

  disputed:
    label: Thicker than the undisputed figure
    standing: unconfirmed
    detail: true
    formula: condition.thickness_m > undisputed_thickness
  too_fast:
    label: Faster than the reference speed
    standing: unconfirmed
    detail: true
    formula: condition.speed_knots > reference_speed_knots
  # A class that is meant for close ice cannot steer round floes, so level ice of the same thickness is within it.
  too_close:
    label: Closer ice than the class meets alone
    clause: this project's reading
    standing: project
    detail: true
    formula: not condition.escorted and concentrations[ice_class].tenths == 6 and concentration > 6 and rio < 0
  the_class:
    cases:
      - when: ice_class == "none"
        text: a ship with no ice class
      - text: class {ice_class}
  over_limit:
    text: Ice of {condition.thickness_m} m is thicker than the {thickness_limit_m} m that {the_class} is meant for
  within_limit:
    text: Ice of {condition.thickness_m} m is within the {thickness_limit_m} m that {the_class} is meant for
  arctic_ice:
    cases:
      - when: ice_class == "Arc7" and condition.escorted and condition.season == "summer_autumn"
        text: ice up to second-year
      - text: first-year ice

require: condition.thickness_m <= thickness_limit_m

verdicts:
  - when: given(ice_class) and ice_class in icebreaker_thicknesses
    verdict: not_applicable
    message: The class descriptions that this rule reads do not cover icebreakers such as {ice_class}.
  - when: given(ice_class) and ice_class not in baltic_thicknesses and condition.kind == "brash_channel"
    verdict: not_applicable
    message: Only the Finnish-Swedish classes set a thickness for a brash channel.
  - needs: [ice_class, condition.kind, condition.thickness_m, condition.speed_knots]
  - needs: [met, reference_speed_knots, rio]
  - when: rio != null and (rio < 0 or not met)
    show: deciding_rio
  - when: >-
      not met and has_rs_description
      and condition.season not in rs_thicknesses[ice_class, condition.escorted].unconfirmed
    verdict: fail
    message: "{over_limit}."
  - when: not met and has_rs_description
    verdict: review
    message: >-
      No limit is confirmed for class {ice_class} under escort in this season, and {condition.thickness_m} m is more
      than the {thickness_limit_m} m that it is known to allow.
    settled_by: The RS Rules or the Ice Certificate would settle it.
  - when: not met and rio != null and risk_level(rio) == "special"
    verdict: fail
    message: "{over_limit}, and POLARIS calls for special consideration of such ice (RIO {rio})."
  - when: not met
    verdict: review
    message: "{over_limit}. That figure is a basis of design, not a prohibition."
    settled_by: The ship's Ice Certificate or Polar Water Operational Manual would settle it.
  - when: (has_rs_description and (disputed or too_fast or too_close)) or condition.astern
    verdict: review
    message: "{within_limit}, but the class alone does not clear this condition."
    settled_by: The Ice Certificate would settle it.
  - verdict: pass
    message: "{within_limit}, going ahead. Speed is a separate check."

notes:
  - when: verdict == "pass" and rio != null and rio < 0
    text: POLARIS gives this ice an RIO of {rio}, and in polar waters ice.polaris governs.
  - when: verdict == "pass" and has_rs_description and not (given(condition.escorted) and given(condition.season))
    text: Where the file does not say otherwise, the ship is taken to be without an escort, in winter or spring.
  - when: verdict == "pass" and has_rs_description and rio != null and not given(ice.polaris_class)
    text: POLARIS is read for the ship's ice class.
  - when: worked(disputed) and disputed
    text: Some accounts of the class give only {undisputed_thickness} m.
  - when: worked(disputed) and too_fast
    text: "{condition.speed_knots} knots is above the reference speed of {reference_speed_knots} knots."
  - when: verdict == "review" and condition.astern
    text: The class description does not cover going astern.
  - when: worked(disputed) and too_close
    text: >-
      Without an escort the class covers up to {concentrations[ice_class].tenths} tenths, and this ice counts as
      {concentration} with a POLARIS RIO of {rio}.
  - when: worked(thickness_limit_m) and ice_class in ["Ice1", "Ice2", "Ice3"]
    text: The class is meant for small floes in non-Arctic seas.
  - when: worked(thickness_limit_m) and ice_class in ["Arc4", "Arc5", "Arc6", "Arc7"]
    text: The class is meant for {arctic_ice}.
  - when: worked(thickness_limit_m) and has_rs_description
    text: These figures are guidance by class; the ship's own Ice Certificate may allow more.

levers:
  - vary: condition.thickness_m

not_checked:
  - text: The age of the ice, the size of the floes and the sea area
    clause: RS Rules, part I, 2.2.3
  - Hull strength at this speed, which ice.permissible_speed checks
