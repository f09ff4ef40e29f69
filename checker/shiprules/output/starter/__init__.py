"""Blank inputs that explain themselves: a vessel file, and a workbook for a fleet."""
