# A fleet's run, and the workbook of its results.
unusable: unusable
done: "Ships: {ships} ({counts}). Results: {out}"
stopped: Stopped; no results were written.
more_remarks: Only the first {most} messages are shown; every problem is in the results.

jobs: expected a whole number of processes, at least 1
worker_lost: a worker process ended abruptly, perhaps for lack of memory; try fewer jobs
unknown_format: expected a name that ends in .jsonl, .csv or .xlsx
folder_in_use: the folder already holds PDF files; name a new or empty one
folder_unusable: reports cannot be written to this folder

sheet.summary: Summary
sheet.findings: Findings
sheet.run: Run

column.row: Row
column.vessel: Vessel
column.verdict: Verdict
column.failed: Not met
column.incomplete: Missing data
column.to_review: To be decided
column.not_assessed: Not assessed
column.problems: Problems
column.binding: Binding verdict
column.rule: Rule
column.edition: Edition
column.subject: Subject
column.actual: Actual
column.comparison: Comparison
column.limit: Limit
column.unit: Unit
column.margin_pct: Margin, %
column.missing: Missing
column.message: Message
column.item: Item
column.value: Value

run.as_of: Rules as of
run.version: Version of the rules
run.sha256: SHA-256 of the rules
run.ships: Ships
run.notice: Notice

column.eexi: Attained EEXI
column.eexi_required: Required EEXI
column.eexi_verdict: EEXI verdict
column.eexi_pair: EEXI / required
column.power_limit_kw: Power limit needed, kW
column.limit_short: Limit to, kW
column.cii: CII
column.cii_year: CII year
column.cii_rating: CII rating
column.outlook: CII outlook
column.plan_year: Corrective plan due after
no_limit_helps: none helps
done_unsaved: "Ships: {ships} ({counts}). For every finding and what was not assessed, add --out results.xlsx"
more_remarks_unsaved: Only the first {most} messages are shown.
