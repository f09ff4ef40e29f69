"""Running a rule on a vessel."""
