# A check of units: the displacement cannot be more than that of a box round the underwater hull.
uses: [stability/condition]
clause: check of units
standing: project
expects:
  box_length: the length of the box, m
  results: the criteria in words, each with its result

steps:
  fullness:
    label: Block coefficient from the displacement
    symbol: δ
    formula: displacement / (sea_water_density * box_length * hull.breadth_m * condition.draught_m)

verdict_lists:
  doubt_of_fullness:
    - when: fullness > 1.1
      verdict: review
      message: The displacement is {fullness} times that of a box of the ship's length, breadth and draught. {results}
      settled_by: Check that the displacement is in tonnes and not in kN, and check the draught.
