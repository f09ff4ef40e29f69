uses: [energy/powers]

steps:
  curve_powers:
    label: {en: Powers on the curve, ru: Мощности на кривой}
    symbol: P_i
    unit: kW
    detail: true
    formula: "[point.power_kw for point in energy.speed_power_curve]"
  curve_speeds:
    label: {en: Speeds on the curve, ru: Скорости на кривой}
    symbol: V_i
    unit: knots
    detail: true
    formula: "[point.speed_knots for point in energy.speed_power_curve]"
  curve_speed:
    label: {en: "Speed from the curve, ln V linear in ln P", ru: "Скорость по кривой, ln V линеен по ln P"}
    symbol: V_curve
    unit: knots
    detail: true
    because:
      en: "from the speed-power curve at {p_propulsion} kW, with ln V linear in ln P"
      ru: "по кривой «скорость — мощность» при {p_propulsion} кВт, ln V линейно по ln P"
    needs: curve_speeds
    cases:
      - when: curve_powers[0] <= p_propulsion <= curve_powers[-1]
        formula: exp(interpolate(ln(p_propulsion), [ln(p) for p in curve_powers], [ln(v) for v in curve_speeds]))
      - review:
          en: >-
            The power of {p_propulsion} kW is outside the speed-power curve, {curve_powers[0]} to {curve_powers[-1]} kW,
            which is never extrapolated. Extend the curve or give the reference speed.
          ru: >-
            Мощность {p_propulsion} кВт вне кривой «скорость — мощность» ({curve_powers[0]}–{curve_powers[-1]} кВт), а
            кривая не экстраполируется. Продлите её или укажите расчётную скорость.
  speed_source:
    label: {en: Where the speed comes from, ru: Источник скорости}
    cases:
      - when: given(energy.reference_speed_knots)
        formula: '"given"'
      - when: given(energy.speed_power_curve)
        formula: '"curve"'
      - formula: missing(energy.reference_speed_knots)
  v_ref:
    label: {en: Reference speed, ru: Расчётная скорость}
    symbol: V_ref
    unit: knots
    formula: curve_speed if speed_source == "curve" else energy.reference_speed_knots
