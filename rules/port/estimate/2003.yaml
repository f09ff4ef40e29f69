id: port.estimate
edition: 2003
authority: published_method
title: Estimate of tugs from the practice of ports
source: Hensen, Tug Use in Port, 2nd ed. (2003), as fitted by Reutskii et al., RS Research Bulletin 76 (2024)
clause: names of ports
standing: project
uses: [port/names, port/wind, port/tankers]
runs_on: port_calls
for_each: {call: port_calls}

steps:
  # The equations are written in length between perpendiculars, but the paper works them on length overall.
  length:
    label: Length overall
    symbol: L
    unit: m
    clause: Reutskii et al., table 14
    standing: paper
    detail: true
    formula: hull.length_oa_m
  in_range:
    label: The length is within the range of the estimate
    clause: the paper uses 172-284 m
    detail: true
    formula: 100 <= length <= 400
  total_pull:
    label: Total bollard pull
    symbol: F
    unit: tf
    clause: Reutskii et al., eq. 1.3
    standing: paper
    always: true
    cases:
      - {when: in_range, formula: 0.6628 * length - 32.842}
      - {formula: null}
  tug_count:
    label: Mean number of tugs
    symbol: n
    clause: Reutskii et al., eq. 1.4
    standing: paper
    always: true
    cases:
      - {when: in_range, formula: 0.014 * length - 0.341}
      - {formula: null}
  whole_tugs:
    label: Number of tugs, rounded up
    clause: Reutskii et al., eq. 1.4
    always: true
    cases:
      - {when: in_range, formula: ceil(tug_count)}
      - {formula: null}
  has_estimate:
    label: The estimate can be worked
    clause: the paper uses 172-284 m
    detail: true
    formula: given(hull.length_oa_m) and in_range
  has_wind:
    hidden: true
    formula: given(call.wind_knots) and given(call.windage_area_m2)

  port_rule:
    label: Rule for this port
    always: true
    formula: first(port.rule for port in across("port", "port_names") if fold(call.port) in spellings(port.value))
  nearest_spelling:
    label: The closest name of a port with a rule
    detail: true
    formula: >-
      nearest(fold(call.port), [each for port in across("port", "port_names") for each in spellings(port.value)])
  port_of:
    of: [rule]
    label: Port of the rule
    hidden: true
    formula: rule[len("port."):]
  nearest_port:
    label: Port with the closest name
    always: true
    formula: >-
      port_of(first(port.rule for port in across("port", "port_names") if nearest_spelling in spellings(port.value)))
  nearest_in_words:
    text: "{nearest_port}"
  known_ports:
    text: '{[port_of(port.rule) for port in across("port", "port_names")]}'
  checked_by:
    text: The port's own requirement is a separate check.
  # An escort rule does not check berthing tugs, so its places are not among the known ports above.
  escort_rule:
    hidden: true
    formula: first(each.rule for each in across("port", "escort_places") if fold(call.port) in spellings(each.value))

verdicts:
  - show: [total_pull, tug_count, whole_tugs]
  - {when: has_wind, show: wind_pull}
  - when: not given(call.port)
    verdict: incomplete
    missing: call.port
  - when: port_rule == null and escort_rule != null
    needs: nearest_port
    verdict: review
    message: >-
      This call's berthing tugs were not checked against any port's table. The rule {escort_rule} knows “{call.port}”,
      but it checks only a tanker's escort. There are tables for {known_ports}, of which {nearest_in_words} is the
      nearest in spelling.
    settled_by: Ask the port or the pilot which berthing tugs this call needs.
  - when: port_rule == null
    needs: nearest_port
    verdict: review
    message: >-
      This call's berthing tugs were not checked against any port's table, because there is none for “{call.port}”. The
      nearest name is {nearest_in_words}; the known ports are {known_ports}.
    settled_by: Correct the name, or ask the port what it requires.
  - {when: has_estimate, verdict: info, figure: total_pull, message: "{checked_by}"}
  - {when: has_wind, verdict: info, figure: wind_pull, message: "{checked_by}"}
  - when: not given(hull.length_oa_m)
    verdict: incomplete
    missing: hull.length_oa_m
  - verdict: not_applicable
    message: The estimate covers lengths overall of 100-400 m, and this ship's is {in_full(length)} m.

notes:
  - when: >-
      given(call.port) and port_rule == null and escort_rule == null
      and given(ship_type) and (is_oil_tanker or is_gas_ship)
    text: No rule on a tanker's escort knows this name either, so the escort was not checked.
  - when: has_estimate
    text: >-
      Ports typically give a tanker or bulk carrier of this length {whole_tugs} tugs with {round(total_pull, 1)} tf of
      bollard pull in all. This is an estimate, never a requirement.
  - when: has_wind
    text: Holding the ship against the stated wind takes {round(wind_pull, 1)} tf.

sheet:
  requirement: >-
    There is no requirement. The figures show what ports usually give a tanker or bulk carrier of this length.
  main: [total_pull, tug_count, whole_tugs, wind_pull]
  columns: [total_pull, tug_count, wind_pull]

not_checked:
  - The tugs booked, which the port's own rule checks where there is one
  - Whether the practice for tankers and bulk carriers suits this ship and berth

charts:
  - title: Total pull in the practice of ports
    when: has_estimate
    x: {label: Length overall, unit: m}
    y: {label: Bollard pull, unit: tf, low: 0}
    series:
      - kind: line
        label: Regression
        x: "[100, 400]"
        y: "[rework(total_pull, length=end) for end in [100, 400]]"
      - {kind: points, label: This ship, x: length, y: total_pull}
      - {kind: hline, label: Against the wind, y: wind_pull, style: dashed}
