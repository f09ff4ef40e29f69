"""Checks a list of vessel files, writes their reports, and collects the results for SARIF or JUnit."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from pathlib import Path
from typing import TYPE_CHECKING

from shiprules.api.checks.vessel import VesselCheck, optional_review
from shiprules.api.reports.writing import signing_key
from shiprules.common.errors import InputError, Problem
from shiprules.common.system.files import check_target, write_whole
from shiprules.common.wording import phrase
from shiprules.common.working import WorkingForm
from shiprules.engine.run.checked_file import CheckedFile
from shiprules.engine.run.plan import Plan
from shiprules.engine.run.result import overall
from shiprules.output.report_files import REPORT_KINDS, report_paths
from shiprules.output.result_files import result_kind
from shiprules.vessel.read.submission import Submission

if TYPE_CHECKING:
    from shiprules.output.signature.signing import SigningKey


class FileChecks:
    """One run over several files. If one file is invalid, the others are still checked."""

    def __init__(
        self,
        files: Sequence[str],
        plan: Plan,
        reports: Mapping[str, str | None],
        review: str | None = None,
        working: WorkingForm = "sheet",
    ) -> None:
        """`reports` maps `pdf` and `html` to a path, or to a folder if there are several files."""
        self._plan = plan
        self._working: WorkingForm = working
        self._files = [CheckedFile(file) for file in files]
        self._report_paths = report_paths(files, reports)
        if review is not None and len(files) > 1:
            raise InputError([Problem("review", phrase("review", "one_vessel"), phrase("review", "one_vessel.fix"))])
        self._review = optional_review(review)
        self._key: SigningKey | None = None

    def sign_with(self, key_file: str, password: str | None) -> None:
        """An unusable key raises `InputError` now, before any file is written."""
        self._key = signing_key(key_file, password, "pdf")

    def result_writer(self, path: str, format: str) -> Callable[[str], None]:
        """Gives a function that writes the output to `path` in UTF-8. An unusable path raises `InputError` now."""
        target, kind = Path(path), result_kind(format)
        check_target(target, kind, (Path(each.file) for each in self._files))
        if any(target.resolve() == report.resolve() for paths in self._report_paths for report in paths.values()):
            raise InputError(
                [Problem("", phrase("files", "out_is_report"), phrase("files", "out_is_report.fix"), path)]
            )
        return lambda output: write_whole(target, output.encode(errors="replace"), kind)

    def run(self, read: Callable[[str], Submission], show_text: Callable[[str], None] | None) -> Iterator[CheckedFile]:
        """Yields each file with its result or its problems. `show_text` is called before reports are written."""
        for index, (checked, paths) in enumerate(zip(self._files, self._report_paths, strict=True)):
            try:
                checked.submission = read(checked.file)
                check = VesselCheck(
                    checked.submission,
                    self._plan,
                    for_text=bool(show_text),
                    for_report=bool(paths),
                    review=self._review,
                    working=self._working,
                )
                checked.result = check.result
                if show_text:
                    show_text(("\n" if index else "") + check.text())
                for format, path in sorted(paths.items()):
                    write_whole(path, check.report(format, self._key), REPORT_KINDS[format])
            except InputError as error:
                checked.problems = error.problems
            yield checked

    @property
    def has_problems(self) -> bool:
        return any(each.problems for each in self._files)

    @property
    def verdict(self) -> str:
        """The worst verdict of any file; with a review file, its outcome."""
        return overall(each.result.outcome for each in self._files if each.result)

    def sarif(self, *, for_github: bool) -> str:
        from shiprules.output.ci.sarif import sarif_json

        return sarif_json(self._files, self._plan, for_github=for_github)

    def junit(self, *, for_gitlab: bool) -> str:
        from shiprules.output.ci.junit import junit_xml

        return junit_xml(self._files, self._plan, for_gitlab=for_gitlab)
