# The heeling moment that the loading condition `condition` must bear, over all ratings.
uses: [escort/model_tests]
clause: {en: choice of the heeling moment, ru: выбор кренящего момента}
standing: project
expects:
  condition: the loading condition that is being checked

steps:
  modelled:
    label: {en: Ratings that rest on a model test, ru: "Режимы, обоснованные модельными испытаниями"}
    detail: true
    formula: "[rating for rating in escort.ratings if on_model(rating)]"
  submitted_moments:
    label: {en: Submitted heeling moments, ru: Представленные кренящие моменты}
    symbol: M_sub
    unit: kN·m
    detail: true
    formula: >-
      [rating.heeling_moment_knm for rating in escort.ratings
      if given(rating.heeling_moment_knm) or not on_model(rating)]

  free_moment:
    of: [rating]
    label:
      en: Greatest moment at any reachable drift angle, as worked for the steering force
      ru: Наибольший момент при достижимых углах дрейфа, из расчёта управляющей силы
    symbol: M_max
    unit: kN·m
    needs: model_is_whole(rating)
    formula: >-
      first(finding.values.greatest_heeling_moment for finding in findings("escort.steering_force")
      if finding.subject == rating.name)
    sheet: value
  # Only a limit written in the stability booklet keeps the master from heeling the tug further.
  is_cut:
    of: [rating]
    label: {en: The declared heel limit is met first, ru: Заявленное ограничение крена достигается раньше}
    formula: given(escort.heel_limit_deg) and free_moment(rating) > righting_moment(condition)
  model_moment:
    of: [rating]
    label: {en: Heeling moment from the model test, ru: Кренящий момент по модельным испытаниям}
    symbol: M_model
    unit: kN·m
    cases:
      - when: is_cut(rating)
        formula: righting_moment(condition)
        because: {en: the declared heel limit is reached first, ru: раньше достигается заявленное ограничение крена}
      - formula: free_moment(rating)

  heeling_moment:
    label: {en: Greatest heeling moment, ru: Наибольший кренящий момент}
    symbol: M_H
    unit: kN·m
    clause: "2.8.3"
    standing: corroborated
    formula: max(submitted_moments + [model_moment(rating) for rating in modelled])

  short_tables:
    label: {en: Ratings whose model test may miss the greatest moment, ru: Режимы с неполной таблицей коэффициентов}
    detail: true
    formula: >-
      [rating for rating in modelled
      if rating.model.drift_deg[-1] < 90 and not is_cut(rating) and not given(rating.heeling_moment_knm)]

  least_arm:
    label: {en: Least credible arm of the steering force, ru: Наименьшее правдоподобное плечо управляющей силы}
    unit: m
    detail: true
    formula: 1
  stated_steering:
    of: [rating]
    label: {en: Greater of the claimed and the trial steering force, ru: Большая из заявленной и измеренной сил}
    symbol: FS
    unit: kN
    formula: >-
      max(rating.steering_force_kn if given(rating.steering_force_kn) else 0,
      rating.trial.steering_force_kn if given(rating.trial.steering_force_kn) else 0)
  doubtful_moments:
    label: {en: Ratings whose moment is too small to believe, ru: Режимы с неправдоподобно малым моментом}
    detail: true
    formula: >-
      [rating for rating in escort.ratings
      if given(rating.heeling_moment_knm) and rating.heeling_moment_knm < least_arm * stated_steering(rating)]

notes:
  - when: any(is_cut(rating) for rating in modelled)
    condition: true
    text:
      en: The result holds only on condition that the tug is kept within the declared heel limit of {heel_limit}°.
      ru: Результат действителен лишь при условии, что крен буксира не превышает заявленных {heel_limit}°.
  - when: any(not given(rating.heeling_moment_knm) for rating in modelled)
    condition: true
    text:
      en: Where a rating submits no heeling moment, it is calculated from the model test.
      ru: Если в режиме кренящий момент не представлен, он рассчитан по модельным испытаниям.
  - when: len(modelled) > 0
    condition: true
    text: "{model_caveat}"
