"""A fleet's results as a file. Each format has `serialise`, which runs in the workers, and `writer`."""
