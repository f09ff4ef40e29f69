# Names, numbers and dates that were copied twice or never filled in.
steps:
  # The reader itself refuses a repeated name in every other list.
  repeated_tug:
    hidden: true
    formula: >-
      first(record(call=position, tug=tug.name) for position, call in numbered(port_calls) if given(call.tugs)
      for index, tug in numbered(call.tugs) if given(tug.name)
      and any(given(other.name) and is_same_name(other.name, tug.name) for other in call.tugs[:index]))
  is_same_name:
    of: [one, other]
    hidden: true
    formula: >-
      latin_look(one) == latin_look(other)
      or (fold(one) != "" and (fold(one) == fold(other) or fold(latin_look(one)) == fold(latin_look(other))))
  # Punctuation and case are kept here, because elements such as "L 1.1" and "L 11" are different.
  repeated_element:
    hidden: true
    formula: >-
      first(other[1] for one, other
      in pairs(sorted([[latin_look(each.name), each.name] for each in midship_section.elements if given(each.name)]))
      if one[0] == other[0])
  duplicate_name:
    cases:
      - when: given(port_calls) and repeated_tug != null
        text: port_calls[{repeated_tug.call}].tugs lists “{repeated_tug.tug}” twice, so one tug may be counted as two.
      - when: given(midship_section.elements) and repeated_element != null
        text: midship_section.elements lists “{repeated_element}” twice, so one element may be counted as two.
      - formula: null

  imo_placeholder:
    cases:
      - when: imo_number == "0000000"
        text: imo_number is 0000000, which is a placeholder. Leave it out if the ship has no number.
      - formula: null

  building_days:
    hidden: true
    formula: days_between(dates.contract, dates.delivery)
  placeholder_in_words:
    of: [path, day]
    text: "{path} is {day}, which looks like a placeholder or like a bare year typed into a spreadsheet's date cell."
  # A spreadsheet shows 0 as a day of 1900, and a bare year as a day of 1905.
  build_dates:
    cases:
      - when: given(dates.contract) and (dates.contract < date("1906-01-01") or dates.contract >= date("2099-01-01"))
        text: '{placeholder_in_words("dates.contract", dates.contract)}'
      - when: given(dates.keel_laid) and (dates.keel_laid < date("1906-01-01") or dates.keel_laid >= date("2099-01-01"))
        text: '{placeholder_in_words("dates.keel_laid", dates.keel_laid)}'
      - when: given(dates.delivery) and (dates.delivery < date("1906-01-01") or dates.delivery >= date("2099-01-01"))
        text: '{placeholder_in_words("dates.delivery", dates.delivery)}'
      - when: given(dates.contract) and dates.contract < date("1950-01-01")
        text: dates.contract is {dates.contract}, which is before 1950.
      - when: not (given(dates.contract) and given(dates.delivery))
        formula: null
      - when: building_days <= 31
        text: dates.delivery, {dates.delivery}, is within a month of dates.contract, {dates.contract}.
      - when: building_days > 10958
        text: dates.delivery, {dates.delivery}, is more than 30 years after dates.contract, {dates.contract}.
      - formula: null
