# What the steering force and the stability check share when a rating rests on a model test.
uses: [shared/constants]
standing: project
clause: use of model tests

steps:
  on_model:
    of: [item]
    label: The rating has a model test and no trial
    formula: given(item.model) and not given(item.trial)
  model_is_whole:
    of: [item]
    label: All that a model test needs is given
    needs:
      - item.speed_knots
      - item.thrust_kn
      - item.model.drift_deg
      - item.model.c_steering
      - item.model.c_braking
      - item.model.c_moment
      - hull.length_wl_m
      - escort.lateral_area_m2
      - escort.tow_point_x_m
      - escort.tow_point_z_m
      - escort.thruster_x_m
      - escort.thruster_z_m
      - escort.lateral_force_z_m
      - escort.towline_design_force_kn
    formula: true

  heel_limit:
    label: Heel allowed while escorting
    symbol: φ_lim
    unit: "°"
    detail: true
    clause: section 4 of the paper
    standing: paper
    formula: assume(escort.heel_limit_deg, 10)
  righting_lever:
    of: [load]
    label: Largest righting lever up to the heel limit
    symbol: GZ_lim
    unit: m
    formula: max(curves.part(load.heel_deg, load.gz_m, 0, min(heel_limit, load.heel_deg[-1])).y)
    sheet: value
    because: read from the GZ table
  righting_moment:
    of: [load]
    label: Moment borne within the heel limit
    symbol: M_R
    unit: kN·m
    formula: gravity * load.displacement_t * righting_lever(load)

  model_caveat:
    text: >-
      A result from model tests is preliminary: coefficients measured at one draught are used for every loading
      condition.

sheet:
  symbols: {displacement_t: Δ, heel_deg: φ, gz_m: GZ, downflooding_deg: φ_f, speed_knots: V_kn}
