id: ice.polar_highest_class
edition: 2019
title: {en: Highest Polar Class that the listed members meet, ru: "Наивысший полярный класс, которому отвечают указанные связи"}
uses: [ice/shared/scantlings/polar_class, ice/shared/scantlings/highest_class]
runs_on: ice.polar_hull

steps:
  member_count:
    label: {en: Items judged, ru: Проверено позиций}
    clause: {en: input, ru: исходные данные}
    standing: project
    sheet: value
    formula: >-
      (len(ice.polar_hull.plates) if given(ice.polar_hull.plates) else 0)
      + (len(ice.polar_hull.frames) if given(ice.polar_hull.frames) else 0)
  trials:
    hidden: true
    formula: >-
      present([
        step_of("ice.polar_plating", "class_trials") if given(ice.polar_hull.plates) else null,
        step_of("ice.polar_frames", "class_trials") if given(ice.polar_hull.frames) else null])
  plates_name:
    text: {en: Plating, ru: Обшивка}
  frames_name:
    text: {en: Frames, ru: Основной набор}
  member_kinds:
    hidden: true
    formula: >-
      present([
        record(name=plates_name, points=step_of("ice.polar_plating", "utilisations"))
        if given(ice.polar_hull.plates) else null,
        record(name=frames_name, points=step_of("ice.polar_frames", "utilisations"))
        if given(ice.polar_hull.frames) else null])

not_checked:
  - en: Web frames, stringers, longitudinal strength, steel grades and machinery
    ru: Рамные шпангоуты, стрингеры, общая прочность, категории стали и механическая установка
