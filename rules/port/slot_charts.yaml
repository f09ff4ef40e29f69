# The required slots, each beside the tug matched to it.
standing: project
clause: {en: chart, ru: график}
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
    label: {en: The tug in each required slot, ru: Буксир на каждой требуемой позиции}
    detail: true
    cases:
      - when: given(call.tugs)
        formula: "[null if index == null else call.tugs[index] for index in placing]"
      - formula: repeat(null, required_tugs)
  slot_caption:
    of: [number, tug]
    cases:
      - {when: tug == null, text: {en: "{number}: not filled", ru: "{number}: не занята"}}
      - {when: given(tug.name), text: "{number}: {tug.name}"}
      - {text: "{number}"}
  slot_captions:
    label: {en: Captions of the slots, ru: Подписи позиций}
    detail: true
    formula: "[slot_caption(index + 1, tug) for index, tug in numbered(placed_tugs)]"
  slot_tones:
    label: {en: Slots filled and not filled, ru: Занятые и незанятые позиции}
    detail: true
    formula: '["fail" if tug == null else "muted" for tug in placed_tugs]'

charts:
  - title: {en: Bollard pull of each slot and its tug, ru: Требуемая тяга и тяга буксира по позициям}
    when: worked(required_tugs) and pull_is_tested
    x: {label: {en: Slot, ru: Позиция}}
    y: {label: {en: Bollard pull, ru: Тяга на швартовах}, unit: tf, low: 0}
    series:
      - kind: bars
        label: {en: Required, ru: Требуется}
        x: slot_captions
        y: "[first(pull for pull in present([grade(slot).pull_above, grade(slot).pull_from])) for slot in required]"
        style: hatched
        tone: slot_tones
      - kind: bars
        label: {en: Tug matched, ru: Назначенный буксир}
        when: matched_tugs > 0
        x: slot_captions
        y: "[tug.bollard_pull_tf if tug != null and given(tug.bollard_pull_tf) else null for tug in placed_tugs]"
        tone: '"pass"'

  - title: {en: Power of each slot and its tug, ru: Требуемая мощность и мощность буксира по позициям}
    when: worked(required_tugs) and power_is_tested
    x: {label: {en: Slot, ru: Позиция}}
    y: {label: {en: Power, ru: Мощность}, unit: kW, low: 0}
    series:
      - kind: bars
        label: {en: Required, ru: Требуется}
        x: slot_captions
        y: "[grade(slot).power_from for slot in required]"
        style: hatched
        tone: slot_tones
      - kind: bars
        label: {en: Tug matched, ru: Назначенный буксир}
        when: matched_tugs > 0
        x: slot_captions
        y: "[tug.power_kw if tug != null and given(tug.power_kw) else null for tug in placed_tugs]"
        tone: '"pass"'

  - title: {en: Slots and the tugs that fill them, ru: Позиции и занимающие их буксиры}
    when: worked(required_tugs) and not (pull_is_tested or power_is_tested)
    x: {label: {en: Slot, ru: Позиция}}
    y: {label: {en: Tugs, ru: Буксиры}, low: 0, high: 2}
    series:
      - {kind: bars, label: {en: Required, ru: Требуется}, x: slot_captions, y: 1, style: hatched, tone: slot_tones}
      - kind: bars
        label: {en: Tug matched, ru: Назначенный буксир}
        when: matched_tugs > 0
        x: slot_captions
        y: "[null if tug == null else 1 for tug in placed_tugs]"
        tone: '"pass"'
