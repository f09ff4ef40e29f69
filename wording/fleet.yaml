# A fleet's run, and the workbook of its results.
unusable: {en: unusable, ru: ошибка в данных}
done: {en: "Ships: {ships} ({counts}). Results: {out}", ru: "Судов: {ships} ({counts}). Результаты: {out}"}
stopped: {en: Stopped; no results were written., ru: Проверка прервана; результаты не записаны.}
more_remarks:
  en: "Only the first {most} messages are shown; every problem is in the results."
  ru: "Показаны только первые {most} сообщений; все ошибки приведены в результатах."

jobs: {en: "expected a whole number of processes, at least 1", ru: "ожидается целое число процессов, не менее 1"}
worker_lost:
  en: a worker process ended abruptly, perhaps for lack of memory; try fewer jobs
  ru: рабочий процесс аварийно завершился, возможно из-за нехватки памяти; уменьшите число процессов
unknown_format:
  en: expected a name that ends in .jsonl, .csv or .xlsx
  ru: ожидается имя, оканчивающееся на .jsonl, .csv или .xlsx
folder_in_use:
  en: the folder already holds PDF files; name a new or empty one
  ru: в папке уже есть файлы PDF; укажите новую или пустую папку
folder_unusable: {en: reports cannot be written to this folder, ru: в эту папку нельзя записать отчёты}

sheet.summary: {en: Summary, ru: Сводка}
sheet.findings: {en: Findings, ru: Результаты}
sheet.run: {en: Run, ru: Проверка}

column.row: {en: Row, ru: Строка}
column.vessel: {en: Vessel, ru: Судно}
column.verdict: {en: Verdict, ru: Заключение}
column.failed: {en: Not met, ru: Не выполнено}
column.incomplete: {en: Missing data, ru: Не хватает данных}
column.to_review: {en: To be decided, ru: Требует решения}
column.not_assessed: {en: Not assessed, ru: Не оценивалось}
column.problems: {en: Problems, ru: Ошибки в данных}
column.binding: {en: Binding verdict, ru: По обязательным правилам}
column.rule: {en: Rule, ru: Правило}
column.edition: {en: Edition, ru: Редакция}
column.subject: {en: Subject, ru: Объект}
column.actual: {en: Actual, ru: Значение}
column.comparison: {en: Comparison, ru: Условие}
column.limit: {en: Limit, ru: Предел}
column.unit: {en: Unit, ru: Единица}
column.margin_pct: {en: "Margin, %", ru: "Запас, %"}
column.missing: {en: Missing, ru: Недостающие данные}
column.message: {en: Message, ru: Пояснение}
column.item: {en: Item, ru: Параметр}
column.value: {en: Value, ru: Значение}

run.as_of: {en: Rules as of, ru: Правила на дату}
run.version: {en: Version of the rules, ru: Версия правил}
run.sha256: {en: SHA-256 of the rules, ru: SHA-256 правил}
run.ships: {en: Ships, ru: Всего судов}
run.notice: {en: Notice, ru: Примечание}

column.eexi: {en: Attained EEXI, ru: Достигнутый EEXI}
column.eexi_required: {en: Required EEXI, ru: Требуемый EEXI}
column.eexi_verdict: {en: EEXI verdict, ru: Вывод по EEXI}
column.eexi_pair: {en: EEXI / required, ru: EEXI / требуемый}
column.power_limit_kw: {en: "Power limit needed, kW", ru: "Нужное ограничение мощности, кВт"}
column.limit_short: {en: "Limit to, kW", ru: "Ограничить до, кВт"}
column.cii: {en: CII, ru: CII}
column.cii_year: {en: CII year, ru: Год CII}
column.cii_rating: {en: CII rating, ru: Рейтинг CII}
column.outlook: {en: CII outlook, ru: Прогноз CII}
column.plan_year: {en: Corrective plan due after, ru: План действий по итогам года}
no_limit_helps: {en: none helps, ru: не поможет}
done_unsaved:
  en: "Ships: {ships} ({counts}). For every finding and what was not assessed, add --out results.xlsx"
  ru: "Судов: {ships} ({counts}). Чтобы получить все выводы и перечень неоценённого, добавьте --out results.xlsx"
more_remarks_unsaved:
  en: "Only the first {most} messages are shown."
  ru: "Показаны только первые {most} сообщений."
