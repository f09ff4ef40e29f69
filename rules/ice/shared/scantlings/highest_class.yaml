# Sums up the scantling rules of one standard: the highest class that the listed members meet, and the chart by region.
# It gives information only. The verdicts are those of the members' own findings.
clause: this project's reading
standing: project
expects:
  family: the classes of the standard, highest first
  checked_class: the class that the hull is checked against
  member_count: how many members and zones the vessel file lists
  trials: the class_trials of each rule that has members
  member_kinds: for the chart, the name and the utilisations of each kind of member

tables:
  region_names:
    label: Regions of the hull
    columns: [key, name]
    rows:
      - [stern,            {en: Stern}]
      - [midbody,          {en: Midbody}]
      - [bow_intermediate, {en: Bow intermediate}]
      - [bow,              {en: Bow}]

steps:
  short_member:
    of: [tried]
    hidden: true
    formula: first(each[tried].short for each in trials if each[tried].short != null)
  open_member:
    of: [tried]
    hidden: true
    formula: first(each[tried].open for each in trials if each[tried].open != null)
  highest_class:
    label: Highest class that the listed members meet
    sheet: value
    formula: first(each for each in family if short_member(each) == null and open_member(each) == null)
  highest_possible_class:
    label: Highest class that no listed member fails
    sheet: omit
    formula: first(each for each in family if short_member(each) == null)
  lowest_failed_class:
    hidden: true
    cases:
      - {when: highest_possible_class == null, formula: "reversed(family)[0]"}
      - formula: first(higher for higher, lower in pairs(family) if lower == highest_possible_class)
  headline_words:
    cases:
      - when: highest_class != null
        text: Class {highest_class}
      - text: No class shown
  result_words:
    cases:
      - when: highest_class != null
        text: The highest class that the listed members meet is {highest_class}.
      - when: highest_possible_class != null
        text: The listed members are not yet shown to meet any class.
      - text: The listed members meet none of the classes.

  greatest_by_region:
    of: [points]
    hidden: true
    formula: >-
      [record(name=row.name, utilisation=max(each.utilisation for each in points if each.region == row.key))
       for row in region_names if any(each.region == row.key for each in points)]

where: member_count > 0

verdicts:
  - needs: [highest_class, highest_possible_class]
    verdict: info
    message: >-
      {result_words} Only the items in the vessel file ({member_count}) were judged, so this does not assign an ice
      class.

notes:
  - when: highest_possible_class != highest_class
    text: >-
      None of them fails {highest_possible_class}, but "{open_member(highest_possible_class)}" lacks an input or needs a
      review for that class.
  - when: lowest_failed_class != null
    text: The first item that falls short of {lowest_failed_class} is "{short_member(lowest_failed_class)}".

charts:
  - title: Greatest utilisation in each region for {checked_class}
    when: checked_class in family
    x: {}
    y: {label: Required / fitted, low: 0}
    series:
      - kind: bars
        for_each: {kind: member_kinds}
        label: "{kind.name}"
        x: "[each.name for each in greatest_by_region(kind.points)]"
        # Rounded up, so that a member that fails never reads 1.
        y: "[ceil(round(100 * each.utilisation, 7)) / 100 for each in greatest_by_region(kind.points)]"
      - {kind: hline, label: Limit, y: 1}

sheet:
  requirement: Each listed member is tried against every class of the standard, with the ship's present particulars.
  headline: "{headline_words}"
  main: [highest_class]
  lists_inputs: false
