"""The schema of the vessel file: its sections, fields, units and ranges."""
