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

vessel: {en: Vessel, ru: Судно}
drop:
  en: Drop a vessel file here, open an example, or fill in the form below.
  ru: Перетащите сюда файл судна, откройте пример или заполните форму ниже.
choose: {en: Choose a file, ru: Выбрать файл}
blank: {en: Clear the form, ru: Очистить форму}
example: {en: Example, ru: Пример}
open_example: {en: Open example, ru: Открыть пример}
origin: {en: "Opened: {file}", ru: "Открыт файл {file}"}
origin_edited:
  en: "Opened: {file}, since edited. It downloads as JSON, with every value but no YAML comments."
  ru: Открыт и изменён файл {file}. Он будет сохранён в JSON со всеми значениями, но без комментариев YAML.
discard:
  en: Your changes have not been downloaded. Discard them?
  ru: Изменения не сохранены в файл. Отказаться от них?
groups: {en: What to check, ru: Что проверить}
every_field: {en: Show every field of a vessel file, ru: Показать все поля файла судна}
as_of: {en: Rules in force on, ru: Правила на дату}
as_of_help: {en: "Today, if left empty.", ru: "Если дата не указана — на сегодня."}

"yes": {en: "yes", ru: да}
"no": {en: "no", ru: нет}
date_form: {en: YYYY-MM-DD, ru: ГГГГ-ММ-ДД}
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

findings: {en: Findings, ru: Результаты}
welcome:
  en: Tick what to check, enter what you know and press Check. The findings will name anything else that is needed.
  ru: Отметьте, что проверить, введите известные данные и нажмите «Проверить». Недостающее будет названо в результатах.
stale:
  en: The data have changed since these findings. Press Check again.
  ru: После этой проверки данные изменились. Нажмите «Проверить» ещё раз.
about.pass: {en: Every requirement that was assessed is met., ru: Все проверенные требования выполнены.}
about.fail: {en: At least one requirement is not met., ru: Не выполнено по меньшей мере одно требование.}
about.incomplete:
  en: There is not enough data to judge the vessel.
  ru: Данных для заключения по судну недостаточно.
about.review:
  en: At least one finding needs a specialist's decision.
  ru: По меньшей мере один результат требует решения специалиста.
about.nothing:
  en: No rule was run. Tick what to check, and press Check again.
  ru: Ни одно правило не применено. Отметьте, что проверить, и повторите проверку.
not_assessed: {en: "Not assessed: {names}.", ru: "Не проверялось: {names}."}
rules_as_of: {en: "Rules in force on {date}.", ru: "Правила на {date}."}
read_as: {en: "“{given}” was read as “{read}”.", ru: "«{given}» прочитано как «{read}»."}
actual: {en: Value, ru: Значение}
limit: {en: Required, ru: Требуется}
margin: {en: Margin, ru: Запас}
fill_in: {en: "Fill in:", ru: "Заполните:"}
working: {en: "Source, inputs and worked steps", ru: "Источник, исходные данные и расчёт"}
unusable: {en: These data cannot be used, ru: Эти данные нельзя использовать}
unusable_help:
  en: Nothing was checked. Each link leads to the field to correct.
  ru: Проверка не выполнена. Каждая ссылка ведёт к полю, которое нужно исправить.
unreadable_help:
  en: The file was not opened, and the form is unchanged. Correct the file and open it again.
  ru: Файл не открыт, форма осталась прежней. Исправьте файл и откройте его снова.
line: {en: "line {line}", ru: "строка {line}"}
