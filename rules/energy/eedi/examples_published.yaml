# Figures from outside the project. Dates are added where the source gives none.
as_of: 2026-06-01

examples:
  - name: project 005RST01, with its ice class restored
    origin: published
    source: "Assessment of the energy efficiency of river-sea cargo ships, table 4"
    edition: 2012
    vessel:
      ship_type: tanker
      ice_class: Ice1
      dates: {contract: 2015-03-01, delivery: 2016-06-01}
      hull: {deadweight_t: 6457, length_bp_m: 132.8}
      machinery:
        main_engines: [{count: 2, mcr_kw: 1150, sfc_g_kwh: 189, fuel: hfo}]
        auxiliary: {sfc_g_kwh: 208, fuel: diesel}
      energy: {reference_speed_knots: 10.5}
    expect:
      verdict: pass
      values:
        f_j: [1, 0.006]
        f_i: [1.044, 0.0006]
        attained: [15.42, 0.006]
        required: [16.59, 0.006]
        reduction_pct: [1.54, 0.006]

  - name: project RST27
    origin: published
    source: "Assessment of the energy efficiency of river-sea cargo ships, table 4"
    edition: 2012
    vessel:
      ship_type: tanker
      ice_class: Ice1
      dates: {contract: 2015-03-01, delivery: 2016-06-01}
      hull: {deadweight_t: 7022, length_bp_m: 137.1}
      machinery:
        main_engines: [{count: 2, mcr_kw: 1200, sfc_g_kwh: 189, fuel: hfo}]
        auxiliary: {sfc_g_kwh: 208, fuel: diesel}
      energy: {reference_speed_knots: 10.5}
    expect:
      verdict: pass
      values:
        f_j: [1, 0.006]
        f_i: [1.043, 0.0006]
        attained: [14.82, 0.006]
        required: [15.87, 0.006]
        reduction_pct: [1.89, 0.006]

  - name: project RST27 chemical
    origin: published
    source: "Assessment of the energy efficiency of river-sea cargo ships, table 4"
    edition: 2012
    vessel:
      ship_type: chemical_tanker
      ice_class: Ice1
      dates: {contract: 2015-03-01, delivery: 2016-06-01}
      hull: {deadweight_t: 7022, length_bp_m: 137.1, cargo_volume_m3: 7988.07}
      machinery:
        main_engines: [{count: 2, mcr_kw: 1200, sfc_g_kwh: 189, fuel: hfo}]
        auxiliary: {sfc_g_kwh: 208, fuel: diesel}
      energy: {reference_speed_knots: 10.5}
    expect:
      verdict: pass
      values:
        f_j: [1, 0.006]
        f_i: [1.043, 0.0006]
        attained: [13.71, 0.006]
        required: [15.87, 0.006]
        reduction_pct: [1.89, 0.006]
        f_c: [1.08, 0.0006]

  - name: project RST25
    origin: published
    source: "Assessment of the energy efficiency of river-sea cargo ships, table 4"
    edition: 2012
    vessel:
      ship_type: tanker
      ice_class: Ice1
      dates: {contract: 2015-03-01, delivery: 2016-06-01}
      hull: {deadweight_t: 6710, length_bp_m: 138.24}
      machinery:
        main_engines: [{count: 2, mcr_kw: 1200, sfc_g_kwh: 189, fuel: hfo}]
        auxiliary: {sfc_g_kwh: 222, fuel: diesel}
      energy: {reference_speed_knots: 10.5}
    expect:
      verdict: pass
      values:
        f_j: [1, 0.006]
        f_i: [1.043, 0.0006]
        attained: [15.58, 0.006]
        required: [16.26, 0.006]
        reduction_pct: [1.69, 0.006]

  - name: project 1577
    origin: published
    source: "Assessment of the energy efficiency of river-sea cargo ships, table 4"
    edition: 2012
    vessel:
      ship_type: tanker
      ice_class: Ice1
      dates: {contract: 2015-03-01, delivery: 2016-06-01}
      hull: {deadweight_t: 4875, length_bp_m: 128.6}
      machinery:
        main_engines: [{count: 2, mcr_kw: 736, sfc_g_kwh: 223, fuel: hfo}]
        auxiliary: {sfc_g_kwh: 230, fuel: diesel}
      energy: {reference_speed_knots: 8.8}
    expect:
      verdict: pass
      values:
        f_j: [1, 0.006]
        f_i: [1.046, 0.0006]
        attained: [18.3, 0.006]
        required: [19.22, 0.006]
        reduction_pct: [0.55, 0.006]

  - name: project RSD17
    origin: published
    source: "Assessment of the energy efficiency of river-sea cargo ships, table 5"
    edition: 2012
    vessel:
      ship_type: general_cargo
      ice_class: Ice2
      dates: {contract: 2015-03-01, delivery: 2016-06-01}
      hull: {deadweight_t: 6354, length_bp_m: 116.94}
      machinery:
        main_engines: [{mcr_kw: 2450, sfc_g_kwh: 190, fuel: hfo}]
        auxiliary: {sfc_g_kwh: 208, fuel: diesel}
        shaft_generator_kw: 500
      energy: {reference_speed_knots: 10.8}
    expect:
      verdict: pass
      values:
        f_j: [1, 0.006]
        f_i: [1.058, 0.0006]
        attained: [15.35, 0.006]
        required: [15.76, 0.006]
        reduction_pct: [2.8, 0.006]
        p_me: [1746, 0.5]

  - name: project DCV36
    origin: published
    source: "Assessment of the energy efficiency of river-sea cargo ships, table 5"
    edition: 2012
    vessel:
      ship_type: general_cargo
      ice_class: Ice3
      dates: {contract: 2015-03-01, delivery: 2016-06-01}
      hull: {deadweight_t: 5026, length_bp_m: 84.94}
      machinery:
        main_engines: [{mcr_kw: 2640, sfc_g_kwh: 189.5, fuel: hfo}]
        auxiliary: {sfc_g_kwh: 208, fuel: diesel}
        shaft_generator_kw: 292
      energy: {reference_speed_knots: 11.4}
    expect:
      verdict: fail
      values:
        f_j: [0.84, 0.006]
        f_i: [1, 0.0006]
        attained: [17.72, 0.006]
        required: [16.77, 0.006]
        reduction_pct: [1.69, 0.006]
        p_me: [1881, 0.5]

  - name: project 005RSD06, with its required value corrected
    origin: published
    source: "Assessment of the energy efficiency of river-sea cargo ships, table 5"
    edition: 2012
    vessel:
      ship_type: general_cargo
      ice_class: Ice1
      dates: {contract: 2015-03-01, delivery: 2016-06-01}
      hull: {deadweight_t: 6320, length_bp_m: 131.85}
      machinery:
        main_engines: [{count: 2, mcr_kw: 852, sfc_g_kwh: 220, fuel: hfo}]
        auxiliary: {sfc_g_kwh: 230, fuel: diesel}
      energy: {reference_speed_knots: 10}
    expect:
      verdict: pass
      values:
        f_j: [1, 0.006]
        f_i: [1.053, 0.0006]
        attained: [14.1, 0.006]
        required: [15.78, 0.006]
        reduction_pct: [2.77, 0.006]

  - name: project RSD19, with its required value corrected
    origin: published
    source: "Assessment of the energy efficiency of river-sea cargo ships, table 5"
    edition: 2012
    vessel:
      ship_type: general_cargo
      ice_class: Ice2
      dates: {contract: 2015-03-01, delivery: 2016-06-01}
      hull: {deadweight_t: 7004, length_bp_m: 135.69}
      machinery:
        main_engines: [{count: 2, mcr_kw: 1200, sfc_g_kwh: 190, fuel: hfo}]
        auxiliary: {sfc_g_kwh: 208, fuel: diesel}
      energy: {reference_speed_knots: 10.5}
    expect:
      verdict: pass
      values:
        f_j: [1, 0.006]
        f_i: [1.052, 0.0006]
        attained: [14.8, 0.006]
        required: [15.35, 0.006]
        reduction_pct: [3.34, 0.006]

  - name: the bulk carrier of the sample technical file
    origin: quoted
    source: "MEPC.1/Circ.855/Rev.2, appendix 1"
    vessel:
      ship_type: bulk_carrier
      dates: {contract: 2013-06-01, delivery: 2015-03-01}
      hull: {deadweight_t: 150000}
      machinery:
        main_engines: [{mcr_kw: 15000, sfc_g_kwh: 165, fuel: diesel}]
        auxiliary: {sfc_g_kwh: 220, fuel: diesel}
      energy: {reference_speed_knots: 14.25}
    expect: {verdict: pass, values: {p_me: [11250, 0.5], p_ae: [625, 0.5], attained: [2.99, 0.005]}}

  - name: a Kamsarmax with gas as its primary fuel
    origin: quoted
    source: "MEPC.364(79), appendix 4, case 2"
    vessel:
      ship_type: bulk_carrier
      dates: {contract: 2020-06-01, delivery: 2022-06-01}
      hull: {deadweight_t: 81200}
      machinery:
        main_engines: [{mcr_kw: 9930, gas_mode: {fuel: lng, sfc_g_kwh: 136, pilot_sfc_g_kwh: 6}}]
        auxiliary: {gas_mode: {fuel: lng, sfc_g_kwh: 160, pilot_sfc_g_kwh: 7}}
      energy:
        reference_speed_knots: 14
        fuel_tanks: [{fuel: lng, volume_m3: 3100}, {fuel: hfo, volume_m3: 1200}, {fuel: diesel, volume_m3: 400}]
    expect: {verdict: pass, values: {f_dfgas: [0.5068, 0.00006], attained: [2.78, 0.005]}}

  - name: a shaft generator of 500 kW
    origin: quoted
    source: "IACS PR 38, Industry Guidelines, 6.5"
    vessel:
      ship_type: bulk_carrier
      dates: {contract: 2020-06-01, delivery: 2022-06-01}
      hull: {deadweight_t: 20000}
      machinery:
        main_engines: [{mcr_kw: 20000, sfc_g_kwh: 190, fuel: diesel}]
        auxiliary: {sfc_g_kwh: 215, fuel: diesel}
        shaft_generator_kw: 500
      energy: {reference_speed_knots: 19.89}
    expect: {verdict: fail, values: {p_ae: [750, 0.5], attained: [23.8, 0.05]}}

  - name: a shaft generator with limited propulsion power
    origin: quoted
    source: "IACS PR 38, Industry Guidelines, 6.5"
    vessel:
      ship_type: bulk_carrier
      dates: {contract: 2020-06-01, delivery: 2022-06-01}
      hull: {deadweight_t: 20000}
      machinery:
        main_engines: [{mcr_kw: 20000, sfc_g_kwh: 190, fuel: diesel}]
        auxiliary: {sfc_g_kwh: 215, fuel: diesel}
        shaft_generator_kw: 2000
      energy: {reference_speed_knots: 19.41, propulsion_limit_kw: 18000}
    expect: {verdict: fail, values: {p_me: [13500, 0.5], attained: [22.4, 0.05]}}
