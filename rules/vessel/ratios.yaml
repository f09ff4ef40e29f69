# The ratios that are held against their usual ranges. Each group of them ends in a step that lists those out of range.
uses: [vessel/dimension_ratios, vessel/report_ratios, vessel/other_ratios]

steps:
  odd_ratios:
    hidden: true
    cases:
      - when: given(ship_type) and ship_type == "submersible"
        formula: "[]"
      # This runs on every check, so a group is entered only when the file has something for it to compare.
      - formula: >-
          (odd_dimensions if has_length or given(hull.breadth_m) or given(hull.gross_tonnage) else [])
          + (odd_powers if has_size and has_rated_power else [])
          + (odd_reports if given(energy.annual_reports) else [])
          + (odd_weights if given(hull.displacement_t) or given(hull.lightweight_t) or given(hull.cargo_volume_m3)
          or given(escort) else [])
          + (odd_measures if has_length or given(hull.draught_m) else [])
          + (odd_equipment if given(ice) or given(port_calls) or given(energy.auxiliary_power_kw) or has_electric_drive
          else [])
