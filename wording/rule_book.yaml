# The rule book, which `rules show --pdf` and `--html` write.
title: {en: shiprules rule book, ru: свод правил shiprules}
kicker: {en: Rule book, ru: Свод правил}
footing: {en: "shiprules {version} · rules {rules}", ru: "shiprules {version} · правила {rules}"}
purpose:
  en: >-
    This book is printed from the rule files that the checks run, so that you can proofread them against their sources.
    It is not the official text, and no class society or flag has approved it.
  ru: >-
    Свод напечатан из тех же файлов правил, по которым идёт проверка, чтобы их можно было сверить с источниками.
    Это не официальный текст; он не одобрен ни классификационным обществом, ни администрацией флага.
how_to_read:
  en: >-
    Words in square brackets name an input or a quantity that is defined under Formulas. A(i) is the quantity A of the
    item or table row i, and Table 1(x, A) is the cell in the row for x and the column A.
    In a message, ⟨ | ⟩ encloses the wordings that
    it can take. Angles are in degrees.
  ru: >-
    Слова в квадратных скобках называют исходную величину или величину из раздела «Формулы». A(i) — величина A элемента
    или строки таблицы i, а Таблица 1(x; A) — значение в строке для x и в столбце A.
    В сообщениях ⟨ | ⟩ заключает возможные варианты
    текста. Углы даны в градусах.
standings:
  en: The mark beside a clause says how far the entry has been checked.
  ru: Пометка рядом с пунктом показывает, насколько запись сверена.
scope: {en: Scope, ru: Область применения}
in_force: {en: "Edition {edition}, in force from {day}.", ru: "Редакция {edition}, действует с {day}."}
always_in_force: {en: "Edition {edition}, applied on every date.", ru: "Редакция {edition}, применяется на любую дату."}
other_editions: {en: "Other editions, not printed here: {editions}.", ru: "Другие редакции здесь не приведены: {editions}."}
scope.runs_on: {en: "The rule is assessed when the vessel file has", ru: "Правило проверяется, если в файле судна есть"}
scope.subjects: {en: "It gives one finding for each of", ru: "Отдельное заключение даётся для каждого из"}
scope.where: {en: "It gives a finding only if", ru: "Заключение даётся, только если"}
scope.date: {en: "The edition is chosen by", ru: "Редакцию определяет"}
not_checked: {en: "Not checked:", ru: "Не проверяется:"}
requirement: {en: Requirement, ru: Требование}
rows.verdicts: {en: "Verdicts: the first line that fits decides", ru: "Заключения: решает первая подходящая строка"}
rows.otherwise:
  en: If the rule is asked for and has nothing to check
  ru: Если правило запрошено, но проверять нечего
rows.left_out:
  en: If the rule is asked for and leaves an item out
  ru: Если правило запрошено, но элемент под него не подпадает
condition: {en: Condition, ru: Условие}
outcome: {en: Verdict and message, ru: Заключение и сообщение}
always: {en: Always, ru: Всегда}
any_other_case: {en: In any other case, ru: В остальных случаях}
needs: {en: "The finding is incomplete without:", ru: "Данные неполны, если неизвестно:"}
compared_figures: {en: the figures that the requirement compares, ru: "величины, сравниваемые в требовании"}
asks_for: {en: "It asks for:", ru: "Запрашивается:"}
figure: {en: "The figure reported:", ru: "Приводимая величина:"}
if_met: {en: "if the requirement is met, and otherwise", ru: "если требование выполнено, иначе"}
formulas: {en: Formulas, ru: Формулы}
if: {en: if, ru: если}
else_if: {en: "or else, if", ru: "иначе, если"}
else: {en: otherwise, ru: иначе}
shared_steps:
  en: These formulas are printed above, under the numbers given. Their terms take this rule's own definitions.
  ru: Эти формулы приведены выше под указанными номерами. Входящие в них величины определяются по данному правилу.
inputs: {en: Symbols of inputs, ru: Обозначения исходных данных}
tables: {en: Tables, ru: Таблицы}
table: {en: "Table {number}", ru: "Таблица {number}"}
printed_above: {en: printed above, ru: приведена выше}
notes: {en: Notes added to a finding, ru: Примечания к заключению}
note: {en: Note, ru: Примечание}
part_of: {en: "{whole}: {part}", ru: "{whole}: {part}"}
with_unit: {en: "{label}, {unit}", ru: "{label}, {unit}"}

band.any: {en: any, ru: любое}
band.at_least: {en: "{edge} and above", ru: "{edge} и более"}
band.above: {en: "above {edge}", ru: "более {edge}"}
band.at_most: {en: "up to and including {edge}", ru: "не более {edge}"}
band.below: {en: "less than {edge}", ru: "менее {edge}"}

word.is: {en: is, ru: —}
word.not_is: {en: is not, ru: — не}
word.one_of: {en: is one of, ru: — одно из}
word.not_one_of: {en: is none of, ru: — ни одно из}
word.in: {en: is in, ru: есть в}
word.not_in: {en: is not in, ru: отсутствует в}
word.given: {en: is given, ru: задано}
word.not_given: {en: is not given, ru: не задано}
word.has_a_value: {en: has a value, ru: имеет значение}
word.has_no_value: {en: has no value, ru: не имеет значения}
name.as_of: {en: Date of the check, ru: Дата проверки}
name.verdict: {en: Verdict, ru: Заключение}
name.edition: {en: Edition, ru: Редакция}
name.source: {en: Source, ru: Источник}
function.interpolate: {en: linear interpolation, ru: линейная интерполяция}
function.interpolate_band: {en: interpolated across its band, ru: интерполяция в диапазоне}
function.solve: {en: least value that satisfies, ru: "наименьшее значение, при котором"}
function.worked: {en: was calculated, ru: вычислено}
function.missing: {en: ask for, ru: запросить}
function.record: {en: set of, ru: набор}
function.present: {en: those with a value, ru: имеющие значение}
function.findings: {en: findings of, ru: заключения правила}
function.step_of: {en: taken from the rule, ru: из правила}
function.join: {en: listed, ru: перечень}
function.year: {en: year, ru: год}

one_path: {en: the PDF and the HTML page would be written to the same file, ru: PDF и HTML попали бы в один файл}
one_path.fix: {en: give each its own name, ru: задайте им разные имена}
one_edition: {en: an edition can be chosen only for a single rule, ru: редакцию можно выбрать только для одного правила}
one_edition.fix: {en: "name a rule, or leave out `--edition`", ru: "укажите правило или уберите `--edition`"}
