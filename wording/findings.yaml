# The sentences that the engine itself puts into findings.
"yes": {en: "yes", ru: да}
"no": {en: "no", ru: нет}
assumed: {en: assumed, ru: принято}
pass: {en: The requirement is met., ru: Требование выполнено.}
fail: {en: The requirement is not met., ru: Требование не выполнено.}
info: {en: For information; there is no requirement., ru: Для сведения; требование не установлено.}
review: {en: A person must decide., ru: Требуется решение специалиста.}
missing: {en: "Missing: {paths}.", ru: "Не хватает данных: {paths}."}
missing_more: {en: "Missing: {paths} and {more} more.", ru: "Не хватает данных: {paths} и ещё {more}."}
not_compared: {en: "{label}: not compared.", ru: "{label}: сравнение не выполнено."}
no_subject: {en: Nothing in the file falls under this rule., ru: В файле нет объектов для этого правила.}
not_yet_in_force:
  en: The rule was not in force on {day}; its first edition applies from {first}.
  ru: На {day} правило не действовало; первая редакция применяется с {first}.

declared_title: {en: Declared figure, ru: Заявленное значение}
declared_agrees:
  en: Declared {declared}; recomputed {recomputed}, which agrees.
  ru: Заявлено {declared}; по расчёту {recomputed}, значения согласуются.
declared_differs:
  en: Declared {declared}, but recomputed {recomputed}.
  ru: Заявлено {declared}, но по расчёту {recomputed}.
declared_absent:
  en: Declared {declared}, but the check gave no such value to set beside it.
  ru: Заявлено {declared}, но проверка не дала такой величины для сравнения.

# Errors inside a rule.
step_failed: {en: "The step {step} could not be worked: {cause}.", ru: "Не удалось вычислить шаг {step}: {cause}."}
division_by_zero: {en: division by zero, ru: деление на ноль}
overflow: {en: a number is too large, ru: слишком большое число}
outside_domain:
  en: a root, logarithm or angle of a number that has none
  ru: корень, логарифм или угол не определён для этого числа
unusable_value: {en: "a value does not fit its formula ({detail})", ru: "значение не подходит для формулы ({detail})"}
not_comparable: {en: "{left} cannot be compared with {right}", ru: "{left} нельзя сравнить с {right}"}
not_a_condition: {en: "{value} is neither true nor false", ru: "{value} не является логическим значением"}
not_a_list: {en: a list was expected, ru: ожидался список}
not_a_path: {en: a path of the input was expected, ru: ожидался путь к полю исходных данных}
not_whole: {en: "{value} is not a whole number", ru: "{value} не является целым числом"}
not_a_curve: {en: the points of a curve must be paired and rising, ru: точки кривой должны быть парными и возрастать}
not_a_series: {en: a series needs lists of numbers of one length, ru: для графика нужны списки чисел одной длины}
outside_curve:
  en: "{value} is outside the curve, which runs from {low} to {high}"
  ru: "{value} вне кривой, заданной от {low} до {high}"
no_row: {en: "the table {table} has no row for {keys}", ru: "в таблице {table} нет строки для {keys}"}
no_case: {en: none of its cases applies, ru: ни один из его случаев не подходит}
no_requirement: {en: none of the rule's criteria applies, ru: ни один из критериев правила не применим}
pass_unmet: {en: a row gives a pass although the requirement is not met, ru: строка засчитывает невыполненное требование}
not_available: {en: "{name} has no value here", ru: "{name} здесь не имеет значения"}
too_large: {en: a list or a text is too long, ru: слишком длинный список или текст}
too_long: {en: the calculation is too long, ru: слишком долгий расчёт}
budget_spent:
  en: >-
    The rule packs have done all the work that one check allows, so the rest of this rule was not checked. Check it
    alone with --only, or simplify its formulas.
  ru: >-
    Наборы правил исчерпали объём вычислений, отведённый на одну проверку, поэтому остальная часть этого правила не
    проверена. Проверьте его отдельно с параметром --only или упростите формулы.
schema_not_a_date:
  en: "{path} is {value}, which is not a date. Write it like 2026-06-01."
  ru: "В поле {path} указано {value}, а нужна дата вида 2026-06-01."
schema_doubt:
  en: "{path} does not meet the schema of {pack}: {detail}."
  ru: "Поле {path} не подходит под схему {pack}: {detail}."
schema_too_slow:
  en: >-
    The data under custom was not validated, because the schema of {pack} takes too long on it. Simplify the schema's
    patterns and references.
  ru: >-
    Данные раздела custom не проверены: проверка по схеме {pack} идёт слишком долго. Упростите шаблоны и ссылки схемы.
rules_in_circle: {en: rules ask for each other's findings, ru: правила ссылаются на выводы друг друга}
