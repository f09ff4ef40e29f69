# shell.stated_basis, the same in both editions: the standard's formulas with the submitter's own safety factors.
# It never passes, since only the approving authority can accept those factors.
title:
  en: Wall under external pressure, on the submission's own basis
  ru: Стенка под наружным давлением при коэффициентах запаса заявителя
authority: submission
uses: [shell/external_load]
clause: {en: as submitted, ru: по данным заявителя}
standing: unconfirmed

sheet:
  requirement:
    en: The design pressure must not exceed the allowable pressure that the submission's own safety factors give.
    ru: Расчётное давление не должно превышать допускаемого при коэффициентах запаса заявителя.

steps:
  allowable_stress:
    label: {en: Stated allowable stress, ru: Заявленное допускаемое напряжение}
    symbol: "[σ]"
    unit: MPa
    formula: shell.stated_basis.allowable_stress_mpa
  stability_factor:
    label: {en: Stated safety factor on buckling, ru: Заявленный коэффициент запаса устойчивости}
    symbol: n_y
    formula: shell.stated_basis.stability_factor
  elastic_modulus:
    replaces: true
    detail: false
  effective_width:
    replaces: true
    cases:
      - when: given(shell.stated_basis.ring_effective_width_mm)
        formula: min(ring_spacing, shell.stated_basis.ring_effective_width_mm)
      - clause: "5.4"
        standing: paper
        formula: min(ring_spacing, acting_width)

verdicts:
  - when: not given(shell.stated_basis)
    verdict: not_applicable
    message:
      en: The submission claims no safety factors of its own for this part.
      ru: Для этого элемента собственные коэффициенты запаса не заявлены.
  - include: external_load
  - needs: [shell.stated_basis.allowable_stress_mpa, shell.stated_basis.stability_factor]
  - include: sizes_and_range
  - when: given(shell.material.grade) and shell.shape != "flat_cover" and shell.design_temperature_c > 350
    verdict: review
    message:
      en: The table of grades gives no elastic modulus above 350 °C.
      ru: Таблица марок не даёт модуля упругости выше 350 °C.
    settled_by:
      en: Give the kind, strengths and elastic modulus of the steel in place of its grade.
      ru: Укажите вместо марки вид стали, её прочностные свойства и модуль упругости.
  - needs: [met, required_thickness, max_working_depth]
  - when: met
    verdict: review
    message:
      en: >-
        On the submission's own safety factors the wall is adequate: {design_pressure} ≤ {allowable_pressure} MPa.
        This is not compliance with the standard.
      ru: >-
        При коэффициентах запаса заявителя толщина стенки достаточна: {design_pressure} ≤ {allowable_pressure} МПа.
        Это не означает соответствия стандарту.
    settled_by:
      en: The approving authority must decide whether to accept those factors.
      ru: Допустимость таких коэффициентов определяет надзорный орган.
