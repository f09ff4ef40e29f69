# The comparison of a rule whose result is the share of the allowable load that is used.
uses: [shell/both_sides]
clause: {en: safety factors, ru: коэффициенты запаса}
standing: project
expects:
  utilisation: the load over the allowable load, on the cautious reading

steps:
  utilisation_lower:
    label: {en: Utilisation on the lenient reading, ru: Коэффициент использования при мягком прочтении}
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
      message:
        en: >-
          The utilisation is {utilisation} on a cautious reading of the standard, and {utilisation_lower} on a lenient
          one.
        ru: >-
          Коэффициент использования равен {utilisation} при осторожном прочтении стандарта и {utilisation_lower} при
          мягком.
      settled_by:
        en: Settle the doubtful point as noted, or strengthen the part until it passes on the cautious reading.
        ru: >-
          Уточните спорный пункт, как указано далее, или усильте элемент до выполнения условия при осторожном прочтении.
