"""The calculation sheet of a finding: the steps that a checker needs, written as an engineer writes them."""
