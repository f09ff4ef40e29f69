# No difference from the later edition is known, but their agreement is unconfirmed.
id: shell.test_pressure
edition: 2007
source: GOST R 52630, with the allowable stresses of GOST R 52857.1-2007
uses: [shell/test_pressure/2017]
