"""The vessel file: its schema, and the readers for single files and fleet tables."""
