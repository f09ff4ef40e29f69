"""The rule language: from a rule file to a checked, compiled rule and its outcome. It knows nothing of ships."""
