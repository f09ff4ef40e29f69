"""Questions about a result: how it was reached, what would pass, and what changed."""
