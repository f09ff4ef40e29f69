"""How large an input may be. Anything larger is refused before work is spent on it."""

MB = 1024 * 1024

MAX_BYTES = 5 * MB
"""Of a vessel file, and of one row of a fleet."""
MAX_CUSTOM_VALUES = 200_000
MAX_PROBLEMS = 1000
"""Reading stops after so many, and says so."""
