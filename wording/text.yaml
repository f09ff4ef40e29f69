# The text that commands print.
heading: "{vessel}, as of {as_of}"
read_as: "{path}: “{given}” was read as {read}"
verdict: "Verdict: {verdict} ({tally})"
binding_verdict: "Verdict of the statutory, class and port rules and standards alone: {verdict}"
none_judged: none was judged
figures_in_doubt: Some figures in the file contradict each other, so the other findings may be wrong.
weakest_part: Of the checks made, the weakest part is “{part}”, with a margin of {margin} ({check}).
weakest_in_doubt: Some checks have no result, so another part may be weaker.
weakest_unknown: No strength check has a result, so the weakest part is not known.
nothing_judged: nothing was judged
not_assessed: "Not assessed: {rules}"
nothing: nothing
limit: limit {limit}
with_margin: "{text}, margin {margin} %"

would_take: "What it would take to pass (each change on its own, with all other inputs unchanged):"
at_least: "{input}: at least {value}, now {current}."
at_most: "{input}: at most {value}, now {current}."
passes_now: "{input}: passes as it is, at {current}."
no_value_passes: "{input}: no value in its range passes."
search_stopped: "{input}: the search stopped at its limit of evaluations before it found a passing value."
unsearched: >-
  The search for remedies stopped at its limit. Failed findings not searched in full: {count}. Use shiprules solve for
  any of them.
makes_worse: "This change makes these findings worse: {findings}."
held_fixed: Every other input was held fixed.

inputs: Inputs
steps: Steps
when: when {condition}
otherwise: otherwise
not_checked: "Not checked: {items}."
no_finding: The rule gives no finding for this vessel.

changed_inputs: Changed inputs
changed_options: Changed date or rules
regressions: Worse
improvements: Better
other_changes: Other changes
absent: absent
inputs_not_known: The inputs differ, but a saved result does not hold them.
no_change: No finding changed.
overall: "Verdict: {old} → {new}"
was: was
is_now: now
no_such_finding: no such finding

verdicts: Verdicts, in order
needs: needs {needs}
requirement: "Requirement: {test}"
in_force: In force from {day}.
always_in_force: In force on every date.
