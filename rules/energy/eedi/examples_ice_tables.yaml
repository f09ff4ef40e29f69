# Each cell of the ice tables, and each base value. The vessels are illustrative.
as_of: 2026-06-01
vessels:
  ice_going:
    ship_type: tanker
    dates: {contract: 2021-01-01, delivery: 2023-06-01}
    hull: {deadweight_t: 20000, length_bp_m: 180, breadth_m: 25, draught_m: 9, displacement_t: 30000}
    machinery: {main_engines: [{mcr_kw: 7000, sfc_g_kwh: 165, fuel: diesel}], auxiliary: {sfc_g_kwh: 210, fuel: diesel}}
    energy: {reference_speed_knots: 12}

examples:
  - name: a tanker of class IC takes its column of 2012
    edition: 2012
    vessel: ice_going
    change:
      ship_type: tanker
      ice_class: IC
      hull: {length_bp_m: 180, deadweight_t: 15000}
      "machinery.main_engines[0].mcr_kw": 25000
    expect: {verdict: fail, values: {f_j: [0.955904, 0.000001], f_i: [1.03179, 0.00001]}}
  - name: a tanker of class IB takes its column of 2012
    edition: 2012
    vessel: ice_going
    change:
      ship_type: tanker
      ice_class: IB
      hull: {length_bp_m: 180, deadweight_t: 15000}
      "machinery.main_engines[0].mcr_kw": 25000
    expect: {verdict: fail, values: {f_j: [0.883889, 0.000001], f_i: [1.07647, 0.00001]}}
  - name: a tanker of class IA takes its column of 2012
    edition: 2012
    vessel: ice_going
    change:
      ship_type: tanker
      ice_class: IA
      hull: {length_bp_m: 180, deadweight_t: 15000}
      "machinery.main_engines[0].mcr_kw": 25000
    expect: {verdict: fail, values: {f_j: [0.803472, 0.000001], f_i: [1.12869, 0.00001]}}
  - name: a tanker of class IA Super takes its column of 2012
    edition: 2012
    vessel: ice_going
    change:
      ship_type: tanker
      ice_class: IA Super
      hull: {length_bp_m: 180, deadweight_t: 15000}
      "machinery.main_engines[0].mcr_kw": 25000
    expect: {verdict: fail, values: {f_j: [0.712317, 0.000001], f_i: [1.18615, 0.00001]}}
  - name: a tanker takes the base values of 2012
    edition: 2012
    vessel: ice_going
    change:
      ship_type: tanker
      ice_class: IA Super
      hull: {length_bp_m: 180, deadweight_t: 40800}
      "machinery.main_engines[0].mcr_kw": 9500
    expect: {verdict: fail, values: {f_j: [0.924462, 0.000001], f_i: [1.10035, 0.00001]}}
  - name: a bulk carrier of class IC takes its column of 2012
    edition: 2012
    vessel: ice_going
    change:
      ship_type: bulk_carrier
      ice_class: IC
      hull: {length_bp_m: 180, deadweight_t: 15000}
      "machinery.main_engines[0].mcr_kw": 25000
    expect: {verdict: fail, values: {f_j: [0.965216, 0.000001], f_i: [1.03179, 0.00001]}}
  - name: a bulk carrier of class IB takes its column of 2012
    edition: 2012
    vessel: ice_going
    change:
      ship_type: bulk_carrier
      ice_class: IB
      hull: {length_bp_m: 180, deadweight_t: 15000}
      "machinery.main_engines[0].mcr_kw": 25000
    expect: {verdict: fail, values: {f_j: [0.898532, 0.000001], f_i: [1.07647, 0.00001]}}
  - name: a bulk carrier of class IA takes its column of 2012
    edition: 2012
    vessel: ice_going
    change:
      ship_type: bulk_carrier
      ice_class: IA
      hull: {length_bp_m: 180, deadweight_t: 15000}
      "machinery.main_engines[0].mcr_kw": 25000
    expect: {verdict: fail, values: {f_j: [0.834252, 0.000001], f_i: [1.12869, 0.00001]}}
  - name: a bulk carrier of class IA Super takes its column of 2012
    edition: 2012
    vessel: ice_going
    change:
      ship_type: bulk_carrier
      ice_class: IA Super
      hull: {length_bp_m: 180, deadweight_t: 15000}
      "machinery.main_engines[0].mcr_kw": 25000
    expect: {verdict: fail, values: {f_j: [0.750019, 0.000001], f_i: [1.18615, 0.00001]}}
  - name: a bulk carrier takes the base values of 2012
    edition: 2012
    vessel: ice_going
    change:
      ship_type: bulk_carrier
      ice_class: IA Super
      hull: {length_bp_m: 180, deadweight_t: 40500}
      "machinery.main_engines[0].mcr_kw": 8400
    expect: {verdict: fail, values: {f_j: [0.916027, 0.000001], f_i: [1.09917, 0.00001]}}
  - name: a general cargo ship of class IC takes its column of 2012
    edition: 2012
    vessel: ice_going
    change:
      ship_type: general_cargo
      ice_class: IC
      hull: {length_bp_m: 180, deadweight_t: 15000}
      "machinery.main_engines[0].mcr_kw": 25000
    expect: {verdict: fail, values: {f_j: [0.963704, 0.000001], f_i: [1.03992, 0.00001]}}
  - name: a general cargo ship of class IB takes its column of 2012
    edition: 2012
    vessel: ice_going
    change:
      ship_type: general_cargo
      ice_class: IB
      hull: {length_bp_m: 180, deadweight_t: 15000}
      "machinery.main_engines[0].mcr_kw": 25000
    expect: {verdict: fail, values: {f_j: [0.893640, 0.000001], f_i: [1.10576, 0.00001]}}
  - name: a general cargo ship of class IA takes its column of 2012
    edition: 2012
    vessel: ice_going
    change:
      ship_type: general_cargo
      ice_class: IA
      hull: {length_bp_m: 180, deadweight_t: 15000}
      "machinery.main_engines[0].mcr_kw": 25000
    expect: {verdict: fail, values: {f_j: [0.801865, 0.000001], f_i: [1.16829, 0.00001]}}
  - name: a general cargo ship of class IA Super takes its column of 2012
    edition: 2012
    vessel: ice_going
    change:
      ship_type: general_cargo
      ice_class: IA Super
      hull: {length_bp_m: 180, deadweight_t: 15000}
      "machinery.main_engines[0].mcr_kw": 25000
    expect: {verdict: fail, values: {f_j: [0.711550, 0.000001], f_i: [1.23134, 0.00001]}}
  - name: a general cargo ship takes the base values of 2012
    edition: 2012
    vessel: ice_going
    change:
      ship_type: general_cargo
      ice_class: IA Super
      hull: {length_bp_m: 180, deadweight_t: 28500}
      "machinery.main_engines[0].mcr_kw": 13100
    expect: {verdict: fail, values: {f_j: [0.919464, 0.000001], f_i: [1.10049, 0.00001]}}
  - name: a container ship of class IC takes its column of 2012
    edition: 2012
    vessel: ice_going
    change:
      ship_type: container_ship
      ice_class: IC
      hull: {length_bp_m: 180, deadweight_t: 15000}
      "machinery.main_engines[0].mcr_kw": 25000
    expect: {verdict: fail, values: {f_i: [1.03179, 0.00001]}}
  - name: a container ship of class IB takes its column of 2012
    edition: 2012
    vessel: ice_going
    change:
      ship_type: container_ship
      ice_class: IB
      hull: {length_bp_m: 180, deadweight_t: 15000}
      "machinery.main_engines[0].mcr_kw": 25000
    expect: {verdict: fail, values: {f_i: [1.07647, 0.00001]}}
  - name: a container ship of class IA takes its column of 2012
    edition: 2012
    vessel: ice_going
    change:
      ship_type: container_ship
      ice_class: IA
      hull: {length_bp_m: 180, deadweight_t: 15000}
      "machinery.main_engines[0].mcr_kw": 25000
    expect: {verdict: fail, values: {f_i: [1.12869, 0.00001]}}
  - name: a container ship of class IA Super takes its column of 2012
    edition: 2012
    vessel: ice_going
    change:
      ship_type: container_ship
      ice_class: IA Super
      hull: {length_bp_m: 180, deadweight_t: 15000}
      "machinery.main_engines[0].mcr_kw": 25000
    expect: {verdict: fail, values: {f_i: [1.18615, 0.00001]}}
  - name: a container ship takes the base values of 2012
    edition: 2012
    vessel: ice_going
    change:
      ship_type: container_ship
      ice_class: IA Super
      hull: {length_bp_m: 180, deadweight_t: 24000}
      "machinery.main_engines[0].mcr_kw": 7000
    expect: {verdict: pass, values: {f_i: [1.09982, 0.00001]}}
  - name: a gas carrier of class IC takes its column of 2012
    edition: 2012
    vessel: ice_going
    change:
      ship_type: gas_carrier
      ice_class: IC
      hull: {length_bp_m: 180, deadweight_t: 15000}
      "machinery.main_engines[0].mcr_kw": 25000
    expect: {verdict: fail, values: {f_i: [1.01554, 0.00001]}}
  - name: a gas carrier of class IB takes its column of 2012
    edition: 2012
    vessel: ice_going
    change:
      ship_type: gas_carrier
      ice_class: IB
      hull: {length_bp_m: 180, deadweight_t: 15000}
      "machinery.main_engines[0].mcr_kw": 25000
    expect: {verdict: fail, values: {f_i: [1.05608, 0.00001]}}
  - name: a gas carrier of class IA takes its column of 2012
    edition: 2012
    vessel: ice_going
    change:
      ship_type: gas_carrier
      ice_class: IA
      hull: {length_bp_m: 180, deadweight_t: 15000}
      "machinery.main_engines[0].mcr_kw": 25000
    expect: {verdict: fail, values: {f_i: [1.12612, 0.00001]}}
  - name: a gas carrier of class IA Super takes its column of 2012
    edition: 2012
    vessel: ice_going
    change:
      ship_type: gas_carrier
      ice_class: IA Super
      hull: {length_bp_m: 180, deadweight_t: 15000}
      "machinery.main_engines[0].mcr_kw": 25000
    expect: {verdict: fail, values: {f_i: [1.25000, 0.00001]}}
  - name: a gas carrier takes the base values of 2012
    edition: 2012
    vessel: ice_going
    change:
      ship_type: gas_carrier
      ice_class: IA Super
      hull: {length_bp_m: 180, deadweight_t: 29900}
      "machinery.main_engines[0].mcr_kw": 7000
    expect: {verdict: review, values: {f_i: [1.09967, 0.00001]}}
  - name: a tanker of class IC takes its column of 2022
    vessel: ice_going
    change: {ship_type: tanker, ice_class: IC, "machinery.main_engines[0].mcr_kw": 25000}
    expect: {verdict: fail, values: {f_j: [0.945234, 0.000001]}}
  - name: a tanker of class IB takes its column of 2022
    vessel: ice_going
    change: {ship_type: tanker, ice_class: IB, "machinery.main_engines[0].mcr_kw": 25000}
    expect: {verdict: fail, values: {f_j: [0.898487, 0.000001]}}
  - name: a tanker of class IA takes its column of 2022
    vessel: ice_going
    change: {ship_type: tanker, ice_class: IA, "machinery.main_engines[0].mcr_kw": 25000}
    expect: {verdict: fail, values: {f_j: [0.763002, 0.000001]}}
  - name: a tanker of class IA Super takes its column of 2022
    vessel: ice_going
    change: {ship_type: tanker, ice_class: IA Super, "machinery.main_engines[0].mcr_kw": 25000}
    expect: {verdict: fail, values: {f_j: [0.608462, 0.000001]}}
  - name: a bulk carrier of class IC takes its column of 2022
    vessel: ice_going
    change: {ship_type: bulk_carrier, ice_class: IC, "machinery.main_engines[0].mcr_kw": 25000}
    expect: {verdict: fail, values: {f_j: [0.934441, 0.000001]}}
  - name: a bulk carrier of class IB takes its column of 2022
    vessel: ice_going
    change: {ship_type: bulk_carrier, ice_class: IB, "machinery.main_engines[0].mcr_kw": 25000}
    expect: {verdict: fail, values: {f_j: [0.866323, 0.000001]}}
  - name: a bulk carrier of class IA takes its column of 2022
    vessel: ice_going
    change: {ship_type: bulk_carrier, ice_class: IA, "machinery.main_engines[0].mcr_kw": 25000}
    expect: {verdict: fail, values: {f_j: [0.679519, 0.000001]}}
  - name: a bulk carrier of class IA Super takes its column of 2022
    vessel: ice_going
    change: {ship_type: bulk_carrier, ice_class: IA Super, "machinery.main_engines[0].mcr_kw": 25000}
    expect: {verdict: fail, values: {f_j: [0.584192, 0.000001]}}
  - name: a general cargo ship of class IC takes its column of 2022
    vessel: ice_going
    change: {ship_type: general_cargo, ice_class: IC, "machinery.main_engines[0].mcr_kw": 25000}
    expect: {verdict: fail, values: {f_j: [0.884620, 0.000001]}}
  - name: a general cargo ship of class IB takes its column of 2022
    vessel: ice_going
    change: {ship_type: general_cargo, ice_class: IB, "machinery.main_engines[0].mcr_kw": 25000}
    expect: {verdict: fail, values: {f_j: [0.811408, 0.000001]}}
  - name: a general cargo ship of class IA takes its column of 2022
    vessel: ice_going
    change: {ship_type: general_cargo, ice_class: IA, "machinery.main_engines[0].mcr_kw": 25000}
    expect: {verdict: fail, values: {f_j: [0.655169, 0.000001]}}
  - name: a general cargo ship of class IA Super takes its column of 2022
    vessel: ice_going
    change: {ship_type: general_cargo, ice_class: IA Super, "machinery.main_engines[0].mcr_kw": 25000}
    expect: {verdict: fail, values: {f_j: [0.571994, 0.000001]}}
  - name: a refrigerated cargo ship of class IC takes its column of 2022
    vessel: ice_going
    change: {ship_type: refrigerated_cargo, ice_class: IC, "machinery.main_engines[0].mcr_kw": 25000}
    expect: {verdict: fail, values: {f_j: [0.964374, 0.000001]}}
  - name: a refrigerated cargo ship of class IB takes its column of 2022
    vessel: ice_going
    change: {ship_type: refrigerated_cargo, ice_class: IB, "machinery.main_engines[0].mcr_kw": 25000}
    expect: {verdict: fail, values: {f_j: [0.897804, 0.000001]}}
  - name: a refrigerated cargo ship of class IA takes its column of 2022
    vessel: ice_going
    change: {ship_type: refrigerated_cargo, ice_class: IA, "machinery.main_engines[0].mcr_kw": 25000}
    expect: {verdict: fail, values: {f_j: [0.832970, 0.000001]}}
  - name: a refrigerated cargo ship of class IA Super takes its column of 2022
    vessel: ice_going
    change: {ship_type: refrigerated_cargo, ice_class: IA Super, "machinery.main_engines[0].mcr_kw": 25000}
    expect: {verdict: fail, values: {f_j: [0.748233, 0.000001]}}
  - name: a small container ship of class IB takes the factor of its class
    vessel: ice_going
    change: {ship_type: container_ship, ice_class: IB, hull: {deadweight_t: 3000}}
    expect: {verdict: info, values: {f_i: [1.02760, 0.00001]}}
