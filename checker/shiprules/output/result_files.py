"""Which existing files `check --out` may replace: only an earlier result in the same format."""

import re
from functools import partial
from pathlib import Path

from shiprules.common.system.files import FileKind, head_of
from shiprules.common.text import LANGUAGES
from shiprules.common.wording import say

_STARTS = {
    "json": r'\{\s*"format": ?\d+,\s*"vessel": ?\{\s*"name":',
    "sarif": r'\{\s*"\$schema":[^{]*\{\s*"tool": ?\{\s*"driver": ?\{\s*"name": ?"shiprules"',
    "junit": r'<\?xml[^>]*>\s*<testsuites name="shiprules"',
}


def result_kind(format: str) -> FileKind:
    return FileKind(format, partial(_starts_like, _STARTS.get(format) or _text_heading()))


def _starts_like(pattern: str, path: Path) -> bool:
    return bool(re.match(pattern, head_of(path).decode(errors="replace")))


def _text_heading() -> str:
    headings = "|".join(re.escape(say("text", "heading", lang, vessel="NAME", as_of="DATE")) for lang in LANGUAGES)
    return f"({headings})\r?\n".replace("NAME", r"[^#\n].*").replace("DATE", r"\d{4}-\d\d-\d\d")
