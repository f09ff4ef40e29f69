# Energy figures that contradict each other. The energy rules supply the rating, the curve's speed and the load.
steps:
  report_before_delivery:
    hidden: true
    formula: >-
      first(record(index=position, year=report.year) for position, report in numbered(energy.annual_reports)
      if given(report.year) and report.year < year(dates.delivery))
  poorly_rated_reports:
    hidden: true
    formula: '[each.subject for each in findings("energy.cii") if each.values.rating in ["D", "E"]]'
  poor_future_report:
    hidden: true
    formula: >-
      first(record(index=position, year=report.year) for position, report in numbered(energy.annual_reports)
      if given(report.year) and report.year > year(as_of) and report.name in poorly_rated_reports)
  report_year:
    cases:
      - when: given(dates.delivery) and report_before_delivery != null
        text: >-
          energy.annual_reports[{report_before_delivery.index}].year is {report_before_delivery.year}, but
          dates.delivery says that the ship was delivered only on {dates.delivery}.
      - when: poor_future_report != null
        text: >-
          energy.annual_reports[{poor_future_report.index}].year is {poor_future_report.year}, which has not begun, and
          the report is rated D or E. If the year is mistyped, that rating is not being counted.
      - formula: null

  index_power:
    hidden: true
    formula: step_of("energy.eedi", "p_propulsion")
  curve_allows:
    hidden: true
    cases:
      - when: not known(index_power)
        formula: null
      # The curve is never extrapolated, but less power than its first point cannot give more speed.
      - when: index_power < energy.speed_power_curve[0].power_kw
        formula: energy.speed_power_curve[0].speed_knots
      - when: known(step_of("energy.eedi", "curve_speed"))
        formula: step_of("energy.eedi", "curve_speed")
      - formula: null
  speed_curve:
    cases:
      - when: known(curve_allows) and curve_allows != null and energy.reference_speed_knots > 1.03 * curve_allows
        text: >-
          energy.reference_speed_knots is {energy.reference_speed_knots}, but at {index_power} kW
          energy.speed_power_curve gives no more than {curve_allows} knots.
      - formula: null

  saved_auxiliary_power:
    hidden: true
    formula: >-
      sum(each.availability * each.power_kw for each in energy.innovations
      if given(each.kind) and each.kind == "auxiliary" and known(each.availability * each.power_kw))
  auxiliary_load:
    hidden: true
    formula: step_of("energy.eedi", "p_ae")
  auxiliary_saving:
    cases:
      - when: saved_auxiliary_power > 0 and known(auxiliary_load) and saved_auxiliary_power > auxiliary_load
        text: >-
          energy.innovations save {saved_auxiliary_power} kW of auxiliary power, which is more than the ship's whole
          auxiliary load of {auxiliary_load} kW.
      - formula: null
