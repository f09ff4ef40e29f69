"""Choosing rules and editions, running them on a vessel, and what is built on that."""
