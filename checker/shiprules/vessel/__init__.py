"""The vessel file: its models, and reading it as people write it."""
