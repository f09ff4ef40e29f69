id: escort.steering_force
edition: 2013
title: {en: Steering and braking force of an escort tug, ru: Управляющая и тормозная силы эскортного буксира}
# The paper scales the model and balances the forces. It does not say how the greatest force is found.
clause: {en: search over drift angles, ru: перебор углов дрейфа}
standing: project
uses: [escort/paper, escort/model_tests, escort/equilibrium]
runs_on: escort
for_each: {rating: escort.ratings}

sheet:
  requirement:
    en: The tug must be able to hold each steering or braking force that is claimed for it at this speed.
    ru: Буксир должен развивать при этой скорости каждую заявленную управляющую и тормозную силу.
  main: [steering_force, braking_force, towline_force]
  columns:
    - drift_angle
    - steering_force
    - towline_angle
    - towline_force
    - thrust
    - heeling_moment
    - moment_limit
    - hull_lift
    - heeling_angle
    - greatest_heeling_moment
  symbols:
    trial.steering_force_kn: FS_trial
    trial.braking_force_kn: FB_trial
    steering_force_kn: FS_claim
    braking_force_kn: FB_claim
    towline_design_force_kn: T_max

steps:
  evidence:
    label: {en: What the rating rests on, ru: Чем обоснован режим}
    clause: {en: introduction, ru: введение}
    standing: paper
    cases:
      - {when: given(rating.trial), formula: '"trial"'}
      - {when: given(rating.model), formula: '"model"'}
      - formula: missing([rating.model, rating.trial])
  credited:
    of: [measured]
    label: {en: "Trial force, up to the winch setting", ru: Измеренная сила в пределах уставки лебёдки}
    symbol: F_trial
    unit: kN
    clause: &trials {en: full-scale trials, ru: натурные испытания}
    cases:
      - when: given(escort.towline_design_force_kn)
        formula: min(measured, escort.towline_design_force_kn)
      - formula: measured

  moment_limit:
    label: {en: Heeling moment that every loading condition bears, ru: "Момент, допустимый во всех случаях нагрузки"}
    symbol: M_lim
    unit: kN·m
    formula: min(righting_moment(load) for load in escort.loading_conditions)
  usable:
    of: [beta]
    label: {en: The angle can be held within the heel limit, ru: Угол удерживается в пределах допускаемого крена}
    formula: reachable(beta) and heeling(beta) <= moment_limit
  angles:
    label: {en: Drift angles tried, ru: Рассмотренные углы дрейфа}
    unit: "°"
    detail: true
    needs: model_is_whole(rating)
    formula: grid(rating.model.drift_deg[0], rating.model.drift_deg[-1], 0.1)
  taut_angle:
    label: {en: First angle at which the towline pulls, ru: "Первый угол, при котором канат натянут"}
    symbol: β_0
    unit: "°"
    detail: true
    formula: first(beta for beta in angles if towline_y(beta) >= 0)
  # The tug swings out through every angle in turn, so it cannot work beyond one that it cannot hold.
  barred_angle:
    label: {en: First angle from there that is not usable, ru: Первый недопустимый угол после него}
    symbol: β_1
    unit: "°"
    detail: true
    formula: first(beta for beta in angles if taut_angle != null and beta >= taut_angle and not usable(beta))
  run:
    label: {en: Working range of drift angles, ru: Рабочий диапазон углов дрейфа}
    unit: "°"
    detail: true
    cases:
      - {when: taut_angle == null, formula: "[]"}
      - when: barred_angle == null
        formula: "[beta for beta in angles if beta >= taut_angle]"
      - formula: "[beta for beta in angles if taut_angle <= beta < barred_angle]"

  drift_angle:
    label: {en: Drift angle of the greatest steering force, ru: Угол дрейфа при наибольшей управляющей силе}
    symbol: β_S
    unit: "°"
    formula: where_greatest(steering(beta, least_pull(beta)) for beta in run)
    sheet: value
    because: &tried {en: the best of the usable angles in steps of 0.1°, ru: "лучший из допустимых углов с шагом 0,1°"}
  steering_force:
    label: {en: Steering force, ru: Управляющая сила}
    symbol: FS_max
    unit: kN
    cases:
      - {when: evidence == "trial", formula: credited(rating.trial.steering_force_kn), clause: *trials}
      - {when: drift_angle == null, formula: 0, because: &no_angle {en: no drift angle can be held, ru: нет рабочего угла}}
      - formula: steering(drift_angle, least_pull(drift_angle))
  attendant_braking:
    label: {en: Braking force at that angle, ru: Тормозная сила при этом угле}
    symbol: FB_S
    unit: kN
    detail: true
    formula: braking(drift_angle, least_pull(drift_angle))
  towline_angle:
    label: {en: Towline angle from the course, ru: Угол между канатом и линией курса}
    symbol: α
    unit: "°"
    clause: &components {en: eq. 2, ru: формула 2}
    standing: paper
    formula: atan2(steering_force, attendant_braking)
  towline_force:
    label: {en: Towline force, ru: Усилие в буксирном канате}
    symbol: T
    unit: kN
    clause: *components
    standing: paper
    formula: hypot(steering_force, attendant_braking)
  thrust:
    label: {en: Thrust in use, ru: Используемая тяга}
    symbol: P_S
    unit: kN
    clause: {en: eq. 1, ru: формула 1}
    standing: paper
    formula: hypot(hull_x(drift_angle) + least_pull(drift_angle), thrust_y(drift_angle))
  heeling_moment:
    label: {en: Heeling moment at the greatest steering force, ru: Кренящий момент при наибольшей управляющей силе}
    symbol: M_S
    unit: kN·m
    formula: heeling(drift_angle)

  braking_angle:
    label: {en: Drift angle of the greatest braking force, ru: Угол дрейфа при наибольшей тормозной силе}
    symbol: β_B
    unit: "°"
    detail: true
    formula: where_greatest(braking(beta, greatest_pull(beta)) for beta in run)
    sheet: value
    because: *tried
  braking_force:
    label: {en: Braking force, ru: Тормозная сила}
    symbol: FB_max
    unit: kN
    cases:
      - {when: evidence == "trial", formula: credited(rating.trial.braking_force_kn), clause: *trials}
      - {when: braking_angle == null, formula: 0, because: *no_angle}
      - formula: braking(braking_angle, greatest_pull(braking_angle))

  # For escort.stability, which would otherwise repeat the search in every loading condition.
  heeling_angle:
    label: {en: Reachable angle that heels the tug most, ru: Достижимый угол дрейфа с наибольшим кренящим моментом}
    symbol: β_H
    unit: "°"
    detail: true
    formula: where_greatest(heeling(beta) for beta in angles if reachable(beta))
    sheet: value
    because: {en: tried in steps of 0.1°, ru: "найден перебором с шагом 0,1°"}
  greatest_heeling_moment:
    label: {en: Greatest heeling moment with no limit on heel, ru: Наибольший кренящий момент без ограничения крена}
    symbol: M_max
    unit: kN·m
    cases:
      - {when: heeling_angle == null, formula: 0, because: *no_angle}
      - formula: heeling(heeling_angle)
        because: {en: "eq. 3 at a drift angle of {heeling_angle}°", ru: "по формуле 3 при угле дрейфа {heeling_angle}°"}
    sheet: value

  has_claim:
    label: {en: A force is claimed, ru: Заявлена хотя бы одна сила}
    detail: true
    clause: {en: submission, ru: заявка}
    formula: given(rating.steering_force_kn) or given(rating.braking_force_kn)
  obstacle:
    cases:
      - when: reachable(barred_angle)
        text: {en: "the heel exceeds {heel_limit}°", ru: "крен превышает {heel_limit}°"}
      - when: towline_y(barred_angle) < 0
        text: {en: the towline goes slack, ru: канат провисает}
      - text: {en: the thrust or the design towline force runs out, ru: не хватает тяги или расчётного усилия в канате}

require:
  - {when: given(rating.steering_force_kn), test: steering_force >= rating.steering_force_kn}
  - {when: given(rating.braking_force_kn), test: braking_force >= rating.braking_force_kn}

verdicts:
  - needs: [rating.speed_knots, evidence]
  - when: evidence == "model"
    needs: [reference_force, hull_lift, moment_limit]
  - needs: steering_force
  - when: worked(drift_angle) and drift_angle != null
    needs: [towline_angle, towline_force, thrust, heeling_moment]
  - when: evidence == "model" or given(rating.trial.braking_force_kn) or given(rating.braking_force_kn)
    needs: braking_force
  - when: evidence == "model"
    needs: greatest_heeling_moment
  - when: not has_claim and steering_force < 1
    verdict: review
    figure: steering_force
    message:
      en: The model test gives no drift angle at which the tug can steer.
      ru: По модельным испытаниям буксир не создаёт управляющей силы ни при одном угле дрейфа.
    settled_by:
      en: Check the signs of the coefficients and the positions of the tow point and the thrusters, or submit a trial.
      ru: >-
        Проверьте знаки коэффициентов и координаты точки буксировки и движителей или представьте результаты натурных
        испытаний.
  - when: not has_claim
    verdict: info
    figure: steering_force
    message:
      en: The steering force at {rating.speed_knots} knots is {steering_force} kN; no force is claimed.
      ru: Управляющая сила при {rating.speed_knots} уз равна {steering_force} кН; значения сил не заявлены.

notes:
  - when: evidence == "trial" and worked(steering_force)
    text: {en: The forces come from a full-scale trial., ru: Силы приняты по натурным испытаниям.}
  - when: >-
      (given(rating.trial.steering_force_kn) and rating.trial.steering_force_kn > steering_force)
      or (given(rating.trial.braking_force_kn) and rating.trial.braking_force_kn > braking_force)
    text:
      en: A measured force counts only up to {escort.towline_design_force_kn} kN, at which the winch pays out.
      ru: "Измеренная сила засчитана лишь до {escort.towline_design_force_kn} кН: при этом усилии лебёдка травит канат."
  - when: worked(barred_angle) and barred_angle != null
    text:
      en: At a drift angle of {barred_angle}° {obstacle}, so no greater angle counts.
      ru: При угле дрейфа {barred_angle}° {obstacle}, поэтому большие углы не учтены.
  - when: verdict in ["pass", "info"] and evidence == "trial" and not given(escort.towline_design_force_kn)
    text:
      en: No design towline force is given, so the winch is assumed to hold the measured forces.
      ru: Расчётное усилие в канате не задано, поэтому принято, что лебёдка удерживает измеренные силы.
  - when: verdict == "pass" and not given(rating.steering_force_kn)
    text: {en: No steering force is claimed., ru: Управляющая сила не заявлена.}
  - when: verdict == "pass" and not given(rating.braking_force_kn)
    text: {en: No braking force is claimed., ru: Тормозная сила не заявлена.}
  - when: verdict != "incomplete" and evidence == "model" and not given(escort.heel_limit_deg)
    text:
      en: No heel limit is declared, so the forces are those within the default of {heel_limit}°.
      ru: Ограничение крена не заявлено, поэтому силы найдены при крене до {heel_limit}°, принятых по умолчанию.
  - when: evidence == "model"
    condition: true
    text: "{model_caveat}"

not_checked:
  - {en: "Waves, wind and the ship's wake", ru: "Влияние волнения, ветра и попутного потока судна"}
  - {en: How the model test or the trial was carried out, ru: Методика модельных и натурных испытаний}

levers:
  - {vary: rating.steering_force_kn, when: given(rating.steering_force_kn)}
  - {vary: rating.braking_force_kn, when: given(rating.braking_force_kn)}

charts:
  - title:
      en: Escort forces against drift angle at {rating.speed_knots} knots
      ru: Эскортные силы в зависимости от угла дрейфа при {rating.speed_knots} уз
    when: evidence == "model"
    x: {label: {en: Drift angle, ru: Угол дрейфа}, unit: "°"}
    y: {label: {en: Force, ru: Сила}, unit: kN}
    series:
      - kind: line
        label: {en: Steering force, ru: Управляющая сила}
        style: bold
        x: run
        y: "[steering(beta, least_pull(beta)) for beta in run]"
      - kind: line
        label: {en: Braking force, ru: Тормозная сила}
        x: run
        y: "[braking(beta, greatest_pull(beta)) for beta in run]"
      - kind: line
        label: {en: Lift of the bare hull, ru: Подъёмная сила корпуса}
        style: thin
        tone: '"muted"'
        x: rating.model.drift_deg
        y: "[lift(beta) for beta in rating.model.drift_deg]"
      - kind: hline
        label: {en: Claimed steering force, ru: Заявленная управляющая сила}
        style: dashed
        y: rating.steering_force_kn
      - kind: hline
        label: {en: Claimed braking force, ru: Заявленная тормозная сила}
        style: dotted
        y: rating.braking_force_kn
      - kind: points
        label: {en: Greatest steering force, ru: Наибольшая управляющая сила}
        x: drift_angle
        y: steering_force
        tone: verdict
