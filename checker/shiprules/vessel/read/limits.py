"""Size limits for input files. Larger input is rejected before it is processed."""

MB = 1024 * 1024

MAX_BYTES = 5 * MB
"""The largest vessel file, and the largest row of a fleet."""
MAX_CUSTOM_VALUES = 200_000
MAX_PROBLEMS = 1000
"""Reading stops after this many problems, and says that it did."""

MAX_UNPACKED_BYTES = 500 * MB
"""The largest unpacked workbook. 100,000 ships in 30 columns take about a quarter of it."""
MAX_SHARED_TEXT_BYTES = 50 * MB
MAX_OTHER_PART_BYTES = 10 * MB
"""Only a workbook's sheets are streamed; its texts, styles and the rest are held in memory."""
MAX_SHEET_CELLS = 20_000_000
"""Includes empty cells, which take no space in the file but take time to read."""
MAX_SHEET_ROWS = 1_048_576
"""Excel's own limit."""
MAX_OTHER_WORKBOOK_BYTES = 30 * MB
MAX_OTHER_WORKBOOK_CELLS = 2_000_000
"""An .xls or .ods workbook is held in memory whole."""
