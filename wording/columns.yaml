# A fleet table under its owner's headings, and its column map.
misspelt: the heading looks like a misspelling of "{label}" ({path})
fix.misspelt: "correct it, name its field in a column map, or start it with # to leave the column out"
fix.map_name: if another column names the ships, give it the path name in a column map
mapped_unit: the heading gives the unit {unit}, but {path} is in {to}; correct the map, or give the column's unit in it
mapped_year: each year needs an annual report of its own, and the map gives energy.annual_reports[{position}] to {year}
two_units: found {found} in a column whose unit is {unit}
not_converted: found {found}, expected a plain number in {unit}

doubt.whose_engine: it stands with the columns of another engine, so it may not describe the main engine
doubt.group: it stands under "{group}", so it may not be the figure for this ship at the summer load line
doubt.part_of_year: the title above it suggests that it is not the whole of one year
doubt.other_fuel: it may hold fuel that was burnt, but the heading does not name one known fuel for a whole year
doubt.no_unit: the heading does not make the unit certain, and the field is in {unit}
doubt.each_or_all: the table counts the engines, and the heading does not say whether this is the power of one or of all
doubt.year_of_what: it may be the year of build rather than the year of the fuel report
doubt.no_year: other columns name their year, and this one does not
doubt.rival: the column "{other}" may fill the same field

notice.unknown: "columns left out because their headings are not known ({count}): {headings}"
notice.unheaded: "columns left out because they have no heading: {columns}"
notice.doubt: 'the column "{heading}" was left out: {reason}'
notice.doubtful_fuel: >-
  the column "{heading}" was left out, so ships with a figure in it get no CII for that year: {reason}
notice.converted: the column "{heading}" was converted at 1 {unit} = {factor} {to}
notice.years_only: >-
  cells of the column "{heading}" left out because they give only a year or a month, not a date: {rows}
notice.unused: the column map names "{heading}", but no column has that heading
notice.unused_near: the column map names "{heading}", but no column has that heading; did you mean "{near}"?
notice.no_fuel: no column gives {paths}; a column map can give it for all ships
notice.write_map: to settle what is in doubt, run with --write-map FILE, edit that file, and run with --map FILE

map.whole: a column map with the keys columns, constants and values
map.entries: "entries written as key: value"
map.unknown_key: unknown key in a column map
map.target: a path such as hull.deadweight_t, null, or an object with path and unit
map.unit: found {found}, which is not a known unit of {path}
map.twice: this heading is in the map twice; keep one
map.list: this field is a list; give the path of one value in it

file.heading: >-
  A column map for `shiprules fleet --map`. Check each column's field. Whatever is in doubt is written as a comment and
  stays left out: to settle it, remove the # before the line that is right, and correct its value if need be.
file.sheets: Several sheets hold ships. Choose one.
file.doubt: "In doubt: {reason}."
file.unknown: not known
file.constant: "No column gives this fuel. Take it from the engine's NOx technical file: {choices}."
file.value: "In doubt (rows: {rows}): {reason}. Choose from {candidates}, or null to leave the cell empty."
written: "Columns read: {read} of {columns}. Doubts to settle: {doubts}. Column map: {out}"
