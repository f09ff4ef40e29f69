id: port.puget_sound
edition: 2020
authority: statutory
title: Tanker escort in Puget Sound
source: Revised Code of Washington 88.16.190(1) and (2) (2020)
clause: 88.16.190(2)(a)
standing: text
uses: [port/escorts, port/escort_bars, port/us_units]

steps:
  rosario_places:
    hidden: true
    formula: '["Anacortes", "Bellingham"]'
  # The pilotage board's own rule for small tankers is believed to reach these, whichever way the ship comes.
  northern_places:
    hidden: true
    formula: '["Ferndale", "Cherry Point"]'
  escort_places:
    hidden: true
    formula: '["Puget Sound", "Seattle", "Tacoma", "Сиэтл", "USSEA", "USTIW"] + rosario_places + northern_places'
  place_words: {text: Puget Sound}
  horsepower:
    label: One horsepower
    unit: kW
    clause: conversion of units
    detail: true
    sheet: inline
    formula: 0.74569987

  # The statute says "deadweight tons", which may be metric or long. Metric tons ask for more, so `required` takes them.
  deadweight_long:
    label: Deadweight in long tons
    symbol: DWT_l
    unit: long tons
    detail: true
    formula: hull.deadweight_t / long_ton
  largest_tanker: {hidden: true, formula: 125000}
  large_tanker: {hidden: true, formula: 40000}
  smallest_tanker: {hidden: true, formula: 5000}
  share_of_deadweight: {hidden: true, formula: 0.05}
  is_small:
    hidden: true
    formula: hull.deadweight_t < large_tanker
  enters_rosario_strait:
    hidden: true
    formula: fold(call.port) in spellings(rosario_places) or call.rosario_strait
  required:
    label: Shaft power required
    symbol: P_req
    unit: hp
    cases:
      - when: is_small
        clause: 88.16.190(2)(a)(ii)
        formula: 2000
        because: the tanker is under 40,000 dwt and enters Rosario Strait or the waters east of it
      - clause: 88.16.190(2)(a)(i)
        formula: share_of_deadweight * hull.deadweight_t
        because: the tanker is of 40,000 to 125,000 dwt
  least:
    label: Shaft power if the statute means long tons
    symbol: P_min
    unit: hp
    cases:
      - {when: deadweight_long >= large_tanker, formula: share_of_deadweight * deadweight_long}
      - {when: is_small and deadweight_long >= smallest_tanker, formula: required}
      - {formula: 0}

  shaft_share: {hidden: true, formula: 0.9}
  sure_figure:
    of: [tug]
    label: Shaft power of the tug
    symbol: P_tug
    unit: hp
    cases:
      - when: given(tug.shaft_power_kw)
        formula: tug.shaft_power_kw / horsepower
      - standing: project
        formula: shaft_share * tug.power_kw / horsepower
        because: no shaft power is given, so a tenth of the engine power is taken as lost
  best_figure:
    of: [tug]
    hidden: true
    formula: (tug.shaft_power_kw if given(tug.shaft_power_kw) else tug.power_kw) / horsepower
  booked:
    replaces: true
    label: Shaft power of the escort tugs
    symbol: P
    unit: hp

  # The figures are rounded to the safe side, so that a booking made from the message is enough.
  required_words:
    text: >-
      escort tugs with a total shaft power of at least {in_full(ceil(required))} hp
      ({in_full(ceil(required * horsepower))} kW at the shafts, or {in_full(ceil(required * horsepower / shaft_share))}
      kW of engine power)
  least_words: {text: "{in_full(ceil(least))} hp"}
  booked_words:
    text: a shaft power of {in_full(floor(booked))} hp
  no_pass:
    replaces: true
    cases:
      - when: is_small
        text: >-
          No escort of a tanker under 40,000 dwt passes without a person. The pilotage board had to make its own rule
          for these ships by the end of 2025 (RCW 88.16.260), which may ask for more and is not established here.
      - formula: null
  long_tons_words:
    text: If the statute means long tons, it asks for only {least_words}.
  losses_words:
    text: Only 90 % of the engine power is counted for a tug with no shaft_power_kw, so giving that figure may help.
  why_readings_differ:
    replaces: true
    text: '{join(([long_tons_words] if least < required else []) + ([losses_words] if best > booked else []), " ")}'

verdict_lists:
  scope:
    - when: is_gas_ship
      verdict: review
      message: The pilotage board is believed to treat large gas carriers as oil tankers; this is unconfirmed.
      settled_by: &ask_the_board Ask the pilotage board which escort this transit needs.
    - include: ask_for_deadweight
    - when: deadweight_long > largest_tanker and not call.escort_waiver
      verdict: fail
      message: >-
        An oil tanker over 125,000 dwt may not enter these waters, laden or not, unless the Coast Guard allows it
        (88.16.190(1)). No booking of tugs would pass. If the ship has that leave, set escort_waiver.
    - when: hull.deadweight_t > largest_tanker
      verdict: review
      message: >-
        An oil tanker over 125,000 deadweight tons may enter these waters only if the Coast Guard allows it
        (88.16.190(1)). This ship's deadweight is {in_full(hull.deadweight_t)} t, or {in_full(round(deadweight_long))}
        long tons, and the statute does not say which ton it means.
      settled_by: A reviewer must see the Coast Guard's leave or the authority's ruling, and the escort that it sets.
    - when: hull.deadweight_t < smallest_tanker
      verdict: not_applicable
      message: The statute asks for no escort for a tanker under 5,000 dwt.
    - include: ask_for_tank_contents
    - when: call.tank_contents in ["ballast", "gas_free"]
      verdict: not_applicable
      message: A tanker in ballast needs no escort (88.16.190(2)(b)).
    - when: call.tank_contents == "other"
      verdict: review
      message: The tanker carries a cargo other than oil, and it is not established here whether that needs an escort.
      settled_by: *ask_the_board
    - {when: is_small and not known(enters_rosario_strait), verdict: incomplete, missing: call.rosario_strait}
    - when: is_small and not enters_rosario_strait and fold(call.port) in spellings(northern_places)
      verdict: review
      message: >-
        The statute asks for no escort on this route, but the pilotage board's own rule for tankers under 40,000 dwt is
        believed to reach {call.port}; this is unconfirmed.
      settled_by: *ask_the_board
    - when: is_small and not enters_rosario_strait
      verdict: not_applicable
      message: A tanker under 40,000 dwt needs an escort only in Rosario Strait and the connected waterways east of it.

notes:
  - when: verdict == "pass" and any(not given(tug.shaft_power_kw) and given(tug.power_kw) for tug in escort_tugs)
    text: Where a tug's shaft power is not given, it was taken as 90 % of the engine power.
  - when: worked(required) and is_small and fold(call.port) in spellings(rosario_places)
    text: A call at {call.port} is always taken to enter Rosario Strait or the waterways east of it.
  - when: worked(required) and is_small
    text: A vessel of this size that provides bunkers is exempt. If this ship does, set escort_waiver.

not_checked:
  - text: The exemption for a vessel that provides bunkers
    clause: 88.16.190(2)(a)(ii)
  - text: The pilotage board's own rule for tankers under 40,000 dwt
    clause: "88.16.260"
  - The federal rule on two escorts, which is believed to reach only single-hull tankers here

sheet:
  requirement: >-
    The escort tugs together must have the shaft horsepower that the statute sets for the tanker's deadweight.
  clause: 88.16.190(2)(a)
  applies: The ship is an oil tanker in the waters east of the line from Discovery Island light to New Dungeness light.
  symbols: {hull.deadweight_t: DWT, shaft_power_kw: P_shaft, power_kw: P_eng}

levers:
  - vary: "[tug.shaft_power_kw for tug in escort_tugs if given(tug.shaft_power_kw)]"
    when: worked(booked) and no_pass == null
  - vary: "[tug.power_kw for tug in escort_tugs if not given(tug.shaft_power_kw)]"
    when: worked(booked) and no_pass == null

charts:
  - title: Shaft power booked and required
    when: worked(booked) and bar_parts != []
    x: {label: Tugs}
    y: {label: Power, unit: hp, low: 0}
    series:
      - {kind: bars, for_each: {part: bar_parts}, label: "{part.caption}", x: "[bar_name]", low: part.low, y: part.high}
      - {kind: hline, label: Required, y: required, style: bold, tone: verdict}
