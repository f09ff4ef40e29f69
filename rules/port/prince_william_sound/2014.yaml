id: port.prince_william_sound
edition: 2014
authority: statutory
title: {en: Tanker escort in Prince William Sound, ru: Эскортирование танкеров в проливе Принс-Уильям}
source:
  en: 33 CFR part 168, as amended by the final rule of 13 June 2014 (79 FR 33864)
  ru: Свод федеральных нормативных актов США, раздел 33, часть 168, в редакции от 13 июня 2014 г. (79 FR 33864)
clause: {en: 33 CFR part 168, ru: "33 CFR, часть 168"}
standing: text
uses: [port/escort_count]

steps:
  escort_places:
    hidden: true
    formula: '["Prince William Sound", "Valdez", "Валдиз", "USVDZ"]'
  place_words: {text: {en: Prince William Sound, ru: пролив Принс-Уильям}}
  tonnage_limit:
    hidden: true
    formula: 5000
  required:
    label: {en: Escort vessels required, ru: Требуемое число эскортных судов}
    symbol: n_req
    clause: {en: "79 FR 33864, summary", ru: "79 FR 33864, аннотация"}
    formula: 2
    because:
      en: the ship is a laden oil tanker of 5,000 GT or more
      ru: судно — гружёный нефтяной танкер валовой вместимостью 5000 и более
  least:
    label: {en: Escort vessels on the most lenient reading, ru: Число эскортных судов при самом мягком прочтении}
    symbol: n_min
    cases:
      - {when: hull.gross_tonnage > tonnage_limit, formula: required}
      - {formula: 0}
  why_readings_differ:
    replaces: true
    text:
      en: The final rule's summary speaks of tankers over 5,000 GT, and this ship is of exactly 5,000 GT.
      ru: В аннотации к правилу говорится о танкерах вместимостью более 5000, а вместимость этого судна ровно 5000.

verdict_lists:
  scope:
    - include: only_with_oil
    - {when: not given(hull.gross_tonnage), verdict: incomplete, missing: hull.gross_tonnage}
    - when: hull.gross_tonnage < tonnage_limit
      verdict: not_applicable
      message:
        en: The rule does not apply to a tanker under 5,000 GT.
        ru: Правило не применяется к танкерам валовой вместимостью менее 5000.

notes:
  - when: verdict == "pass"
    text:
      en: >-
        The owner must choose escorts that meet the part's performance requirements (168.10(a)), and their performance
        was not recomputed. Alaska's contingency plans may ask for more.
      ru: >-
        Судовладелец обязан выбрать эскортные суда, отвечающие требованиям этой части (168.10(a)); их возможности не
        пересчитывались. Аварийные планы штата Аляска могут требовать большего.

sheet:
  requirement:
    en: A tanker that carries oil in Prince William Sound must have at least two escort vessels.
    ru: Танкер с нефтью в проливе Принс-Уильям должны сопровождать не менее двух эскортных судов.
  applies:
    en: The ship is a tanker of {in_full(hull.gross_tonnage)} GT that carries oil in bulk (168.05, 168.30).
    ru: Судно — танкер валовой вместимостью {in_full(hull.gross_tonnage)} с нефтью наливом (168.05, 168.30).
