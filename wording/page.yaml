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
  en: Already have a vessel file? Drop it anywhere on this page.
  ru: Уже есть файл судна? Перетащите его на эту страницу.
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
