# The ratios that are held against their usual ranges. Each group of them ends in a step that lists those out of range.
uses: [vessel/dimension_ratios, vessel/report_ratios, vessel/other_ratios]

steps:
  odd_ratios:
    hidden: true
    cases:
      - when: given(ship_type) and ship_type == "submersible"
        formula: "[]"
      - formula: odd_dimensions + odd_powers + odd_reports + odd_weights + odd_measures + odd_equipment
