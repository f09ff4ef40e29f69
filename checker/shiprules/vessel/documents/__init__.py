"""Drafts a vessel file from the documents that people already have: bytes → cells → figures → a draft."""
