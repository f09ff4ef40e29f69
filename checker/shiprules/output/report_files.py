"""Where the reports of a check go, and which existing files they may replace."""

from collections.abc import Iterable, Mapping
from pathlib import Path

from shiprules.common.errors import InputError, Problem
from shiprules.common.system.files import FileKind, check_target, head_of
from shiprules.common.wording import topic

ReportPaths = dict[str, Path]
"""By format: `pdf` or `html`."""


def _is_html_report(path: Path) -> bool:
    return b'<meta name="generator" content="shiprules' in head_of(path)


def _is_pdf_report(path: Path) -> bool:
    if not head_of(path).startswith(b"%PDF-"):
        return False
    import logging

    from pypdf import PdfReader

    from shiprules.output.report.attachments import OPTIONS_FILE, RESULT_FILE

    logging.getLogger("pypdf").addHandler(logging.NullHandler())
    with path.open("rb") as file:
        try:
            return {OPTIONS_FILE, RESULT_FILE} <= set(PdfReader(file).attachments)
        except MemoryError:
            raise
        except Exception:  # A damaged PDF makes pypdf raise errors of every kind.
            return False


REPORT_KINDS = {"pdf": FileKind("pdf", _is_pdf_report), "html": FileKind("html", _is_html_report)}


def report_paths(files: Iterable[str], asked: Mapping[str, str | None]) -> list[ReportPaths]:
    """Each vessel file's reports. With several files, `asked` names folders.

    All are refused before any work if one cannot be written or would replace another.
    """
    inputs = [Path(file) for file in files]
    places = {form: Path(place) for form, place in asked.items() if place is not None}
    reports = [
        {form: place / f"{file.stem}.{form}" if len(inputs) > 1 else place for form, place in places.items()}
        for file in inputs
    ]
    taken: set[Path] = set()
    for form, path in (each for paths in reports for each in paths.items()):
        check_target(path, REPORT_KINDS[form], inputs)
        if path.resolve() in taken:
            words = topic("files")
            raise InputError([Problem("", words["two_reports"], words["two_reports.fix"], str(path))])
        taken.add(path.resolve())
    return reports
