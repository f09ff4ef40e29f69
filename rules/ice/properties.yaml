# Properties of ice and water, and a note that names each one taken by default.
clause: input or usual Baltic value
standing: unconfirmed

steps:
  sigma:
    label: Flexural strength of the ice
    symbol: σ
    unit: kPa
    clause: input
    standing: project
    detail: true
    formula: ice.properties.flexural_strength_kpa
  mu:
    label: Friction of ice on the hull
    symbol: μ
    detail: true
    formula: ice.properties.friction
  rho_i:
    label: Ice density
    symbol: ρ_i
    unit: t/m³
    detail: true
    formula: ice.properties.density_t_m3
  rho_w:
    label: Water density
    symbol: ρ_w
    unit: t/m³
    detail: true
    formula: ice.properties.water_density_t_m3
  modulus:
    label: Elastic modulus of ice
    symbol: E
    unit: MPa
    detail: true
    formula: ice.properties.elastic_modulus_mpa

notes:
  - when: worked(mu) and not given(ice.properties.friction)
    text: "Assumed friction: {mu}."
  - when: worked(rho_i) and not given(ice.properties.density_t_m3)
    text: "Assumed ice density: {rho_i} t/m³."
  - when: worked(rho_w) and not given(ice.properties.water_density_t_m3)
    text: "Assumed water density: {rho_w} t/m³."
  - when: worked(modulus) and not given(ice.properties.elastic_modulus_mpa)
    text: "Assumed elastic modulus: {modulus} MPa."
