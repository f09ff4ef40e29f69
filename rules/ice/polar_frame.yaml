# A frame under IACS UR I2: what its section gives, and what a load patch asks of it. The file needs nothing from its
# user.
#
# `frame` is an object of the vessel file with the keys of ice.bow_sections[].frame. t_pn is the net plating in mm, s the
# spacing and l the span in m. The pressure p includes the area factor and the peak pressure factor.
clause: UR I2.5.8
standing: text

steps:
  polar_net_web:
    of: [frame]
    label: Net thickness of the web
    symbol: t_wn
    unit: mm
    clause: UR I2.5.7
    formula: frame.web_thickness_mm - frame.corrosion_deduction_mm
  polar_flange_width:
    of: [frame]
    label: Width of the flange
    symbol: b_f
    unit: mm
    formula: 0 if frame.profile == "flat_bar" else frame.flange_width_mm
  polar_flange_thickness:
    of: [frame]
    label: Thickness of the flange as built
    symbol: t_f
    unit: mm
    formula: 0 if frame.profile == "flat_bar" else frame.flange_thickness_mm
  polar_net_flange:
    of: [frame]
    label: Net thickness of the flange
    symbol: t_fn
    unit: mm
    formula: 0 if frame.profile == "flat_bar" else frame.flange_thickness_mm - frame.corrosion_deduction_mm
  polar_flange_area:
    of: [frame]
    label: Net area of the flange
    symbol: A_fn
    unit: cm²
    formula: polar_flange_width(frame) * polar_net_flange(frame) / 100
  polar_frame_area:
    of: [frame]
    label: Net area of the frame
    symbol: A_pn
    unit: cm²
    formula: frame.web_height_mm * polar_net_web(frame) / 100 + polar_flange_area(frame)
  polar_web_angle:
    of: [frame]
    label: Angle between web and shell
    symbol: φ
    unit: "°"
    clause: UR I2.5.7
    formula: 90 if frame.web_angle_deg >= 75 else frame.web_angle_deg
  polar_flange_height:
    of: [frame]
    label: Height of the centre of the flange
    symbol: h_fc
    unit: mm
    clause: UR I2 figure 4
    standing: project
    formula: frame.web_height_mm + polar_flange_thickness(frame) / 2
  polar_flange_offset:
    of: [frame]
    label: Offset of the flange from the web
    symbol: b_w
    unit: mm
    clause: UR I2 figure 4
    standing: project
    formula: (frame.flange_width_mm - frame.web_thickness_mm) / 2 if frame.profile in ["angle", "bulb"] else 0
  polar_shear_area:
    of: [frame]
    label: Net shear area
    symbol: A_w
    unit: cm²
    clause: UR I2.5.7, figure 4
    standing: project
    formula: >-
      (frame.web_height_mm + polar_flange_thickness(frame)) * polar_net_web(frame) * sin(polar_web_angle(frame)) / 100
  polar_neutral_axis:
    of: [frame, t_pn, s]
    label: Height of the plastic neutral axis above the plating
    symbol: z_na
    unit: mm
    formula: >-
      (100 * polar_flange_area(frame) + frame.web_height_mm * polar_net_web(frame) - 1000 * t_pn * s)
      / (2 * polar_net_web(frame))
  polar_flange_modulus:
    of: [frame, z]
    label: The flange's share of the modulus
    symbol: Z_f
    unit: cm³
    formula: >-
      polar_flange_area(frame) * ((polar_flange_height(frame) - z) * sin(polar_web_angle(frame))
                                  - polar_flange_offset(frame) * cos(polar_web_angle(frame))) / 10
  polar_web_modulus:
    of: [frame, z]
    label: The web's share of the modulus
    symbol: Z_w
    unit: cm³
    formula: ((frame.web_height_mm - z) ** 2 + z ** 2) * polar_net_web(frame) * sin(polar_web_angle(frame)) / 2000
  # z is polar_neutral_axis; it is read only where the frame's area is greater than the plating's.
  polar_plastic_modulus:
    of: [frame, t_pn, s, z]
    label: Net plastic section modulus
    symbol: Z_p
    unit: cm³
    cases:
      - when: 10 * t_pn * s >= polar_frame_area(frame)
        formula: polar_frame_area(frame) * t_pn / 20 + polar_web_modulus(frame, 0) + polar_flange_modulus(frame, 0)
      - formula: >-
          t_pn * s * (z + t_pn / 2) * sin(polar_web_angle(frame)) + polar_web_modulus(frame, z)
          + polar_flange_modulus(frame, z)
  polar_stable_web:
    of: [frame]
    label: Least web thickness against buckling
    symbol: t_w,min
    unit: mm
    clause: UR I2.9.1
    formula: frame.web_height_mm * sqrt(frame.yield_stress_mpa) / (282 if frame.profile == "flat_bar" else 805)

  polar_web_factor:
    of: [frame]
    label: Factor for the web's share of the section
    symbol: k_w
    clause: UR I2.6
    formula: 1 / (1 + 2 * polar_flange_area(frame) / polar_shear_area(frame))
  # a is the required shear area over the fitted one, and must not be above 1.
  polar_shear_term:
    of: [k_w, a]
    label: Loss of bending strength to shear
    symbol: u
    clause: UR I2.6
    formula: k_w * (sqrt(max(0, 1 - a ** 2)) - 1)
  polar_required_area:
    of: [p, loaded_length, loaded_breadth, sigma_y]
    label: Required shear area
    symbol: A_req
    unit: cm²
    clause: UR I2.6, I2.7
    formula: 10000 * 0.5 * loaded_length * loaded_breadth * p / (0.577 * sigma_y)

  polar_transverse_peak_factor:
    of: [s, with_stringers]
    label: Peak pressure factor of a transverse frame
    symbol: PPF_t
    clause: UR I2 table 3
    cases:
      - when: with_stringers
        formula: max(1, 1.6 - s)
      - formula: max(1.2, 1.8 - s)
  polar_fixed_ends:
    of: [frame]
    label: Number of fixed ends
    symbol: j
    clause: UR I2.6
    formula: 1 if frame.one_simple_support else 2
  polar_end_factor:
    of: [frame, t_pn, s, Z_p]
    label: Factor for ends without brackets
    symbol: k_z
    clause: UR I2.6
    cases:
      - when: frame.end_brackets
        formula: 0
      - formula: >-
          (polar_flange_width(frame) * polar_net_flange(frame) ** 2 / 4 + 500 * s * t_pn ** 2 / 4) / (1000 * Z_p)
  polar_span_factor:
    of: [LL, l]
    label: Factor for the loaded part of the span
    symbol: Y
    clause: UR I2.6
    formula: 1 - LL / (2 * l)
  polar_collapse_factor:
    of: [a, u, j, k_z, Y]
    label: Factor for the worse position of the load
    symbol: A_1
    clause: UR I2.6
    formula: max(1 / (1 + j / 2 + u * j / 2), (1 - 1 / (2 * a * Y)) / (0.275 + 1.44 * k_z ** 0.7))
  polar_transverse_modulus:
    of: [p, LL, s, l, sigma_y, a, k_w, j, k_z]
    label: Required plastic modulus of a transverse frame
    symbol: Z_pt
    unit: cm³
    clause: UR I2.6
    formula: >-
      1000000 * LL * polar_span_factor(LL, l) * s * p * l
      * polar_collapse_factor(a, polar_shear_term(k_w, a), j, k_z, polar_span_factor(LL, l)) / (4 * sigma_y)

  polar_longitudinal_peak_factor:
    of: [S_w, w]
    label: Peak pressure factor of a longitudinal
    symbol: PPF_s
    clause: UR I2 table 3
    formula: max(1, 2 - 2 * S_w / w)
  polar_longitudinal_height:
    of: [s, b]
    label: Height of the load that one longitudinal takes
    symbol: b_1
    unit: m
    clause: UR I2.7
    cases:
      - when: b / s < 2
        formula: (1 - 0.3 * s / b) * b * (1 - 0.25 * b / s)
      - formula: (1 - 0.3 * s / b) * s
  polar_longitudinal_modulus:
    of: [p, b_1, l, sigma_y, a, k_w]
    label: Required plastic modulus of a longitudinal
    symbol: Z_pL
    unit: cm³
    clause: UR I2.7
    formula: 1000000 * p * b_1 * l ** 2 / (8 * sigma_y * (2 + polar_shear_term(k_w, a)))
