# The credit for certified biofuel in CII. Without it, a blend counts as its fossil fuel.
clause: MEPC.1/Circ.905
standing: corroborated
uses: [energy/cii_rating, energy/ice_credit]
expects:
  report: the annual report that is being rated

steps:
  blends: {replaces: true, formula: report.biofuels}
  as_fossil:
    label: {en: Every biofuel counts as its fossil fuel, ru: Всё биотопливо учитывается как ископаемое}
    hidden: true
    formula: false
  is_sustainable:
    of: [blend]
    label: {en: The biofuel is certified at 33 g/MJ or less, ru: Биотопливо сертифицировано с выбросом до 33 г/МДж}
    formula: blend.certified and blend.wtw_g_mj <= 33
  earns_credit:
    label: {en: The blend earns a credit, ru: Смесь даёт льготу}
    of: [blend]
    hidden: true
    # The circular applies from 1 October 2023, and flag States differ on that year.
    formula: is_sustainable(blend) and not as_fossil and not (strict and reported_year <= 2023)
  c_bio:
    of: [blend]
    label: {en: Carbon factor of the biofuel part, ru: Коэффициент выбросов биокомпонента}
    symbol: C_bio
    cases:
      - {when: blend.wtw_g_mj < 0, standing: unconfirmed, formula: "max(0, blend.wtw_g_mj * blend.lcv_mj_kg / 1000)"}
      - formula: blend.wtw_g_mj * blend.lcv_mj_kg / 1000
  share_by_mass:
    of: [blend]
    label: {en: Share of biofuel by mass, ru: Доля биокомпонента по массе}
    symbol: w_m
    clause: MEPC.1/Circ.905/Rev.1
    standing: unconfirmed
    formula: blend.bio_mass_t / blend.mass_t
  share_by_energy:
    of: [blend]
    label: {en: Share of biofuel by energy, ru: Доля биокомпонента по энергии}
    symbol: w_e
    formula: >-
      blend.bio_mass_t * blend.lcv_mj_kg
      / (blend.bio_mass_t * blend.lcv_mj_kg + (blend.mass_t - blend.bio_mass_t) * fuels[blend.fossil_fuel].lcv / 1000)
  weighted_co2:
    of: [blend, bio_share]
    label: {en: CO₂ from a blend with its credit, ru: Выброс CO₂ от смеси с учётом льготы}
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
    text:
      en: A biofuel that is not certified at 33 g/MJ or less was counted as its fossil fuel.
      ru: Биотопливо без сертификата с выбросом не более 33 г/МДж учтено как ископаемое топливо.

not_checked:
  - {en: The proof of sustainability of a biofuel, ru: Документы об устойчивости биотоплива}
