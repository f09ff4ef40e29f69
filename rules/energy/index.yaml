# The attained index and its verdict, for EEDI and EEXI.
expects:
  f_c: the cubic capacity factor
  f_l: the factor for cranes and other cargo gear
  f_m: the factor for ice classes IA Super and IA
  gear_is_doubtful: whether credit is taken for side loaders or ramps
  has_required: whether the ship has a required value
  p_shaft: the auxiliary power that the main engines make, kW
  required: the required index
  why_none_is_required: the words that say why no value is required

authority: statutory
uses: [energy/scope, energy/capacity, energy/emission_rates, energy/speed, energy/factors, energy/defaults]
runs_on: energy

sheet:
  main: [attained, required]
  terms: [p_me, c_me, p_ae, c_ae, p_shaft, p_pti, p_eff, p_ae_eff, f_j, f_i, f_c, f_l, f_m, capacity, v_ref]
  symbols:
    count: n
    mcr_kw: MCR_i
    limited_mcr_kw: MCR_lim,i
    sfc_g_kwh: SFC_ME
    auxiliary.sfc_g_kwh: SFC_AE
    gas_mode.sfc_g_kwh: SFC_gas
    pilot_sfc_g_kwh: SFC_pilot
    limited_sfc_g_kwh: SFC_lim
    reference_speed_knots: V_0
    lightweight_t: LWT
    displacement_t: Δ
    cargo_volume_m3: V_cargo
    structural_enhancement_t: ΔDWT
    propulsion_limit_kw: P_lim
    auxiliary_power_kw: P_AE,table
    propulsion_motors.output_kw: MPP
    shaft_motor.input_kw: P_SM
    shaft_motor.efficiency: η_PTI
    generator_efficiency: η_Gen
    innovations.availability: f_eff
    innovations.power_kw: P_i
    demand_kw: P_dem
    speed_power_curve.power_kw: P
    speed_power_curve.speed_knots: V
    swl_t: SWL
    reach_m: Reach
    line.lower: b_lower
    line.full: b_full

steps:
  saving_is_doubtful:
    label: Innovations save more electric power than is counted
    standing: project
    hidden: true
    formula: given(energy.innovations) and p_ae_eff > p_ae + p_pti
  propulsion_emission:
    label: CO₂ from propulsion
    symbol: E_prop
    unit: g/h
    detail: true
    sheet: inline
    formula: f_j * (p_me * c_me + p_pti * c_ae) - p_eff * c_eff
  auxiliary_emission:
    label: CO₂ from auxiliary power
    symbol: E_aux
    unit: g/h
    detail: true
    sheet: inline
    cases:
      # No more electric power can be saved than the index counts.
      - when: strict and saving_is_doubtful
        standing: project
        formula: p_shaft * c_me - (p_shaft + p_pti) * c_ae
      - formula: p_shaft * c_me + (p_ae - p_shaft - p_ae_eff) * c_ae
  attained:
    label: Attained index
    symbol: I_att
    unit: g/(t·nm)
    formula: (propulsion_emission + auxiliary_emission) / (f_i * f_c * f_l * f_m * capacity * v_ref)
  attained_strict:
    label: Attained index without doubtful credits
    symbol: I_strict
    unit: g/(t·nm)
    standing: project
    formula: rework(attained, strict=true) if ice_is_doubtful or gear_is_doubtful or saving_is_doubtful else attained
  ice_credit_name:
    label: Name of the ice credit
    text: ice class {stated_ice_class}
  gear_credit_name:
    label: Name of the credit for cargo gear
    text: side loaders and ramps
  saving_credit_name:
    label: Name of the credit for savings
    text: savings above the auxiliary load
  doubtful_credits:
    label: Credits that are doubtful
    hidden: true
    formula: >-
      [name for is_doubtful, name in [[ice_is_doubtful, ice_credit_name], [gear_is_doubtful, gear_credit_name],
      [saving_is_doubtful, saving_credit_name]] if is_doubtful]
  doubtful_credit:
    text: '{join(doubtful_credits, " and for ")}'
  why_strict_index_fails:
    text: >-
      The index, {attained}, is within {required} only with the credit for {doubtful_credit}, which is not established;
      without it the index is {attained_strict}. The Administration must confirm the credit.

  engines_can_be_chosen: {hidden: true, formula: true}

  # The tests below catch figures that are probably in the wrong unit.
  index_is_suspect:
    label: The index is implausibly low
    standing: project
    hidden: true
    formula: attained < 0.1 * required
  cargo_ratio_is_suspect:
    label: Deadweight over cargo volume is implausibly low
    standing: project
    hidden: true
    formula: cargo_ratio < 0.25
  fullness_is_suspect:
    label: The block coefficient is implausible
    standing: project
    hidden: true
    formula: not 0.3 <= c_b <= 1

require: attained <= required

verdict_lists:
  attained_value:
    - needs: [attained, attained_strict, p_propulsion]

  requirement:
    - when: not has_required
      verdict: info
      figure: attained
      message: The attained index is {attained} g/(t·nm). There is no required value {why_none_is_required}.
    - when: not met
      verdict: fail
    - when: attained_strict > required
      verdict: review
      message: "{why_strict_index_fails}"
    - when: index_is_suspect
      verdict: review
      message: The index, {attained}, is under a tenth of the required {required}. Check the units of the inputs.
    - when: worked(cargo_ratio) and cargo_ratio_is_suspect
      verdict: review
      message: Deadweight over cargo volume is only {cargo_ratio} t/m³. Check the unit of the cargo volume.
    - when: worked(volume) and fullness_is_suspect
      verdict: review
      message: The displacement and dimensions give a block coefficient of {c_b}. Check their units.

not_checked:
  - text: Whether the ship fits two types, so that the lower required value governs
    clause: Annex VI
  - text: Waivers by the Administration
    clause: Annex VI

levers:
  - when: engines_can_be_chosen and speed_source == "given"
    advice: >-
      A lower engine rating usually lowers the index. Give a speed-power curve in place of the reference speed to find
      the rating that passes.
  - vary: "[engine.mcr_kw for engine in listed_engines]"
    when: speed_source == "curve"
    otherwise: The speed was held fixed, though it falls with power. Give a speed-power curve in place of the speed.
  - vary: "[engine.sfc_g_kwh for engine in listed_engines if given(engine.sfc_g_kwh)]"
    when: engines_can_be_chosen

not_checked_when:
  - when: given(energy.innovations)
    text: The evidence for energy-saving technologies, and that the speed is given with them switched off
    clause: MEPC.1/Circ.896, 4.3-4.4
  - when: given(energy.innovations)
    text: The force matrix for wind assistance
    clause: MEPC.1/Circ.896
