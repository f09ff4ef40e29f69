# No difference from the later edition is known, but their agreement is unconfirmed.
id: shell.openings
edition: 2007
source: GOST R 52857.3-2007, with the safety factors of GOST R 52857.1-2007
uses: [shell/openings/2017]
