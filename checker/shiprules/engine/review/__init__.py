"""The review file: the document, decisions and comments, and what they make of a result."""
