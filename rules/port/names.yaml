# How the name of a call's port is read: whole, by its letters and digits, with or without "Port of" before it.
expects:
  call: the port call that is being checked

steps:
  port_prefixes:
    hidden: true
    formula: '[prefix for prefix in ["port", "portof", "порт"] if fold(call.port)[:len(prefix)] == prefix]'
  spellings:
    of: [names]
    hidden: true
    formula: '[prefix + fold(each) for prefix in [""] + port_prefixes for each in names]'
