"""Decides which field each column of a fleet table fills, from its heading and the column map."""
