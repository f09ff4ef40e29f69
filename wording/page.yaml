# The web page.
tagline: Check a ship against the rules
disclaimer: A calculation from the data given, not an approval by a classification society or a flag state.
unreachable: The service does not answer. What you entered is still here, and the vessel file can be downloaded.

token_needed: This service needs a token
token: Token
token_help: Ask whoever runs the service.
token_wrong: That token was not accepted.
continue: Continue

origin: "Opened: {file}"
origin_edited: "Opened: {file}, since edited. It downloads as JSON, with every value but no YAML comments."
discard: Your changes have not been downloaded. Discard them?
every_field: Show every field of a vessel file
as_of: Rules in force on
as_of_help: Today, if left empty.

"yes": "yes"
"no": "no"
range: "{low} to {high}."
range_above: Above {low}, up to {high}.
range_or_zero: 0, or {low} to {high}.
default: "If empty: {value}."
item: No. {number}
add: Add
remove: Remove
show_all: Show all {count}
there_are_none: There are none
needed: The check needs this.

check: Check
save_vessel: Download vessel file
save_report: Download PDF
busy.check: Checking…
busy.report: Writing the report…
busy.working: Loading…

about.pass: Every requirement that was assessed is met.
about.fail: At least one requirement is not met.
about.incomplete: There is not enough data to judge the vessel.
about.review: At least one finding needs a specialist's decision.
not_assessed: "Not assessed: {names}."
rules_as_of: Rules in force on {date}.
read_as: “{given}” was read as “{read}”.
actual: Value
limit: Limit
margin: Margin
fill_in: "Fill in:"
unusable: These data cannot be used
unreadable_help: The file was not opened, and the form is unchanged. Correct the file and open it again.
line: line {line}
unusable_help: The check could not run. Each link leads to the field to correct.

start: What do you want to know?
start_help: Choose a question. The page asks for the figures that it needs, and says where to find each one.
drop: >-
  Or drop a file anywhere on this page. It may be a ship's documents (PDF, Word, Excel, text), your fleet's spreadsheet,
  or a vessel file.
choose: Open a file
examples: Examples
resume: Continue with {name}
to_start: ‹ All questions and examples
whole_file: Everything in this file
change_questions: Choose more questions
ask_next: "Ask as well:"
draft_kept: Your draft is kept in this browser.
draft_not_kept: This browser cannot keep the draft, so download the vessel file before you leave.
draft_unsaved: It has not been downloaded.
clear: Clear the draft

found_in: From {document}.
date_form: Such as 15 May 2012
more_fields: More fields ({count})
fewer_fields: Fewer fields
which: Which do you mean by “{given}”?
which_because: Which do you mean by “{given}”? Note that {why}.
trade_names: Trade names
choose_to_add: Choose one to add…
already_listed: This one is already listed. Enter the sum of both amounts here.
add_another: Add another
add_point: Add a point
as_table: Show as a table
as_forms: Show as forms
row: row
open_row: Open all the fields of this row
back_to_table: ‹ Back to the table
paste: Paste from a spreadsheet
paste_here: Copy the cells in your spreadsheet, with or without their headings, and paste them here.
pasted_rows: "Rows pasted: {count}. Check which field each column goes to, and that its unit is the field's."
column: Field for column {number}
leave_out: Leave out
has_headings: The first row holds headings
match_columns: Choose a field for at least one column, and a different field for each.
add_rows: Add these rows
replace_rows: Replace the present rows
paste_at_row: Paste from row {row}
cancel: Cancel

busy.reading: Reading…
import.too_large: The page takes at most {size} MB at a time. Open fewer or smaller files, or use the command line.
import.drafted: Drafted from {files}
import.compare: >-
  Each figure shows its source, which the report cites unless you edit the figure. Compare them with the documents.
import.source: Read from {citation}
import.citation: "{where}: “{printed}”"
import.doubts: "In doubt: {count}. Choose a value, type it into its field, or dismiss the doubt."
import.no_doubts: Nothing is left in doubt.
import.in_doubt: The documents leave this in doubt. See the list above the form.
import.still_open: "Doubts about the documents that are still open: {count}"
import.use: Use {value}
import.which_fuel: Which fuel is it?
import.add_fuel: Add {value}
import.dismiss: Dismiss
import.fuel_in_doubt: >-
  Some of this year's fuel is still in doubt, and the rest alone would give too good a rating. Add or dismiss each
  amount in the list above the form.
import.ships: Choose a ship
import.ships_help: "Ships in these documents: {count}. Each has a draft of its own."
import.other_ships: ‹ Other ships in these documents
import.as_table: Read this file as a table of ships

fleet.columns: Match the columns
fleet.about: "{file}. Ships: {ships}. Columns read: {read} of {columns}."
fleet.which_sheet: Which sheet holds the fleet?
fleet.which_field: What does the column “{heading}” hold?
fleet.which_value: "What does “{word}” mean? Rows: {rows}."
fleet.which_constant: "{field}, for all ships"
fleet.constant_help: No column gives this fuel. Take it from the engine's NOx technical file.
fleet.undecided: Choose…
fleet.leave_empty: Treat as an empty cell
fleet.unsettled: "Questions still open: {count}. You can go on, but whatever depends on them will not be rated."
fleet.settled: No questions are open. Look over the columns below before you go on.
fleet.problems: The fleet cannot be rated yet. Use the lists on this page to settle the following.
fleet.column: Your column
fleet.read_as: Read as
fleet.in_doubt: In doubt, so left out
fleet.not_read: Left out
fleet.change: Change
fleet.automatic: Match by its heading
fleet.rate: Rate the fleet
fleet.save_map: Download the column map
fleet.as_document: Read this file as one ship's document
fleet.overview: Fleet overview
fleet.overview_help: >-
  Open a ship for its findings and report. Edits made there do not change this overview or the workbook.
fleet.checked: "{file}. Ships checked: {done} of {count}."
fleet.unusable: unusable row
fleet.remarks: Remarks
fleet.cii_review: The CII needs a review. Open the ship to see why.
fleet.failed: Not met
fleet.missing: Missing
fleet.save_workbook: Download the workbook
fleet.back: ‹ Back to the fleet
fleet.resume: Continue with the fleet
busy.workbook: Writing the workbook…

findings: Answer
welcome: Enter what you know. The answer appears here as you type, and names anything else that is needed.
stale: The data have changed since this answer.
about.nothing: No rule was run. Choose a question, or enter the data for one.
about.no_requirement: No requirement was judged, so this is neither a pass nor a failure.
applied: The form was changed. {changes}.
undo: Undo
more_in_table: The table below has {count} more.
all_findings: All findings
all: all
filter: Find a rule or subject
shown_of: Showing {shown} of {count}.
rule: Rule
subject: Subject
verdict: Verdict
calculation: Calculation
working: Charts and calculation
working_and_remedies: What would pass, charts and calculation
