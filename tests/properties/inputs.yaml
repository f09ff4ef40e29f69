# What the property tests know of each rule. A new rule or group joins with an entry here.
# Rules and fields are shell patterns, and a field is written without its list indexes. All matching entries count.
#
#   worse_if_more, worse_if_less   the inputs that have a worse direction
#   exceptions   where the law or the method lets a verdict improve: the two verdicts, and words that one of the two
#                messages holds. Nothing excuses a change from fail to pass.
#   defaults     the inputs that may be left out of a pass, each with the words by which the pass says so
#   slow         one check takes tens of milliseconds, so the rule gets a tenth of the trials

"energy.ee*":
  worse_if_more:
    - machinery.*sfc_g_kwh
    - machinery.shaft_motor.input_kw
    - energy.auxiliary_power_kw
    - energy.verified_eedi
  worse_if_less:
    - energy.*_speed_knots
    - energy.speed_power_curve.speed_knots
    - energy.innovations.power_kw
    - energy.innovations.availability
  exceptions:
    - {from: review, to: pass, says: under a tenth, why: An index too good to be true is taken for a slip of units.}
  defaults:
    ice_class: no ice class
    hull.gross_tonnage: a gross tonnage of 400 or more
    machinery.power_plant: a diesel plant
    machinery.main_engines.count: one engine for an entry with no count
    machinery.main_engines.limited_mcr_kw: no power limit
    machinery.*.gas_mode*: one fuel for an engine with no gas mode
    machinery.shaft_generator_kw: no shaft generator
    machinery.shaft_motor*: no shaft motor
    energy.international_voyages: international voyages
    energy.polar_category: no Polar Code category A
    energy.auxiliary_power_kw: the auxiliary power of the formula
    energy.propulsion_limit_kw: no power limit
    energy.innovations.demand_kw: no power to run a propulsion device
    energy.boil_off*: no further power for boil-off gas
energy.eexi:
  exceptions:
    - from: incomplete
      to: pass
      says: The certificate's figure was not recomputed
      why: A verified EEDI under a tenth of the required value is taken for a slip, and does not stand as the EEXI.
  defaults:
    hull*: The certificate's figure was not recomputed
    machinery*: The certificate's figure was not recomputed
    energy.reference_speed_knots: The certificate's figure was not recomputed
    energy.limited_speed_knots: scaled from the reference speed
    energy.speed_power_curve: scaled from the reference speed
energy.min_power:
  worse_if_less: [machinery.main_engines.mcr_kw, energy.propulsion_limit_kw]
  defaults:
    machinery.azimuth_propulsion: no pod propulsion
    energy.propulsion_limit_kw: no permanent limit
energy.cii:
  worse_if_more: [energy.annual_reports.fuel_t.*, energy.annual_reports.biofuels.wtw_g_mj]
  worse_if_less: [energy.annual_reports.distance_nm, energy.annual_reports.corrections.energy_kwh]
  exceptions:
    - from: fail
      to: review
      says: Rated D after an E
      why: The regulation does not say whether an E counts towards three Ds. The year rated E has its own finding.
    - {from: review, to: pass, says: under 40 %, why: A CII too good to be true is taken for a slip of units.}
    - {from: review, to: pass, says: The corrections claim more, why: More fuel can cover a claim that exceeded it.}
    - from: incomplete
      to: pass
      says: Add usable reports
      why: An earlier year cannot be rated while its claims exceed its fuel, or while its CII is a likely slip.
  defaults:
    energy.annual_reports.fuel_t*: &listed Only the fuel and the corrections that the file lists are counted
    energy.annual_reports.biofuels: *listed
    energy.annual_reports.corrections*: *listed
    energy.cii_factors*: *listed
    energy.annual_reports.biofuels.certified: counted as its fossil fuel
    ice_class: no ice class
energy.fuel_switch: {}  # These four only inform.
energy.footprint: {}
energy.power_limit: {}
energy.cii_outlook: {}

"eu.*":
  defaults:
    eu.annual_reports.fuels.*_t: Only the fuel that the report lists is counted
eu.fueleu:
  worse_if_more: [eu.annual_reports.borrowed_last_year_t, eu.annual_reports.propulsion_power_kw]
  worse_if_less:
    - eu.annual_reports.banked_t
    - eu.annual_reports.shore_power_kwh
    - eu.annual_reports.wind_power_kw
    - eu.annual_reports.fuels.combustion_g_mj
  defaults:
    eu.annual_reports.borrowed_last_year_t: Nothing is taken as borrowed
    eu.annual_reports.borrow: Nothing is taken as borrowed
    eu.annual_reports.pool_transfer_t: assumed to be in no pool
    eu.annual_reports.fuels.combustion_g_mj: taken at the default value
eu.ets:
  worse_if_more: [eu.annual_reports.fuels.intra_t, eu.annual_reports.fuels.extra_t, eu.annual_reports.fuels.port_t]
  worse_if_less: [eu.annual_reports.surrendered_allowances]

"ice.*":
  worse_if_more:
    - ice.conditions.thickness_m
    - ice.conditions.speed_knots
    - ice.conditions.concentration_tenths
    - ice.convoys.thickness_m
    - ice.regimes.speed_knots
    - ice.properties.flexural_strength_kpa
    - ice.bow_sections.frame_spacing_m
  worse_if_less:
    - ice.bow_sections.plate_net_thickness_mm
    - ice.bow_sections.yield_stress_mpa
    - ice.bow_sections.*modulus_cm3
ice.forward_draught:
  worse_if_more: [hull.displacement_t]
  worse_if_less: [ice.least_forward_draught_m]
ice.belt_extent:
  worse_if_more: [machinery.service_speed_knots]
  worse_if_less: [ice.baltic_hull.zones.above_m, ice.baltic_hull.zones.below_m]
"ice.baltic_[pfsw]*":
  worse_if_more:
    - hull.displacement_t
    - machinery.main_engines.mcr_kw
    - ice.baltic_hull.*spacing_m
    - ice.baltic_hull.*span_m
    - ice.baltic_hull.web_frames.shear_force_ratio
  worse_if_less: [ice.baltic_hull.*thickness_mm, ice.baltic_hull.*section_modulus_cm3, ice.baltic_hull.*shear_area_cm2]
  defaults:
    machinery.power_plant: no batteries or other added source
    ice.baltic_hull.frames.web_angle_deg: assumed to stand square to the shell
"ice.polar_[pf]*":
  worse_if_more: [hull.displacement_t, ice.polar_hull.plates.frame_spacing_m]
  worse_if_less: [ice.polar_hull.plates.*thickness_mm, ice.polar_hull.plates.yield_stress_mpa]
  defaults:
    ship_type: assumed not to have the notation Icebreaker
    ice.polar_hull.plates.gauged_thickness_mm: no gauged thickness is given
"ice.*_highest_class": {}
ice.permissible_speed:
  slow: true
  defaults:
    ice.properties.crushing_pressure_mpa: Assumed crushing pressure
    ice.properties.flexural_strength_kpa: Assumed flexural strength
    ice.properties: Assumed
    ice.bow_sections.plate_net_thickness_mm: Where no plating is given
    ice.bow_sections.frame*: Where no frame
    ice.conditions.astern: knots ahead
    ice_class: No ice_class is given
ice.safe_envelope:
  slow: true
ice.polaris:
  defaults:
    ice.regimes.tenths.*: taken as ice-free
    ice.polaris_class: The row is that of the ship's ice class
ice.class_conditions:
  defaults:
    ice.conditions.astern: going ahead
    ice.polaris_class: POLARIS is read for the ship's ice class
ice.min_power:
  worse_if_less: [machinery.main_engines.*mcr_kw, ice.propulsion.power_kw, energy.propulsion_limit_kw]
  defaults:
    ice.propulsion*: The power is taken from the rating of the main engines
    machinery.shaft_motor*: The power is taken from the rating of the main engines
    machinery.main_engines.limited_mcr_kw: no overridable power limit
    energy*: no permanent limit
    ice.hull_form.draught_m: assumed to be at the ship's draught
ice.attainable_speed:
  worse_if_more: [ice.hull_form.stem_angle_deg, ice.properties.friction, ice.conditions.thrust_loss_pct]
  worse_if_less: [machinery.main_engines.*mcr_kw, ice.propulsion.power_kw, ice.propulsion.bollard_pull_kn]
  exceptions:
    - from: fail
      to: review
      says: Do not plan on this speed
      why: No verdict is extrapolated beyond the thickest ice that the methods cover.
    - {from: fail, to: review, says: only a model test decides, why: The model test was run in other ice.}
    - {from: review, to: pass, says: only a model test decides, why: The worse ice is that of the model test.}
    - {from: fail, to: review, says: Lindqvist's method is left out, why: The estimate is wider with one method.}
  defaults:
    ice.conditions.astern: assumed to go ahead
    ice.model_tests.water_density_t_m3: The density of the tank water is assumed
    ice.hull_form.draught_m: assumed to be at the ship's draught
    energy*: no permanent limit
    ice.properties: Assumed
    ice.properties.friction: Assumed friction
    ice.properties.density_t_m3: Assumed ice density
ice.convoy:
  worse_if_more: [hull.breadth_m, ice.convoys.clearance_m]
  worse_if_less: [ice.convoys.wavelength_m]
  exceptions:
    - {from: review, to: pass, says: is wider than the ship, why: A broader ship spans the strip between two tracks.}
  defaults:
    ice.convoys.clearance_m: No clearance is given
    ice.convoys.power_kw: This judges geometry alone
    ice.convoys.floe*: This judges geometry alone

escort.stability:
  slow: true
  worse_if_more: [escort.ratings.heeling_moment_knm, escort.ratings.steering_force_kn, escort.tow_point_z_m]
  worse_if_less:
    - escort.loading_conditions.gz_m
    - escort.loading_conditions.downflooding_deg
    - escort.loading_conditions.displacement_t
  exceptions:
    - {from: review, to: pass, says: t·m, why: A moment too small for its steering force is taken for a slip of units.}
  defaults:
    hull*: The displacement is taken as declared
    escort.ratings.steering_force_kn: its rating states no steering force
    escort.ratings.trial*: its rating states no steering force
    escort.ratings.heeling_moment_knm: model test
escort.steering_force:
  slow: true
  worse_if_more: [escort.ratings.steering_force_kn, escort.ratings.braking_force_kn]
  worse_if_less: [escort.ratings.trial.*_force_kn, escort.ratings.thrust_kn]
  defaults:
    escort.ratings.trial*: A result from model tests is preliminary
    escort.ratings.braking_force_kn: No braking force is claimed
    escort.ratings.steering_force_kn: No steering force is claimed
escort.towline:
  worse_if_more: [escort.ratings.*_force_kn, escort.towline_design_force_kn]
  worse_if_less: [escort.towline_breaking_kn]
  defaults:
    escort.ratings*: design force of
    escort.towline_factor: the default of 2.5
escort.notation:
  slow: true
  worse_if_more: [escort.ratings.steering_force_kn]
  worse_if_less: [escort.towline_breaking_kn, escort.loading_conditions.downflooding_deg]

"stability.*":
  worse_if_less: [stability.loading_conditions.downflooding_deg]
  defaults:
    stability.loading_conditions.length_wl_m: The hull's waterline length is used
stability.general:
  worse_if_less: [stability.loading_conditions.gm_m]
  defaults:
    ship_type: not to be a fishing vessel
    stability.loading_conditions.heel_deg: taken from the escort condition of the same name
stability.weather:
  worse_if_more:
    - stability.loading_conditions.windage_*
    - stability.loading_conditions.kg_m
    - stability.approved_wind_pressure_pa
  worse_if_less: [stability.loading_conditions.deck_edge_deg, stability.keel_area_m2]
  exceptions:
    - {from: review, to: pass, says: half the draught, why: So short a lever was probably measured from the waterline.}
  defaults:
    stability.approved_wind_pressure_pa: The wind pressure is the Code's
    stability.bilge: round and without keels
    stability.keel_area_m2: round and without keels
    stability.loading_conditions.block_coefficient: worked from the displacement
stability.passenger:
  worse_if_more:
    - stability.loading_conditions.passengers
    - stability.loading_conditions.crowd_offset_m
    - stability.passenger_mass_kg
    - machinery.service_speed_knots
  defaults:
    stability.passenger_mass_kg: Each passenger is taken as
stability.towing:
  slow: true
  worse_if_more:
    - stability.towing.bollard_pull_kn
    - stability.towing.tow_point_z_m
    - stability.loading_conditions.lateral_area_m2
  worse_if_less: [stability.loading_conditions.stern_freeboard_m]
  exceptions:
    - {from: review, to: pass, says: is below the deck, why: So low a tow point was not measured from the baseline.}
    - {from: review, to: pass, says: very small for a tug, why: So small a pull is taken for a slip of units.}
  defaults:
    stability.towing.tow_point_y_m: 0 m from the centreline
    ship_type: No ship type is given
stability.limiting_kg:
  slow: true

"port.*":
  worse_if_more: [port_calls.wind_knots, port_calls.windage_area_m2]
  worse_if_less: [port_calls.tugs.*_tf, port_calls.tugs.*_kw, port_calls.tugs.*_kips, machinery.*_thruster_kw]
  defaults:
    port_calls.wind_knots: No wind is stated
    port_calls.displacement_t: The call states no displacement
    port_calls.tugs.shaft_power_kw: 90 % of the engine power
    # With no waiver the escort is judged in full.
    port_calls.escort_waiver: The rule asks for

port.san_francisco:
  worse_if_more: [port_calls.escort_zones.current_knots, "*.displacement_t"]
  exceptions:
    - from: fail
      to: review
      says: beyond the matrix
      why: The matrix ends at 4 knots and 220,000 long tons, and the authority decides beyond it.

"shell.*":
  worse_if_more: [pressure_shells.allowance_mm, pressure_shells.*_pressure_mpa, pressure_shells.working_depth_m]
  worse_if_less: [pressure_shells.thickness_mm, pressure_shells.weld_factor, pressure_shells.material.*_mpa]
  exceptions:
    - from: review
      to: pass
      says: outside the range of the standard's formulas
      why: The formulas are for thin walls, so a wall can be too thick for them.
    - from: fail
      to: review
      says: outside the range of the standard's formulas
      why: The standard gives no allowable pressure for a very thin head or cone.
    - from: review
      to: pass
      says: outside the range of the method
      why: The method for openings is for thin walls, so a wall can be too thick for it.
    - from: review
      to: pass
      says: too little clear wall
      why: A thinner wall reinforces over a smaller width, so neighbouring openings stop affecting each other.
    - from: review
      to: pass
      says: cover a test only up to
      why: A higher design pressure makes the service checks cover a higher test pressure.
  defaults:
    pressure_shells.design_temperature_c: No design temperature is given
    pressure_shells.material.*: with the properties in the standard's tables
    pressure_shells.bolting: bent by bolts outside its gasket
    pressure_shells.nozzles: no nozzles, bolting or loads
    pressure_shells.bolting*: no nozzles, bolting or loads
    pressure_shells.loads: no nozzles, bolting or loads
    pressure_shells.loads.*_kn*: any that is not given was taken as 0
    pressure_shells.loads.buckling_length_mm: No buckling length is given
    pressure_shells.joints.knuckle_radius_mm: No knuckle radius is given
    pressure_shells.nozzles.pad_*: a pad was taken
    pressure_shells.nozzles.inner_allowance_mm: an inner length
    pressure_shells.nozzles.allowable_stress_mpa: A nozzle with a grade
    pressure_shells.working_depth_m: No working depth is given
    pressure_shells.external_pressure_mpa: No other external pressure is given
    pressure_shells.openings_mm: No openings are given
    pressure_shells.material.allowable_stress_mpa: No tabulated allowable stress is given

"shell.cone_joints":
  worse_if_less: [pressure_shells.joints.*_wall_mm]

"shell.openings":
  slow: true
  worse_if_more: [pressure_shells.nozzles.allowance_mm]
  worse_if_less:
    - pressure_shells.nozzles.clearance_mm
    - pressure_shells.nozzles.pad_width_mm
    - pressure_shells.nozzles.*_stress_mpa

"shell.combined_loads":
  worse_if_more: [pressure_shells.loads.*]

"shell.bolted_cover":
  worse_if_more: [pressure_shells.bolting.assembly_load_kn, pressure_shells.bolting.circle_mm]
  worse_if_less: [pressure_shells.bolting.rim_thickness_mm]

"shell.test_pressure":
  worse_if_less: [pressure_shells.test.pressure_mpa]

"shell.test_strength":
  worse_if_more: [pressure_shells.test.pressure_mpa]

"girder.*":
  slow: true
  worse_if_more: [midship_section.*_knm]
  worse_if_less: [midship_section.elements.thickness_mm, midship_section.elements.yield_mpa]
  exceptions:
    - {from: review, to: pass, says: corners, why: Thinner corners take a smaller share of the section's area.}
  defaults:
    midship_section.wave_*: No wave moment is submitted
    midship_section.elements.count: An element with no count is counted once
