"""The blank files that `shiprules init` writes: a vessel file and a fleet workbook, with notes on each field."""
