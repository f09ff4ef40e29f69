# The shell plating that IACS UR I2 asks for under a load patch. The pressure p includes the area factor. The file needs
# nothing from its user.
clause: UR I2.4.2
standing: text

steps:
  polar_plate_peak_factor:
    of: [framing, s]
    label: Peak pressure factor of plating
    symbol: PPF_p
    clause: UR I2 table 3
    cases:
      - when: framing == "transverse"
        formula: max(1.2, 1.8 - s)
      - formula: max(1.5, 2.2 - 1.2 * s)
  polar_transverse_panel:
    of: [s, b]
    label: Factor for a transversely framed panel
    symbol: K
    formula: 1 / (1 + s / (2 * b))
  polar_loaded_share:
    of: [s, b]
    label: Loaded share of the frame spacing
    symbol: r
    formula: min(1, b / s)
  polar_longitudinal_panel:
    of: [s, l, r]
    label: Factor for a longitudinally framed panel
    symbol: K
    formula: sqrt(2 * r - r ** 2) / (1 + s / (2 * l))
  polar_net_plating:
    of: [s, PPF, p, sigma_y, K]
    label: Required net plating
    symbol: t_net
    unit: mm
    formula: 500 * s * sqrt(PPF * p / sigma_y) * K
