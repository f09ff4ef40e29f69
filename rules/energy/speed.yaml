uses: [energy/powers]

steps:
  curve_powers:
    label: Powers on the curve
    symbol: P_i
    unit: kW
    detail: true
    formula: "[point.power_kw for point in energy.speed_power_curve]"
  curve_speeds:
    label: Speeds on the curve
    symbol: V_i
    unit: knots
    detail: true
    formula: "[point.speed_knots for point in energy.speed_power_curve]"
  curve_speed:
    label: Speed from the curve, ln V linear in ln P
    symbol: V_curve
    unit: knots
    detail: true
    because: from the speed-power curve at {p_propulsion} kW, with ln V linear in ln P
    needs: curve_speeds
    cases:
      - when: curve_powers[0] <= p_propulsion <= curve_powers[-1]
        formula: exp(interpolate(ln(p_propulsion), [ln(p) for p in curve_powers], [ln(v) for v in curve_speeds]))
      - review: >-
          The power of {p_propulsion} kW is outside the speed-power curve, {curve_powers[0]} to {curve_powers[-1]} kW,
          which is never extrapolated. Extend the curve or give the reference speed.
  speed_source:
    label: Where the speed comes from
    cases:
      - when: given(energy.reference_speed_knots)
        formula: '"given"'
      - when: given(energy.speed_power_curve)
        formula: '"curve"'
      - formula: missing(energy.reference_speed_knots)
  v_ref:
    label: Reference speed
    symbol: V_ref
    unit: knots
    formula: curve_speed if speed_source == "curve" else energy.reference_speed_knots
