id: shell.external_pressure
edition: 2017
in_force_from: 2018-08-01  # the first day of GOST 34347-2017, which requires this edition
source:
  en: GOST 34233.2-2017, with the safety factors of GOST 34233.1-2017
  ru: ГОСТ 34233.2-2017 с коэффициентами запаса по ГОСТ 34233.1-2017
uses: [shell/external_pressure]
