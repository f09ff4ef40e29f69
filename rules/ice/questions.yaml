questions:
  safe_speed:
    ask: How fast may I go in this ice?
    rules: [ice.permissible_speed, ice.safe_envelope, ice.class_conditions]
    also: [hull.length_bp_m, "ice.bow_sections[].plate_net_thickness_mm", "ice.bow_sections[].yield_stress_mpa"]
    next: [ice.attainable_speed]
  attainable_speed:
    ask: What speed can the ship make in this ice?
    rules: [ice.attainable_speed]
    next: [ice.safe_speed]
  polaris:
    ask: May I enter this ice regime under POLARIS?
    rules: [ice.polaris]
  power:
    ask: Is the power enough for the ice class?
    rules: [ice.min_power]
  baltic_scantlings:
    ask: Do the plating and frames meet a Finnish-Swedish ice class?
    rules: [ice.baltic_plating, ice.baltic_frames, ice.baltic_highest_class]
    next: [ice.baltic_belt, ice.baltic_primary_members, ice.power]
  baltic_primary_members:
    ask: Do the stringers and web frames meet a Finnish-Swedish ice class?
    rules: [ice.baltic_stringers, ice.baltic_web_frames, ice.baltic_highest_class]
  baltic_belt:
    ask: Are the ice belt and the forward draught enough for a Finnish-Swedish ice class?
    rules: [ice.belt_extent, ice.forward_draught]
  polar_scantlings:
    ask: Do the plating and frames meet a Polar Class?
    rules: [ice.polar_plating, ice.polar_frames, ice.polar_highest_class]
    next: [ice.safe_speed]
  convoy:
    ask: Can the ship follow this icebreaker?
    rules: [ice.convoy]

found_in:
  - document: the ice chart and the voyage plan
    fields: [ice.conditions, ice.convoys]
  - document: the egg code on the ice chart
    fields: [ice.regimes]
  - document: ice measurements or the design basis
    fields: [ice.properties]
  - document: the lines plan for the angles, and the shell expansion for the plating and frames
    fields: [ice.bow_sections]
  - document: the shell expansion and the ice strengthening plan
    fields: [ice.baltic_hull, ice.polar_hull, ice.least_forward_draught_m]
  - document: the polar ship certificate
    fields: [ice.polaris_class]
  - document: the lines plan
    fields: [ice.hull_form]
  - document: the sea trial and bollard pull reports
    fields: [ice.propulsion]
  - document: the ice tank's test report
    fields: [ice.model_tests]

examples:
  ia_scantlings.yaml: "Ice class IA: a coaster's plating and frames"
  pc6_scantlings.yaml: "Polar Class 6: a supply ship's plating and frames"
  ia_freighter.yaml: "Power and speed in ice: a Baltic freighter"
  shuttle_tanker.yaml: "Safe speed in ice: an Arctic tanker"
