# What every rule on a tanker's escort shares: which calls are its own, and how the booked escort is judged.
#
# A rule gives two figures. `required` is enough on every reading of its source, and `least` is what every reading asks
# for. A call passes only on what its tugs are sure to give, and fails only if the most that they could give is too
# little.
#
# An escort rule lists its places under `escort_places`, and has no step `port_names`. That step would tell the other
# rules that the berthing tugs at these places are checked.
expects:
  best_figure: the most that a tug can add to the escort
  booked_words: the words for what the escort tugs give together
  escort_places: the names of the places where the rule applies
  least: what every reading of the source asks for
  least_words: the words for that
  place_words: the name of the waters, for messages
  required: what is enough on every reading of the source
  required_words: the words for a booking that gives it
  sure_figure: what a tug is sure to add to the escort

uses: [port/names, port/other_calls, port/tankers]
runs_on: port_calls
for_each: {call: port_calls}
where: given(call.port) and fold(call.port) in spellings(escort_places)

steps:
  names_of_other_ports:
    hidden: true
    formula: '[other.value for other in across("port", "port_names") + across("port", "escort_places")]'
  unknown_port_words:
    text: >-
      This call's escort was not checked, because no rule knows the port “{call.port}”. If the port lies in these waters
      ({place_words}), name it “{escort_places[0]}”; otherwise ask its authority whether an escort is required.

  escort_tugs:
    hidden: true
    formula: "[tug for tug in call.tugs if given(tug.escort) and tug.escort]"
  possible_escort_tugs:
    hidden: true
    formula: "[tug for tug in call.tugs if not given(tug.escort) or tug.escort]"
  booked:
    label: Tugs booked as escorts
    symbol: n
    formula: sum(sure_figure(tug) for tug in escort_tugs if known(sure_figure(tug)))
  best:
    hidden: true
    formula: sum(best_figure(tug) for tug in possible_escort_tugs)
  least_within_reach:
    label: The most lenient reading can be met
    detail: true
    sheet: value
    cases:
      - when: known(best)
        formula: best >= least
        because: it asks for {least_words}, and the tugs that are or may be escorts give at most {best}
      - formula: true
        because: a tug's figure is not given
  facts_of_tugs:
    hidden: true
    formula: "[[tug.escort, best_figure(tug)] for tug in possible_escort_tugs]"

  # A rule may replace these three with its own sentences.
  no_pass:
    label: Why a full escort still needs a person
    detail: true
    formula: null
  why_readings_differ:
    text: The source can be read in more than one way for this ship.
  shortfall_words:
    cases:
      - when: escort_tugs == []
        text: No tug is booked as an escort. Book {required_words}.
      - text: The escort booked has {booked_words}. Book {required_words}.

require: booked >= required

verdict_lists:
  # A rule replaces this with the verdicts that it gives without looking at the tugs. Each row that needs an input
  # stands after a row that asks for it, so that a submitter is not asked for what may turn out not to matter.
  scope: []
  ask_for_deadweight:
    - {when: not given(hull.deadweight_t), verdict: incomplete, missing: hull.deadweight_t}
  ask_for_tank_contents:
    - {when: not given(call.tank_contents), verdict: incomplete, missing: call.tank_contents}
  only_with_oil:
    - include: ask_for_tank_contents
    - when: call.tank_contents != "oil"
      verdict: not_applicable
      message: The rule asks for an escort only when the ship carries oil in bulk, and on this call it carries none.

verdicts:
  - {when: not given(ship_type), verdict: incomplete, missing: ship_type}
  - when: not (is_oil_tanker or is_gas_ship) and given(call.tank_contents) and call.tank_contents == "oil"
    verdict: review
    message: The ship is not a tanker, yet it carries oil in bulk. Barges have escort rules of their own.
    settled_by: Correct the ship's type, or ask the authority which escort this ship needs.
  - when: not (is_oil_tanker or is_gas_ship)
    verdict: not_applicable
    message: The rule is for tankers, and this ship is neither an oil tanker nor a gas carrier.
  - include: scope
  - when: call.escort_waiver
    verdict: review
    message: >-
      The ship relies on an exemption, an approved alternative or the authority's leave, so its escort was not judged.
    settled_by: A reviewer must see the document that grants it, and record the decision.
  - needs: [required, least]
  - when: not given(call.tugs)
    show: met
    verdict: incomplete
    missing: call.tugs
    message: The tugs for this call are not stated. Book {required_words}, and list the booking in the file.
  - when: met and no_pass != null
    verdict: review
    message: The escort booked has {booked_words}, which meets the figure that is checked here.
    settled_by: Have the authority or the pilot confirm the escort.
  - when: met
    verdict: pass
    message: The rule asks for {required_words}, and the escort booked has {booked_words}.
  - when: not least_within_reach
    verdict: fail
    message: "{shortfall_words}"
  - when: not known(facts_of_tugs)
    verdict: incomplete
    missing: facts_of_tugs
    message: >-
      The rule asks for {required_words}. To check this, the file must say of each tug whether it is an escort, and give
      the figure that the rule tests.
  - verdict: review
    message: "{shortfall_words} The booking may still be enough. {why_readings_differ}"
    settled_by: Complete the booking, or have the authority confirm it as it stands.

notes:
  - when: worked(required) and no_pass != null
    text: "{no_pass}"
  - when: verdict == "pass"
    text: That each escort tug is registered, approved or fit as the rule asks is the submitter's own statement.
  - text: "Source: {source}. The current text, the authority and the pilot prevail."

not_checked:
  - Changes to the rule since this edition
  - Berthing tugs, speed limits, tethering, crews, equipment and reporting
  - That each escort tug is registered, approved or fit as the rule asks
  - Barges, which have rules of their own

sheet:
  main: [required, booked, least_within_reach]
