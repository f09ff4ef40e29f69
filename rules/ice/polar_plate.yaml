# The shell plating that IACS UR I2 asks for under a load patch. The pressure p includes the area factor. The file needs
# nothing from its user.
clause: UR I2.4.2
standing: text

steps:
  polar_plate_peak_factor:
    of: [framing, s]
    label: {en: Peak pressure factor of plating, ru: Коэффициент пикового давления для обшивки}
    symbol: PPF_p
    clause: {en: UR I2 table 3, ru: "УТ I2, таблица 3"}
    cases:
      - when: framing == "transverse"
        formula: max(1.2, 1.8 - s)
      - formula: max(1.5, 2.2 - 1.2 * s)
  polar_transverse_panel:
    of: [s, b]
    label: {en: Factor for a transversely framed panel, ru: Коэффициент пластины при поперечном наборе}
    symbol: K
    formula: 1 / (1 + s / (2 * b))
  polar_loaded_share:
    of: [s, b]
    label: {en: Loaded share of the frame spacing, ru: Нагруженная доля шпации}
    symbol: r
    formula: min(1, b / s)
  polar_longitudinal_panel:
    of: [s, l, r]
    label: {en: Factor for a longitudinally framed panel, ru: Коэффициент пластины при продольном наборе}
    symbol: K
    formula: sqrt(2 * r - r ** 2) / (1 + s / (2 * l))
  polar_net_plating:
    of: [s, PPF, p, sigma_y, K]
    label: {en: Required net plating, ru: Требуемая нетто-толщина обшивки}
    symbol: t_net
    unit: mm
    formula: 500 * s * sqrt(PPF * p / sigma_y) * K
