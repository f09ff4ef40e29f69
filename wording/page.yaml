# The web page.
tagline: {en: Check a ship against the rules, ru: Проверка судна на соответствие правилам}
disclaimer:
  en: A calculation from the data given, not an approval by a classification society or a flag state.
  ru: Это расчёт по указанным данным, а не одобрение классификационного общества или государства флага.
unreachable:
  en: The service does not answer. What you entered is still here, and the vessel file can be downloaded.
  ru: Служба не отвечает. Введённые данные остались на странице, файл судна можно скачать.

token_needed: {en: This service needs a token, ru: Для доступа нужен токен}
token: {en: Token, ru: Токен}
token_help: {en: Ask whoever runs the service., ru: Его выдаёт администратор службы.}
token_wrong: {en: That token was not accepted., ru: Токен не принят.}
continue: {en: Continue, ru: Продолжить}

origin: {en: "Opened: {file}", ru: "Открыт файл {file}"}
origin_edited:
  en: "Opened: {file}, since edited. It downloads as JSON, with every value but no YAML comments."
  ru: Открыт и изменён файл {file}. Он будет сохранён в JSON со всеми значениями, но без комментариев YAML.
discard:
  en: Your changes have not been downloaded. Discard them?
  ru: Изменения не сохранены в файл. Отказаться от них?
every_field: {en: Show every field of a vessel file, ru: Показать все поля файла судна}
as_of: {en: Rules in force on, ru: Правила на дату}
as_of_help: {en: "Today, if left empty.", ru: "Если дата не указана — на сегодня."}

"yes": {en: "yes", ru: да}
"no": {en: "no", ru: нет}
range: {en: "{low} to {high}.", ru: "От {low} до {high}."}
range_above: {en: "Above {low}, up to {high}.", ru: "Больше {low}, до {high}."}
range_or_zero: {en: "0, or {low} to {high}.", ru: "0 или от {low} до {high}."}
default: {en: "If empty: {value}.", ru: "По умолчанию: {value}."}
item: {en: "No. {number}", ru: "№ {number}"}
add: {en: Add, ru: Добавить}
remove: {en: Remove, ru: Удалить}
show_all: {en: "Show all {count}", ru: "Показать все ({count})"}
there_are_none: {en: There are none, ru: Отсутствуют}
needed: {en: The check needs this., ru: Это нужно для проверки.}

check: {en: Check, ru: Проверить}
save_vessel: {en: Download vessel file, ru: Скачать файл судна}
save_report: {en: Download PDF, ru: Скачать PDF}
busy.check: {en: Checking…, ru: Идёт проверка…}
busy.report: {en: Writing the report…, ru: Готовится отчёт…}
busy.working: {en: Loading…, ru: Загрузка…}

about.pass: {en: Every requirement that was assessed is met., ru: Все проверенные требования выполнены.}
about.fail: {en: At least one requirement is not met., ru: Не выполнено по меньшей мере одно требование.}
about.incomplete:
  en: There is not enough data to judge the vessel.
  ru: Данных для заключения по судну недостаточно.
about.review:
  en: At least one finding needs a specialist's decision.
  ru: По меньшей мере один результат требует решения специалиста.
not_assessed: {en: "Not assessed: {names}.", ru: "Не проверялось: {names}."}
rules_as_of: {en: "Rules in force on {date}.", ru: "Правила на {date}."}
read_as: {en: "“{given}” was read as “{read}”.", ru: "«{given}» прочитано как «{read}»."}
actual: {en: Value, ru: Значение}
limit: {en: Required, ru: Требуется}
margin: {en: Margin, ru: Запас}
fill_in: {en: "Fill in:", ru: "Заполните:"}
unusable: {en: These data cannot be used, ru: Эти данные нельзя использовать}
unreadable_help:
  en: The file was not opened, and the form is unchanged. Correct the file and open it again.
  ru: Файл не открыт, форма осталась прежней. Исправьте файл и откройте его снова.
line: {en: "line {line}", ru: "строка {line}"}
unusable_help:
  en: The check could not run. Each link leads to the field to correct.
  ru: Проверку не удалось выполнить. Каждая ссылка ведёт к полю, которое нужно исправить.

start: {en: "What do you want to know?", ru: "Что вы хотите узнать?"}
start_help:
  en: Choose a question. The page asks for the figures that it needs, and says where to find each one.
  ru: Выберите вопрос. Страница запросит нужные данные и подскажет, в каком документе их найти.
drop:
  en: Or drop a file anywhere on this page. It may be a ship's documents (PDF, Word, Excel, text), your fleet's spreadsheet, or a vessel file.
  ru: Или перетащите файл на эту страницу. Подойдут документы судна (PDF, Word, Excel, текст), таблица вашего флота или файл судна.
choose: {en: Open a file, ru: Открыть файл}
examples: {en: Examples, ru: Примеры}
resume: {en: "Continue with {name}", ru: "Продолжить: {name}"}
to_start: {en: ‹ All questions and examples, ru: ‹ Все вопросы и примеры}
whole_file: {en: Everything in this file, ru: "Всё, что есть в файле"}
change_questions: {en: Choose more questions, ru: Выбрать другие вопросы}
ask_next: {en: "Ask as well:", ru: "Узнать также:"}
draft_kept: {en: Your draft is kept in this browser., ru: Черновик хранится в этом браузере.}
draft_not_kept:
  en: This browser cannot keep the draft, so download the vessel file before you leave.
  ru: Браузер не может сохранить черновик, поэтому скачайте файл судна перед уходом.
draft_unsaved: {en: It has not been downloaded., ru: В файл он не сохранён.}
clear: {en: Clear the draft, ru: Удалить черновик}

found_in: {en: "From {document}.", ru: "Источник: {document}."}
date_form: {en: "Such as 15 May 2012", ru: "Например, 15.05.2012"}
more_fields: {en: "More fields ({count})", ru: "Ещё поля ({count})"}
fewer_fields: {en: Fewer fields, ru: Меньше полей}
which: {en: "Which do you mean by “{given}”?", ru: "Что означает «{given}»?"}
which_because: {en: "Which do you mean by “{given}”? Note that {why}.", ru: "Что означает «{given}»? Учтите: {why}."}
trade_names: {en: Trade names, ru: Торговые названия}
choose_to_add: {en: Choose one to add…, ru: Выберите, что добавить…}
already_listed:
  en: This one is already listed. Enter the sum of both amounts here.
  ru: Эта позиция уже есть в списке. Укажите здесь сумму обеих величин.
add_another: {en: Add another, ru: Добавить ещё}
add_point: {en: Add a point, ru: Добавить точку}
as_table: {en: Show as a table, ru: Показать таблицей}
as_forms: {en: Show as forms, ru: Показать формами}
row: {en: row, ru: строка}
open_row: {en: Open all the fields of this row, ru: Открыть все поля этой строки}
back_to_table: {en: ‹ Back to the table, ru: ‹ Вернуться к таблице}
paste: {en: Paste from a spreadsheet, ru: Вставить из таблицы}
paste_here:
  en: Copy the cells in your spreadsheet, with or without their headings, and paste them here.
  ru: Скопируйте ячейки в электронной таблице, с заголовками или без них, и вставьте сюда.
pasted_rows:
  en: "Rows pasted: {count}. Check which field each column goes to, and that its unit is the field's."
  ru: "Вставлено строк: {count}. Проверьте, в какое поле попадёт каждый столбец и совпадают ли единицы."
column: {en: "Field for column {number}", ru: "Поле для столбца {number}"}
leave_out: {en: Leave out, ru: Пропустить}
has_headings: {en: The first row holds headings, ru: В первой строке заголовки}
match_columns:
  en: Choose a field for at least one column, and a different field for each.
  ru: Выберите поле хотя бы для одного столбца. Поля не должны повторяться.
add_rows: {en: Add these rows, ru: Добавить эти строки}
replace_rows: {en: Replace the present rows, ru: Заменить имеющиеся строки}
paste_at_row: {en: "Paste from row {row}", ru: "Вставить со строки {row}"}
cancel: {en: Cancel, ru: Отмена}

busy.reading: {en: "Reading…", ru: "Идёт чтение…"}
import.too_large:
  en: "The page takes at most {size} MB at a time. Open fewer or smaller files, or use the command line."
  ru: "Страница принимает не более {size} МБ за раз. Откройте меньше файлов или файлы меньшего размера либо воспользуйтесь командной строкой."
import.drafted: {en: "Drafted from {files}", ru: "Черновик по документам: {files}"}
import.compare:
  en: "Each figure shows its source, which the report cites unless you edit the figure. Compare them with the documents."
  ru: "Под каждым значением указан источник. Отчёт ссылается на него, пока значение не изменено. Сверьте значения с документами."
import.source: {en: "Read from {citation}", ru: "Взято из {citation}"}
import.citation: {en: "{where}: “{printed}”", ru: "{where}: «{printed}»"}
import.doubts:
  en: "In doubt: {count}. Choose a value, type it into its field, or dismiss the doubt."
  ru: "Под сомнением: {count}. Выберите значение, введите его в поле или снимите вопрос."
import.no_doubts: {en: "Nothing is left in doubt.", ru: "Сомнений не осталось."}
import.in_doubt:
  en: "The documents leave this in doubt. See the list above the form."
  ru: "По документам это значение под сомнением. См. список над формой."
import.still_open:
  en: "Doubts about the documents that are still open: {count}"
  ru: "Не снятых сомнений по документам: {count}"
import.use: {en: "Use {value}", ru: "Взять: {value}"}
import.which_fuel: {en: "Which fuel is it?", ru: "Какое это топливо?"}
import.add_fuel: {en: "Add {value}", ru: "Добавить {value}"}
import.dismiss: {en: "Dismiss", ru: "Снять вопрос"}
import.fuel_in_doubt:
  en: "Some of this year's fuel is still in doubt, and the rest alone would give too good a rating. Add or dismiss each amount in the list above the form."
  ru: "Часть топлива за этот год ещё под сомнением, а без неё рейтинг оказался бы завышен. В списке над формой добавьте каждое количество или снимите вопрос."
import.ships: {en: "Choose a ship", ru: "Выберите судно"}
import.ships_help:
  en: "Ships in these documents: {count}. Each has a draft of its own."
  ru: "Судов в этих документах: {count}. У каждого свой черновик."
import.other_ships: {en: "‹ Other ships in these documents", ru: "‹ Другие суда из этих документов"}
import.as_table: {en: "Read this file as a table of ships", ru: "Прочитать файл как таблицу судов"}

fleet.columns: {en: "Match the columns", ru: "Сопоставление столбцов"}
fleet.about:
  en: "{file}. Ships: {ships}. Columns read: {read} of {columns}."
  ru: "{file}. Судов: {ships}. Прочитано столбцов: {read} из {columns}."
fleet.which_sheet: {en: "Which sheet holds the fleet?", ru: "На каком листе список флота?"}
fleet.which_field: {en: "What does the column “{heading}” hold?", ru: "Что указано в столбце «{heading}»?"}
fleet.which_value: {en: "What does “{word}” mean? Rows: {rows}.", ru: "Что означает «{word}»? Строк: {rows}."}
fleet.which_constant: {en: "{field}, for all ships", ru: "{field}, для всех судов"}
fleet.constant_help:
  en: "No column gives this fuel. Take it from the engine's NOx technical file."
  ru: "Этого топлива нет ни в одном столбце. Возьмите его из технического файла двигателя по NOx."
fleet.undecided: {en: "Choose…", ru: "Выберите…"}
fleet.leave_empty: {en: "Treat as an empty cell", ru: "Считать ячейку пустой"}
fleet.unsettled:
  en: "Questions still open: {count}. You can go on, but whatever depends on them will not be rated."
  ru: "Вопросов без ответа: {count}. Можно продолжить, но всё, что от них зависит, не будет оценено."
fleet.settled:
  en: "No questions are open. Look over the columns below before you go on."
  ru: "Вопросов нет. Прежде чем продолжить, просмотрите столбцы ниже."
fleet.problems:
  en: "The fleet cannot be rated yet. Use the lists on this page to settle the following."
  ru: "Флот пока нельзя оценить. Устраните следующее с помощью списков на этой странице."
fleet.column: {en: "Your column", ru: "Ваш столбец"}
fleet.read_as: {en: "Read as", ru: "Прочитан как"}
fleet.in_doubt: {en: "In doubt, so left out", ru: "Под сомнением, пропущен"}
fleet.not_read: {en: "Left out", ru: "Пропущен"}
fleet.change: {en: "Change", ru: "Изменить"}
fleet.automatic: {en: "Match by its heading", ru: "Определить по заголовку"}
fleet.rate: {en: "Rate the fleet", ru: "Оценить флот"}
fleet.save_map: {en: "Download the column map", ru: "Скачать карту столбцов"}
fleet.as_document: {en: "Read this file as one ship's document", ru: "Прочитать файл как документ одного судна"}
fleet.overview: {en: "Fleet overview", ru: "Обзор флота"}
fleet.overview_help:
  en: "Open a ship for its findings and report. Edits made there do not change this overview or the workbook."
  ru: "Откройте судно, чтобы увидеть результаты и отчёт. Сделанные там правки не меняют этот обзор и книгу результатов."
fleet.checked: {en: "{file}. Ships checked: {done} of {count}.", ru: "{file}. Проверено судов: {done} из {count}."}
fleet.unusable: {en: "unusable row", ru: "ошибка в строке"}
fleet.remarks: {en: "Remarks", ru: "Замечания"}
fleet.cii_review:
  en: The CII needs a review. Open the ship to see why.
  ru: CII требует решения специалиста. Откройте судно, чтобы узнать причину.
fleet.failed: {en: "Not met", ru: "Не выполнено"}
fleet.missing: {en: "Missing", ru: "Не хватает данных"}
fleet.save_workbook: {en: "Download the workbook", ru: "Скачать книгу результатов"}
fleet.back: {en: "‹ Back to the fleet", ru: "‹ Вернуться к флоту"}
fleet.resume: {en: "Continue with the fleet", ru: "Продолжить работу с флотом"}
busy.workbook: {en: "Writing the workbook…", ru: "Готовится книга результатов…"}

findings: {en: Answer, ru: Ответ}
welcome:
  en: Enter what you know. The answer appears here as you type, and names anything else that is needed.
  ru: Введите известные данные. Ответ появится здесь по мере ввода, вместе со списком недостающего.
stale: {en: The data have changed since this answer., ru: После этого ответа данные изменились.}
about.nothing:
  en: No rule was run. Choose a question, or enter the data for one.
  ru: Ни одно правило не применено. Выберите вопрос или введите данные для него.
about.no_requirement:
  en: No requirement was judged, so this is neither a pass nor a failure.
  ru: Требования не оценивались, поэтому заключения о соответствии нет.
applied: {en: "The form was changed. {changes}.", ru: "Форма изменена. {changes}."}
undo: {en: Undo, ru: Отменить}
more_in_table: {en: "The table below has {count} more.", ru: "В таблице ниже ещё {count}."}
all_findings: {en: All findings, ru: Все результаты}
all: {en: all, ru: все}
filter: {en: Find a rule or subject, ru: Найти правило или объект}
shown_of: {en: "Showing {shown} of {count}.", ru: "Показано {shown} из {count}."}
rule: {en: Rule, ru: Правило}
subject: {en: Subject, ru: Объект}
verdict: {en: Verdict, ru: Заключение}
calculation: {en: Calculation, ru: Расчёт}
working: {en: Charts and calculation, ru: Графики и расчёт}
working_and_remedies: {en: "What would pass, charts and calculation", ru: "Что изменить, графики и расчёт"}
