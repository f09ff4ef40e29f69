"""Plain-text output for the command line."""
