# The estimate route, for a section without a load table. The bow load of IACS UR I2 is Popov's glancing collision with
# speed and ice strength folded into class factors; here they are unfolded again:
#   CF_C = P₀^0.36 · v^1.28     CF_D = P₀^0.389     CF_F = σ·H²
# hull_patch, hull_class_load and hull_capacity find the force that the section carries, and hull_collision the speed
# that reaches it. This file turns that into the section's two speeds.
#
# Used through ice/hull_strength, which gives `frame_angle`, `top_speed_knots`, `breaking_force` and
# `breaking_speed`. The using rule gives `section`.
clause: this project's reading
standing: project
uses: [shared/constants, ice/hull_collision, ice/polaris_tables, ice/hull_speed_factor]
expects:
  breaking_force: static force that breaks the sheet, MN
  breaking_speed: speed up to which the ice breaks first, knots
  frame_angle: normal frame angle, °
  section: the bow section that is being checked
  top_speed_knots: highest speed that the method covers, knots

steps:
  # Level ice, unless the using rule sets these two and `floe_size`.
  ice_kind:
    hidden: true
    formula: '"level"'
  ice_tenths:
    hidden: true
    formula: 10

  within_validity:
    label: The section is within the estimate's range
    detail: true
    formula: form_covered(section) and (not given(section.frame) or frame_covered)

  # In closer ice the floes may back one another.
  floes_are_loose:
    label: A floe that is hit can give way
    detail: true
    formula: ice_kind == "brash_channel" or (floe_size != null and ice_tenths <= 6)
  service_row:
    label: Row of POLARIS for the ceiling on speed
    detail: true
    formula: upper_bound_class if class_loads[ice_class].is_floor else row_of_class
  service_risk:
    label: POLARIS risk value of ice of this thickness
    symbol: RIV
    detail: true
    formula: risk_values[service_row][ice_types[sheet_thickness].ice_type]
  elevated_risk_speed:
    label: Speed at elevated risk
    symbol: V_risk
    unit: knots
    detail: true
    formula: speed_limits[service_row].knots if service_row in speed_limits else 3
  service_speed:
    label: Ceiling on speed from service experience
    symbol: V_max
    unit: knots
    detail: true
    sheet: value
    cases:
      - when: ice_kind == "brash_channel" or (floes_are_loose and floe_size <= 20)
        formula: top_speed_knots
        because: in brash and small floes, the highest speed that the method covers
      - when: service_risk > 0
        formula: top_speed_knots
        because: the method's highest, since the POLARIS risk value is {service_risk}
      - when: service_risk < 0
        formula: elevated_risk_speed
        because: the POLARIS limit at elevated risk, since the risk value of this ice is {service_risk}
      - formula: max(elevated_risk_speed, 6)
        because: the POLARIS limit but at least 6 knots, since the risk value of this ice is 0

  fast_breaking_force:
    label: Force that breaks the sheet at the ceiling on speed
    symbol: F_b,max
    unit: MN
    detail: true
    formula: breaking_force(sheet_thickness) * breaking_speed_factor(sheet_thickness, service_speed)
  ice_breaks_speed:
    label: Speed up to which the ice breaks first
    symbol: V_b
    unit: knots
    detail: true
    formula: breaking_speed(limit_force, sheet_thickness)
  impact_speed:
    symbol: V_i
    unit: knots
    hidden: true
    formula: floe_speed if floes_are_loose else sheet_speed
  impact_mass:
    symbol: M
    hidden: true
    formula: reduced_ship_mass / (1 + reduced_ship_mass / reduced_floe_mass) if floes_are_loose else reduced_ship_mass
  # The collision speed, turned round: this is at most E just when that speed is at least the ceiling.
  ceiling_energy:
    label: Energy of a blow at the ceiling on speed
    symbol: E_max
    unit: MJ
    clause: Popov's collision of two bodies
    detail: true
    because: up to E, the ceiling is safe
    formula: 0.5 * impact_mass * (service_speed * knot * normal_share) ** 2
  strength_speed:
    label: Speed that the strength allows
    symbol: V_str
    unit: knots
    detail: true
    # Above the ceiling a speed would mean nothing, so the first two cases compare forces and energies instead.
    cases:
      - when: frame_angle >= 10 and strength_used(fast_breaking_force) <= 1
        formula: service_speed
      - when: ceiling_energy <= sheet_energy
        formula: service_speed
      - when: frame_angle < 10
        formula: impact_speed
      - when: limit_force <= breaking_force(sheet_thickness)
        formula: impact_speed
      - formula: min(service_speed, max(ice_breaks_speed, impact_speed))
  built_for_channel:
    label: The class is designed for 5 knots in this channel
    clause: FSICR 3.2.2
    detail: true
    formula: >-
      ice_kind == "brash_channel" and floe_size <= 5 and basis == "class" and has_baltic_load
      and plating_taken >= class_plating
  estimated_speed:
    label: Speed shown safe by the estimate
    symbol: V_p,est
    unit: knots
    detail: true
    sheet: worked
    shown_when: estimated_speed > 0
    cases:
      - when: not within_validity
        formula: 0
        because: the section is outside the range of the estimate
      - when: built_for_channel
        clause: FSICR 3.2.2
        formula: max(5, strength_speed)
        because: the class is designed for 5 knots in this channel
      # No ship is steered at less than 1 knot.
      - when: strength_speed < 1
        formula: 0
        because: none, since no ship is steered at less than 1 knot
      - formula: strength_speed

  # These two are worked with `for_overload` set.
  overloading_speed:
    label: Speed that reaches the overload force
    symbol: V_F
    unit: knots
    detail: true
    formula: sheet_speed if ice_kind == "level" else floe_speed
  ice_holds:
    label: The ice holds at the overload force
    detail: true
    formula: frame_angle < 10 or strength_used(breaking_force(sheet_thickness)) > 1
  estimated_overload:
    label: Overload speed by the estimate
    symbol: V_o,est
    unit: knots
    detail: true
    cases:
      - when: >-
          not within_validity or lacks_power or lacks_polar_class
          or ice_kind == "brash_channel" or (ice_kind == "broken" and floe_size == null)
        formula: null
      - when: rework(ice_holds and overloading_speed <= top_speed_knots, for_overload=true)
        formula: rework(overloading_speed, for_overload=true)
      - formula: null

  estimate_speed:
    of: [h]
    label: Speed shown safe by the estimate
    symbol: V_p,est
    unit: knots
    sheet: inline
    formula: 0 if h > level_ice_limit else rework(estimated_speed, sheet_thickness=h)
  estimate_overload:
    of: [h]
    label: Overload speed by the estimate
    symbol: V_o,est
    unit: knots
    formula: rework(estimated_overload, sheet_thickness=h)
