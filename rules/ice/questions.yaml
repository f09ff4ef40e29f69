questions:
  safe_speed:
    ask: {en: "How fast may I go in this ice?", ru: "С какой скоростью можно идти в этом льду?"}
    rules: [ice.permissible_speed, ice.safe_envelope, ice.class_conditions]
    also: [hull.length_bp_m, "ice.bow_sections[].plate_net_thickness_mm", "ice.bow_sections[].yield_stress_mpa"]
    next: [ice.attainable_speed]
  attainable_speed:
    ask: {en: "What speed can the ship make in this ice?", ru: "Какую скорость судно разовьёт в этом льду?"}
    rules: [ice.attainable_speed]
    next: [ice.safe_speed]
  polaris:
    ask: {en: "May I enter this ice regime under POLARIS?", ru: "Можно ли войти в этот лёд по POLARIS?"}
    rules: [ice.polaris]
  power:
    ask: {en: "Is the power enough for the ice class?", ru: "Хватает ли мощности для ледового класса?"}
    rules: [ice.min_power]
  baltic_scantlings:
    ask:
      en: Do the plating and frames meet a Finnish-Swedish ice class?
      ru: Отвечают ли обшивка и набор финско-шведскому ледовому классу?
    rules: [ice.baltic_plating, ice.baltic_frames, ice.baltic_highest_class]
    next: [ice.baltic_belt, ice.baltic_primary_members, ice.power]
  baltic_primary_members:
    ask:
      en: Do the stringers and web frames meet a Finnish-Swedish ice class?
      ru: Отвечают ли стрингеры и рамные шпангоуты финско-шведскому ледовому классу?
    rules: [ice.baltic_stringers, ice.baltic_web_frames, ice.baltic_highest_class]
  baltic_belt:
    ask:
      en: Are the ice belt and the forward draught enough for a Finnish-Swedish ice class?
      ru: Достаточны ли ледовый пояс и осадка носом для финско-шведского ледового класса?
    rules: [ice.belt_extent, ice.forward_draught]
  polar_scantlings:
    ask: {en: "Do the plating and frames meet a Polar Class?", ru: "Отвечают ли обшивка и набор полярному классу?"}
    rules: [ice.polar_plating, ice.polar_frames, ice.polar_highest_class]
    next: [ice.safe_speed]
  convoy:
    ask: {en: "Can the ship follow this icebreaker?", ru: "Пройдёт ли судно за этим ледоколом?"}
    rules: [ice.convoy]

found_in:
  - document: {en: the ice chart and the voyage plan, ru: ледовая карта и план перехода}
    fields: [ice.conditions, ice.convoys]
  - document: {en: the egg code on the ice chart, ru: овальный символ на ледовой карте}
    fields: [ice.regimes]
  - document: {en: ice measurements or the design basis, ru: измерения свойств льда или задание на проектирование}
    fields: [ice.properties]
  - document:
      en: the lines plan for the angles, and the shell expansion for the plating and frames
      ru: теоретический чертёж (углы) и растяжка наружной обшивки (обшивка и набор)
    fields: [ice.bow_sections]
  - document:
      en: the shell expansion and the ice strengthening plan
      ru: растяжка наружной обшивки и чертёж ледовых усилений
    fields: [ice.baltic_hull, ice.polar_hull, ice.least_forward_draught_m]
  - document: {en: the polar ship certificate, ru: свидетельство судна полярного плавания}
    fields: [ice.polaris_class]
  - document: {en: the lines plan, ru: теоретический чертёж}
    fields: [ice.hull_form]
  - document: {en: the sea trial and bollard pull reports, ru: отчёты о ходовых и швартовных испытаниях}
    fields: [ice.propulsion]
  - document: {en: the ice tank's test report, ru: отчёт ледового бассейна}
    fields: [ice.model_tests]

examples:
  ia_scantlings.yaml:
    en: "Ice class IA: a coaster's plating and frames"
    ru: "Ледовый класс IA: обшивка и набор каботажного судна"
  pc6_scantlings.yaml:
    en: "Polar Class 6: a supply ship's plating and frames"
    ru: "Полярный класс PC6: обшивка и набор судна снабжения"
  ia_freighter.yaml: {en: "Power and speed in ice: a Baltic freighter", ru: "Мощность и скорость во льду: балтийский сухогруз"}
  shuttle_tanker.yaml: {en: "Safe speed in ice: an Arctic tanker", ru: "Безопасная скорость во льду: арктический танкер"}
