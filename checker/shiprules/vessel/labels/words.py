"""Splits a label into words that can be compared, whatever its case, punctuation and abbreviations."""

import re
import unicodedata
from functools import cache, lru_cache
from importlib.resources import files
from typing import Any

from shiprules.common.yaml_tree import parse_yaml

_CYRILLIC, _LATIN = "АВЕКМНОРСТХаеорсух", "ABEKMHOPCTXaeopcyx"
_AS_LATIN, _AS_CYRILLIC = str.maketrans(_CYRILLIC, _LATIN), str.maketrans(_LATIN, _CYRILLIC)
_LETTERS = re.compile(r"[^\W\d_]+")
_DOTTED = re.compile(r"(?<![^\W_])(?:[^\W\d_]\.){1,5}[^\W\d_](?![^\W_])")
_ENDINGS = re.compile(r"['’`]s\b|\(s\)", re.IGNORECASE)
_JOINED = re.compile(r"(?<=[a-z]{3})(?=[A-Z])")


@cache
def vocabulary(name: str) -> Any:
    """One of the data files that are kept beside the fields: `labels` or `units`."""
    return parse_yaml(files("shiprules.vessel.schema").joinpath(f"{name}.yaml").read_text(encoding="utf-8"))


def plain_words(text: str) -> list[str]:
    """The words as written, in lower case. `L.O.A` is one word and `MouldedBreadth` is two."""
    text = _LETTERS.sub(_in_one_alphabet, unicodedata.normalize("NFKC", text.replace("№", " no ")))
    text = _DOTTED.sub(lambda match: match[0].replace(".", ""), _ENDINGS.sub("", text))
    return re.findall(r"[^\W_]+", _JOINED.sub(" ", text).casefold().replace("ё", "е"))


@lru_cache(maxsize=8192)
def words_of(text: str) -> frozenset[str]:
    """The words, with each listed spelling replaced by the word that it counts as."""
    pattern, names = _spellings()
    return frozenset(pattern.sub(lambda match: names[(match.lastindex or 1) - 1], " ".join(plain_words(text))).split())


@cache
def filler() -> frozenset[str]:
    """Words that never change what a label means."""
    return words_of(" ".join(vocabulary("labels")["filler"]))


def word_pattern(spelling: str) -> str:
    """A regular expression for a listed spelling, in which a star stands for any ending."""
    return spelling.replace("*", r"\w*")


@cache
def _spellings() -> tuple[re.Pattern[str], list[str]]:
    pairs = [(spelling, word) for word, spellings in vocabulary("labels")["words"].items() for spelling in spellings]
    pairs.sort(key=lambda pair: -pair[0].count(" "))
    choices = "|".join(f"({word_pattern(spelling)})" for spelling, _ in pairs)
    return re.compile(rf"\b(?:{choices})\b"), [word for _, word in pairs]


def _in_one_alphabet(match: re.Match[str]) -> str:
    """Repair a word that mixes Latin letters with Cyrillic ones of the same shape."""
    word = match[0]
    if word.isascii() or not re.search("[A-Za-z]", word):
        return word
    latin = word.translate(_AS_LATIN)
    return latin if latin.isascii() else word.translate(_AS_CYRILLIC)
