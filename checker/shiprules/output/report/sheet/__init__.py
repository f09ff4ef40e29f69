"""Arranges calculation sheets for the templates. What an earlier sheet has shown is referred to, not repeated."""
