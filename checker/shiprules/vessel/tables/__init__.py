"""Reads a fleet of vessels from a CSV file, a workbook, JSON Lines or a folder."""
