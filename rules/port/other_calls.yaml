# What a port's rule says about the calls at other ports when it is asked for by its id. It must not drop a call that
# may be its own.
expects:
  call: the port call that is being checked
  names_of_other_ports: for each other port whose calls may be left out, the list of its names
  spellings: the ways in which a list of names may be written
  unknown_port_words: the message for a call at a port that is in none of those lists

left_out:
  - when: not given(call.port)
    verdict: incomplete
    missing: call.port
    message: This call names no port, so it was not checked. Give its port.
  - when: not any(fold(call.port) in spellings(names) for names in names_of_other_ports)
    verdict: review
    message: "{unknown_port_words}"

otherwise:
  - when: any(not given(each.port) for each in port_calls)
    verdict: incomplete
    missing: "[each.port for each in port_calls if not given(each.port)]"
  - verdict: not_applicable
    message: The file has no call at this port.
