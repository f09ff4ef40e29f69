"""Compiles checked formulas to Python functions.

Each formula has two versions. General code defines what the formula means and handles missing inputs and errors. Fast
code is tried first, and falls back to general code whenever it meets an unknown condition or an error.
"""
