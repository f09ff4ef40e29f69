"""The commands that write to a review file."""
