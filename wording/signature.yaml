not_installed:
  en: signing a report or checking its signature needs the library pyHanko, which is not installed
  ru: для подписания отчёта и проверки подписи нужна библиотека pyHanko, а она не установлена
not_installed.fix:
  en: 'install shiprules with its extra `sign`: pip install ".[sign]" in the checkout'
  ru: 'установите shiprules с дополнением `sign`: pip install ".[sign]" в папке проекта'
wrong_password: {en: the password does not open this key, ru: пароль не подходит к этому ключу}
wrong_password.fix:
  en: give the key's password when asked, or in SHIPRULES_KEY_PASSWORD
  ru: введите пароль ключа по запросу или задайте его в SHIPRULES_KEY_PASSWORD
not_a_key: {en: "this is not a PKCS #12 key file", ru: "это не файл ключа PKCS #12"}
not_a_key.fix: {en: give a .p12 or .pfx file, ru: укажите файл .p12 или .pfx}
incomplete_key:
  en: the file does not hold both a private key and its certificate
  ru: в файле должны быть и закрытый ключ, и его сертификат
incomplete_key.fix:
  en: export the certificate again, with its private key
  ru: экспортируйте сертификат заново вместе с закрытым ключом
expired: {en: "the key's certificate expired on {day}", ru: "срок действия сертификата истёк {day}"}
expired.fix: {en: sign with a current key, ru: подпишите действующим ключом}
not_yet_valid: {en: "the key's certificate is not valid until {day}", ru: "сертификат начнёт действовать только {day}"}
not_yet_valid.fix:
  en: check this computer's clock, or sign with a current key
  ru: проверьте часы компьютера или подпишите действующим ключом
not_for_signing: {en: this key cannot be used to sign documents, ru: этим ключом нельзя подписывать документы}
not_for_signing.fix:
  en: use a key whose certificate allows digital signatures
  ru: возьмите ключ, сертификат которого разрешает цифровую подпись
not_a_certificate: {en: this file holds no certificate, ru: в этом файле нет сертификата}
not_a_certificate.fix:
  en: give the certificate of the signer or of its issuer, as PEM or DER
  ru: укажите сертификат подписанта или его издателя в формате PEM или DER
needs_pdf: {en: only a PDF report can be signed, ru: подписать можно только отчёт в PDF}
needs_pdf.fix: {en: ask for the report as a PDF, ru: запросите отчёт в формате PDF}
ask_password: {en: "Password of {file}", ru: "Пароль ключа {file}"}

unsigned: {en: "Signature: none. The report is unsigned.", ru: "Подпись: нет. Отчёт не подписан."}
unknown_key:
  en: "Signature: intact, but by an unknown key. It claims to be {signer} (certificate SHA-256 {fingerprint})."
  ru: "Подпись: не нарушена, но ключ неизвестен. В сертификате указано: {signer} (SHA-256 {fingerprint})."
trusted:
  en: "Signature: intact, by a trusted key. Signed by {signer} on {day} (certificate SHA-256 {fingerprint})."
  ru: "Подпись: не нарушена, ключ доверенный. Подписант: {signer}, {day} (SHA-256 сертификата {fingerprint})."
altered:
  en: "Signature: BROKEN. The file was altered after it was signed."
  ru: "Подпись: НАРУШЕНА. Файл изменён после подписания."
