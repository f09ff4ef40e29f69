# No difference from the later edition is known, but their agreement is unconfirmed.
id: shell.cone_joints
edition: 2007
source: GOST R 52857.2-2007 and GOST R 52630
uses: [shell/cone_joints/2017]
