"""Atomic file writes that never overwrite an input or a file of another kind."""

import os
import sys
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import NamedTuple

from shiprules.common.errors import InputError, Problem
from shiprules.common.text import Text
from shiprules.common.wording import phrase

_HEAD_BYTES = 4096


class FileKind(NamedTuple):
    """One kind of output. It may replace an earlier output of its kind, which is recognised by its content."""

    name: str
    """A key of wording/files.yaml, after `kind.`."""
    recognises: Callable[[Path], bool]


def head_of(path: Path) -> bytes:
    with path.open("rb") as file:
        return file.read(_HEAD_BYTES)


def read_at_most(path: Path, limit: int) -> bytes:
    """One byte more than the limit if the file is larger."""
    try:
        with path.open("rb") as file:
            return file.read(limit + 1)
    except ValueError:  # No file can have such a name.
        raise FileNotFoundError from None


def check_target(target: Path, kind: FileKind | None = None, inputs: Iterable[Path] = ()) -> None:
    """Raise InputError early if the output cannot be written. With no `kind`, only an empty file may be replaced."""
    try:
        if target.is_dir():
            raise _refusal(target, "is_folder")
        if not target.absolute().parent.is_dir():
            raise _refusal(target, "no_folder", folder=target.parent)
        if target.exists():
            _check_replaceable(target, kind, inputs)
        draft = draft_beside(target.resolve())
        draft.touch()
        draft.unlink()
    except OSError as error:
        raise _system_refusal(target, error) from error


def _check_replaceable(target: Path, kind: FileKind | None, inputs: Iterable[Path]) -> None:
    if not target.is_file():
        raise _refusal(target, "not_ordinary")
    if any(source.exists() and target.samefile(source) for source in inputs):
        raise _refusal(target, "is_input")
    with _refusing_if_in_use(target):
        if target.stat().st_size and not (kind and kind.recognises(target)):
            if kind is None:
                raise _refusal(target, "exists")
            raise _refusal(target, "other_kind", kind=phrase("files", f"kind.{kind.name}"))
        # Windows can neither write nor rename a file that another program holds open. Neither test changes the file.
        if sys.platform == "win32" or os.access(target, os.W_OK):
            target.open("r+b").close()
        target.replace(target)


def draft_beside(final: Path) -> Path:
    """A hidden temporary name in the same folder, so that it gets the folder's permissions and can be renamed."""
    return final.with_name(f".{final.name[:50]}.{os.urandom(4).hex()}.partial")


@contextmanager
def whole_file(target: Path, kind: FileKind | None = None) -> Iterator[Path]:
    """Yield a temporary path to write to. It replaces `target` only if the block ends without an error."""
    check_target(target, kind)
    final = target.resolve()
    draft = draft_beside(final)
    try:
        yield draft
        with _refusing_if_in_use(target):
            draft.replace(final)
    except OSError as error:
        raise _system_refusal(target, error) from error
    finally:
        draft.unlink(missing_ok=True)


def write_whole(target: Path, content: bytes, kind: FileKind | None = None) -> None:
    with whole_file(target, kind) as draft:
        draft.write_bytes(content)


@contextmanager
def _refusing_if_in_use(target: Path) -> Iterator[None]:
    try:
        yield
    except PermissionError as error:
        raise _refusal(target, "in_use") from error


def _system_refusal(target: Path, error: OSError) -> InputError:
    return _refusal(target, "system", detail=Text(error.strerror or str(error)))


def _refusal(target: Path, key: str, **facts: object) -> InputError:
    cause = phrase("files", "cannot_write", cause=phrase("files", key, **facts))
    return InputError([Problem("", cause, phrase("files", f"{key}.fix"), file=str(target))])
