name: Product tanker, 30,000 dwt
notes: >-
  Illustrative. Length, draught, tonnage and windage are those of the smallest tanker in Reutskii, Romanov and
  Semionichev, RS Research Bulletin 76 (2024), table 12. The thruster, the calls and the tugs are invented.
ship_type: tanker
hull: {length_oa_m: 172, draught_m: 10.4, deadweight_t: 30000, gross_tonnage: 26000}
machinery: {bow_thruster_kw: 800}

port_calls:
  - name: Gothenburg, loading
    port: Göteborg
    terminal: Torshamnen
    movement: arrival
    wind_knots: 12
    tugs: [{name: Bow tug, bollard_pull_tf: 45}]

  - name: Dundee, in a strong wind
    port: Dundee
    wind_knots: 35
    windage_area_m2: 3000
    tugs: [{name: Bow tug, bollard_pull_tf: 65}, {name: Stern tug, bollard_pull_tf: 62}]

  # The bow tug is too weak: Darwin asks for two above 48 tf.
  - name: Darwin, discharging
    port: Darwin
    movement: arrival
    tide: flood
    berthing_side: port
    tugs: [{name: Bow tug, bollard_pull_tf: 42}, {name: Stern tug, bollard_pull_tf: 60}]

  # Kobe counts a tug's power. Leave `tugs` out, and the finding says what to book.
  - name: Kobe, discharging
    port: JP UKB
    tugs: [{name: Bow tug, power_kw: 2940}, {name: Stern tug, power_kw: 2200}]
