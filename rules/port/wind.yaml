# The wind at a call, and the pull that holds a ship against it.
uses: [shared/constants]
expects:
  call: the port call that is being checked

steps:
  knot: {replaces: true, sheet: inline}
  wind_speed:
    label: Wind speed
    symbol: V
    unit: m/s
    clause: conversion of units
    standing: project
    detail: true
    formula: call.wind_knots * knot
  # The formula gives every cell of table 10 once its headings are restored: see misprints.md.
  wind_pull:
    label: Pull against the wind
    symbol: F_w
    unit: tf
    clause: Reutskii et al., table 10
    standing: corroborated
    formula: 0.08 * wind_speed ** 2 * call.windage_area_m2 / 1000

sheet:
  symbols: {wind_knots: V_kn, windage_area_m2: A}
