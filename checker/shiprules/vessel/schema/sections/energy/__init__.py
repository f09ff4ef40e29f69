"""The sections for the rules on energy efficiency and emissions."""
