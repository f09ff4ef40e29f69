"""Running the chosen rules on a vessel or a fleet."""
