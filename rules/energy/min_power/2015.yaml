id: energy.min_power
edition: 2015
in_force_from: 2015-11-16
authority: statutory
title: Minimum propulsion power
source: MARPOL Annex VI, regulation 24.5; level 1 lines of MEPC.262(68), kept in MEPC.1/Circ.850/Rev.3
clause: MEPC.262(68), level 1
standing: text
uses: [energy/scope, energy/phase, shared/main_engines]
runs_on: energy

sheet:
  requirement: The installed propulsion power must be at least that of the minimum-power line.
  clause: Annex VI, regulation 24.5
  applies: It applies to a new bulk carrier, tanker or combination carrier of {least_deadweight} t deadweight or more.
  main: [installed_kw, minimum_kw]
  symbols: {count: n, mcr_kw: MCR_i, propulsion_limit_kw: P_lim}

tables:
  power_lines:
    label: Minimum power a·DWT + b, kW
    keys: [type, dwt]
    columns: [a, b]
    headings:
      type: Ship type
      dwt: Deadweight, t
    rows:
      - [bulk_carrier,                  x < 145000,  0.0763, 3374.3]
      - [bulk_carrier,                  x >= 145000, 0.0490, 7329.0]
      - [[tanker, combination_carrier], any,         0.0652, 5960.2]

steps:
  least_deadweight:
    label: Least deadweight with a line
    unit: t
    standing: unconfirmed
    detail: true
    formula: 20000
  minimum_kw:
    label: Minimum power
    symbol: P_min
    unit: kW
    formula: power_lines[kind, dwt].a * dwt + power_lines[kind, dwt].b
  installed_kw:
    label: Installed power
    symbol: P_inst
    unit: kW
    formula: min(mcr, energy.propulsion_limit_kw) if given(energy.propulsion_limit_kw) else mcr
  charted_sizes:
    hidden: true
    formula: spaced(least_deadweight, 2 * dwt, 40)

require: installed_kw >= minimum_kw

verdicts:
  - when: kind not in ["bulk_carrier", "tanker", "combination_carrier"]
    verdict: not_applicable
    message: There is a minimum-power line for bulk carriers, tankers and combination carriers only.
  - when: dwt < least_deadweight
    verdict: not_applicable
    message: There is no minimum-power line under {least_deadweight} t deadweight.
  - include: exemptions
  - include: plants
  - include: new_ships
  - needs: met
  - when: machinery.azimuth_propulsion
    verdict: review
    message: >-
      The guidelines exclude pod propulsion, so the Administration must decide. The ship has {installed_kw} kW; the line
      gives {minimum_kw} kW.
  - when: not met
    verdict: review
    message: >-
      The installed {installed_kw} kW is under the line's {minimum_kw} kW. A level 2 assessment, or the earlier lines
      for a contract before 2015-11-16, may still prove the power.

notes:
  - when: verdict == "pass" and not given(machinery.azimuth_propulsion)
    text: The ship is assumed to have no pod propulsion.
  - when: verdict == "pass" and not given(energy.propulsion_limit_kw)
    text: The propulsion power is assumed to have no permanent limit.
  - when: verdict == "pass" and not (given(machinery.power_plant) and given(energy.international_voyages))
    text: Where the file is silent, the pass assumes a diesel plant and international voyages.

not_checked:
  - text: The level 2 assessment in wind and waves
    clause: MEPC.1/Circ.850/Rev.3
  - The earlier lines for a contract before 16 November 2015

charts:
  - title: Minimum power against deadweight
    when: worked(met)
    x: {label: Deadweight, unit: t}
    y: {label: Power, unit: kW, low: 0}
    series:
      - kind: line
        label: Level 1 line
        x: charted_sizes
        y: "[rework(minimum_kw, dwt=each) for each in charted_sizes]"
        style: bold
      - {kind: points, label: Installed, x: dwt, y: installed_kw, tone: verdict}
