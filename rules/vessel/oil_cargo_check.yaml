# A displacement that is too small would lower the escort that San Francisco asks for.
steps:
  displacement_at:
    of: [call]
    hidden: true
    formula: call.displacement_t if given(call.displacement_t) else hull.displacement_t
  overloaded_call:
    hidden: true
    formula: >-
      first(record(index=position, oil=call.oil_cargo_t, displacement=displacement_at(call))
      for position, call in numbered(port_calls)
      if given(call.oil_cargo_t) and known(displacement_at(call)) and call.oil_cargo_t >= displacement_at(call))
  oil_cargo:
    cases:
      - when: overloaded_call != null
        text: >-
          port_calls[{overloaded_call.index}].oil_cargo_t is {in_full(overloaded_call.oil)} t, but the whole ship
          displaces only {in_full(overloaded_call.displacement)} t on that call.
      - formula: null
