"""What every layer shares: problems, text, numbers, records and files. Nothing here knows of ships."""
