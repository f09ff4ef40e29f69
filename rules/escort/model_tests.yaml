# What the steering force and the stability check share when a rating rests on a model test.
uses: [shared/constants]
standing: project
clause: {en: use of model tests, ru: применение модельных испытаний}

steps:
  on_model:
    of: [item]
    label: {en: The rating has a model test and no trial, ru: "Для режима есть модельные испытания, но нет натурных"}
    formula: given(item.model) and not given(item.trial)
  model_is_whole:
    of: [item]
    label: {en: All that a model test needs is given, ru: Заданы все данные для расчёта по модельным испытаниям}
    needs:
      - item.speed_knots
      - item.thrust_kn
      - item.model.drift_deg
      - item.model.c_steering
      - item.model.c_braking
      - item.model.c_moment
      - hull.length_wl_m
      - escort.lateral_area_m2
      - escort.tow_point_x_m
      - escort.tow_point_z_m
      - escort.thruster_x_m
      - escort.thruster_z_m
      - escort.lateral_force_z_m
      - escort.towline_design_force_kn
    formula: true

  heel_limit:
    label: {en: Heel allowed while escorting, ru: Допускаемый крен при эскортировании}
    symbol: φ_lim
    unit: "°"
    detail: true
    clause: {en: section 4 of the paper, ru: раздел 4 статьи}
    standing: paper
    formula: assume(escort.heel_limit_deg, 10)
  righting_lever:
    of: [load]
    label: {en: Largest righting lever up to the heel limit, ru: Наибольшее плечо остойчивости до допускаемого крена}
    symbol: GZ_lim
    unit: m
    formula: max(curves.part(load.heel_deg, load.gz_m, 0, min(heel_limit, load.heel_deg[-1])).y)
    sheet: value
    because: {en: read from the GZ table, ru: по диаграмме остойчивости}
  righting_moment:
    of: [load]
    label: {en: Moment borne within the heel limit, ru: "Момент, выдерживаемый в пределах допускаемого крена"}
    symbol: M_R
    unit: kN·m
    formula: gravity * load.displacement_t * righting_lever(load)

  model_caveat:
    text:
      en: >-
        A result from model tests is preliminary: coefficients measured at one draught are used for every loading
        condition.
      ru: >-
        Результат по модельным испытаниям предварительный: коэффициенты, измеренные при одной осадке, применены ко всем
        случаям нагрузки.

sheet:
  symbols: {displacement_t: Δ, heel_deg: φ, gz_m: GZ, downflooding_deg: φ_f, speed_knots: V_kn}
