id: shell.external_pressure
edition: 2007
source: GOST R 52857.2-2007, with the safety factors of GOST R 52857.1-2007
uses: [shell/external_pressure]
