id: shell.stated_basis
edition: 2017
in_force_from: 2018-08-01  # the first day of GOST 34347-2017, which requires this edition
source: GOST 34233.2-2017, with the submission's own safety factors
uses: [shell/stated_basis]
