"""The web page: its static files, and the private routes that it calls."""
