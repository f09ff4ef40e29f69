# Words that every output shares.
verdict.pass: {en: pass, ru: соответствует}
verdict.fail: {en: fail, ru: не соответствует}
verdict.incomplete: {en: incomplete, ru: неполные данные}
verdict.review: {en: review, ru: требует решения}
verdict.info: {en: info, ru: для сведения}
verdict.not_applicable: {en: not applicable, ru: не применяется}

standing.text: {en: primary text, ru: по первоисточнику}
standing.paper: {en: from the paper, ru: по статье}
standing.corroborated: {en: corroborated, ru: сверено}
standing.unconfirmed: {en: unconfirmed, ru: не подтверждено}
standing.project: {en: own decision, ru: собственное решение}

meaning.text: {en: read in the rule's primary text, ru: прочитано в тексте самого правила}
meaning.paper: {en: taken from the paper named, ru: взято из указанной статьи}
meaning.corroborated:
  en: agrees with an independent program, or reproduces a published figure
  ru: согласуется с независимой программой или воспроизводит опубликованное значение
meaning.unconfirmed: {en: checked against no source, ru: не сверено ни с одним источником}
meaning.project:
  en: this project's own decision, taken on the safe side
  ru: решение разработчиков, принятое в безопасную сторону

authority.statutory: {en: statutory, ru: конвенционное или государственное требование}
authority.class: {en: class rule, ru: правила классификационного общества}
authority.standard: {en: standard, ru: стандарт}
authority.port: {en: port rule, ru: правила порта}
authority.published_method: {en: published method, ru: опубликованная методика}
authority.submission: {en: the submission's own, ru: данные заявителя}
authority.organisation: {en: an organisation's own rule, ru: правило организации}
