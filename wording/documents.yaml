# `shiprules import`: why a document is not read, why a figure is left out, and notes on a figure that is taken.
refused.no_documents: {en: name at least one document, ru: укажите хотя бы один документ}
refused.empty: {en: the file is empty, ru: файл пуст}
refused.folder: {en: this is a folder; name the documents in it, ru: это папка; укажите документы в ней}
refused.bytes:
  en: "the file is larger than {most} MB, the limit for a document; save only the pages or sheets with the ship's data"
  ru: "файл больше {most} МБ, предела для документа; сохраните только страницы или листы с данными судна"
refused.unpacked:
  en: "the file unpacks to more than {most} MB; save only the pages or sheets with the ship's data"
  ru: "после распаковки файл больше {most} МБ; сохраните только страницы или листы с данными судна"
refused.pages:
  en: "the document has more than {most} pages; save only the pages with the ship's data"
  ru: "в документе больше {most} страниц; сохраните только страницы с данными судна"
refused.cells:
  en: "the document has more than {most} cells; save a part of it, or check a large table with `shiprules fleet`"
  ru: "в документе больше {most} ячеек; сохраните его часть или проверьте большую таблицу командой `shiprules fleet`"
refused.ships:
  en: "the table has more than {most} rows of ships; split it, or check it with `shiprules fleet`"
  ru: "в таблице больше {most} строк с судами; разделите её или проверьте командой `shiprules fleet`"
refused.time:
  en: "the file was not read within {most} seconds; save only the pages or sheets with the ship's data"
  ru: "файл не удалось прочитать за {most} с; сохраните только страницы или листы с данными судна"
refused.memory:
  en: the file is damaged or needs too much memory; delete its unused rows and columns, and save it again
  ru: файл повреждён или требует слишком много памяти; удалите лишние строки и столбцы и сохраните его заново
refused.damaged:
  en: the file is damaged or incomplete; open it in the program that made it, and save it again
  ru: файл повреждён или неполон; откройте его в программе, в которой он создан, и сохраните заново
refused.encrypted:
  en: the file is encrypted; open it with its password, and save a copy without one
  ru: файл зашифрован; откройте его с паролем и сохраните копию без пароля
refused.scan:
  en: this is a scan or a picture, with no text that can be trusted; use the original file, or type the figures in
  ru: это скан или изображение без надёжного текста; возьмите исходный файл или введите данные вручную
refused.archive:
  en: this is an archive; unpack it, and import the documents in it
  ru: это архив; распакуйте его и импортируйте документы из него
refused.other_text_format:
  en: .doc, .rtf and .odt files are not read; open the file in Word or LibreOffice, and save it as .docx
  ru: файлы .doc, .rtf и .odt не читаются; откройте файл в Word или LibreOffice и сохраните как .docx
refused.web_page:
  en: HTML and XML are not read; print a web page to PDF, or open a table in Excel and save it as .xlsx
  ru: HTML и XML не читаются; напечатайте веб-страницу в PDF или откройте таблицу в Excel и сохраните как .xlsx
refused.other_format:
  en: this format is not read; save the file as PDF, DOCX, XLSX, CSV or plain text
  ru: этот формат не читается; сохраните файл как PDF, DOCX, XLSX, CSV или обычный текст
refused.vessel_file:
  en: JSON and YAML need no import; if this is a vessel file, use `shiprules check`
  ru: JSON и YAML импортировать не нужно; если это файл судна, используйте `shiprules check`
refused.open_quote:
  en: "a quotation mark before line {line} is not closed, so the rows cannot be told apart; close it or remove it"
  ru: "кавычка перед строкой {line} не закрыта, и строки нельзя разделить; закройте или удалите её"
refused.side_by_side:
  en: "two ships are described side by side ({place}), and their figures cannot be told apart; keep one of them"
  ru: "два судна описаны рядом ({place}), и их данные нельзя разделить; оставьте одно из них"
refused.several_ships:
  en: "the documents describe {count} ships ({names}), which are never merged; give --out a folder, with no suffix"
  ru: "документы описывают несколько судов ({count}: {names}), они не объединяются; укажите в --out папку без расширения"

doubt.no_name:
  en: no one name of the ship was found, so the file's name stands in for it
  ru: однозначное название судна не найдено, вместо него взято имя файла
doubt.assumed_ship:
  en: "{file} names no ship, and was taken to be of this one; check that it is"
  ru: "в файле {file} судно не названо, и он отнесён к этому судну; проверьте, так ли это"
doubt.nothing_found:
  en: "no known label with a value was found in {file}"
  ru: "в файле {file} не найдено ни одной известной подписи со значением"
doubt.disagree: {en: different values are stated for this field, ru: для этого поля указаны разные значения}
doubt.larger_elsewhere:
  en: the label does not name the draught, and the document gives a larger value at another draught
  ru: осадка в подписи не названа, а при другой осадке в документе указано большее значение
doubt.overprinted:
  en: the text is printed over other text, or has letters that cannot be read
  ru: текст напечатан поверх другого или содержит нечитаемые знаки
doubt.not_a_number: {en: the text is not one number, ru: текст не является одним числом}
doubt.not_a_name: {en: the text does not look like a name, ru: текст не похож на название}
doubt.imo_number:
  en: this is not seven digits with a valid check digit
  ru: это не семь цифр с верной контрольной цифрой
doubt.year_only: {en: the day is not given, and the field needs a whole date, ru: "день не указан, а нужна полная дата"}
doubt.qualified:
  en: other words or numbers stand with the figure, and may change its meaning
  ru: рядом со значением стоят другие слова или числа, которые могут менять его смысл
doubt.no_unit: {en: "no unit is given, and more than one is possible", ru: "единица не указана, а возможны разные"}
doubt.wrong_unit: {en: "the unit {unit} does not suit this field", ru: "единица {unit} не подходит для этого поля"}
doubt.two_units: {en: the label and the figure give different units, ru: в подписи и при значении разные единицы}
doubt.which_tons:
  en: the document uses feet or pounds, so its tons may be long, short or metric
  ru: в документе есть футы или фунты, поэтому тонны могут быть длинными, короткими или метрическими
doubt.separator:
  en: the comma or point may mark either decimals or thousands
  ru: запятая или точка может отделять как дробную часть, так и тысячи
doubt.other_subject:
  en: 'the figure stands under "{subject}", and may belong to that'
  ru: "значение стоит под подписью «{subject}» и может относиться к ней"
doubt.condition:
  en: the document describes a loading condition, and this figure may be of the condition and not of the ship
  ru: документ описывает случай нагрузки, и значение может относиться к нему, а не к судну
doubt.uncorrected:
  en: the label does not say that this is corrected for free surface
  ru: в подписи не сказано, что учтена поправка на свободные поверхности
doubt.condition_unit: {en: the unit is not certain, ru: единица измерения не определена}
doubt.unclear_figure: {en: the figure cannot be read in only one way, ru: значение нельзя прочитать однозначно}
doubt.several_conditions:
  en: several values or curves stand together, and may be of different loading conditions
  ru: рядом стоят несколько значений или диаграмм, которые могут относиться к разным случаям нагрузки
doubt.several_engines:
  en: the ship seems to have several main engines; enter their number and the power of one
  ru: у судна, по-видимому, несколько главных двигателей; укажите их число и мощность одного
doubt.each_or_all:
  en: the document does not say whether this is the power of one engine or of all
  ru: не указано, мощность это одного двигателя или всех
doubt.which_ship:
  en: the document describes several ships, and it is not clear which one this figure belongs to
  ru: документ описывает несколько судов, и неясно, к какому из них относится значение
doubt.long_row:
  en: the row has more cells than there are headings, so its values may be in the wrong columns
  ru: в строке больше ячеек, чем заголовков, и значения могли попасть не в те столбцы
doubt.no_year: {en: the document does not say which year this is for, ru: "не указано, к какому году это относится"}
doubt.part_of_year:
  en: the period is not one whole calendar year
  ru: период не совпадает с полным календарным годом
doubt.unknown_fuel:
  en: this may be a fuel that was burnt, but it is not in the list of fuels
  ru: возможно, это израсходованное топливо, но его нет в перечне
doubt.other_fuel:
  en: another fuel of this year is in doubt, and the rest alone would give too good a rating
  ru: другое топливо за этот год под сомнением, а без него рейтинг оказался бы завышен

note.converted: {en: "converted at 1 {unit} = {factor} {to}", ru: "пересчитано: 1 {unit} = {factor} {to}"}
note.condition_name:
  en: the document does not name the loading condition, so it is named after the file
  ru: случай нагрузки в документе не назван, поэтому он назван по имени файла
note.weights:
  en: "as stated, but it differs by {gap} t from the lightweight plus the deadweight"
  ru: "как в документе, но отличается на {gap} т от суммы водоизмещения порожнем и дедвейта"

draft.heading:
  en: Drafted by `shiprules import`. Compare each figure with its document before you rely on it.
  ru: Черновик, составленный командой `shiprules import`. Сверьте каждое значение с документом.
draft.doubts:
  en: "In doubt, and left out. Enter the right values above:"
  ru: "Под сомнением и не включено. Впишите верные значения выше:"
draft.sources:
  en: Where each figure came from. Reports cite a source for as long as the figure above equals its value here.
  ru: Откуда взято каждое значение. Отчёты ссылаются на источник, пока значение выше совпадает с указанным здесь.
draft.summary:
  en: "{target}: figures taken: {figures}; doubts: {doubts}"
  ru: "{target}: взято значений: {figures}; сомнений: {doubts}"
draft.several: {en: "{target}: ships drafted: {count}", ru: "{target}: составлено черновиков: {count}"}

sources.unusable:
  en: each source needs a value, a file, a place and a text, as `shiprules import` wrote them; restore it or delete it
  ru: каждому источнику нужны value, file, place и text, как их записала `shiprules import`; восстановите или удалите его
