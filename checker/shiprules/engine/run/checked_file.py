"""One file of a run over several: its result, or why it has none."""

from dataclasses import dataclass, field

from shiprules.common.errors import Problem
from shiprules.engine.run.result import Result
from shiprules.vessel.read.submission import Submission


@dataclass(slots=True)
class Checked:
    file: str
    submission: Submission | None = None
    result: Result | None = None
    problems: list[Problem] = field(default_factory=list)
