# What packs may rely on. Add to this list to offer more; never remove or change an entry.
inputs: [format, name, imo_number, hull_number, flag, notes, ship_type, ice_class, dates, hull, machinery, energy, ice,
  escort, port_calls, pressure_shells, midship_section, declared, custom]
rule_ids: [energy.eedi, energy.min_power, energy.eexi, energy.cii, energy.fuel_switch, energy.footprint,
  ice.permissible_speed, ice.safe_envelope, ice.polaris, ice.class_conditions, ice.min_power, ice.attainable_speed,
  ice.convoy, escort.steering_force, escort.stability, escort.towline, escort.notation, port.darwin, port.dundee,
  port.gothenburg, port.hong_kong, port.kobe, port.lulea, port.malta, port.milford_haven, port.surigao, port.estimate,
  shell.external_pressure, shell.internal_pressure, shell.stated_basis, girder.ultimate_strength]
files:
  energy/capacity:
    uses: [energy/ship]
    steps: [capacity]
  energy/cii/2022:
    uses: [energy/scope, energy/cii_rating]
    subject: report
    steps: [first_rated_year, "report_of(calendar_year)", "rating_of(calendar_year)", "precedes_rating(calendar_year)",
      "breaks_run(calendar_year)", run_is_broken, earlier_ratings, plan_boundary, run_length, cause_of_plan,
      charted_years, charted_reports, "band_edges(calendar_year)"]
  energy/cii_rating:
    uses: [energy/ship, energy/fuels]
    expects: [report]
    steps: [reported_year, co2_t, capacity, attained, line, line_a, line_b, reference_line, reduction_pct, required,
      boundary_ab, boundary_bc, boundary_cd, boundary_de, rating, is_likely_slip]
    tables: ["cii_lines(type, capacity; a, c, d1, d2, d3, d4)", "cii_reductions(year; z)"]
  energy/dual_fuel:
    uses: [energy/emission_rates]
    expects: [attained, has_required, required]
    steps: [gas_fuel, "tank_mass(tank)", gas_energy, stored_energy, p_me_gas, p_gas, f_dfgas, "gas_rate(mode)",
      gas_is_primary, "mixed_rate(mode, liquid_rate)", "counted_rate(engine)"]
    tables: ["tank_defaults(fuel; density, filling)"]
    verdict_lists: [two_gases, dual_fuel]
  energy/eedi/2012:
    uses: [energy/index, energy/required_eedi]
    steps: [has_later_line, p_shaft, p_me_unlimited, ice_cell_is_unconfirmed, f_j_from_table, f_j_ice, f_i_from_table,
      f_i_ice, f_c, f_j_type, f_l, f_m, gear_is_doubtful]
    tables: ["ice_power(type; base, IC, IB, IA, IA_Super)", "ice_capacity(type; base, IC, IB, IA, IA_Super)"]
  energy/eedi/2022:
    uses: [energy/index_2022, energy/required_eedi]
    steps: [has_later_line, has_amended_roro_line, container_reduction]
    tables: ["container_phase_3(dwt; x)"]
  energy/eexi/2022:
    uses: [energy/index_2022, energy/eexi_attained]
    steps: [has_amended_roro_line, full_reduction, is_diesel_cruise, has_required, why_none_is_required, index_name,
      other_lines]
    tables: ["reductions(type, size; y)"]
  energy/eexi_attained:
    uses: [energy/index_2022]
    steps: [unlimited_load, "is_limited(engine)", has_limit, "engine_power(engine)", average_speed, average_power]
    tables: ["averages(type; A, C, D, F)"]
    verdict_lists: [unworkable_limits]
  energy/emission_rates:
    uses: [energy/fuels, energy/powers]
    steps: [listed_engines, gas_modes, is_dual_fuel, "main_rate(engine)", auxiliary_rate, "share(engine)", c_me, c_ae,
      c_eff]
  energy/factors:
    uses: [energy/ship]
    expects: [f_i_ice, f_j_ice, f_j_type]
    steps: [strict, ice_column, ice_is_doubtful, has_ice_credit, "ice_term(cell, x)", f_j_shuttle, f_j, f_i_csr,
      f_i_vse, f_i, cargo_ratio, f_c_chemical]
    tables: ["ice_columns(ice_class; column, doubtful)"]
  energy/factors_2022:
    uses: [energy/factors, shared/constants]
    expects: [mcr, v_ref]
    steps: [f_j_ice, f_class, f_i_ice, f_m, volume_froude, roro_speed, length_froude, roro_form, f_j_type, f_c,
      f_cranes, gear_is_doubtful, f_l]
    tables: ["ice_power(type; base, IC, IB, IA, IA_Super)", "ice_capacity(column; constant, tonnes, f_m)",
      "usual_fullness(type, dwt; c_b)", "roro_exponents(type; alpha, beta)"]
  energy/footprint/2024:
    uses: [energy/capacity, energy/fuels, shared/main_engines]
    subject: leg
    steps: [legs, distance, hours, main_work, auxiliary_work, "main_fuel(engine)", auxiliary_fuel, fuel_t, co2_t, ekpi,
      fuel_energy, alternative_co2_t, change_pct, stretch]
  energy/fuel_switch/2024:
    uses: [energy/fuels]
    subject: switch
    steps: ["cef(fuel)", cef_from, cef_to, koet_from, koet_to, ratio, change_pct, cii_after]
  energy/fuels:
    tables: ["fuels(fuel; c_f, lcv, title)"]
  energy/index:
    uses: [energy/scope, energy/capacity, energy/emission_rates, energy/speed, energy/factors]
    expects: [f_c, f_l, f_m, gear_is_doubtful, has_required, p_shaft, required, why_none_is_required]
    steps: [propulsion_emission, auxiliary_emission, attained, attained_strict, doubtful_credit]
    verdict_lists: [attained_value, requirement]
  energy/index_2022:
    uses: [energy/index, energy/dual_fuel, energy/factors_2022, energy/reference_lines_2022]
    steps: [p_shaft, p_me_unlimited, has_shaft_machine_or_limit]
    verdict_lists: [other_plants, shaft_machines]
  energy/min_power/2015:
    uses: [energy/scope, energy/phase, shared/main_engines]
    steps: [least_deadweight, minimum_kw, installed_kw, charted_sizes]
    tables: ["power_lines(type, dwt; a, b)"]
  energy/phase:
    steps: [phase_1_timetable, phase_3_timetable, "reaches(number, timetable)", phase]
    tables: ["phase_dates(phase, timetable; contract, keel, delivery)"]
    verdict_lists: [new_ships]
  energy/powers:
    uses: [energy/ship, shared/main_engines]
    expects: [p_me_unlimited]
    steps: [shaft_generator, motor_efficiency, is_electric_cruise, has_permanent_limit, p_pti, total_power,
      p_ae_estimate, p_ae, p_me, p_propulsion, p_eff, p_ae_eff]
    verdict_lists: [unworkable_plants]
  energy/reference_lines:
    uses: [energy/ship]
    expects: [attained, attained_strict, full_reduction, has_required, index_name, other_lines]
    steps: [line, size, line_a, line_b, reference_line, reduction_pct, required, charted_sizes, required_line]
    tables: ["lines(type; a, c, lower, full, x_1, x_2, added_later)"]
  energy/reference_lines_2022:
    uses: [energy/reference_lines]
    expects: [has_amended_roro_line]
    tables: ["roro_lines(type; a, greatest_b)"]
  energy/required_eedi:
    uses: [energy/phase, energy/reference_lines]
    expects: [has_later_line, has_reference_line, type_not_covered]
    steps: [full_reduction, type_has_required, least_size, has_required, why_none_is_required, index_name,
      "phase_name(number)", other_lines]
    verdict_lists: [covered_types]
  energy/scope:
    uses: [energy/ship]
    steps: [has_reference_line, least_tonnage, may_have_other_plant, type_not_covered]
    verdict_lists: [exemptions, plants]
  energy/ship:
    steps: [kind, dwt, gt, length, breadth, draught, volume, c_b, stated_ice_class, plant]
  energy/speed:
    uses: [energy/powers]
    steps: [curve_powers, curve_speeds, curve_speed, speed_source, v_ref]
  escort/equilibrium:
    uses: [shared/constants]
    expects: [rating]
    steps: [x_t, x_p, z_t, z_c, z_p, full_thrust, design_force, speed, reference_force, hull_lift, "lift(beta)",
      "drag(beta)", "yaw_moment(beta)", "hull_x(beta)", "hull_y(beta)", "thrust_y(beta)", "towline_y(beta)",
      "heeling(beta)", "spare_thrust(beta)", "spare_towline(beta)", "least_pull(beta)", "greatest_pull(beta)",
      "reachable(beta)", "steering(beta, pull)", "braking(beta, pull)"]
  escort/gz_chart:
    expects: [area_a, area_b, area_c, area_d, condition, end_of_a, equilibrium_heel, greatest_heel, heeling_lever,
      limit_angle]
    steps: [curve_a, curve_c]
  escort/heeling_moment:
    uses: [escort/model_tests]
    expects: [condition]
    steps: [modelled, submitted_moments, "free_moment(rating)", "is_cut(rating)", "model_moment(rating)",
      heeling_moment, short_tables, least_arm, "stated_steering(rating)", doubtful_moments]
  escort/model_tests:
    uses: [shared/constants]
    steps: ["on_model(item)", "model_is_whole(item)", heel_limit, "righting_lever(load)", "righting_moment(load)",
      model_caveat]
  escort/notation/2013:
    uses: [escort/paper]
    steps: [force_verdicts, stability_verdicts, towline_verdicts, outcomes, "findings_with(outcome)", timed_ratings,
      counted, untried, "force_at(knots)", steering_force_8, steering_force_10, sound, notation, stage,
      "listed(outcome)", "named(finding)"]
    tables: ["stages(stage; words)"]
  escort/paper: {}
  escort/stability/2020:
    uses: [escort/heeling_moment, escort/gz_chart]
    subject: condition
    steps: [least_ratio_ab, least_ratio_cd, greatest_heel, end_of_a, heeling_lever, equilibrium_heel, second_intercept,
      limit_angle, has_areas, area_a, area_b, area_c, area_d, ratio_ab, ratio_cd, reserve, falls_short,
      is_existing_ship, widest_step, criteria, top_speed]
  escort/steering_force/2013:
    uses: [escort/paper, escort/model_tests, escort/equilibrium]
    subject: rating
    steps: [evidence, "credited(measured)", moment_limit, "usable(beta)", angles, taut_angle, barred_angle, run,
      drift_angle, steering_force, attendant_braking, towline_angle, towline_force, thrust, heeling_moment,
      braking_angle, braking_force, heeling_angle, greatest_heeling_moment, has_claim, obstacle]
  escort/towline/lr-2022:
    steps: [rule_factor, rated, claimed_forces, trial_forces, towline_load, required_strength, safety_factor]
  girder/chart:
    expects: [allowable_moment, bending, curvature_step, design_moment, moments, ultimate_moment]
    steps: [chart_sign, chart_curvatures, chart_moments, chart_peak_curvature, chart_side]
  girder/elements:
    steps: [elastic_modulus, buckling, "plate_area(e)", "web_area(e)", "flange_area(e)", "element_area(e)",
      "total_area(e)", "stiffener_yield(e)", "mean_yield(e)", "span(e)", "flange_thickness(e)", "flange_arm(e)",
      "polar_inertia(e)", "strip_torsion(b, t)", "torsion_constant(e)", "flange_warping(e)", "warping_constant(e)",
      "fixation(e)", "torsional_stress(e)", "flat_bar_stress(e)", corners, plates, stiffeners]
  girder/section:
    uses: [girder/elements]
    expects: [bending]
    steps: [area, neutral_axis, inertia, modulus_top, modulus_bottom, first_yield_moment, plastic_moment, corner_share,
      deck_is_shortened, curvature_step, moments, ultimate_moment]
  girder/ultimate_strength/2019:
    uses: [girder/section, girder/chart]
    subject: bending
    steps: [rule_length, wave_coefficient, block_coefficient, rule_wave_moment, given_wave_moment, wave_moment,
      still_water_moment, heading_factor, seagoing_moment, full_load_moment, design_moment, gamma_m, gamma_db,
      allowable_moment]
  ice/attainable_speed/2024:
    uses: [shared/constants, ice/ship_form, ice/properties, ice/propulsion, ice/validity, ice/level_ice, ice/jeong,
      ice/keinonen, ice/brash_channel, ice/broken_ice, ice/speed_charts]
    subject: condition
    steps: [thickness, speed, velocity, astern, deciding_speeds, speed_low_knots, speed_high_knots, out_of_range,
      estimate, trials_would_settle]
    tables: ["validity(parameter; label, low, high)"]
  ice/brash_channel:
    expects: [breadth, condition, draught, length, net_thrust, slenderness, speed, thickness, top_speed]
    steps: [h_f_m, crust_static, crust_moving, brash_on_bow, brash_on_bow_fsicr, brash_on_sides, brash_moving,
      r_no_crust_kn, r_karulina_kn, r_fsicr_kn, open_water, water_in_channel, thrust_for_brash, "spare_no_crust(U)",
      "spare_karulina(U)", "spare_fsicr(U)", speed_no_crust_knots, speed_karulina_knots, speed_fsicr_knots]
    verdict_lists: [brash_channel]
  ice/broken_ice:
    expects: [astern, breadth, condition, gravity, knot, net_thrust, rho_i, rho_w, speed, thickness, top_speed,
      velocity]
    steps: [tests, test, scale, r_static_kn, "scaled_speed(point)", "scaled_resistance(point)", test_speeds,
      test_resistances, tested_to_knots, tested_resistance, search_end, speed_tested_knots, cover, froude, r_zuev_kn,
      speed_zuev_knots]
    verdict_lists: [broken_ice]
  ice/class_conditions/2007:
    uses: [ice/hull_scope]
    subject: condition
    steps: [thickness_limit_m, undisputed_thickness, reference_speed_knots, concentration, disputed, too_fast,
      too_close, within_limit, arctic_ice, outside_rule]
    tables: ["thicknesses(rs_class, escorted, season; limit, confirmed)",
      "lower_thicknesses(rs_class, escorted, season; limit)", "concentrations(rs_class; tenths)",
      "speeds(rs_class; independent, escorted)"]
  ice/convoy/2016:
    uses: [shared/constants, ice/ship_form, ice/properties, ice/propulsion, ice/sinuous_channel, ice/floe]
    subject: convoy
    steps: [thickness, half_breadths, channel_width_m, required_width_m, strip_width_m, co2_index, pushes_floe, widths]
  ice/floe:
    expects: [breadth, convoy, knot, net_thrust, rho_i, thickness]
    steps: [speed, opening, floe_velocity, astern, opened_share, opening_factor, floe_resistance, floe_drag, floe_force,
      floe_mass, ship_acceleration, floe_acceleration, "floe_rates(X, U, Y, W)", passage, floe_outcome, floe_time_s,
      floe_opening_m, floe_min_speed_knots]
  ice/hull_corner:
    expects: [breaking_factor, crushing_speed, least_height, patch_height, patch_pressure, plating_force, route,
      scan_speeds, section, thickest, thinnest, within_validity]
    steps: [pressure_fit, height_fit, force_fit, "fitted(fit, h, v)", "fitted_height(h, v)", curve_heights,
      curve_pressures, "low_strength(b)", term_a, "term_b(v)", "term_c(v)", "discriminant(v)", "broken_thickness(v)",
      "strength_passed(v)", crossing, corner_speed_knots, corner_thickness_m, corner_force_mn, corner_pressure_mpa,
      corner_height_m, corner_inside_plan]
  ice/hull_estimate:
    expects: [breaking_force, breaking_speed, frame_angle, knot, section, top_speed_knots]
    steps: [within_validity, crushing_pressure, patch_factor, displacement_kt, shape_coefficient, aspect_ratio,
      "patch_pressure(F)", "patch_height(F)", spacing, peak_factor, "loaded_share(b)", "panel_factor(b)",
      "plating_needed(F)", plating_force, crushing_speed, "estimate_speed(h)", "estimate_overload(h)"]
    tables: ["class_pressures(; polar_class, pressure, ice)"]
  ice/hull_passport:
    expects: [corner_speed_knots, corner_thickness_m, estimate_overload, estimate_speed, least_of, route, row_speeds,
      scan, scan_thicknesses, slowest, tabulated, thickest, thinnest, top_speed_knots]
    steps: [curve_end, "section_speeds(thicknesses)", "ship_speeds(thicknesses)", curve_thicknesses, curve,
      drawn_thicknesses, section_overloads, ship_overloads, drawn_plans, drawn_conditions]
  ice/hull_scope: {}
  ice/hull_strength:
    uses: [shared/constants, ice/hull_scope, ice/hull_table, ice/hull_estimate]
    expects: [section]
    steps: [route, estimated, tabulated, outside_validity, sections_given, flexural_strength, frame_angle,
      breaking_factor, "breaking_force(h)", "breaking_speed(F, h)", top_speed_knots, "least_of(speeds)", validity_range,
      estimate_caveat, "pressure_of_class(row)"]
  ice/hull_table:
    expects: [breaking_factor, breaking_speed, scanned_to, section, top_speed_knots]
    steps: [thinnest, thickest, slowest, least_height, scan_speeds, scan_thicknesses, scan, "row_speed(h, V_c, F, V_o)"]
  ice/jeong:
    expects: [breadth, draught, gravity, rho_i, rho_w, sigma, thickness, velocity]
    steps: [inertia_force, jeong_buoyancy, jeong_clearing, jeong_breaking, r_jeong_kn]
  ice/keinonen:
    expects: [breadth, draught, gravity, length, phi_2, sigma, thickness, velocity]
    steps: [keinonen_ice, keinonen_bow, r_keinonen_kn]
  ice/level_ice:
    expects: [alpha, bow_length, breadth, condition, draught, gravity, length, modulus, mu, net_thrust, parallel_length,
      phi_1, r_jeong_kn, r_keinonen_kn, rho_i, rho_w, sigma, thickness, top_speed, validity, velocity]
    steps: [psi, bow_bends_ice, lindqvist_left_out, crushing, plate_term, bow_term, bending, sliding_length, submersion,
      r_lindqvist_kn, riska_static, riska_slope, r_riska_kn, speed_lindqvist_knots, speed_riska_knots,
      capability_lindqvist_m, capability_riska_m, capability_m]
    verdict_lists: [level_ice]
  ice/min_power/2021:
    uses: [ice/ship_form, ice/propulsion, ice/validity]
    steps: [h_m, h_f, psi_deg, c_mu, c_psi, c1_n, c2_n, bow_term, midbody_term, area_term, r_ch_kn, resistance,
      bow_share, parallel_share, area_share, form_outside, upper, lower, upper_required_kw, lower_required_kw, floor_kw,
      required_kw, diameter_share, upper_outside, lower_outside, in_range, short_of_power, shortfall, bar_names,
      bar_powers]
    tables: ["classes(class; brash_thickness, least_power)", "validity(parameter; label, low, high)",
      "bars(key; label)"]
  ice/permissible_speed/2024:
    uses: [ice/hull_strength]
    subject: condition
    steps: [section, thickness, speed, scanned_to, worst_row, section_speed, section_overload, permissible_speed_knots,
      overload_speed_knots, governing_section, overloaded, frames_undeclared, too_thick_for, too_fast_for,
      not_shown_safe, how_to_settle]
  ice/polaris/2016:
    uses: [ice/hull_scope]
    subject: regime
    steps: [polaris_class, on_floor_row, open_water, rio_independent, rio, level, speed_limit_knots, outcome]
    tables: ["risk_values(polaris_row; ice_free, new, grey, grey_white, thin_first_year_1, thin_first_year_2, medium_first_year_1, medium_first_year_2, thick_first_year, second_year, light_multi_year, heavy_multi_year)",
      "speed_limits(polaris_row; knots)", "rs_classes(rs_class; polaris_row, is_floor)"]
  ice/properties:
    steps: [sigma, mu, rho_i, rho_w, modulus]
  ice/propulsion:
    uses: [shared/main_engines]
    expects: [astern, speed]
    steps: [drive, power_kw, propeller_diameter, fixed_pitch_on_engine, k_e, pull_ahead, bollard_pull_kn, top_speed,
      net_thrust]
    tables: ["propeller_factors(propellers; controllable, fixed)"]
  ice/safe_envelope/2024:
    uses: [ice/hull_strength, ice/hull_corner, ice/hull_passport]
    subject: section
    steps: [scanned_to, row_speeds, first_restricted, safe_speed_knots, safe_thickness_m, plating_check,
      section_results, ship_safe_speed, ship_safe_thickness, ship_top_speed, all_have_corners, ship_corner_speed,
      ship_corner_thickness, ship, "top_speed_words(v, h)", "safe_speed_words(v, plan_end)",
      "summary(top, h, v, plan_end)"]
  ice/ship_form:
    steps: [length, breadth, waterline, draught, bow_length, parallel_length, bow_area, alpha, phi_1, phi_2,
      slenderness]
  ice/sinuous_channel:
    expects: [breadth, convoy, length, thickness]
    steps: [turning_radius_m, r_min_m, amplitude_m, shortest_wavelength_m, path_radius_m, chart_wavelength,
      chart_distances, chart_track]
  ice/speed_charts:
    expects: [bow_bends_ice, capability_m, condition, r_fsicr_kn, r_karulina_kn, r_no_crust_kn, speed,
      speed_karulina_knots, speed_lindqvist_knots, speed_riska_knots, thickness, thrust_for_brash, top_speed]
    steps: [level_conditions, chart_thicknesses, lindqvist_curve, riska_curve, chart_speeds]
  ice/validity:
    expects: [validity]
    steps: ["outside(parameters)", "breach(limits, value)"]
  port/calls:
    uses: [port/names]
    expects: [lack_words, least_within_reach, least_words, required_tugs, required_words, terminals, tested_figures]
    subject: call
    steps: [port_names, table_inputs, russian_name, terminal, draught, has_bow_thruster, "for_movement(pair)",
      provenance, no_pass, why_readings_differ, "tugs_words(count)", shortfall_words]
    verdict_lists: [outright, other_terminal]
  port/darwin/undated:
    uses: [port/slots, port/paper]
    steps: [is_tanker, is_high_sided, may_be_high_sided, is_deep, "binding_rows(thruster_counts, high_sided)",
      "strongest_at(place, cells)", "merged(cells)", "slots_in(band, ships)"]
    tables: ["tug_slots(tide, ship, movement; below_90, from_90, from_120, from_160, above_200)",
      "length_bands(length; upper, lower)", "grades(; slot, pull_above, pull_from, power_from)"]
    verdict_lists: [outright]
  port/dundee/2023:
    uses: [port/calls, port/paper, port/wind]
    steps: [upper_band, lower_band, port_side_pull, may_berth_port_side, holding_order, required_order, required_tugs,
      required_pull, least_tugs, least_pull, booked_tugs, pulls, booked_pull, counted_pull, tested_figures,
      least_within_reach, "order_words(count, pull)", required_words, least_words, lack_words]
    tables: ["orders(; length, tugs, pull)", "length_bands(length; upper, lower)"]
    verdict_lists: [outright, figures]
  port/estimate/2003:
    uses: [port/names, port/wind]
    subject: call
    steps: [length, in_range, total_pull, tug_count, whole_tugs, has_estimate, port_rule, nearest_spelling,
      "port_of(rule)", nearest_port, nearest_in_words, known_ports, checked_by]
  port/gothenburg/2020:
    uses: [port/slots, port/paper, port/wind]
    steps: [has_aid, "tugs_in(band)", "slots_in(band)", wind_limit]
    tables: ["terminals(; terminal, other_names)", "tug_numbers(length; no_thruster, thruster, thruster_and_aid, slot)",
      "length_bands(length; upper, lower)", "grades(; slot, pull_above, pull_from, power_from)"]
    verdict_lists: [outright]
  port/hong_kong/2023:
    uses: [port/slots, port/paper]
    tables: ["tug_slots(length, draught; required, least)", "grades(; slot, pull_above, pull_from, power_from)"]
    verdict_lists: [outright]
  port/kobe/2014:
    uses: [port/slots, port/paper]
    steps: [upper_row, lower_row]
    tables: ["with_thruster(tonnage; threshold, below, above)", "without_thruster(tonnage; required, least)",
      "tonnage_bands(tonnage; upper, lower)", "grades(; slot, pull_above, pull_from, power_from)"]
  port/lulea/2019:
    uses: [port/slots, port/paper, port/wind]
    steps: [tug_pair, wind_limit]
    tables: ["terminals(; terminal, other_names)", "tug_numbers(deadweight, bow_thruster; uddebo, victoria, sandskar)",
      "grades(; slot, pull_above, pull_from, power_from)"]
    verdict_lists: [outright]
  port/malta/2021:
    uses: [port/slots, port/paper]
    tables: ["terminals(; terminal, other_names)", "tug_numbers(length; tugs, least_with_thruster)",
      "length_bands(length; upper, lower)"]
    verdict_lists: [outright]
  port/milford_haven/2021:
    uses: [port/slots, port/paper]
    tables: ["tug_numbers(deadweight; guidance, least)"]
  port/names:
    expects: [call]
    steps: [port_prefixes, "spellings(names)"]
  port/paper:
    uses: [port/calls]
  port/slot_charts:
    expects: [call, grade, matched_tugs, placing, power_is_tested, pull_is_tested, required, required_tugs]
    steps: [placed_tugs, "slot_caption(number, tug)", slot_captions, slot_tones]
  port/slots:
    uses: [port/calls, port/slot_charts]
    steps: [required, least, required_tugs, required_slots, least_tugs, least_slots, "grade(slot)", "tests_pull(slot)",
      "tests_power(slot)", "has_pull(tug, slot)", "has_power(tug, slot)", "fills(tug, slot)", placing, matched_tugs,
      filled_slots, hopeful_placing, least_within_reach, pull_is_tested, power_is_tested, tested_figures,
      "pull_words(slot)", "power_words(slot)", "strength_words(slot)", "slot_words(slot)",
      "like_slots_words(slot, slots)", "slots_words(slots)", required_words, least_words, lack_words]
    tables: ["grades(; slot, pull_above, pull_from, power_from)"]
    verdict_lists: [figures]
  port/surigao/2015:
    uses: [port/slots, port/paper]
    tables: ["tug_slots(tonnage; slots)", "grades(; slot, pull_above, pull_from, power_from)"]
    verdict_lists: [outright]
  port/wind:
    uses: [shared/constants]
    expects: [call]
    steps: [wind_speed, wind_pull]
  shared/constants:
    steps: [gravity, knot, sea_water_density]
  shared/main_engines:
    steps: [mcr]
  shell/buckling:
    uses: [shell/strength]
    expects: [stability_factor]
    steps: [elastic_modulus, "length_factor(d, l, k)", "tube_pressure(d, l, k, factor)", b_1, elastic_pressure, b_2,
      bay_elastic_pressure, head_parameter, k_e, effective_length]
  shell/chart:
    uses: [shell/wall]
    expects: [allowable_pressure, design_pressure]
    steps: [chart_greatest_wall, chart_walls, "chart_pressure(wall)", chart_curve, chart_lenient_curve,
      chart_stated_curve, chart_depth_scale]
  shell/external_load:
    uses: [shared/constants, shell/buckling, shell/chart]
    steps: [pressure_gradient, sea_pressure, design_pressure, weld_factor, "combined(p_s, p_e)", overall_pressure,
      bay_pressure, allowable_pressure, max_design_depth, max_working_depth]
    verdict_lists: [external_load]
  shell/external_pressure:
    uses: [shell/standard, shell/external_load]
    steps: [stability_factor, "chart_stated_pressure(wall)"]
  shell/external_pressure/2007:
    uses: [shell/external_pressure]
  shell/external_pressure/2017:
    uses: [shell/external_pressure]
  shell/internal_pressure:
    uses: [shell/strength, shell/standard]
    steps: [design_pressure, weld_factor, allowable_pressure]
  shell/internal_pressure/2007:
    uses: [shell/internal_pressure]
  shell/internal_pressure/2017:
    uses: [shell/internal_pressure]
  shell/readings:
    expects: [diameter, half_angle, shell, small_diameter]
    steps: [lenient, tensile_factor, ring_width_factor, effective_diameter]
  shell/rings:
    uses: [shell/wall, shell/readings]
    steps: [ring_spacing, web_thickness, web_height, flange_width, flange_thickness, bay_length, bay_slenderness,
      ring_area, ring_centroid, ring_eccentricity, ring_inertia, acting_width, effective_width, effective_inertia,
      stiffness_factor]
  shell/standard:
    uses: [shell/readings, shell/chart]
    expects: [allowable_pressure, design_pressure]
    steps: [material_stress, allowable_stress, allowable_pressure_upper, between_readings]
    verdict_lists: [material_and_range, comparison]
  shell/stated_basis:
    uses: [shell/external_load]
    steps: [allowable_stress, stability_factor]
  shell/stated_basis/2007:
    uses: [shell/stated_basis]
  shell/stated_basis/2017:
    uses: [shell/stated_basis]
  shell/strength:
    uses: [shell/rings]
    expects: [allowable_stress, weld_factor]
    steps: [strength_pressure, smooth_wall_pressure, bay_strength_pressure, crown_radius, transition_length,
      design_diameter, k_0, k_p]
  shell/wall:
    expects: [allowable_pressure, design_pressure, weld_factor]
    subject: shell
    steps: [diameter, thickness, allowance, net_thickness, thickness_ratio, length, small_diameter, head_height,
      half_angle, opening_ratio, in_range, range_in_words, least_net_thickness, required_thickness]
    verdict_lists: [sizes_and_range]
