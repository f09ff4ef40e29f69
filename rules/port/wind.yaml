# The wind at a call, and the pull that holds a ship against it.
uses: [shared/constants]
expects:
  call: the port call that is being checked

steps:
  knot: {replaces: true, sheet: inline}
  wind_speed:
    label: {en: Wind speed, ru: Скорость ветра}
    symbol: V
    unit: m/s
    clause: {en: conversion of units, ru: перевод единиц}
    standing: project
    detail: true
    formula: call.wind_knots * knot
  # The formula gives every cell of table 10 once its headings are restored: see misprints.md.
  wind_pull:
    label: {en: Pull against the wind, ru: Тяга для удержания против ветра}
    symbol: F_w
    unit: tf
    clause: {en: "Reutskii et al., table 10", ru: "Реуцкий и др., табл. 10"}
    standing: corroborated
    formula: 0.08 * wind_speed ** 2 * call.windage_area_m2 / 1000

sheet:
  symbols: {wind_knots: V_kn, windage_area_m2: A}
