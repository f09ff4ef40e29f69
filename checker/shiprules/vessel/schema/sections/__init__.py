"""One module for each section of the vessel file."""
