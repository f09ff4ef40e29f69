id: ice.baltic_web_frames
edition: 2021
title: {en: Web frames for a Finnish-Swedish ice class, ru: Рамные шпангоуты для финско-шведского ледового класса}
clause: FSICR 4.6
standing: text
uses: [ice/shared/scantlings/baltic_primary]
runs_on: ice.baltic_hull.web_frames
for_each: {member: ice.baltic_hull.web_frames}

tables:
  section_factors:
    label: {en: Factors α and γ by the ratio of flange area to web area, ru: Коэффициенты α и γ по отношению площадей пояска и стенки}
    clause: {en: "FSICR 4.6, table 4-8", ru: "FSICR 4.6, таблица 4-8"}
    columns: [flange_ratio, alpha, gamma]
    rows:
      - [0.0, 1.50, 0.00]
      - [0.2, 1.23, 0.44]
      - [0.4, 1.16, 0.62]
      - [0.6, 1.11, 0.71]
      - [0.8, 1.09, 0.76]
      - [1.0, 1.07, 0.80]
      - [1.2, 1.06, 0.83]
      - [1.4, 1.05, 0.85]
      - [1.6, 1.05, 0.87]
      - [1.8, 1.04, 0.88]
      - [2.0, 1.04, 0.89]

steps:
  members: {hidden: true, formula: ice.baltic_hull.web_frames}
  spacing:
    label: {en: Spacing of the web frames, ru: Расстояние между рамными шпангоутами}
    symbol: S
    unit: m
    detail: true
    formula: member.spacing_m
  closer_spacings: {replaces: true, formula: "grid(0.5, spacing, 0.05)"}
  passing_spacing_m: {replaces: true, symbol: S_pass}
  load_length:
    label: {en: Length of the load, ru: Длина нагрузки}
    symbol: l_a
    unit: m
    clause: FSICR 4.2.2
    detail: true
    formula: 2 * spacing
  force_mn:
    label: {en: Ice load on the web frame, ru: Ледовая нагрузка на рамный шпангоут}
    symbol: F
    unit: MN
    formula: 1.8 * line_load_mn_m * spacing * belt_factor
  flange_ratio:
    label: {en: Flange area over web area, ru: Отношение площади пояска к площади стенки}
    symbol: ρ
    detail: true
    formula: member.flange_area_cm2 / member.web_area_cm2
  tabulated_ratios: {hidden: true, formula: "[row.flange_ratio for row in section_factors]"}
  is_beyond_table: {hidden: true, formula: flange_ratio > max(tabulated_ratios)}
  alpha:
    label: {en: Factor for the shear area, ru: Коэффициент для площади сдвига}
    symbol: α
    clause: {en: "FSICR 4.6, table 4-8", ru: "FSICR 4.6, таблица 4-8"}
    standing: project
    sheet: value
    because: {en: "interpolated linearly at A_f/A_w = {flange_ratio}", ru: "линейная интерполяция при A_f/A_w = {flange_ratio}"}
    formula: interpolate(flange_ratio, tabulated_ratios, [row.alpha for row in section_factors])
  gamma:
    label: {en: Factor for the section modulus, ru: Коэффициент для момента сопротивления}
    symbol: γ
    clause: {en: "FSICR 4.6, table 4-8", ru: "FSICR 4.6, таблица 4-8"}
    standing: project
    sheet: value
    because: {en: "interpolated linearly at A_f/A_w = {flange_ratio}", ru: "линейная интерполяция при A_f/A_w = {flange_ratio}"}
    formula: interpolate(flange_ratio, tabulated_ratios, [row.gamma for row in section_factors])
  shear_share:
    label: {en: Greatest shear force over the ice load, ru: Отношение наибольшей перерезывающей силы к ледовой нагрузке}
    symbol: k_Q
    detail: true
    cases:
      - {when: given(member.shear_force_ratio), formula: member.shear_force_ratio}
      - formula: 1
        because:
          en: the shear force is not given, so the whole load is taken
          ru: перерезывающая сила не задана, поэтому принята вся нагрузка
  required_area_cm2:
    label: {en: Required shear area, ru: Требуемая площадь сдвига}
    symbol: A_req
    unit: cm²
    formula: sqrt(3) * alpha * 1.1 * shear_share * force_mn / member.yield_stress_mpa * 10 ** 4
  shear_use:
    label: {en: Share of the section that shear takes, ru: "Доля сечения, занятая сдвигом"}
    symbol: u
    detail: true
    formula: gamma * required_area_cm2 / (member.flange_area_cm2 + member.web_area_cm2)
  required_modulus_cm3:
    label: {en: Required section modulus, ru: Требуемый момент сопротивления}
    symbol: Z_req
    unit: cm³
    cases:
      - when: shear_use >= 1
        formula: null
        because: {en: shear alone uses up the section, ru: сечение исчерпано одним сдвигом}
      - formula: 0.193 * force_mn * member.span_m / (member.yield_stress_mpa * sqrt(1 - shear_use ** 2)) * 10 ** 6
  has_modulus: {hidden: true, formula: required_modulus_cm3 != null}
  modulus_ratio: {hidden: true, formula: required_modulus_cm3 / member.section_modulus_cm3}
  area_ratio: {hidden: true, formula: required_area_cm2 / member.web_area_cm2}
  utilisation:
    label: {en: Utilisation, ru: Коэффициент использования}
    symbol: η
    cases:
      - {when: has_modulus, formula: "max(modulus_ratio, area_ratio)"}
      - formula: area_ratio
  criteria:
    hidden: true
    formula: >-
      ([criterion("modulus", modulus_ratio, required_modulus_cm3)] if has_modulus else [])
      + [criterion("area", area_ratio, required_area_cm2)]
  # The greatest shear force lies between half the load and the whole of it.
  shear_force_decides:
    hidden: true
    formula: not given(member.shear_force_ratio) and not meets and rework(meets, shear_share=0.5)
  is_covered: {replaces: true, formula: not is_beyond_table and not shear_force_decides}

verdicts:
  - include: class_family
  - needs: [force_mn, flange_ratio, member.span_m, member.yield_stress_mpa, member.section_modulus_cm3]
  - when: is_beyond_table
    verdict: review
    message:
      en: The flange has {flange_ratio} times the area of the web, and table 4-8 ends at 2.
      ru: Отношение площади пояска к площади стенки равно {flange_ratio}, а таблица 4-8 заканчивается на 2.
    settled_by:
      en: Check the web frame by a direct calculation, and record the decision.
      ru: Проверьте рамный шпангоут прямым расчётом и запишите решение.
  - include: figures
  - when: shear_force_decides
    verdict: incomplete
    missing: member.shear_force_ratio
    message:
      en: The web frame fails if the whole ice load acts as shear at one end, and passes if half of it does.
      ru: Рамный шпангоут не проходит, если перерезывающая сила равна всей ледовой нагрузке, и проходит при её половине.
    settled_by:
      en: Give shear_force_ratio, the greatest calculated shear force over the ice load.
      ru: Задайте shear_force_ratio — отношение наибольшей расчётной перерезывающей силы к ледовой нагрузке.
  - include: passing_spacing
  - include: shortfall

levers:
  - {vary: member.section_modulus_cm3, when: worked(utilisation) and has_modulus and modulus_ratio > 1}
  - {vary: member.web_area_cm2, when: worked(utilisation) and area_ratio > 1}

sheet:
  requirement:
    en: Each web frame must have the required section modulus and shear area.
    ru: Каждый рамный шпангоут должен иметь требуемые момент сопротивления и площадь сдвига.
  clause: FSICR 4.6
  main: [utilisation, required_modulus_cm3, required_area_cm2]
  columns: [force_mn, required_modulus_cm3, required_area_cm2, governing_name, passing_spacing_m]
  symbols: {web_area_cm2: A_w, flange_area_cm2: A_f}
