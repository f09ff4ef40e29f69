# Why a vessel file or a fleet table cannot be used, and how to fix it.
unexpected: found {found}, expected {expected}
refused: found {found}, which this field does not take ({detail})

found.huge: a number of more than 60 digits
found.nothing: nothing
found.object: an object
found.list: a list
found.other: a value of type {type}

expected.number: a number
expected.integer: a whole number
expected.boolean: true or false
expected.text: a text
expected.date: a date such as 2015-03-01, 01.03.2015 or 1 March 2015
expected.choice: one of {choices}
expected.object: an object of keys and values
expected.map: an object of keys and values
expected.list: a list
expected.any: a finite number, a text, true or false

range.closed: "{kind} from {low} to {high}{unit}"
range.above: "{kind} above {low} and up to {high}{unit}"
range.or_zero: 0, or {kind} from {low} to {high}{unit}
range.ge: at least {limit}
range.gt: more than {limit}
range.le: at most {limit}
range.lt: less than {limit}

number.ambiguous: >-
  found {found}, which is ambiguous: write {whole} if the mark separates thousands, or {decimal} if it is a decimal mark
  and you mean a number between {below} and {above}
date.ambiguous: "found {found}, which is ambiguous: the day or the month may come first; write {first} or {second}"
date.impossible: found {found}, but the calendar has no such day
choice.unclear: "found {found}, which is ambiguous: {why}"
text.broken: found {found}, which is not valid Unicode; check the file's encoding
list.gap: the item is empty, expected {expected}; fill it in, or remove it and move the later items up
format.later: the file is in format {found}, later than format {known}, which this version reads; upgrade shiprules

key.unknown: unknown key
key.not_text: a key must be a text
key.required: required but absent, expected {expected}
key.duplicate: duplicate key, first given on line {line}; keep one
key.same: "duplicate key: it means {key}, as {first} does; give one value for both"

fix.nearest: did you mean {name}?
fix.choose: "candidates: {choices}"
fix.elsewhere: did you mean {paths}?
fix.see_init: "`shiprules init GROUP` lists the fields"
fix.quote: put it in quotes
fix.unit: check the unit
fix.number_alone: write the number alone, in the key's unit
fix.became_date: a spreadsheet may have turned the number into a date
fix.list: put the items in [ ], or in YAML start each with a dash

file.missing: there is no such file; check the path
file.folder: this is a folder; name a vessel file, or check the whole folder with `shiprules fleet`
file.forbidden: there is no permission to read it
file.unreadable: "cannot be read: {detail}"
file.empty: the file is empty; `shiprules init GROUP` prints a blank file to fill in
file.not_a_vessel: >-
  found {found}, expected one vessel as a JSON or YAML object; for a table of ships use `shiprules fleet`
file.zip: this is a workbook or an archive, not JSON or YAML; for a workbook use `shiprules fleet`
file.old_office: this is an old or password-protected Office file; save it as a plain .xlsx and use `shiprules fleet`
file.pdf: this is a PDF, not a vessel file; to check a report use `shiprules verify`
json.syntax: "not valid JSON: {detail}; check the commas, quotes and brackets at this place"

encoding.assumed: not UTF-8, so {encoding} was assumed; if names look wrong, give the encoding with --encoding
encoding.broken: some bytes are not valid {encoding}; save the file as UTF-8, or give its encoding with --encoding
encoding.unknown: found {found}, expected an encoding such as utf-8, utf-16, windows-1251 or windows-1252

limit.bytes: larger than {most} MB, the limit for one vessel
limit.depth: nested more than {most} deep
limit.items: found {count} items, expected at most {most}
limit.values: holds more than {most} values
limit.problems: only the first {most} problems are listed; correct them and check again
custom.value: a finite number, a text, true, false, a list, or an object whose keys are texts

cell.error: found the spreadsheet error {found}; correct the formula or clear the cell
cell.not_calculated: the formula has no stored result; open the workbook in a spreadsheet program and save it
cell.zero_not_calculated: >-
  the formula was never calculated, and its stored 0 is a placeholder; recalculate the workbook in a spreadsheet program
  (in LibreOffice, with Ctrl+Shift+F9) and save it
cell.merged: the cell is merged with others; unmerge them and give each ship one row
cell.no_heading: "found {found} in a column with no heading; give the column a path, or # to leave it out"
cell.empty_list: "[] for none, or an empty cell; items have columns of their own"
cell.list_said_empty: the list is also given as [], which means none; clear one of the two

row.width: "cells: {found}, headings: {expected}; look for a lost delimiter, or for a comma that needs quotes"
row.open_quote: a quote is opened and not closed; close it, or double a quote that is part of the text
row.long_cell: a cell is longer than {most} characters

heading.no_name: no column has this heading; every ship needs a name
heading.not_a_path: expected a path such as hull.deadweight_t or machinery.main_engines[0].mcr_kw
heading.not_a_field: expected the path of one value, such as {example}
heading.duplicate: "duplicate heading: column {column} fills the same field; keep one"
fix.note_column: "to leave a column out, start its heading with #"
fix.either: "{one} ({other})"

table.empty: no vessels were found in it
table.no_header: >-
  no header in the first {rows} rows; expected a table under headings such as name and hull.deadweight_t, JSON Lines, or
  a folder of vessel files
table.ship_above_header: this row looks like a ship, but is above the header in row {row}; move it below, or delete it
table.two_headers: a second header that differs from the one in row {row}; keep one table in the file
table.totals_skipped: "rows of totals were skipped: {rows}"
table.units_skipped: "rows of units were skipped: {rows}"
table.other_unit: >-
  the row of units gives {found}, but this column is read in {unit}; convert its figures, and write {unit} here
table.one_vessel: >-
  this is not a table or JSON Lines; for one vessel file use `shiprules check`, for several name their folder
table.not_a_file: a fleet is read twice, so it cannot come from a pipe or a device; save it to a file
table.not_a_fleet: found {found}, expected a path, or a sequence of vessels
folder.others: "entries skipped because they are not .json or .yaml files: {count}"

workbook.damaged: not a readable .xlsx workbook ({detail}); save it again as .xlsx or CSV
workbook.vast: it unpacks to {size} MB, over the limit of {most} MB for a workbook of its size; save the sheet as CSV
workbook.vast_part: its part {name} unpacks to more than {most} MB; save the sheet as CSV
workbook.area: the sheet spans more than {rows} rows or {cells} cells; delete its unused rows and columns
workbook.merged: more than {most} cells are merged; unmerge them
workbook.strict: >-
  it is saved as Strict Open XML, which cannot be read; save it as an ordinary Excel Workbook (.xlsx) or as CSV
workbook.not_calculated: >-
  the workbook was saved without calculating its formulas, so their results may be out of date; recalculate and save it
workbook.lists_skipped: "sheets of drop-down lists were skipped: {sheets}"
workbook.several_fleets: several sheets hold fleets ({sheets}); join them, or hide all but one
workbook.no_sheet: the column map names the sheet "{name}", but the visible sheets are {sheets}
workbook.others_skipped: 'the sheet "{name}" was read, and these were not: {sheets}'
workbook.other_format: >-
  in an .xls or .ods workbook, a cell with an error such as #DIV/0! reads as empty and 95 % reads as 0.95; if it has
  such cells, save it as .xlsx
workbook.other_damaged: not a readable .xls or .ods workbook; save it again as .xlsx or CSV
workbook.other_too_large: >-
  the workbook is damaged, or is over the limit of {size} MB or {cells} cells for .xls and .ods; save it as .xlsx or CSV
workbook.encrypted: the workbook is protected by a password; save a copy without one
table.titles_skipped: "rows with only one cell were skipped as titles or notes: {rows}"
table.too_wide: the table has more than {most} columns; delete those that are not needed
table.too_many: found {count} ships, and the page takes at most {most}; check this table with `shiprules fleet`
table.map_without_table: a column map is for a CSV file or a workbook, and this fleet has no columns
limit.map_bytes: larger than 1 MB, the limit for a column map
fix.write_map: for other headings, write a column map with --write-map and fill it in
fix.map_sheet: a column map can also choose one, with `sheet:`
table.ships_in_columns: >-
  the ships stand in columns; give each ship a row, or draft their vessel files with `shiprules import`
table.pdf: >-
  this is a PDF, not a table; `shiprules import FILE --out FOLDER` drafts a folder of vessel files from a list of ships
