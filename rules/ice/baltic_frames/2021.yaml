id: ice.baltic_frames
edition: 2021
title: {en: Frames for a Finnish-Swedish ice class, ru: Основной набор для финско-шведского ледового класса}
clause: FSICR 4.4
standing: text
uses: [ice/shared/scantlings/baltic_pressure]
runs_on: ice.baltic_hull.frames
for_each: {member: ice.baltic_hull.frames}

tables:
  support_factors:
    label: {en: Factor m_0 for the supports of a transverse frame, ru: Коэффициент m_0 для опор шпангоута}
    clause: {en: "FSICR 4.4, table 4-7", ru: "FSICR 4.4, таблица 4-7"}
    keys: [supports]
    columns: [m_0]
    rows:
      - [top_wing_tank, 7]
      - [single_deck,   6]
      - [continuous,    5.7]
      - [two_decks,     5]
  tripping_regions:
    label:
      en: Regions in which even a short frame needs supports against tripping
      ru: Районы, где подкрепления от заваливания нужны и коротким балкам
    keys: [baltic_class]
    columns: [regions]
    rows:
      - [IA Super, [bow, midbody, stern]]
      - [IA,       [bow, midbody]]
      - [[IB, IC], [bow]]

steps:
  members: {hidden: true, formula: ice.baltic_hull.frames}
  is_transverse: {hidden: true, formula: member.framing == "transverse"}
  spacing:
    label: {en: Frame spacing, ru: Шпация}
    symbol: s
    unit: m
    detail: true
    formula: member.frame_spacing_m
  span:
    label: {en: Span, ru: Пролёт}
    symbol: l
    unit: m
    detail: true
    formula: member.frame_span_m
  load_length:
    label: {en: Length of the load, ru: Длина нагрузки}
    symbol: l_a
    unit: m
    clause: FSICR 4.2.2
    detail: true
    formula: spacing if is_transverse else span
  moment_factor:
    label: {en: Bending moment factor of a transverse frame, ru: Коэффициент изгибающего момента шпангоута}
    symbol: m_t
    detail: true
    formula: 7 * support_factors[member.supports].m_0 / (7 - 5 * load_height / span)
  load_share:
    label: {en: Share of the load that one longitudinal takes, ru: Доля нагрузки на одну продольную балку}
    symbol: f_4
    detail: true
    formula: baltic_longitudinal_share(load_height, spacing)
  required_modulus_cm3:
    label: {en: Required section modulus, ru: Требуемый момент сопротивления}
    symbol: Z_req
    unit: cm³
    cases:
      - when: is_transverse
        formula: >-
          pressure_mpa * spacing * load_height * span / (moment_factor * member.yield_stress_mpa) * 10 ** 6
      - formula: >-
          load_share * pressure_mpa * load_height * span ** 2
          / (member.boundary_factor * member.yield_stress_mpa) * 10 ** 6
  required_area_cm2:
    label: {en: Required shear area, ru: Требуемая площадь сдвига}
    symbol: A_req
    unit: cm²
    cases:
      - when: is_transverse
        formula: sqrt(3) * 1.2 * pressure_mpa * load_height * spacing / (2 * member.yield_stress_mpa) * 10 ** 4
      - formula: >-
          sqrt(3) * load_share * 2.16 * pressure_mpa * load_height * span
          / (2 * member.yield_stress_mpa) * 10 ** 4

  slenderness_limit:
    label: {en: Slenderness factor of the web, ru: Коэффициент гибкости стенки}
    symbol: C
    detail: true
    cases:
      - {when: member.profile == "flat_bar", formula: 282, because: {en: the frame is a flat bar, ru: балка из полосы}}
      - {formula: 805, because: {en: the frame has a flange or a bulb, ru: балка имеет поясок или бульб}}
  plating_pressure:
    label: {en: Design ice pressure on the plating, ru: Расчётное давление льда на обшивку}
    symbol: p_s
    unit: MPa
    clause: FSICR 4.2.2
    detail: true
    formula: baltic_pressure(size_factor, region_factor, baltic_plate_load_length(member.framing, spacing))
  plating_net:
    label: {en: Net plating required in the frame's steel, ru: Требуемая нетто-толщина обшивки из стали балки}
    symbol: t_net
    unit: mm
    clause: FSICR 4.3.2
    detail: true
    formula: baltic_net_plating(member.framing, spacing, load_height, plating_pressure, member.yield_stress_mpa)
  required_web_mm:
    label: {en: Required web thickness, ru: Требуемая толщина стенки}
    symbol: t_w,req
    unit: mm
    formula: max(member.web_height_mm * sqrt(member.yield_stress_mpa) / slenderness_limit, plating_net / 2, 9)

  tripping_limit:
    label: {en: Greatest allowed distance between supports against tripping, ru: Допускаемый шаг подкреплений от заваливания}
    symbol: l_t,max
    unit: m
    detail: true
    formula: 1.3
  can_trip:
    hidden: true
    formula: >-
      (member.profile in ["bulb", "angle"] or member.web_angle_deg < 90) and span > tripping_limit
      and (span > 4 or member.region in tripping_regions[checked_class].regions)

  modulus_ratio: {hidden: true, formula: required_modulus_cm3 / member.section_modulus_cm3}
  area_ratio: {hidden: true, formula: required_area_cm2 / member.shear_area_cm2}
  web_ratio: {hidden: true, formula: required_web_mm / member.web_thickness_mm}
  tripping_ratio: {hidden: true, formula: member.tripping_support_spacing_m / tripping_limit}
  utilisation:
    label: {en: Utilisation, ru: Коэффициент использования}
    symbol: η
    cases:
      - when: can_trip
        formula: max(modulus_ratio, area_ratio, web_ratio, tripping_ratio)
        because: {en: the frame needs supports against tripping, ru: балке нужны подкрепления от заваливания}
      - formula: max(modulus_ratio, area_ratio, web_ratio)
  criteria:
    hidden: true
    formula: >-
      [criterion("modulus", modulus_ratio, required_modulus_cm3), criterion("area", area_ratio, required_area_cm2),
       criterion("web", web_ratio, required_web_mm)]
      + ([criterion("tripping", tripping_ratio, tripping_limit)] if can_trip else [])

verdicts:
  - include: class_family
  - include: figures
  - include: passing_spacing
  - include: shortfall

notes:
  - when: worked(utilisation) and not is_transverse and not given(member.boundary_factor)
    condition: true
    text:
      en: The member is assumed to be a continuous beam with brackets (m = 13.3).
      ru: Связь принята неразрезной балкой с кницами (m = 13.3).
  - when: verdict == "pass" and not can_trip and not given(member.web_angle_deg)
    text:
      en: The web is assumed to stand square to the shell.
      ru: Стенка принята перпендикулярной обшивке.

levers:
  - {vary: member.section_modulus_cm3, when: modulus_ratio > 1}
  - {vary: member.shear_area_cm2, when: area_ratio > 1}
  - {vary: member.web_thickness_mm, when: web_ratio > 1}
  - {vary: member.tripping_support_spacing_m, when: can_trip and tripping_ratio > 1}

not_checked:
  - en: The ends of the frames, their brackets and their welds (FSICR 4.4.2.2, 4.4.2.3, 4.4.4.1)
    ru: Концы балок, кницы и сварные швы (FSICR 4.4.2.2, 4.4.2.3, 4.4.4.1)
  - en: The relief for a transverse frame with less than 15 % of its span in the strengthened zone; leave such a frame out
    ru: Послабление для шпангоута, у которого в зоне усилений менее 15 % пролёта; такой шпангоут не указывайте

sheet:
  requirement:
    en: Each frame must have the required section modulus, shear area and web thickness, and be supported against tripping.
    ru: Каждая балка должна иметь требуемые момент сопротивления, площадь сдвига и толщину стенки и не заваливаться.
  clause: FSICR 4.4
  main: [utilisation, required_modulus_cm3, required_area_cm2, required_web_mm]
  columns: [required_modulus_cm3, required_area_cm2, required_web_mm, governing_name, passing_spacing_m]
  symbols: {web_height_mm: h_w, web_thickness_mm: t_w, tripping_support_spacing_m: l_t, m_0: m_0}
