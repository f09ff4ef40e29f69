# Problems in a review file.
too_large: the review file is larger than {most} MB
unknown_key: a review file has no such key
unknown_word: found {found}, which is not one of the choices
missing: this key is needed in every decision
string_too_long: the text is longer than {most} characters
too_long: the list has more than {most} items
list_type: found {found}, expected a list
model_type: found {found}, expected keys with values
not_text: found {found}, expected text
not_text.fix: put quotes round it
bad_format: found {found}, but this release reads format 1
bad_format.fix: upgrade shiprules if the file is in a later format
bad_date: found {found}, expected a date such as 2026-11-02
bad_number: found {found}, expected a whole number from 1 to 999999
number_taken: an earlier comment has the number {number}
number_taken.fix: give each comment its own number
not_a_file_name: found {found}, expected the name of a file with no folder
not_a_file_name.fix: put the logo beside the review file
logo_absent: the review file's folder holds no readable file {found}
logo_absent.fix: copy the logo into that folder
logo_unusable: the logo is not a PNG or JPEG picture of at most {megabytes} MB and {megapixels} megapixels
one_vessel: a review file belongs to one vessel, but several vessel files were given
one_vessel.fix: check each with its own review file

# Problems in deciding, commenting and saving.
blank: this must not be empty
no_finding: "{rule} gives no finding for this vessel"
no_finding.fix: use the same options as for the check, and name a rule that it lists
no_subject: "{rule} has no finding for {found}"
subject_needed: "{rule} has several findings, so the subject must be named"
cannot_settle: the decision “{word}” cannot settle a finding whose verdict is “{verdict}”
cannot_settle.fix: "this finding allows: {allowed}"
needs_reference: the decision “{word}” needs a reference
needs_reference.fix: name the certificate, test report or letter on which it rests
no_comment: there is no comment number {number}
cannot_edit: >-
  this entry cannot be written without changing others or making the file too large, so the file was left as it is
cannot_edit.fix: write out any YAML aliases in this list, or remove entries that are no longer needed
no_folder: the folder for the review file does not exist
locked: another program has been changing the review file for {seconds} seconds
locked.fix: try again when it has finished
cannot_lock: "cannot write in the review file's folder: {detail}"

# Why a decision is not in force.
no_basis: The entry has no basis for this finding, so it settles nothing. Make the decision again.
may_not_settle: A decision of this kind cannot settle a finding with this verdict.
no_reference: A decision of this kind needs a reference.
overridden: Another entry for this finding takes its place.
not_checked: The rule was left out of this check.
finding_gone: This check has no such finding.
changed: "Changed since the decision: {changes}."
more_changes: and {count} more
change.ship: the ship's {path} was {old} and is {new}
change.input: "{path} was {old} and is {new}"
change.figure: "{path} was {old} and is {new}"
change.item_added: item {new} was added to {path}
change.item_removed: item {old} was removed from {path}
change.removed: "{path} was removed"
change.edition: the edition was {old} and is {new}
change.verdict: the verdict was {old} and is {new}
figure.actual: the actual value
figure.limit: the limit
absent: absent

# Draft comments.
draft.fail: "{title}: the requirement is not met. {detail}. Please revise the submission."
draft.rejected: "{title}: rejected. {detail}. Please revise the submission."
draft.incomplete: "{title}: the check cannot be completed. Please provide {detail}."
draft.review: "{title}: {detail}. Please correct the figures or explain them."

# The review in every output.
decision.accepted: accepted
decision.equivalent: equivalent
decision.exempt: exempt
decision.rejected: rejected
status.in_force: in force
status.lapsed: lapsed
status.not_checked: not checked
status.overridden: overridden
status.open: open
status.closed: closed
in_force: "Decision: {decision}{author}. The finding counts as {outcome}."
not_in_force: "Decision not in force ({status}): {decision}{author}."
reason: "Reason: {text}"
reference: "Reference: {text}"
reply: "Reply: {text}"
comment: Comment {number} ({status})
comments: Comments
drafts: Draft comments (`shiprules comment --drafts` adds them)
unused: Decisions that were not used
lapsed_decisions: Lapsed decisions
outcome: "Outcome: {outcome} ({tally})"
outcome_change: "Outcome: {old} → {new}"
tally: "decisions in force: {in_force}, lapsed: {lapsed}, open comments: {open}"
no_drafts: No finding needs a new comment.

# The report.
document.number: Document number
document.revision: Revision
document.organisation: Organisation
document.reviewer: Reviewer
document.submitter: Submitted by
document.examined: Documents examined
document.logo: Logo
document.vessel: Vessel
header.revision: rev. {revision}
header.outcome: "Outcome: {outcome}"
header.verdict: "Computed: {verdict}"
outcome_heading: "Outcome of the review:"
computed_heading: "Computed verdict, before any decision:"
not_a_certificate: The outcome counts the reviewer's decisions and comments. This report is not a certificate.
decisions: The reviewer's decisions
comment_sheet: Comment sheet
general: General
file_hash: Review file, SHA-256
column.no: No.
column.finding: Finding
column.computed: Computed
column.decision: Decision
column.grounds: Reason and reference
column.counts_as: Counts as
column.comment: Comment
column.reply: Submitter's reply
column.state: Status

# The web page.
invitation: Are you reviewing this submission?
start: Start a review
open: Open a review file
end: Discard the review
discard: The review has changes that have not been downloaded. Discard them?
heading: Review
save: Download review file
save_report: Download report
kept: The review is kept in this browser, and stays when you open the next revision.
unsaved: Its latest changes have not been downloaded.
busy: Recording…
no_vessel: This is a review file. Open the vessel file first, and then this one.
not_opened: "{file} was not opened."
document: Document details
examined_help: One document on each line.
choose_logo: Choose a logo
remove_logo: Remove the logo
logo_help: A PNG or JPEG picture of up to 2 MB.
logo_kept: The review file holds only the name {file}, so keep that picture in the same folder.
logo_wanted: The review file names the logo {file}. Choose that picture to have it in the report.
to_settle: not settled
settle: Settle…
settle_named: Settle {name}
decide: Make a decision
decide_again: Decide again
counts_as: counts as {outcome}
about.accepted: You have examined it and are satisfied
about.equivalent: The requirement is met in another way
about.exempt: The ship is exempt from the requirement
about.rejected: You do not accept it
field.reason: Reason
field.reference: Reference
field.by: Decided by
reference_help: The certificate, test report or letter. An equivalence or an exemption needs one.
record: Record the decision
withdraw: Withdraw the decision
withdraw_sure: Withdraw this decision? Its reason and reference are removed from the review.
comment_on: Comment on this finding
general_comment: Add a general comment
add_comment: Add the comment
no_comments: There are no comments.
offered: Draft comments ({count})
offered_help: These findings wait for the submitter. A draft is not part of the review until you add it.
add_drafts: Add all the drafts
reword: Change the wording
save_wording: Save the wording
save_reply: Save the reply
close: Close the comment
reopen: Reopen the comment
changes: Changes since the previous revision
choose_previous: Load the previous revision
previous_help: Choose its vessel file, or the PDF report that was issued for it.
compared_with: Compared with {file}.
not_compared: "{file} cannot be compared."
changed_verdicts: Changed verdicts
changed_figures: Other findings that changed ({count})
changed_inputs: Changed inputs
none: None.
no_such_finding: no such finding
other.as_of: That revision was checked against the rules in force on {old}.
other.ruleset: That revision was checked with another version of the rules.
