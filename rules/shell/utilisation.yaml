# The comparison of a rule whose result is the share of the allowable load that is used.
uses: [shell/both_sides]
clause: safety factors
standing: project
expects:
  utilisation: the load over the allowable load, on the cautious reading

steps:
  utilisation_lower:
    label: Utilisation on the lenient reading
    symbol: U_min
    formula: rework(utilisation, lenient=true)
  reading_decides:
    replaces: true
    formula: worked(utilisation_lower) and utilisation_lower <= 1 < utilisation

require: utilisation <= 1

verdict_lists:
  utilisation_verdicts:
    - needs: [met, utilisation_lower]
    - when: utilisation_lower > 1
      verdict: fail
    - when: reading_decides
      verdict: review
      message: >-
        The utilisation is {utilisation} on a cautious reading of the standard, and {utilisation_lower} on a lenient
        one.
      settled_by: Settle the doubtful point as noted, or strengthen the part until it passes on the cautious reading.
