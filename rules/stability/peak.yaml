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
    label: {en: Highest point of the table, ru: Наибольшее плечо по таблице}
    symbol: GZ_max
    unit: m
    sheet: value
    formula: table_gz[peak]

  heel_before_peak:
    label: {en: Angle of the point before the highest, ru: Угол предыдущей точки}
    symbol: φ_a
    unit: "°"
    detail: true
    sheet: value
    formula: table_heels[max(0, peak - 1)]
  heel_after_peak:
    label: {en: Angle of the point after the highest, ru: Угол следующей точки}
    symbol: φ_c
    unit: "°"
    detail: true
    sheet: value
    formula: table_heels[min(last_index, peak + 1)]
  heel_at_peak:
    label: {en: Angle of the highest point, ru: Угол точки с наибольшим плечом}
    symbol: φ_b
    unit: "°"
    detail: true
    sheet: value
    formula: table_heels[peak]
  gz_before_peak:
    label: {en: GZ of the point before the highest, ru: Плечо в предыдущей точке}
    symbol: GZ_a
    unit: m
    detail: true
    sheet: value
    formula: table_gz[peak - 1]
  gz_after_peak:
    label: {en: GZ of the point after the highest, ru: Плечо в следующей точке}
    symbol: GZ_c
    unit: m
    detail: true
    sheet: value
    formula: table_gz[peak + 1]
  gain_before_peak:
    label: {en: Rise of GZ per degree up to the highest point, ru: Прирост плеча на градус до наибольшей точки}
    symbol: s_1
    detail: true
    formula: (max_gz - gz_before_peak) / (heel_at_peak - heel_before_peak)
  loss_after_peak:
    label: {en: Fall of GZ per degree after the highest point, ru: Убыль плеча на градус после наибольшей точки}
    symbol: s_2
    detail: true
    formula: (max_gz - gz_after_peak) / (heel_after_peak - heel_at_peak)
  max_gz_angle:
    label: {en: Angle of the greatest GZ, ru: Угол максимума диаграммы}
    symbol: φ_m
    unit: "°"
    cases:
      - when: peak in [0, last_index]
        formula: heel_at_peak
        because: {en: the highest point is at an end of the table, ru: наибольшее плечо находится на краю таблицы}
      - formula: >-
          (heel_before_peak + heel_at_peak) / 2
          + (heel_after_peak - heel_before_peak) / 2 * gain_before_peak / (gain_before_peak + loss_after_peak)
        because:
          en: the top of the parabola through the highest point and its two neighbours
          ru: вершина параболы через наибольшую точку и две соседние
  peak_uncertainty:
    label: {en: Uncertainty of that angle, ru: Погрешность этого угла}
    symbol: u
    unit: "°"
    detail: true
    formula: max(heel_at_peak - heel_before_peak, heel_after_peak - heel_at_peak) / 3
