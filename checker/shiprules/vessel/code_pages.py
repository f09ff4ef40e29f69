"""Guessing the code page of a file that has no byte order mark."""

import codecs
import re
from collections.abc import Iterable, Iterator

_EAST_ASIAN = {
    "CP949": ((0xB0A1, 0xC8FE),),  # Korean: the Hangul of KS X 1001
    "CP932": ((0x8140, 0x8396), (0x889F, 0x9872)),  # Japanese: signs, kana and the first level of JIS X 0208
    "GB18030": ((0xA1A1, 0xA3FE), (0xB0A1, 0xD7F9)),  # simplified Chinese: signs and the first level of GB 2312
    "CP950": ((0xA140, 0xC67E),),  # traditional Chinese: signs and the frequent characters of Big5
}
"""The code pages that Windows saves in, and the codes of their everyday characters. Korean bytes also make everyday
Chinese characters, while the reverse is rare, so Korean comes first."""
_WORD = re.compile(rb"[\x40-\xff]+")
"""No byte below 0x40 is part of a two-byte character, so a match holds whole characters."""
_WORD_BYTES = bytes(range(0x40, 0x100))
_LONGEST_WORD = 400
_ENOUGH_WORDS = 500
_CLEAR_SHARE = 0.8
_LEAST_SHARE = 0.5
_RUSSIAN_WORD = re.compile(r"[«“]?(?:[А-ЯЁ]+|[А-ЯЁ]?[а-яё]+(?:[А-ЯЁ][а-яё]+)*)[»”]?|[№–—°]")
_UNLIKE_WESTERN = re.compile(r"[^\0-\x7f]{3}|[^\0-\x7fÀ-ÿ][^\0-\x7f]|[À-ÿ][^\0-\x7fÀ-ÿ]")
_ALONE_IN_LATIN_WORD = re.compile(r"(?<=[A-Za-z])[^\0-\x7f](?![^\0-\x7f])|(?<![^\0-\x7f])[^\0-\x7f](?=[a-z])")
"""Matches what Western text such as `L’Étoile` or `m³°C` turns into when decoded with an East Asian code page."""


def guess_code_page(chunks: Iterable[bytes]) -> str | None:
    """The code page, or None for UTF-8. A few invalid bytes still count as UTF-8, and are reported later.

    Russian letters occur in runs, while a Western accented letter occurs among ASCII letters.
    """
    decoder = codecs.getincrementaldecoder("utf-8")("replace")
    broken = beyond_ascii = together = among_latin = 0
    words: dict[bytes, None] = {}
    for chunk in _cut_between_words(chunks):
        text = decoder.decode(chunk)
        if text.isascii():
            continue
        beyond_ascii += len(text) - len(text.encode("ascii", "ignore"))
        if count := text.count("\ufffd") - chunk.count("\ufffd".encode()):
            broken += count
            together += len(re.findall(rb"[\xc0-\xff](?=[\xc0-\xff])", chunk))
            among_latin += len(re.findall(rb"[A-Za-z](?=[\xc0-\xff])|[\xc0-\xff](?=[A-Za-z])", chunk))
            if len(words) < _ENOUGH_WORDS:
                words |= {word: None for word in _WORD.findall(chunk) if not word.isascii()}
    if 2 * broken <= beyond_ascii:
        return None
    european = "Windows-1251" if together > among_latin else "Windows-1252"
    sample = [word for word in words if len(word) <= _LONGEST_WORD][:_ENOUGH_WORDS]
    return european if _reads_naturally(sample, european) else _likeliest(b" ".join(sample) + b"\n", european)


def _cut_between_words(chunks: Iterable[bytes]) -> Iterator[bytes]:
    rest = b""
    for chunk in chunks:
        chunk = rest + chunk
        end = max(len(chunk.rstrip(_WORD_BYTES)), len(chunk) - _LONGEST_WORD)
        yield chunk[:end]
        rest = chunk[end:]
    yield rest + b"\n"  # The line end makes the decoder finish an incomplete last character.


def _reads_naturally(words: list[bytes], code_page: str) -> bool:
    """Whether the words look Russian or Western. If so, statistical detection is skipped: it misjudges short names."""
    texts = [word.decode(code_page, "replace") for word in words]
    if code_page == "Windows-1251":
        return all(map(_RUSSIAN_WORD.fullmatch, texts))
    return not any(map(_UNLIKE_WESTERN.search, texts))


def _likeliest(sample: bytes, european: str) -> str:
    """Choose by the share of common characters.

    charset-normalizer is unreliable on a few names, so it only breaks ties.
    """
    shares = {name: _everyday_share(sample, name) for name in _EAST_ASIAN}
    best = max(shares, key=shares.__getitem__)
    if shares[best] >= _CLEAR_SHARE:
        return best
    possible = [name for name, share in shares.items() if share >= _LEAST_SHARE]
    if not possible:
        return european
    from charset_normalizer import from_bytes

    names = {codecs.lookup(name).name: name for name in (european, *possible)}
    found = from_bytes(sample, cp_isolation=list(names), threshold=1, preemptive_behaviour=False).best()
    return names.get(codecs.lookup(found.encoding).name, european) if found else european


def _everyday_share(sample: bytes, code_page: str) -> float:
    """The share of non-ASCII characters that are in common use, or 0 if the bytes do not fit the code page."""
    try:
        text = sample.decode(code_page)
        codes = [each.encode(code_page) for each in _ALONE_IN_LATIN_WORD.sub("", text) if not each.isascii()]
    except UnicodeError:
        return 0
    # These two standards keep the second byte high. A lower one belongs to a later extension.
    least_second = 0xA1 if code_page in ("CP949", "GB18030") else 0
    everyday = sum(
        code[-1] >= least_second and any(low <= int.from_bytes(code) <= high for low, high in _EAST_ASIAN[code_page])
        for code in codes
    )
    return everyday / sum(not each.isascii() for each in text) if codes else 0
