id: girder.ultimate_strength
edition: 2019
authority: class
title: {en: Hull girder ultimate strength, ru: Предельная прочность корпуса при общем изгибе}
source:
  en: IACS Common Structural Rules (CSR), January 2019; for container ships, IACS UR S11A (2015)
  ru: Общие правила МАКО (CSR), январь 2019 г.; для контейнеровозов — УТ МАКО S11A (2015)
clause: {en: CSR Pt 1 Ch 5 Sec 2, ru: "CSR, ч. 1, гл. 5, разд. 2"}
standing: corroborated
uses: [girder/section, girder/collapse, girder/chart]
runs_on: midship_section
for_each: {bending: '["hogging", "sagging"]'}

sheet:
  requirement:
    en: The design bending moment must not exceed the section's ultimate moment divided by the partial factors.
    ru: Расчётный изгибающий момент не должен превышать предельного момента сечения, делённого на коэффициенты запаса.
  clause: {en: "CSR Pt 1 Ch 5 Sec 2; S11A.5", ru: "CSR, ч. 1, гл. 5, разд. 2; S11A.5"}
  main: [design_moment, allowable_moment, ultimate_moment]
  terms: [peak_curvature, peak_axis, plastic_moment, modulus_top, modulus_bottom, peak_stresses]
  columns: [still_water_moment, wave_moment, ultimate_moment, gamma_db]
  symbols: {hull.breadth_m: B, hull.block_coefficient: C_B0, full_load_sagging_knm: "M_sw,f"}

steps:
  rule_length:
    label: {en: Rule length, ru: Расчётная длина судна}
    symbol: L
    unit: m
    detail: true
    formula: midship_section.rule_length_m
  wave_coefficient:
    label: {en: Wave coefficient, ru: Волновой коэффициент}
    symbol: C_w
    clause: &wave_clause {en: "CSR, after S11.2.2.1", ru: "CSR, по S11.2.2.1"}
    cases:
      - when: rule_length <= 300
        formula: 10.75 - ((300 - rule_length) / 100) ** 1.5
      - when: rule_length <= 350
        formula: 10.75
      - formula: 10.75 - ((rule_length - 350) / 150) ** 1.5
  block_coefficient:
    label: {en: Block coefficient for the wave moment, ru: Расчётный коэффициент общей полноты}
    symbol: C_B
    clause: S11.2.2.1
    detail: true
    formula: max(0.6, hull.block_coefficient)
  rule_wave_moment:
    label: {en: Wave moment by the rule's formula, ru: Волновой момент по формуле правил}
    symbol: M_wv
    unit: kN·m
    clause: *wave_clause
    detail: true
    cases:
      - when: bending == "hogging"
        formula: 0.19 * wave_coefficient * rule_length ** 2 * hull.breadth_m * block_coefficient
      - formula: 0.19 * 0.58 * wave_coefficient * rule_length ** 2 * hull.breadth_m * (block_coefficient + 0.7)
  given_wave_moment:
    label: {en: Wave moment as submitted, ru: Заявленный волновой момент}
    symbol: M_wg
    unit: kN·m
    detail: true
    formula: midship_section.wave_hogging_knm if bending == "hogging" else midship_section.wave_sagging_knm
  wave_moment_is_given:
    hidden: true
    formula: >-
      given(midship_section.wave_hogging_knm) if bending == "hogging" else given(midship_section.wave_sagging_knm)
  wave_moment:
    label: {en: Wave bending moment, ru: Волновой изгибающий момент}
    symbol: M_w
    unit: kN·m
    cases:
      - when: ship_type == "container_ship"
        clause: S11A.5
        standing: text
        formula: given_wave_moment
      - when: wave_moment_is_given
        standing: project
        formula: max(rule_wave_moment, given_wave_moment)
      - formula: rule_wave_moment
  still_water_moment:
    label: {en: Permissible still-water moment, ru: Допускаемый момент на тихой воде}
    symbol: M_sw
    unit: kN·m
    detail: true
    formula: >-
      midship_section.still_water_hogging_knm if bending == "hogging" else midship_section.still_water_sagging_knm

  heading_factor:
    label: {en: Factor on the wave moment, ru: Коэффициент при волновом моменте}
    symbol: f
    detail: true
    cases:
      - {when: ship_type == "container_ship", formula: 1.0, clause: S11A.5, standing: text}
      - {formula: 1.05}
  seagoing_moment:
    label: {en: Factored moment at sea, ru: Момент в море с коэффициентами запаса}
    symbol: M_A
    unit: kN·m
    detail: true
    formula: still_water_moment + 1.2 * heading_factor * wave_moment
  full_load_moment:
    label: {en: Factored moment in homogeneous full load, ru: Момент в полном грузу с коэффициентами запаса}
    symbol: M_B
    unit: kN·m
    detail: true
    formula: midship_section.full_load_sagging_knm + 1.3 * heading_factor * wave_moment
  design_moment:
    label: {en: Design bending moment, ru: Расчётный изгибающий момент}
    symbol: M_d
    unit: kN·m
    cases:
      - when: ship_type in ["tanker", "chemical_tanker"] and bending == "sagging"
        formula: max(seagoing_moment, full_load_moment)
      - {when: ship_type == "container_ship", formula: seagoing_moment, clause: S11A.5, standing: text}
      - {formula: seagoing_moment}

  gamma_m:
    label: {en: Partial factor on the capacity, ru: Коэффициент запаса по несущей способности}
    symbol: γ_M
    cases:
      - {when: ship_type == "container_ship", formula: 1.05, clause: S11A.5, standing: text}
      - {formula: 1.1}
  gamma_db:
    label: {en: Partial factor for double-bottom bending, ru: Коэффициент учёта изгиба двойного дна}
    symbol: γ_DB
    cases:
      - when: ship_type == "container_ship" and bending == "sagging"
        formula: 1.0
        because: &in_sagging {en: in sagging, ru: при прогибе}
        clause: S11A.5
        standing: text
      - {when: bending == "sagging", formula: 1.0, because: *in_sagging}
      - when: ship_type == "container_ship"
        formula: 1.15
        because: {en: a container ship in hogging, ru: контейнеровоз при перегибе}
        clause: S11A.5
        standing: text
      - when: ship_type == "bulk_carrier" and midship_section.alternate_loading
        formula: 1.25
        because: {en: "in hogging, in a hold left empty", ru: "при перегибе, в пустом трюме"}
      - {formula: 1.10, because: {en: in hogging, ru: при перегибе}}
  allowable_moment:
    label: {en: Allowable bending moment, ru: Допускаемый изгибающий момент}
    symbol: "[M]"
    unit: kN·m
    formula: ultimate_moment / (gamma_m * gamma_db)

require: design_moment <= allowable_moment

verdicts:
  - needs: [area, neutral_axis, inertia, modulus_top, modulus_bottom, first_yield_moment, plastic_moment]
  - needs: [corner_share, ultimate_moment, ship_type]
    show: [peak_curvature, peak_axis, peak_stresses]
  - when: ship_type not in ["tanker", "chemical_tanker", "bulk_carrier", "container_ship"]
    verdict: info
    figure: ultimate_moment
    message:
      en: >-
        The ultimate moment is {ultimate_moment} kN·m.
        These rules set a requirement on it only for tankers, bulk carriers and container ships.
      ru: >-
        Предельный момент равен {ultimate_moment} кН·м.
        Эти правила нормируют его только для танкеров, навалочных судов и контейнеровозов.
  - when: rule_length < 150
    verdict: info
    figure: ultimate_moment
    message:
      en: The ultimate moment is {ultimate_moment} kN·m. These rules set no requirement on it below a length of 150 m.
      ru: Предельный момент равен {ultimate_moment} кН·м. При длине судна менее 150 м эти правила его не нормируют.
  - needs: [met, hull.breadth_m]
  - when: not met
    verdict: fail
  - when: corner_share > 0.35  # this project's guard
    verdict: review
    message:
      en: >-
        Hard corners make up {100 * corner_share} % of the area, more than 35 %. They cannot buckle, so the capacity may
        be overstated.
      ru: >-
        На жёсткие углы приходится {100 * corner_share} % площади, то есть более 35 %. Они не теряют устойчивости, и
        несущая способность может быть завышена.
    settled_by:
      en: Enter the plating away from the joints as stiffeners or plates.
      ru: Задайте обшивку вдали от узлов рёбрами или пластинами.
  - when: ship_type == "container_ship" and hull.breadth_m > 32.26
    verdict: review
    message:
      en: >-
        The section bears the design moment, but for a container ship wider than 32.26 m S11A.6.3 also demands that
        whipping be allowed for.
      ru: >-
        Сечение выдерживает расчётный момент, но для контейнеровоза шириной более 32,26 м S11A.6.3 требует учесть также
        ударную вибрацию корпуса (випинг).
    settled_by:
      en: Submit an assessment of whipping to the class society.
      ru: Представьте эту оценку классификационному обществу.

notes:
  - when: verdict == "pass"
    text:
      en: The result holds for the intact ship at sea, with a still-water moment of at most {still_water_moment} kN·m.
      ru: Результат относится к неповреждённому судну в море при моменте на тихой воде до {still_water_moment} кН·м.
  - when: verdict == "pass" and not wave_moment_is_given
    text:
      en: No wave moment is submitted, so that of the rules is used, {wave_moment} kN·m.
      ru: Волновой момент не заявлен, поэтому принят момент по правилам, {wave_moment} кН·м.
  - when: >-
      verdict in ["pass", "fail"] and ship_type == "bulk_carrier" and bending == "hogging"
      and not given(midship_section.alternate_loading)
    text:
      en: By default, the section is taken to lie in a hold that is left empty in alternate loading.
      ru: По умолчанию принято, что сечение лежит в трюме, который остаётся пустым при чередующейся загрузке.
  - when: verdict == "pass" and any(not given(e.count) for e in midship_section.elements)
    text:
      en: An element with no count is counted once by default.
      ru: Элемент, для которого не задано число, по умолчанию учтён один раз.
  - when: >-
      verdict == "pass"
      and any(e.kind == "stiffener" and not given(e.stiffener_yield_mpa) for e in midship_section.elements)
    text:
      en: A stiffener with no yield stress of its own takes that of its plating by default.
      ru: Если предел текучести ребра не задан, по умолчанию принят предел текучести его обшивки.
  - when: verdict == "pass" and any(e.kind == "stiffener" and not given(e.span_mm) for e in midship_section.elements)
    text:
      en: A stiffener with no span takes the web frame spacing, {midship_section.web_frame_spacing_mm} mm, by default.
      ru: Если пролёт ребра не задан, по умолчанию принята рамная шпация, {midship_section.web_frame_spacing_mm} мм.

levers:
  - when: bending == "hogging"
    vary: midship_section.still_water_hogging_knm
  - when: bending == "sagging"
    vary: midship_section.still_water_sagging_knm
  - when: worked(full_load_moment)
    vary: midship_section.full_load_sagging_knm

not_checked:
  - {en: "Harbour, flooded and damaged conditions", ru: "Состояния в порту, при затоплении и при повреждении"}
  - {en: Sections other than amidships, ru: "Сечения, кроме миделевого"}
  - {en: Materials other than steel, ru: "Материалы, кроме стали"}
  - en: Agreement of the capacity with a published test or a class society's program
    ru: Соответствие предельного момента опубликованным испытаниям или программам классификационных обществ
