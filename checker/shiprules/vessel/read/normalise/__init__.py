"""The tolerant reader, which accepts common spellings of keys and values. It is imported only when needed."""
