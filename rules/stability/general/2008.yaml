id: stability.general
edition: 2008
title: General intact stability criteria
source: IMO 2008 IS Code (MSC.267(85)), part A, 2.2; for wide shallow hulls, MSC.1/Circ.1281, chapter 4
clause: "2.2"
standing: corroborated
uses: [stability/verdicts, stability/peak, stability/fishing]

sheet:
  requirement: >-
    The areas under the GZ curve, its height, the angle of its peak and GM must each reach the Code's least value.
  clause: part A, 2.2
  main: [area_30, area_40, area_30_40]
  columns: [max_gz]

steps:
  least_area_30: {hidden: true, formula: 0.055}
  least_area_40: {hidden: true, formula: 0.09}
  least_area_30_40: {hidden: true, formula: 0.03}
  least_gz: {hidden: true, formula: 0.20}
  least_gm: {hidden: true, formula: 0.15}
  standard_peak_angle: {hidden: true, formula: 25}
  alternative_peak_angle: {hidden: true, formula: 15}

  end_of_areas:
    label: Heel at which the areas end
    symbol: φ_u
    unit: "°"
    clause: "2.2.1"
    detail: true
    formula: min(40, flooding_angle)
  area_30:
    label: Area under GZ up to 30°
    symbol: A_30
    unit: m·rad
    clause: "2.2.1"
    formula: radians(gz_integral(0, 30))
  area_40:
    label: Area under GZ up to 40° or flooding
    symbol: A_40
    unit: m·rad
    clause: "2.2.1"
    formula: radians(gz_integral(0, end_of_areas))
  area_30_40:
    label: Area under GZ from 30° to 40° or flooding
    symbol: A_30,40
    unit: m·rad
    clause: "2.2.1"
    cases:
      - when: flooding_angle <= 30
        formula: 0
        because: the ship floods at 30° or less
      - formula: area_40 - area_30
  gz_30:
    label: Greatest GZ at 30° or more
    symbol: GZ_30
    unit: m
    clause: "2.2.2"
    sheet: value
    formula: max(curves.part(heels, gz, 30, max(30, min(flooding_angle, table_end))).y)
    because: read from the table, no further than flooding

  criteria:
    label: Criteria that apply to the peak
    clause: &circular MSC.1/Circ.1281, chapter 4
    sheet: omit
    cases:
      - {when: max_gz_angle >= standard_peak_angle, formula: '"standard"'}
      - when: >-
          stability.alternative_approved or (given(ship_type) and ship_type in ["tug", "offshore"])
          or hull.breadth_m / hull.depth_m >= 2.5
        formula: '"alternative"'
      - formula: '"standard"'
  least_peak_angle:
    hidden: true
    formula: alternative_peak_angle if criteria == "alternative" else standard_peak_angle
  area_max:
    label: Area under GZ up to its peak
    symbol: A_m
    unit: m·rad
    clause: *circular
    formula: radians(gz_integral(0, max_gz_angle))
  area_max_required:
    label: Least area up to the peak
    symbol: A_m,min
    unit: m·rad
    clause: *circular
    formula: least_area_30 + 0.001 * (30 - max(alternative_peak_angle, max_gz_angle))

  needed_heel: {hidden: true, formula: "max(30, end_of_areas)"}
  reach: {hidden: true, formula: needed_heel}
  ratios_of_areas_and_gm:
    hidden: true
    formula: >-
      [area_30 / least_area_30, area_40 / least_area_40, area_30_40 / least_area_30_40, gm / least_gm]
      + ([area_max / area_max_required] if criteria == "alternative" else [])
  ratios:
    hidden: true
    formula: ratios_of_areas_and_gm + [gz_30 / least_gz, max_gz_angle / least_peak_angle]
  is_cut_short:
    hidden: true
    formula: gz_30 < least_gz and table_end < flooding_angle and gz[-1] == gz_30
  misses:
    hidden: true
    formula: >-
      min(ratios_of_areas_and_gm) < 1 or (gz_30 < least_gz and not is_cut_short)
      or max_gz_angle < least_peak_angle - peak_uncertainty

  results:
    text: >-
      The areas are {area_30} m·rad to 30° (at least {least_area_30}), {area_40} to {end_of_areas}° (at least
      {least_area_40}) and {area_30_40} beyond 30° (at least {least_area_30_40}). GZ at 30° or more is {gz_30} m (at
      least {least_gz}), its peak is at {max_gz_angle}° (at least {least_peak_angle}°), and GM is {gm} m (at least
      {least_gm}).

require:
  - {test: area_30 >= least_area_30, clause: "2.2.1"}
  - {test: area_40 >= least_area_40, clause: "2.2.1"}
  - {test: area_30_40 >= least_area_30_40, clause: "2.2.1"}
  - {test: gz_30 >= least_gz, clause: "2.2.2"}
  - {test: max_gz_angle >= least_peak_angle, clause: "2.2.3"}
  - {test: gm >= least_gm, clause: "2.2.4"}
  - {when: criteria == "alternative", test: area_max >= area_max_required, clause: *circular}

verdict_lists:
  inputs:
    - needs: [table_heels, table_gz, flooding_angle, gm]
  figures:
    - needs: [max_gz, max_gz_angle, criteria]
  doubts:
    - when: abs(max_gz_angle - least_peak_angle) <= peak_uncertainty
      verdict: review
      message: The table places the peak only to within {peak_uncertainty}°, so it may lie below its limit. {results}
      settled_by: Give the GZ table in finer steps near its peak.
    - when: criteria == "alternative" and not stability.alternative_approved
      verdict: review
      message: GZ peaks below 25°, so only the alternative criteria for wide shallow hulls are met. {results}
      settled_by: Ask the administration to accept those criteria, and then set stability.alternative_approved to true.
    - when: curve_gm < 0.14
      verdict: review
      message: The GZ table starts as if GM were only {curve_gm} m. {results}
      settled_by: Check that GM is corrected for free surface, and that it belongs to the same condition as the table.
    - when: is_tender_fishing_vessel(gm)
      verdict: review
      message: GM is below the {fishing_gm} m that a single-deck fishing vessel needs. {results}
      settled_by: Check this condition against the Code's criteria for fishing vessels.

notes:
  - when: worked(area_max)
    text: >-
      Under the criteria for wide shallow hulls, the area up to the peak is {area_max} m·rad (at least
      {area_max_required}).
  - when: verdict == "pass" and criteria == "alternative"
    text: The administration is stated to have accepted those criteria.
  - when: verdict == "pass" and not given(ship_type) and gm < fishing_gm
    text: No ship type is given, so the ship is taken not to be a fishing vessel.

levers:
  - {vary: condition.downflooding_deg, when: given(condition.downflooding_deg) and flooding_angle < 40}

charts:
  - title: "Righting levers and areas: {condition.name}"
    when: has_table
    x: {label: Heel, unit: "°", low: 0}
    y: {label: Lever, unit: m}
    series:
      - kind: band
        when: worked(area_30)
        label: "Up to 30°: {area_30} m·rad"
        x: curves.part(heels, gz, 0, 30).x
        y: curves.part(heels, gz, 0, 30).y
        low: 0
      - kind: band
        when: worked(area_30_40) and flooding_angle > 30
        label: "30° to {end_of_areas}°: {area_30_40} m·rad"
        style: hatched
        x: curves.part(heels, gz, 30, end_of_areas).x
        y: curves.part(heels, gz, 30, end_of_areas).y
        low: 0
      - {kind: line, label: Righting lever GZ, style: bold, x: heels, y: gz}
      - {kind: points, style: hollow, tone: '"muted"', x: heels, y: gz}
      - kind: hline
        label: Least GZ at 30° or more, {least_gz} m
        style: dashed
        y: least_gz
      - kind: points
        when: worked(max_gz_angle)
        label: Peak, {max_gz_angle}°
        x: max_gz_angle
        y: max_gz
        tone: verdict
      - kind: vline
        label: Flooding, {flooding_angle}°
        style: dotted
        x: flooding_angle
