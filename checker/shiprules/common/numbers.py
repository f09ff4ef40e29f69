"""How numbers are compared at a limit, and how they are printed."""

from collections.abc import Sequence
from math import inf

RELATIVE_TOLERANCE = 1e-9
"""Covers floating-point error only. An engineering allowance belongs in the rule."""


class Written(float):
    """A number that keeps its original text: clause 3.10 is not 3.1, and 15.30 is more precise than 15.3."""

    text: str

    def __new__(cls, text: str) -> "Written":
        number = super().__new__(cls, text)
        number.text = text
        return number

    def __reduce__(self) -> tuple[type["Written"], tuple[str]]:
        return Written, (self.text,)


def is_number(value: object) -> bool:
    return isinstance(value, (int, float)) and not isinstance(value, bool)


def compare(left: float, right: float) -> int:
    """-1, 0 or 1, with numbers equal to within the tolerance counted as equal."""
    gap = left - right
    if gap - gap:
        raise OverflowError
    if gap > 0:
        return 1 if gap > RELATIVE_TOLERANCE * (left if left > 0 else -right) else 0
    return -1 if -gap > RELATIVE_TOLERANCE * (right if right > 0 else -left) else 0


def without_residue(total: float, largest_term: float) -> float:
    """The sum, or 0 when its terms cancel to within the tolerance, as in 0.1 + 0.2 - 0.3.

    A relative tolerance is of no use in a comparison with 0, so the rounding error is removed where it arises.
    """
    return 0.0 if abs(total) <= RELATIVE_TOLERANCE * abs(largest_term) < inf else total


def figure(number: float, digits: int = 4) -> str:
    """Format a number to `digits` significant digits, keeping its whole part and dropping trailing zeros."""
    text = f"{number:.{digits}g}"
    if "e+" in text and abs(number) < 1e15:
        return f"{number:.0f}"
    return "0" if number == 0 else text


def localized(printed: str, lang: str) -> str:
    """A printed number with the decimal mark of the language."""
    return printed.replace(".", ",") if lang == "ru" else printed


def list_separator(lang: str) -> str:
    """Where the decimal mark is a comma, a semicolon stands between numbers."""
    return "; " if lang == "ru" else ", "


def figures(numbers: Sequence[float], digits: int = 4) -> list[str]:
    """Format numbers that are shown together, adding digits until different numbers look different."""
    while True:
        printed = [figure(number, digits) for number in numbers]
        if digits >= 17 or len(set(printed)) == len(printed) or not _hides_a_difference(printed, numbers):
            return printed
        digits += 1


def _hides_a_difference(printed: list[str], numbers: Sequence[float]) -> bool:
    first: dict[str, float] = {}
    return any(compare(first.setdefault(text, number), number) for text, number in zip(printed, numbers, strict=True))


def holds(actual: float, sign: str, limit: float) -> bool:
    """Whether `actual` is within `limit`; `sign` is one of < <= > >=."""
    gap = compare(actual, limit)
    return "=" in sign if gap == 0 else (gap < 0) == ("<" in sign)
