# The required slots, each beside the tug matched to it.
standing: project
clause: chart
expects:
  call: the port call that is being checked
  grade: what the slot asks of a tug
  matched_tugs: tugs matched to required slots
  placing: the tug in each required slot, counted from 0
  power_is_tested: some slot sets a power
  pull_is_tested: some slot sets a bollard pull
  required: the slots that tugs must fill
  required_tugs: tugs required

steps:
  placed_tugs:
    label: The tug in each required slot
    detail: true
    cases:
      - when: given(call.tugs)
        formula: "[null if index == null else call.tugs[index] for index in placing]"
      - formula: repeat(null, required_tugs)
  slot_caption:
    of: [number, tug]
    cases:
      - {when: tug == null, text: "{number}: not filled"}
      - {when: given(tug.name), text: "{number}: {tug.name}"}
      - {text: "{number}"}
  slot_captions:
    label: Captions of the slots
    detail: true
    formula: "[slot_caption(index + 1, tug) for index, tug in numbered(placed_tugs)]"
  slot_tones:
    label: Slots filled and not filled
    detail: true
    formula: '["fail" if tug == null else "muted" for tug in placed_tugs]'

charts:
  - title: Bollard pull of each slot and its tug
    when: worked(required_tugs) and pull_is_tested
    x: {label: Slot}
    y: {label: Bollard pull, unit: tf, low: 0}
    series:
      - kind: bars
        label: Required
        x: slot_captions
        y: "[first(pull for pull in present([grade(slot).pull_above, grade(slot).pull_from])) for slot in required]"
        style: hatched
        tone: slot_tones
      - kind: bars
        label: Tug matched
        when: matched_tugs > 0
        x: slot_captions
        y: "[tug.bollard_pull_tf if tug != null and given(tug.bollard_pull_tf) else null for tug in placed_tugs]"
        tone: '"pass"'

  - title: Power of each slot and its tug
    when: worked(required_tugs) and power_is_tested
    x: {label: Slot}
    y: {label: Power, unit: kW, low: 0}
    series:
      - kind: bars
        label: Required
        x: slot_captions
        y: "[grade(slot).power_from for slot in required]"
        style: hatched
        tone: slot_tones
      - kind: bars
        label: Tug matched
        when: matched_tugs > 0
        x: slot_captions
        y: "[tug.power_kw if tug != null and given(tug.power_kw) else null for tug in placed_tugs]"
        tone: '"pass"'

  - title: Slots and the tugs that fill them
    when: worked(required_tugs) and not (pull_is_tested or power_is_tested)
    x: {label: Slot}
    y: {label: Tugs, low: 0, high: 2}
    series:
      - {kind: bars, label: Required, x: slot_captions, y: 1, style: hatched, tone: slot_tones}
      - kind: bars
        label: Tug matched
        when: matched_tugs > 0
        x: slot_captions
        y: "[null if tug == null else 1 for tug in placed_tugs]"
        tone: '"pass"'
