# The descriptions of rules in SARIF.
rule.help:
  en: "To see the inputs and each step of the calculation, run: shiprules explain FILE {rule}"
  ru: "Исходные данные и все шаги расчёта покажет команда: shiprules explain ФАЙЛ {rule}"
not_checked: {en: "Not checked: {items}.", ru: "Не проверяется: {items}."}
declared.help:
  en: A figure under `declared` is compared with the recomputed one. If they differ, check the figure and its inputs.
  ru: Значение из раздела `declared` сравнивается с расчётным. Если они расходятся, проверьте его и исходные данные.

input.title: {en: Unusable vessel file, ru: Файл судна непригоден}
input.description:
  en: The vessel file could not be read, so the ship was not checked.
  ru: Файл судна не удалось прочитать, поэтому судно не проверено.
input.help:
  en: Correct the file at the place that the message names, and run the check again.
  ru: Исправьте файл в месте, указанном в сообщении, и повторите проверку.

verdict.title: {en: Nothing was judged, ru: Ничего не оценено}
verdict.description:
  en: No requirement was judged for this ship, so its verdict is incomplete.
  ru: Для этого судна не оценено ни одно требование, поэтому данных для заключения недостаточно.
verdict.help:
  en: "Add the sections that the rules read. To list their fields, run: shiprules init GROUP"
  ru: "Добавьте разделы, которые нужны правилам. Их поля перечислит команда: shiprules init ГРУППА"
comment.title: {en: Open comment, ru: Открытое замечание}
comment.description: {en: The review file holds an open comment., ru: В файле рассмотрения есть открытое замечание.}
comment.help:
  en: The outcome cannot be pass until the reviewer closes the comment.
  ru: Пока замечание не закрыто, итог рассмотрения не может быть положительным.
