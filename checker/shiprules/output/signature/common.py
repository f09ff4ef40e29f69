"""Helpers for signing and for checking signatures: require pyHanko, read a key file and build errors."""

import logging
import warnings
from importlib.util import find_spec
from os import PathLike
from pathlib import Path

from shiprules.common.errors import InputError, Problem
from shiprules.common.system.files import read_at_most
from shiprules.common.wording import phrase
from shiprules.vessel.read.limits import MB
from shiprules.vessel.read.reading import reading_file

KeySource = str | PathLike[str] | bytes
"""A key or certificate file, as its path or its bytes."""

for _name in ("pyhanko", "pyhanko_certvalidator"):
    logging.getLogger(_name).addHandler(logging.NullHandler())
# pyHanko imports key types that cryptography has deprecated. A user who signs a report can do nothing about that.
warnings.filterwarnings("ignore", message=".* is deprecated", module="pyhanko")


def require_pyhanko() -> None:
    if find_spec("pyhanko") is None:
        raise refusal(None, "not_installed")


def content_of(source: KeySource) -> bytes:
    if isinstance(source, bytes):
        return source
    with reading_file(str(source)):
        return read_at_most(Path(source), MB)


def refusal(source: KeySource | None, key: str, **facts: object) -> InputError:
    file = None if source is None or isinstance(source, bytes) else str(source)
    return InputError([Problem("", phrase("signature", key, **facts), phrase("signature", f"{key}.fix"), file)])
