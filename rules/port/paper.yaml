# For the ports whose tables are second-hand, from one review of ports' rules.
uses: [port/calls]

steps:
  provenance:
    replaces: true
    text: "{source}, applied as tabulated by Reutskii, Romanov and Semionichev, RS Research Bulletin 76 (2024)"

not_checked:
  - Anything in the port's own document that the paper does not reprint
