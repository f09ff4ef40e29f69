# The allowable stress of a part, from its grade or from its strength, and the materials that the standard covers.
authority: standard
uses: [shell/grades]
clause: {en: safety factors, ru: коэффициенты запаса}
standing: corroborated

tables:
  temperature_limits:
    label:
      en: Highest design temperature, °C. Above it, creep may govern.
      ru: Наибольшая расчётная температура, °C. Выше неё определяющей может быть ползучесть.
    standing: project
    keys: [kind]
    columns: [highest]
    rows:
      - [[carbon_steel, austenitic_steel], 350]
      - [titanium,                         300]
      - [aluminium,                        100]

steps:
  yield_stress:
    label: {en: Yield or proof stress, ru: Предел текучести}
    symbol: R_e
    unit: MPa
    detail: true
    formula: shell.material.yield_mpa
  tensile_strength:
    label: {en: Tensile strength, ru: Временное сопротивление}
    symbol: R_m
    unit: MPa
    detail: true
    formula: shell.material.tensile_mpa
  material_stress:
    label: {en: Allowable stress of the material, ru: Допускаемое напряжение материала}
    symbol: "[σ]_0"
    unit: MPa
    detail: true
    cases:
      - when: given(shell.material.grade)
        clause: {en: "GOST 34233.1, tables A.1 and A.3", ru: "ГОСТ 34233.1, таблицы А.1 и А.3"}
        formula: grade_stress(grade_row)
      - formula: min(yield_stress / yield_factor, tensile_strength / tensile_factor)
  service_stress:
    label: {en: Allowable stress in service, ru: Допускаемое напряжение в рабочих условиях}
    symbol: "[σ]_w"
    unit: MPa
    detail: true
    cases:
      - when: given(shell.material.allowable_stress_mpa)
        formula: min(material_stress, shell.material.allowable_stress_mpa)
      - formula: material_stress
  allowable_stress:
    label: {en: Allowable stress, ru: Допускаемое напряжение}
    symbol: "[σ]"
    unit: MPa
    formula: service_stress
  stability_factor:
    label: {en: Safety factor on buckling, ru: Коэффициент запаса устойчивости}
    symbol: n_y
    formula: 2.4

  # A rule replaces this: it is true when the requirement is met on the lenient reading only.
  reading_decides:
    hidden: true
    formula: "false"
  stress_is_in_doubt:
    hidden: true
    formula: reading_decides and rework(service_stress, lenient=true) > service_stress

verdict_lists:
  material_inputs:
    - when: not given(shell.material.grade)
      needs: [shell.material.kind, shell.material.yield_mpa, shell.material.tensile_mpa]
    - when: given(shell.material.grade)
      needs: [shell.design_temperature_c, shell.thickness_mm]
    - when: given(shell.material.grade) and shell.shape == "flat_cover"
      needs: shell.material.form
  material_range:
    - when: material_kind == "other"
      verdict: review
      message:
        en: Safety factors are known here only for wrought steel, aluminium and titanium.
        ru: Коэффициенты запаса здесь известны только для деформируемых сталей, алюминия и титана.
      settled_by:
        en: The allowable stress of this material must be agreed with the approving authority.
        ru: Допускаемое напряжение для этого материала нужно согласовать с надзорным органом.
    - when: >-
        given(shell.design_temperature_c) and shell.design_temperature_c > temperature_limits[material_kind].highest
      verdict: review
      message:
        en: >-
          The design temperature, {shell.design_temperature_c} °C, is above the
          {temperature_limits[material_kind].highest} °C that is covered for this material, and creep may govern.
        ru: >-
          Расчётная температура {shell.design_temperature_c} °C выше предусмотренных для этого материала
          {temperature_limits[material_kind].highest} °C, и определяющей может быть ползучесть.
      settled_by:
        en: The part needs a calculation that takes account of creep over its service life.
        ru: Нужен расчёт с учётом ползучести за срок службы элемента.
    - when: given(shell.material.grade) and shell.thickness_mm > 160
      verdict: review
      message:
        en: The table of grades covers walls up to 160 mm, and this one is {shell.thickness_mm} mm.
        ru: Таблица марок относится к стенкам до 160 мм, а толщина этой — {shell.thickness_mm} мм.
      settled_by:
        en: Give the kind, strengths and elastic modulus of the steel in place of its grade.
        ru: Укажите вместо марки вид стали, её прочностные свойства и модуль упругости.

notes:
  - when: stress_is_in_doubt and not given(shell.material.grade)
    text:
      en: >-
        Look up the standard's allowable stress for this grade and product form, which lies between {service_stress}
        and {rework(service_stress, lenient=true)} MPa.
      ru: >-
        Уточните по стандарту допускаемое напряжение для этой марки и вида заготовки: оно лежит между {service_stress}
        и {rework(service_stress, lenient=true)} МПа.
  - when: stress_is_in_doubt and given(shell.material.grade)
    text:
      en: >-
        Give material.form: the allowable stress is {service_stress} MPa for pipe and
        {rework(service_stress, lenient=true)} MPa for plate.
      ru: >-
        Укажите material.form: допускаемое напряжение равно {service_stress} МПа для трубы и
        {rework(service_stress, lenient=true)} МПа для листа.
  - when: verdict == "pass" and not given(shell.material.grade) and not given(shell.material.allowable_stress_mpa)
    text:
      en: >-
        No tabulated allowable stress is given, so {service_stress} MPa was worked from the material's strength.
        If the standard lists a lower one for this grade, give it as material.allowable_stress_mpa.
      ru: >-
        Табличное допускаемое напряжение не указано, поэтому по свойствам материала принято {service_stress} МПа.
        Если в стандарте для этой марки оно ниже, укажите его в поле material.allowable_stress_mpa.
  - when: verdict == "pass" and given(shell.material.grade)
    text:
      en: >-
        The steel was taken to be rolled {shell.material.grade} with the properties in the standard's tables, unless
        lower ones are given; the tables assume a yield stress of {grade_row.yield_20} MPa at 20 °C.
      ru: >-
        Принят прокат {shell.material.grade} со свойствами по таблицам стандарта, если не указаны более низкие;
        таблицы предполагают предел текучести {grade_row.yield_20} МПа при 20 °C.
  - when: verdict == "pass" and not given(shell.design_temperature_c)
    text:
      en: No design temperature is given, so the part was taken to be too cool to creep.
      ru: Расчётная температура не указана, поэтому принято, что ползучести нет.
