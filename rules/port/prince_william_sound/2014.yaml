id: port.prince_william_sound
edition: 2014
authority: statutory
title: Tanker escort in Prince William Sound
source: 33 CFR part 168, as amended by the final rule of 13 June 2014 (79 FR 33864)
clause: 33 CFR part 168
standing: text
uses: [port/escort_count]

steps:
  escort_places:
    hidden: true
    formula: '["Prince William Sound", "Valdez", "Валдиз", "USVDZ"]'
  place_words: {text: Prince William Sound}
  tonnage_limit:
    hidden: true
    formula: 5000
  required:
    label: Escort vessels required
    symbol: n_req
    clause: 79 FR 33864, summary
    formula: 2
    because: the ship is a laden oil tanker of 5,000 GT or more
  least:
    label: Escort vessels on the most lenient reading
    symbol: n_min
    cases:
      - {when: hull.gross_tonnage > tonnage_limit, formula: required}
      - {formula: 0}
  why_readings_differ:
    replaces: true
    text: The final rule's summary speaks of tankers over 5,000 GT, and this ship is of exactly 5,000 GT.

verdict_lists:
  scope:
    - include: only_with_oil
    - {when: not given(hull.gross_tonnage), verdict: incomplete, missing: hull.gross_tonnage}
    - when: hull.gross_tonnage < tonnage_limit
      verdict: not_applicable
      message: The rule does not apply to a tanker under 5,000 GT.

notes:
  - when: verdict == "pass"
    text: >-
      The owner must choose escorts that meet the part's performance requirements (168.10(a)), and their performance was
      not recomputed. Alaska's contingency plans may ask for more.

sheet:
  requirement: A tanker that carries oil in Prince William Sound must have at least two escort vessels.
  applies: The ship is a tanker of {in_full(hull.gross_tonnage)} GT that carries oil in bulk (168.05, 168.30).

not_checked:
  - text: That the escorts meet the performance requirements
    clause: 33 CFR 168.10(a)
  - Alaska's contingency plans, which may ask for more
