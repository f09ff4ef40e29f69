# Page one.
title: Compliance check report
summary: Summary
as_of: As of
overall.pass: Every requirement that was assessed is met.
overall.fail: At least one requirement is not met.
overall.incomplete: The data given is not enough to decide.
overall.review: A person must decide.
overall.nothing: No requirement was judged.
not_assessed: "Not assessed:"
finding: Finding
actual: Actual
limit: Limit
unit: Unit
margin: Margin
verdict: Verdict
parts: The parts and their least margins
part: Part
governing_check: Check with the least margin
not_passed: "Not passed:"
none_judged: none was judged
kind.doubt: Figures in doubt
kind.binding: Statutory, class and port rules, and standards
kind.methods: Published methods, which are not statutory or class requirements
kind.own: The submission's and the organisation's own criteria
others: The rule's other findings are in
and_more: and {count} more
declared_figures: Declared figures
figure: Figure
declared: Declared
recomputed: Computed
tolerance: Tolerance
difference: Difference
agrees: agrees
shortened: … [shortened by {count} characters]
shortened_notice: >-
  Some long texts are shortened in this report, and marked so. The vessel file and the result hold them whole.
lines_left_out: "This list is shortened. Further lines, which the vessel file holds: {count}."
remedies: What it would take
held_fixed: Each change is taken alone, with every other input held fixed.
to_do: To supply or decide
supply: "Supply:"
decide: "Decide:"
not_applicable: Not applicable
not_a_certificate: >-
  This report is a calculation from the data submitted. It is not a certificate, and no classification society or flag
  administration has approved it.

# Every page.
footing: Not a certificate · vessel {vessel} · rules {rules}
page: Page
of: of

# A finding.
whole_vessel: The vessel as a whole
edition: edition
missing: "All that is missing:"
inputs: Inputs
assumed: assumed
working: Working
with: with
since: since
as_in: As in
steps_count: "steps: {count}"
chart_in: The chart is in
chart_error: Part of the chart could not be drawn.
comparison: Comparison
requirement: Requirement
met: ✓ met
not_met: ✗ not met
not_compared: not compared
decided_by: The verdict is “{verdict}” since
not_checked: "Not checked:"
in_brief: Other findings in brief
in_brief_why: "There are too many findings to show every calculation. This command prints them all:"
brief_figures: "{actual} (limit {limit})."

# The calculation sheet.
must_be.<=: "{actual} must not exceed the limit."
must_be.<: "{actual} must be below the limit."
must_be.>=: "{actual} must be at least the limit."
must_be.>: "{actual} must be above the limit."
all_criteria: Every criterion below must be met.
formulas: "formulas:"
vessel: Vessel
inputs_in: as in
other_inputs_in: the others are in
clauses_of: paragraphs are those of {document}
terms: Terms
worked_in: Worked in
working_for: Working for
other_formulas_in: the other formulas are as in
numerical: found by a numerical method
not_known: not known
items: Items
members: "{list} ({name} is worked above)"
all_subjects: All findings of this rule
inputs_abridged: "Not every input fits in the table. This command prints each finding's sheet:"
rows_left_out: "further rows, which the result holds: {count}"
steps_left_out: "Further steps, which `shiprules explain` prints: {count}."
more_in_result: The result holds {count} more.
for_example: "For example, {number}:"
against: "{actual} (limit {limit})"
inputs_missing: Some inputs are missing.
supply_these: "Supply: {fields}."
to_settle: "To settle it:"
pass_rests_on: "Conditions of the pass:"
assumed_inputs: "These inputs were not in the file, and were assumed: {inputs}."
source_doubts: "An error in these steps, whose source is in doubt, could change the verdict:"
sheet_key: >-
  Angles are in degrees. ▸ marks the table row used, and ″ the same clause as above. Inputs are from the submitted file,
  unless they are marked “assumed” or with *. The standing of a rule's formulas is given under its title:

# Formulas.
word.min_of: least of
word.max_of: greatest of
word.solution: the least {unknown} at which {test}
word.and: and
word.or: or
word.not: not
word.if: if
word.else: otherwise
word.met: the requirement is met
word.not_met: the requirement is not met
word.given: given
word.known: known
word.assume: given or assumed
word.rework: reworked
word.any: any
word.all: all
word.first: first
word.len: count
word.where_least: where least
word.where_greatest: where greatest
word.records: "records: {count}"
word.for: for

# The closing record.
record: Record and signatures
notes: Notes in the submitted file
how_read: How the file was read
given: given as
sources: Sources of the figures
sources_key: As the submitted file records them. A figure that is not listed was entered or changed by hand.
sources_field: Field
sources_value: Value
sources_document: Document
sources_printed: As printed
place.page: page
place.line: line
place.paragraph: paragraph
place.table: table
place.row: row
read_as: read as
key: Key
key_text: >-
  Angles are in degrees. ▸ marks the table row used, and ″ the same clause and standing as above. An input marked
  “assumed” was not in the file. A step that is not from the rule's primary text says so:
basis: What was checked
only: Limited to
pinned: Editions chosen by the user
file_hash: Submitted file, SHA-256
vessel_hash: Vessel data as read, SHA-256
ruleset_hash: Rule set {version}, SHA-256
pack: Rule pack
stand_ins: "A rule pack stands in for these built-in rules, which were not checked: {rules}."
verify: "The PDF of this report carries the submitted file, the options and the result. To recompute the result, run:"
prepared: Prepared by
reviewed: Reviewed by
signer: Name and position
signature: Signature
date: Date

# The PDF.
attachment.review: The review file
attachment.vessel: The vessel file as submitted
attachment.options: The options of the check
attachment.result: The result of the check
browser_not_found: "{variable} names {program}, which is not a program on this machine"
browser_failed: the browser {program} could not print the PDF
browser_fix: put the full path of Edge, Chrome or Chromium in {variable}, install Pango, or use the HTML report
pango_absent: a PDF needs the Pango library, which could not be loaded
pango_install: install it with `{command}`, or use the HTML report, which does not need Pango
pango_install_unknown: >-
  install your system's Pango package, 1.44 or later, or use the HTML report, which does not need Pango
