"""Operations on reports: write one, read one back, and verify it."""
