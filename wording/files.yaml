# Why an output cannot be written.
cannot_write: "cannot be written: {cause}"

is_folder: it is a folder
is_folder.fix: name a file
no_folder: there is no folder {folder}
no_folder.fix: create it, or choose another place
not_ordinary: it is not an ordinary file
not_ordinary.fix: name a file
is_input: it is an input of this run
is_input.fix: choose another name for the output
exists: the file exists
exists.fix: choose another name for the output
other_kind: the file exists and is not {kind} written by shiprules
other_kind.fix: choose another name for the output, or delete this file first
in_use: it is open in another program, or you may not replace it
in_use.fix: close it, or choose another name
system: "{detail}"
system.fix: check the folder's permissions and space, or choose another place

out_is_report: both the result and a report would be written to this file
out_is_report.fix: give --out another name
two_reports: two reports would be written here
two_reports.fix: use different names

kind.catalogue: a catalogue of translations
kind.pdf: a PDF report
kind.html: an HTML report
kind.pdf_book: a rule book in PDF
kind.html_book: a rule book in HTML
kind.text: a result as text
kind.json: a result in JSON
kind.sarif: a result in SARIF
kind.junit: a result in JUnit XML
kind.results: a file of fleet results
kind.column_map: an unedited column map of this table
