questions:
  eexi:
    ask: {en: "Does my ship meet EEXI?", ru: "Отвечает ли судно требованиям EEXI?"}
    rules: [energy.eexi, energy.power_limit]
    also: [ice_class, dates.delivery, "machinery.main_engines[].count"]
    next: [energy.cii]
  cii:
    ask: {en: "What is my CII, and what will it be?", ru: "Каков рейтинг CII и каким он станет?"}
    rules: [energy.cii, energy.cii_outlook]
    also: [hull.deadweight_t, dates.delivery]
    next: [energy.eexi, eu.cost]
  eedi:
    ask: {en: "Does a new design meet EEDI?", ru: "Отвечает ли проект требованиям EEDI?"}
    rules: [energy.eedi, energy.min_power]
    also: [ice_class, "machinery.main_engines[].count"]
  fuel_switch:
    ask: {en: "What would another fuel change?", ru: "Что даст переход на другое топливо?"}
    rules: [energy.fuel_switch]
  footprint:
    ask: {en: "How much CO₂ does a voyage emit?", ru: "Сколько CO₂ выбрасывается за рейс?"}
    rules: [energy.footprint]

answers:
  energy.cii: {figure: rating}
  energy.cii_outlook: {table: [years, ratings, cut_pct, speed_cut_pct]}
  energy.power_limit:
    figure: limit_kw
    apply: {step: changes, button: {en: Apply this limit, ru: Применить это ограничение}}

found_in:
  - document: {en: the sea trial report or the EEXI technical file, ru: отчёт о ходовых испытаниях или технический файл EEXI}
    fields: [energy.reference_speed_knots, energy.speed_power_curve, energy.limited_speed_knots]
  - document: {en: the EEDI or EEXI technical file, ru: технический файл EEDI или EEXI}
    fields:
      [energy.auxiliary_power_kw, energy.propulsion_limit_kw, energy.eexi_main_power_kw, energy.boil_off,
       energy.weather_factor, energy.innovations, energy.structural_enhancement_t, energy.side_loaders_t,
       energy.roro_ramps_t, energy.cranes, energy.cii_factors]
  - document: {en: the supplement to the IEE certificate, ru: дополнение к свидетельству IEE}
    fields: [energy.verified_eedi]
  - document: {en: the polar ship certificate, ru: свидетельство судна полярного плавания}
    fields: [energy.polar_category]
  - document: {en: the IMO DCS fuel report for the year, ru: годовой отчёт о расходе топлива (IMO DCS)}
    fields: [energy.annual_reports]
  - document: {en: the bunker delivery notes, ru: бункерные накладные}
    fields: ["energy.annual_reports[].biofuels"]
  - document: {en: the voyage plan, ru: план перехода}
    fields: [energy.route_legs]

whole_numbers: ["energy.annual_reports[].distance_nm", "energy.speed_power_curve[].power_kw", energy.auxiliary_power_kw]

examples:
  owners_bulk_carrier.yaml:
    en: "EEXI and CII: a bulk carrier that needs a power limit"
    ru: "EEXI и CII: балкер, которому нужно ограничение мощности"
  existing_tanker.yaml:
    en: "EEXI and CII: a tanker with a power limit"
    ru: "EEXI и CII: танкер с ограничением мощности"
  product_tanker.yaml:
    en: "CII: corrections for ice and cargo heating"
    ru: "CII: поправки на лёд и подогрев груза"
  bulk_carrier.yaml: {en: "EEDI: a new bulk carrier", ru: "EEDI: новый балкер"}
  # These reproduce a paper under the 2012 edition, and lack figures that today's edition needs.
  rst27.yaml: null
  005rsd06.yaml: null
  dcv36.yaml: null
