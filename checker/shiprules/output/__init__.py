"""The output formats: terminal text, reports, CI results, fleet files and page data. None computes a result."""
