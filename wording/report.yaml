# Page one.
title: {en: Compliance check report, ru: Отчёт о проверке соответствия}
summary: {en: Summary, ru: Сводка}
as_of: {en: As of, ru: По состоянию на}
overall.pass: {en: Every requirement that was assessed is met., ru: Все проверенные требования выполнены.}
overall.fail: {en: At least one requirement is not met., ru: Есть невыполненные требования.}
overall.incomplete: {en: The data given is not enough to decide., ru: Представленных данных недостаточно для вывода.}
overall.review: {en: A person must decide., ru: Требуется решение специалиста.}
overall.nothing: {en: No requirement was judged., ru: Ни одно требование не оценено.}
not_assessed: {en: "Not assessed:", ru: "Не проверялось:"}
finding: {en: Finding, ru: Проверка}
actual: {en: Actual, ru: Значение}
limit: {en: Limit, ru: Предел}
unit: {en: Unit, ru: Ед. изм.}
margin: {en: Margin, ru: Запас}
verdict: {en: Verdict, ru: Вывод}
parts: {en: The parts and their least margins, ru: Элементы и их наименьшие запасы}
part: {en: Part, ru: Элемент}
governing_check: {en: Check with the least margin, ru: Проверка с наименьшим запасом}
not_passed: {en: "Not passed:", ru: "Не пройдено:"}
none_judged: {en: none was judged, ru: не оценивались}
kind.doubt: {en: Figures in doubt, ru: Сомнительные данные}
kind.binding:
  en: Statutory, class and port rules, and standards
  ru: Конвенционные, классификационные и портовые правила, стандарты
kind.methods:
  en: Published methods, which are not statutory or class requirements
  ru: Опубликованные методики, не являющиеся обязательными требованиями
kind.own: {en: The submission's and the organisation's own criteria, ru: Собственные критерии заявителя и организации}
others: {en: The rule's other findings are in, ru: Остальные выводы по этому правилу см. в}
and_more: {en: "and {count} more", ru: "и ещё {count}"}
declared_figures: {en: Declared figures, ru: Заявленные значения}
figure: {en: Figure, ru: Величина}
declared: {en: Declared, ru: Заявлено}
recomputed: {en: Computed, ru: Расчёт}
tolerance: {en: Tolerance, ru: Допуск}
difference: {en: Difference, ru: Разница}
agrees: {en: agrees, ru: согласуется}
shortened: {en: "… [shortened by {count} characters]", ru: "… [сокращено, опущено знаков: {count}]"}
shortened_notice:
  en: Some long texts are shortened in this report, and marked so. The vessel file and the result hold them whole.
  ru: Некоторые длинные тексты в отчёте сокращены и помечены. Полностью они приведены в файле судна и в результате.
lines_left_out:
  en: "This list is shortened. Further lines, which the vessel file holds: {count}."
  ru: "Перечень сокращён. Остальных строк, приведённых в файле судна: {count}."
remedies: {en: What it would take, ru: Что нужно изменить}
held_fixed:
  en: Each change is taken alone, with every other input held fixed.
  ru: Каждое изменение рассмотрено отдельно, остальные данные прежние.
to_do: {en: To supply or decide, ru: Что представить или решить}
supply: {en: "Supply:", ru: "Представить:"}
decide: {en: "Decide:", ru: "Решить:"}
not_applicable: {en: Not applicable, ru: Не применяется}
not_a_certificate:
  en: >-
    This report is a calculation from the data submitted. It is not a certificate, and no classification society or
    flag administration has approved it.
  ru: >-
    Настоящий отчёт — расчёт по представленным данным. Он не является свидетельством и не одобрен классификационным
    обществом или администрацией флага.

# Every page.
footing:
  en: Not a certificate · vessel {vessel} · rules {rules}
  ru: Не является свидетельством · судно {vessel} · правила {rules}
page: {en: Page, ru: Страница}
of: {en: of, ru: из}

# A finding.
whole_vessel: {en: The vessel as a whole, ru: Судно в целом}
edition: {en: edition, ru: редакция}
missing: {en: "All that is missing:", ru: "Все недостающие данные:"}
inputs: {en: Inputs, ru: Исходные данные}
assumed: {en: assumed, ru: принято}
working: {en: Working, ru: Расчёт}
with: {en: with, ru: при}
since: {en: since, ru: так как}
as_in: {en: As in, ru: Как в}
steps_count: {en: "steps: {count}", ru: "шагов: {count}"}
chart_in: {en: The chart is in, ru: График см. в}
chart_error: {en: Part of the chart could not be drawn., ru: Часть графика построить не удалось.}
comparison: {en: Comparison, ru: Сравнение}
requirement: {en: Requirement, ru: Требование}
met: {en: ✓ met, ru: ✓ выполнено}
not_met: {en: ✗ not met, ru: ✗ не выполнено}
not_compared: {en: not compared, ru: не сравнивалось}
decided_by: {en: "The verdict is “{verdict}” since", ru: "Вывод «{verdict}» сделан, так как"}
not_checked: {en: "Not checked:", ru: "Не проверяется:"}
in_brief: {en: Other findings in brief, ru: Остальные выводы кратко}
in_brief_why:
  en: "There are too many findings to show every calculation. This command prints them all:"
  ru: "Выводов слишком много для полного изложения. Все расчёты печатает команда:"
brief_figures: {en: "{actual} (limit {limit}).", ru: "{actual} (предел {limit})."}

# The calculation sheet.
must_be.<=: {en: "{actual} must not exceed the limit.", ru: "Величина «{actual}» не должна превышать предел."}
must_be.<: {en: "{actual} must be below the limit.", ru: "Величина «{actual}» должна быть меньше предела."}
must_be.>=: {en: "{actual} must be at least the limit.", ru: "Величина «{actual}» должна быть не меньше предела."}
must_be.>: {en: "{actual} must be above the limit.", ru: "Величина «{actual}» должна быть больше предела."}
all_criteria: {en: Every criterion below must be met., ru: Должны быть выполнены все приведённые ниже критерии.}
formulas: {en: "formulas:", ru: "формулы:"}
vessel: {en: Vessel, ru: Судно}
inputs_in: {en: as in, ru: см.}
other_inputs_in: {en: the others are in, ru: остальные см. в}
clauses_of: {en: "paragraphs are those of {document}", ru: "пункты даны по {document}"}
terms: {en: Terms, ru: Величины}
worked_in: {en: Worked in, ru: Рассчитано в}
working_for: {en: Working for, ru: Расчёт для}
other_formulas_in: {en: the other formulas are as in, ru: остальные формулы см. в}
numerical: {en: found by a numerical method, ru: получено численным методом}
not_known: {en: not known, ru: неизвестно}
items: {en: Items, ru: Элементы}
members: {en: "{list} ({name} is worked above)", ru: "{list} (выше дан расчёт для {name})"}
all_subjects: {en: All findings of this rule, ru: Все выводы по этому правилу}
inputs_abridged:
  en: "Not every input fits in the table. This command prints each finding's sheet:"
  ru: "В таблицу вошли не все исходные данные. Расчёт для каждого вывода печатает команда:"
rows_left_out: {en: "further rows, which the result holds: {count}", ru: "остальных строк в результате: {count}"}
steps_left_out:
  en: "Further steps, which `shiprules explain` prints: {count}."
  ru: "Остальных шагов, которые печатает `shiprules explain`: {count}."
more_in_result: {en: "The result holds {count} more.", ru: "Остальные ({count}) приведены в результате."}
for_example: {en: "For example, {number}:", ru: "Например, {number}:"}
against: {en: "{actual} (limit {limit})", ru: "{actual} при пределе {limit}"}
inputs_missing: {en: Some inputs are missing., ru: Не хватает исходных данных.}
supply_these: {en: "Supply: {fields}.", ru: "Представить: {fields}."}
to_settle: {en: "To settle it:", ru: "Что решит вопрос:"}
pass_rests_on: {en: "Conditions of the pass:", ru: "Условия соответствия:"}
assumed_inputs:
  en: "These inputs were not in the file, and were assumed: {inputs}."
  ru: "Эти данные в файле не заданы и приняты: {inputs}."
source_doubts:
  en: "An error in these steps, whose source is in doubt, could change the verdict:"
  ru: "Ошибка в этих шагах, источник которых под сомнением, может изменить вывод:"
sheet_key:
  en: >-
    Angles are in degrees. ▸ marks the table row used, and ″ the same clause as above. Inputs are from the submitted
    file, unless they are marked “assumed” or with *. The standing of a rule's formulas is given under its title:
  ru: >-
    Углы даны в градусах. Знак ▸ отмечает использованную строку таблицы, знак ″ — тот же пункт, что выше. Исходные
    данные взяты из файла, если нет пометки «принято» или *. Статус формул указан под названием правила:

# Formulas.
word.min_of: {en: least of, ru: наименьшее из}
word.max_of: {en: greatest of, ru: наибольшее из}
word.solution: {en: "the least {unknown} at which {test}", ru: "наименьшее {unknown}, при котором {test}"}
word.and: {en: and, ru: и}
word.or: {en: or, ru: или}
word.not: {en: not, ru: не}
word.if: {en: if, ru: если}
word.else: {en: otherwise, ru: иначе}
word.met: {en: the requirement is met, ru: требование выполнено}
word.not_met: {en: the requirement is not met, ru: требование не выполнено}
word.given: {en: given, ru: задано}
word.known: {en: known, ru: известно}
word.assume: {en: given or assumed, ru: задано или принято}
word.rework: {en: reworked, ru: пересчёт}
word.any: {en: any, ru: хотя бы одно}
word.all: {en: all, ru: все}
word.first: {en: first, ru: первое}
word.len: {en: count, ru: количество}
word.where_least: {en: where least, ru: где наименьшее}
word.where_greatest: {en: where greatest, ru: где наибольшее}
word.records: {en: "records: {count}", ru: "записей: {count}"}
word.for: {en: for, ru: для}

# The closing record.
record: {en: Record and signatures, ru: Учётные данные и подписи}
notes: {en: Notes in the submitted file, ru: Примечания в представленном файле}
how_read: {en: How the file was read, ru: Как прочитан файл}
given: {en: given as, ru: указано}
sources: {en: Sources of the figures, ru: Источники данных}
sources_key:
  en: As the submitted file records them. A figure that is not listed was entered or changed by hand.
  ru: По записям в представленном файле. Значения, которых нет в списке, введены или изменены вручную.
sources_field: {en: Field, ru: Поле}
sources_value: {en: Value, ru: Значение}
sources_document: {en: Document, ru: Документ}
sources_printed: {en: As printed, ru: Текст в документе}
place.page: {en: page, ru: стр.}
place.line: {en: line, ru: строка}
place.paragraph: {en: paragraph, ru: абзац}
place.table: {en: table, ru: таблица}
place.row: {en: row, ru: строка}
read_as: {en: read as, ru: прочитано как}
key: {en: Key, ru: Обозначения}
key_text:
  en: >-
    Angles are in degrees. ▸ marks the table row used, and ″ the same clause and standing as above. An input marked
    “assumed” was not in the file. A step that is not from the rule's primary text says so:
  ru: >-
    Углы даны в градусах. Знак ▸ отмечает использованную строку таблицы, знак ″ — те же пункт и статус, что выше.
    Величины с пометкой «принято» в файле не заданы. Шаг, взятый не из текста самого правила, имеет пометку:
basis: {en: What was checked, ru: Что проверено}
only: {en: Limited to, ru: Выбранные правила}
pinned: {en: Editions chosen by the user, ru: "Редакции, заданные пользователем"}
file_hash: {en: "Submitted file, SHA-256", ru: "Представленный файл, SHA-256"}
vessel_hash: {en: "Vessel data as read, SHA-256", ru: "Прочитанные данные судна, SHA-256"}
ruleset_hash: {en: "Rule set {version}, SHA-256", ru: "Набор правил {version}, SHA-256"}
pack: {en: Rule pack, ru: Пакет правил}
stand_ins:
  en: "A rule pack stands in for these built-in rules, which were not checked: {rules}."
  ru: "Пакет правил заменяет следующие встроенные правила, которые не проверялись: {rules}."
verify:
  en: "The PDF of this report carries the submitted file, the options and the result. To recompute the result, run:"
  ru: "В PDF этого отчёта вложены представленный файл, параметры и результат. Повторный расчёт:"
prepared: {en: Prepared by, ru: Составил}
reviewed: {en: Reviewed by, ru: Проверил}
signer: {en: Name and position, ru: Фамилия и должность}
signature: {en: Signature, ru: Подпись}
date: {en: Date, ru: Дата}

# The PDF.
attachment.review: {en: The review file, ru: Файл рассмотрения}
attachment.vessel: {en: The vessel file as submitted, ru: Файл судна в представленном виде}
attachment.options: {en: The options of the check, ru: Параметры проверки}
attachment.result: {en: The result of the check, ru: Результат проверки}
browser_not_found:
  en: "{variable} names {program}, which is not a program on this machine"
  ru: "в {variable} указан {program}, но такой программы на этой машине нет"
browser_failed:
  en: the browser {program} could not print the PDF
  ru: браузер {program} не смог напечатать PDF
browser_fix:
  en: put the full path of Edge, Chrome or Chromium in {variable}, install Pango, or use the HTML report
  ru: укажите в {variable} полный путь к Edge, Chrome или Chromium, установите Pango или используйте отчёт в HTML
pango_absent:
  en: a PDF needs the Pango library, which could not be loaded
  ru: для PDF нужна библиотека Pango, а загрузить её не удалось
pango_install:
  en: install it with `{command}`, or use the HTML report, which does not need Pango
  ru: установите её командой `{command}` или используйте отчёт в HTML, для которого Pango не нужна
pango_install_unknown:
  en: install your system's Pango package, 1.44 or later, or use the HTML report, which does not need Pango
  ru: установите системный пакет Pango версии 1.44 или новее или используйте отчёт в HTML, для которого Pango не нужна
