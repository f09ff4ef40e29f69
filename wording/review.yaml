# Problems in a review file.
too_large: {en: "the review file is larger than {most} MB", ru: "файл рассмотрения больше {most} МБ"}
unknown_key: {en: a review file has no such key, ru: в файле рассмотрения нет такого ключа}
unknown_word: {en: "found {found}, which is not one of the choices", ru: "указано {found}, такого варианта нет"}
missing: {en: this key is needed in every decision, ru: этот ключ нужен в каждом решении}
string_too_long: {en: "the text is longer than {most} characters", ru: "текст длиннее {most} знаков"}
too_long: {en: "the list has more than {most} items", ru: "в списке больше {most} элементов"}
list_type: {en: "found {found}, expected a list", ru: "указано {found}, нужен список"}
model_type: {en: "found {found}, expected keys with values", ru: "указано {found}, нужны ключи со значениями"}
not_text: {en: "found {found}, expected text", ru: "указано {found}, нужен текст"}
not_text.fix: {en: put quotes round it, ru: возьмите значение в кавычки}
bad_format: {en: "found {found}, but this release reads format 1", ru: "указано {found}, но эта версия читает формат 1"}
bad_format.fix: {en: "upgrade shiprules if the file is in a later format", ru: "если формат новее, обновите shiprules"}
bad_date: {en: "found {found}, expected a date such as 2026-11-02", ru: "указано {found}, нужна дата вида 2026-11-02"}
bad_number:
  en: "found {found}, expected a whole number from 1 to 999999"
  ru: "указано {found}, нужно целое число от 1 до 999999"
number_taken: {en: "an earlier comment has the number {number}", ru: "номер {number} уже есть у другого замечания"}
number_taken.fix: {en: give each comment its own number, ru: дайте каждому замечанию свой номер}
not_a_file_name:
  en: "found {found}, expected the name of a file with no folder"
  ru: "указано {found}, нужно имя файла без папки"
not_a_file_name.fix: {en: put the logo beside the review file, ru: положите логотип рядом с файлом рассмотрения}
logo_absent:
  en: "the review file's folder holds no readable file {found}"
  ru: "в папке файла рассмотрения нет доступного файла {found}"
logo_absent.fix: {en: copy the logo into that folder, ru: скопируйте логотип в эту папку}
logo_unusable:
  en: "the logo is not a PNG or JPEG picture of at most {megabytes} MB and {megapixels} megapixels"
  ru: "логотип должен быть изображением PNG или JPEG не больше {megabytes} МБ и {megapixels} мегапикселей"
one_vessel:
  en: a review file belongs to one vessel, but several vessel files were given
  ru: файл рассмотрения относится к одному судну, а указано несколько файлов судов
one_vessel.fix: {en: check each with its own review file, ru: проверьте каждое судно со своим файлом рассмотрения}

# Problems in deciding, commenting and saving.
blank: {en: this must not be empty, ru: значение не должно быть пустым}
no_finding: {en: "{rule} gives no finding for this vessel", ru: "правило {rule} не даёт вывода для этого судна"}
no_finding.fix:
  en: use the same options as for the check, and name a rule that it lists
  ru: укажите те же параметры, что при проверке, и правило из её результата
no_subject: {en: "{rule} has no finding for {found}", ru: "у правила {rule} нет вывода для {found}"}
subject_needed:
  en: "{rule} has several findings, so the subject must be named"
  ru: "у правила {rule} несколько выводов, поэтому нужно указать объект"
cannot_settle:
  en: "the decision “{word}” cannot settle a finding whose verdict is “{verdict}”"
  ru: "решение «{word}» неприменимо к выводу «{verdict}»"
cannot_settle.fix: {en: "this finding allows: {allowed}", ru: "для этого вывода допустимо: {allowed}"}
needs_reference: {en: "the decision “{word}” needs a reference", ru: "для решения «{word}» нужна ссылка на документ"}
needs_reference.fix:
  en: name the certificate, test report or letter on which it rests
  ru: укажите свидетельство, отчёт об испытаниях или письмо, на котором оно основано
no_comment: {en: "there is no comment number {number}", ru: "замечания с номером {number} нет"}
cannot_edit:
  en: this entry cannot be written without changing others or making the file too large, so the file was left as it is
  ru: запись нельзя внести, не изменив другие или не превысив размер файла, поэтому файл оставлен как есть
cannot_edit.fix:
  en: write out any YAML aliases in this list, or remove entries that are no longer needed
  ru: раскройте псевдонимы YAML в этом списке или удалите ненужные записи
no_folder: {en: the folder for the review file does not exist, ru: папки для файла рассмотрения не существует}
locked:
  en: "another program has been changing the review file for {seconds} seconds"
  ru: "другая программа изменяет файл рассмотрения уже {seconds} секунд"
locked.fix: {en: try again when it has finished, ru: "повторите, когда она закончит"}
cannot_lock: {en: "cannot write in the review file's folder: {detail}", ru: "не удаётся записать в папку файла: {detail}"}

# Why a decision is not in force.
no_basis:
  en: The entry has no basis for this finding, so it settles nothing. Make the decision again.
  ru: В записи нет основы для этого вывода, поэтому она не действует. Примите решение заново.
may_not_settle:
  en: A decision of this kind cannot settle a finding with this verdict.
  ru: Решение такого вида неприменимо к такому выводу.
no_reference: {en: A decision of this kind needs a reference., ru: Для решения такого вида нужна ссылка на документ.}
overridden: {en: Another entry for this finding takes its place., ru: Вместо неё учтена другая запись для этого вывода.}
not_checked: {en: The rule was left out of this check., ru: Правило не входило в эту проверку.}
finding_gone: {en: This check has no such finding., ru: В этой проверке такого вывода нет.}
changed: {en: "Changed since the decision: {changes}.", ru: "После принятия решения изменилось: {changes}."}
more_changes: {en: "and {count} more", ru: "и ещё {count}"}
change.ship: {en: "the ship's {path} was {old} and is {new}", ru: "{path} судна: было {old}, стало {new}"}
change.input: {en: "{path} was {old} and is {new}", ru: "{path}: было {old}, стало {new}"}
change.figure: {en: "{path} was {old} and is {new}", ru: "{path}: было {old}, стало {new}"}
change.item_added: {en: "item {new} was added to {path}", ru: "в {path} добавлен элемент {new}"}
change.item_removed: {en: "item {old} was removed from {path}", ru: "из {path} удалён элемент {old}"}
change.removed: {en: "{path} was removed", ru: "{path} удалено"}
change.edition: {en: "the edition was {old} and is {new}", ru: "редакция: была {old}, стала {new}"}
change.verdict: {en: "the verdict was {old} and is {new}", ru: "вывод: был «{old}», стал «{new}»"}
figure.actual: {en: the actual value, ru: фактическое значение}
figure.limit: {en: the limit, ru: предел}
absent: {en: absent, ru: не задано}

# Draft comments.
draft.fail:
  en: "{title}: the requirement is not met. {detail}. Please revise the submission."
  ru: "{title}: требование не выполнено. {detail}. Просим откорректировать документацию."
draft.rejected:
  en: "{title}: rejected. {detail}. Please revise the submission."
  ru: "{title}: отклонено. {detail}. Просим откорректировать документацию."
draft.incomplete:
  en: "{title}: the check cannot be completed. Please provide {detail}."
  ru: "{title}: проверку нельзя завершить. Просим представить {detail}."
draft.review:
  en: "{title}: {detail}. Please correct the figures or explain them."
  ru: "{title}: {detail}. Просим исправить или пояснить значения."

# The review in every output.
decision.accepted: {en: accepted, ru: принято}
decision.equivalent: {en: equivalent, ru: равноценная замена}
decision.exempt: {en: exempt, ru: освобождение}
decision.rejected: {en: rejected, ru: отклонено}
status.in_force: {en: in force, ru: действует}
status.lapsed: {en: lapsed, ru: утратило силу}
status.not_checked: {en: not checked, ru: не проверялось}
status.overridden: {en: overridden, ru: заменено}
status.open: {en: open, ru: открыто}
status.closed: {en: closed, ru: закрыто}
in_force: {en: "Decision: {decision}{author}. The finding counts as {outcome}.", ru: "Решение: {decision}{author}. Вывод учтён как «{outcome}»."}
not_in_force: {en: "Decision not in force ({status}): {decision}{author}.", ru: "Решение не действует ({status}): {decision}{author}."}
reason: {en: "Reason: {text}", ru: "Обоснование: {text}"}
reference: {en: "Reference: {text}", ru: "Документ: {text}"}
reply: {en: "Reply: {text}", ru: "Ответ: {text}"}
comment: {en: "Comment {number} ({status})", ru: "Замечание {number} ({status})"}
comments: {en: Comments, ru: Замечания}
drafts: {en: "Draft comments (`shiprules comment --drafts` adds them)", ru: "Проекты замечаний (их добавляет `shiprules comment --drafts`)"}
unused: {en: Decisions that were not used, ru: Неиспользованные решения}
lapsed_decisions: {en: Lapsed decisions, ru: "Решения, утратившие силу"}
outcome: {en: "Outcome: {outcome} ({tally})", ru: "Итог рассмотрения: {outcome} ({tally})"}
outcome_change: {en: "Outcome: {old} → {new}", ru: "Итог рассмотрения: {old} → {new}"}
tally:
  en: "decisions in force: {in_force}, lapsed: {lapsed}, open comments: {open}"
  ru: "действующих решений: {in_force}, утративших силу: {lapsed}, открытых замечаний: {open}"
no_drafts: {en: No finding needs a new comment., ru: Новые замечания не требуются.}

# The report.
document.number: {en: Document number, ru: Номер документа}
document.revision: {en: Revision, ru: Ревизия}
document.organisation: {en: Organisation, ru: Организация}
document.reviewer: {en: Reviewer, ru: Эксперт}
document.submitter: {en: Submitted by, ru: Заявитель}
document.examined: {en: Documents examined, ru: Рассмотренные документы}
document.logo: {en: Logo, ru: Логотип}
document.vessel: {en: Vessel, ru: Судно}
header.revision: {en: "rev. {revision}", ru: "рев. {revision}"}
header.outcome: {en: "Outcome: {outcome}", ru: "Итог: {outcome}"}
header.verdict: {en: "Computed: {verdict}", ru: "По расчёту: {verdict}"}
outcome_heading: {en: "Outcome of the review:", ru: "Итог рассмотрения:"}
computed_heading: {en: "Computed verdict, before any decision:", ru: "Вывод по расчёту, без учёта решений:"}
not_a_certificate:
  en: The outcome counts the reviewer's decisions and comments. This report is not a certificate.
  ru: Итог учитывает решения и замечания эксперта. Этот отчёт не является свидетельством.
decisions: {en: The reviewer's decisions, ru: Решения эксперта}
comment_sheet: {en: Comment sheet, ru: Лист замечаний}
general: {en: General, ru: Общее}
file_hash: {en: "Review file, SHA-256", ru: "Файл рассмотрения, SHA-256"}
column.no: {en: No., ru: №}
column.finding: {en: Finding, ru: Вывод}
column.computed: {en: Computed, ru: По расчёту}
column.decision: {en: Decision, ru: Решение}
column.grounds: {en: Reason and reference, ru: Обоснование и документ}
column.counts_as: {en: Counts as, ru: Учтено как}
column.comment: {en: Comment, ru: Замечание}
column.reply: {en: Submitter's reply, ru: Ответ заявителя}
column.state: {en: Status, ru: Статус}

# The web page.
invitation: {en: "Are you reviewing this submission?", ru: "Вы рассматриваете эту документацию?"}
start: {en: Start a review, ru: Начать рассмотрение}
open: {en: Open a review file, ru: Открыть файл рассмотрения}
end: {en: Discard the review, ru: Удалить рассмотрение}
discard:
  en: The review has changes that have not been downloaded. Discard them?
  ru: Изменения в рассмотрении не сохранены в файл. Отказаться от них?
heading: {en: Review, ru: Рассмотрение}
save: {en: Download review file, ru: Скачать файл рассмотрения}
save_report: {en: Download report, ru: Скачать отчёт}
kept:
  en: The review is kept in this browser, and stays when you open the next revision.
  ru: Рассмотрение хранится в этом браузере и остаётся, когда вы открываете следующую ревизию.
unsaved: {en: Its latest changes have not been downloaded., ru: Последние изменения не сохранены в файл.}
busy: {en: Recording…, ru: Идёт запись…}
no_vessel:
  en: This is a review file. Open the vessel file first, and then this one.
  ru: Это файл рассмотрения. Сначала откройте файл судна, а затем этот.
not_opened: {en: "{file} was not opened.", ru: "Файл {file} не открыт."}
document: {en: Document details, ru: Реквизиты документа}
examined_help: {en: One document on each line., ru: По одному документу в строке.}
choose_logo: {en: Choose a logo, ru: Выбрать логотип}
remove_logo: {en: Remove the logo, ru: Убрать логотип}
logo_help: {en: A PNG or JPEG picture of up to 2 MB., ru: Изображение PNG или JPEG до 2 МБ.}
logo_kept:
  en: "The review file holds only the name {file}, so keep that picture in the same folder."
  ru: "В файле рассмотрения хранится только имя {file}, поэтому держите изображение в той же папке."
logo_wanted:
  en: "The review file names the logo {file}. Choose that picture to have it in the report."
  ru: "В файле рассмотрения указан логотип {file}. Выберите это изображение, чтобы оно попало в отчёт."
to_settle: {en: not settled, ru: не урегулировано}
settle: {en: Settle…, ru: Решить…}
settle_named: {en: "Settle {name}", ru: "Решить: {name}"}
decide: {en: Make a decision, ru: Принять решение}
decide_again: {en: Decide again, ru: Принять решение заново}
counts_as: {en: "counts as {outcome}", ru: "учитывается как «{outcome}»"}
about.accepted: {en: You have examined it and are satisfied, ru: Вы рассмотрели вопрос и не имеете возражений}
about.equivalent: {en: The requirement is met in another way, ru: Требование выполнено иным способом}
about.exempt: {en: The ship is exempt from the requirement, ru: Судно освобождено от требования}
about.rejected: {en: You do not accept it, ru: Вы не принимаете этот результат}
field.reason: {en: Reason, ru: Обоснование}
field.reference: {en: Reference, ru: Документ}
field.by: {en: Decided by, ru: Решение принял}
reference_help:
  en: The certificate, test report or letter. An equivalence or an exemption needs one.
  ru: Свидетельство, отчёт об испытаниях или письмо. Обязателен для равноценной замены и освобождения.
record: {en: Record the decision, ru: Записать решение}
withdraw: {en: Withdraw the decision, ru: Отозвать решение}
withdraw_sure:
  en: Withdraw this decision? Its reason and reference are removed from the review.
  ru: Отозвать это решение? Его обоснование и ссылка на документ будут удалены из рассмотрения.
comment_on: {en: Comment on this finding, ru: Замечание к этому результату}
general_comment: {en: Add a general comment, ru: Добавить общее замечание}
add_comment: {en: Add the comment, ru: Добавить замечание}
no_comments: {en: There are no comments., ru: Замечаний нет.}
offered: {en: "Draft comments ({count})", ru: "Проекты замечаний ({count})"}
offered_help:
  en: These findings wait for the submitter. A draft is not part of the review until you add it.
  ru: По этим результатам нужны действия заявителя. Проект не входит в рассмотрение, пока вы его не добавите.
add_drafts: {en: Add all the drafts, ru: Добавить все проекты}
reword: {en: Change the wording, ru: Изменить текст}
save_wording: {en: Save the wording, ru: Сохранить текст}
save_reply: {en: Save the reply, ru: Сохранить ответ}
close: {en: Close the comment, ru: Закрыть замечание}
reopen: {en: Reopen the comment, ru: Открыть замечание снова}
changes: {en: Changes since the previous revision, ru: Изменения с предыдущей ревизии}
choose_previous: {en: Load the previous revision, ru: Загрузить предыдущую ревизию}
previous_help:
  en: Choose its vessel file, or the PDF report that was issued for it.
  ru: Выберите её файл судна или выпущенный по ней отчёт PDF.
compared_with: {en: "Compared with {file}.", ru: "Сравнение с файлом {file}."}
not_compared: {en: "{file} cannot be compared.", ru: "Сравнить с файлом {file} не удалось."}
changed_verdicts: {en: Changed verdicts, ru: Изменённые заключения}
changed_figures: {en: "Other findings that changed ({count})", ru: "Прочие изменившиеся результаты ({count})"}
changed_inputs: {en: Changed inputs, ru: Изменённые данные}
none: {en: None., ru: Нет.}
no_such_finding: {en: no such finding, ru: такого результата нет}
other.as_of:
  en: "That revision was checked against the rules in force on {old}."
  ru: "Та ревизия проверена по правилам на {old}."
other.ruleset:
  en: That revision was checked with another version of the rules.
  ru: Та ревизия проверена по другой версии правил.
