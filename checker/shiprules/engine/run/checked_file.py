"""The result of checking one of several files, or the problems that prevented it."""

from dataclasses import dataclass, field

from shiprules.common.errors import Problem
from shiprules.engine.run.result import Result
from shiprules.vessel.read.submission import Submission


@dataclass(slots=True)
class CheckedFile:
    file: str
    submission: Submission | None = None
    result: Result | None = None
    problems: list[Problem] = field(default_factory=list)
