# The risk index outcome of POLARIS, and its level. The file needs nothing from its user.
clause: POLARIS table 1.3
standing: corroborated
uses: [ice/polaris_tables]

steps:
  polaris_class:
    label: Row of POLARIS
    formula: ice.polaris_class if given(ice.polaris_class) else row_of_class
  # `shares` is a list of pairs: an ice type and its tenths. The remainder is ice-free.
  risk_outcome:
    of: [shares]
    label: Risk index outcome without an escort
    symbol: RIO_0
    sheet: inline
    formula: >-
      sum(tenths * risk_values[polaris_class][ice_type] for ice_type, tenths in shares)
      + (10 - sum(tenths for ice_type, tenths in shares)) * risk_values[polaris_class].ice_free
  with_escort:
    of: [RIO_0, escorted]
    label: Risk index outcome
    symbol: RIO
    sheet: inline
    cases:
      - when: escorted
        clause: POLARIS 1.6.4
        formula: round(RIO_0 + 10, 9)
        because: an escort adds 10
      - formula: round(RIO_0, 9)
  risk_level:
    of: [RIO]
    label: Level of risk
    clause: POLARIS table 1.1
    cases:
      # Only the Polar Classes, which are the rows of table 1.2, have an elevated level.
      - when: polaris_class in speed_limits and -10 <= RIO < 0
        formula: '"elevated"'
      - when: RIO >= 0
        formula: '"normal"'
      - formula: '"special"'
