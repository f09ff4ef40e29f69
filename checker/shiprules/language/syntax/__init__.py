"""Reading rule files: their keys, expressions and messages."""
