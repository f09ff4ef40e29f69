# The credit for certified biofuel in CII. Without it, a blend counts as its fossil fuel.
clause: MEPC.1/Circ.905
standing: corroborated
uses: [energy/cii_rating, energy/ice_credit]
expects:
  report: the annual report that is being rated

steps:
  blends: {replaces: true, formula: report.biofuels}
  as_fossil:
    label: Every biofuel counts as its fossil fuel
    hidden: true
    formula: false
  is_sustainable:
    of: [blend]
    label: The biofuel is certified at 33 g/MJ or less
    formula: blend.certified and blend.wtw_g_mj <= 33
  earns_credit:
    label: The blend earns a credit
    of: [blend]
    hidden: true
    # The circular applies from 1 October 2023, and flag States differ on that year.
    formula: is_sustainable(blend) and not as_fossil and not (strict and reported_year <= 2023)
  c_bio:
    of: [blend]
    label: Carbon factor of the biofuel part
    symbol: C_bio
    cases:
      - {when: blend.wtw_g_mj < 0, standing: unconfirmed, formula: "max(0, blend.wtw_g_mj * blend.lcv_mj_kg / 1000)"}
      - formula: blend.wtw_g_mj * blend.lcv_mj_kg / 1000
  share_by_mass:
    of: [blend]
    label: Share of biofuel by mass
    symbol: w_m
    clause: MEPC.1/Circ.905/Rev.1
    standing: unconfirmed
    formula: blend.bio_mass_t / blend.mass_t
  share_by_energy:
    of: [blend]
    label: Share of biofuel by energy
    symbol: w_e
    formula: >-
      blend.bio_mass_t * blend.lcv_mj_kg
      / (blend.bio_mass_t * blend.lcv_mj_kg + (blend.mass_t - blend.bio_mass_t) * fuels[blend.fossil_fuel].lcv / 1000)
  weighted_co2:
    of: [blend, bio_share]
    label: CO₂ from a blend with its credit
    symbol: M_w
    unit: t
    formula: blend.mass_t * (bio_share * c_bio(blend) + (1 - bio_share) * fuels[blend.fossil_fuel].c_f)
  blend_co2:
    extends: true
    cases:
      - when: earns_credit(blend) and reported_year < 2027
        formula: weighted_co2(blend, share_by_energy(blend))
      - when: earns_credit(blend) and strict
        standing: project
        formula: max(weighted_co2(blend, share_by_mass(blend)), weighted_co2(blend, share_by_energy(blend)))
      - when: earns_credit(blend)
        clause: MEPC.1/Circ.905/Rev.1
        standing: unconfirmed
        formula: weighted_co2(blend, share_by_mass(blend))

notes:
  - when: worked(rating) and any(not is_sustainable(blend) for blend in report.biofuels)
    text: A biofuel that is not certified at 33 g/MJ or less was counted as its fossil fuel.

not_checked:
  - text: The proof of sustainability of a biofuel
    clause: MEPC.1/Circ.905
  - text: Fuels that are not in the table, such as ammonia and hydrogen
    clause: MEPC.364(79), 2.2.1
