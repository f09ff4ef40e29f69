id: shell.stated_basis
edition: 2007
source: GOST R 52857.2-2007, with the submission's own safety factors
uses: [shell/stated_basis]
