# Why an output cannot be written.
cannot_write: {en: "cannot be written: {cause}", ru: "запись невозможна: {cause}"}

is_folder: {en: it is a folder, ru: это папка}
is_folder.fix: {en: name a file, ru: укажите файл}
no_folder: {en: "there is no folder {folder}", ru: "нет папки {folder}"}
no_folder.fix: {en: "create it, or choose another place", ru: создайте её или выберите другое место}
not_ordinary: {en: it is not an ordinary file, ru: это не обычный файл}
not_ordinary.fix: {en: name a file, ru: укажите файл}
is_input: {en: it is an input of this run, ru: это входной файл проверки}
is_input.fix: {en: choose another name for the output, ru: выберите другое имя для результата}
exists: {en: the file exists, ru: такой файл уже есть}
exists.fix: {en: choose another name for the output, ru: выберите другое имя для результата}
other_kind:
  en: "the file exists and is not {kind} written by shiprules"
  ru: "такой файл уже есть, и это не {kind} программы shiprules"
other_kind.fix:
  en: choose another name for the output, or delete this file first
  ru: выберите другое имя для результата или сначала удалите этот файл
in_use:
  en: it is open in another program, or you may not replace it
  ru: файл открыт в другой программе, или нет прав на его замену
in_use.fix: {en: "close it, or choose another name", ru: закройте его или выберите другое имя}
system: {en: "{detail}", ru: "{detail}"}
system.fix:
  en: check the folder's permissions and space, or choose another place
  ru: проверьте права на папку и свободное место или выберите другое место

out_is_report:
  en: both the result and a report would be written to this file
  ru: в этот файл были бы записаны и результат, и отчёт
out_is_report.fix: {en: give --out another name, ru: укажите в --out другое имя}
two_reports: {en: two reports would be written here, ru: сюда были бы записаны два отчёта}
two_reports.fix: {en: use different names, ru: задайте разные имена}

kind.catalogue: {en: a catalogue of translations, ru: каталог переводов}
kind.pdf: {en: a PDF report, ru: отчёт PDF}
kind.html: {en: an HTML report, ru: отчёт HTML}
kind.pdf_book: {en: a rule book in PDF, ru: свод правил в PDF}
kind.html_book: {en: a rule book in HTML, ru: свод правил в HTML}
kind.text: {en: a result as text, ru: результат в виде текста}
kind.json: {en: a result in JSON, ru: результат в JSON}
kind.sarif: {en: a result in SARIF, ru: результат в SARIF}
kind.junit: {en: a result in JUnit XML, ru: результат в JUnit XML}
kind.results: {en: a file of fleet results, ru: файл результатов по флоту}
kind.column_map: {en: an unedited column map of this table, ru: неизменённая карта столбцов этой таблицы}
