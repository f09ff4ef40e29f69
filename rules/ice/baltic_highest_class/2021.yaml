id: ice.baltic_highest_class
edition: 2021
title: Highest Finnish-Swedish class that the listed members meet
uses: [ice/shared/scantlings/baltic_class, ice/shared/scantlings/highest_class]
runs_on: ice.baltic_hull

steps:
  member_count:
    label: Items judged
    clause: input
    standing: project
    sheet: value
    formula: >-
      (len(ice.baltic_hull.plates) if given(ice.baltic_hull.plates) else 0)
      + (len(ice.baltic_hull.frames) if given(ice.baltic_hull.frames) else 0)
      + (len(ice.baltic_hull.stringers) if given(ice.baltic_hull.stringers) else 0)
      + (len(ice.baltic_hull.web_frames) if given(ice.baltic_hull.web_frames) else 0)
      + (len(ice.baltic_hull.zones) if given(ice.baltic_hull.zones) else 0)
  trials:
    hidden: true
    formula: >-
      present([
        step_of("ice.baltic_plating", "class_trials") if given(ice.baltic_hull.plates) else null,
        step_of("ice.baltic_frames", "class_trials") if given(ice.baltic_hull.frames) else null,
        step_of("ice.baltic_stringers", "class_trials") if given(ice.baltic_hull.stringers) else null,
        step_of("ice.baltic_web_frames", "class_trials") if given(ice.baltic_hull.web_frames) else null,
        step_of("ice.belt_extent", "class_trials") if given(ice.baltic_hull.zones) else null])
  plates_name:
    text: Plating
  frames_name:
    text: Frames
  stringers_name:
    text: Stringers
  web_frames_name:
    text: Web frames
  member_kinds:
    hidden: true
    formula: >-
      present([
        record(name=plates_name, points=step_of("ice.baltic_plating", "utilisations"))
        if given(ice.baltic_hull.plates) else null,
        record(name=frames_name, points=step_of("ice.baltic_frames", "utilisations"))
        if given(ice.baltic_hull.frames) else null,
        record(name=stringers_name, points=step_of("ice.baltic_stringers", "utilisations"))
        if given(ice.baltic_hull.stringers) else null,
        record(name=web_frames_name, points=step_of("ice.baltic_web_frames", "utilisations"))
        if given(ice.baltic_hull.web_frames) else null])

not_checked:
  - text: The forward draught for that class, which ice.forward_draught checks only for the stated class
    clause: FSICR 2.2
  - text: The engine output for that class, which ice.min_power checks only for the ship's own class
    clause: FSICR 3.2
  - text: The rudder and the propulsion machinery
    clause: FSICR
