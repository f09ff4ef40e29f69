"""Drafting vessel files from documents."""
