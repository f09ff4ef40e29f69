"""Changing a review file on disk. Several programs may do so at once, and none loses another's change."""

import shutil
from collections.abc import Callable
from dataclasses import replace
from pathlib import Path

from shiprules.common.errors import InputError
from shiprules.common.system.files import FileKind, whole_file
from shiprules.common.text import printable
from shiprules.engine.review.editing import review_bytes
from shiprules.engine.review.reading import Review, problem, read_review

LOCK_SECONDS = 60
_REVIEW_FILE = FileKind("review", lambda path: True)
"""A file that is there has just been read as a review file."""


def change_review_file(path: Path, change: Callable[[Review], Review]) -> Review:
    """Read the file, or start one, and replace it whole with what `change` makes of it."""
    from filelock import FileLock, Timeout

    name = printable(str(path))
    try:
        final = path.resolve()
        if not final.parent.is_dir():
            raise _refusal(name, "no_folder")
        with FileLock(final.with_name(f".{final.name[:200]}.lock"), timeout=LOCK_SECONDS):
            review = change(read_review(path if path.exists() else b"", name=name))
            with whole_file(path, _REVIEW_FILE) as draft:
                draft.write_bytes(review_bytes(review))
                if path.exists():
                    shutil.copymode(path, draft)
            return review
    except Timeout:
        raise _refusal(name, "locked", seconds=LOCK_SECONDS) from None
    except OSError as error:
        raise _refusal(name, "cannot_lock", detail=error.strerror or error) from error


def _refusal(name: str, key: str, **facts: object) -> InputError:
    return InputError([replace(problem("", key, **facts), file=name)])
