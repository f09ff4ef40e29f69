# No difference from the later edition is known, but their agreement is unconfirmed.
id: shell.test_strength
edition: 2007
source: GOST R 52630, with GOST R 52857.1-2007 and GOST R 52857.2-2007, whose sections are cited by number alone
uses: [shell/test_strength/2017]
