"""Turns each file format into sheets of positioned cells. Nothing here knows about ships."""
