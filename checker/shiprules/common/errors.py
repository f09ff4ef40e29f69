"""The errors that users see. Each lists every problem found, with its place, cause and likely fix."""

from collections.abc import Iterable
from dataclasses import dataclass
from typing import Any

from shiprules.common.text import Language, Text, printable


@dataclass(frozen=True, slots=True)
class Problem:
    """One reason why an input cannot be used."""

    path: str
    """Where in the data, such as `machinery.main_engines[0].mcr_kw`; empty for the whole file."""
    cause: Text
    """What was found and what was expected."""
    fix: Text | None = None
    file: str | None = None
    line: int | None = None
    column: int | None = None

    @property
    def message(self) -> str:
        return self.wording("en")

    def wording(self, lang: Language) -> str:
        return self.cause(lang) + (f"; {self.fix(lang)}" if self.fix else "")

    def describe(self, lang: Language = "en") -> str:
        """One line: `file:line:column: path: cause; fix`."""
        position = [str(number) for number in (self.line, self.column) if number is not None]
        place = ":".join([self.file, *position]) if self.file else position and "line " + ":".join(position)
        return printable(": ".join(part for part in (place, self.path, self.wording(lang)) if part))

    def to_dict(self, lang: Language = "en") -> dict[str, Any]:
        return {"path": self.path, "line": self.line, "column": self.column, "message": self.wording(lang)}

    def __str__(self) -> str:
        return self.describe()


class InputError(ValueError):
    """A vessel, rule file or option cannot be used. `problems` lists every reason."""

    def __init__(self, problems: Iterable[Problem]) -> None:
        self.problems: list[Problem] = list(problems)
        super().__init__(self.problems)

    def __str__(self) -> str:
        return "\n".join(map(str, self.problems))


class RuleError(InputError):
    """A rule file or a rule pack is invalid."""


def nearest(name: str, known: Iterable[str], cutoff: float = 0.6) -> str | None:
    """The known name that `name` is most likely a misspelling of."""
    from difflib import get_close_matches

    by_folded = {candidate.casefold(): candidate for candidate in known}
    matches = get_close_matches(name[:200].casefold(), list(by_folded), n=1, cutoff=cutoff)
    return by_folded[matches[0]] if matches else None


def suggestion(name: str, known: Iterable[str]) -> Text | None:
    """The fix for an unknown name: the nearest known one, or all of them when they are few."""
    names = list(known)
    if match := nearest(name, names):
        return Text(f"did you mean {match}?", f"возможно, имелось в виду {match}")
    if 0 < len(names) <= 25:
        return Text(f"choose from {', '.join(names)}", f"допустимо: {', '.join(names)}")
    return None
