# `shiprules import`: why a document is not read, why a figure is left out, and notes on a figure that is taken.
refused.no_documents: name at least one document
refused.empty: the file is empty
refused.folder: this is a folder; name the documents in it
refused.bytes: >-
  the file is larger than {most} MB, the limit for a document; save only the pages or sheets with the ship's data
refused.unpacked: the file unpacks to more than {most} MB; save only the pages or sheets with the ship's data
refused.pages: the document has more than {most} pages; save only the pages with the ship's data
refused.cells: the document has more than {most} cells; save a part of it, or check a large table with `shiprules fleet`
refused.ships: the table has more than {most} rows of ships; split it, or check it with `shiprules fleet`
refused.time: the file was not read within {most} seconds; save only the pages or sheets with the ship's data
refused.memory: the file is damaged or needs too much memory; delete its unused rows and columns, and save it again
refused.damaged: the file is damaged or incomplete; open it in the program that made it, and save it again
refused.encrypted: the file is encrypted; open it with its password, and save a copy without one
refused.scan: >-
  this is a scan or a picture, with no text that can be trusted; use the original file, or type the figures in
refused.archive: this is an archive; unpack it, and import the documents in it
refused.other_text_format: >-
  .doc, .rtf and .odt files are not read; open the file in Word or LibreOffice, and save it as .docx
refused.web_page: HTML and XML are not read; print a web page to PDF, or open a table in Excel and save it as .xlsx
refused.other_format: this format is not read; save the file as PDF, DOCX, XLSX, CSV or plain text
refused.vessel_file: JSON and YAML need no import; if this is a vessel file, use `shiprules check`
refused.open_quote: >-
  a quotation mark before line {line} is not closed, so the rows cannot be told apart; close it or remove it
refused.side_by_side: >-
  two ships are described side by side ({place}), and their figures cannot be told apart; keep one of them
refused.several_ships: >-
  the documents describe {count} ships ({names}), which are never merged; give --out a folder, with no suffix

doubt.no_name: no one name of the ship was found, so the file's name stands in for it
doubt.assumed_ship: "{file} names no ship, and was taken to be of this one; check that it is"
doubt.nothing_found: no known label with a value was found in {file}
doubt.disagree: different values are stated for this field
doubt.larger_elsewhere: the label does not name the draught, and the document gives a larger value at another draught
doubt.overprinted: the text is printed over other text, or has letters that cannot be read
doubt.not_a_number: the text is not one number
doubt.not_a_name: the text does not look like a name
doubt.imo_number: this is not seven digits with a valid check digit
doubt.year_only: the day is not given, and the field needs a whole date
doubt.qualified: other words or numbers stand with the figure, and may change its meaning
doubt.no_unit: no unit is given, and more than one is possible
doubt.wrong_unit: the unit {unit} does not suit this field
doubt.two_units: the label and the figure give different units
doubt.which_tons: the document uses feet or pounds, so its tons may be long, short or metric
doubt.separator: the comma or point may mark either decimals or thousands
doubt.other_subject: the figure stands under "{subject}", and may belong to that
doubt.condition: the document describes a loading condition, and this figure may be of the condition and not of the ship
doubt.uncorrected: the label does not say that this is corrected for free surface
doubt.condition_unit: the unit is not certain
doubt.unclear_figure: the figure cannot be read in only one way
doubt.several_conditions: several values or curves stand together, and may be of different loading conditions
doubt.several_engines: the ship seems to have several main engines; enter their number and the power of one
doubt.each_or_all: the document does not say whether this is the power of one engine or of all
doubt.which_ship: the document describes several ships, and it is not clear which one this figure belongs to
doubt.long_row: the row has more cells than there are headings, so its values may be in the wrong columns
doubt.no_year: the document does not say which year this is for
doubt.part_of_year: the period is not one whole calendar year
doubt.unknown_fuel: this may be a fuel that was burnt, but it is not in the list of fuels
doubt.other_fuel: another fuel of this year is in doubt, and the rest alone would give too good a rating

note.converted: converted at 1 {unit} = {factor} {to}
note.condition_name: the document does not name the loading condition, so it is named after the file
note.weights: as stated, but it differs by {gap} t from the lightweight plus the deadweight

draft.heading: Drafted by `shiprules import`. Compare each figure with its document before you rely on it.
draft.doubts: "In doubt, and left out. Enter the right values above:"
draft.sources: Where each figure came from. Reports cite a source for as long as the figure above equals its value here.
draft.summary: "{target}: figures taken: {figures}; doubts: {doubts}"
draft.several: "{target}: ships drafted: {count}"

sources.unusable: >-
  each source needs a value, a file, a place and a text, as `shiprules import` wrote them; restore it or delete it
