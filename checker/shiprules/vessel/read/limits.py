"""How large an input may be. Anything larger is refused before work is spent on it."""

MB = 1024 * 1024

MAX_BYTES = 5 * MB
"""Of a vessel file, and of one row of a fleet."""
MAX_CUSTOM_VALUES = 200_000
MAX_PROBLEMS = 1000
"""Reading stops after so many, and says so."""

MAX_UNPACKED_BYTES = 500 * MB
"""Of a workbook. 100,000 ships in 30 columns take about a quarter of it."""
MAX_SHARED_TEXT_BYTES = 50 * MB
MAX_OTHER_PART_BYTES = 10 * MB
"""Only a workbook's sheets are streamed; its texts, styles and the rest are held in memory."""
MAX_SHEET_CELLS = 20_000_000
"""With the empty ones between them, which cost nothing to store and time to read."""
MAX_SHEET_ROWS = 1_048_576
"""As in Excel."""
