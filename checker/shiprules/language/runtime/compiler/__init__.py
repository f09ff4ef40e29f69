"""From checked formulas to Python functions.

Careful code defines what a formula means. Direct code is tried first because it is quicker, and gives way to general
code whenever it cannot finish.
"""
