"""Chooses the rules and editions for a vessel, runs them, and explains, compares and tests their results."""
