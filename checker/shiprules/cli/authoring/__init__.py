"""The commands that help to write vessel files and rules."""
