# Every cell of the table. No tugs are stated, so each finding gives the number to book as its limit.
as_of: 2026-06-01
vessels:
  unbooked:
    port_calls:
      - {name: Uddebo in, port: lulea, terminal: Uddebo, movement: arrival}
      - {name: Uddebo out, port: lulea, terminal: Uddebo, movement: departure}
      - {name: Victoria in, port: lulea, terminal: Victoria, movement: arrival}
      - {name: Victoria out, port: lulea, terminal: Victoria, movement: departure}
      - {name: Sandskar in, port: lulea, terminal: Sandskar, movement: arrival}
      - {name: Sandskar out, port: lulea, terminal: Sandskar, movement: departure}

examples:
  - name: 3,000 dwt with a bow thruster takes its row at each terminal
    vessel: unbooked
    change: {hull.deadweight_t: 3000, machinery.bow_thruster_kw: 900}
    expect:
      - {subject: Uddebo in, verdict: incomplete, limit: 1}
      - {subject: Uddebo out, verdict: pass, limit: 0}
      - {subject: Victoria in, verdict: pass, limit: 0}
      - {subject: Victoria out, verdict: pass, limit: 0}
      - {subject: Sandskar in, verdict: pass, limit: 0}
      - {subject: Sandskar out, verdict: pass, limit: 0}
  - name: 10,000 dwt with a bow thruster takes its row at each terminal
    vessel: unbooked
    change: {hull.deadweight_t: 10000, machinery.bow_thruster_kw: 900}
    expect:
      - {subject: Uddebo in, verdict: incomplete, limit: 1}
      - {subject: Uddebo out, verdict: pass, limit: 0}
      - {subject: Victoria in, verdict: pass, limit: 0}
      - {subject: Victoria out, verdict: pass, limit: 0}
      - {subject: Sandskar in, verdict: pass, limit: 0}
      - {subject: Sandskar out, verdict: pass, limit: 0}
  - name: 3,000 dwt with no bow thruster takes its row at each terminal
    vessel: unbooked
    change: {hull.deadweight_t: 3000, machinery.bow_thruster_kw: 0}
    expect:
      - {subject: Uddebo in, verdict: incomplete, limit: 1}
      - {subject: Uddebo out, verdict: incomplete, limit: 1}
      - {subject: Victoria in, verdict: incomplete, limit: 1}
      - {subject: Victoria out, verdict: incomplete, limit: 1}
      - {subject: Sandskar in, verdict: incomplete, limit: 1}
      - {subject: Sandskar out, verdict: incomplete, limit: 1}
  - name: 10,000 dwt with no bow thruster takes its row at each terminal
    vessel: unbooked
    change: {hull.deadweight_t: 10000, machinery.bow_thruster_kw: 0}
    expect:
      - {subject: Uddebo in, verdict: incomplete, limit: 1}
      - {subject: Uddebo out, verdict: incomplete, limit: 1}
      - {subject: Victoria in, verdict: incomplete, limit: 1}
      - {subject: Victoria out, verdict: incomplete, limit: 1}
      - {subject: Sandskar in, verdict: incomplete, limit: 1}
      - {subject: Sandskar out, verdict: incomplete, limit: 1}
  - name: 10,001 dwt with a bow thruster takes its row at each terminal
    vessel: unbooked
    change: {hull.deadweight_t: 10001, machinery.bow_thruster_kw: 900}
    expect:
      - {subject: Uddebo in, verdict: incomplete, limit: 1}
      - {subject: Uddebo out, verdict: incomplete, limit: 1}
      - {subject: Victoria in, verdict: incomplete, limit: 1}
      - {subject: Victoria out, verdict: pass, limit: 0}
      - {subject: Sandskar in, verdict: incomplete, limit: 1}
      - {subject: Sandskar out, verdict: pass, limit: 0}
  - name: 25,000 dwt with a bow thruster takes its row at each terminal
    vessel: unbooked
    change: {hull.deadweight_t: 25000, machinery.bow_thruster_kw: 900}
    expect:
      - {subject: Uddebo in, verdict: incomplete, limit: 1}
      - {subject: Uddebo out, verdict: incomplete, limit: 1}
      - {subject: Victoria in, verdict: incomplete, limit: 1}
      - {subject: Victoria out, verdict: pass, limit: 0}
      - {subject: Sandskar in, verdict: incomplete, limit: 1}
      - {subject: Sandskar out, verdict: pass, limit: 0}
  - name: 10,001 dwt with no bow thruster takes its row at each terminal
    vessel: unbooked
    change: {hull.deadweight_t: 10001, machinery.bow_thruster_kw: 0}
    expect:
      - {subject: Uddebo in, verdict: incomplete, limit: 2}
      - {subject: Uddebo out, verdict: incomplete, limit: 2}
      - {subject: Victoria in, verdict: incomplete, limit: 2}
      - {subject: Victoria out, verdict: incomplete, limit: 2}
      - {subject: Sandskar in, verdict: incomplete, limit: 2}
      - {subject: Sandskar out, verdict: incomplete, limit: 2}
  - name: 25,000 dwt with no bow thruster takes its row at each terminal
    vessel: unbooked
    change: {hull.deadweight_t: 25000, machinery.bow_thruster_kw: 0}
    expect:
      - {subject: Uddebo in, verdict: incomplete, limit: 2}
      - {subject: Uddebo out, verdict: incomplete, limit: 2}
      - {subject: Victoria in, verdict: incomplete, limit: 2}
      - {subject: Victoria out, verdict: incomplete, limit: 2}
      - {subject: Sandskar in, verdict: incomplete, limit: 2}
      - {subject: Sandskar out, verdict: incomplete, limit: 2}
  - name: 25,001 dwt with a bow thruster takes its row at each terminal
    vessel: unbooked
    change: {hull.deadweight_t: 25001, machinery.bow_thruster_kw: 900}
    expect:
      - {subject: Uddebo in, verdict: incomplete, limit: 2}
      - {subject: Uddebo out, verdict: incomplete, limit: 1}
      - {subject: Victoria in, verdict: incomplete, limit: 2}
      - {subject: Victoria out, verdict: incomplete, limit: 1}
      - {subject: Sandskar in, verdict: incomplete, limit: 2}
      - {subject: Sandskar out, verdict: incomplete, limit: 1}
  - name: 45,000 dwt with a bow thruster takes its row at each terminal
    vessel: unbooked
    change: {hull.deadweight_t: 45000, machinery.bow_thruster_kw: 900}
    expect:
      - {subject: Uddebo in, verdict: incomplete, limit: 2}
      - {subject: Uddebo out, verdict: incomplete, limit: 1}
      - {subject: Victoria in, verdict: incomplete, limit: 2}
      - {subject: Victoria out, verdict: incomplete, limit: 1}
      - {subject: Sandskar in, verdict: incomplete, limit: 2}
      - {subject: Sandskar out, verdict: incomplete, limit: 1}
  - name: 25,001 dwt with no bow thruster takes its row at each terminal
    vessel: unbooked
    change: {hull.deadweight_t: 25001, machinery.bow_thruster_kw: 0}
    expect:
      - {subject: Uddebo in, verdict: review}
      - {subject: Uddebo out, verdict: review}
      - {subject: Victoria in, verdict: incomplete, limit: 2}
      - {subject: Victoria out, verdict: incomplete, limit: 2}
      - {subject: Sandskar in, verdict: incomplete, limit: 2}
      - {subject: Sandskar out, verdict: incomplete, limit: 2}
  - name: 45,000 dwt with no bow thruster takes its row at each terminal
    vessel: unbooked
    change: {hull.deadweight_t: 45000, machinery.bow_thruster_kw: 0}
    expect:
      - {subject: Uddebo in, verdict: review}
      - {subject: Uddebo out, verdict: review}
      - {subject: Victoria in, verdict: incomplete, limit: 2}
      - {subject: Victoria out, verdict: incomplete, limit: 2}
      - {subject: Sandskar in, verdict: incomplete, limit: 2}
      - {subject: Sandskar out, verdict: incomplete, limit: 2}
  - name: 45,001 dwt with a bow thruster takes its row at each terminal
    vessel: unbooked
    change: {hull.deadweight_t: 45001, machinery.bow_thruster_kw: 900}
    expect:
      - {subject: Uddebo in, verdict: incomplete, limit: 2}
      - {subject: Uddebo out, verdict: incomplete, limit: 2}
      - {subject: Victoria in, verdict: incomplete, limit: 2}
      - {subject: Victoria out, verdict: incomplete, limit: 2}
      - {subject: Sandskar in, verdict: incomplete, limit: 2}
      - {subject: Sandskar out, verdict: incomplete, limit: 2}
  - name: 45,001 dwt with no bow thruster takes its row at each terminal
    vessel: unbooked
    change: {hull.deadweight_t: 45001, machinery.bow_thruster_kw: 0}
    expect:
      - {subject: Uddebo in, verdict: incomplete, limit: 3}
      - {subject: Uddebo out, verdict: incomplete, limit: 2}
      - {subject: Victoria in, verdict: incomplete, limit: 3}
      - {subject: Victoria out, verdict: incomplete, limit: 2}
      - {subject: Sandskar in, verdict: incomplete, limit: 3}
      - {subject: Sandskar out, verdict: incomplete, limit: 2}
  - name: a tug just above 26 tf passes
    vessel:
      hull: {deadweight_t: 8000}
      machinery: {bow_thruster_kw: 0}
      port_calls: [{name: Call, port: lulea, terminal: uddebo, movement: arrival, tugs: [{bollard_pull_tf: 26.1}]}]
    expect: {verdict: pass}
