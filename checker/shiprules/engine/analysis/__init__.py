"""Explains how a result was reached, finds what would pass, and compares two results."""
