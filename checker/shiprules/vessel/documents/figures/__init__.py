"""Finds labelled figures among the cells of a document."""
