# How the name of a call's port is read: whole, by its letters and digits, with or without "Port of" before it.
standing: project
clause: {en: names of ports, ru: названия портов}

steps:
  port_prefixes:
    label: {en: Words that stand before the port's name, ru: Слова перед названием порта}
    detail: true
    formula: '[prefix for prefix in ["port", "portof", "порт"] if fold(call.port)[:len(prefix)] == prefix]'
  spellings:
    of: [names]
    label: {en: The names as they are compared, ru: Названия в виде для сравнения}
    formula: '[prefix + fold(each) for prefix in [""] + port_prefixes for each in names]'
