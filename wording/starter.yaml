# The notes in a starter file and in a fleet's template.
how_to_fill:
  en: >-
    A vessel file for shiprules. Write each value after its colon, in the unit that ends the key. An empty value is
    absent, and `shiprules check` names whatever a rule still lacks. To use a list that is commented out, remove the
    first "# " from each of its lines; to add an item, copy the one that is there.
  ru: >-
    Файл судна для shiprules. Значение пишется после двоеточия в единицах, которыми оканчивается ключ. Пустое значение
    считается незаданным; `shiprules check` перечислит, каких данных не хватает правилам. Чтобы включить закомментированный
    список, удалите первые «# » в каждой его строке; чтобы добавить элемент, скопируйте имеющийся.
editor:
  en: >-
    For completion in an editor, run `shiprules schema vessel > vessel.schema.json` and add the line
    `$schema: vessel.schema.json`.
  ru: >-
    Для подсказок в редакторе выполните `shiprules schema vessel > vessel.schema.json` и добавьте строку
    `$schema: vessel.schema.json`.
unnamed: {en: "Unnamed {number}", ru: "Без названия {number}"}

each.list: {en: "a list, each item {item}", ru: "список, каждый элемент — {item}"}
each.map: {en: "for each key {item}", ru: "для каждого ключа — {item}"}

required: {en: Required., ru: Обязательное поле.}
starts: {en: "Fill this in to run {rules}.", ru: "Заполните, чтобы выполнить проверку по {rules}."}
needed: {en: "Needed by {rules}.", ru: "Требуется для {rules}."}
sometimes: {en: "Used in some cases by {rules}.", ru: "В отдельных случаях используется в {rules}."}
default: {en: "Optional; {value} if absent.", ru: "Необязательно; по умолчанию {value}."}
and_others: {en: "{rules} and others", ru: "{rules} и других"}
optional: {en: Optional., ru: Необязательно.}

sheet.fleet: {en: Fleet, ru: Флот}
sheet.guide: {en: Fields, ru: Поля}
column.heading: {en: Heading, ru: Заголовок}
column.meaning: {en: Meaning, ru: Величина}
column.accepted: {en: Accepted values, ru: Допустимые значения}
column.necessity: {en: When it is needed, ru: Когда требуется}
column.help: {en: Remarks, ru: Пояснение}
more_items:
  en: >-
    Use one row for each ship. To add an item to a list, copy its columns and raise the index from [0] to [1].
    Delete any column that you do not need.
  ru: >-
    Одно судно — одна строка. Для следующего элемента списка скопируйте столбцы и замените [0] на [1].
    Лишние столбцы можно удалить.

exists: {en: the file already exists; choose another name, ru: файл уже существует; выберите другое имя}
unknown_format:
  en: expected a name that ends in .yaml for one vessel, or .xlsx for a fleet
  ru: ожидается имя, оканчивающееся на .yaml для одного судна или на .xlsx для флота
