# Tries every item of a rule against every class of its family, for the rules that name the highest class.
expects:
  members: all the items of the rule
  family: the classes of the standard, highest first
  meets: whether the item meets the requirement

steps:
  is_covered:
    hidden: true
    formula: true
  needs_approval:
    hidden: true
    formula: false
  is_decided:
    hidden: true
    formula: known(is_covered) and is_covered and known(meets)
  falls_short:
    hidden: true
    formula: is_decided and not meets
  is_open:
    hidden: true
    formula: not is_decided or not known(needs_approval) or needs_approval
  first_short:
    hidden: true
    formula: first(each.name for each in members if rework(falls_short, member=each))
  first_open:
    hidden: true
    formula: first(each.name for each in members if rework(is_open, member=each))
  class_trial:
    hidden: true
    formula: record(short=first_short, open=first_open if first_short == null else null)
  class_trials:
    hidden: true
    formula: from_items([[each, rework(class_trial, checked_class=each)] for each in family])

not_checked:
  - Any part of the hull that the vessel file does not list
  - The ice classes of the Russian Register
