format: 1
name: Baltic freighter
notes: Illustrative. An ordinary general cargo ship of ice class IA, with scantlings of about rule size; not a real vessel.
ship_type: general_cargo
ice_class: IA
dates: {keel_laid: 2021-05-10}

hull: {length_bp_m: 134, breadth_m: 21, depth_m: 11, draught_m: 8, deadweight_t: 12500, displacement_t: 17500}

machinery:
  main_engines: [{count: 1, mcr_kw: 6000}]
  propellers: {count: 1, diameter_m: 5, pitch: controllable}

ice:
  properties: {flexural_strength_kpa: 500, crushing_pressure_mpa: 1.5}

  hull_form:
    bulbous_bow: false
    bow_length_m: 34
    parallel_length_m: 70
    bow_area_m2: 460
    waterline_angle_deg: 25
    stem_angle_deg: 35
    bow_rake_deg: 33
    lower:
      draught_m: 5.4
      bow_length_m: 33
      parallel_length_m: 62
      bow_area_m2: 410
      waterline_angle_deg: 22
      stem_angle_deg: 35
      bow_rake_deg: 30

  propulsion: {open_water_speed_knots: 15.5, open_water_resistance_kn: 430}

  bow_sections:
    - name: Stem
      x_over_l: 0.03
      waterline_angle_deg: 30
      normal_frame_angle_deg: 36
      plate_net_thickness_mm: 17
      yield_stress_mpa: 315
      framing: transverse
      frame_spacing_m: 0.35
      frames_match_plating: true
    - name: Fore
      x_over_l: 0.09
      waterline_angle_deg: 25
      normal_frame_angle_deg: 33
      plate_net_thickness_mm: 17
      yield_stress_mpa: 315
      framing: transverse
      frame_spacing_m: 0.35
      frames_match_plating: true
    - name: Shoulder
      x_over_l: 0.19
      waterline_angle_deg: 12
      normal_frame_angle_deg: 16
      plate_net_thickness_mm: 17
      yield_stress_mpa: 315
      framing: transverse
      frame_spacing_m: 0.35
      frame_span_m: 2.2
      frame:
        profile: tee
        web_height_mm: 240
        web_thickness_mm: 12
        flange_width_mm: 100
        flange_thickness_mm: 14
        web_angle_deg: 90
        yield_stress_mpa: 315
        end_brackets: true
        one_simple_support: false

  conditions:
    - {name: Fairway, kind: brash_channel, thickness_m: 1.0, speed_knots: 5, thrust_loss_pct: 5}
    - {name: Level ice, kind: level, thickness_m: 0.4, speed_knots: 4}

  regimes:
    - name: Bothnian Sea, February
      tenths: {grey_white: 3, thin_first_year_1: 4, thin_first_year_2: 2}

  convoys:
    - {name: Behind one icebreaker, tactic: one_icebreaker, icebreaker_breadth_m: 24, clearance_m: 2}
