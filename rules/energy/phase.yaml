# The EEDI phase follows the ship's dates, whatever the date of the check.
clause: MEPC.1/Circ.795, 1.1
standing: text

tables:
  phase_dates:
    label: First day of each phase
    keys: [phase, timetable]
    columns: [contract, keel, delivery]
    headings:
      timetable: Timetable
      contract: Contract
      keel: Keel laid
      delivery: Delivery
    rows:
      - [0, usual, 2013-01-01, 2013-07-01, 2015-07-01]
      - [1, usual, 2015-01-01, 2015-07-01, 2019-01-01]
      - [1, late,  2015-09-01, 2016-03-01, 2019-09-01]
      - [2, usual, 2020-01-01, 2020-07-01, 2024-01-01]
      - [3, usual, 2025-01-01, 2025-07-01, 2029-01-01]
      - [3, early, 2022-04-01, 2022-10-01, 2026-04-01]

steps:
  phase_date_words:
    cases:
      - when: given(dates.contract) and given(dates.delivery)
        text: contract {dates.contract}, delivery {dates.delivery}
      - text: by the ship's dates
  phase_1_timetable:
    label: Timetable of phase 1
    hidden: true
    formula: '"usual"'
  phase_3_timetable:
    label: Timetable of phase 3
    hidden: true
    formula: '"usual"'
  reaches:
    of: [number, timetable]
    label: The ship's dates reach the phase
    cases:
      - when: given(dates.contract) or not given(dates.keel_laid)
        formula: >-
          dates.contract >= phase_dates[number, timetable].contract
          or dates.delivery >= phase_dates[number, timetable].delivery
      - formula: >-
          dates.keel_laid >= phase_dates[number, timetable].keel
          or dates.delivery >= phase_dates[number, timetable].delivery
  phase:
    label: Phase
    sheet: value
    because: "{phase_date_words}"
    cases:
      - when: given(dates.delivery) and dates.delivery < date("2013-01-01")
        formula: null
      - {when: 'phase_3_timetable == "early" and reaches(3, "early")', standing: corroborated, formula: 3}
      - {when: "reaches(3, phase_3_timetable)", formula: 3}
      - {when: 'reaches(2, "usual")', formula: 2}
      - {when: "reaches(1, phase_1_timetable)", formula: 1}
      - {when: 'reaches(0, "usual")', formula: 0}
      - formula: null

verdict_lists:
  new_ships:
    - when: phase == null
      verdict: not_applicable
      message: The ship was ordered and delivered before the first EEDI phase.
