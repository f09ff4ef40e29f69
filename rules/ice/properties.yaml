# Properties of ice and water, and a note that names each one taken by default.
clause: {en: input or usual Baltic value, ru: исходные данные или обычное для Балтики значение}
standing: unconfirmed

tables:
  property_names:
    label: {en: Properties that have a default, ru: Свойства со значением по умолчанию}
    keys: [key]
    columns: [label]
    rows:
      - [friction,            {en: friction,               ru: коэффициент трения}]
      - [density_t_m3,        {en: ice density (t/m³),     ru: плотность льда (т/м³)}]
      - [water_density_t_m3,  {en: water density (t/m³),   ru: плотность воды (т/м³)}]
      - [elastic_modulus_mpa, {en: elastic modulus (MPa),  ru: модуль упругости (МПа)}]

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

  default_taken:
    of: [key, used]
    cases:
      - when: used and not given(ice.properties[key])
        text: "{property_names[key].label} {ice.properties[key]}"
      - formula: "null"
  defaults_taken:
    label: {en: Properties taken by default, ru: "Свойства, принятые по умолчанию"}
    detail: true
    formula: >
      present([default_taken("friction", worked(mu)), default_taken("density_t_m3", worked(rho_i)),
      default_taken("water_density_t_m3", worked(rho_w)), default_taken("elastic_modulus_mpa", worked(modulus))])

notes:
  - when: len(defaults_taken) > 0
    text:
      en: "Usual Baltic values are assumed: {defaults_taken}."
      ru: "Приняты обычные для Балтики значения: {defaults_taken}."
