# Every cell of the matrix of 851.9(a). No tugs are stated, so each finding gives the force to book as its limit.
as_of: 2026-06-01
vessels:
  zones_1_and_2:
    ship_type: tanker
    port_calls:
      - {name: 0 kn, port: USSFO, tank_contents: oil, oil_cargo_t: 6000, escort_zones: [{zone: 1, current_knots: 0}]}
      - {name: 1 kn, port: USSFO, tank_contents: oil, oil_cargo_t: 6000, escort_zones: [{zone: 2, current_knots: 1}]}
      - {name: 2 kn, port: USSFO, tank_contents: oil, oil_cargo_t: 6000, escort_zones: [{zone: 1, current_knots: 2}]}
      - {name: 3 kn, port: USSFO, tank_contents: oil, oil_cargo_t: 6000, escort_zones: [{zone: 2, current_knots: 3}]}
      - {name: 4 kn, port: USSFO, tank_contents: oil, oil_cargo_t: 6000, escort_zones: [{zone: 1, current_knots: 4}]}
  zones_4_and_6:
    ship_type: tanker
    port_calls:
      - {name: 0 kn, port: USSFO, tank_contents: oil, oil_cargo_t: 6000, escort_zones: [{zone: 4, current_knots: 0}]}
      - {name: 1 kn, port: USSFO, tank_contents: oil, oil_cargo_t: 6000, escort_zones: [{zone: 6, current_knots: 1}]}
      - {name: 2 kn, port: USSFO, tank_contents: oil, oil_cargo_t: 6000, escort_zones: [{zone: 4, current_knots: 2}]}
      - {name: 3 kn, port: USSFO, tank_contents: oil, oil_cargo_t: 6000, escort_zones: [{zone: 6, current_knots: 3}]}
      - {name: 4 kn, port: USSFO, tank_contents: oil, oil_cargo_t: 6000, escort_zones: [{zone: 4, current_knots: 4}]}

examples:
  - name: zones 1 and 2 take the row for 0 to 20 thousand long tons at both its edges
    vessel: zones_1_and_2
    change: {hull.displacement_t: 8000, "port_calls[4].displacement_t": 20320}
    expect:
      - {subject: 0 kn, verdict: incomplete, limit: 20}
      - {subject: 1 kn, verdict: incomplete, limit: 20}
      - {subject: 2 kn, verdict: incomplete, limit: 30}
      - {subject: 3 kn, verdict: incomplete, limit: 40}
      - {subject: 4 kn, verdict: incomplete, limit: 40}
  - name: zones 1 and 2 take the row for 20 to 30 thousand long tons at both its edges
    vessel: zones_1_and_2
    change: {hull.displacement_t: 20320.938176, "port_calls[4].displacement_t": 30481}
    expect:
      - {subject: 0 kn, verdict: incomplete, limit: 20}
      - {subject: 1 kn, verdict: incomplete, limit: 30}
      - {subject: 2 kn, verdict: incomplete, limit: 40}
      - {subject: 3 kn, verdict: incomplete, limit: 50}
      - {subject: 4 kn, verdict: incomplete, limit: 60}
  - name: zones 1 and 2 take the row for 30 to 40 thousand long tons at both its edges
    vessel: zones_1_and_2
    change: {hull.displacement_t: 30481.407264, "port_calls[4].displacement_t": 40641}
    expect:
      - {subject: 0 kn, verdict: incomplete, limit: 30}
      - {subject: 1 kn, verdict: incomplete, limit: 40}
      - {subject: 2 kn, verdict: incomplete, limit: 50}
      - {subject: 3 kn, verdict: incomplete, limit: 60}
      - {subject: 4 kn, verdict: incomplete, limit: 70}
  - name: zones 1 and 2 take the row for 40 to 50 thousand long tons at both its edges
    vessel: zones_1_and_2
    change: {hull.displacement_t: 40641.876352, "port_calls[4].displacement_t": 50802}
    expect:
      - {subject: 0 kn, verdict: incomplete, limit: 30}
      - {subject: 1 kn, verdict: incomplete, limit: 40}
      - {subject: 2 kn, verdict: incomplete, limit: 60}
      - {subject: 3 kn, verdict: incomplete, limit: 70}
      - {subject: 4 kn, verdict: incomplete, limit: 90}
  - name: zones 1 and 2 take the row for 50 to 60 thousand long tons at both its edges
    vessel: zones_1_and_2
    change: {hull.displacement_t: 50802.34544, "port_calls[4].displacement_t": 60962}
    expect:
      - {subject: 0 kn, verdict: incomplete, limit: 40}
      - {subject: 1 kn, verdict: incomplete, limit: 60}
      - {subject: 2 kn, verdict: incomplete, limit: 70}
      - {subject: 3 kn, verdict: incomplete, limit: 90}
      - {subject: 4 kn, verdict: incomplete, limit: 110}
  - name: zones 1 and 2 take the row for 60 to 80 thousand long tons at both its edges
    vessel: zones_1_and_2
    change: {hull.displacement_t: 60962.814528, "port_calls[4].displacement_t": 81283}
    expect:
      - {subject: 0 kn, verdict: incomplete, limit: 50}
      - {subject: 1 kn, verdict: incomplete, limit: 70}
      - {subject: 2 kn, verdict: incomplete, limit: 90}
      - {subject: 3 kn, verdict: incomplete, limit: 120}
      - {subject: 4 kn, verdict: incomplete, limit: 140}
  - name: zones 1 and 2 take the row for 80 to 100 thousand long tons at both its edges
    vessel: zones_1_and_2
    change: {hull.displacement_t: 81283.752704, "port_calls[4].displacement_t": 101604}
    expect:
      - {subject: 0 kn, verdict: incomplete, limit: 60}
      - {subject: 1 kn, verdict: incomplete, limit: 80}
      - {subject: 2 kn, verdict: incomplete, limit: 110}
      - {subject: 3 kn, verdict: incomplete, limit: 140}
      - {subject: 4 kn, verdict: incomplete, limit: 180}
  - name: zones 1 and 2 take the row for 100 to 120 thousand long tons at both its edges
    vessel: zones_1_and_2
    change: {hull.displacement_t: 101604.69088, "port_calls[4].displacement_t": 121925}
    expect:
      - {subject: 0 kn, verdict: incomplete, limit: 70}
      - {subject: 1 kn, verdict: incomplete, limit: 100}
      - {subject: 2 kn, verdict: incomplete, limit: 130}
      - {subject: 3 kn, verdict: incomplete, limit: 170}
      - {subject: 4 kn, verdict: incomplete, limit: 210}
  - name: zones 1 and 2 take the row for 120 to 140 thousand long tons at both its edges
    vessel: zones_1_and_2
    change: {hull.displacement_t: 121925.629056, "port_calls[4].displacement_t": 142246}
    expect:
      - {subject: 0 kn, verdict: incomplete, limit: 80}
      - {subject: 1 kn, verdict: incomplete, limit: 110}
      - {subject: 2 kn, verdict: incomplete, limit: 150}
      - {subject: 3 kn, verdict: incomplete, limit: 190}
      - {subject: 4 kn, verdict: incomplete, limit: 240}
  - name: zones 1 and 2 take the row for 140 to 160 thousand long tons at both its edges
    vessel: zones_1_and_2
    change: {hull.displacement_t: 142246.567232, "port_calls[4].displacement_t": 162567}
    expect:
      - {subject: 0 kn, verdict: incomplete, limit: 90}
      - {subject: 1 kn, verdict: incomplete, limit: 140}
      - {subject: 2 kn, verdict: incomplete, limit: 190}
      - {subject: 3 kn, verdict: incomplete, limit: 240}
      - {subject: 4 kn, verdict: incomplete, limit: 310}
  - name: zones 1 and 2 take the row for 160 to 180 thousand long tons at both its edges
    vessel: zones_1_and_2
    change: {hull.displacement_t: 162567.505408, "port_calls[4].displacement_t": 182888}
    expect:
      - {subject: 0 kn, verdict: incomplete, limit: 100}
      - {subject: 1 kn, verdict: incomplete, limit: 150}
      - {subject: 2 kn, verdict: incomplete, limit: 210}
      - {subject: 3 kn, verdict: incomplete, limit: 270}
      - {subject: 4 kn, verdict: incomplete, limit: 350}
  - name: zones 1 and 2 take the row for 180 to 200 thousand long tons at both its edges
    vessel: zones_1_and_2
    change: {hull.displacement_t: 182888.443584, "port_calls[4].displacement_t": 203209}
    expect:
      - {subject: 0 kn, verdict: incomplete, limit: 110}
      - {subject: 1 kn, verdict: incomplete, limit: 170}
      - {subject: 2 kn, verdict: incomplete, limit: 230}
      - {subject: 3 kn, verdict: incomplete, limit: 300}
      - {subject: 4 kn, verdict: incomplete, limit: 390}
  - name: zones 1 and 2 take the row for 200 to 220 thousand long tons at both its edges
    vessel: zones_1_and_2
    change: {hull.displacement_t: 203209.38176, "port_calls[4].displacement_t": 223530}
    expect:
      - {subject: 0 kn, verdict: incomplete, limit: 120}
      - {subject: 1 kn, verdict: incomplete, limit: 180}
      - {subject: 2 kn, verdict: incomplete, limit: 250}
      - {subject: 3 kn, verdict: incomplete, limit: 330}
      - {subject: 4 kn, verdict: incomplete, limit: 420}
  - name: zones 4 and 6 take the row for 0 to 20 thousand long tons at both its edges
    vessel: zones_4_and_6
    change: {hull.displacement_t: 8000, "port_calls[4].displacement_t": 20320}
    expect:
      - {subject: 0 kn, verdict: incomplete, limit: 40}
      - {subject: 1 kn, verdict: incomplete, limit: 50}
      - {subject: 2 kn, verdict: incomplete, limit: 70}
      - {subject: 3 kn, verdict: incomplete, limit: 90}
      - {subject: 4 kn, verdict: incomplete, limit: 110}
  - name: zones 4 and 6 take the row for 20 to 30 thousand long tons at both its edges
    vessel: zones_4_and_6
    change: {hull.displacement_t: 20320.938176, "port_calls[4].displacement_t": 30481}
    expect:
      - {subject: 0 kn, verdict: incomplete, limit: 50}
      - {subject: 1 kn, verdict: incomplete, limit: 70}
      - {subject: 2 kn, verdict: incomplete, limit: 90}
      - {subject: 3 kn, verdict: incomplete, limit: 120}
      - {subject: 4 kn, verdict: incomplete, limit: 160}
  - name: zones 4 and 6 take the row for 30 to 40 thousand long tons at both its edges
    vessel: zones_4_and_6
    change: {hull.displacement_t: 30481.407264, "port_calls[4].displacement_t": 40641}
    expect:
      - {subject: 0 kn, verdict: incomplete, limit: 60}
      - {subject: 1 kn, verdict: incomplete, limit: 90}
      - {subject: 2 kn, verdict: incomplete, limit: 120}
      - {subject: 3 kn, verdict: incomplete, limit: 160}
      - {subject: 4 kn, verdict: incomplete, limit: 210}
  - name: zones 4 and 6 take the row for 40 to 50 thousand long tons at both its edges
    vessel: zones_4_and_6
    change: {hull.displacement_t: 40641.876352, "port_calls[4].displacement_t": 50802}
    expect:
      - {subject: 0 kn, verdict: incomplete, limit: 70}
      - {subject: 1 kn, verdict: incomplete, limit: 110}
      - {subject: 2 kn, verdict: incomplete, limit: 150}
      - {subject: 3 kn, verdict: incomplete, limit: 200}
      - {subject: 4 kn, verdict: incomplete, limit: 250}
  - name: zones 4 and 6 take the row for 50 to 60 thousand long tons at both its edges
    vessel: zones_4_and_6
    change: {hull.displacement_t: 50802.34544, "port_calls[4].displacement_t": 60962}
    expect:
      - {subject: 0 kn, verdict: incomplete, limit: 100}
      - {subject: 1 kn, verdict: incomplete, limit: 140}
      - {subject: 2 kn, verdict: incomplete, limit: 190}
      - {subject: 3 kn, verdict: incomplete, limit: 250}
      - {subject: 4 kn, verdict: incomplete, limit: 320}
  - name: zones 4 and 6 take the row for 60 to 80 thousand long tons at both its edges
    vessel: zones_4_and_6
    change: {hull.displacement_t: 60962.814528, "port_calls[4].displacement_t": 81283}
    expect:
      - {subject: 0 kn, verdict: incomplete, limit: 120}
      - {subject: 1 kn, verdict: incomplete, limit: 180}
      - {subject: 2 kn, verdict: incomplete, limit: 250}
      - {subject: 3 kn, verdict: incomplete, limit: 330}
      - {subject: 4 kn, verdict: incomplete, limit: 420}
  - name: zones 4 and 6 take the row for 80 to 100 thousand long tons at both its edges
    vessel: zones_4_and_6
    change: {hull.displacement_t: 81283.752704, "port_calls[4].displacement_t": 101604}
    expect:
      - {subject: 0 kn, verdict: incomplete, limit: 150}
      - {subject: 1 kn, verdict: incomplete, limit: 220}
      - {subject: 2 kn, verdict: incomplete, limit: 300}
      - {subject: 3 kn, verdict: incomplete, limit: 400}
      - {subject: 4 kn, verdict: incomplete, limit: 520}
  - name: zones 4 and 6 take the row for 100 to 120 thousand long tons at both its edges
    vessel: zones_4_and_6
    change: {hull.displacement_t: 101604.69088, "port_calls[4].displacement_t": 121925}
    expect:
      - {subject: 0 kn, verdict: incomplete, limit: 180}
      - {subject: 1 kn, verdict: incomplete, limit: 270}
      - {subject: 2 kn, verdict: incomplete, limit: 370}
      - {subject: 3 kn, verdict: incomplete, limit: 500}
      - {subject: 4 kn, verdict: incomplete, limit: 650}
  - name: zones 4 and 6 take the row for 120 to 140 thousand long tons at both its edges
    vessel: zones_4_and_6
    change: {hull.displacement_t: 121925.629056, "port_calls[4].displacement_t": 142246}
    expect:
      - {subject: 0 kn, verdict: incomplete, limit: 210}
      - {subject: 1 kn, verdict: incomplete, limit: 310}
      - {subject: 2 kn, verdict: incomplete, limit: 430}
      - {subject: 3 kn, verdict: incomplete, limit: 580}
      - {subject: 4 kn, verdict: incomplete, limit: 760}
  - name: zones 4 and 6 take the row for 140 to 160 thousand long tons at both its edges
    vessel: zones_4_and_6
    change: {hull.displacement_t: 142246.567232, "port_calls[4].displacement_t": 162567}
    expect:
      - {subject: 0 kn, verdict: incomplete, limit: 240}
      - {subject: 1 kn, verdict: incomplete, limit: 350}
      - {subject: 2 kn, verdict: incomplete, limit: 490}
      - {subject: 3 kn, verdict: incomplete, limit: 660}
      - {subject: 4 kn, verdict: incomplete, limit: 860}
  - name: zones 4 and 6 take the row for 160 to 180 thousand long tons at both its edges
    vessel: zones_4_and_6
    change: {hull.displacement_t: 162567.505408, "port_calls[4].displacement_t": 182888}
    expect:
      - {subject: 0 kn, verdict: incomplete, limit: 260}
      - {subject: 1 kn, verdict: incomplete, limit: 390}
      - {subject: 2 kn, verdict: incomplete, limit: 550}
      - {subject: 3 kn, verdict: incomplete, limit: 740}
      - {subject: 4 kn, verdict: incomplete, limit: 970}
