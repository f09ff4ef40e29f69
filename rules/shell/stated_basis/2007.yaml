id: shell.stated_basis
edition: 2007
source:
  en: GOST R 52857.2-2007, with the submission's own safety factors
  ru: ГОСТ Р 52857.2-2007 с коэффициентами запаса заявителя
uses: [shell/stated_basis]
