id: ice.polar_highest_class
edition: 2019
title: Highest Polar Class that the listed members meet
uses: [ice/shared/scantlings/polar_class, ice/shared/scantlings/highest_class]
runs_on: ice.polar_hull

steps:
  member_count:
    label: Items judged
    clause: input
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
    text: Plating
  frames_name:
    text: Frames
  member_kinds:
    hidden: true
    formula: >-
      present([
        record(name=plates_name, points=step_of("ice.polar_plating", "utilisations"))
        if given(ice.polar_hull.plates) else null,
        record(name=frames_name, points=step_of("ice.polar_frames", "utilisations"))
        if given(ice.polar_hull.frames) else null])

not_checked:
  - text: Web frames and load-carrying stringers, which need a direct calculation
    clause: UR I2.8
  - text: The longitudinal strength of the hull
    clause: UR I2.13
  - text: Steel grades
    clause: UR I2
  - Machinery
