agrees:
  en: "{vessel}, as of {as_of}: the recomputed findings agree with the report's. Verdict: {verdict}."
  ru: "{vessel}, по состоянию на {as_of}: повторный расчёт совпадает с отчётом. Вывод: {verdict}."
differs:
  en: "{vessel}, as of {as_of}: the recomputed findings DIFFER from the report's. Verdict now: {verdict}."
  ru: "{vessel}, по состоянию на {as_of}: повторный расчёт РАСХОДИТСЯ с отчётом. Вывод сейчас: {verdict}."
outcome:
  en: "Outcome, recomputed with the attached review file: {outcome}."
  ru: "Итог рассмотрения по приложенному файлу рассмотрения: {outcome}."
difference:
  en: "{place}: reported {reported}, recomputed {recomputed}"
  ru: "{place}: в отчёте {reported}, по расчёту {recomputed}"
added:
  en: "{rule} was added after the report was made, and finds: {message}"
  ru: "Правило {rule} добавлено после составления отчёта; его вывод: {message}"
added_values:
  en: "{rule} has gained these values since the report was made: {names}."
  ru: "После составления отчёта в выводы {rule} добавлены значения: {names}."
rules_same:
  en: "The rule set is the same as when the report was made: {now}."
  ru: "Набор правил тот же, что и при составлении отчёта: {now}."
rules_changed:
  en: "The rule set has changed since the report was made: then {then}, now {now}."
  ru: "После составления отчёта набор правил изменился: был {then}, стал {now}."
scope:
  en: This checks the attached data (vessel {vessel}), not the printed pages.
  ru: Проверены вложенные данные (судно {vessel}), а не напечатанные страницы.

# Files that cannot be verified.
no_file: {en: the file does not exist or cannot be read, ru: нет такого файла или он не читается}
no_file.fix: {en: check its name and permissions, ru: проверьте имя и права доступа}
not_a_pdf: {en: "it is not a PDF, or is damaged or encrypted", ru: "это не PDF, либо он повреждён или зашифрован"}
not_a_pdf.fix: {en: use the original PDF that shiprules wrote, ru: "укажите исходный PDF, созданный shiprules"}
not_attached: {en: "the PDF has no attachment {name}", ru: "в PDF нет вложения {name}"}
not_attached.fix:
  en: give a report that `shiprules check --pdf` wrote; printing or scanning drops the attachments
  ru: укажите отчёт, созданный командой `shiprules check --pdf`; при печати и сканировании вложения теряются
attached_twice: {en: "the PDF has several attachments named {name}", ru: "в PDF несколько вложений с именем {name}"}
attached_twice.fix: {en: "give one report, not several merged", ru: "укажите один отчёт, а не несколько объединённых"}
damaged: {en: "the attachment {name} is damaged", ru: "вложение {name} повреждено"}
damaged.fix: {en: ask the sender for the original PDF, ru: запросите у отправителя исходный PDF}
needs_packs: {en: "the report was made with the rule packs {names}", ru: "отчёт составлен с пакетами правил {names}"}
needs_packs.fix: {en: name the folder of each with `--rules DIR`, ru: "укажите папку каждого пакета: `--rules DIR`"}
