"""Helpers that deal with the operating system: writing files, finding data folders and exit statuses."""
