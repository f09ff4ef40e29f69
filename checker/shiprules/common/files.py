"""Writing files whole or not at all, and never over an input."""

import os
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from pathlib import Path

from shiprules.common.errors import InputError, Problem
from shiprules.common.text import Text


def check_target(target: Path, inputs: Iterable[Path] = ()) -> None:
    """Refuse an output path that cannot be written, before any work is spent on it."""
    try:
        if target.is_dir():
            raise _refusal(target, "it is a folder", "name a file")
        if not target.absolute().parent.is_dir():
            raise _refusal(target, f"there is no folder {target.parent}", "create it, or choose another place")
        if target.exists() and not target.is_file():
            raise _refusal(target, "it is not an ordinary file", "name a file")
        if target.exists() and any(source.exists() and target.samefile(source) for source in inputs):
            raise _refusal(target, "it is an input of this run", "choose another name for the output")
    except OSError as error:
        raise _refusal(target, error.strerror or str(error), "choose another place") from error


@contextmanager
def whole_file(target: Path, inputs: Iterable[Path] = ()) -> Iterator[Path]:
    """Give a draft path to write to; it becomes `target` only when the block ends without an error."""
    check_target(target, inputs)
    final = target.resolve()
    draft = final.with_name(f".{final.name[:50]}.{os.urandom(4).hex()}.partial")
    try:
        yield draft
        draft.replace(final)
    except OSError as error:
        raise _refusal(target, error.strerror or str(error), "check the folder's permissions and space") from error
    finally:
        draft.unlink(missing_ok=True)


def write_whole(target: Path, content: bytes, inputs: Iterable[Path] = ()) -> None:
    with whole_file(target, inputs) as draft:
        draft.write_bytes(content)


def _refusal(target: Path, cause: str, fix: str) -> InputError:
    return InputError([Problem("", Text(f"cannot be written: {cause}"), Text(fix), file=str(target))])
