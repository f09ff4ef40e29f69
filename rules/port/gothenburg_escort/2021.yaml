id: port.gothenburg_escort
edition: 2021
authority: port
title: Tanker escort at Gothenburg
source: Swedish Maritime Administration, Pilot Area Gothenburg, Tug Regulations (30 January 2021)
clause: Tug Regulations, escort of tankers
standing: text
uses: [port/escort_count]

steps:
  escort_places:
    hidden: true
    formula: step_of("port.gothenburg", "port_names")
  place_words: {text: Gothenburg}
  required:
    label: Escort tugs required
    symbol: n_req
    formula: 1
    because: the ship is a tanker over 30,000 dwt
  least:
    label: Escort tugs on the most lenient reading
    symbol: n_min
    formula: required
  contents_words:
    cases:
      - when: call.tank_contents == "ballast"
        text: its empty tanks are not gas-free after a cargo with a flashpoint below 60 °C
      - text: it carries cargo

verdict_lists:
  scope:
    - include: ask_for_deadweight
    - when: hull.deadweight_t <= 30000
      verdict: not_applicable
      message: The port asks for an escort only for tankers over 30,000 dwt.
    - include: ask_for_tank_contents
    - when: call.tank_contents == "gas_free"
      verdict: not_applicable
      message: A tanker whose tanks are gas-free needs no escort.
    - when: call.tank_contents == "ballast" and not given(call.flashpoint_c)
      verdict: incomplete
      missing: call.flashpoint_c
    - when: call.tank_contents == "ballast" and call.flashpoint_c >= 60
      verdict: not_applicable
      message: A tanker in ballast needs no escort when its last cargo had a flashpoint of 60 °C or more.

notes:
  - when: worked(required)
    condition: true
    text: The source sets no strength for the escort tug, so its strength was not checked.
  - when: worked(required) and is_gas_ship
    text: A gas carrier is counted as a tanker, which is this project's own reading.

sheet:
  requirement: A tanker over 30,000 dwt must have an escort tug.
  applies: The ship has a deadweight of {in_full(hull.deadweight_t)} t, and {contents_words}.
