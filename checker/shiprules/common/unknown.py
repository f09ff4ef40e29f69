"""`Unknown`: the value of anything that could not be computed. Any formula that uses it is unknown too."""

from collections.abc import Iterable
from typing import NamedTuple, NoReturn

from shiprules.common.text import Text


class Doubt(NamedTuple):
    """Why a person must decide: an error inside a rule, or a case that the rule itself leaves open."""

    message: Text
    is_error: bool


class Unknown:
    """Carries the absent input paths and the doubts behind it through arithmetic and comparisons."""

    __slots__ = ("doubts", "paths")

    def __init__(self, paths: tuple[str, ...] = (), doubts: tuple[Doubt, ...] = ()) -> None:
        self.paths = paths
        self.doubts = doubts

    @property
    def has_error(self) -> bool:
        return any(doubt.is_error for doubt in self.doubts)

    def _spread(self, other: object = None) -> "Unknown":
        return merge((self, other)) if isinstance(other, Unknown) else self

    __add__ = __radd__ = __sub__ = __rsub__ = __mul__ = __rmul__ = __truediv__ = __rtruediv__ = _spread
    __neg__ = __pos__ = __lt__ = __le__ = __gt__ = __ge__ = __getitem__ = _spread

    def __bool__(self) -> NoReturn:
        raise TypeError("an unknown is neither true nor false")

    def __iter__(self) -> NoReturn:
        raise TypeError("an unknown has no items")

    def __repr__(self) -> str:
        return f"Unknown({self.paths}, {self.doubts})"


def merge(values: Iterable[object]) -> Unknown:
    """One unknown with the paths and doubts of all the unknowns among `values`, in order, each once."""
    unknowns = [value for value in values if isinstance(value, Unknown)]
    if len(unknowns) == 1:
        return unknowns[0]
    return Unknown(
        tuple({path: None for unknown in unknowns for path in unknown.paths}),
        tuple({doubt: None for unknown in unknowns for doubt in unknown.doubts}),
    )
