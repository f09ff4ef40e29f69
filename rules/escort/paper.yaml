# The publication behind the steering force and the notation.
authority: published_method
source: Nekrasov, Drobot, Cherevatenko, Yastreba, ONMU Herald 1 (37), 2013

not_checked:
  - Compliance with the escort rules of the Russian Register, Bureau Veritas or DNV
  - The time that the tug takes to change sides
