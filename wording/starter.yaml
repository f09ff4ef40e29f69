# The notes in a starter file and in a fleet's template.
how_to_fill: >-
  A vessel file for shiprules. Write each value after its colon, in the unit that ends the key. An empty value is
  absent, and `shiprules check` names whatever a rule still lacks. To use a list that is commented out, remove the first
  "# " from each of its lines; to add an item, copy the one that is there.
editor: >-
  For completion in an editor, run `shiprules schema vessel > vessel.schema.json` and add the line `$schema:
  vessel.schema.json`.
unnamed: Unnamed {number}

each.list: a list, each item {item}
each.map: for each key {item}

required: Required.
starts: Fill this in to run {rules}.
needed: Needed by {rules}.
sometimes: Used in some cases by {rules}.
default: Optional; {value} if absent.
and_others: "{rules} and others"
optional: Optional.

sheet.fleet: Fleet
sheet.guide: Fields
column.heading: Heading
column.meaning: Meaning
column.accepted: Accepted values
column.necessity: When it is needed
column.help: Remarks
more_items: >-
  Use one row for each ship. To add an item to a list, copy its columns and raise the index from [0] to [1]. Delete any
  column that you do not need.

exists: the file already exists; choose another name
unknown_format: expected a name that ends in .yaml for one vessel, or .xlsx for a fleet
