"""Finds the line of the vessel file that a finding refers to."""

from collections.abc import Iterator
from typing import Any

from shiprules.common.record import Record
from shiprules.engine.run.result import Finding
from shiprules.vessel.read.submission import Submission


class Locator:
    def __init__(self, submission: Submission, sections: dict[str, str]) -> None:
        """`sections` gives the path that each rule runs on."""
        self._line_of, self._sections = submission.line_of, sections
        self._named: dict[str, list[str]] = {}
        for name, path in _named_items(submission.data):
            self._named.setdefault(name, []).append(path)
        for item in submission.data.get("declared", ()):
            subject = " ".join(filter(None, (item["rule"], item.get("subject"), item["value"])))
            self._named.setdefault(subject, []).append(item.path)

    def line(self, finding: Finding) -> int:
        """The line where the first missing input belongs, or else that of the subject or the rule's section."""
        section = self._sections.get(finding.rule, finding.rule)
        group = section.partition(".")[0]
        items = sorted(self._named.get(finding.subject or "", ()), key=lambda path: not path.startswith(section))
        paths = [*finding.missing[:1], *(path for path in items if path.startswith(group)), section]
        return (self._line_of(paths[0]) if self._line_of else None) or 1


def _named_items(data: Any) -> Iterator[tuple[str, str]]:
    if isinstance(data, Record) and data.path and isinstance(name := data.get("name"), str):
        yield name, data.path
    for member in data.values() if isinstance(data, dict) else data if isinstance(data, list) else ():
        yield from _named_items(member)
