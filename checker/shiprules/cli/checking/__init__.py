"""The commands that run rules on vessels."""
