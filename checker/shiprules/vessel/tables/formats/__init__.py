"""Reads the raw rows of a CSV file or a workbook."""
