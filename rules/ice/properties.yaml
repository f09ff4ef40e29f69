# Properties of ice and water, and a note that names each one taken by default.
clause: {en: input or usual Baltic value, ru: исходные данные или обычное для Балтики значение}
standing: unconfirmed

steps:
  sigma:
    label: {en: Flexural strength of the ice, ru: Прочность льда на изгиб}
    symbol: σ
    unit: kPa
    clause: {en: input, ru: исходные данные}
    standing: project
    detail: true
    formula: ice.properties.flexural_strength_kpa
  mu:
    label: {en: Friction of ice on the hull, ru: Коэффициент трения льда о корпус}
    symbol: μ
    detail: true
    formula: ice.properties.friction
  rho_i:
    label: {en: Ice density, ru: Плотность льда}
    symbol: ρ_i
    unit: t/m³
    detail: true
    formula: ice.properties.density_t_m3
  rho_w:
    label: {en: Water density, ru: Плотность воды}
    symbol: ρ_w
    unit: t/m³
    detail: true
    formula: ice.properties.water_density_t_m3
  modulus:
    label: {en: Elastic modulus of ice, ru: Модуль упругости льда}
    symbol: E
    unit: MPa
    detail: true
    formula: ice.properties.elastic_modulus_mpa

notes:
  - when: worked(mu) and not given(ice.properties.friction)
    text: {en: "Assumed friction: {mu}.", ru: "Принят коэффициент трения {mu}."}
  - when: worked(rho_i) and not given(ice.properties.density_t_m3)
    text: {en: "Assumed ice density: {rho_i} t/m³.", ru: "Принята плотность льда {rho_i} т/м³."}
  - when: worked(rho_w) and not given(ice.properties.water_density_t_m3)
    text: {en: "Assumed water density: {rho_w} t/m³.", ru: "Принята плотность воды {rho_w} т/м³."}
  - when: worked(modulus) and not given(ice.properties.elastic_modulus_mpa)
    text: {en: "Assumed elastic modulus: {modulus} MPa.", ru: "Принят модуль упругости {modulus} МПа."}
