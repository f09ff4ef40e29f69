# The built-in groups in the order of a report. A rule that is not named under `first` or `last` stands between them.
vessel:
  title: The vessel file as a whole
energy:
  title: Energy efficiency
  section: energy
  first: [eedi, min_power, eexi, power_limit, cii, cii_outlook, fuel_switch, footprint]
eu:
  title: FuelEU and the EU ETS
  section: eu
  first: [fueleu, ets]
ice:
  title: Ice navigation
  section: ice
  first:
    [baltic_highest_class, forward_draught, belt_extent, baltic_plating, baltic_frames, baltic_stringers,
     baltic_web_frames, polar_highest_class, polar_plating, polar_frames, permissible_speed, safe_envelope, polaris,
     class_conditions, min_power, attainable_speed, convoy]
escort:
  title: Escort tugs
  section: escort
  first: [steering_force, stability, towline, notation]
stability:
  title: Intact stability
  section: stability
  first: [general, weather, passenger, towing, limiting_kg]
port:
  title: Port tugs and tanker escorts
  section: port_calls
  last: [estimate]
shell:
  title: Pressure shells
  section: pressure_shells
  first: [external_pressure, internal_pressure, stated_basis, cone_joints, openings, combined_loads, bolted_cover,
    test_pressure, test_strength]
  # The margins of these rules say which part is the weakest.
  strength: [external_pressure, internal_pressure, cone_joints, openings, combined_loads, bolted_cover, test_strength]
girder:
  title: Hull girder
  section: midship_section
