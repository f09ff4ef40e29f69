"""Reads and edits the review file, and applies a reviewer's decisions and comments to a result."""
