"""Maps the accepted spellings of a choice, listed in spellings.yaml, to its canonical value."""

import re
import unicodedata
from dataclasses import dataclass, replace
from functools import cache, lru_cache
from importlib.resources import files
from typing import Any, get_args

from shiprules.common.errors import nearest
from shiprules.common.text import Text
from shiprules.common.yaml_tree import parse_yaml
from shiprules.vessel.read.phrases import InvalidValueError, phrase, shown, unexpected
from shiprules.vessel.schema.choices import EuFuel, Fuel, IceClass, ShipType, SteelGrade

_VALUES_OF_TABLE = {
    "ship_type": get_args(ShipType),
    "ice_class": get_args(IceClass),
    "fuel": get_args(Fuel),
    "eu_fuel": get_args(EuFuel),
    "steel_grade": get_args(SteelGrade),
}
_IGNORED = re.compile(r"[\s\-\u2010-\u2015_.()\[\]{}]")
_AS_LATIN = str.maketrans("авемрс", "abempc")


@dataclass(frozen=True, slots=True)
class _Ambiguous:
    """An ambiguous spelling, with the values that it could mean."""

    why: Text
    candidates: tuple[str, ...]


@dataclass(frozen=True, slots=True)
class _Table:
    exact: dict[str, str | _Ambiguous]
    patterns: dict[re.Pattern[str], str | _Ambiguous]
    if_unlisted: Text | None = None
    """What to do about a value that is not in the list. It is said in place of the nearest spelling."""

    def meaning(self, folded: str) -> str | _Ambiguous | None:
        matches = (meaning for pattern, meaning in self.patterns.items() if pattern.fullmatch(folded))
        return self.exact.get(folded) or next(matches, None)


@lru_cache(maxsize=1024)
def read_choice(text: str, choices: tuple[str, ...]) -> str:
    if text in choices:
        return text
    table, folded = _table_for(choices), _fold(text)
    meaning = table.meaning(folded) or table.meaning(folded.translate(_AS_LATIN))
    if isinstance(meaning, _Ambiguous):
        candidates = ", ".join([each for each in meaning.candidates if each in choices] or choices)
        cause = phrase("choice.unclear", found=shown(text), why=meaning.why)
        raise InvalidValueError(cause, phrase("fix.choose", choices=candidates))
    if meaning is not None and meaning in choices:
        return meaning
    if table.if_unlisted:
        raise unexpected(text, expected_choice(choices), table.if_unlisted)
    spelt = {spelling: value for spelling, value in table.exact.items() if value in choices}
    slip = None if meaning else nearest(folded, spelt, cutoff=0.85)
    raise unexpected(text, expected_choice(choices), phrase("fix.nearest", name=spelt[slip]) if slip else None)


def choices_named(text: str, choices: tuple[str, ...]) -> tuple[str, ...]:
    """The value that a spelling stands for, the values that an ambiguous one could mean, or none."""
    table, folded = _table_for(choices), _fold(text)
    meaning = table.meaning(folded) or table.meaning(folded.translate(_AS_LATIN))
    named = meaning.candidates if isinstance(meaning, _Ambiguous) else (meaning,)
    return tuple(each for each in named if each is not None and each in choices)


def why_unclear(text: str, choices: tuple[str, ...]) -> Text | None:
    """Why an ambiguous spelling cannot be read without asking."""
    meaning = _table_for(choices).meaning(_fold(text))
    return meaning.why if isinstance(meaning, _Ambiguous) else None


def expected_choice(choices: tuple[str, ...]) -> Text:
    return phrase("expected.choice", choices=", ".join(map(str, choices)))


def _fold(text: str) -> str:
    return _IGNORED.sub("", unicodedata.normalize("NFC", text).casefold().replace("ё", "е"))


@cache
def _table_for(choices: tuple[str, ...]) -> _Table:
    """The spellings for these choices. A field that allows only part of a shared list still uses that list's table."""
    name = next((name for name, values in _VALUES_OF_TABLE.items() if set(choices) <= set(values)), None)
    table = _Table({_fold(str(value)): value for value in _VALUES_OF_TABLE.get(name or "", choices)}, {})
    if name is None:
        return table
    tables = parse_yaml(files(__package__).joinpath("spellings.yaml").read_text(encoding="utf-8"))
    if base := tables[name].get("extends"):
        _add_spellings(table, tables[base])
    _add_spellings(table, tables[name])
    advice = tables[name].get("if_unlisted")
    return replace(table, if_unlisted=Text(**advice)) if advice else table


def _add_spellings(table: _Table, written: dict[str, Any]) -> None:
    """A spelling that is added later takes the place of an earlier one."""
    asked = written.get("ask", ())
    ambiguous = [(_Ambiguous(Text(**x["why"]), tuple(x.get("choose", ()))), x["spellings"]) for x in asked]
    for meaning, spellings in (*written["read"].items(), *ambiguous):
        for spelling in spellings:
            if isinstance(spelling, str):
                table.exact[_fold(spelling)] = meaning
            else:
                table.patterns[re.compile(spelling["pattern"])] = meaning
