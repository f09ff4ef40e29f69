# The heeling moment that the loading condition `condition` must bear, over all ratings.
uses: [escort/model_tests]
clause: choice of the heeling moment
standing: project
expects:
  condition: the loading condition that is being checked

steps:
  modelled:
    label: Ratings that rest on a model test
    detail: true
    formula: "[rating for rating in escort.ratings if on_model(rating)]"
  submitted_moments:
    label: Submitted heeling moments
    symbol: M_sub
    unit: kN·m
    detail: true
    formula: >-
      [rating.heeling_moment_knm for rating in escort.ratings
      if given(rating.heeling_moment_knm) or not on_model(rating)]

  free_moment:
    of: [rating]
    label: Greatest moment at any reachable drift angle, as worked for the steering force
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
    label: The declared heel limit is met first
    formula: given(escort.heel_limit_deg) and free_moment(rating) > righting_moment(condition)
  model_moment:
    of: [rating]
    label: Heeling moment from the model test
    symbol: M_model
    unit: kN·m
    cases:
      - when: is_cut(rating)
        formula: righting_moment(condition)
        because: the declared heel limit is reached first
      - formula: free_moment(rating)

  heeling_moment:
    label: Greatest heeling moment
    symbol: M_H
    unit: kN·m
    clause: "2.8.3"
    standing: corroborated
    formula: max(submitted_moments + [model_moment(rating) for rating in modelled])

  short_tables:
    label: Ratings whose model test may miss the greatest moment
    detail: true
    formula: >-
      [rating for rating in modelled
      if rating.model.drift_deg[-1] < 90 and not is_cut(rating) and not given(rating.heeling_moment_knm)]

  least_arm:
    label: Least credible arm of the steering force
    unit: m
    detail: true
    formula: 1
  stated_steering:
    of: [rating]
    label: Greater of the claimed and the trial steering force
    symbol: FS
    unit: kN
    formula: >-
      max(rating.steering_force_kn if given(rating.steering_force_kn) else 0,
      rating.trial.steering_force_kn if given(rating.trial.steering_force_kn) else 0)
  doubtful_moments:
    label: Ratings whose moment is too small to believe
    detail: true
    formula: >-
      [rating for rating in escort.ratings
      if given(rating.heeling_moment_knm) and rating.heeling_moment_knm < least_arm * stated_steering(rating)]

notes:
  - when: any(is_cut(rating) for rating in modelled)
    condition: true
    text: The result holds only on condition that the tug is kept within the declared heel limit of {heel_limit}°.
  - when: any(not given(rating.heeling_moment_knm) for rating in modelled)
    condition: true
    text: Where a rating submits no heeling moment, it is calculated from the model test.
  - when: len(modelled) > 0
    condition: true
    text: "{model_caveat}"
