"""Writes fleet results. Each format's module has `serialise` (run in the workers), `writer` and `holds_results`."""
