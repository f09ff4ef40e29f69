# The text that commands print.
heading: {en: "{vessel}, as of {as_of}", ru: "{vessel}, на {as_of}"}
read_as: {en: "{path}: “{given}” was read as {read}", ru: "{path}: «{given}» прочитано как {read}"}
verdict: {en: "Verdict: {verdict} ({tally})", ru: "Итог: {verdict} ({tally})"}
binding_verdict:
  en: "Verdict of the statutory, class and port rules and standards alone: {verdict}"
  ru: "Итог только по конвенционным, классификационным, портовым правилам и стандартам: {verdict}"
none_judged: {en: none was judged, ru: они не оценивались}
figures_in_doubt:
  en: Some figures in the file contradict each other, so the other findings may be wrong.
  ru: Некоторые данные в файле противоречат друг другу, поэтому остальные выводы могут быть неверны.
weakest_part:
  en: "Of the checks made, the weakest part is “{part}”, with a margin of {margin} ({check})."
  ru: "По выполненным проверкам самый слабый элемент — «{part}», запас {margin} ({check})."
weakest_in_doubt:
  en: Some checks have no result, so another part may be weaker.
  ru: По некоторым проверкам нет результата, поэтому другой элемент может оказаться слабее.
weakest_unknown:
  en: No strength check has a result, so the weakest part is not known.
  ru: Ни по одной проверке прочности нет результата, поэтому самый слабый элемент не определён.
nothing_judged: {en: nothing was judged, ru: ни одно требование не оценено}
not_assessed: {en: "Not assessed: {rules}", ru: "Не оценивалось: {rules}"}
nothing: {en: nothing, ru: нет}
limit: {en: "limit {limit}", ru: "предел {limit}"}
with_margin: {en: "{text}, margin {margin} %", ru: "{text}, запас {margin} %"}

would_take:
  en: "What it would take to pass (each change on its own, with all other inputs unchanged):"
  ru: "Что нужно изменить (каждое изменение отдельно, остальные данные прежние):"
at_least: {en: "{input}: at least {value}, now {current}.", ru: "{input}: не менее {value}, сейчас {current}."}
at_most: {en: "{input}: at most {value}, now {current}.", ru: "{input}: не более {value}, сейчас {current}."}
passes_now: {en: "{input}: passes as it is, at {current}.", ru: "{input}: требование уже выполнено при {current}."}
no_value_passes:
  en: "{input}: no value in its range passes."
  ru: "{input}: ни одно значение из допустимого диапазона не даёт соответствия."
search_stopped:
  en: "{input}: the search stopped at its limit of evaluations before it found a passing value."
  ru: "{input}: поиск остановлен по пределу числа расчётов, подходящее значение не найдено."
unsearched:
  en: >-
    The search for remedies stopped at its limit. Failed findings not searched in full: {count}. Use shiprules solve
    for any of them.
  ru: >-
    Поиск нужных изменений остановлен по достижении предела. Несоответствий, для которых он не завершён: {count}. Для
    любого из них можно выполнить shiprules solve.
makes_worse: {en: "This change makes these findings worse: {findings}.", ru: "Это изменение ухудшает следующие выводы: {findings}."}
held_fixed: {en: Every other input was held fixed., ru: Остальные данные не менялись.}

inputs: {en: Inputs, ru: Исходные данные}
steps: {en: Steps, ru: Расчёт}
when: {en: "when {condition}", ru: "при условии {condition}"}
otherwise: {en: otherwise, ru: иначе}
not_checked: {en: "Not checked: {items}.", ru: "Не проверяется: {items}."}
no_finding: {en: The rule gives no finding for this vessel., ru: Для этого судна правило не даёт выводов.}

changed_inputs: {en: Changed inputs, ru: Изменённые данные}
changed_options: {en: Changed date or rules, ru: Изменённые дата или правила}
regressions: {en: Worse, ru: Стало хуже}
improvements: {en: Better, ru: Стало лучше}
other_changes: {en: Other changes, ru: Прочие изменения}
absent: {en: absent, ru: нет}
inputs_not_known:
  en: The inputs differ, but a saved result does not hold them.
  ru: Исходные данные различаются, но сохранённый результат их не содержит.
no_change: {en: No finding changed., ru: Выводы не изменились.}
overall: {en: "Verdict: {old} → {new}", ru: "Итог: {old} → {new}"}
was: {en: was, ru: "было "}
is_now: {en: now, ru: стало}
no_such_finding: {en: no such finding, ru: такого вывода нет}

verdicts: {en: "Verdicts, in order", ru: Выводы по порядку}
needs: {en: "needs {needs}", ru: "нужны {needs}"}
requirement: {en: "Requirement: {test}", ru: "Требование: {test}"}
in_force: {en: "In force from {day}.", ru: "Действует с {day}."}
always_in_force: {en: In force on every date., ru: Действует на любую дату.}
