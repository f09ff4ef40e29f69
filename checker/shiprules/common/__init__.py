"""Errors, text, numbers, records and file helpers that every layer uses. Nothing here is specific to ships."""
