"""Hides a speed limit of 0, which means that no speed was found."""


def shown_limit(sign: str | None, limit: float | None, unit: str | None) -> float | None:
    """A greatest speed of 0 means that no speed was found. The result keeps the 0, but it is not printed as a speed."""
    return None if limit == 0 and sign == "<=" and unit == "knots" else limit
