"""A PDF for each ship, in a folder that gets them only when the whole run has ended."""

import re
import shutil
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from shiprules.common.errors import InputError, Problem
from shiprules.common.files import draft_beside
from shiprules.common.text import Text
from shiprules.common.wording import topic
from shiprules.engine.analysis.explain import explain
from shiprules.engine.run.plan import Plan
from shiprules.output.report.pdf import report_pdf
from shiprules.vessel.read.submission import Submission

_LONGEST_NAME = 50


@contextmanager
def report_folder(folder: Path) -> Iterator[Path]:
    """Gives a draft folder. An earlier run's report must not be taken for this one's, so the folder may hold none."""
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
    """The row keeps it unique. Of the ship's name only letters and digits are kept."""
    return "-".join([f"{row:06}", *re.findall(r"[^\W_]+", vessel[:_LONGEST_NAME])]) + ".pdf"
