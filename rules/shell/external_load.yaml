# The wall under external pressure, whoever sets the safety factors.
uses: [shared/constants, shell/buckling, shell/chart]
clause: {en: sections 5-8, ru: разделы 5–8}
standing: corroborated

steps:
  pressure_gradient:
    label: {en: Sea pressure per metre of depth, ru: Давление морской воды на метр глубины}
    symbol: γ
    unit: MPa/m
    clause: &depth_clause {en: Medovnik and Anosov, ru: Медовник и Аносов}
    standing: paper
    detail: true
    formula: sea_water_density * gravity / 1000
  sea_pressure:
    label: {en: Pressure at the design depth, ru: Давление на расчётной глубине}
    symbol: p_h
    unit: MPa
    clause: *depth_clause
    standing: paper
    detail: true
    formula: pressure_gradient * shell.depth_factor * shell.working_depth_m
  design_pressure:
    label: {en: External design pressure, ru: Расчётное наружное давление}
    symbol: p
    unit: MPa
    cases:
      - when: given(shell.working_depth_m) and given(shell.external_pressure_mpa)
        formula: max(sea_pressure, shell.external_pressure_mpa)
      - when: given(shell.external_pressure_mpa)
        formula: shell.external_pressure_mpa
      - formula: sea_pressure
  weld_factor:
    label: {en: Weld strength factor, ru: Коэффициент прочности сварных швов}
    symbol: φ
    detail: true
    cases:
      - when: shell.shape == "flat_cover"
        clause: "7.2"
        formula: shell.weld_factor
      - formula: 1  # the seams of a curved wall are in compression

  combined:
    of: [p_s, p_e]
    label: {en: Strength and buckling together, ru: Совместный учёт прочности и устойчивости}
    symbol: P
    unit: MPa
    formula: p_s / sqrt(1 + (p_s / p_e) ** 2)
  overall_pressure:
    label: {en: Allowable pressure on the shell as a whole, ru: Допускаемое давление для обечайки в целом}
    symbol: "[p]_1"
    unit: MPa
    clause: "5.4"
    standing: paper
    formula: combined(strength_pressure, elastic_pressure)
  bay_pressure:
    label: {en: Allowable pressure between rings, ru: Допускаемое давление между кольцами}
    symbol: "[p]_2"
    unit: MPa
    clause: "5.4"
    formula: combined(bay_strength_pressure, bay_elastic_pressure)
  allowable_pressure:
    label: {en: Allowable external pressure, ru: Допускаемое наружное давление}
    symbol: "[p]"
    unit: MPa
    cases:
      - when: given(shell.rings)
        clause: "5.4"
        formula: min(overall_pressure, bay_pressure)
      - when: shell.shape == "flat_cover"
        clause: "7.2"
        formula: strength_pressure
      - when: shell.shape == "cylinder"
        clause: "5.3"
        formula: combined(strength_pressure, elastic_pressure)
      - when: shell.shape == "cone"
        clause: "8.3"
        formula: combined(strength_pressure, elastic_pressure)
      - clause: "6.3"
        formula: combined(strength_pressure, elastic_pressure)

  max_design_depth:
    label: {en: Greatest design depth, ru: Наибольшая расчётная глубина}
    symbol: h_d
    unit: m
    clause: *depth_clause
    standing: paper
    formula: allowable_pressure / pressure_gradient
  max_working_depth:
    label: {en: Greatest working depth, ru: Наибольшая рабочая глубина}
    symbol: h_w
    unit: m
    clause: *depth_clause
    standing: paper
    formula: max_design_depth / shell.depth_factor
  chart_depth_scale:
    replaces: true
    formula: 1 / (pressure_gradient * shell.depth_factor)

verdict_lists:
  external_load:
    - when: not given(shell.working_depth_m) and not given(shell.external_pressure_mpa)
      verdict: incomplete
      missing: shell.working_depth_m
      message:
        en: Give working_depth_m or external_pressure_mpa. If the part bears no external pressure, give the latter as 0.
        ru: Укажите working_depth_m или external_pressure_mpa. Если наружного давления нет, задайте его равным 0.
    - when: design_pressure == 0
      verdict: not_applicable
      message: {en: The part bears no external pressure., ru: Элемент не нагружен наружным давлением.}
    - when: shell.shape != "flat_cover"
      needs: shell.material.elastic_modulus_mpa
    - when: shell.shape == "cylinder"
      needs: shell.length_mm

notes:
  - when: worked(max_working_depth) and given(shell.working_depth_m)
    text:
      en: The allowable pressure stands for a working depth of {floor(max_working_depth)} m.
      ru: Допускаемому давлению отвечает рабочая глубина {floor(max_working_depth)} м.
  - when: verdict == "pass" and given(shell.working_depth_m) and not given(shell.depth_factor)
    text:
      en: No depth factor is given, so the design depth was taken as {shell.depth_factor} times the working depth.
      ru: Коэффициент глубины не указан, поэтому расчётная глубина принята в {shell.depth_factor} раза больше рабочей.
  - when: verdict == "pass" and not given(shell.external_pressure_mpa)
    text:
      en: No other external pressure is given, so the sea was taken as the only external load.
      ru: Другое наружное давление не указано, поэтому учтено только давление моря.
  - when: verdict == "pass" and not given(shell.working_depth_m)
    text:
      en: No working depth is given, so the stated external pressure was taken as the design pressure.
      ru: Рабочая глубина не указана, поэтому расчётным принято заданное наружное давление.
