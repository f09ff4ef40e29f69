"""A fleet's results as a file. Each format has `serialise` (run in the workers), `writer` and `holds_results`."""
