# Why a vessel file or a fleet table cannot be used, and how to fix it.
unexpected: {en: "found {found}, expected {expected}", ru: "указано {found}, ожидается {expected}"}
refused: {en: "found {found}, which this field does not take ({detail})", ru: "значение {found} недопустимо ({detail})"}

found.huge: {en: a number of more than 60 digits, ru: число длиннее 60 цифр}
found.nothing: {en: nothing, ru: пустое значение}
found.object: {en: an object, ru: значение-объект}
found.list: {en: a list, ru: значение-список}
found.other: {en: "a value of type {type}", ru: "значение типа {type}"}

expected.number: {en: a number, ru: число}
expected.integer: {en: a whole number, ru: целое число}
expected.boolean: {en: true or false, ru: true или false}
expected.text: {en: a text, ru: текст}
expected.date:
  en: a date such as 2015-03-01, 01.03.2015 or 1 March 2015
  ru: дата вида 2015-03-01, 01.03.2015 или 1 марта 2015
expected.choice: {en: "one of {choices}", ru: "одно из значений: {choices}"}
expected.object: {en: an object of keys and values, ru: объект из ключей и значений}
expected.map: {en: an object of keys and values, ru: объект из ключей и значений}
expected.list: {en: a list, ru: список}
expected.any: {en: "a finite number, a text, true or false", ru: "конечное число, текст, true или false"}

range.closed: {en: "{kind} from {low} to {high}{unit}", ru: "{kind} от {low} до {high}{unit}"}
range.above: {en: "{kind} above {low} and up to {high}{unit}", ru: "{kind} больше {low} и не более {high}{unit}"}
range.or_zero: {en: "0, or {kind} from {low} to {high}{unit}", ru: "0 или {kind} от {low} до {high}{unit}"}
range.ge: {en: "at least {limit}", ru: "не менее {limit}"}
range.gt: {en: "more than {limit}", ru: "больше {limit}"}
range.le: {en: "at most {limit}", ru: "не более {limit}"}
range.lt: {en: "less than {limit}", ru: "меньше {limit}"}

number.ambiguous:
  en: >-
    found {found}, which is ambiguous: write {whole} if the mark separates thousands, or {decimal} if it is a decimal
    mark and you mean a number between {below} and {above}
  ru: >-
    запись {found} неоднозначна: напишите {whole}, если знак отделяет тысячи, или {decimal}, если он отделяет дробную
    часть и имеется в виду число от {below} до {above}
date.ambiguous:
  en: "found {found}, which is ambiguous: the day or the month may come first; write {first} or {second}"
  ru: "запись {found} неоднозначна: первым может быть и день, и месяц; напишите {first} или {second}"
date.impossible: {en: "found {found}, but the calendar has no such day", ru: "указано {found}, но такого дня нет"}
choice.unclear: {en: "found {found}, which is ambiguous: {why}", ru: "значение {found} неоднозначно: {why}"}
text.broken:
  en: "found {found}, which is not valid Unicode; check the file's encoding"
  ru: "текст {found} содержит недопустимые символы Юникода; проверьте кодировку файла"
list.gap:
  en: "the item is empty, expected {expected}; fill it in, or remove it and move the later items up"
  ru: "элемент пуст, ожидается {expected}; заполните его или удалите, сдвинув следующие"
format.later:
  en: "the file is in format {found}, later than format {known}, which this version reads; upgrade shiprules"
  ru: "файл записан в формате {found}, более новом, чем формат {known} этой версии; обновите shiprules"

key.unknown: {en: unknown key, ru: неизвестный ключ}
key.not_text: {en: a key must be a text, ru: ключ должен быть текстом}
key.required: {en: "required but absent, expected {expected}", ru: "обязательное поле не задано, ожидается {expected}"}
key.duplicate:
  en: "duplicate key, first given on line {line}; keep one"
  ru: "ключ уже задан в строке {line}; оставьте один"
key.same:
  en: "duplicate key: it means {key}, as {first} does; give one value for both"
  ru: "повтор ключа: он означает {key}, как и {first}; задайте одно общее значение"

fix.nearest: {en: "did you mean {name}?", ru: "возможно, имелось в виду {name}"}
fix.choose: {en: "candidates: {choices}", ru: "возможные значения: {choices}"}
fix.elsewhere: {en: "did you mean {paths}?", ru: "возможно, имелось в виду {paths}"}
fix.see_init: {en: "`shiprules init GROUP` lists the fields", ru: "список полей выводит `shiprules init ГРУППА`"}
fix.quote: {en: put it in quotes, ru: возьмите значение в кавычки}
fix.unit: {en: check the unit, ru: проверьте единицу измерения}
fix.number_alone: {en: "write the number alone, in the key's unit", ru: укажите только число в единицах этого поля}
fix.became_date:
  en: a spreadsheet may have turned the number into a date
  ru: возможно, электронная таблица превратила число в дату
fix.list:
  en: put the items in [ ], or in YAML start each with a dash
  ru: заключите элементы в [ ] или, в YAML, начните каждый с дефиса

file.missing: {en: there is no such file; check the path, ru: такого файла нет; проверьте путь}
file.folder:
  en: this is a folder; name a vessel file, or check the whole folder with `shiprules fleet`
  ru: это папка; укажите файл судна или проверьте всю папку командой `shiprules fleet`
file.forbidden: {en: there is no permission to read it, ru: нет прав на чтение}
file.unreadable: {en: "cannot be read: {detail}", ru: "не удалось прочитать: {detail}"}
file.empty:
  en: the file is empty; `shiprules init GROUP` prints a blank file to fill in
  ru: файл пуст; заготовку выводит `shiprules init ГРУППА`
file.not_a_vessel:
  en: "found {found}, expected one vessel as a JSON or YAML object; for a table of ships use `shiprules fleet`"
  ru: "указано {found}, ожидается одно судно в виде объекта JSON или YAML; таблицу судов читает `shiprules fleet`"
file.zip:
  en: this is a workbook or an archive, not JSON or YAML; for a workbook use `shiprules fleet`
  ru: это книга Excel или архив, а не JSON или YAML; книгу читает `shiprules fleet`
file.old_office:
  en: this is an old or password-protected Office file; save it as a plain .xlsx and use `shiprules fleet`
  ru: это файл Office старого формата или с паролем; сохраните его как обычный .xlsx для `shiprules fleet`
file.pdf:
  en: this is a PDF, not a vessel file; to check a report use `shiprules verify`
  ru: это PDF, а не файл судна; отчёт проверяет `shiprules verify`
json.syntax:
  en: "not valid JSON: {detail}; check the commas, quotes and brackets at this place"
  ru: "ошибка синтаксиса JSON: {detail}; проверьте запятые, кавычки и скобки в этом месте"

encoding.assumed:
  en: "not UTF-8, so {encoding} was assumed; if names look wrong, give the encoding with --encoding"
  ru: "файл не в UTF-8, принята кодировка {encoding}; если названия искажены, укажите кодировку в --encoding"
encoding.broken:
  en: "some bytes are not valid {encoding}; save the file as UTF-8, or give its encoding with --encoding"
  ru: "часть байтов недопустима в кодировке {encoding}; сохраните файл в UTF-8 или укажите кодировку в --encoding"
encoding.unknown:
  en: "found {found}, expected an encoding such as utf-8, utf-16, windows-1251 or windows-1252"
  ru: "указано {found}, ожидается кодировка, например utf-8, utf-16, windows-1251 или windows-1252"

limit.bytes: {en: "larger than {most} MB, the limit for one vessel", ru: "больше {most} МБ, предела для одного судна"}
limit.depth: {en: "nested more than {most} deep", ru: "вложенность больше {most}"}
limit.items: {en: "found {count} items, expected at most {most}", ru: "элементов: {count}, допустимо не более {most}"}
limit.values: {en: "holds more than {most} values", ru: "содержит больше {most} значений"}
limit.problems:
  en: "only the first {most} problems are listed; correct them and check again"
  ru: "показаны только первые {most} ошибок; исправьте их и повторите проверку"
custom.value:
  en: a finite number, a text, true, false, a list, or an object whose keys are texts
  ru: конечное число, текст, true, false, список или объект с текстовыми ключами

cell.error:
  en: "found the spreadsheet error {found}; correct the formula or clear the cell"
  ru: "указана ошибка электронной таблицы {found}; исправьте формулу или очистите ячейку"
cell.not_calculated:
  en: the formula has no stored result; open the workbook in a spreadsheet program and save it
  ru: у формулы нет сохранённого результата; откройте книгу в табличном редакторе и сохраните её
cell.zero_not_calculated:
  en: >-
    the formula was never calculated, and its stored 0 is a placeholder; recalculate the workbook in a spreadsheet program
    (in LibreOffice, with Ctrl+Shift+F9) and save it
  ru: >-
    формула не вычислялась, и сохранённый 0 не является её результатом; пересчитайте книгу в табличном редакторе
    (в LibreOffice — Ctrl+Shift+F9) и сохраните её
cell.merged:
  en: the cell is merged with others; unmerge them and give each ship one row
  ru: ячейка объединена с другими; отмените объединение и отведите каждому судну одну строку
cell.no_heading:
  en: "found {found} in a column with no heading; give the column a path, or # to leave it out"
  ru: "значение {found} стоит в столбце без заголовка; укажите в заголовке путь или #, чтобы пропустить столбец"
cell.empty_list:
  en: "[] for none, or an empty cell; items have columns of their own"
  ru: "[], если элементов нет, или пустая ячейка; элементы задаются в отдельных столбцах"
cell.list_said_empty:
  en: the list is also given as [], which means none; clear one of the two
  ru: этот же список задан как [], то есть пустым; очистите одну из ячеек

row.width:
  en: "cells: {found}, headings: {expected}; look for a lost delimiter, or for a comma that needs quotes"
  ru: "ячеек: {found}, заголовков: {expected}; проверьте, не потерян ли разделитель и взята ли запятая в кавычки"
row.open_quote:
  en: a quote is opened and not closed; close it, or double a quote that is part of the text
  ru: кавычка открыта и не закрыта; закройте её, а кавычку внутри текста удвойте
row.long_cell: {en: "a cell is longer than {most} characters", ru: "ячейка длиннее {most} символов"}

heading.no_name: {en: no column has this heading; every ship needs a name, ru: нет столбца с названиями судов}
heading.not_a_path:
  en: "expected a path such as hull.deadweight_t or machinery.main_engines[0].mcr_kw"
  ru: "ожидается путь вида hull.deadweight_t или machinery.main_engines[0].mcr_kw"
heading.not_a_field:
  en: "expected the path of one value, such as {example}"
  ru: "ожидается путь к одному значению, например {example}"
heading.duplicate:
  en: "duplicate heading: column {column} fills the same field; keep one"
  ru: "повтор заголовка: то же поле задано в столбце {column}; оставьте один"
fix.note_column:
  en: "to leave a column out, start its heading with #"
  ru: "чтобы пропустить столбец, начните его заголовок с #"
fix.either: {en: "{one} ({other})", ru: "{one} ({other})"}

table.empty: {en: no vessels were found in it, ru: не найдено ни одного судна}
table.no_header:
  en: >-
    no header in the first {rows} rows; expected a table under headings such as name and hull.deadweight_t,
    JSON Lines, or a folder of vessel files
  ru: >-
    в первых {rows} строках нет заголовков; ожидается таблица с заголовками вида name и hull.deadweight_t,
    файл JSON Lines или папка с файлами судов
table.ship_above_header:
  en: "this row looks like a ship, but is above the header in row {row}; move it below, or delete it"
  ru: "эта строка похожа на судно, но стоит выше заголовка в строке {row}; перенесите её ниже или удалите"
table.two_headers:
  en: "a second header that differs from the one in row {row}; keep one table in the file"
  ru: "вторая строка заголовков, отличная от строки {row}; оставьте в файле одну таблицу"
table.totals_skipped: {en: "rows of totals were skipped: {rows}", ru: "пропущены итоговые строки: {rows}"}
table.units_skipped: {en: "rows of units were skipped: {rows}", ru: "пропущены строки с единицами измерения: {rows}"}
table.other_unit:
  en: "the row of units gives {found}, but this column is read in {unit}; convert its figures, and write {unit} here"
  ru: "в строке единиц указано {found}, а единица этого столбца — {unit}; пересчитайте значения и укажите здесь {unit}"
table.one_vessel:
  en: this is not a table or JSON Lines; for one vessel file use `shiprules check`, for several name their folder
  ru: это не таблица и не JSON Lines; один файл судна проверяет `shiprules check`, для нескольких укажите их папку
table.not_a_file:
  en: a fleet is read twice, so it cannot come from a pipe or a device; save it to a file
  ru: данные флота читаются дважды, поэтому канал или устройство не подходят; сохраните их в файл
table.not_a_fleet:
  en: "found {found}, expected a path, or a sequence of vessels"
  ru: "указано {found}, ожидается путь или последовательность судов"
folder.others:
  en: "entries skipped because they are not .json or .yaml files: {count}"
  ru: "пропущено элементов папки, не являющихся файлами .json или .yaml: {count}"

workbook.damaged:
  en: "not a readable .xlsx workbook ({detail}); save it again as .xlsx or CSV"
  ru: "не удалось прочитать как книгу .xlsx ({detail}); сохраните её заново как .xlsx или CSV"
workbook.vast:
  en: "it unpacks to {size} MB, over the limit of {most} MB for a workbook of its size; save the sheet as CSV"
  ru: "в распакованном виде {size} МБ при пределе {most} МБ для книги такого размера; сохраните лист как CSV"
workbook.vast_part:
  en: "its part {name} unpacks to more than {most} MB; save the sheet as CSV"
  ru: "часть {name} в распакованном виде больше {most} МБ; сохраните лист как CSV"
workbook.area:
  en: "the sheet spans more than {rows} rows or {cells} cells; delete its unused rows and columns"
  ru: "лист занимает больше {rows} строк или {cells} ячеек; удалите неиспользуемые строки и столбцы"
workbook.merged:
  en: "more than {most} cells are merged; unmerge them"
  ru: "объединено больше {most} ячеек; отмените объединение"
workbook.strict:
  en: it is saved as Strict Open XML, which cannot be read; save it as an ordinary Excel Workbook (.xlsx) or as CSV
  ru: книга сохранена в формате Strict Open XML, который не читается; сохраните её как обычную книгу Excel (.xlsx) или CSV
workbook.not_calculated:
  en: the workbook was saved without calculating its formulas, so their results may be out of date; recalculate and save it
  ru: книга сохранена без вычисления формул, и их результаты могут быть устаревшими; пересчитайте и сохраните её
workbook.lists_skipped:
  en: "sheets of drop-down lists were skipped: {sheets}"
  ru: "пропущены листы со списками для выбора: {sheets}"
workbook.several_fleets:
  en: "several sheets hold fleets ({sheets}); join them, or hide all but one"
  ru: "таблицы судов есть на нескольких листах ({sheets}); объедините их или скройте лишние"
workbook.no_sheet:
  en: 'the column map names the sheet "{name}", but the visible sheets are {sheets}'
  ru: "в карте столбцов указан лист «{name}», а видимые листы книги: {sheets}"
workbook.others_skipped:
  en: 'the sheet "{name}" was read, and these were not: {sheets}'
  ru: "прочитан лист «{name}»; не прочитаны: {sheets}"
workbook.other_format:
  en: >-
    in an .xls or .ods workbook, a cell with an error such as #DIV/0! reads as empty and 95 % reads as 0.95; if it has
    such cells, save it as .xlsx
  ru: >-
    в книге .xls или .ods ячейка с ошибкой вида #ДЕЛ/0! читается как пустая, а 95 % — как 0.95; если такие ячейки есть,
    сохраните книгу как .xlsx
workbook.other_damaged:
  en: not a readable .xls or .ods workbook; save it again as .xlsx or CSV
  ru: не удалось прочитать как книгу .xls или .ods; сохраните её заново как .xlsx или CSV
workbook.other_too_large:
  en: "the workbook is damaged, or is over the limit of {size} MB or {cells} cells for .xls and .ods; save it as .xlsx or CSV"
  ru: "книга повреждена или больше предела для .xls и .ods ({size} МБ или {cells} ячеек); сохраните её как .xlsx или CSV"
workbook.encrypted:
  en: the workbook is protected by a password; save a copy without one
  ru: книга защищена паролем; сохраните копию без пароля
table.titles_skipped:
  en: "rows with only one cell were skipped as titles or notes: {rows}"
  ru: "строки с единственной ячейкой пропущены как заголовки или примечания: {rows}"
table.too_wide:
  en: "the table has more than {most} columns; delete those that are not needed"
  ru: "в таблице больше {most} столбцов; удалите ненужные"
table.too_many:
  en: "found {count} ships, and the page takes at most {most}; check this table with `shiprules fleet`"
  ru: "судов: {count}, а страница принимает не более {most}; проверьте эту таблицу командой `shiprules fleet`"
table.map_without_table:
  en: a column map is for a CSV file or a workbook, and this fleet has no columns
  ru: карта столбцов применяется к файлу CSV или книге, а в этих данных нет столбцов
limit.map_bytes: {en: "larger than 1 MB, the limit for a column map", ru: "больше 1 МБ, предела для карты столбцов"}
fix.write_map:
  en: for other headings, write a column map with --write-map and fill it in
  ru: для других заголовков создайте карту столбцов ключом --write-map и заполните её
fix.map_sheet:
  en: "a column map can also choose one, with `sheet:`"
  ru: "лист можно также выбрать в карте столбцов ключом `sheet:`"
table.ships_in_columns:
  en: the ships stand in columns; give each ship a row, or draft their vessel files with `shiprules import`
  ru: суда расположены по столбцам; отведите каждому судну строку или создайте их файлы командой `shiprules import`
table.pdf:
  en: this is a PDF, not a table; `shiprules import FILE --out FOLDER` drafts a folder of vessel files from a list of ships
  ru: это PDF, а не таблица; папку с файлами судов по списку создаёт `shiprules import ФАЙЛ --out ПАПКА`
