"""Formulas, figures and words, formatted the same way for every output."""
