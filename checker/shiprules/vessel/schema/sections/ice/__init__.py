"""The `ice` section: ice conditions, hull strength and propulsion in ice."""
