"""Guessing the code page of a file that has no byte order mark."""

import codecs
import re
from collections.abc import Iterable, Iterator

_EAST_ASIAN = {"gb18030": "GB18030", "cp932": "CP932", "cp949": "CP949", "big5hkscs": "CP950"}
"""What Windows saves in simplified Chinese, Japanese, Korean and traditional Chinese, by chardet's names."""
_WORD = re.compile(rb"[\x40-\xff]+")
"""No lower byte is half of a two-byte character, so a word holds whole characters."""
_WORD_BYTES = bytes(range(0x40, 0x100))
_LONGEST_WORD = 400
_ENOUGH_WORDS = 500
_RUSSIAN_WORD = re.compile(r"[«“]?(?:[А-ЯЁ]+|[А-ЯЁ]?[а-яё]+)[»”]?|[№–—°]")
_UNLIKE_WESTERN = re.compile(r"[^\0-\x7f]{3}|[^\0-\x7fÀ-ÿ][^\0-\x7f]|[À-ÿ][^\0-\x7fÀ-ÿ]")


def guess_code_page(chunks: Iterable[bytes]) -> str | None:
    """None for UTF-8, also with a few broken bytes: those are then reported where they stand.

    Russian letters stand next to each other, while a Western accented letter stands among plain ones.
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
    yield rest + b"\n"  # The line end settles a last byte that is left open.


def _reads_naturally(words: list[bytes], code_page: str) -> bool:
    """Statistics can misjudge one or two short names, so a text that looks Russian or Western is not put to them."""
    texts = [word.decode(code_page, "replace") for word in words]
    if code_page == "Windows-1251":
        return all(map(_RUSSIAN_WORD.fullmatch, texts))
    return not any(map(_UNLIKE_WESTERN.search, texts))


def _likeliest(sample: bytes, european: str) -> str:
    possible = [key for key, name in _EAST_ASIAN.items() if "\ufffd" not in sample.decode(name, "replace")]
    if not possible:
        return european
    import chardet

    candidates = [codecs.lookup(european).name, *possible]
    found = chardet.detect(sample, include_encodings=candidates, no_match_encoding=candidates[0], compat_names=False)
    return _EAST_ASIAN.get(found["encoding"] or "", european)
