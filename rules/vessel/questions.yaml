# The web page's help for the fields that all groups share.
found_in:
  - document: {en: the certificate of registry, ru: свидетельство о праве плавания под флагом}
    fields: [imo_number, flag]
  - document: {en: the IEE certificate or the class certificate, ru: свидетельство IEE или классификационное свидетельство}
    fields: [ship_type]
  - document: {en: the class certificate, ru: классификационное свидетельство}
    fields: [ice_class, energy.common_structural_rules]
  - document: {en: the safety construction certificate, ru: свидетельство о безопасности по конструкции}
    fields: [dates.contract, dates.keel_laid, dates.delivery]
  - document: {en: the ship's particulars, ru: основные характеристики судна}
    fields:
      [hull_number, hull.length_oa_m, hull.length_bp_m, hull.length_wl_m, hull.breadth_m, hull.depth_m, hull.draught_m,
       machinery.power_plant, "machinery.main_engines[].count", machinery.bow_thruster_kw, machinery.stern_thruster_kw,
       machinery.high_lift_rudder, machinery.azimuth_propulsion, machinery.rudder_count]
  - document:
      en: the stability booklet, at the summer load draught
      ru: информация об остойчивости, при осадке по летнюю марку
    fields: [hull.deadweight_t, hull.displacement_t, hull.block_coefficient]
  - document: {en: the inclining test report, ru: протокол кренования}
    fields: [hull.lightweight_t]
  - document: {en: the international tonnage certificate, ru: международное мерительное свидетельство}
    fields: [hull.gross_tonnage]
  - document: {en: the capacity plan, ru: таблицы вместимости}
    fields: [hull.cargo_volume_m3, energy.fuel_tanks]
  - document: {en: the engine's EIAPP certificate, ru: свидетельство EIAPP двигателя}
    fields: ["machinery.main_engines[].mcr_kw"]
  - document: {en: the engine's NOx technical file, ru: технический файл двигателя по NOx}
    fields:
      ["machinery.main_engines[].sfc_g_kwh", "machinery.main_engines[].limited_sfc_g_kwh",
       "machinery.main_engines[].gas_mode", machinery.auxiliary.sfc_g_kwh, machinery.auxiliary.gas_mode]
  - document:
      en: the NOx technical file, as the fuel of the shop test
      ru: технический файл по NOx, топливо стендовых испытаний
    fields: ["machinery.main_engines[].fuel", machinery.auxiliary.fuel]
  - document: {en: the onboard management manual for the power limit, ru: судовое руководство по ограничению мощности}
    fields: ["machinery.main_engines[].limited_mcr_kw"]
  - document: {en: the machinery specification, ru: спецификация механической установки}
    fields: [machinery.shaft_generator_kw, machinery.shaft_motor, machinery.propulsion_motors]
  - document: {en: the propeller drawing, ru: чертёж гребного винта}
    fields: [machinery.propellers]
  - document: {en: the submitter's own calculation, ru: расчёт заявителя}
    fields: [declared]

first:
  ["machinery.main_engines[].mcr_kw", "machinery.main_engines[].count", "machinery.main_engines[].sfc_g_kwh",
   machinery.auxiliary.sfc_g_kwh]

whole_numbers:
  [hull.deadweight_t, hull.displacement_t, hull.lightweight_t, hull.gross_tonnage, hull.cargo_volume_m3,
   "machinery.main_engines[].mcr_kw", "machinery.main_engines[].limited_mcr_kw", machinery.shaft_generator_kw,
   machinery.bow_thruster_kw, machinery.stern_thruster_kw]

trade_names: [VLSFO, ULSFO, HSFO, MGO, LSMGO, MDO, IFO 380, IFO 180, LPG]
