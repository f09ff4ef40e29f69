id: shell.external_pressure
edition: 2017
in_force_from: 2018-08-01  # the first day of GOST 34347-2017, which requires this edition
source: GOST 34233.2-2017, with the safety factors of GOST 34233.1-2017
uses: [shell/external_pressure]
