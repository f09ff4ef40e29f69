"""Reading and validating one vessel file."""
