"""The sections for structural strength: the midship section and pressure shells."""
