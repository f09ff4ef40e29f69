# Statements that cannot all be true. Each check is a step that gives a sentence, or null when all is well.
uses:
  - vessel/record_checks
  - vessel/loading_twins
  - vessel/energy_checks
  - vessel/ice_class_check
  - vessel/structure_checks
  - vessel/oil_cargo_check

steps:
  contradictions:
    hidden: true
    formula: >-
      ([traced(duplicate_name)] if (given(port_calls) or given(midship_section)) and duplicate_name != null else [])
      + ([traced(imo_placeholder)] if given(imo_number) and imo_placeholder != null else [])
      + ([traced(loading_twins)]
      if given(escort.loading_conditions) and given(stability.loading_conditions) and loading_twins != null else [])
      + ([traced(build_dates)] if given(dates) and build_dates != null else [])
      + ([traced(report_year)] if given(energy.annual_reports) and report_year != null else [])
      + ([traced(speed_curve)]
      if given(energy.speed_power_curve) and given(energy.reference_speed_knots) and speed_curve != null else [])
      + ([traced(auxiliary_saving)] if given(energy.innovations) and auxiliary_saving != null else [])
      + ([traced(ice_classes)] if given(ice_class) and ice_classes != null else [])
      + ([traced(midship_fit)] if given(midship_section) and midship_fit != null else [])
      + ([traced(tow_geometry)] if given(escort) and tow_geometry != null else [])
      + ([traced(material)] if given(pressure_shells) and material != null else [])
      + ([traced(oil_cargo)] if given(port_calls) and oil_cargo != null else [])
