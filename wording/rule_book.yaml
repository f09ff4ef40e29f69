# The rule book, which `rules show --pdf` and `--html` write.
title: shiprules rule book
kicker: Rule book
footing: shiprules {version} · rules {rules}
purpose: >-
  This book is printed from the rule files that the checks run, so that you can proofread them against their sources. It
  is not the official text, and no class society or flag has approved it.
how_to_read: >-
  Words in square brackets name an input or a quantity that is defined under Formulas. A(i) is the quantity A of the
  item or table row i, and Table 1(x, A) is the cell in the row for x and the column A. In a message, ⟨ | ⟩ encloses the
  wordings that it can take. Angles are in degrees.
standings: The mark beside a clause says how far the entry has been checked.
scope: Scope
in_force: Edition {edition}, in force from {day}.
always_in_force: Edition {edition}, applied on every date.
other_editions: "Other editions, not printed here: {editions}."
scope.runs_on: The rule is assessed when the vessel file has
scope.subjects: It gives one finding for each of
scope.where: It gives a finding only if
scope.date: The edition is chosen by
not_checked: "Not checked:"
requirement: Requirement
rows.verdicts: "Verdicts: the first line that fits decides"
rows.otherwise: If the rule is asked for and has nothing to check
rows.left_out: If the rule is asked for and leaves an item out
condition: Condition
outcome: Verdict and message
always: Always
any_other_case: In any other case
needs: "The finding is incomplete without:"
compared_figures: the figures that the requirement compares
asks_for: "It asks for:"
figure: "The figure reported:"
if_met: if the requirement is met, and otherwise
formulas: Formulas
if: if
else_if: or else, if
else: otherwise
shared_steps: These formulas are printed above, under the numbers given. Their terms take this rule's own definitions.
inputs: Symbols of inputs
tables: Tables
table: Table {number}
printed_above: printed above
notes: Notes added to a finding
note: Note
part_of: "{whole}: {part}"
with_unit: "{label}, {unit}"

band.any: any
band.at_least: "{edge} and above"
band.above: above {edge}
band.at_most: up to and including {edge}
band.below: less than {edge}

word.is: is
word.not_is: is not
word.one_of: is one of
word.not_one_of: is none of
word.in: is in
word.not_in: is not in
word.given: is given
word.not_given: is not given
word.has_a_value: has a value
word.has_no_value: has no value
name.as_of: Date of the check
name.verdict: Verdict
name.edition: Edition
name.source: Source
function.interpolate: linear interpolation
function.interpolate_band: interpolated across its band
function.solve: least value that satisfies
function.worked: was calculated
function.missing: ask for
function.record: set of
function.present: those with a value
function.findings: findings of
function.step_of: taken from the rule
function.join: listed
function.year: year

one_path: the PDF and the HTML page would be written to the same file
one_path.fix: give each its own name
one_edition: an edition can be chosen only for a single rule
one_edition.fix: name a rule, or leave out `--edition`
