"""Writes a PDF report for each ship. The reports appear in their folder only when the whole run has finished."""

import re
import shutil
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from shiprules.common.errors import InputError, Problem
from shiprules.common.system.files import draft_beside
from shiprules.common.text import Text
from shiprules.common.wording import topic
from shiprules.engine.analysis.explain import explain
from shiprules.engine.run.plan import Plan
from shiprules.output.report.pdf import report_pdf
from shiprules.vessel.read.submission import Submission

_LONGEST_NAME = 50


@contextmanager
def report_folder(folder: Path) -> Iterator[Path]:
    """Yields a temporary folder. `folder` must hold no PDFs, so that old reports are not mistaken for new ones."""
    try:
        folder.mkdir(exist_ok=True)
        if any(each.suffix.lower() == ".pdf" for each in folder.iterdir()):
            raise InputError([Problem("", topic("fleet")["folder_in_use"], file=str(folder))])
        # Not a `TemporaryDirectory`: on Windows, files that are moved out of one keep its private permissions.
        draft = draft_beside(folder / "reports")
        draft.mkdir()
        try:
            yield draft
            for report in list(draft.iterdir()):
                report.replace(folder / report.name)
        finally:
            shutil.rmtree(draft, ignore_errors=True)
    except OSError as error:
        cause, detail = topic("fleet")["folder_unusable"], Text(error.strerror or str(error))
        raise InputError([Problem("", cause, detail, file=str(folder))]) from error


def write_report(folder: Path, row: int, submission: Submission, plan: Plan) -> None:
    (folder / report_name(row, submission.data["name"])).write_bytes(report_pdf(explain(submission, plan)))


def report_name(row: int, vessel: str) -> str:
    """The row number makes the file name unique. Only the letters and digits of the ship's name are kept."""
    return "-".join([f"{row:06}", *re.findall(r"[^\W_]+", vessel[:_LONGEST_NAME])]) + ".pdf"
