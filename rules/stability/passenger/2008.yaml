id: stability.passenger
edition: 2008
title: {en: Heel from crowding and turning, ru: Крен от скопления пассажиров и на циркуляции}
source: {en: "IMO 2008 IS Code (MSC.267(85)), part A, 3.1", ru: "Кодекс ОНС 2008 года (MSC.267(85)), часть A, 3.1"}
clause: "3.1"
standing: corroborated
uses: [stability/verdicts, stability/fullness]

sheet:
  requirement:
    en: Neither the passengers crowding to one side nor a turn at service speed may heel the ship more than 10°.
    ru: Крен от скопления пассажиров у борта и крен на циркуляции при эксплуатационной скорости не должны превышать 10°.
  clause: {en: "part A, 3.1", ru: "часть A, 3.1"}
  applies:
    en: The ship is a passenger ship, or carries more than 12 passengers.
    ru: Судно является пассажирским или перевозит более 12 пассажиров.
  main: [crowding_moment, turning_moment, crowding_lever, turning_lever]
  columns: [crowding_moment, crowding_lever, turning_moment, turning_lever]
  symbols: {passengers: n, passenger_mass_kg: m, crowd_offset_m: y, service_speed_knots: V}

steps:
  carries_passengers:
    hidden: true
    formula: given(condition.passengers) and condition.passengers > 12
  greatest_heel: {hidden: true, formula: 10}

  crowding_moment:
    label: {en: Heeling moment of the crowded passengers, ru: Кренящий момент от скопления пассажиров}
    symbol: M_p
    unit: kN·m
    clause: "3.1.1"
    cases:
      - {when: condition.passengers == 0, formula: 0, because: {en: there are no passengers, ru: пассажиров нет}}
      - formula: gravity * condition.passengers * stability.passenger_mass_kg / 1000 * condition.crowd_offset_m
  service_speed:
    label: {en: Service speed, ru: Эксплуатационная скорость}
    symbol: v
    unit: m/s
    clause: "3.1.2"
    detail: true
    formula: machinery.service_speed_knots * knot
  turning_moment:
    label: {en: Heeling moment in a turn, ru: Кренящий момент на циркуляции}
    symbol: M_R
    unit: kN·m
    clause: "3.1.2"
    formula: 0.200 * service_speed ** 2 / waterline_length * displacement * abs(kg - condition.draught_m / 2)
  # The levers are held constant with heel. That is the safe side, by 1.5 % at 10°.
  crowding_lever:
    label: {en: Heeling lever of the crowded passengers, ru: Кренящее плечо от скопления пассажиров}
    symbol: l_p
    unit: m
    clause: "3.1.1"
    standing: project
    formula: crowding_moment / (gravity * displacement)
  turning_lever:
    label: {en: Heeling lever in a turn, ru: Кренящее плечо на циркуляции}
    symbol: l_R
    unit: m
    clause: "3.1.2"
    standing: project
    formula: turning_moment / (gravity * displacement)
  crowding_heel:
    label: {en: Heel from crowding, ru: Крен от скопления пассажиров}
    symbol: φ_p
    unit: "°"
    clause: "3.1.1"
    sheet: value
    formula: first_intercept(heels, gz, crowding_lever)
    because: &intercept {en: where GZ first reaches that lever, ru: первое пересечение диаграммы с этим плечом}
  turning_heel:
    label: {en: Heel in a turn, ru: Крен на циркуляции}
    symbol: φ_R
    unit: "°"
    clause: "3.1.2"
    sheet: value
    formula: first_intercept(heels, gz, turning_lever)
    because: *intercept

  box_length: {hidden: true, formula: waterline_length}
  needed_heel: {hidden: true, formula: greatest_heel}
  reach: {hidden: true, formula: greatest_heel}
  ratios:
    hidden: true
    formula: "[0 if heel == null else greatest_heel / heel for heel in [crowding_heel, turning_heel] if heel != 0]"
  is_cut_short: {hidden: true, formula: false}
  misses: {hidden: true, formula: not meets_criteria}

  heel_in_words:
    of: [heel]
    cases:
      - {when: heel == null, text: {en: "more than {table_end}°", ru: "более {table_end}°"}}
      - text: "{heel}°"
  results:
    text:
      en: >-
        The heel is {heel_in_words(crowding_heel)} from crowding and {heel_in_words(turning_heel)} in a turn (each at
        most {greatest_heel}°).
      ru: >-
        Крен составляет {heel_in_words(crowding_heel)} от скопления пассажиров и {heel_in_words(turning_heel)} на
        циркуляции (каждый не более {greatest_heel}°).

require:
  - {when: crowding_heel != null, test: crowding_heel <= greatest_heel, clause: "3.1.1"}
  - {when: crowding_heel == null, test: greatest_gz >= crowding_lever, clause: "3.1.1"}
  - {when: turning_heel != null, test: turning_heel <= greatest_heel, clause: "3.1.2"}
  - {when: turning_heel == null, test: greatest_gz >= turning_lever, clause: "3.1.2"}

verdict_lists:
  inputs:
    - when: not carries_passengers and not given(ship_type)
      verdict: incomplete
      missing: ship_type
    - when: not carries_passengers and ship_type not in ["passenger", "cruise_passenger", "roro_passenger"]
      verdict: not_applicable
      message:
        en: The ship is not a passenger ship, and this condition does not list more than 12 passengers.
        ru: Судно не является пассажирским, и в этом случае нагрузки не указано более 12 пассажиров.
    - needs: [table_heels, table_gz, condition.passengers, crowding_lever, turning_lever, fullness]
    - when: given(condition.passengers) and condition.passengers > 0
      needs: condition.crowd_offset_m
  doubts:
    - include: doubt_of_fullness

notes:
  - when: verdict == "pass" and condition.passengers > 0
    text:
      en: Each passenger is taken as {stability.passenger_mass_kg} kg.
      ru: Масса пассажира принята равной {stability.passenger_mass_kg} кг.
  - when: verdict == "pass"
    text:
      en: The turn is made at no more than {machinery.service_speed_knots} knots, and is not added to the crowding.
      ru: Циркуляция выполняется при скорости до {machinery.service_speed_knots} уз и не суммируется со скоплением людей.
  - when: verdict == "pass" and not given(condition.length_wl_m)
    text:
      en: The hull's waterline length is used for this condition.
      ru: Для этого случая нагрузки принята длина корпуса по ватерлинии.

levers:
  - vary: condition.passengers
  - vary: machinery.service_speed_knots

charts:
  - title: {en: "Crowding and turning: {condition.name}", ru: "Скопление пассажиров и циркуляция: {condition.name}"}
    when: worked(met)
    x: {label: {en: Heel, ru: Угол крена}, unit: "°", low: 0}
    y: {label: {en: Lever, ru: Плечо}, unit: m}
    series:
      - {kind: line, label: {en: Righting lever GZ, ru: Плечо остойчивости}, style: bold, x: heels, y: gz}
      - {kind: points, style: hollow, tone: '"muted"', x: heels, y: gz}
      - kind: hline
        label: {en: "Crowding, {crowding_lever} m", ru: "Скопление пассажиров, {crowding_lever} м"}
        y: crowding_lever
      - kind: hline
        label: {en: "Turning, {turning_lever} m", ru: "Циркуляция, {turning_lever} м"}
        style: dashed
        y: turning_lever
      - kind: points
        label: {en: Heel at rest, ru: Статический крен}
        x: "[crowding_heel, turning_heel]"
        y: "[crowding_lever, turning_lever]"
        tone: verdict
      - kind: vline
        label: {en: "Greatest heel, {greatest_heel}°", ru: "Допустимый крен {greatest_heel}°"}
        style: thin
        x: greatest_heel
      - kind: vline
        label: {en: "Flooding, {flooding_angle}°", ru: "Заливание, {flooding_angle}°"}
        style: dotted
        x: flooding_angle
