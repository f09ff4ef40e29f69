id: ice.min_power
edition: 2021
authority: statutory
title: Engine output for a Finnish-Swedish ice class
source: Finnish-Swedish Ice Class Rules (FSICR), Traficom Ice Class Regulations 2021, 1.6, 1.7, chapter 3 and Annex II
clause: FSICR 3.2.2
standing: text
uses: [ice/ship_form, ice/propulsion, ice/power_new_ships, ice/power_older_ships, ice/power_checked_range]
runs_on: ice

sheet:
  requirement: >-
    The engine output must be at least the power that the ice class requires at the upper and lower ice waterlines.
  clause: FSICR 3.2
  main: [required_kw]
  symbols: {displacement_t: Δ_ship}

tables:
  classes:
    label: Brash thickness and least power by ice class
    keys: [class]
    columns: [brash_thickness, least_power]
    rows:
      - [IA Super, 1.0, 2800]
      - [IA,       1.0, 1000]
      - [IB,       0.8, 1000]
      - [IC,       0.6, 1000]
  bars:
    label: Bars of the chart
    standing: project
    keys: [key]
    columns: [label]
    rows:
      - [ship,    {en: The ship}]
      - [limited, {en: With its limit}]
      - [floor,   {en: Class floor}]
      - [upper,   {en: Upper waterline}]
      - [lower,   {en: Lower waterline}]
      - [annex,   {en: Annex II, context: ice/min_power/2021}]

steps:
  # Which formula applies.
  older_ship:
    label: Laid down before 1 September 2003
    clause: FSICR 1.6, 1.7
    detail: true
    cases:
      - when: given(dates.keel_laid)
        formula: dates.keel_laid < date("2003-09-01")
      - when: given(dates.delivery)
        formula: dates.delivery < date("2003-09-01")
      - formula: "false"
  older_ia:
    hidden: true
    formula: older_ship and ice_class in ["IA Super", "IA"]
  older_ib_or_ic:
    hidden: true
    formula: older_ship and ice_class in ["IB", "IC"]
  absent_form:
    hidden: true
    formula: >
      ["ice.hull_form." + name for name, is_given in items(record(
      bulbous_bow=given(ice.hull_form.bulbous_bow),
      bow_length_m=given(ice.hull_form.bow_length_m),
      parallel_length_m=given(ice.hull_form.parallel_length_m),
      bow_area_m2=given(ice.hull_form.bow_area_m2),
      waterline_angle_deg=given(ice.hull_form.waterline_angle_deg),
      bow_rake_deg=given(ice.hull_form.bow_rake_deg),
      stem_angle_deg=given(ice.hull_form.stem_angle_deg) or not given(ice.hull_form.bulbous_bow)
      or ice.hull_form.bulbous_bow)) if not is_given]
  without_form:
    label: An older IA Super or IA ship whose bow form is not given in full
    clause: FSICR 3.2.4
    detail: true
    formula: older_ia and len(absent_form) > 0
  has_k_e:
    hidden: true
    formula: not given(machinery.propellers.count) or machinery.propellers.count in propeller_factors
  new_formula_is_better:
    label: 3.2.2 can be worked in full, and serves the owner better than Annex II
    clause: FSICR 1.6, 1.7
    detail: true
    cases:
      - when: >
          not (len(absent_form) == 0 and given(ice.hull_form.lower) and has_k_e
          and known(channel_required_kw) and known(in_range))
        formula: "false"
      - when: known(annex_ii_kw)
        formula: channel_required_kw < annex_ii_kw
      - formula: known(power_kw) and power_kw >= channel_required_kw
  method:
    label: Formula that sets the requirement
    clause: FSICR 1.6, 1.7
    cases:
      - when: without_form
        formula: '"3.2.4"'
      - when: older_ib_or_ic and not new_formula_is_better
        formula: '"annex_ii"'
      - formula: '"3.2.2"'

  h_m:
    label: Thickness of brash at mid-channel
    symbol: H_M
    unit: m
    formula: classes[ice_class].brash_thickness
  h_f:
    label: Thickness of brash displaced by the bow
    symbol: H_F
    unit: m
    formula: 0.26 + sqrt(h_m * breadth)

  # Both waterlines, with L and B unchanged. Under 3.2.4 the lower one can govern only for IA Super.
  has_lower:
    hidden: true
    cases:
      - when: without_form
        formula: ice_class == "IA Super" and given(ice.hull_form.lower.draught_m)
      - formula: given(ice.hull_form.lower)
  upper:
    label: At the upper ice waterline
    members_as: upper_
    cases:
      - when: without_form
        formula: rework(older_resistance, draught=draught)
        clause: FSICR 3.2.4
      - formula: rework(resistance, waterline=ice.hull_form, draught=draught)
  lower:
    label: At the lower ice waterline
    members_as: lower_
    cases:
      - when: without_form
        formula: rework(older_resistance, draught=ice.hull_form.lower.draught_m)
        clause: FSICR 3.2.4
      - formula: rework(resistance, waterline=ice.hull_form.lower, draught=ice.hull_form.lower.draught_m)
  upper_required_kw:
    label: Power required at the upper ice waterline
    symbol: P_upper
    unit: kW
    formula: k_e * upper.r_ch_kn ** 1.5 / propeller_diameter
  lower_required_kw:
    label: Power required at the lower ice waterline
    symbol: P_lower
    unit: kW
    formula: k_e * lower.r_ch_kn ** 1.5 / propeller_diameter
  floor_kw:
    label: Least power for the class
    symbol: P_floor
    unit: kW
    clause: FSICR 3.2
    formula: classes[ice_class].least_power
  channel_required_kw:
    label: Power required for 5 knots in the brash channel
    symbol: P_CH
    unit: kW
    detail: true
    cases:
      - when: has_lower
        formula: max(floor_kw, upper_required_kw, lower_required_kw)
      - formula: max(floor_kw, upper_required_kw)
  required_kw:
    label: Required power
    symbol: P_min
    unit: kW
    cases:
      - when: method == "annex_ii"
        formula: annex_ii_kw
        clause: FSICR Annex II
      - when: method == "3.2.4"
        formula: channel_required_kw
        clause: FSICR 3.2.4
      - formula: channel_required_kw

  limited_mcr:
    label: Power of the main engines under their overridable limits
    symbol: MCR_lim
    unit: kW
    clause: FSICR 3.1
    standing: project
    detail: true
    formula: >
      sum(engine.count * (engine.limited_mcr_kw if given(engine.limited_mcr_kw) else engine.mcr_kw)
      for engine in machinery.main_engines)
  limit_lowers_power:
    hidden: true
    formula: engines_drive_shaft and known(power_kw) and rework(power_kw, mcr=limited_mcr) < power_kw
  limited_power_kw:
    label: Propulsion power under the overridable limit
    symbol: P_lim
    unit: kW
    clause: FSICR 3.1
    standing: project
    sheet: worked
    formula: rework(power_kw, mcr=limited_mcr)
  compliance_year:
    label: Year from which an older IA Super or IA ship must comply
    clause: FSICR 1.6, 1.7
    detail: true
    formula: year(dates.delivery) + 20

  method_name:
    cases:
      - when: method == "annex_ii"
        text: {en: Annex II, context: ice/min_power/2021 2}
      - text: "{method}"
  shortfall:
    text: The power of {power_kw} kW is below the {required_kw} kW that class {ice_class} requires by {method_name}.
  model_tests_instead:
    text: Under 3.2.5 the authority may accept model tests instead.

  chart_bars:
    hidden: true
    formula: >
      [["ship", power_kw]] + ([["limited", limited_power_kw]] if limit_lowers_power else [])
      + [["floor", annex_floor if method == "annex_ii" else floor_kw]]
      + ([["upper", upper_required_kw]] if has_k_e and known(upper_required_kw) else [])
      + ([["lower", lower_required_kw]] if has_k_e and has_lower and known(lower_required_kw) else [])
      + ([["annex", annex_ii_kw]] if older_ib_or_ic and known(annex_ii_kw) else [])
  bar_names:
    hidden: true
    formula: "[bars[key].label for key, power in chart_bars]"
  bar_powers:
    hidden: true
    formula: "[power for key, power in chart_bars]"

require: power_kw >= required_kw

verdicts:
  - when: ice_class not in classes
    verdict: not_applicable
    message: >-
      The rule covers the ice classes IA Super, IA, IB and IC, and this ship has none of them. A class society's own
      power rule is not checked.
  - needs: power_kw
  - when: limit_lowers_power
    show: limited_power_kw
  - when: method == "3.2.2"
    needs: in_range
  - when: method != "annex_ii"
    needs: [machinery.propellers.count, propeller_diameter, fixed_pitch_on_engine, upper]
  - when: method != "annex_ii" and has_lower
    needs: lower
  - when: method == "annex_ii"
    needs: annex_ii_kw
    show: [upper, in_range]
  - when: method == "annex_ii" and has_lower
    show: lower
  - when: method == "annex_ii" and has_k_e
    show: [k_e, channel_required_kw]
  - when: method != "annex_ii" and not has_k_e
    verdict: review
    message: The rules give K_e for up to three propellers, and this ship has {machinery.propellers.count}.
    settled_by: Model tests or a calculation of thrust, accepted by the authority, would settle it.
  - show: met

  - when: not met and older_ib_or_ic and not given(dates.keel_laid)
    verdict: incomplete
    missing: dates.keel_laid
    message: "{shortfall} Give dates.keel_laid: a ship laid down before 1 November 1986 comes under the rules of 1971."
  - when: not met and older_ib_or_ic and dates.keel_laid < date("1986-11-01")
    verdict: review
    message: >-
      {shortfall} The keel was laid before 1 November 1986, so the rules of 1971 apply, and they are not checked here.
    settled_by: A calculation by those rules, or the ice class certificate, would settle it.
  - when: not met and older_ia and not given(dates.delivery)
    verdict: incomplete
    missing: dates.delivery
    message: >-
      {shortfall} Give dates.delivery: an older ship must comply only from the twentieth year after its delivery.
  - when: not met and older_ia and year(as_of) < compliance_year
    verdict: review
    message: >-
      {shortfall} Until 1 January {in_full(compliance_year)} this ship comes under earlier rules, which are not checked
      here.
    settled_by: A calculation by those rules, or the ice class certificate, would settle it.
  - when: not met and method == "3.2.4" and power_kw >= floor_kw
    verdict: incomplete
    missing: absent_form
    message: "{shortfall} The formula of 3.2.2 usually asks for less. To work it, give {absent_form}."
  - when: not met and older_ia
    verdict: fail
    message: "{shortfall} {model_tests_instead} Otherwise a lower ice class may be confirmed for the ship."
  - when: not met
    verdict: fail
    message: "{shortfall} {model_tests_instead}"

  - when: method == "3.2.2" and not has_lower
    verdict: incomplete
    missing: ice.hull_form.lower
    message: "Missing: ice.hull_form.lower. The lower ice waterline can govern, so both must be worked."
  - when: method == "3.2.4" and ice_class == "IA Super" and not has_lower
    verdict: incomplete
    missing: ice.hull_form.lower.draught_m
    message: "Missing: ice.hull_form.lower.draught_m. The lower ice waterline can govern, so both must be worked."
  - when: limit_lowers_power and limited_power_kw < required_kw
    verdict: review
    message: >-
      The ship has {power_kw} kW against the {required_kw} kW required, but only {limited_power_kw} kW under its
      overridable power limit. Paragraph 3.1 counts restrictions, and does not say whether one that may be overridden in
      ice is among them.
    settled_by: The output that the authority accepts, given as ice.propulsion.power_kw, would settle it.
  - verdict: pass
    message: The power of {power_kw} kW meets the {required_kw} kW that class {ice_class} requires by {method_name}.

notes:
  - when: >
      worked(required_kw) and method != "annex_ii" and has_lower
      and lower_required_kw > max(floor_kw, upper_required_kw)
    text: The lower ice waterline governs.
  - when: verdict == "pass" and not given(dates.keel_laid) and not older_ship
    text: The keel is assumed to have been laid on or after 1 September 2003.
  - when: verdict == "pass" and method != "annex_ii" and not given(ice.hull_form.draught_m)
    text: The upper ice waterline is assumed to be at the ship's draught of {draught} m.
  - when: verdict == "pass" and limit_lowers_power
    text: The {limited_power_kw} kW left under the overridable power limit is enough too.
  - when: verdict == "pass" and engines_drive_shaft and not limit_lowers_power
    text: The engines are assumed to have no overridable power limit.
  - when: worked(in_range) and method == "3.2.2" and len(upper_outside) > 0
    text: "The formula is not known to have been checked for these values at the upper ice waterline: {upper_outside}."
  - when: worked(in_range) and method == "3.2.2" and len(lower_outside) > 0
    text: "The formula is not known to have been checked for these values at the lower ice waterline: {lower_outside}."
  - when: worked(in_range) and method == "3.2.2" and not in_range
    text: The regulation sets no range of validity, so this does not affect the verdict.

not_checked:
  - text: The earlier editions for contracts before 5 July 2021, which were not compared with this one
    clause: FSICR 1.2-1.5
  - text: The earlier rules that still apply to some ships laid down before 1 September 2003
    clause: FSICR 1.6, 1.7
  - text: Model tests in place of the formula
    clause: FSICR 3.2.5
  - text: Hull strength, which ice.baltic_plating and the other scantling rules check
    clause: FSICR chapter 4
  - text: Strength of the propellers and shafting
    clause: FSICR
  - A class society's own power rule

levers:
  - {vary: machinery.propellers.diameter_m, when: method != "annex_ii"}

charts:
  - title: Power against the requirement
    when: worked(required_kw)
    x: {}
    y: {label: Power, unit: kW, low: 0}
    series:
      - {kind: bars, x: bar_names, y: bar_powers, tone: '[verdict] + repeat("muted", len(bar_names) - 1)'}
