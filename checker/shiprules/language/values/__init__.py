"""The operators, functions and tables that formulas use, and the errors that they raise."""
