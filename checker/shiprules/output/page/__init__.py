"""The data that the web page shows: the description of its form, and a result in words."""
