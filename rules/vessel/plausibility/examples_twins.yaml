as_of: 2026-06-01
vessels:
  twins:
    escort:
      loading_conditions:
        - {name: Arrival, displacement_t: 700}
        - {name: Departure, displacement_t: 800, downflooding_deg: 48, heel_deg: [0, 10, 20], gz_m: [0, 0.4, 0.7]}
    stability:
      loading_conditions:
        - {name: Departure, displacement_t: 800, downflooding_deg: 48, heel_deg: [0, 10, 20], gz_m: [0, 0.4, 0.7]}
examples:
  - name: a condition given twice may be rounded differently and have finer steps
    vessel: twins
    change:
      "stability.loading_conditions[0]":
        name: Departure
        displacement_t: 808
        downflooding_deg: 48.5
        heel_deg: [0, 5, 10, 20]
        gz_m: [0, 0.25, 0.41, 0.7]
    expect: []
  - name: its displacements differ by more than 1 %
    vessel: twins
    change: {"stability.loading_conditions[0].displacement_t": 809}
    expect: {verdict: review, values: {suspect: [loading_twins]}, says: “Departure” has different figures}
  - name: its downflooding angles differ by more than half a degree
    vessel: twins
    change: {"stability.loading_conditions[0].downflooding_deg": 48.6}
    expect: {verdict: review, values: {suspect: [loading_twins]}, says: (downflooding_deg)}
  - name: its righting levers differ by more than a centimetre
    vessel: twins
    change: {"stability.loading_conditions[0].gz_m": [0, 0.4, 0.711]}
    expect: {verdict: review, values: {suspect: [loading_twins]}, says: gz_m}
  - name: it gives other angles for the levers that it takes from the escort section
    vessel: twins
    change: {"stability.loading_conditions[0].heel_deg": [0, 5, 10], "stability.loading_conditions[0].gz_m": null}
    expect: {verdict: review, values: {suspect: [loading_twins]}, says: heel_deg}
