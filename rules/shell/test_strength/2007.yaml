# No difference from the later edition is known, but their agreement is unconfirmed.
id: shell.test_strength
edition: 2007
source:
  en: GOST R 52630, with GOST R 52857.1-2007 and GOST R 52857.2-2007
  ru: ГОСТ Р 52630, ГОСТ Р 52857.1-2007 и ГОСТ Р 52857.2-2007
uses: [shell/test_strength/2017]
