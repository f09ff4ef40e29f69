# One loading condition that stands under both `escort` and `stability` must have the same figures in each.
# The tolerances allow for one of the two being rounded.
steps:
  twin_conditions:
    hidden: true
    formula: >-
      [record(own=own, other=other) for own in stability.loading_conditions
      for other in escort.loading_conditions if other.name == own.name]
  twins_both_give:
    of: [twins, field]
    hidden: true
    formula: given(twins.own[field]) and given(twins.other[field])
  # Two whole tables may have different steps, so they are compared at the angles that they share.
  twin_curves_differ:
    of: [twins]
    hidden: true
    cases:
      - when: twins_both_give(twins, "heel_deg") and twins_both_give(twins, "gz_m")
        formula: >-
          any(abs(lever - interpolate(heel, twins.other.heel_deg, twins.other.gz_m)) > 0.01
          for heel, lever in zip(twins.own.heel_deg, twins.own.gz_m) if heel in twins.other.heel_deg)
      - formula: >-
          any(twins_both_give(twins, column) and twins.own[column] != twins.other[column]
          for column in ["heel_deg", "gz_m"])
  twin_difference:
    of: [twins]
    hidden: true
    cases:
      - when: >-
          twins_both_give(twins, "displacement_t")
          and abs(twins.own.displacement_t - twins.other.displacement_t) > 0.01 * twins.other.displacement_t
        formula: '"displacement_t"'
      - when: >-
          twins_both_give(twins, "downflooding_deg")
          and abs(twins.own.downflooding_deg - twins.other.downflooding_deg) > 0.5
        formula: '"downflooding_deg"'
      - {when: twin_curves_differ(twins), formula: '"heel_deg, gz_m"'}
      - formula: null
  unlike_twins:
    hidden: true
    formula: first(twins for twins in twin_conditions if twin_difference(twins) != null)
  loading_twins:
    cases:
      - when: unlike_twins != null
        text: >-
          The loading condition “{unlike_twins.own.name}” has different figures under escort and under stability
          ({twin_difference(unlike_twins)}).
      - formula: null
