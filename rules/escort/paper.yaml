# The publication behind the steering force and the notation.
authority: published_method
source:
  en: Nekrasov, Drobot, Cherevatenko, Yastreba, ONMU Herald 1 (37), 2013
  ru: Некрасов, Дробот, Череватенко, Ястреба, Вестник ОНМУ № 1 (37), 2013

not_checked:
  - en: Compliance with the escort rules of the Russian Register, Bureau Veritas or DNV
    ru: Соответствие правилам Российского морского регистра судоходства, Bureau Veritas и DNV для эскортных буксиров
  - {en: The time that the tug takes to change sides, ru: Время перехода буксира с борта на борт}
