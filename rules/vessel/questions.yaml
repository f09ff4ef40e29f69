# The web page's help for the fields that all groups share.
found_in:
  - document: the certificate of registry
    fields: [imo_number, flag]
  - document: the IEE certificate or the class certificate
    fields: [ship_type]
  - document: the class certificate
    fields: [ice_class, energy.common_structural_rules]
  - document: the safety construction certificate
    fields: [dates.contract, dates.keel_laid, dates.delivery]
  - document: the ship's particulars
    fields:
      [hull_number, hull.length_oa_m, hull.length_bp_m, hull.length_wl_m, hull.breadth_m, hull.depth_m, hull.draught_m,
       machinery.power_plant, "machinery.main_engines[].count", machinery.bow_thruster_kw, machinery.stern_thruster_kw,
       machinery.high_lift_rudder, machinery.azimuth_propulsion, machinery.rudder_count]
  - document: the stability booklet, at the summer load draught
    fields: [hull.deadweight_t, hull.displacement_t, hull.block_coefficient]
  - document: the inclining test report
    fields: [hull.lightweight_t]
  - document: the international tonnage certificate
    fields: [hull.gross_tonnage]
  - document: the capacity plan
    fields: [hull.cargo_volume_m3, energy.fuel_tanks]
  - document: the engine's EIAPP certificate
    fields: ["machinery.main_engines[].mcr_kw"]
  - document: the engine's NOx technical file
    fields:
      ["machinery.main_engines[].sfc_g_kwh", "machinery.main_engines[].limited_sfc_g_kwh",
       "machinery.main_engines[].gas_mode", machinery.auxiliary.sfc_g_kwh, machinery.auxiliary.gas_mode]
  - document: the NOx technical file, as the fuel of the shop test
    fields: ["machinery.main_engines[].fuel", machinery.auxiliary.fuel]
  - document: the onboard management manual for the power limit
    fields: ["machinery.main_engines[].limited_mcr_kw"]
  - document: the machinery specification
    fields: [machinery.shaft_generator_kw, machinery.shaft_motor, machinery.propulsion_motors]
  - document: the propeller drawing
    fields: [machinery.propellers]
  - document: the submitter's own calculation
    fields: [declared]

first:
  ["machinery.main_engines[].mcr_kw", "machinery.main_engines[].count", "machinery.main_engines[].sfc_g_kwh",
   machinery.auxiliary.sfc_g_kwh]

whole_numbers:
  [hull.deadweight_t, hull.displacement_t, hull.lightweight_t, hull.gross_tonnage, hull.cargo_volume_m3,
   "machinery.main_engines[].mcr_kw", "machinery.main_engines[].limited_mcr_kw", machinery.shaft_generator_kw,
   machinery.bow_thruster_kw, machinery.stern_thruster_kw]

trade_names: [VLSFO, ULSFO, HSFO, MGO, LSMGO, MDO, IFO 380, IFO 180, LPG]
