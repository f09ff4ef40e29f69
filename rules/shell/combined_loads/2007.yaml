# No difference from the later edition is known, but their agreement is unconfirmed.
id: shell.combined_loads
edition: 2007
source: GOST R 52857.2-2007, with the safety factors of GOST R 52857.1-2007
uses: [shell/combined_loads/2017]
