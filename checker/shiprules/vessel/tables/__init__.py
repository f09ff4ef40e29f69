"""Many vessels from one source: a table, a workbook, JSON Lines or a folder."""
