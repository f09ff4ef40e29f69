"""The rule book: rules printed without a vessel, for proofreading against their sources."""
