"""Sorts figures by ship, and makes a draft of those that are not in doubt."""
