name: Aframax tanker, 115,000 dwt
notes: Illustrative. The ship, the calls and the tugs are invented.
ship_type: tanker
hull:
  {length_oa_m: 250, breadth_m: 44, draught_m: 15, deadweight_t: 115000, displacement_t: 134000, gross_tonnage: 62000}
machinery: {bow_thruster_kw: 0}

# No rule has a table of berthing tugs for the three American ports, so port.estimate asks a person to look at those.
port_calls:
  - name: Valdez, leaving laden
    port: Valdez
    tank_contents: oil
    tugs: [{name: Primary escort, escort: true}, {name: Second escort, escort: true}]

  - name: Anacortes, arriving laden
    port: Anacortes
    tank_contents: oil
    tugs:
      - {name: Lead escort, escort: true, shaft_power_kw: 2900}
      - {name: Second escort, escort: true, power_kw: 2200}

  # This escort is too weak for the current in zone 4, and the finding says what to book.
  - name: Martinez, part laden
    port: Martinez
    tank_contents: oil
    oil_cargo_t: 68000
    displacement_t: 90000
    escort_zones: [{zone: 1, current_knots: 1.5}, {zone: 2, current_knots: 1}, {zone: 4, current_knots: 2}]
    tugs:
      - {name: Stern escort, escort: true, braking_force_kips: 160}
      - {name: Bow escort, escort: true, braking_force_kips: 110}
      - {name: Berthing tug, escort: false}

  - name: Gothenburg, in ballast
    port: Göteborg
    terminal: Torshamnen
    movement: arrival
    wind_knots: 14
    tank_contents: ballast
    flashpoint_c: -20
    tugs:
      - {name: Escort tug, escort: true, bollard_pull_tf: 75}
      - {name: Bow tug, escort: false, bollard_pull_tf: 60}
      - {name: Forward pusher, escort: false, bollard_pull_tf: 45}
      - {name: Aft pusher, escort: false, bollard_pull_tf: 45}

  - name: Osaka, discharging
    port: Osaka
    tugs: [{name: Bow tug, power_kw: 2942}, {name: Stern tug, power_kw: 2206}]
