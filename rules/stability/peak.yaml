# The peak of the GZ curve, always from the table as given. A second hump wholly beyond flooding does not count.
uses: [stability/gz_curve]
clause: "2.2.3"
standing: project

steps:
  last_index: {hidden: true, formula: len(table_heels) - 1}
  indexes: {hidden: true, formula: "[index for index, heel in numbered(table_heels)]"}
  highest_before_flooding:
    hidden: true
    formula: where_greatest(table_gz[index] for index in indexes if table_heels[index] <= flooding_angle)
  peak:
    hidden: true
    sheet: omit
    formula: >-
      first(index for index in indexes[highest_before_flooding:]
      if index == last_index or table_gz[index + 1] <= table_gz[index])
  max_gz:
    label: Highest point of the table
    symbol: GZ_max
    unit: m
    sheet: value
    formula: table_gz[peak]

  heel_before_peak:
    label: Angle of the point before the highest
    symbol: φ_a
    unit: "°"
    detail: true
    sheet: value
    formula: table_heels[max(0, peak - 1)]
  heel_after_peak:
    label: Angle of the point after the highest
    symbol: φ_c
    unit: "°"
    detail: true
    sheet: value
    formula: table_heels[min(last_index, peak + 1)]
  heel_at_peak:
    label: Angle of the highest point
    symbol: φ_b
    unit: "°"
    detail: true
    sheet: value
    formula: table_heels[peak]
  gz_before_peak:
    label: GZ of the point before the highest
    symbol: GZ_a
    unit: m
    detail: true
    sheet: value
    formula: table_gz[peak - 1]
  gz_after_peak:
    label: GZ of the point after the highest
    symbol: GZ_c
    unit: m
    detail: true
    sheet: value
    formula: table_gz[peak + 1]
  gain_before_peak:
    label: Rise of GZ per degree up to the highest point
    symbol: s_1
    detail: true
    formula: (max_gz - gz_before_peak) / (heel_at_peak - heel_before_peak)
  loss_after_peak:
    label: Fall of GZ per degree after the highest point
    symbol: s_2
    detail: true
    formula: (max_gz - gz_after_peak) / (heel_after_peak - heel_at_peak)
  max_gz_angle:
    label: Angle of the greatest GZ
    symbol: φ_m
    unit: "°"
    cases:
      - when: peak in [0, last_index]
        formula: heel_at_peak
        because: the highest point is at an end of the table
      - formula: >-
          (heel_before_peak + heel_at_peak) / 2
          + (heel_after_peak - heel_before_peak) / 2 * gain_before_peak / (gain_before_peak + loss_after_peak)
        because: the top of the parabola through the highest point and its two neighbours
  peak_uncertainty:
    label: Uncertainty of that angle
    symbol: u
    unit: "°"
    detail: true
    formula: max(heel_at_peak - heel_before_peak, heel_after_peak - heel_at_peak) / 3
