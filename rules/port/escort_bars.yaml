# The parts of a bar that is stacked from the escort tugs' figures.
expects:
  call: the port call that is being checked
  escort_tugs: the tugs that are booked as escorts
  sure_figure: what a tug is sure to add to the escort

steps:
  stacked_tugs:
    hidden: true
    formula: "[tug for tug in escort_tugs if known(sure_figure(tug))] if given(call.tugs) else []"
  tug_caption:
    of: [tug, number]
    cases:
      - {when: given(tug.name), text: "{tug.name}"}
      - {text: "Escort tug {number}"}
  bar_name: {text: Escort booked}
  bar_parts:
    hidden: true
    formula: >-
      [record(caption=tug_caption(tug, index + 1), low=sum(sure_figure(each) for each in stacked_tugs[:index]),
      high=sum(sure_figure(each) for each in stacked_tugs[:index + 1])) for index, tug in numbered(stacked_tugs)]
