# Why the service did not start.
extra_missing:
  en: 'the service needs {names}; install shiprules with its extra `serve`: pip install ".[serve]" in the checkout'
  ru: 'для службы нужны {names}; установите shiprules с дополнением `serve`: pip install ".[serve]" в папке проекта'
unknown_host:
  en: "{host!r} is not an address or a known name; give one of this machine's, such as 127.0.0.1"
  ru: "{host!r} — не адрес и не известное имя; укажите адрес этой машины, например 127.0.0.1"
unprotected:
  en: "{address} can be reached from other machines; set a token in {variable}, or pass --allow-anonymous"
  ru: "адрес {address} доступен с других машин; задайте токен в {variable} или укажите --allow-anonymous"
unusable_token:
  en: an HTTP header cannot carry this token; use Latin letters, digits and punctuation
  ru: такой токен нельзя передать в заголовке HTTP; используйте латинские буквы, цифры и знаки
other_host:
  en: the service does not answer to this host name; open it as localhost, or start it with --allowed-host NAME
  ru: служба не отвечает на это имя узла; откройте её как localhost или запустите с --allowed-host ИМЯ
port_taken:
  en: port {port} on {host} is taken by another program; stop it, or choose another port with --port
  ru: порт {port} на {host} занят другой программой; остановите её или выберите другой порт в --port
cannot_listen:
  en: "cannot listen on {host}, port {port}: {cause}; choose another --host or --port"
  ru: "не удалось открыть порт {port} на {host}: {cause}; выберите другой --host или --port"

# Why a request got no result.
unauthorised:
  en: "the token is absent or wrong; send the header `Authorization: Bearer TOKEN`"
  ru: "токен не указан или неверен; передайте заголовок `Authorization: Bearer ТОКЕН`"
no_route:
  en: there is no such route, or it takes another method; see /openapi.json
  ru: такого адреса нет, либо ему нужен другой метод; см. /openapi.json
no_schema:
  en: there is no such schema; choose from {names}
  ru: "такой схемы нет; допустимо: {names}"
no_finding:
  en: this finding is not in the current result; run the check again
  ru: в текущем результате нет такого вывода; повторите проверку
not_editable:
  en: the form cannot open this file without losing data; check it with `shiprules check`
  ru: форма не может принять этот файл без потерь; проверьте его командой `shiprules check`
unknown_parameter:
  en: there is no such query parameter; see /openapi.json
  ru: такого параметра запроса нет; см. /openapi.json
unknown_language:
  en: unknown language; choose from en, ru
  ru: "неизвестный язык; допустимо: en, ru"
no_rules_in_request:
  en: a request cannot add rules; start the service with --rules DIR
  ru: запрос не может добавлять правила; запустите службу с --rules ПАПКА
multipart:
  en: found a multipart form; send the vessel file itself as the body, as `curl --data-binary @FILE` does
  ru: получена форма multipart; передайте в теле сам файл судна, как это делает `curl --data-binary @ФАЙЛ`
too_large:
  en: the file is over the limit of {limit} bytes; check that it is a vessel file
  ru: размер файла превышает предел в {limit} байт; проверьте, что это файл судна
unfinished:
  en: the upload was interrupted or took too long; send it again
  ru: загрузка файла прервана или заняла слишком много времени; отправьте его ещё раз
busy:
  en: the service is busy and its queue is full; try again in a few seconds
  ru: служба занята, очередь заполнена; повторите через несколько секунд
too_slow:
  en: the work was stopped after {seconds:g} s; check fewer rules at once, or raise the service's --time-limit
  ru: расчёт остановлен через {seconds:g} с; проверяйте меньше правил за раз или увеличьте --time-limit службы
worker_died:
  en: the process that had this request ended unexpectedly; try again
  ru: процесс, выполнявший запрос, неожиданно завершился; повторите запрос
rules_changed:
  en: the rule files have changed since the service started; restart it
  ru: файлы правил изменились после запуска службы; перезапустите её
no_pdfs:
  en: "this service cannot write PDFs: {cause}"
  ru: "эта служба не может создавать PDF: {cause}"
fault:
  en: a fault in shiprules, not in your file; the service's log has the details
  ru: ошибка в shiprules, а не в вашем файле; подробности записаны в журнал службы
unknown_part:
  en: "the part {name} is unknown or is sent twice; send each of these at most once: {names};
    or send the vessel file itself as the body, as `curl --data-binary @FILE` does"
  ru: "часть {name} неизвестна или передана дважды; каждую из этих частей можно передать один раз: {names};
    либо передайте в теле сам файл судна, как это делает `curl --data-binary @ФАЙЛ`"
too_many_files: {en: "send at most {most} files at once", ru: "за один раз можно передать не более {most} файлов"}
no_review_attached:
  en: this report was issued without a review file
  ru: этот отчёт выпущен без файла рассмотрения
unknown_change: {en: the change to the review cannot be read, ru: не удаётся прочитать изменение в рассмотрении}
part_missing: {en: "the multipart body has no part named {name}", ru: "в составном теле запроса нет части {name}"}
broken_multipart:
  en: the body is not a complete multipart/form-data body with the boundary that Content-Type names
  ru: тело запроса не является полным multipart/form-data с разделителем из заголовка Content-Type
not_form_entries:
  en: these values cannot be read; paste fewer rows at a time, or reload the page
  ru: эти значения не удаётся прочитать; вставляйте меньше строк за раз или обновите страницу
