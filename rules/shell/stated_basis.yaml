# shell.stated_basis, the same in both editions: the standard's formulas with the submitter's own safety factors.
# It never passes, since only the approving authority can accept those factors.
title: Wall under external pressure, on the submission's own basis
authority: submission
uses: [shell/external_load]
clause: as submitted
standing: unconfirmed

sheet:
  requirement: The design pressure must not exceed the allowable pressure that the submission's own safety factors give.

steps:
  allowable_stress:
    label: Stated allowable stress
    symbol: "[σ]"
    unit: MPa
    formula: shell.stated_basis.allowable_stress_mpa
  stability_factor:
    label: Stated safety factor on buckling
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
    message: The submission claims no safety factors of its own for this part.
  - include: external_load
  - needs: [shell.stated_basis.allowable_stress_mpa, shell.stated_basis.stability_factor]
  - include: sizes_and_range
  - when: given(shell.material.grade) and shell.shape != "flat_cover" and shell.design_temperature_c > 350
    verdict: review
    message: The table of grades gives no elastic modulus above 350 °C.
    settled_by: Give the kind, strengths and elastic modulus of the steel in place of its grade.
  - needs: [met, required_thickness, max_working_depth]
  - when: met
    verdict: review
    message: >-
      On the submission's own safety factors the wall is adequate: {design_pressure} ≤ {allowable_pressure} MPa. This is
      not compliance with the standard.
    settled_by: The approving authority must decide whether to accept those factors.
