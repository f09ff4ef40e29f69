# A fleet table under its owner's headings, and its column map.
misspelt:
  en: 'the heading looks like a misspelling of "{label}" ({path})'
  ru: "заголовок похож на «{label}» ({path}) с опечаткой"
fix.misspelt:
  en: "correct it, name its field in a column map, or start it with # to leave the column out"
  ru: "исправьте его, укажите поле в карте столбцов или начните заголовок с #, чтобы пропустить столбец"
fix.map_name:
  en: "if another column names the ships, give it the path name in a column map"
  ru: "если названия судов стоят в другом столбце, укажите для него путь name в карте столбцов"
mapped_unit:
  en: "the heading gives the unit {unit}, but {path} is in {to}; correct the map, or give the column's unit in it"
  ru: "в заголовке указана единица {unit}, а {path} задаётся в {to}; исправьте карту или укажите в ней единицу столбца"
mapped_year:
  en: "each year needs an annual report of its own, and the map gives energy.annual_reports[{position}] to {year}"
  ru: "для каждого года нужен свой годовой отчёт, а energy.annual_reports[{position}] в карте отведён {year} году"
two_units:
  en: "found {found} in a column whose unit is {unit}"
  ru: "указано {found}, а единица столбца — {unit}"
not_converted:
  en: "found {found}, expected a plain number in {unit}"
  ru: "указано {found}, ожидается простое число в единицах {unit}"

doubt.whose_engine:
  en: it stands with the columns of another engine, so it may not describe the main engine
  ru: столбец стоит среди данных другого двигателя и может не относиться к главному
doubt.group:
  en: 'it stands under "{group}", so it may not be the figure for this ship at the summer load line'
  ru: "столбец стоит под заголовком «{group}» и может не относиться к летней грузовой марке этого судна"
doubt.part_of_year:
  en: the title above it suggests that it is not the whole of one year
  ru: судя по заголовку над столбцом, это не итог за один полный год
doubt.other_fuel:
  en: it may hold fuel that was burnt, but the heading does not name one known fuel for a whole year
  ru: в столбце может быть расход топлива, но заголовок не называет одно известное топливо за полный год
doubt.no_unit:
  en: "the heading does not make the unit certain, and the field is in {unit}"
  ru: "из заголовка не ясна единица измерения, а поле задаётся в {unit}"
doubt.each_or_all:
  en: the table counts the engines, and the heading does not say whether this is the power of one or of all
  ru: в таблице указано число двигателей, но не сказано, мощность это одного двигателя или суммарная
doubt.year_of_what:
  en: it may be the year of build rather than the year of the fuel report
  ru: это может быть год постройки, а не отчётный год
doubt.no_year:
  en: other columns name their year, and this one does not
  ru: в других столбцах указан год, а в этом нет
doubt.rival:
  en: 'the column "{other}" may fill the same field'
  ru: "то же поле может быть задано в столбце «{other}»"

notice.unknown:
  en: "columns left out because their headings are not known ({count}): {headings}"
  ru: "пропущены столбцы с неизвестными заголовками ({count}): {headings}"
notice.unheaded:
  en: "columns left out because they have no heading: {columns}"
  ru: "пропущены столбцы без заголовка: {columns}"
notice.doubt:
  en: 'the column "{heading}" was left out: {reason}'
  ru: "столбец «{heading}» пропущен: {reason}"
notice.doubtful_fuel:
  en: 'the column "{heading}" was left out, so ships with a figure in it get no CII for that year: {reason}'
  ru: "столбец «{heading}» пропущен, поэтому для судов со значением в нём CII за этот год не рассчитан: {reason}"
notice.converted:
  en: 'the column "{heading}" was converted at 1 {unit} = {factor} {to}'
  ru: "столбец «{heading}» пересчитан: 1 {unit} = {factor} {to}"
notice.years_only:
  en: 'cells of the column "{heading}" left out because they give only a year or a month, not a date: {rows}'
  ru: "пропущено ячеек столбца «{heading}», где вместо даты указан только год или месяц: {rows}"
notice.unused:
  en: 'the column map names "{heading}", but no column has that heading'
  ru: "в карте столбцов указан заголовок «{heading}», но такого столбца нет"
notice.unused_near:
  en: 'the column map names "{heading}", but no column has that heading; did you mean "{near}"?'
  ru: "в карте столбцов указан заголовок «{heading}», но такого столбца нет; возможно, имелось в виду «{near}»"
notice.no_fuel:
  en: "no column gives {paths}; a column map can give it for all ships"
  ru: "ни в одном столбце не задано {paths}; значение для всех судов можно указать в карте столбцов"
notice.write_map:
  en: "to settle what is in doubt, run with --write-map FILE, edit that file, and run with --map FILE"
  ru: "чтобы снять сомнения, запустите команду с --write-map ФАЙЛ, исправьте этот файл и запустите её с --map ФАЙЛ"

map.whole:
  en: a column map with the keys columns, constants and values
  ru: карта столбцов с ключами columns, constants и values
map.entries: {en: "entries written as key: value", ru: "записи вида ключ: значение"}
map.unknown_key: {en: unknown key in a column map, ru: неизвестный ключ карты столбцов}
map.target:
  en: "a path such as hull.deadweight_t, null, or an object with path and unit"
  ru: "путь вида hull.deadweight_t, null или объект с ключами path и unit"
map.unit: {en: "found {found}, which is not a known unit of {path}", ru: "{found} не является известной единицей для {path}"}
map.twice: {en: this heading is in the map twice; keep one, ru: этот заголовок указан в карте дважды; оставьте один}
map.list:
  en: this field is a list; give the path of one value in it
  ru: это поле является списком; укажите путь к одному значению в нём

file.heading:
  en: >-
    A column map for `shiprules fleet --map`. Check each column's field. Whatever is in doubt is written as a comment and
    stays left out: to settle it, remove the # before the line that is right, and correct its value if need be.
  ru: >-
    Карта столбцов для `shiprules fleet --map`. Проверьте поле каждого столбца. Всё сомнительное записано в комментариях
    и не читается: чтобы снять сомнение, уберите # перед верной строкой и при необходимости исправьте значение.
file.sheets: {en: Several sheets hold ships. Choose one., ru: Суда есть на нескольких листах. Выберите один.}
file.doubt: {en: "In doubt: {reason}.", ru: "Сомнение: {reason}."}
file.unknown: {en: not known, ru: заголовок неизвестен}
file.constant:
  en: "No column gives this fuel. Take it from the engine's NOx technical file: {choices}."
  ru: "Это топливо не задано ни в одном столбце. Возьмите его из технического файла двигателя по NOx: {choices}."
file.value:
  en: "In doubt (rows: {rows}): {reason}. Choose from {candidates}, or null to leave the cell empty."
  ru: "Сомнение (строк: {rows}): {reason}. Выберите из {candidates} или укажите null, чтобы считать ячейку пустой."
written:
  en: "Columns read: {read} of {columns}. Doubts to settle: {doubts}. Column map: {out}"
  ru: "Прочитано столбцов: {read} из {columns}. Сомнений: {doubts}. Карта столбцов: {out}"
