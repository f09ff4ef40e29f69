"""Finding the mistakes in a rule when it is loaded, before any vessel is checked."""
